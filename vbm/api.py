"""The public functions. docs/reference.md is their contract."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from numbers import Real
from time import monotonic
from typing import TYPE_CHECKING, Any, TypeAlias

from vbm.errors import InputError
from vbm.graph import Graph
from vbm.naming import named, numbered
from vbm.settings import Candidates, Settings, Swaps, require_choice
from vbm.solver.bisection import Bisection
from vbm.solver.events import Event, Result
from vbm.solver.grasp import grasp

if TYPE_CHECKING:
    import networkx as nx

AnyGraph: TypeAlias = "Graph | nx.Graph[Any]"


@dataclass(frozen=True)
class Solution:
    """A bisection in the caller's names: `inside` is B, and `cost` is the size of `boundary`."""

    cost: int
    inside: frozenset[Hashable]
    outside: frozenset[Hashable]
    boundary: frozenset[Hashable]


def solve(
    graph: AnyGraph,
    method: str = "grasp",
    *,
    seed: int = Settings.seed,
    iterations: int = Settings.iterations,
    candidates: Candidates = Settings.candidates,
    swaps: Swaps = Settings.swaps,
    time_limit: float | None = None,
) -> Solution:
    """The best bisection found for a graph from `read_graph` or from networkx.

    No iteration but the first starts once `time_limit` seconds have passed.
    """
    require_choice("method", method, METHODS)
    settings, seconds = Settings(seed, iterations, candidates, swaps), allowed_seconds(time_limit)
    graph, nodes = numbered(graph)
    b = Bisection(graph, METHODS[method](graph, settings, seconds))
    return Solution(
        cost=b.cost(),
        inside=frozenset(nodes[v] for v in b.inside()),
        outside=frozenset(nodes[v] for v in b.outside()),
        boundary=frozenset(nodes[v] for v in b.boundary()),
    )


def trace(
    graph: AnyGraph,
    method: str = "grasp",
    *,
    seed: int = Settings.seed,
    iterations: int = Settings.iterations,
    candidates: Candidates = Settings.candidates,
    swaps: Swaps = Settings.swaps,
    time_limit: float | None = None,
) -> Iterator[Event[str]]:
    """The events of the run that `solve` makes, computed as they are asked for."""
    require_choice("method", method, TRACED_METHODS)
    settings, seconds = Settings(seed, iterations, candidates, swaps), allowed_seconds(time_limit)
    ours, _ = numbered(graph)
    return (named(event, ours.names) for event in _grasp_events(ours, settings, seconds))


def allowed_seconds(time_limit: object) -> float:
    if time_limit is None:
        return math.inf
    if isinstance(time_limit, Real) and not isinstance(time_limit, bool) and float(time_limit) >= 0:
        return float(time_limit)
    raise InputError("api.bad_time_limit", value=repr(time_limit))


def _grasp_events(graph: Graph, settings: Settings, seconds: float) -> Iterator[Event[int]]:
    deadline = monotonic() + seconds
    for event in grasp(graph, settings):
        yield event
        if isinstance(event, Result) and monotonic() >= deadline:
            return


def _best_of_grasp(graph: Graph, settings: Settings, seconds: float) -> Iterable[int]:
    results = (e for e in _grasp_events(graph, settings, seconds) if isinstance(e, Result))
    return min(results, key=lambda result: result.cost).inside  # the first of the cheapest


# A method takes the graph, the settings and the seconds allowed, and gives B.
METHODS: dict[str, Callable[[Graph, Settings, float], Iterable[int]]] = {"grasp": _best_of_grasp}
TRACED_METHODS = ("grasp",)
