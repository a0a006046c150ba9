"""`vbm solve`: the best bisection of one or more runs."""

import json
from argparse import Namespace
from collections.abc import Hashable, Iterator
from dataclasses import asdict, replace
from functools import partial
from time import monotonic

from vbm.api import Solution, allowed_seconds, solve
from vbm.cli import options
from vbm.cli.streams import print_note
from vbm.graph import Graph
from vbm.methods import METHODS
from vbm.settings import MAX_SEED, Settings, whole_number
from vbm.text import Message, Translator

MAX_RUNS = 10**6


def add_to(commands: options.Commands, say: Translator) -> None:
    parser = options.add_graph_command(commands, "solve", say)
    options.add_run_options(parser, METHODS, say)
    parser.add_argument("--runs", type=int, default=1, metavar="R", help=say("cli.options.runs"))
    options.add_json_option(parser, say)
    parser.set_defaults(run=partial(run, say=say))


def run(arguments: Namespace, say: Translator) -> None:
    settings, seconds = options.checked_settings(arguments), allowed_seconds(arguments.time_limit)
    runs = whole_number("runs", arguments.runs, 1, min(MAX_RUNS, MAX_SEED - settings.seed + 1))
    graph = options.read_with_notes(arguments, say).graph
    results = each_run(graph, arguments.method, settings, runs, seconds, say)
    seed, best = min(results, key=lambda result: result[1].cost)

    facts = {"n": graph.n, "m": graph.m, "cost": best.cost, "seed": seed}
    sets = {"inside": in_order(graph, best.inside), "boundary": in_order(graph, best.boundary)}
    if arguments.json:
        print(json.dumps({**facts, **sets}))
    else:
        sets["outside"] = in_order(graph, best.outside)
        lists = {key: listed(names) or say("cli.solve.no_vertices") for key, names in sets.items()}
        print(say("cli.solve.result", **facts, **lists))


def each_run(
    graph: Graph, method: str, first: Settings, runs: int, seconds: float, say: Translator
) -> Iterator[tuple[int, Solution]]:
    """Each run's seed and solution. The runs share the time."""
    deadline = monotonic() + seconds
    for done in range(runs):
        settings = replace(first, seed=first.seed + done)
        yield settings.seed, solve(graph, method, **asdict(settings), time_limit=seconds)
        seconds = deadline - monotonic()
        if seconds <= 0:
            print_note(Message("cli.solve.out_of_time", run=done + 1, runs=runs), say)
            return


def in_order(graph: Graph, vertices: frozenset[Hashable]) -> list[str]:
    return [name for name in graph.names if name in vertices]


def listed(names: list[str]) -> str:
    """A name is quoted if it could pass for two, or would not show."""
    return ", ".join(
        name if name and name.isprintable() and "," not in name else repr(name) for name in names
    )
