"""Algorithms 1 and 2: grow B from nothing to half of the vertices."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from math import ceil, floor

from vbm.settings import Candidates
from vbm.solver.bisection import Bisection
from vbm.solver.events import Pick
from vbm.solver.randomness import Stream


def construct(
    b: Bisection, construction: int, alpha: Fraction, candidates: Candidates, rng: Stream
) -> Iterator[Pick[int]]:
    if construction == 1:
        return construction_1(b, alpha, candidates, rng)
    return construction_2(b, alpha, rng)


def construction_1(
    b: Bisection, alpha: Fraction, candidates: Candidates, rng: Stream
) -> Iterator[Pick[int]]:
    """Const_Inic1: add a vertex with few neighbours outside B, and them too. α = 0 is greedy."""
    while b.size < b.graph.half:  # line 2
        frontier = b.boundary() if candidates == "frontier" else ()
        f = {v: b.out[v] for v in frontier or b.outside()}
        limit = threshold(min(f.values()), max(f.values()), alpha)  # lines 3-4
        rcl = at_most(f, limit)  # line 5
        u = rng.choice(rcl)  # line 6
        added = [] if b.in_b[u] else [u]  # line 7
        s = [w for w in b.neighbours[u] if not b.in_b[w]]  # line 8
        room = b.graph.half - b.size - len(added)
        added += s if len(s) <= room else rng.sample(s, room)  # lines 9-13
        for v in added:
            b.add(v)
        yield Pick(f, limit, rcl, u, tuple(added))


def construction_2(b: Bisection, alpha: Fraction, rng: Stream) -> Iterator[Pick[int]]:
    """Const_Inic2: add a vertex with many neighbours in B. α = 1 is greedy.

    While B is empty every f is 0, so the first round is the uniform draw of lines 1-2.
    """
    while b.size < b.graph.half:  # line 3
        f = {v: len(b.neighbours[v]) - b.out[v] for v in b.outside()}
        limit = threshold(min(f.values()), max(f.values()), alpha)  # lines 4-5
        rcl = at_least(f, limit)  # line 6
        u = rng.choice(rcl)  # line 7
        b.add(u)  # line 8
        yield Pick(f, limit, rcl, u, (u,))


def threshold(f_min: int, f_max: int, alpha: Fraction) -> Fraction:
    """Exact, since a rounded threshold could move a vertex in or out of the list."""
    return f_min + alpha * (f_max - f_min)


def at_most(f: Mapping[int, int], limit: Fraction) -> tuple[int, ...]:
    highest = floor(limit)
    return ranked({v: value for v, value in f.items() if value <= highest})


def at_least(f: Mapping[int, int], limit: Fraction) -> tuple[int, ...]:
    lowest = ceil(limit)
    return ranked({v: value for v, value in f.items() if value >= lowest})


def ranked(f: Mapping[int, int]) -> tuple[int, ...]:
    """The vertices by f, then by number: draws go by position, so the order is part of a run."""
    return tuple(sorted(sorted(f), key=f.__getitem__))
