"""The second construction, and why there are two."""

from functools import cache
from statistics import fmean, mode
from typing import NamedTuple

from vbm.core.bisection import Bisection
from vbm.core.graph import Graph
from vbm.core.randomness import Stream
from vbm.course.examples import ACROSS, ALPHAS, DOWN, RUNS, f_values, joined, part_built
from vbm.course.pictures import candidate_list, drawing, lit_list
from vbm.course.posing import Try, ask_value, ask_vertex, right, wrong
from vbm.course.screens import Drawing, Question, Screen, Slider
from vbm.grasp.construction import alpha_for, construct
from vbm.grasp.rules import RULES

GREEDY_ALPHA = {number: alpha_for(RULES[number].prefers) for number in (1, 2)}


def _strip(*rows: str) -> Graph:
    cells = [(x, y) for y, row in enumerate(rows) for x, sign in enumerate(row) if sign == "o"]
    return joined([(x * ACROSS / 2, y * DOWN) for x, y in cells])


CLUSTER = [(0, 55), (55, 0), (55, 55), (55, 110), (110, 55)]
NECK = joined([*CLUSTER, (170, 55), (230, 55), *((x + 290, y) for x, y in CLUSTER)])
# For each try, a graph and the first picks that are offered on it.
STRIPS = (
    (_strip("o o o o o o", " o o o o o o"), (0, 3, 7, 10)),
    (_strip("  o o o o", " o o o o o", "o o     o o", " o o     o"), (1, 9, 11, 13)),
    (_strip("o o o o o", " o o o o o", "        o o", "         o o"), (0, 4, 6, 12)),
)


class Run(NamedTuple):
    first: int  # its first pick
    b: Bisection


def second(go: Try) -> Screen | None:
    alpha = GREEDY_ALPHA[2]
    for b in part_built(go.graph, 2, go.rng):
        f = f_values(b, 2)
        values = list(f.values())
        lowest, highest = values.count(min(values)), values.count(max(values))
        varied = len(set(f_values(b, 1).values())) > 1
        if varied and len(set(values)) >= 3 and (2, 1, 3)[go.number] == highest != lowest:
            break
    else:
        return None
    limit, members = candidate_list(b, 2, alpha)
    facts = {"alpha": alpha, "limit": limit}
    slides = [
        (go.common("alpha", alpha=a), [lit_list(go, b, each, a, "rule") for each in (1, 2)])
        for a in ALPHAS
    ]
    conclusion = right(
        go.tell("conclusion"), Slider("α", slides, ALPHAS.index(alpha)), go.tell("terms")
    )
    mistakes = {lowest: "lowest", len(f): "as_before"}
    question = ask_value(go, range(1, len(f) + 1), len(members), conclusion, mistakes, **facts)
    picture = [drawing(b, candidate=list(f))]
    return Screen(go.tell("intro"), picture, question, go.common("formula.high"))


def both(go: Try) -> Screen:
    strip, offered = STRIPS[go.number]
    one, two = (greedy_runs(strip, each) for each in GREEDY_ALPHA)
    from_each = {v: [run for run in two if run.first == v] for v in offered}
    worst = max(offered, key=lambda v: _mean(from_each[v]))
    facts = {"worst": f"**{strip.names[worst]}**", "mean": _mean(from_each[worst])}
    conclusion = right(
        go.tell("conclusion", one=_mean(one), two=_mean(two), **facts),
        [_usual(go, 1, one), _usual(go, 2, from_each[worst])],
        go.tell("terms"),
    )
    replies = {
        v: wrong(go.tell("hint", near_end=_mean(runs), **facts), conclusion)
        for v, runs in from_each.items()
    }
    question = ask_vertex(go.tell("ask"), replies | {worst: conclusion})
    asking = Screen(go.tell("strip"), [drawing(Bisection(strip), candidate=offered)], question)
    if go.number > 0:
        return asking
    one, two = (greedy_runs(NECK, each) for each in GREEDY_ALPHA)
    return Screen(
        go.tell("neck", runs=RUNS, one=_mean(one), two=_mean(two)),
        [_usual(go, 1, one), _usual(go, 2, two)],
        Question("", [(go.tell("go_on"), asking)]),
    )


@cache
def greedy_runs(graph: Graph, construction: int) -> list[Run]:
    runs = []
    for number in range(RUNS):
        b = Bisection(graph)
        first, *_ = construct(b, RULES[construction], GREEDY_ALPHA[construction], Stream(0, number))
        runs.append(Run(first.chosen, b))
    return runs


def _mean(runs: list[Run]) -> float:
    return fmean(run.b.cost() for run in runs)


def _usual(go: Try, construction: int, runs: list[Run]) -> Drawing:
    cost = mode(run.b.cost() for run in runs)
    first, b = next(run for run in runs if run.b.cost() == cost)
    caption = go.tell("run", number=construction, first=b.graph.names[first], cost=cost)
    return drawing(b, caption, chosen=[first])
