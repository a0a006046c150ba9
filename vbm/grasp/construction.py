"""Algorithms 1 and 2 are one loop, which grows B to half of the vertices by a rule."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil, floor

from vbm.core.bisection import Bisection
from vbm.core.events import Pick
from vbm.core.formula.arithmetic import Number
from vbm.core.randomness import Stream
from vbm.core.settings import End


@dataclass(frozen=True)
class Rule:
    name: str  # its sentences are `rules.<name>` in the catalogue
    candidates: Callable[[Bisection], Sequence[int]]
    f: Callable[[Bisection, int], Number]
    prefers: End  # where low is best, α = 0 is greedy; where high is, α = 1
    joiners: Callable[[Bisection, int, Stream], Sequence[int]]  # given the vertex drawn
    formula: str | None = None  # f as it was typed, if it was


def construct(b: Bisection, rule: Rule, alpha: Fraction, rng: Stream) -> Iterator[Pick[int]]:
    """The line numbers are those of Algorithm 1, and then of Algorithm 2."""
    while b.size < b.graph.half:  # line 2; line 3
        f = {v: rule.f(b, v) for v in rule.candidates(b)}
        limit = threshold(min(f.values()), max(f.values()), alpha)  # lines 3-4; 4-5
        rcl = restricted_list(f, limit, rule.prefers)  # line 5; line 6
        u = rng.choice(rcl)  # line 6; line 7
        added = tuple(rule.joiners(b, u, rng))  # lines 7-13; line 8
        for v in added:
            b.add(v)
        yield Pick(f, limit, rcl, u, added)


def threshold(f_min: Number, f_max: Number, alpha: Fraction) -> Fraction:
    """Exact, since a rounded threshold could move a vertex in or out of the list."""
    return f_min + alpha * (f_max - f_min)


def alpha_for(prefers: End, chance: Fraction = Fraction(0)) -> Fraction:
    """The α that lies so far from the greedy one."""
    return chance if prefers == "low" else 1 - chance


def restricted_list(f: Mapping[int, Number], limit: Fraction, prefers: End) -> tuple[int, ...]:
    integers = set(map(type, f.values())) == {int}  # they compare far more quickly than fractions
    if prefers == "low":
        highest = floor(limit) if integers else limit
        return ranked({v: value for v, value in f.items() if value <= highest})
    lowest = ceil(limit) if integers else limit
    return ranked({v: value for v, value in f.items() if value >= lowest})


def ranked(f: Mapping[int, Number]) -> tuple[int, ...]:
    """The vertices by f, then by number: draws go by position, so the order is part of a run."""
    return tuple(sorted(sorted(f), key=f.__getitem__))
