"""Make good use of the canvas: turn, bend, spread and pack drawings, one row (x, y) a vertex."""

import numpy as np

from vbm.core.stopping import stop_if_unwanted
from vbm.graphs.layout.stress import Array

ASPECT = 1.4  # the canvas's width over its height
ARCH = np.radians(240)
GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))


def levelled(points: Array) -> Array:
    """Turned to be as flat as can be, with the first vertex towards the top left."""
    angles = np.radians(np.arange(180))
    normals = np.column_stack([np.cos(angles), np.sin(angles)])
    x, y = min(normals, key=lambda normal: np.ptp(points @ normal).round(6))
    turned: Array = (points - points.mean(axis=0)) @ np.array([[y, x], [-x, y]])
    return np.where(turned[0] > 0, -turned, turned)


def bent(points: Array) -> Array:
    """A long, thin, level drawing as an arch, which leaves its vertices twice the room."""
    width, height = np.ptp(points, axis=0)
    if width < max(12, 6 * height):
        return points
    x, y = (points - points.min(axis=0)).T
    angles, radii = (x / width - 0.5) * ARCH, width / ARCH + height - y
    return np.column_stack([radii * np.sin(angles), -radii * np.cos(angles)])


def uncrowded(points: Array) -> Array:
    """Push apart vertices that are much closer than an even spread would put them."""
    from scipy.spatial import KDTree

    n = len(points)
    width, height = np.ptp(points, axis=0)
    gap = min(0.8, 0.6 * np.sqrt(width * max(height, width / ASPECT) / n))
    for _ in range(min(100, max(5, 100_000 // n))):
        stop_if_unwanted()
        lengths, nearest = KDTree(points).query(points, k=min(n, 7))
        lengths = np.maximum(lengths, 1e-9)[:, :, None]
        away = (points[:, None] - points[nearest]) / lengths
        points = points + 0.45 * (away * np.maximum(gap - lengths, 0)).sum(axis=1)
    return points


def sunflower(n: int) -> Array:
    """n points spread evenly over the unit disc."""
    turns = np.arange(n) * GOLDEN_ANGLE
    radii = np.sqrt((np.arange(n) + 0.5) / n)
    return np.column_stack([radii * np.cos(turns), radii * np.sin(turns)])


def packed(drawings: list[Array]) -> Array:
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
