"""The compiled methods beside those of another checkout, such as the first release.

python -m benchmarks.release CHECKOUT [--rounds N]

Each checkout solves in a process of its own, through `vbm.solve`, and the two take turns.
"""

import json
import os
import subprocess
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.sides import checkout
from benchmarks.targets import Targets
from vbm.core.paths import APP_ROOT

MOST_RATIO = 1.25
SOLVER = """
import functools, json, sys, time, vbm
read = functools.cache(vbm.read_graph)
for line in sys.stdin:
    method, name, iterations, runs = json.loads(line)
    graph, began = read(name), time.process_time()
    found = [vbm.solve(graph, method, seed=seed, iterations=iterations) for seed in range(runs)]
    seconds = time.process_time() - began
    print(json.dumps([seconds, [sorted(each.inside) for each in found]]), flush=True)
"""


class Case(NamedTuple):
    method: str
    graph: str
    iterations: int
    runs: int


CASES = (
    Case("grasp", "towns", 100, 200),
    Case("grasp", "grid:27x27", 100, 10),
    Case("grasp", "random:700,3000", 100, 5),
    Case("grasp", "random:100000,300000", 10, 1),
    Case("memetic-tabu", "random:700,3000", 10, 1),
    Case("anneal", "towns", 100, 5),
    Case("anneal", "random:700,3000", 30, 1),
    Case("anneal", "grid:100x100", 30, 1),
)

Solver = Callable[[Case], tuple[float, object]]
"""Gives the CPU seconds of a case's runs, and their bisections."""


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("--rounds", type=int, choices=range(1, 100), default=7, metavar="1..99")
    arguments = parser.parse_args()
    targets = Targets()
    with solver_in(APP_ROOT) as ours, solver_in(checkout(arguments.checkout)) as theirs:
        for case in CASES:
            what = f"CPU time over the other checkout's, {case.method} on {case.graph}"
            targets.at_most(what, ratio(case, ours, theirs, arguments.rounds), MOST_RATIO)
    targets.finish()


def ratio(case: Case, ours: Solver, theirs: Solver, rounds: int) -> float:
    """The median over the rounds. The first pair of runs compiles, and is not timed."""
    if ours(case)[1] != theirs(case)[1]:
        sys.exit(f"The two checkouts find different bisections: {case}.")
    return median(ours(case)[0] / theirs(case)[0] for _ in range(rounds))


@contextmanager
def solver_in(folder: Path) -> Iterator[Solver]:
    """Both get this Python and these libraries, compile afresh, and write nothing in a checkout."""
    command, pipe = [sys.executable, "-B", "-c", SOLVER], subprocess.PIPE
    with TemporaryDirectory() as cache:
        variables = os.environ | {"NUMBA_CACHE_DIR": cache}
        with subprocess.Popen(
            command, cwd=folder, env=variables, stdin=pipe, stdout=pipe, text=True
        ) as process:

            def solve(case: Case) -> tuple[float, object]:
                assert process.stdin
                assert process.stdout
                print(json.dumps(case), file=process.stdin, flush=True)
                answer = process.stdout.readline() or sys.exit(f"The solver in {folder} failed.")
                seconds, bisections = json.loads(answer)
                return seconds, bisections

            yield solve


if __name__ == "__main__":
    main()
