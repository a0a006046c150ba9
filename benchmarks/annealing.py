"""Annealing against the best known costs, on hypercubes, and beside GRASP on a large graph.

python -m benchmarks.annealing BEST_KNOWN.csv PAPER_FOLDER MORE_FOLDER [--large FILE] [--seeds N]

The CSV has the columns `file` and `best_known`; a row belongs to the folder that holds a file of
that name. Seconds are CPU time, and a run ends as soon as it reaches its target.
"""

import csv
import sys
import tracemalloc
from argparse import ArgumentParser
from collections.abc import Iterator
from math import comb, inf
from pathlib import Path
from time import process_time
from typing import NamedTuple

from benchmarks.twin import grid
from vbm import engine
from vbm.experiments import timed_grasp
from vbm.families.regular import hypercube
from vbm.formats import read_path
from vbm.graph import Graph
from vbm.rivals import anneal
from vbm.rivals.exact import cost_of
from vbm.rivals.progress import Found, Search
from vbm.settings import Settings

NO_HURRY = 3600.0  # for a search that is stopped by its CPU time instead


class Case(NamedTuple):
    name: str
    graph: Graph
    target: int


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    for name in ("best_known", "paper_folder", "more_folder"):
        parser.add_argument(name, type=Path)
    parser.add_argument("--large", type=Path, help="such as 4elt.graph")
    parser.add_argument("--seeds", type=int, default=3)
    arguments = parser.parse_args()
    if not engine.is_compiled():
        sys.exit("This benchmark needs numba.")
    anneal.warm_up()
    seeds = range(arguments.seeds)

    print("The paper's graphs, 1 s each (target: all 54)")
    print_hits(list(cases(arguments.best_known, arguments.paper_folder)), seeds, 1)
    print("Further graphs, 2 s each (target: 28 of 31, and mbeacxc within 2%)")
    print_hits(list(cases(arguments.best_known, arguments.more_folder)), seeds, 2)
    print("Hypercubes up to Q10, 1 s each (target: all)")
    print_hits([Case(f"Q{d}", hypercube(d), comb(d, d // 2)) for d in range(1, 11)], seeds, 1)
    if arguments.large:
        print(f"{arguments.large.name}, 2 s each (target: below GRASP)")
        graph = read_path(arguments.large).graph
        for name, search in (("annealing", anneal.search), ("GRASP", timed_grasp.search)):
            print(f"  {name}: {[run(search, graph, seed, 2).cost for seed in seeds]}")
    small, large = (bytes_per_element(grid(n)) for n in (10_000, 100_000))
    print("Peak memory for each vertex and edge, on grids of 10,000 and 100,000 (target: level)")
    print(f"  {small:.0f} and {large:.0f} bytes: {large / small:.2f} times")


def cases(best_known: Path, folder: Path) -> Iterator[Case]:
    with best_known.open(encoding="utf-8", newline="") as rows:
        for row in csv.DictReader(rows):
            path = folder / Path(row["file"]).name
            if path.is_file():
                yield Case(path.name.split(".")[0], read_path(path).graph, int(row["best_known"]))


def print_hits(group: list[Case], seeds: range, seconds: float) -> None:
    if not group:
        sys.exit("The folder holds none of the files in the CSV.")
    for seed in seeds:
        ends = [
            (case, run(anneal.search, case.graph, seed, seconds, case.target)) for case in group
        ]
        hits = [(end.seconds, case.name) for case, end in ends if end.cost <= case.target]
        slowest = ", the slowest in {:.2f} s ({})".format(*max(hits)) if hits else ""
        print(f"  seed {seed}: {len(hits)} of {len(group)}{slowest}")
        for case, end in ends:
            if end.cost != case.target:
                verdict = "missed" if end.cost > case.target else "beat"
                print(f"    {verdict} {case.name}: {end.cost} against {case.target}")


def run(search: Search, graph: Graph, seed: int, seconds: float, target: int = 0) -> Found:
    """The last report made in time, with its CPU seconds and its cost checked."""
    began, last = process_time(), None
    for found in search(graph, Settings(seed), NO_HURRY):
        used = process_time() - began
        if last is None or used <= seconds:
            last = found._replace(seconds=used)
        if used > seconds or found.cost <= target:
            break
    if not last or (len(set(last.inside)), cost_of(graph, last.inside)) != (graph.half, last.cost):
        sys.exit("A search reported a wrong bisection.")
    return last


def bytes_per_element(graph: Graph) -> float:
    tracemalloc.start()
    for _ in anneal.search(graph, Settings(iterations=30), inf):
        pass
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / (graph.n + graph.m)


if __name__ == "__main__":
    main()
