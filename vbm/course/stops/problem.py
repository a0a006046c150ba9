"""What the cost counts, and why nobody tries every bisection."""

from dataclasses import replace
from functools import lru_cache
from itertools import combinations
from math import comb

from vbm.core.bisection import Bisection
from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.course.examples import GREEDY, RANDOM, built, census, random_bisection, run
from vbm.course.pictures import drawing, histogram, priced, unmarked
from vbm.course.posing import Try, ask_number, ask_value, in_order, right, wrong
from vbm.course.screens import Figures, Marker, Panel, Question, Screen, Slider
from vbm.runs.history import best_record, records

PER_SECOND = 10**9  # bisections that a very fast computer is supposed to try
UNITS = {"years": 31_557_600, "days": 86_400, "hours": 3_600, "minutes": 60, "seconds": 1}
GLIMPSES = 44  # of the enumeration
TIME_SCALES = ("minutes", "hours", "days", "years", "millennia")


def cost(go: Try) -> Screen | None:
    b = built(go.graph, 1, RANDOM, go.rng)
    cut = [(v, w) for v in b.inside() for w in b.neighbours[v] if not b.in_b[w]]
    other_side = len({w for _, w in cut})
    mistakes = {
        b.size: "all",
        b.cost() + other_side: "both",
        other_side: "other_side",
        len(cut): "edges",
    }
    offered = range(1, 10)
    if b.cost() < 2 or b.cost() in mistakes or len(cut) == other_side or len(cut) not in offered:
        return None
    facts = {"cost": b.cost(), "cut": len(cut), "names": go.names(*b.boundary())}
    conclusion = right(
        go.tell("conclusion", **facts),
        [replace(priced(go, b), edges=cut)],
        go.tell("terms", **facts),
    )
    question = ask_value(go, offered, b.cost(), conclusion, mistakes, **facts)
    return Screen(go.tell("intro", n=go.graph.n), [unmarked(b)], question)


def attempt(go: Try) -> Screen | None:
    start, target = random_bisection(go.graph, go.rng), census(go.graph).optimum + 1
    if start.cost() < go.graph.half:
        return None
    costs = {drawing(b).sides: b.cost() for b in _every_bisection(go.graph)}

    def reply(cost: int) -> Screen:
        facts = {"start": start.cost(), "cost": cost, "target": target}
        if cost <= target:
            return right(go.tell("conclusion", **facts))
        return wrong(
            go.tell("hint.close" if cost < start.cost() else "hint.far", **facts), Screen("")
        )

    question = Question(
        go.tell("ask", target=target),
        clicks="swaps",
        clickable=list(range(go.graph.n)),
        replies={str(cost): reply(cost) for cost in sorted(set(costs.values()))},
        costs=costs,
    )
    return Screen(go.tell("intro"), [priced(go, start)], question)


def everything(go: Try) -> Screen:
    every = _every_bisection(go.graph)
    costs = [b.cost() for b in every]
    optimum = min(costs)
    claim = optimum + (0, 3, 2)[go.number]
    facts = {"total": len(every), "optimum": optimum, "count": costs.count(optimum)}
    greedy = run(go.graph, 1, GREEDY, 0).cost()
    grasp = best_record(records(go.graph, Settings(), wait=False)).result.cost
    markers = (
        Marker("yours", go.common("marker.yours"), None),
        Marker("greedy", go.common("marker.greedy", cost=greedy), greedy),
        Marker("best", go.common("marker.grasp", cost=grasp), grasp),
    )
    caption = go.tell("caption")
    counted = histogram(caption, costs, [costs], *markers)
    cheapest, best = (priced(go, every[costs.index(optimum)], key) for key in ("cost", "optimal"))

    conclusion = right(go.tell("conclusion", **facts), [best, counted])
    lower = claim - optimum
    hints = dict.fromkeys(range(lower), go.tell("hint.less", **facts))
    prompt, otherwise = go.tell("ask", claim=claim), go.tell("hint.more", **facts)
    question = ask_number(prompt, range(claim + 1), lower, conclusion, hints, otherwise)
    if go.number > 0:
        return Screen(go.tell("intro", **facts), [counted], question)

    steps = [len(every) * number // GLIMPSES for number in range(1, GLIMPSES)]
    views: dict[int, list[Panel]] = {
        k: [priced(go, every[k - 1]), histogram(caption, costs[:k], [costs])] for k in steps
    }
    views[len(every)] = [cheapest, counted]
    slides = [(go.tell("tried", tried=k, total=len(every)), view) for k, view in views.items()]
    counting = Slider(go.tell("slider"), slides, plays=True)
    return Screen(go.tell("intro", **facts), counting, question)


@lru_cache(maxsize=1)
def _every_bisection(graph: Graph) -> list[Bisection]:
    return [Bisection(graph, inside) for inside in combinations(range(graph.n), graph.half)]


def growth(go: Try) -> Screen:
    n, later = ((40, 60), (44, 54), (36, 48))[go.number]
    sizes = range(12, 102, 2)
    slides = [(go.tell("vertices", n=m), [_effort(go, m)]) for m in sizes]
    conclusion = right(go.tell("conclusion"), Slider(go.tell("slider"), slides, sizes.index(later)))
    answer = TIME_SCALES.index(_unit(_seconds(later)))
    too_short, too_long = (wrong(go.tell(f"hint.{name}"), conclusion) for name in ("short", "long"))
    labels = [go.tell(f"option.{scale}") for scale in TIME_SCALES]
    buttons = in_order(labels, answer, too_short, conclusion, too_long)
    question = Question(go.tell("ask", later=later), buttons)
    return Screen(go.tell("intro"), [_effort(go, n)], question)


def _seconds(n: int) -> float:
    return comb(n, n // 2) / PER_SECOND


def _effort(go: Try, n: int) -> Figures:
    return Figures(
        [
            (go.tell("figure.vertices"), str(n)),
            (go.tell("figure.bisections"), go.tell("total", total=comb(n, n // 2))),
            (go.tell("figure.time"), _duration(go, _seconds(n))),
        ]
    )


def _unit(seconds: float) -> str:
    return next((unit for unit, length in UNITS.items() if seconds >= 2 * length), "moment")


def _duration(go: Try, seconds: float) -> str:
    unit = _unit(seconds)
    two_digits = float(f"{seconds / UNITS.get(unit, 1):.2g}")
    amount = int(two_digits) if two_digits >= 10 else two_digits
    return go.say(f"stops.growth.time.{unit}", amount=amount)
