"""`vbm solve`: the best bisection of one or more runs."""

import json
from argparse import Namespace
from collections.abc import Hashable
from contextlib import closing
from dataclasses import asdict, dataclass, replace
from functools import partial
from itertools import takewhile
from math import isinf
from time import time

from vbm.api import Solution, allowed_seconds, solve
from vbm.cli import options
from vbm.cli.progress import Progress
from vbm.cli.streams import print_note
from vbm.experiments.executors import executor, in_order
from vbm.graph import Graph
from vbm.methods import METHODS, RIVALS, warm_up
from vbm.settings import Settings
from vbm.text import Message, Translator


@dataclass
class Best:
    """The first run of lowest cost, with the highest lower bound of any run."""

    runs: int = 0
    seed: int = 0
    solution: Solution | None = None

    def add(self, seed: int, found: Solution) -> None:
        kept = self.solution or found
        bounds = [s.lower_bound for s in (kept, found) if s.lower_bound is not None]
        if kept is found or found.cost < kept.cost:
            self.seed, kept = seed, found
        self.solution = replace(kept, lower_bound=max(bounds, default=None))
        self.runs += 1


def add_to(commands: options.Commands, say: Translator) -> None:
    parser = options.add_graph_command(commands, "solve", say)
    options.add_run_options(parser, METHODS, say("cli.solve.method"), say)
    options.add_repeat_options(parser, 1, "cli.solve.runs", say)
    options.add_json_option(parser, say)
    parser.set_defaults(run=partial(run, say=say))


def run(arguments: Namespace, say: Translator) -> None:
    first, seconds = options.checked_settings(arguments), allowed_seconds(arguments.time_limit)
    method, runs = arguments.method, options.checked_runs(arguments)
    graph = options.read_with_notes(arguments, say).graph
    if arguments.scheduler is None and method != "exact":  # which counts compiling in its limit
        with Progress("engine.preparing", say):
            warm_up(method)
    best, work = Best(), _work_in_hand(method, runs, seconds)
    try:
        with executor(arguments.scheduler) as pool, Progress(work, say, runs) as progress:
            deadline = time() + seconds  # the clock that a cluster's machines share
            seeds = range(first.seed, first.seed + runs)
            timely = takewhile(lambda seed: seed == first.seed or time() < deadline, seeds)
            one_run = partial(_one_run, graph, method, first, deadline)
            with closing(in_order(pool, one_run, timely)) as solutions:
                for seed, solution in enumerate(progress.counting(solutions), first.seed):
                    if solution:
                        best.add(seed, solution)
        as_asked = method in RIVALS and best.runs == runs  # they are meant to use all their time
        if time() >= deadline and not as_asked and not (best.solution and best.solution.optimal):
            print_note(Message("cli.solve.out_of_time", count=runs, begun=best.runs), say)
    except KeyboardInterrupt:
        key = "cli.solve.interrupted" if best.solution else "cli.solve.nothing_finished"
        print_note(Message(key, done=best.runs, runs=runs), say)
        raise
    finally:
        if best.solution:
            _print(graph, best.seed, best.solution, arguments.json, say)


def _work_in_hand(method: str, runs: int, seconds: float) -> str:
    if runs > 1:
        return "cli.progress"
    return "cli.solve.proving" if method == "exact" and isinf(seconds) else "cli.solve.searching"


def _one_run(
    graph: Graph, method: str, first: Settings, deadline: float, seed: int
) -> Solution | None:
    """None if its turn came too late. The first run is always made."""
    seconds = max(deadline - time(), 0)
    if not seconds and seed != first.seed:
        return None
    return solve(graph, method, **asdict(replace(first, seed=seed)), time_limit=seconds)


def _print(graph: Graph, seed: int, best: Solution, as_json: bool, say: Translator) -> None:
    facts = {"n": graph.n, "m": graph.m, "cost": best.cost, "seed": seed}
    sets = {"inside": _sorted(graph, best.inside), "boundary": _sorted(graph, best.boundary)}
    proof = {}
    if best.lower_bound is not None:
        proof = {"lower_bound": best.lower_bound, "optimal": best.optimal}
    if as_json:
        print(json.dumps({**facts, **proof, **sets}))
        return
    sets["outside"] = _sorted(graph, best.outside)
    lists = {key: _listed(names) or say("cli.solve.no_vertices") for key, names in sets.items()}
    print(say("cli.solve.result", **facts, **lists))
    if proof:
        print(say("exact.optimal" if best.optimal else "exact.unproved", **facts, **proof))


def _sorted(graph: Graph, vertices: frozenset[Hashable]) -> list[str]:
    return [name for name in graph.names if name in vertices]


def _listed(names: list[str]) -> str:
    """A name is quoted if it could pass for two, or would not show."""
    return ", ".join(
        name if name and name.isprintable() and "," not in name else repr(name) for name in names
    )
