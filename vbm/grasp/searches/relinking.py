"""Path relinking, which is not in the paper: look between two local optima for a better one."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from vbm.core.bisection import Bisection
from vbm.core.events import Back, Relink, Scores, Swap
from vbm.core.randomness import Stream
from vbm.core.settings import Settings
from vbm.grasp.local_search import Movers, Search, Step, best_swap, local_search
from vbm.grasp.searches import IN_GRASP

STREAM = -1  # no iteration draws from it, so relinking leaves the constructions as they were
POOL_SIZE = 5
LEAST_DISTANCE = 2  # in swaps: nothing lies between bisections that are closer


class Optimum(NamedTuple):
    inside: tuple[int, ...]
    cost: int

    @classmethod
    def of(cls, b: Bisection) -> "Optimum":
        return cls(b.inside(), b.cost())

    def is_far_from(self, other: "Optimum") -> bool:
        return len(set(self.inside).difference(other.inside)) >= LEAST_DISTANCE


def relink(b: Bisection, guide: Optimum, settings: Settings) -> Iterator[Relink[int] | Step]:
    """Leaves `b` as it was, unless the search from between the two ends lower."""
    own, walk = Optimum.of(b), walk_to(guide.inside)
    yield Relink(own.cost, guide.inside, guide.cost, *map(tuple, walk.neighbourhood(b)))
    yield from local_search(b, walk, "repeat")
    yield from local_search(b, IN_GRASP[settings.search], settings.swaps)
    if b.cost() >= own.cost:
        b.become(own.inside)
        yield Back(*own)


def walk_to(guide: Sequence[int]) -> Search:
    wanted = set(guide)

    def differing(b: Bisection) -> Movers:
        return [v for v in b.inside() if v not in wanted], [u for u in guide if not b.in_b[u]]

    return Search("walk", neighbourhood=differing, accept=best_of_all, keeps=up_to_the_best_between)


def best_of_all(b: Bisection, scores: Scores[int], made: Sequence[Swap[int]]) -> Swap[int] | None:
    return best_swap(b, scores, above=-inf)


def up_to_the_best_between(made: Sequence[Swap[int]]) -> int:
    costs = [swap.cost for swap in made[:-1]]
    return costs.index(min(costs)) + 1


class Pool:
    """The cheapest few results of a run that are far from one another; of equals, the earliest."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.members: list[Optimum] = []
        self.rng = Stream(settings.seed, STREAM)

    def relink(self, b: Bisection) -> Iterator[Relink[int] | Step]:
        """Towards a random member that is far enough. The result may then join the pool."""
        if far := list(filter(Optimum.of(b).is_far_from, self.members)):
            yield from relink(b, self.rng.choice(far), self.settings)
        self._offer(Optimum.of(b))

    def _offer(self, new: Optimum) -> None:
        offered, self.members = sorted([*self.members, new], key=lambda each: each.cost), []
        for each in offered:
            if len(self.members) < POOL_SIZE and all(map(each.is_far_from, self.members)):
                self.members.append(each)
