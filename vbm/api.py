"""The public functions. docs/reference.md is their contract."""

import math
from collections import deque
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import TYPE_CHECKING, Any, TypeAlias

from vbm.core.bisection import Bisection
from vbm.core.budget import Budget
from vbm.core.errors import InputError
from vbm.core.events import Event, Result
from vbm.core.graph import Graph
from vbm.core.results import Found
from vbm.core.settings import Candidates, OwnRule, SearchName, Settings, Swaps, require_choice
from vbm.graphs.naming import named, numbered
from vbm.grasp.loop import grasp
from vbm.grasp.rules.own import on_graph
from vbm.methods.table import METHODS
from vbm.text import Message

if TYPE_CHECKING:
    import networkx as nx

AnyGraph: TypeAlias = "Graph | nx.Graph[Any]"

TRACED_METHODS = ("grasp",)
# By the package that a value's type comes from, the entry of `api.convert` that says what to do.
CONVERSIONS = {
    "igraph": "igraph",
    "numpy": "array",
    "scipy": "sparse",
    "pandas": "frame",
    "polars": "frame",
}


@dataclass(frozen=True)
class Solution:
    """A bisection in the caller's names: `inside` is B, and `cost` is the size of `boundary`."""

    cost: int
    inside: frozenset[Hashable]
    outside: frozenset[Hashable]
    boundary: frozenset[Hashable]
    lower_bound: int | None = None  # only the exact method gives one

    @property
    def optimal(self) -> bool:
        """Whether it is proved that no bisection costs less."""
        return self.cost == self.lower_bound


def solve(
    graph: AnyGraph,
    method: str = "grasp",
    *,
    seed: int = Settings.seed,
    iterations: int = Settings.iterations,
    candidates: Candidates = Settings.candidates,
    swaps: Swaps = Settings.swaps,
    search: SearchName = Settings.search,
    relink: bool = Settings.relink,
    rule: OwnRule | None = None,
    time_limit: float | None = None,
) -> Solution:
    """The best bisection found for a graph from `read_graph` or from networkx.

    A `time_limit`, in seconds, cuts GRASP and the exact method short. The others use all of it.
    """
    require_choice("method", method, METHODS)
    refuse_unconverted(graph)
    settings = Settings(seed, iterations, candidates, swaps, search, relink, on_graph(rule, graph))
    seconds = allowed_seconds(time_limit)
    require_usable(method, settings)
    graph, nodes = numbered(graph)
    [last] = deque(METHODS[method](graph, settings, seconds), maxlen=1)
    return solution_of(graph, last, nodes)


def solution_of(graph: Graph, found: Found, nodes: Sequence[Hashable]) -> Solution:
    b = Bisection(graph, found.inside)
    return Solution(
        cost=b.cost(),
        inside=frozenset(nodes[v] for v in b.inside()),
        outside=frozenset(nodes[v] for v in b.outside()),
        boundary=frozenset(nodes[v] for v in b.boundary()),
        lower_bound=found.lower_bound,
    )


def trace(
    graph: AnyGraph,
    method: str = "grasp",
    *,
    seed: int = Settings.seed,
    iterations: int = Settings.iterations,
    candidates: Candidates = Settings.candidates,
    swaps: Swaps = Settings.swaps,
    search: SearchName = Settings.search,
    relink: bool = Settings.relink,
    rule: OwnRule | None = None,
    time_limit: float | None = None,
) -> Iterator[Event[str]]:
    """The events of the run that `solve` makes, computed as they are asked for."""
    require_choice("method", method, TRACED_METHODS)
    refuse_unconverted(graph)
    settings = Settings(seed, iterations, candidates, swaps, search, relink, on_graph(rule, graph))
    seconds = allowed_seconds(time_limit)
    ours, _ = numbered(graph)
    return (named(event, ours.names) for event in _grasp_events(ours, settings, seconds))


def refuse_unconverted(graph: object) -> None:
    """Says how to turn another library's graph, a matrix or a data frame into a networkx graph."""
    packages = (base.__module__.partition(".")[0] for base in type(graph).__mro__)
    entry = next((CONVERSIONS[package] for package in packages if package in CONVERSIONS), None)
    if entry or isinstance(graph, list | tuple):
        how = Message(f"api.convert.{entry or 'rows'}", kind=type(graph).__name__)
        raise InputError("api.convert.first", how=how)


def require_usable(method: str, settings: Settings) -> None:
    if method != "grasp" and settings.past_optima:
        raise InputError("settings.only_grasp", method=method)
    if method != "grasp" and settings.rule:
        raise InputError("formula.only_grasp", method=method)


def allowed_seconds(time_limit: object) -> float:
    if time_limit is None:
        return math.inf
    if isinstance(time_limit, Real) and not isinstance(time_limit, bool) and float(time_limit) >= 0:
        return float(time_limit)
    raise InputError("api.bad_time_limit", value=repr(time_limit))


def _grasp_events(graph: Graph, settings: Settings, seconds: float) -> Iterator[Event[int]]:
    budget = Budget(seconds)
    for event in grasp(graph, settings):
        yield event
        if isinstance(event, Result) and not budget.seconds_left():
            return
