"""Cooling after cooling, from varied starts and on varied schedules."""

from collections.abc import Generator, Iterator
from fractions import Fraction
from itertools import count, islice

import numpy as np

from vbm import fast
from vbm.core.events import Iteration
from vbm.core.graph import Graph
from vbm.core.randomness import Stream
from vbm.core.settings import Settings
from vbm.methods.anneal.cooling import Schedule, cool, new_cooling
from vbm.methods.anneal.partition import (
    Members,
    Sides,
    cost_of,
    mirrored,
    new_partition,
    padded,
    sides_of,
)

# No one schedule suits every graph, so each cooling draws its own from these.
HOT = (0.4, 0.8, 1.6, 3.2, 6.4)
WARM = (0.15, 0.25, 0.4, 0.8)
COLD = (0.15,)
FIRST_PRICES = (0.4, 1.0)
STIFFNESSES = (0.004, 0.02, 0.1)
PRICE_STEPS = (1.01, 1.04)
LEAST_WORK, WORK_PER_BOUNDARY_VERTEX = 300_000, 5_000  # of the shortest cooling

CONSTRUCTIONS = ((1, Fraction(0)), (2, Fraction(1)), (1, Fraction(1, 5)), (2, Fraction(4, 5)))
CHOICES = (4, 1)  # the best of four suits large meshes, and a single one is more varied
WORK_OF_A_START = 20  # for each vertex and edge


class Restarts:
    """`inside` and `cost` are the best so far, once `slices` has given its first."""

    def __init__(self, graph: Graph, seed: int, slice_work: int) -> None:
        self.graph, self.seed, self.slice_work = graph, seed, slice_work
        self.inside: tuple[int, ...] = ()
        self.cost = graph.n
        self._best: Sides = np.zeros(0, np.int8)
        self._draws = Stream(seed, -1)
        self._indices = count()

    def slices(self) -> Iterator[int]:
        """Search without end, giving the work of each slice."""
        first = yield from self._construct(1)
        yield from self._cool(first, COLD, 1)  # a huge graph may have time for no more
        for lap in count(1):
            length = lap & -lap  # 1, 2, 1, 4, 1, 2, 1, 8…: each length gets an equal share
            for choice in CHOICES:
                start = yield from self._construct(choice)
                yield from self._cool(start, HOT, length)
            yield from self._cool(self._best, WARM, length)
            yield from self._cool(mirrored(self._best), WARM, length)

    def _construct(self, choice: int) -> Generator[int, None, Sides]:
        """The cheapest of that many constructions."""
        starts = []
        for index in islice(self._indices, choice):
            iteration = Iteration(index, *CONSTRUCTIONS[index % len(CONSTRUCTIONS)])
            in_b = np.zeros(self.graph.n, np.bool_)
            in_b[list(fast.construct(self.graph, iteration, Settings(self.seed)))] = True
            starts.append(self._offer(in_b))
            yield WORK_OF_A_START * (self.graph.n + self.graph.m)
        return min(starts, key=cost_of)

    def _cool(self, start: Sides, temperatures: tuple[float, ...], length: int) -> Iterator[int]:
        work = length * (LEAST_WORK + WORK_PER_BOUNDARY_VERTEX * self.cost)
        options = temperatures, FIRST_PRICES, STIFFNESSES, PRICE_STEPS
        schedule = Schedule(work, *map(self._draws.choice, options))
        record = self.graph.half - self.cost - 1  # a tie is taken too, for variety
        cooling = new_cooling(schedule, new_partition(self.graph, start), self._draws.raw(), record)
        done = 0
        while done < work:
            before, done = done, int(cool(cooling, done, min(work, done + self.slice_work)))
            if cooling.record[0] > record:
                record = int(cooling.record[0])
                self._offer(padded(cooling.best))
            yield done - before

    def _offer(self, in_b: Members) -> Sides:
        """Count the cost afresh, and keep B unless it is worse than the best."""
        sides = sides_of(self.graph, in_b)
        cost = cost_of(sides)
        if cost < self.cost:
            self.cost, self.inside = cost, tuple(np.flatnonzero(in_b).tolist())
        if cost == self.cost:
            self._best = sides
        return sides
