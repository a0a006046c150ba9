"""Algorithm 3: make the swap that lowers the cost most."""

from collections.abc import Callable, Iterator, Sequence

from vbm.settings import Swaps
from vbm.solver.bisection import Bisection
from vbm.solver.construction import ranked
from vbm.solver.events import Scores, Swap
from vbm.solver.moves import overlap, phi, sigma

Operator = Callable[[Bisection], tuple[Sequence[int], Sequence[int]]]
"""Gives the vertices that may leave B, and those that may join it."""


def any_pair(b: Bisection) -> tuple[Sequence[int], Sequence[int]]:
    return b.inside(), b.outside()


def restricted(b: Bisection) -> tuple[Sequence[int], Sequence[int]]:
    """The operator of Jain et al., which the paper argues against."""
    leavers = [v for v in b.inside() if all(b.out[w] > 0 for w in b.neighbours[v])]
    joiners = [u for u in b.outside() if b.out[u] == 0]
    return leavers, joiners


def local_search(
    b: Bisection, swaps: Swaps, operator: Operator = any_pair
) -> Iterator[Scores[int] | Swap[int]]:
    while True:
        leavers, joiners = operator(b)
        scores = Scores(
            phi={u: phi(b, u) for u in joiners},  # lines 1-2
            sigma={v: sigma(b, v) for v in leavers},  # lines 3-4
        )
        yield scores
        swap = best_swap(b, scores)  # line 5
        if swap is None:  # line 6
            return
        b.swap(swap.v, swap.u)  # line 7
        yield swap
        if swaps == "once":
            return


def best_swap(b: Bisection, scores: Scores[int]) -> Swap[int] | None:
    """The swap of largest gain, if that is positive; of equals, the first in the ψ table."""
    rows, columns = table_order(scores)
    cost = b.cost()
    best, best_gain = None, 0
    for v in rows:
        for u in columns:
            psi = scores.phi[u] - scores.sigma[v]
            if psi <= best_gain:  # ψ bounds the gain, and only falls along the row
                break
            gain = psi - len(overlap(b, v, u))
            if gain > best_gain:
                best = Swap(v, u, scores.phi[u], scores.sigma[v], psi, gain, cost - gain)
                best_gain = gain
    return best


def table_order(scores: Scores[int]) -> tuple[Sequence[int], Sequence[int]]:
    """Rows by rising σ and columns by falling φ, equal values by vertex number."""
    return ranked(scores.sigma), ranked({u: -value for u, value in scores.phi.items()})
