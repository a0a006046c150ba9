"""Getting stuck, and starting again."""

from collections.abc import Sequence
from itertools import pairwise, product

from vbm.core.bisection import Bisection
from vbm.course.examples import GREEDY, MIDDLE, RANDOM, built, census, changed, searched
from vbm.course.pictures import curve, priced
from vbm.course.posing import Try, ask_value, nudge, right
from vbm.course.screens import Question, Screen, Slider, Slides, clicked

STARTS = 8
FEW_SWAPS = 3


def stuck(go: Try) -> Screen | None:
    b = searched(built(go.graph, 1, RANDOM, go.rng))
    if b.cost() == census(go.graph).optimum:
        return None
    way = way_out(b)
    if len(way) > FEW_SWAPS + 1:
        return None
    swaps = list(product(b.inside(), b.outside()))
    apart = len(way) - 1
    facts = {"cost": b.cost(), "total": len(swaps), "swaps": apart, "first": way[1].cost()}
    slides = [(go.tell("step.none"), [priced(go, b)])]
    for made, (last, now) in enumerate(pairwise(way), start=1):
        swapped = priced(go, now, entering=_moved(last, now), leaving=_moved(now, last))
        slides.append((go.tell("step.made", count=made), [swapped]))
    slider = Slider(go.tell("slider"), slides, plays=True)
    conclusion = right(go.tell("conclusion", **facts), slider)
    mistakes = {1: "one", 2 * apart: "vertices"}
    question = ask_value(go, range(1, 2 * FEW_SWAPS + 1), apart, conclusion, mistakes, **facts)
    picture = [priced(go, b, "stuck"), priced(go, way[-1])]
    told = Screen(go.tell("none_helps", **facts), picture, question)
    if go.number > 0:
        return told

    def tried(v: int, u: int) -> Screen:
        new = changed(b, [u], [v]).cost()
        kind = "level" if new == b.cost() else "worse"
        return nudge(go.tell(f"nudge.{kind}", v=go.names(v), u=go.names(u), new=new))

    trying = Question(
        go.tell("task", **facts),
        [(go.tell("give_up"), told)],
        clicks="pair",
        clickable=list(range(go.graph.n)),
        replies={clicked(v, u): tried(v, u) for v, u in swaps},
    )
    return Screen(go.tell("intro"), [priced(go, b)], trying)


def way_out(b: Bisection) -> list[Bisection]:
    """From b to the nearest cheaper bisection, by the cheapest swap at each step."""
    goal = min(census(b.graph).cheaper_than(b.cost()), key=lambda other: len(_moved(b, other)))
    way = [b]
    while steps := list(product(_moved(way[-1], goal), _moved(goal, way[-1]))):
        way.append(min((changed(way[-1], [u], [v]) for u, v in steps), key=Bisection.cost))
    return way


def _moved(old: Bisection, new: Bisection) -> list[int]:
    return [v for v in new.inside() if not old.in_b[v]]


def restart(go: Try) -> Screen | None:
    ends = [searched(built(go.graph, 1, MIDDLE, go.rng)) for _ in range(STARTS)]
    costs = [b.cost() for b in ends]
    if min(costs) not in costs[2:-3] or min(costs) in costs[:2]:  # it falls, and then lies flat
        return None
    if max(map(costs.count, costs)) > STARTS // 2:  # they must be seen to vary
        return None
    greedy, *others = {searched(built(go.graph, 1, GREEDY, go.rng)).cost() for _ in ends}
    told = go.tell("conclusion", greedy=greedy, best=min(costs))
    question = _ask_beaten(go, costs, right(told, [curve(go, costs, STARTS)], go.tell("loop")))
    if others or greedy <= min(costs) or not question:
        return None
    slides: Slides = [
        (go.tell("start", number=shown), [priced(go, b, "stuck"), curve(go, costs, shown)])
        for shown, b in enumerate(ends, start=1)
    ]
    return Screen(
        go.tell("intro", starts=STARTS), Slider(go.tell("slider"), slides, plays=True), question
    )


def _ask_beaten(go: Try, costs: Sequence[int], conclusion: Screen) -> Question | None:
    """How many of these starts cannot be optimal. None if a known mistake would be right."""
    best = min(costs)
    beaten = len(costs) - costs.count(best)
    mistakes = {costs.count(max(costs)): "worst", 0: "none", len(costs): "all"}
    if beaten in mistakes:
        return None
    return ask_value(go, range(len(costs) + 1), beaten, conclusion, mistakes, best=best)
