"""A class that opens the same pages in the same second, beside the first release.

python -m benchmarks.classroom CHECKOUT [--visitors N] [--rounds N]
"""

import asyncio
from argparse import ArgumentParser
from collections.abc import Mapping, Sequence
from pathlib import Path
from time import perf_counter

from benchmarks.first_visit import files_by_page
from benchmarks.school import PAGES, School, checked, percentile, school_of
from benchmarks.sides import checkout
from benchmarks.targets import Targets
from benchmarks.visitor import download
from tests.browser.chromium import launched_browser
from tests.browser.serving import HOST
from vbm.core.paths import APP_ROOT

Files = Mapping[str, Sequence[str]]
Times = dict[str, list[float]]

MOST_SHARES = {"with the files cached": 1 / 4, "on a first visit": 1 / 2}


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("--visitors", type=int, default=40)
    parser.add_argument("--rounds", type=int, choices=range(1, 100), default=3, metavar="1..99")
    arguments = parser.parse_args()
    ours, theirs, errors = measure(
        checkout(arguments.checkout), arguments.visitors, arguments.rounds
    )
    targets = Targets()
    for kind, most in MOST_SHARES.items():
        for side, times in (("Now", ours[kind]), ("The release", theirs[kind])):
            middle, slow = percentile(times, 50), percentile(times)
            print(f"{side}, {kind}: median {middle:.2f} s, 95th percentile {slow:.2f} s")
        share = percentile(ours[kind]) / percentile(theirs[kind])
        targets.at_most(f"The 95th-percentile page {kind}, over the release's", share, most)
    targets.at_most("Errors", errors, 0)
    targets.finish()


def measure(release: Path, visitors: int, rounds: int) -> tuple[Times, Times, int]:
    """Our page times, the release's, and the errors. The two servers take turns."""
    with school_of(APP_ROOT / "app.py") as ours, school_of(release / "app.py") as theirs:
        schools = ours, theirs
        for school in schools:
            asyncio.run(school.warm_up())
        with launched_browser() as browser:
            fetched = [files_by_page(browser, school.port) for school in schools]
        times: list[Times] = [{kind: [] for kind in MOST_SHARES} for _ in schools]
        for _ in range(rounds):
            for school, files, its_times in zip(schools, fetched, times, strict=True):
                for kind, needed in zip(MOST_SHARES, ({}, files), strict=True):
                    its_times[kind] += asyncio.run(burst(school, visitors, needed))
        for side, school, files in zip(("Now", "The release"), schools, fetched, strict=True):
            count, size = sum(map(len, files.values())), asyncio.run(bytes_sent(school, files))
            print(f"{side}, a first visit takes {count} files, and {size / 1e6:.1f} MB in all.")
            school.print_errors()
    return times[0], times[1], ours.errors.total() + theirs.errors.total()


async def burst(school: School, visitors: int, files: Files) -> list[float]:
    await school.settle()
    async with school.experiment():
        visits = await asyncio.gather(*(visit(school, files) for _ in range(visitors)))
    return [seconds for times in visits for seconds in times]


async def visit(school: School, files: Files) -> list[float]:
    """The seconds that each page took. The first includes connecting."""
    seed, times, began = next(school.seeds), list[float](), perf_counter()
    async with school.visitor(seed) as visitor:
        for name in PAGES:
            await download(HOST, school.port, files.get(name, ()))
            page = await visitor.open(name)
            times.append(perf_counter() - began)
            checked(page, seed)
            began = perf_counter()
    return times


async def bytes_sent(school: School, files: Files) -> int:
    total = 0
    async with school.visitor(0) as visitor:
        for name in PAGES:
            total += await download(HOST, school.port, files[name])
            await visitor.open(name)
        total += visitor.received
    return total


if __name__ == "__main__":
    main()
