"""`vbm solve`: the best bisection of one or more runs."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from itertools import repeat, takewhile
from math import isinf
from typing import NamedTuple

from vbm.api import Solution, allowed_seconds, require_usable, solution_of
from vbm.cli import options
from vbm.cli.interrupts import unmasking_ctrl_c
from vbm.cli.progress import Progress
from vbm.cli.streams import listed, print_note
from vbm.core.budget import Budget
from vbm.core.graph import Graph
from vbm.core.results import Found
from vbm.core.settings import Settings
from vbm.methods.table import METHODS, RIVALS, warm_up
from vbm.runs.errors import ClusterError
from vbm.runs.runner import Runner
from vbm.text import Message, Translator

# These stop the search, but spoil nothing that it has found. The last is the exact method's.
BREAKDOWNS = (ClusterError, MemoryError, ChildProcessError)


class Finished(NamedTuple):
    seed: int
    solution: Solution


@dataclass
class Best:
    """The first run of lowest cost, with the highest lower bound of any run."""

    seed: int = 0
    solution: Solution | None = None

    def add(self, seed: int, found: Solution) -> None:
        kept = self.solution or found
        bounds = [s.lower_bound for s in (kept, found) if s.lower_bound is not None]
        if kept is found or found.cost < kept.cost:
            self.seed, kept = seed, found
        self.solution = replace(kept, lower_bound=max(bounds, default=None))


@dataclass
class Runs:
    """What the runs of one command share."""

    method: str
    first: Settings
    budget: Budget
    in_hand: dict[int, Found] | None  # each begun run's best, by seed; a cluster cannot write here

    def is_timely(self, seed: int) -> bool:
        """The first run is always made."""
        return seed == self.first.seed or self.budget.seconds_left() > 0

    def make(self, graph: Graph, seed: int) -> Finished | None:
        """None if its turn came too late."""
        if not self.is_timely(seed):
            return None
        settings = replace(self.first, seed=seed)
        for found in METHODS[self.method](graph, settings, self.budget.seconds_left()):
            if self.in_hand is not None:
                self.in_hand[seed] = found
        return Finished(seed, solution_of(graph, found, graph.names))

    def finished(self, graph: Graph, count: int, runner: Runner) -> Iterator[Finished]:
        """Each run in turn. If a cluster fails, then also those that were waiting their turn."""
        seeds = takewhile(self.is_timely, range(self.first.seed, self.first.seed + count))
        try:
            yield from filter(None, runner.map(self.make, repeat(graph), seeds, budget=self.budget))
        except ClusterError:
            yield from filter(None, runner.finished_out_of_turn())
            raise


def add_arguments(parser: ArgumentParser, say: Translator) -> None:
    options.add_graph_arguments(parser, say)
    options.add_run_options(parser, METHODS, say("cli.solve.method"), say)
    options.add_repeat_options(parser, 1, "cli.solve.runs", say)
    options.add_json_option(parser, say)


def run(arguments: Namespace, say: Translator) -> None:
    first, seconds = options.checked_settings(arguments), allowed_seconds(arguments.time_limit)
    method, runs = arguments.method, options.checked_runs(arguments)
    require_usable(method, first)
    graph = options.read_with_notes(arguments, say).graph
    _prepare_solver(method, first, arguments.scheduler, say)
    best, done, work = Best(), 0, _work_in_hand(method, runs, seconds)
    in_hand: dict[int, Found] = {}
    interrupted = False
    try:
        with (
            unmasking_ctrl_c(),
            Runner(arguments.scheduler) as runner,
            Progress(work, say, runs) as progress,
        ):
            budget = Budget(seconds, travels=arguments.scheduler is not None)
            plan = Runs(method, first, budget, None if arguments.scheduler else in_hand)
            for seed, solution in progress.counting(plan.finished(graph, runs, runner)):
                best.add(seed, solution)
                in_hand.pop(seed, None)
                done += 1
        as_asked = method in RIVALS and done == runs  # they are meant to use all their time
        proved = best.solution and best.solution.optimal
        if not budget.seconds_left() and not as_asked and not proved:
            print_note(Message("cli.solve.out_of_time", count=runs, begun=done), say)
    except (KeyboardInterrupt, *BREAKDOWNS) as stop:
        interrupted = True
        for seed, found in sorted(in_hand.copy().items()):  # a copy, since the threads go on
            best.add(seed, solution_of(graph, found, graph.names))
        if isinstance(stop, KeyboardInterrupt):
            print_note(_why_it_stopped(best, done, runs, arguments.scheduler), say)
        elif best.solution:
            print_note(Message("cli.solve.broke_down", done=done, count=runs), say)
        raise
    finally:
        if best.solution:
            _print(graph, best.seed, best.solution, interrupted, arguments.json, say)


def _prepare_solver(method: str, first: Settings, scheduler: str | None, say: Translator) -> None:
    """Loads the compiled solver if this process will use it, or says why it cannot be used."""
    if first.past_optima:
        print_note(Message("past.sidebar.readable"), say)
    elif first.rule:
        print_note(Message("own_rule.bar.readable"), say)
    elif scheduler is None and method != "exact":  # which counts compiling in its limit
        with Progress("engine.preparing", say):
            warm_up(method)


def _work_in_hand(method: str, runs: int, seconds: float) -> str:
    if runs > 1:
        return "cli.progress"
    return "cli.solve.proving" if method == "exact" and isinf(seconds) else "cli.solve.searching"


def _why_it_stopped(best: Best, done: int, runs: int, scheduler: str | None) -> Message:
    if best.solution:
        return Message("cli.solve.interrupted", done=done, count=runs)
    return Message("cli.solve.nothing_finished" if scheduler else "cli.solve.nothing_found")


def _print(
    graph: Graph, seed: int, best: Solution, interrupted: bool, as_json: bool, say: Translator
) -> None:
    facts = {"n": graph.n, "m": graph.m, "cost": best.cost, "seed": seed}
    sets = {"inside": _sorted(graph, best.inside), "boundary": _sorted(graph, best.boundary)}
    proof = {}
    if best.lower_bound is not None:
        proof = {"lower_bound": best.lower_bound, "optimal": best.optimal}
    if as_json:
        mark = {"interrupted": True} if interrupted else {}
        print(json.dumps({**facts, **proof, **mark, **sets}))
        return
    sets["outside"] = _sorted(graph, best.outside)
    lists = {key: listed(names, say) for key, names in sets.items()}
    print(say("cli.solve.result", **facts, **lists))
    if proof:
        print(say("exact.optimal" if best.optimal else "exact.unproved", **facts, **proof))
    if interrupted:
        print(say("cli.solve.interrupted_mark"))


def _sorted(graph: Graph, vertices: frozenset[Hashable]) -> list[str]:
    return [name for name in graph.names if name in vertices]
