"""What a reader finds, and the steps that turn it into a simple graph with notes."""

from array import array
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from vbm.formats.source import Source, excerpt
from vbm.graph import Graph
from vbm.text import Message


@dataclass(frozen=True)
class Reading:
    """A graph, the format it was read as, and what was changed on the way."""

    graph: Graph
    format: str
    notes: tuple[Message, ...]


@dataclass(frozen=True)
class Draft:
    """A file's vertices in their final order, and its pairs, loops and repeats included."""

    names: Iterable[str]
    pairs: NDArray[np.intc]
    notes: list[Message]

    def finish(self, format_name: str, source: Source) -> Reading:
        graph = Graph.from_edges(self.names, self.pairs)
        source.limits.check_edges(graph.m)
        loops = int(np.count_nonzero(self.pairs[:, 0] == self.pairs[:, 1]))
        notes = [*source.notes, *self.notes]
        if loops:
            notes.append(Message("formats.note.loops", count=loops))
        if repeats := len(self.pairs) - loops - graph.m:
            notes.append(Message("formats.note.repeats", count=repeats))
        # Naming one exposes a title or a total that was taken for a vertex.
        if len(lone := np.flatnonzero(np.diff(graph.offsets) == 0)):
            first = excerpt(graph.names[lone[0]])
            notes.append(Message("formats.note.lone", count=len(lone), name=first))
        if (components := _count_components(graph)) > 1:
            notes.append(Message("formats.note.components", count=components))
        return Reading(graph, format_name, tuple(notes))


def as_pairs(ends: "array[int]") -> NDArray[np.intc]:
    """Readers collect the ends of edges in a flat array, at 8 bytes an edge."""
    return np.frombuffer(ends, dtype=np.intc).reshape(-1, 2)


def _count_components(graph: Graph) -> int:
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import connected_components

    rows = (np.ones(len(graph.targets)), graph.targets.copy(), graph.offsets.astype(np.int32))
    # Each edge is stored both ways, so "strong" gives the same answer and spares a transposed copy.
    count, _ = connected_components(csr_array(rows, shape=(graph.n, graph.n)), connection="strong")
    return int(count)
