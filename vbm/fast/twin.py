"""The results of `vbm.fast.readable`, from the compiled kernels."""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from vbm.core.budget import Budget
from vbm.core.counts import neighbours_among
from vbm.core.events import Constructed, Iteration, Result
from vbm.core.graph import Graph
from vbm.core.results import Record, Run, Searched
from vbm.core.settings import Settings, Swaps
from vbm.fast.kernels.grasp import KEEP_B, iterate
from vbm.fast.kernels.workspace import Workspace, new_workspace
from vbm.fast.plans import Rows, listed_rows, scheduled_rows
from vbm.grasp.local_search import Search
from vbm.grasp.loop import Plan, schedule
from vbm.grasp.searches.paper import RESTRICTED

SECONDS_PER_VERTEX, SECONDS_PER_EDGE = 3e-7, 6e-8  # a guess at one iteration
ELEMENTS_A_BATCH = 20_000  # vertices and edges, times iterations: a few milliseconds
NO_SIDES = np.empty((0, 2, 0), np.int8)


def batches(graph: Graph, settings: Settings, plan: Plan, budget: Budget) -> Iterator[Run]:
    work, waiting, done = new_workspace(graph), iter(plan or ()), 0
    for size in budget.batches(SECONDS_PER_VERTEX * graph.n + SECONDS_PER_EDGE * graph.m):
        listed = tuple(islice(waiting, size))
        rows = (
            scheduled_rows(settings.iterations, done, size) if plan is None else listed_rows(listed)
        )
        if not len(rows):
            return
        costs, best = _iterate(work, rows, settings)
        done += size
        yield Run(costs[:, 0], costs[:, 1], best, budget.spend(), listed)


def records(graph: Graph, settings: Settings, after: Record | None = None) -> Iterator[Record]:
    """The whole run, or what follows that record.

    A batch at a time, since a thread that leaves Python must queue to come back.
    """
    start, best = (after.iteration.index + 1, after.result.best) if after else (0, graph.n)
    work, waiting = new_workspace(graph), islice(schedule(settings.iterations), start, None)
    while batch := tuple(islice(waiting, ELEMENTS_A_BATCH // (graph.n + graph.m) + 1)):
        sides = np.empty((len(batch), 2, graph.n), np.int8)
        costs, _ = _iterate(work, listed_rows(batch), settings, sides=sides)
        insides = sides.nonzero()[2].reshape(len(batch), 2, graph.half).tolist()
        for iteration, (built, found), (first, last) in zip(
            batch, insides, costs.tolist(), strict=True
        ):
            best = min(best, last)
            yield Record(
                iteration, Constructed(tuple(built), first), Result(tuple(found), last, best)
            )


def construct(graph: Graph, iteration: Iteration, settings: Settings) -> tuple[int, ...]:
    return _iterate(new_workspace(graph), listed_rows([iteration]), settings, searching=False)[1]


def improve(graph: Graph, inside: Sequence[int], search: Search, swaps: Swaps) -> Searched:
    work = new_workspace(graph, restricted=search == RESTRICTED)
    work.b.in_b[list(inside)] = 1
    work.b.out[:] = neighbours_among(graph, work.b.in_b == 0)
    costs, found = _iterate(work, np.array([[0, KEEP_B, 0, 1]], np.int64), Settings(swaps=swaps))
    made = np.argmax(work.costs == costs[0, 1])  # every swap lowers the cost
    return Searched(found, tuple(work.costs[: made + 1].tolist()))


def _iterate(
    work: Workspace,
    rows: Rows,
    settings: Settings,
    searching: bool = True,
    sides: NDArray[np.int8] = NO_SIDES,
) -> tuple[NDArray[np.int64], tuple[int, ...]]:
    """Each row's costs before and after local search, and the first B of the cheapest."""
    costs, best = np.empty((len(rows), 2), np.int64), np.empty_like(work.b.in_b)
    most_swaps = 0 if not searching else 1 if settings.swaps == "once" else work.b.n
    frontier = settings.candidates == "frontier"
    iterate(work, rows, settings.seed, frontier, most_swaps, costs, best, sides)
    return costs, tuple(best.nonzero()[0].tolist())
