"""The compiled twin: beside the readable solver, on growing graphs, and on two threads.

python -m benchmarks.twin [GRAPH_FILE ...]
"""

import sys
from argparse import ArgumentParser
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from math import inf
from pathlib import Path
from statistics import median
from time import perf_counter, process_time
from typing import TypeVar

import numpy as np

from vbm import engine
from vbm.engine import readable
from vbm.formats import read_path
from vbm.graph import Graph
from vbm.settings import Settings

T = TypeVar("T")

SIZES = (1_000, 10_000, 100_000)
REPEATS = 7
THREADED_SECONDS = 1.0


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    files = parser.parse_args().files
    if not engine.is_compiled():
        sys.exit("This benchmark needs numba.")
    graphs = {file.name: read_path(file).graph for file in files} or {"grid": grid(700)}
    print("Beside the readable solver, CPU time of one run (target: 30 times on can__715)")
    for name, graph in graphs.items():
        print(f"  {name:<20}{beside_readable(graph)}")
    print("Ten times the vertices, CPU time of 10 iterations (target: at most 20 times)")
    for family in (grid, sparse_random):
        print(f"  {family.__name__:<20}{growth(family)}")
    print("Two threads beside one, wall time of repeated runs (target: 1.6 times)")
    for name, graph in graphs.items():
        print(f"  {name:<20}{two_threads(graph)}")
    print(f"Peak memory of this process (target: 500 MB): {peak_memory()}")


def beside_readable(graph: Graph) -> str:
    slow, expected = timed(partial(readable.run, graph, Settings(), inf))
    trials = [timed(partial(engine.run, graph, Settings())) for _ in range(REPEATS)]
    if any(run != expected for _, run in trials):
        sys.exit("The twin's run differs from the readable solver's.")
    quick = median(seconds for seconds, _ in trials)
    return f"{slow * 1e3:,.0f} ms, {quick * 1e3:.1f} ms: {slow / quick:.0f} times"


def growth(family: Callable[[int], Graph]) -> str:
    """The sizes take turns and get equal work, so that a busy spell slows them all alike."""
    graphs = [family(n) for n in SIZES]
    rounds = [
        [mean_seconds(g, max(1, SIZES[-1] // 2 // g.n)) for g in graphs] for _ in range(REPEATS)
    ]
    times = np.array(rounds)
    each = ", ".join(f"{seconds * 1e3:,.1f} ms" for seconds in np.median(times, axis=0))
    ratios = np.median(times[:, 1:] / times[:, :-1], axis=0)
    return f"{each}: {ratios[0]:.1f} and {ratios[1]:.1f} times"


def two_threads(graph: Graph) -> str:
    settings = [
        Settings(seed) for seed in range(2 + int(THREADED_SECONDS / mean_seconds(graph, 20, 100)))
    ]

    def on(threads: int) -> list[engine.Run]:
        with ThreadPoolExecutor(threads) as pool:
            return list(pool.map(partial(engine.run, graph), settings))

    ratios = []
    for _ in range(3):
        (one, expected), (two, runs) = (timed(partial(on, k), perf_counter) for k in (1, 2))
        if runs != expected:
            sys.exit("The runs on two threads differ from those on one.")
        ratios.append(one / two)
    return f"{len(settings)} runs: {median(ratios):.2f} times"


def mean_seconds(graph: Graph, runs: int, iterations: int = 10) -> float:
    seconds, _ = timed(lambda: [engine.run(graph, Settings(s, iterations)) for s in range(runs)])
    return seconds / runs


def timed(work: Callable[[], T], clock: Callable[[], float] = process_time) -> tuple[float, T]:
    began = clock()
    result = work()
    return clock() - began, result


def peak_memory() -> str:
    if sys.platform == "win32":
        return "not measured on Windows"
    import resource

    unit = 1 if sys.platform == "darwin" else 1024
    return f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6:.0f} MB"


def grid(n: int) -> Graph:
    """Nearly square; the last row may be short."""
    width, v = round(n**0.5), np.arange(n)
    across = np.column_stack([v[:-1], v[1:]])[v[1:] % width > 0]
    down = np.column_stack([v[:-width], v[width:]])
    return Graph.from_edges(map(str, range(n)), np.concatenate([across, down]))


def sparse_random(n: int) -> Graph:
    """Of mean degree 6."""
    return Graph.from_edges(map(str, range(n)), np.random.default_rng(0).integers(0, n, (3 * n, 2)))


if __name__ == "__main__":
    main()
