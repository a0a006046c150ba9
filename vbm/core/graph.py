"""An immutable, simple, undirected graph on the vertices 0 to n − 1."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from vbm.core.errors import InputError

Point = tuple[float, float]


@dataclass(frozen=True, eq=False, repr=False)
class Graph:
    """Vertex v is called `names[v]`; its neighbours are `targets[offsets[v]:offsets[v + 1]]`."""

    names: tuple[str, ...]
    offsets: NDArray[np.int64]
    targets: NDArray[np.int32]
    positions: tuple[Point, ...] | None = None  # y grows downwards, as on a screen

    @classmethod
    def from_edges(
        cls, names: Iterable[str], edges: ArrayLike, positions: Iterable[Point] | None = None
    ) -> "Graph":
        """Build from pairs of vertex numbers, dropping loops, repeats and directions."""
        names = tuple(names)
        n = len(names)
        if n < 2:
            raise InputError("graph.too_small", count=n)
        arcs = _arcs(np.asarray(edges, dtype=np.int64).reshape(-1, 2), n)
        offsets = np.searchsorted(arcs, np.arange(n + 1, dtype=np.int64) * n).astype(np.int64)
        targets = np.remainder(arcs, n, out=arcs).astype(np.int32)
        offsets.flags.writeable = targets.flags.writeable = False
        places = None if positions is None else tuple((float(x), float(y)) for x, y in positions)
        return cls(names, offsets, targets, places)

    @property
    def n(self) -> int:
        return len(self.names)

    @property
    def m(self) -> int:
        return len(self.targets) // 2

    @property
    def half(self) -> int:
        """The size of B."""
        return self.n // 2

    @cached_property
    def neighbours(self) -> tuple[tuple[int, ...], ...]:
        """Each vertex's neighbours, in increasing order."""
        return tuple(
            tuple(self.targets[start:end].tolist())
            for start, end in pairwise(self.offsets.tolist())
        )

    @cached_property
    def edges(self) -> NDArray[np.int32]:
        """One row (v, w) an edge, with v < w, in increasing order."""
        sources = np.repeat(np.arange(self.n, dtype=np.int32), np.diff(self.offsets))
        edges = np.column_stack([sources, self.targets])[sources < self.targets]
        edges.flags.writeable = False
        return edges

    def matrix(self) -> Any:
        """A new sparse adjacency matrix, for scipy's graph algorithms."""
        from scipy.sparse import csr_array

        rows = np.ones(len(self.targets)), self.targets.copy(), self.offsets.astype(np.int32)
        return csr_array(rows, shape=(self.n, self.n))

    @cached_property
    def digest(self) -> str:
        """Covers every name, edge and position, so it is safe as a cache key."""
        digest = hashlib.sha256(json.dumps([self.names, self.positions]).encode())
        digest.update(self.edges.astype("<i4").tobytes())
        return digest.hexdigest()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Graph) and self.digest == other.digest

    def __hash__(self) -> int:
        return hash(self.digest)

    def __repr__(self) -> str:
        return f"<Graph with {self.n} vertices and {self.m} edges>"


def _arcs(pairs: NDArray[np.int64], n: int) -> NDArray[np.int64]:
    """Each edge as v·n + w and as w·n + v, once, in order. In place, as a copy can take 100 MB."""
    both = pairs * n
    both += pairs[:, ::-1]
    both[pairs[:, 0] == pairs[:, 1]] = -1
    arcs = both.ravel()
    arcs.sort()
    kept = arcs >= 0
    kept[1:] &= arcs[1:] != arcs[:-1]
    return arcs if kept.all() else arcs[kept]
