"""Algorithm 4: construct, search, keep the best, and start again."""

from collections.abc import Iterator
from fractions import Fraction

from vbm.graph import Graph
from vbm.settings import Settings
from vbm.solver.bisection import Bisection
from vbm.solver.construction import construct
from vbm.solver.events import Constructed, Event, Iteration, Result
from vbm.solver.local_search import local_search
from vbm.solver.randomness import Stream

GREEDY_STARTS = 2


def grasp(graph: Graph, settings: Settings) -> Iterator[Event[int]]:
    best = graph.n
    for iteration in schedule(settings.iterations):
        yield iteration
        b = Bisection(graph)
        yield from construct_and_search(b, iteration, settings)
        best = min(best, b.cost())  # lines 7 and 17-18
        yield Result(b.inside(), b.cost(), best)


def schedule(iterations: int) -> Iterator[Iteration]:
    yield Iteration(0, construction=1, alpha=Fraction(0))  # line 1
    yield Iteration(1, construction=2, alpha=Fraction(1))  # line 4
    for i in range(iterations):  # line 10
        block = 10 * i // iterations  # line 20
        if block < 5:  # line 11
            yield Iteration(GREEDY_STARTS + i, construction=1, alpha=Fraction(block + 1, 10))
        else:
            yield Iteration(GREEDY_STARTS + i, construction=2, alpha=Fraction(block, 10))


def construct_and_search(
    b: Bisection, iteration: Iteration, settings: Settings
) -> Iterator[Event[int]]:
    """Lines 11-16, on an empty B. It needs nothing from earlier iterations."""
    rng = Stream(settings.seed, iteration.index)
    yield from construct(b, iteration.construction, iteration.alpha, settings.candidates, rng)
    yield Constructed(b.inside(), b.cost())
    yield from local_search(b, settings.swaps)
