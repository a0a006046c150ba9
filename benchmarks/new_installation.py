"""The first visit to GRASP where nothing has been compiled, beside a later visit.

python -m benchmarks.new_installation [--rounds N]
"""

import asyncio
import os
import shutil
from argparse import ArgumentParser
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter, sleep
from typing import NamedTuple
from unittest.mock import patch

from playwright.sync_api import Browser

from benchmarks.first_visit import CURVE_SHOWN, PAINTED
from benchmarks.school import School, school_of
from benchmarks.targets import Targets
from tests.browser.chromium import launched_browser
from tests.browser.serving import HOST
from vbm.app.links import query
from vbm.core.paths import APP_ROOT
from vbm.graphs.families import generate
from vbm.graphs.formats import Reading
from vbm.scenes.choices import Choices

MOST_RATIO = 2
# The second is large enough for its run to prefer the twin.
GRAPHS = ("the first sample", "grid:16x20")
INSTALLED = ("vbm", "pages", "sample_graphs", ".streamlit")
PATIENCE_SECONDS = 300


class Visits(NamedTuple):
    first: float
    later: float
    compiled_first: bool  # whether the twin was on the disk before the first curve was on screen


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, choices=range(1, 100), default=3, metavar="1..99")
    rounds, targets = parser.parse_args().rounds, Targets()
    with launched_browser() as browser:
        for graph in GRAPHS:
            firsts, laters, compiled = zip(
                *(visit_twice(browser, graph) for _ in range(rounds)), strict=True
            )
            first, later = median(firsts), median(laters)
            print(f"On {graph}: {first:.2f} s at first, {later:.2f} s later")
            if graph == GRAPHS[0]:
                targets.at_most("The first visit over a later one", first / later, MOST_RATIO)
            targets.at_most(f"Curves shown only after compiling, on {graph}", sum(compiled), 0)
    targets.finish()


def visit_twice(browser: Browser, graph: str) -> Visits:
    """A copy of the app has no compiled kernels, and its server finds no bytecode at all."""
    with TemporaryDirectory() as name:
        folder = Path(name)
        shutil.copy(APP_ROOT / "app.py", folder)
        for part in INSTALLED:
            shutil.copytree(APP_ROOT / part, folder / part, ignore=lambda *_: ["__pycache__"])
        no_bytecode = patch.dict(os.environ, PYTHONPYCACHEPREFIX=str(folder / "bytecode"))
        with no_bytecode, school_of(folder / "app.py") as school:
            first, compiled_first = time_visit(browser, school, graph), is_compiled(folder)
            deadline = perf_counter() + PATIENCE_SECONDS
            while not is_compiled(folder):
                if perf_counter() > deadline:
                    raise TimeoutError("The twin was never compiled.")
                sleep(1)
            with ThreadPoolExecutor() as other:  # Playwright has this thread's event loop
                other.submit(asyncio.run, school.settle()).result()
            return Visits(first, time_visit(browser, school, graph), compiled_first)


def time_visit(browser: Browser, school: School, graph: str) -> float:
    """With a new seed and nothing cached, from the request until the curve is painted."""
    choices = Choices(seed=next(school.seeds))
    if graph != GRAPHS[0]:
        choices = choices.with_own_graph(graph, Reading(generate(graph), "family", ()))
    link, _ = query(choices)
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.wait_for_timeout(1000)  # until the new tab is quiet
    began = perf_counter()
    page.goto(f"http://{HOST}:{school.port}/GRASP?{link}", wait_until="commit")
    page.wait_for_function(CURVE_SHOWN, polling=20, timeout=1000 * PATIENCE_SECONDS)
    page.evaluate(PAINTED)
    seconds = perf_counter() - began
    page.close()
    return seconds


def is_compiled(folder: Path) -> bool:
    return any(folder.rglob("grasp.iterate-*.nbi"))


if __name__ == "__main__":
    main()
