"""The graph as pyvis builds it: nodes, edges and options for vis-network."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from vbm.core.cache import shared
from vbm.core.graph import Graph
from vbm.core.stopping import stop_if_unwanted
from vbm.graphs.layout import positions
from vbm.player.palette import PALETTE

# In the player's units, where a vertex is 30 across.
CANVAS = np.array([640.0, 440.0])
SPACING = 52.0
BYTES_AN_ITEM = 300  # a vertex or an edge, as a dictionary

OPTIONS = {
    "autoResize": False,
    "physics": False,
    "layout": {"improvedLayout": False},
    "nodes": {"shape": "custom"},
    "edges": {
        "smooth": False,
        "chosen": False,
        "width": 1.5,
        "color": {"color": PALETTE["outside"], "opacity": 0.65, "inherit": False},
    },
    "interaction": {"selectConnectedEdges": False},
}


@shared(megabytes=40, size=lambda drawn: BYTES_AN_ITEM * len(drawn["nodes"] + drawn["edges"]))
def network(graph: Graph) -> dict[str, Any]:
    from pyvis.network import Network

    built = Network(directed=True)  # undirected, pyvis scans every edge for each new one
    built.options = OPTIONS
    places, spacing = _scaled(np.array(positions(graph), dtype=float))
    for v, (x, y) in enumerate(places.round(1).tolist()):
        built.add_node(v, label=graph.names[v] or " ", shape="custom", x=x, y=y)
    for v, w in graph.edges.tolist():
        stop_if_unwanted()
        built.add_edge(v, w)
    return {
        "digest": graph.digest,
        "nodes": [{key: node[key] for key in ("id", "label", "x", "y")} for node in built.nodes],
        "edges": [{key: edge[key] for key in ("from", "to")} for edge in built.edges],
        "spacing": round(spacing),
        "options": built.options,
    }


def _scaled(places: NDArray[np.float64]) -> tuple[NDArray[np.float64], float]:
    """Large enough to fill the canvas, and for most vertices to stand clear of the next.

    Also gives how far most vertices then stand from the next, at least.
    """
    places -= places.min(axis=0)
    extent = float((places.max(axis=0) / CANVAS).max())
    if extent == 0:
        return places, SPACING
    places /= extent
    x, y = places.T
    gaps = np.hypot(x[:, None] - x, y[:, None] - y)
    gaps[gaps == 0] = np.inf
    spacing = float(np.quantile(gaps.min(axis=1), 0.3))
    return places * max(1.0, SPACING / spacing), max(spacing, SPACING)
