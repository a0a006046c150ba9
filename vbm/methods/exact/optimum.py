"""The optimum for the pages: by formula, or by a proof that takes a moment."""

from collections.abc import Sequence
from threading import Semaphore

from vbm.core.budget import Budget
from vbm.core.counts import counts
from vbm.core.graph import Graph
from vbm.core.stopping import wait_for
from vbm.methods.exact.formulas import by_formula
from vbm.methods.exact.search import LEAST_WITHOUT_FORMULA, prove

QUICK_SECONDS = 6.0  # most samples need under 2, but a class may keep the machine busy
MOST_VERTICES = 100
MOST_EDGES = 500
MOST_AT_ONCE = 2  # each is a process that takes a whole core

_places = Semaphore(MOST_AT_ONCE)


def quick_proof(
    graph: Graph, inside: Sequence[int], seconds: float = QUICK_SECONDS
) -> tuple[int, int]:
    """A lower bound and the lowest cost known, given one bisection. If equal, they are the optimum.

    A graph too large for a quick proof gets its answer at once. Others may have to wait their
    turn, which does not count towards their `seconds`.
    """
    if (known := by_formula(graph)) is not None:
        return known, known
    cost = counts(graph, inside).cost
    if cost == LEAST_WITHOUT_FORMULA or graph.n > MOST_VERTICES or graph.m > MOST_EDGES:
        return LEAST_WITHOUT_FORMULA, cost
    wait_for(lambda patience: _places.acquire(timeout=patience))
    try:
        *_, found = prove(graph, inside, LEAST_WITHOUT_FORMULA, Budget(seconds))
    finally:
        _places.release()
    return found.lower_bound or 0, found.cost
