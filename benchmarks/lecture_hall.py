"""A hundred visitors who each act about every ten seconds: page times, errors and memory.

python -m benchmarks.lecture_hall [--visitors N] [--minutes N]
"""

import asyncio
from argparse import ArgumentParser
from random import Random
from time import perf_counter
from typing import NamedTuple

from benchmarks.school import PAGES, School, checked, percentile, school_of
from benchmarks.targets import Targets
from vbm.core.paths import APP_ROOT

MOST_RATIO = 3
MOST_MEGABYTES = 1000
MOST_GROWTH = 5  # in %, of the last quarter's highest memory over the third quarter's
SECONDS_BETWEEN_ACTS = 10
LONE_SECONDS, LONE_PAUSE = 30, 0.2
PAGE_SWITCHES = 1 / 3  # of the acts; the others type a new seed


class Measured(NamedTuple):
    alone: list[float]
    crowded: list[float]
    megabytes: list[float]  # once a second
    errors: int


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--visitors", type=int, default=100)
    parser.add_argument("--minutes", type=float, default=8)
    arguments = parser.parse_args()
    alone, crowded, megabytes, errors = measure(arguments.visitors, 60 * arguments.minutes)
    for name, times in (("Alone", alone), (f"{arguments.visitors} visitors", crowded)):
        middle, slow = 1000 * percentile(times, 50), 1000 * percentile(times)
        print(f"{name}: {len(times)} pages, median {middle:.0f} ms, 95th percentile {slow:.0f} ms")
    quarter = len(megabytes) // 4
    peaks = [max(megabytes[part * quarter : (part + 1) * quarter]) for part in range(4)]
    print("The highest memory in each quarter, in MB:", *map(round, peaks))
    targets = Targets()
    ratio = percentile(crowded) / percentile(alone)
    targets.at_most("The 95th-percentile page, over a lone visitor's", ratio, MOST_RATIO)
    targets.at_most("Errors", errors, 0)
    targets.at_most("Memory, in MB", max(megabytes), MOST_MEGABYTES)
    targets.at_most(
        "Its growth in the last quarter, in %", 100 * (peaks[3] / peaks[2] - 1), MOST_GROWTH
    )
    targets.finish()


def measure(visitors: int, seconds: float) -> Measured:
    with school_of(APP_ROOT / "app.py") as school:
        measured = asyncio.run(hold_class(school, visitors, seconds))
    school.print_errors()
    return measured


async def hold_class(school: School, visitors: int, seconds: float) -> Measured:
    await school.warm_up()
    alone = await attend(school, Random(-1), LONE_SECONDS, LONE_PAUSE)
    everyone = asyncio.gather(
        *(attend(school, Random(v), seconds, SECONDS_BETWEEN_ACTS) for v in range(visitors))
    )
    megabytes = []
    while not everyone.done():
        megabytes.append(school.megabytes())
        await asyncio.sleep(1)
    crowded = [each for times in await everyone for each in times]
    return Measured(alone, crowded, megabytes, school.errors.total())


async def attend(school: School, rng: Random, seconds: float, pause: float) -> list[float]:
    """The time of each act. Visitors arrive within one pause."""
    ends, times = perf_counter() + seconds, []
    await asyncio.sleep(rng.uniform(0, pause))
    async with school.visitor(seed := next(school.seeds)) as visitor:
        name = rng.choice(PAGES)
        page = checked(await visitor.open(name), seed)
        while perf_counter() < ends:
            times.append(page.seconds)
            await asyncio.sleep(pause * rng.uniform(0.5, 1.5))
            if rng.random() < PAGE_SWITCHES:
                name = rng.choice([other for other in PAGES if other != name])
                page = await visitor.open(name)
            else:
                page = await school.new_seed(visitor, name, page)
    return times


if __name__ == "__main__":
    main()
