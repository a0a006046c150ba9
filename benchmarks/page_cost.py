"""The server's CPU time for a page with a new seed, above an empty page's, beside the release's.

python -m benchmarks.page_cost CHECKOUT [--rounds N]
"""

import asyncio
from argparse import ArgumentParser
from collections.abc import Sequence
from contextlib import ExitStack
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from benchmarks.school import PAGES, School, checked, school_of
from benchmarks.sides import checkout, empty_app
from benchmarks.targets import Targets
from vbm.core.paths import APP_ROOT

MOST_SHARE = 1 / 3
PAGES_A_ROUND = 20
WAYS = ("opened by a link", "typed into the page")
# The floor: Streamlit's own work for the Construction page's controls, with nothing behind them.
WIDGETS_ALONE = """
import streamlit as st
for page in range(7):
    st.page_link(f"pages/{page}.py", label="Page")
for label in ("Course", "Language", "Next"):
    st.button(label)
st.popover("Handouts").caption("Files")
with st.sidebar:
    st.selectbox("Graph", range(15), key="graph")
    st.popover("Open").file_uploader("File", key="file")
    st.radio("Construction", range(3), key="construction")
    st.number_input("Seed", 0, key="seed")
    st.radio("Candidates", range(2), key="candidates")
    st.selectbox("Beside it", range(3), key="versus")
st.components.v2.component("player", js="export default () => {};\\n")(key="player")
"""


class Measured(NamedTuple):
    """Milliseconds, with a column for each of the `WAYS`."""

    ours: NDArray[np.float64]  # a row for the empty page, and one for each of the `PAGES`
    theirs: NDArray[np.float64]
    floor: NDArray[np.float64]
    errors: int


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("--rounds", type=int, choices=range(1, 100), default=7, metavar="1..99")
    arguments = parser.parse_args()
    (empty, *ours), (_, *theirs), floor, errors = measure(
        checkout(arguments.checkout), arguments.rounds
    )
    targets = Targets()
    for column, way in enumerate(WAYS):
        print(f"A new seed {way}. An empty page takes {empty[column]:.1f} ms.")
        print(f"  Construction's links and widgets alone: {floor[column]:.1f} ms")
        for name, our, their in zip(PAGES, ours, theirs, strict=True):
            print(f"  {name}: {our[column]:.1f} ms, and {their[column]:.1f} ms in the release")
            share = (our - empty)[column] / (their - empty)[column]
            targets.at_most(f"{name}, {way}, over the release's", share, MOST_SHARE)
    targets.at_most("Errors", errors, 0)
    targets.finish()


def measure(release: Path, rounds: int) -> Measured:
    with empty_app() as empty, empty_app(WIDGETS_ALONE, pages=7) as widgets, ExitStack() as servers:
        scripts = empty, widgets, APP_ROOT / "app.py", release / "app.py"
        schools = [servers.enter_context(school_of(script)) for script in scripts]
        found = asyncio.run(take_turns(schools[:2], schools[2:], rounds))
    for school in schools:
        school.print_errors()
    ours, theirs = (np.vstack([found[0], pages]) for pages in np.split(found[2:], 2))
    return Measured(ours, theirs, found[1], sum(school.errors.total() for school in schools))


async def take_turns(
    plain: Sequence[School], apps: Sequence[School], rounds: int
) -> NDArray[np.float64]:
    """The medians: a row for each plain server, and then for each page of each app."""
    for school in apps:
        await school.warm_up()
    pages = [*product(plain, [""]), *product(apps, PAGES)]
    found = [[await costs(school, name) for school, name in pages] for _ in range(1 + rounds)]
    return np.asarray(np.median(found[1:], axis=0))


async def costs(school: School, name: str) -> list[float]:
    """Milliseconds in each of the `WAYS`. A page with no name has no seed, and is run again."""
    readings = [school.cpu_seconds()]
    for _ in range(PAGES_A_ROUND):
        async with school.visitor(seed := next(school.seeds)) as visitor:
            page = await visitor.open(name)
            if name:
                checked(page, seed)
    readings.append(school.cpu_seconds())
    async with school.visitor(0) as visitor:
        page = await visitor.open(name)
        readings.append(school.cpu_seconds())
        for _ in range(PAGES_A_ROUND):
            page = await (school.new_seed(visitor, name, page) if name else visitor.open(name))
        readings.append(school.cpu_seconds())
    return [1000 * seconds / PAGES_A_ROUND for seconds in np.diff(readings)[::2]]


if __name__ == "__main__":
    main()
