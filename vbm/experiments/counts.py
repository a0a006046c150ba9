"""A bisection's numbers, counted over arrays: quick at any size."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from vbm.graph import Graph


class Counts(NamedTuple):
    size: int
    cost: int
    cut_edges: int


def counts(graph: Graph, inside: Sequence[int] | NDArray[np.intp]) -> Counts:
    in_b, touches_cut = np.zeros((2, graph.n), dtype=bool)
    in_b[np.asarray(inside)] = True
    v, w = graph.edges.T
    cut = in_b[v] != in_b[w]
    touches_cut[v[cut]] = touches_cut[w[cut]] = True
    cost = np.count_nonzero(in_b & touches_cut)
    return Counts(len(inside), int(cost), int(np.count_nonzero(cut)))
