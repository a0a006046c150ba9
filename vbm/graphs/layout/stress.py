"""Shape a connected graph, given as a sparse adjacency matrix, by its own distances.

The sketch is pivot MDS (Brandes and Pich), and stress majorisation (Gansner, Koren and North)
refines it. Products use `einsum`, since the threads behind `@` crawl on a busy machine.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from vbm.core.stopping import stop_if_unwanted

Array = NDArray[np.float64]

PIVOTS = 50
SOURCES_AT_ONCE = 100  # one search from them all could not be stopped for over a second


def sketch(adjacency: Any) -> Array:
    """Classical scaling of the distances to a few vertices that lie far apart."""
    from scipy.sparse.csgraph import dijkstra

    rows, nearest = [], np.full(adjacency.shape[0], np.inf)
    for _ in range(min(PIVOTS, len(nearest))):
        stop_if_unwanted()
        rows.append(dijkstra(adjacency, indices=nearest.argmax()))
        nearest = np.minimum(nearest, rows[-1])
    squares = np.square(rows)
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    strengths, axes = np.linalg.eigh(np.einsum("iv,jv->ij", squares, squares))
    scales = np.maximum(strengths[-2:], 1e-9) ** -0.25
    points: Array = np.einsum("iv,ia->va", squares, axes[:, -2:] * scales)
    return points * float(np.max(rows) / np.ptp(points, axis=0).max())


def all_distances(adjacency: Any) -> Array:
    from scipy.sparse.csgraph import dijkstra

    n = adjacency.shape[0]
    if adjacency.nnz < n * n / 25:
        distances = np.empty((n, n))
        for sources in np.array_split(np.arange(n), 1 + n // SOURCES_AT_ONCE):
            stop_if_unwanted()
            distances[sources] = dijkstra(adjacency, indices=sources)
        return distances
    # A dense graph has many edges but few levels, so matrix products search it much faster.
    step = adjacency.astype(np.float32).toarray()
    distances, reached = np.zeros((n, n)), np.eye(n, dtype=bool)
    while not reached.all():
        stop_if_unwanted()
        distances += ~reached
        reached |= reached @ step > 0
    return distances


def relaxed(points: Array, distances: Array) -> Array:
    """Bring distances on the page close to those in the graph, the short ones above all."""
    from scipy.spatial.distance import cdist

    n = len(points)
    np.fill_diagonal(distances, np.inf)
    closeness = 1 / distances
    weights = closeness**2
    totals = weights.sum(axis=1, keepdims=True)
    push = cdist(points, points)
    points = points * ((closeness * push).sum() / (weights * push**2).sum())  # the best scale
    for _ in range(min(300, max(20, 30_000_000 // n**2))):
        stop_if_unwanted()
        # Each vertex moves to the weighted mean of the places where the others would have it.
        cdist(points, points, out=push)
        np.divide(closeness, np.maximum(push, 1e-6, out=push), out=push)
        own = push.sum(axis=1, keepdims=True) * points
        np.subtract(weights, push, out=push)
        points = (own + np.einsum("vw,aw->va", push, points.T.copy())) / totals
    return points
