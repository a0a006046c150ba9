"""Graphs and bisections as short text for a link: JSON, deflated, in URL-safe base64."""

import base64
import json
import math
import zlib
from functools import lru_cache
from typing import Any

from vbm.graph import Graph
from vbm.lesson.problem import LONGEST_TRAIL, Trail

MOST_UNPACKED_BYTES = 2_000_000


@lru_cache(maxsize=32)
def packed_graph(name: str, graph: Graph) -> str:
    later = [[w - v for w in near if w > v] for v, near in enumerate(graph.neighbours)]
    places = graph.positions and [float(f"{x:.7g}") for place in graph.positions for x in place]
    return _packed([name, graph.names, later, places])


def unpacked_graph(text: str) -> tuple[str, Graph]:
    """Raises ValueError or TypeError on damaged text."""
    name, names, later, places = _unpacked(text)
    n = len(names)
    edges = [(v, v + ahead) for v, steps in enumerate(later) for ahead in steps]
    points = places and list(zip(map(float, places[::2]), map(float, places[1::2]), strict=True))
    if not (
        all(isinstance(label, str) and label.encode() is not None for label in (name, *names))
        and len(set(names)) == len(later) == n
        and all(isinstance(w, int) and v < w < n for v, w in edges)
        and (not points or (len(points) == n and all(map(math.isfinite, places))))
    ):
        raise ValueError(text)
    return name, Graph.from_edges(names, edges, points or None)


def packed_trail(trail: Trail) -> str:
    return _packed(trail)


def unpacked_trail(text: str, graph: Graph) -> Trail:
    """Raises ValueError or TypeError on damaged text."""
    trail = tuple(tuple(sorted(inside)) for inside in _unpacked(text))
    for inside in trail[: LONGEST_TRAIL + 1]:
        members = {v for v in inside if isinstance(v, int) and 0 <= v < graph.n}
        if not len(members) == len(inside) == graph.half or len(trail) > LONGEST_TRAIL:
            raise ValueError(text)
    return trail


def _packed(content: object) -> str:
    text = json.dumps(content, separators=(",", ":"))
    return base64.urlsafe_b64encode(zlib.compress(text.encode(), 9)).decode().rstrip("=")


def _unpacked(text: str) -> Any:
    inflater = zlib.decompressobj()
    try:
        content = inflater.decompress(base64.urlsafe_b64decode(f"{text}=="), MOST_UNPACKED_BYTES)
        if inflater.eof:  # reached only when the checksum holds
            return json.loads(content)
    except (zlib.error, RecursionError) as error:
        raise ValueError(text) from error
    raise ValueError(text)
