"""Simulated annealing on the interior of B. docs/methods.md explains the method."""

from collections.abc import Iterator
from functools import cache
from math import isinf

from vbm.core.budget import Budget
from vbm.core.graph import Graph
from vbm.core.results import Found
from vbm.core.settings import Settings
from vbm.fast import loading

__all__ = ["search", "warm_up"]

# An iteration's work grows with the graph up to a limit, so that tiny and huge ones are both quick.
WORK_PER_VERTEX, MOST_WORK_PER_ITERATION = 3_000, 3_000_000

SLICE_WORK = 1_000_000  # some thousandths of a second
UNCOMPILED_SLICE_WORK = 5_000


def search(graph: Graph, settings: Settings, seconds: float) -> Iterator[Found]:
    """Of the settings it reads the seed and the iterations."""
    from vbm.methods.anneal.restarts import Restarts

    warm_up()
    work = settings.iterations * work_of_an_iteration(graph)
    # The slices' length affects the run, so only a run against the clock may shorten them.
    hurried = not isinf(seconds) and not loading.is_compiled()
    budget = Budget(seconds, work)
    restarts = Restarts(graph, settings.seed, UNCOMPILED_SLICE_WORK if hurried else SLICE_WORK)
    for spent in restarts.slices():
        yield Found(budget.spend(spent), restarts.cost, restarts.inside)
        if restarts.cost == 0 or budget.is_spent():
            return


def work_of_an_iteration(graph: Graph) -> int:
    return min(WORK_PER_VERTEX * graph.n, MOST_WORK_PER_ITERATION)


@cache
def warm_up() -> None:
    """Import numba and compile, or read the compiled code from the disk."""
    from vbm.methods.anneal.restarts import Restarts

    if loading.is_compiled():
        slices = Restarts(Graph.from_edges("ab", [(0, 1)]), seed=0, slice_work=1).slices()
        next(slices)  # a construction
        next(slices)  # a cooling
