"""The families that leave nothing to chance."""

import numpy as np

from vbm.core.graph import Graph
from vbm.graphs.families.places import STEP, around, numerals, points, ring

CUBE_AXES = np.array([[420, 0], [0, 370], [220, -90]])
CUBE_CENTRE = np.array([320, 140])
MOST_LEAVES_IN_A_ROW = 16


def hypercube(dimension: int) -> Graph:
    """Names that differ in one bit are joined."""
    v = np.arange(2**dimension)
    edges = np.empty((dimension, len(v) // 2, 2), np.int64)
    for bit in range(dimension):
        low = v[v >> bit & 1 == 0]
        edges[bit] = np.column_stack([low, low + 2**bit])
    # A cube in a cube, then copies of that, set askew so that long edges miss other vertices.
    places = (v[:, None] >> np.arange(3) & 1) @ CUBE_AXES
    inner = v >> 3 & 1 == 1
    places[inner] = CUBE_CENTRE + (places[inner] - CUBE_CENTRE) * 9 // 20
    for bit in range(4, dimension):
        shift = (-110, 560) if bit % 2 else (760, 60)
        places[v >> bit & 1 == 1] += np.array(shift) * 2 ** (bit // 2 - 2)
    names = [f"{bits:0{dimension}b}" for bits in range(len(v))]
    return Graph.from_edges(names, edges, points(*places.T))


def bipartite(first: int, second: int) -> Graph:
    names = [side + i for side, n in (("a", first), ("b", second)) for i in numerals(n)]
    v, w = np.divmod(np.arange(first * second), second)
    width = STEP * max(first, second)
    x = np.concatenate([(2 * np.arange(n) + 1) * width // (2 * n) for n in (first, second)])
    y = np.repeat([0, width // 2], [first, second])
    return Graph.from_edges(names, np.column_stack([v, first + w]), points(x, y))


def grid(rows: int, columns: int) -> Graph:
    v = np.arange(rows * columns)
    row, column = np.divmod(v, columns)
    across, down = v[column < columns - 1], v[row < rows - 1]
    edges = np.hstack([[across, across + 1], [down, down + columns]]).T
    return Graph.from_edges(numerals(len(v)), edges, points(STEP * column, STEP * row))


def cycle(n: int) -> Graph:
    v = np.arange(n)
    return Graph.from_edges(numerals(n), np.column_stack([v, (v + 1) % n]), points(*ring(n)))


def tree(n: int, children: int) -> Graph:
    """Filled level by level. Each vertex stands over the middle of its leaves."""
    parents = [(v - 1) // children for v in range(n)]
    leaves = [0] * n
    for v in range(n - 1, 0, -1):
        leaves[v] = leaves[v] or 1
        leaves[parents[v]] += leaves[v]
    left, depths = [0] * n, [0] * n
    for v in range(1, n):
        eldest = parents[v] != parents[v - 1]
        left[v] = left[parents[v]] if eldest else left[v - 1] + leaves[v - 1]
        depths[v] = depths[parents[v]] + 1
    middle, depth = np.array(left) + np.array(leaves) / 2, np.array(depths)
    if leaves[0] <= MOST_LEAVES_IN_A_ROW:
        places = points(STEP * middle, depth * max(STEP, STEP * leaves[0] // 2 // depths[-1]))
    else:
        places = points(*around(middle / leaves[0], depth * 2 * (10 * leaves[0] // depths[-1])))
    return Graph.from_edges(numerals(n), np.column_stack([parents, np.arange(n)])[1:], places)
