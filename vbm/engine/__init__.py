"""GRASP without its events: the same runs as `vbm.solver`, as fast as this machine allows."""

from collections.abc import Iterable, Sequence
from math import inf
from time import monotonic

import numpy as np

from vbm.engine.outcome import Run
from vbm.graph import Graph
from vbm.settings import Settings, Swaps
from vbm.solver import construction, local_search
from vbm.solver.bisection import Bisection
from vbm.solver.events import Iteration, Swap
from vbm.solver.grasp import schedule
from vbm.solver.randomness import Stream

__all__ = [
    "Run",
    "construct",
    "is_compiled",
    "is_ready",
    "run",
    "run_plan",
    "search",
    "warm_up",
    "warm_up_in_background",
]


def run(graph: Graph, settings: Settings, seconds: float = inf) -> Run:
    """The whole run. No iteration but the first starts once `seconds` have passed."""
    return _run(graph, schedule(settings.iterations), settings, seconds)


def run_plan(
    graph: Graph, plan: Sequence[Iteration], settings: Settings, seconds: float = inf
) -> Run:
    """A run of the given iterations, one at least, in place of the paper's schedule."""
    return _run(graph, plan, settings, seconds)


def construct(graph: Graph, iteration: Iteration, settings: Settings) -> tuple[int, ...]:
    """B as that iteration builds it, before local search."""
    b, rng = Bisection(graph), Stream(settings.seed, iteration.index)
    for _ in construction.construct(
        b, iteration.construction, iteration.alpha, settings.candidates, rng
    ):
        pass
    return b.inside()


def search(
    graph: Graph, inside: Iterable[int], swaps: Swaps, restricted: bool = False
) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """B after local search, and the costs: the start's, then each swap's."""
    b = Bisection(graph, inside)
    start = b.cost()
    operator = local_search.restricted if restricted else local_search.any_pair
    events = local_search.local_search(b, swaps, operator)
    costs = (start, *(event.cost for event in events if isinstance(event, Swap)))
    return b.inside(), costs


def is_compiled() -> bool:
    """Whether numba is usable."""
    return False


def is_ready() -> bool:
    """Whether a run would start at once, with nothing left to import or compile."""
    return True


def warm_up() -> None:
    """Wait until `is_ready()`."""


def warm_up_in_background() -> None:
    """Start `warm_up` and return at once."""


def _run(graph: Graph, plan: Iterable[Iteration], settings: Settings, seconds: float) -> Run:
    deadline = monotonic() + seconds
    before, after = [], []
    best: tuple[int, ...] = ()
    lowest = graph.n
    for iteration in plan:
        inside, costs = search(graph, construct(graph, iteration, settings), settings.swaps)
        before.append(costs[0])
        after.append(costs[-1])
        if costs[-1] < lowest:
            best, lowest = inside, costs[-1]
        if monotonic() >= deadline:
            break
    return Run(np.array(before, np.int64), np.array(after, np.int64), best)
