"""The set B, and the counts that every algorithm reads."""

from collections.abc import Iterable
from itertools import compress, count
from operator import not_

from vbm.core.graph import Graph
from vbm.core.stopping import stop_if_unwanted


class Bisection:
    """B, which may be still growing. `out[v]` counts the neighbours of v that are not in B."""

    def __init__(self, graph: Graph, inside: Iterable[int] = ()) -> None:
        self.graph = graph
        self.neighbours = graph.neighbours
        self.in_b = [False] * graph.n
        self.out = [len(neighbours) for neighbours in graph.neighbours]
        self.size = self._interior = 0
        for v in inside:
            self.add(v)

    def add(self, u: int) -> None:
        stop_if_unwanted()  # every construction and every search passes through here
        self.in_b[u] = True
        self.size += 1
        self._interior += self.out[u] == 0
        for w in self.neighbours[u]:
            self.out[w] -= 1
            if self.out[w] == 0 and self.in_b[w]:
                self._interior += 1

    def remove(self, v: int) -> None:
        self.in_b[v] = False
        self.size -= 1
        self._interior -= self.out[v] == 0
        for w in self.neighbours[v]:
            if self.out[w] == 0 and self.in_b[w]:
                self._interior -= 1
            self.out[w] += 1

    def swap(self, v: int, u: int) -> None:
        self.remove(v)
        self.add(u)

    def become(self, inside: Iterable[int]) -> None:
        for w in set(inside).symmetric_difference(self.inside()):
            if self.in_b[w]:
                self.remove(w)
            else:
                self.add(w)

    def inside(self) -> tuple[int, ...]:
        return tuple(compress(count(), self.in_b))

    def outside(self) -> tuple[int, ...]:
        return tuple(compress(count(), map(not_, self.in_b)))

    def boundary(self) -> tuple[int, ...]:
        """The vertices of B with a neighbour outside it."""
        return tuple(v for v in self.inside() if self.out[v] > 0)

    def cost(self) -> int:
        """The size of the boundary."""
        return self.size - self._interior
