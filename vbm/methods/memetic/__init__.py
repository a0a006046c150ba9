"""A memetic algorithm with either of two improvers. docs/methods.md describes it.

It follows the paper's outline of MAVBMP and AMAGP, and is not the original authors' program.
"""

from collections.abc import Iterator
from functools import cache
from math import inf

from vbm.core.budget import Budget
from vbm.core.graph import Graph
from vbm.core.results import Found
from vbm.core.settings import Settings
from vbm.fast import loading


def search(graph: Graph, settings: Settings, seconds: float = inf) -> Iterator[Found]:
    """With the restricted operator, after the outline of MAVBMP."""
    return _search(graph, settings, seconds, restricted=True)


def tabu_search(graph: Graph, settings: Settings, seconds: float = inf) -> Iterator[Found]:
    """With a short tabu search, after the outline of AMAGP."""
    return _search(graph, settings, seconds, restricted=False)


@cache
def _warm_up() -> None:
    """Import numba and compile both variants, or read them from the disk."""
    from vbm.methods.memetic.evolution import Evolution

    if not loading.is_compiled():
        loading.warn_once()
    Evolution(Graph.from_edges("ab", [(0, 1)]), Settings(), restricted=True).advance(1)


def _search(graph: Graph, settings: Settings, seconds: float, restricted: bool) -> Iterator[Found]:
    from vbm.methods.memetic.evolution import Evolution
    from vbm.methods.memetic.population import SIZE

    _warm_up()
    births = SIZE * (1 + settings.iterations)  # the founders, then a generation an iteration
    budget = Budget(seconds, births)
    evolution = Evolution(graph, settings, restricted)
    for size in budget.batches():
        evolution.advance(size)
        yield Found(budget.spend(size), evolution.cost, evolution.inside)
        if evolution.cost == 0:
            return
