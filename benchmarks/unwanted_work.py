"""The server's CPU time for pages that nobody waits for, and the proofs that it runs at once.

python -m benchmarks.unwanted_work [--checkout CHECKOUT] [--rounds N]
"""

import asyncio
from argparse import ArgumentParser
from collections.abc import AsyncIterator, Awaitable
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlencode

import numpy as np

from benchmarks.school import School, checked, school_of
from benchmarks.sides import checkout
from benchmarks.targets import Targets
from benchmarks.visitor import Page, Visitor, visiting
from tests.browser.serving import HOST
from vbm.app.links.packing import packed_graph
from vbm.core.paths import APP_ROOT
from vbm.graphs.families import generate
from vbm.text import ENGLISH

GRAPH = "grid:45x46"
PAGES = {
    "Construction": ("Construction", {}),
    "Local search": ("Local_search", {"start": "random"}),
    "GRASP, 1,000 iterations": ("GRASP", {"iterations": "1000"}),
}
CHANGES = 8
GAPS = (0.1, 0.3)  # seconds between two changes: a key held down, and quick clicks
SECONDS_BEFORE_CLOSING = 0.1
PROVING_VISITORS = 8
MOST_FOR_THE_CHANGES, MOST_FOR_A_CLOSED_TAB, MOST_PROOFS = 2.5, 0.5, 2


class Costs(NamedTuple):
    """Seconds of the server's CPU."""

    one_change: float
    closed_tab: float
    many_changes: list[float]  # for each of the `GAPS`


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--checkout", type=Path, default=APP_ROOT, help="the app to measure")
    parser.add_argument("--rounds", type=int, choices=range(1, 100), default=3, metavar="1..99")
    arguments = parser.parse_args()
    costs, proofs = measure(checkout(arguments.checkout), arguments.rounds)
    targets = Targets()
    for title, (one, closed, many) in costs.items():
        print(f"{title} on {GRAPH}: one change of seed takes {one:.2f} s.")
        for gap, cost in zip(GAPS, many, strict=True):
            what = f"{title}, {CHANGES} changes {gap} s apart, over one"
            targets.at_most(what, cost / one, MOST_FOR_THE_CHANGES)
        what = f"{title}, a change whose tab closes, over a whole one"
        targets.at_most(what, closed / one, MOST_FOR_A_CLOSED_TAB)
    if proofs:
        targets.at_most(f"Proofs at once, for {PROVING_VISITORS} visitors", proofs, MOST_PROOFS)
    else:
        targets.unmeasured("Proofs at once", "none was seen")
    targets.finish()


def measure(app: Path, rounds: int) -> tuple[dict[str, Costs], int]:
    with school_of(app / "app.py") as school:
        return asyncio.run(_measure(school, rounds))


async def _measure(school: School, rounds: int) -> tuple[dict[str, Costs], int]:
    await school.warm_up()
    costs = {}
    for title, (name, fields) in PAGES.items():
        found = [await page_costs(school, name, link(GRAPH, **fields)) for _ in range(rounds)]
        one, closed, *many = np.median(found, axis=0).tolist()
        costs[title] = Costs(one, closed, many)
    return costs, await most_proofs(school)


def link(family: str, **fields: str) -> str:
    return urlencode({"own": packed_graph(family, generate(family)), **fields, "v": 1})


async def page_costs(school: School, name: str, query: str) -> list[float]:
    """The seconds for one change, for one whose tab closes, and for many with each gap."""
    seconds: list[float] = []
    async with visiting(HOST, school.port, query) as visitor:
        box = (await visitor.open(name)).number_box(ENGLISH("pages.seed.label"))
        await school.settle()
        for changes, gap in [(1, 0.0), *((CHANGES, gap) for gap in GAPS)]:
            async with cpu_time(school, seconds):
                await type_seeds(school, visitor, name, box, changes, gap)
        async with cpu_time(school, seconds):
            await glance(
                visitor.open(name, typed=(box, next(school.seeds))), SECONDS_BEFORE_CLOSING
            )
            await visitor.leave()
    one, *many, closed = seconds
    return [one, closed, *many]


@asynccontextmanager
async def cpu_time(school: School, readings: list[float]) -> AsyncIterator[None]:
    """Notes what the block costs the server, with any work that goes on after it."""
    before = school.cpu_seconds()
    yield
    await school.settle()
    readings.append(school.cpu_seconds() - before)


async def type_seeds(
    school: School, visitor: Visitor, name: str, box: str, changes: int, gap: float
) -> None:
    """Waits only for the last seed's page, and checks it."""
    for _ in range(changes - 1):
        await glance(visitor.open(name, typed=(box, next(school.seeds))), gap)
    seed = next(school.seeds)
    checked(await visitor.open(name, typed=(box, seed)), seed)


async def glance(page: Awaitable[Page], seconds: float) -> None:
    """Asks for a page, and moves on after those seconds, whether or not it has come."""
    with suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            await page
            await asyncio.sleep(seconds)


async def most_proofs(school: School) -> int:
    """The most processes that the server has at once, while each visitor opens another graph."""

    async def visit(number: int) -> None:
        async with visiting(HOST, school.port, link(f"random:60,{150 + number}")) as visitor:
            await visitor.open("GRASP")

    visits, most = asyncio.gather(*map(visit, range(PROVING_VISITORS))), 0
    while not visits.done():
        most = max(most, len(school.server.children()))
        await asyncio.sleep(0.05)
    await visits
    return most


if __name__ == "__main__":
    main()
