"""Where to draw the vertices of a graph that has no positions of its own.

Each component is sketched by pivot MDS (Brandes and Pich, 2006), refined by stress majorisation
(Gansner, Koren and North, 2004) and uncrowded. The unit of length is about one edge.
"""

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from vbm.graph import Graph, Point

Array = NDArray[np.float64]

ASPECT = 1.4  # the canvas's width over its height
PIVOTS = 50
MAX_STRESS_VERTICES = 2500  # stress needs every pair's distance; beyond this the sketch must do
GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))


@lru_cache(maxsize=16)
def positions(graph: Graph) -> tuple[Point, ...]:
    """The graph's own positions, or else the same automatic ones every time, at any scale."""
    if graph.positions is not None:
        return graph.positions
    from scipy.sparse import csgraph, csr_array

    adjacency = csr_array((np.ones(2 * graph.m), graph.targets, graph.offsets), (graph.n, graph.n))
    _, labels = csgraph.connected_components(adjacency, directed=False)
    components = np.split(np.argsort(labels, kind="stable"), np.cumsum(np.bincount(labels))[:-1])
    components.sort(key=len, reverse=True)
    points = np.empty((graph.n, 2))
    points[np.concatenate(components)] = _packed([_drawn(adjacency, part) for part in components])
    return tuple((x, y) for x, y in points.round(4).tolist())


def _drawn(adjacency: Any, component: NDArray[np.intp]) -> Array:
    n = len(component)
    if n <= 2:
        return np.column_stack([np.arange(n), np.zeros(n)])
    adjacency = adjacency[component][:, component]
    # The nudge parts vertices with the same neighbours, which the sketch puts on one spot.
    points = _sketch(adjacency) + 0.1 * _sunflower(n)
    if n <= MAX_STRESS_VERTICES:
        points = _relaxed(points, _all_distances(adjacency))
    return _uncrowded(_levelled(points))


def _sketch(adjacency: Any) -> Array:
    """Classical scaling of the distances to a few vertices that lie far apart."""
    from scipy.sparse.csgraph import dijkstra

    rows, nearest = [], np.full(adjacency.shape[0], np.inf)
    for _ in range(min(PIVOTS, len(nearest))):
        rows.append(dijkstra(adjacency, indices=nearest.argmax()))
        nearest = np.minimum(nearest, rows[-1])
    squares = np.square(rows)
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    _, strengths, axes = np.linalg.svd(squares, full_matrices=False)
    points: Array = axes[:2].T * np.sqrt(strengths[:2])
    return points * float(np.max(rows) / np.ptp(points, axis=0).max())


def _all_distances(adjacency: Any) -> Array:
    from scipy.sparse.csgraph import dijkstra

    n = adjacency.shape[0]
    if adjacency.nnz < n * n / 25:
        return np.asarray(dijkstra(adjacency))
    # A dense graph has many edges but few levels, so matrix products search it much faster.
    step = adjacency.astype(np.float32).toarray()
    distances, reached = np.zeros((n, n)), np.eye(n, dtype=bool)
    while not reached.all():
        distances += ~reached
        reached |= reached @ step > 0
    return distances


def _relaxed(points: Array, distances: Array) -> Array:
    """Bring distances on the page close to those in the graph, the short ones above all."""
    from scipy.spatial.distance import cdist

    n = len(points)
    np.fill_diagonal(distances, np.inf)
    closeness = 1 / distances
    weights = closeness**2
    inverse = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1 / n)
    pull = np.empty((n, n))
    for _ in range(min(300, max(20, 30_000_000 // n**2))):
        cdist(points, points, out=pull)
        np.divide(closeness, np.maximum(pull, 1e-6, out=pull), out=pull)
        points = inverse @ (pull.sum(axis=1, keepdims=True) * points - pull @ points)
    return points


def _levelled(points: Array) -> Array:
    """Turned to be as flat as can be, with the first vertex towards the top left."""
    angles = np.radians(np.arange(180))
    normals = np.column_stack([np.cos(angles), np.sin(angles)])
    x, y = min(normals, key=lambda normal: np.ptp(points @ normal).round(6))
    turned = (points - points.mean(axis=0)) @ np.array([[y, x], [-x, y]])
    return np.where(turned[0] > 0, -turned, turned)


def _uncrowded(points: Array) -> Array:
    """Push apart vertices that are much closer than an even spread would put them."""
    from scipy.spatial import KDTree

    n = len(points)
    width, height = np.ptp(points, axis=0)
    gap = min(0.8, 0.6 * np.sqrt(width * max(height, width / ASPECT) / n))
    for _ in range(min(100, max(5, 100_000 // n))):
        lengths, nearest = KDTree(points).query(points, k=min(n, 7))
        lengths = np.maximum(lengths, 1e-9)[:, :, None]
        away = (points[:, None] - points[nearest]) / lengths
        points = points + 0.45 * (away * np.maximum(gap - lengths, 0)).sum(axis=1)
    return points


def _sunflower(n: int) -> Array:
    """n points spread evenly over the unit disc."""
    turns = np.arange(n) * GOLDEN_ANGLE
    radii = np.sqrt((np.arange(n) + 0.5) / n)
    return np.column_stack([radii * np.cos(turns), radii * np.sin(turns)])


def _packed(drawings: list[Array]) -> Array:
    """The drawings in rows, one edge apart, in the arrangement that fits the canvas best."""
    sizes = np.array([np.ptp(drawing, axis=0) + 1 for drawing in drawings])
    ideal = max(sizes[:, 0].max(), np.sqrt(ASPECT * sizes.prod(axis=1).sum()))
    options = [_corners(sizes, ideal * stretch) for stretch in np.linspace(1, 2, 11)]
    best = min(options, key=lambda corners: ((corners + sizes).max(axis=0) / (ASPECT, 1)).max())
    placed = zip(drawings, best, strict=True)
    return np.concatenate([drawing - drawing.min(axis=0) + corner for drawing, corner in placed])


def _corners(sizes: Array, row_width: float) -> Array:
    corners, x, y, bottom = [], 0.0, 0.0, 0.0
    for width, height in sizes.tolist():
        if x + width > row_width:
            x, y = 0.0, bottom
        corners.append((x, y))
        x, bottom = x + width, max(bottom, y + height)
    return np.array(corners)
