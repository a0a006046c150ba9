"""One checkout's server, and the visitors that the benchmarks of a class send to it."""

import asyncio
import re
import sys
import zlib
from base64 import b64decode
from collections import Counter
from collections.abc import AsyncIterator, Iterator, Sequence
from contextlib import asynccontextmanager, contextmanager
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from urllib.parse import parse_qs

import numpy as np
import psutil
from websockets.exceptions import WebSocketException

from benchmarks.visitor import Page, PageError, Visitor, visiting
from tests.browser.serving import HOST, free_port, running
from vbm.text import ENGLISH

PAGES = ("Construction", "Local_search", "GRASP")
EXPERIMENT = "iterations=1000&o.experiment=stability&o.runs=5000&v=1"
FAILURES = (PageError, WebSocketException, OSError, EOFError)
HAS_A_FRAME = re.compile(r'"frames": ?\[\{')  # parsing it all would take CPU from the server
QUIET_SHARE = 0.05  # of a core


@dataclass
class School:
    port: int
    server: psutil.Process
    seeds: Iterator[int] = field(default_factory=lambda: count(1))  # so that no cache has them
    errors: Counter[str] = field(default_factory=Counter)

    @asynccontextmanager
    async def visitor(self, seed: int) -> AsyncIterator[Visitor]:
        """A failure ends the visit, and is counted."""
        try:
            async with visiting(HOST, self.port, f"seed={seed}&v=1") as visitor:
                yield visitor
        except FAILURES as error:
            self.errors[repr(error)] += 1

    async def new_seed(self, visitor: Visitor, name: str, page: Page) -> Page:
        """Types a seed that nobody has had into the page on screen."""
        seed, box = next(self.seeds), page.number_box(ENGLISH("pages.seed.label"))
        return checked(await visitor.open(name, typed=(box, seed)), seed)

    @asynccontextmanager
    async def experiment(self) -> AsyncIterator[None]:
        """One more visitor runs a long experiment, and watches its chart grow."""
        async with visiting(HOST, self.port, EXPERIMENT) as visitor:
            started, enough = await _start_experiment(visitor), asyncio.Event()
            watching = asyncio.create_task(_watch_experiment(visitor, started, enough))
            yield
            enough.set()
            try:
                await watching
            except FAILURES as error:
                self.errors[f"the experiment: {error!r}"] += 1

    async def warm_up(self) -> None:
        """Pays for the imports and the compiled solver, which an experiment waits for."""
        async with self.experiment(), self.visitor(0) as visitor:
            for name in PAGES:
                checked(await visitor.open(name), 0)
        await self.settle()

    async def settle(self) -> None:
        while True:
            before = self.cpu_seconds()
            await asyncio.sleep(1)
            if self.cpu_seconds() - before < QUIET_SHARE:
                return

    def cpu_seconds(self) -> float:
        """With that of the processes that it has started."""
        family = [self.server, *self.server.children(recursive=True)]
        return sum(sum(process.cpu_times()[:4]) for process in family)

    def megabytes(self) -> float:
        family = [self.server, *self.server.children(recursive=True)]
        return sum(process.memory_info().rss for process in family) / 1e6

    def print_errors(self) -> None:
        for error, times_met in self.errors.items():
            print(f"  {times_met} × {error}")


@contextmanager
def school_of(script: Path) -> Iterator[School]:
    """Every checkout gets this Python and these libraries."""
    port = free_port()
    options = [f"--server.port={port}", f"--server.address={HOST}", "--server.headless=true"]
    command = [sys.executable, "-m", "streamlit", "run", str(script), *options]
    with running(command, port, script.parent) as process:
        yield School(port, psutil.Process(process.pid))


def checked(page: Page, seed: int) -> Page:
    scene = page.component("vbm_player")["payload"]
    if not scene.startswith("{"):  # the first release does not pack it
        scene = zlib.decompress(b64decode(scene)).decode()
    if not HAS_A_FRAME.search(scene):
        raise PageError("an empty player")
    link = parse_qs(page.component("vbm_keeping", "vbm_address")["query"])  # ours, or the release's
    if link.get("seed", ["0"]) != [str(seed)]:
        raise PageError("another visitor's seed")
    return page


def percentile(times: Sequence[float], rank: int = 95) -> float:
    return float(np.percentile(times, rank)) if times else np.nan


async def _start_experiment(visitor: Visitor) -> Page:
    page = await visitor.open("Experiments")
    page = await visitor.open("Experiments", click=page.button(ENGLISH("jobs.run")))
    if not page.polled:
        raise PageError("the experiment did not start")
    return page


async def _watch_experiment(visitor: Visitor, started: Page, enough: asyncio.Event) -> None:
    """Redraws its chart as a browser would, and starts it again whenever it ends."""
    while not enough.is_set():
        assert started.polled
        await asyncio.sleep(started.polled.auto_rerun.interval)
        page = await visitor.open("Experiments", fragment=started.polled.auto_rerun.fragment_id)
        if not page.button(ENGLISH("jobs.stop")):
            started = await _start_experiment(visitor)
    await visitor.open("Experiments", click=started.button(ENGLISH("jobs.stop")))
