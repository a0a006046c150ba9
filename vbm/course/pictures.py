"""The panels that several stops show."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate
from statistics import fmean

from vbm.core.bisection import Bisection
from vbm.course.examples import f_values
from vbm.course.posing import Try
from vbm.course.screens import Curve, Drawing, Histogram, Marker
from vbm.grasp.construction import restricted_list, threshold
from vbm.grasp.rules import RULES
from vbm.scenes.pseudocode import SIGNS
from vbm.scenes.scene import State


def drawing(
    b: Bisection,
    caption: str = "",
    badges: Mapping[int, str] | None = None,
    edges: Sequence[tuple[int, int]] = (),
    **marks: Sequence[int],
) -> Drawing:
    return Drawing(b.graph, State.of(b).sides, caption, marks, badges or {}, edges)


def priced(go: Try, b: Bisection, key: str = "cost", **marks: Sequence[int]) -> Drawing:
    """A drawing with its cost in the caption."""
    return drawing(b, go.common(f"caption.{key}", cost=b.cost()), None, (), **marks)


def unmarked(b: Bisection, edges: Sequence[tuple[int, int]] = ()) -> Drawing:
    """With its boundary left for the student to find."""
    plain = drawing(b, edges=edges)
    return replace(plain, sides=plain.sides.replace("b", "i"))


def f_badges(f: Mapping[int, int]) -> dict[int, str]:
    return {v: str(value) for v, value in f.items()}


def candidate_list(
    b: Bisection, construction: int, alpha: Fraction
) -> tuple[Fraction, tuple[int, ...]]:
    """The threshold, and the candidates that pass it."""
    f = f_values(b, construction)
    limit = threshold(min(f.values()), max(f.values()), alpha)
    return limit, restricted_list(f, limit, RULES[construction].prefers)


def lit_list(go: Try, b: Bisection, construction: int, alpha: Fraction, key: str) -> Drawing:
    limit, rcl = candidate_list(b, construction, alpha)
    sign = SIGNS[RULES[construction].prefers]
    caption = go.common(f"caption.{key}", construction=construction, sign=sign, limit=limit)
    f = f_values(b, construction)
    return drawing(b, caption, f_badges(f), candidate=list(f), rcl=rcl)


def histogram(
    caption: str, costs: Sequence[int], among: Sequence[Sequence[int]], *markers: Marker
) -> Histogram:
    """`among` holds all the sets of costs that share its axes."""
    counts = Counter(costs)
    axis = range(min(map(min, among)), max(map(max, among)) + 1)
    tallest = max(max(Counter(each).values()) for each in among)
    return Histogram(caption, {cost: counts[cost] for cost in axis}, tallest, markers)


def spread(
    go: Try, caption: str, costs: Sequence[int], among: Sequence[Sequence[int]]
) -> Histogram:
    """A histogram of runs, with their mean and their best."""
    mean, best = fmean(costs), min(costs)
    return histogram(
        caption,
        costs,
        among,
        Marker("mean", go.common("marker.mean", cost=mean), mean),
        Marker("best", go.common("marker.best", cost=best), best),
    )


def curve(go: Try, costs: Sequence[int], shown: int) -> Curve:
    """The first `shown` starts, on axes that have room for all."""
    best = list(accumulate(costs[:shown], min))
    caption = go.common("caption.curve", count=shown, cost=best[-1])
    levels = range(min(costs) - 1, max(costs) + 1)
    return Curve(caption, costs[:shown], best, len(costs), list(levels))
