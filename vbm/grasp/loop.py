"""Algorithm 4: construct, search, keep the best, and start again."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import chain, cycle

from vbm.core.bisection import Bisection
from vbm.core.events import GREEDY_STARTS, Constructed, Event, Iteration, Pick, Result
from vbm.core.graph import Graph
from vbm.core.randomness import Stream
from vbm.core.settings import OwnRule, Settings
from vbm.grasp.construction import alpha_for, construct
from vbm.grasp.local_search import local_search
from vbm.grasp.rules import OWN, rule_for
from vbm.grasp.searches import IN_GRASP
from vbm.grasp.searches.relinking import Pool

BLOCKS = 10  # of iterations, each with its own construction and α

Plan = Iterable[Iteration] | None
"""The iterations to make. None stands for the paper's schedule."""


def grasp(graph: Graph, settings: Settings, plan: Plan = None) -> Iterator[Event[int]]:
    best, pool = graph.n, Pool(settings)
    for iteration in schedule(settings.iterations, settings.rule) if plan is None else plan:
        yield iteration
        b = Bisection(graph)
        yield from construct_and_search(b, iteration, settings)
        if settings.relink:  # not in the paper
            yield from pool.relink(b)
        best = min(best, b.cost())  # lines 7 and 17-18
        yield Result(b.inside(), b.cost(), best)


def schedule(iterations: int, rule: OwnRule | None = None) -> Iterator[Iteration]:
    return _own_schedule(iterations, rule) if rule else _papers_schedule(iterations)


def _papers_schedule(iterations: int) -> Iterator[Iteration]:
    yield Iteration(0, construction=1, alpha=Fraction(0))  # line 1
    yield Iteration(1, construction=2, alpha=Fraction(1))  # line 4
    for i in range(iterations):  # line 10
        block = BLOCKS * i // iterations  # line 20
        if block < 5:  # line 11
            yield Iteration(GREEDY_STARTS + i, construction=1, alpha=Fraction(block + 1, 10))
        else:
            yield Iteration(GREEDY_STARTS + i, construction=2, alpha=Fraction(block, 10))


def _own_schedule(iterations: int, rule: OwnRule) -> Iterator[Iteration]:
    """One rule throughout. As in the paper's, α rises, and only the starts are wholly greedy."""
    low = rule.greedy == "low"
    for index in range(GREEDY_STARTS):
        yield Iteration(index, OWN, alpha=alpha_for(rule.greedy))
    for i in range(iterations):
        yield Iteration(GREEDY_STARTS + i, OWN, alpha=Fraction(BLOCKS * i // iterations + low, 10))


def endless_schedule() -> Iterator[Iteration]:
    """For a run against the clock. Cut short, the paper's would never reach construction 2.

    After the greedy starts the blocks take turns, so that each has a tenth of the iterations at any
    time: the two constructions alternate, each from its greedy end.
    """
    once = list(schedule(BLOCKS))
    greedy, blocks = once[:GREEDY_STARTS], once[GREEDY_STARTS:]
    pairs = zip(blocks[: BLOCKS // 2], reversed(blocks[BLOCKS // 2 :]), strict=True)
    for index, each in enumerate(chain(greedy, cycle(chain.from_iterable(pairs)))):
        yield Iteration(index, each.construction, each.alpha)


def construct_and_search(
    b: Bisection, iteration: Iteration, settings: Settings
) -> Iterator[Event[int]]:
    """Lines 11-16, on an empty B. It needs nothing from earlier iterations."""
    yield from construction_of(b, iteration, settings)
    yield Constructed(b.inside(), b.cost())
    yield from local_search(b, IN_GRASP[settings.search], settings.swaps)


def construction_of(b: Bisection, iteration: Iteration, settings: Settings) -> Iterator[Pick[int]]:
    rule = rule_for(iteration.construction, settings.candidates, settings.rule)
    return construct(b, rule, iteration.alpha, Stream(settings.seed, iteration.index))
