"""Algorithm 4. Python calls this one function for everything, so nothing is compiled twice."""

import numpy as np
from numpy.typing import NDArray

from vbm.fast.jit import jit, jitable
from vbm.fast.kernels.construction import Recipe, construct
from vbm.fast.kernels.local_search import local_search
from vbm.fast.kernels.randomness import restart
from vbm.fast.kernels.workspace import Workspace

KEEP_B = 0  # in place of a construction: search from B as it stands


@jit
def iterate(
    work: Workspace,
    rows: NDArray[np.int64],
    seed: int,
    frontier: bool,
    most_swaps: int,
    costs: NDArray[np.int64],
    best: NDArray[np.int8],
    sides: NDArray[np.int8],
) -> None:
    """Run the rows of a `vbm.fast.plans` table.

    A row of `costs` gets those before and after local search, and `best` the first cheapest B.
    `sides` may be empty. If not, a row of it gets B before and after local search.
    """
    b, ranking, scores, rng, pool, trail = work
    lowest = b.n
    for i in range(len(rows)):
        if rows[i, 1] != KEEP_B:
            restart(rng, seed, rows[i, 0])
            recipe = Recipe(rows[i, 1], rows[i, 2], rows[i, 3], frontier)
            construct(b, ranking, pool, rng, recipe)
        if len(sides):
            _copy(b.in_b, sides[i, 0])
        swaps = local_search(b, ranking, scores, most_swaps, trail)
        costs[i, 0], costs[i, 1] = trail[0], trail[swaps]
        if len(sides):
            _copy(b.in_b, sides[i, 1])
        if costs[i, 1] < lowest:
            lowest = costs[i, 1]
            _copy(b.in_b, best)


@jitable
def _copy(source: NDArray[np.int8], target: NDArray[np.int8]) -> None:
    """Assigning to a slice may allocate, which the kernels cannot."""
    for v in range(len(target)):
        target[v] = source[v]
