"""GRASP's results without its events, from the compiled twin where it can make the same run.

`_solver` is the one place that chooses. It waits for the twin to load, off any run's clock.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from math import inf, isinf
from typing import Protocol

from vbm.core.budget import Budget
from vbm.core.events import GREEDY_STARTS, Iteration
from vbm.core.graph import Graph
from vbm.core.results import Record, Run, Searched
from vbm.core.settings import Settings, Swaps
from vbm.fast import loading, readable
from vbm.fast.plans import MAX_DENOMINATOR
from vbm.grasp.local_search import Search
from vbm.grasp.loop import Plan, endless_schedule
from vbm.grasp.rules import RULES
from vbm.grasp.rules.paper import ONE_AT_A_TIME, WITH_NEIGHBOURS
from vbm.grasp.searches.paper import ANY_PAIR, RESTRICTED

TWIN_RULES = {1: WITH_NEIGHBOURS, 2: ONE_AT_A_TIME}
TWIN_SEARCHES = (ANY_PAIR, RESTRICTED)


def run(graph: Graph, settings: Settings, plan: Sequence[Iteration] | None = None) -> Run:
    """A whole run, of the given iterations or else of the paper's schedule."""
    return Run.joined(_solver(settings, plan or ()).batches(graph, settings, plan, Budget()))


def batches(
    graph: Graph, settings: Settings, seconds: float = inf, endless: bool = False, wait: bool = True
) -> Iterator[Run]:
    """A run in short parts. No batch but the first starts once `seconds` have passed.

    An `endless` run uses all of a finite time. Unless `wait`, the readable solver stands in for a
    twin that is not ready, and drops its slow iteration in hand when the time is up.
    """
    solver, plan = _solver(settings, wait=wait), endless_schedule() if endless else None
    if plan and isinf(seconds):
        plan = islice(plan, GREEDY_STARTS + settings.iterations)
    if solver is readable and not wait:
        return readable.batches(graph, settings, plan, Budget(seconds), punctual=True)
    return solver.batches(graph, settings, plan, Budget(seconds))


def records(graph: Graph, settings: Settings, *, wait: bool = True) -> Iterator[Record]:
    """Each iteration with its bisections, made as they are asked for.

    Unless `wait`, the readable solver begins, and the twin takes over as soon as it is ready.
    """
    slow, last = readable.records(graph, settings), None
    while _solver(settings, wait=wait) is readable:
        if not (last := next(slow, None)):
            return
        yield last
    from vbm.fast import twin

    yield from twin.records(graph, settings, after=last)


def construct(
    graph: Graph, iteration: Iteration, settings: Settings, *, wait: bool = True
) -> tuple[int, ...]:
    """B as that iteration builds it, before local search."""
    return _solver(settings, [iteration], wait=wait).construct(graph, iteration, settings)


def improve(graph: Graph, inside: Iterable[int], search: Search, swaps: Swaps) -> Searched:
    """Local search from that B. Swaps that it undoes are left out, so the last cost is B's."""
    members = sorted(set(inside))
    if members and not 0 <= members[0] <= members[-1] < graph.n:  # compiled code would not check
        raise ValueError("B holds a vertex that the graph does not.")
    return _solver(Settings(swaps=swaps), search=search).improve(graph, members, search, swaps)


def twin_knows(
    settings: Settings, plan: Iterable[Iteration] = (), search: Search = ANY_PAIR
) -> bool:
    """The kernels hold the paper's rules and searches, and read only these four settings."""
    known = Settings(settings.seed, settings.iterations, settings.candidates, settings.swaps)
    return settings == known and search in TWIN_SEARCHES and all(map(_twin_builds, plan))


def _twin_builds(iteration: Iteration) -> bool:
    """Compiled code checks no bounds, so nothing may reach it that would take it outside them."""
    number, (numerator, denominator) = iteration.construction, iteration.alpha.as_integer_ratio()
    if number not in RULES or not 0 <= numerator <= denominator:
        raise ValueError(f"The construction must be a rule's number, and α 0 to 1: {iteration}.")
    return RULES[number] is TWIN_RULES.get(number) and denominator <= MAX_DENOMINATOR


class _Solver(Protocol):
    def batches(
        self, graph: Graph, settings: Settings, plan: Plan, budget: Budget
    ) -> Iterator[Run]: ...
    def construct(
        self, graph: Graph, iteration: Iteration, settings: Settings
    ) -> tuple[int, ...]: ...
    def improve(
        self, graph: Graph, inside: Sequence[int], search: Search, swaps: Swaps
    ) -> Searched: ...


def _solver(
    settings: Settings, plan: Iterable[Iteration] = (), search: Search = ANY_PAIR, wait: bool = True
) -> _Solver:
    if twin_knows(settings, plan, search) and (wait or loading.is_ready()):
        if loading.is_compiled():
            from vbm.fast import twin

            return twin
        loading.warn_once()
    return readable
