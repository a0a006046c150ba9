"""Annealing against the best known costs, on hypercubes, and beside GRASP on a large graph.

python -m benchmarks.annealing BEST_KNOWN.csv PAPER_FOLDER MORE_FOLDER --large FILE --gset FOLDER
python -m benchmarks.annealing --gset FOLDER [--keep]

The CSV has the columns `file` and `best_known`; a row belongs to the folder that holds a file of
that name. Seconds are CPU time, and a run ends as soon as it reaches its target. A run on
the G-set uses all its time, and its target is in the graph's file in benchmarks/gset/.
"""

import csv
import sys
import tracemalloc
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from math import comb, inf
from pathlib import Path
from time import process_time
from typing import NamedTuple

from benchmarks.kept import all_kept
from benchmarks.targets import Targets
from benchmarks.twin import grid
from vbm.core.counts import counts
from vbm.core.graph import Graph
from vbm.core.results import Found
from vbm.core.settings import Settings
from vbm.fast import loading
from vbm.graphs.families.regular import hypercube
from vbm.graphs.formats import read_path
from vbm.methods import anneal, grasp
from vbm.methods.table import Method

NO_HURRY = 3600.0  # for a search that is stopped by its CPU time instead
PAPER_GRAPHS, MORE_GRAPHS, LEAST_MORE_REACHED = 54, 31, 28
DENSE, MOST_DENSE_EXCESS = "mbeacxc", 0.02
GSET_SECONDS = 5
MOST_MEMORY_GROWTH = 1.2  # for each vertex and edge


class Case(NamedTuple):
    name: str
    graph: Graph
    target: int


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    for name in ("best_known", "paper_folder", "more_folder"):
        parser.add_argument(name, type=Path, nargs="?")
    parser.add_argument("--large", type=Path, help="4elt.graph")
    parser.add_argument("--gset", type=Path, help="the folder of g1.txt and the others")
    parser.add_argument("--keep", action="store_true", help="keep any better G-set bisection")
    parser.add_argument("--seeds", type=int, default=3)
    arguments = parser.parse_args()
    if arguments.seeds < 1:
        parser.error("--seeds must be at least 1.")
    if not arguments.more_folder and (
        arguments.best_known or arguments.large or not arguments.gset
    ):
        parser.error("Give the CSV file and both folders, or --gset alone.")
    if not loading.is_compiled():
        sys.exit("This benchmark needs numba.")
    anneal.warm_up()
    seeds = range(arguments.seeds)

    targets = Targets()
    if arguments.gset:
        check_gset(arguments.gset, seeds, arguments.keep, targets)
    else:
        targets.unmeasured("The G-set", "--gset was not given")
    if arguments.best_known:
        check_the_rest(arguments, seeds, targets)
    targets.finish()


def check_gset(folder: Path, seeds: range, keep: bool, targets: Targets) -> None:
    for kept in all_kept():
        file = folder / kept.file_name
        if not kept.is_for(file):
            targets.unmeasured(kept.name, f"{file} is missing, or has another checksum")
            continue
        graph = read_path(file).graph
        costs = {seed: run(anneal.search, graph, seed, GSET_SECONDS).cost for seed in seeds}
        for seed, cost in costs.items():
            what = f"{kept.name}, seed {seed}, cost in {GSET_SECONDS} s"
            targets.at_most(what, cost, kept.published)
        if keep:
            best = min(seeds, key=costs.__getitem__)
            kept.improve(graph, best, costs[best])


def check_the_rest(arguments: Namespace, seeds: range, targets: Targets) -> None:
    paper = list(cases(arguments.best_known, arguments.paper_folder))
    check_hits("The paper's graphs", paper, seeds, 1, PAPER_GRAPHS, targets)
    more = list(cases(arguments.best_known, arguments.more_folder))
    targets.at_least("Further graphs in the folder", len(more), MORE_GRAPHS)
    check_hits("Further graphs", more, seeds, 2, LEAST_MORE_REACHED, targets)
    if all(case.name != DENSE for case in more):
        targets.unmeasured(DENSE, "the folder lacks it")
    cubes = [Case(f"Q{d}", hypercube(d), comb(d, d // 2)) for d in range(1, 11)]
    check_hits("Hypercubes", cubes, seeds, 1, len(cubes), targets)
    if arguments.large:
        check_beside_grasp(arguments.large, seeds, targets)
    else:
        targets.unmeasured("Annealing beside GRASP", "--large was not given")
    small, large = (bytes_per_element(grid(n)) for n in (10_000, 100_000))
    print(f"For each vertex and edge: {small:.0f} bytes at 10,000 vertices, {large:.0f} at 100,000")
    targets.at_most("Growth of that memory", large / small, MOST_MEMORY_GROWTH)


def cases(best_known: Path, folder: Path) -> Iterator[Case]:
    with best_known.open(encoding="utf-8", newline="") as rows:
        for row in csv.DictReader(rows):
            path = folder / Path(row["file"]).name
            if path.is_file():
                yield Case(path.name.split(".")[0], read_path(path).graph, int(row["best_known"]))


def check_hits(
    title: str, group: list[Case], seeds: range, seconds: float, least: int, targets: Targets
) -> None:
    for seed in seeds:
        ends = [
            (case, run(anneal.search, case.graph, seed, seconds, case.target)) for case in group
        ]
        hits = [(end.seconds, case.name) for case, end in ends if end.cost <= case.target]
        what = f"{title}, seed {seed}, reached of {len(group)} in {seconds} s each"
        targets.at_least(what, len(hits), least)
        if hits:
            print("    the slowest in {:.2f} s ({})".format(*max(hits)))
        for case, end in ends:
            if end.cost != case.target:
                verdict = "missed" if end.cost > case.target else "beat"
                print(f"    {verdict} {case.name}: {end.cost} against {case.target}")
            if case.name == DENSE:
                most = case.target * (1 + MOST_DENSE_EXCESS)
                targets.at_most(f"{DENSE}, seed {seed}, cost", end.cost, most)


def check_beside_grasp(file: Path, seeds: range, targets: Targets) -> None:
    graph = read_path(file).graph
    for seed in seeds:
        ours, rival = (run(s, graph, seed, 2).cost for s in (anneal.search, grasp.timed_search))
        targets.at_most(
            f"{file.name}, seed {seed}, cost in 2 s below GRASP's {rival}", ours, rival - 1
        )


def run(search: Method, graph: Graph, seed: int, seconds: float, target: int = 0) -> Found:
    """The last report made in time, with its CPU seconds and its cost checked."""
    began, last = process_time(), None
    for found in search(graph, Settings(seed), NO_HURRY):
        used = process_time() - began
        if last is None or used <= seconds:
            last = found._replace(seconds=used)
        if used > seconds or found.cost <= target:
            break
    if not last or counts(graph, sorted(set(last.inside)))[:2] != (graph.half, last.cost):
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
