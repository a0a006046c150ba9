"""The test's own questions. All are asked about one graph, which the seed chooses."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product
from math import comb
from statistics import fmean
from zlib import crc32

from vbm.core.bisection import Bisection
from vbm.core.graph import Graph
from vbm.core.moves import overlap
from vbm.core.randomness import Stream
from vbm.course.examples import (
    ALPHAS,
    GREEDY,
    MIDDLE,
    RANDOM,
    RUNS,
    built,
    built_costs,
    census,
    changed,
    f_values,
    part_built,
    random_bisection,
    run,
    searched,
)
from vbm.course.pictures import candidate_list, drawing, histogram, lit_list, priced, unmarked
from vbm.course.posing import Try, ask_choice, ask_number, ask_value, ask_vertex, right, wrong
from vbm.course.screens import Screen
from vbm.course.stops.greedy import greedy_round
from vbm.course.stops.swaps import CHANGES, swap_facts

DIGITS = range(1, 10)
# For each try, the right option and then the mistakes.
REPORTS = (("every", "random", "flat", "stuck"), ("cheaper", "rare", "level", "greedy"))
CLAIMS = (
    ("beaten", "lower_mean", "optimal", "unable"),
    ("reachable", "repeats", "floor", "usually"),
)


def may_suit(graph: Graph) -> bool:
    """A quick look, which spares most graphs the many runs that `best_bet` makes."""
    greedy = {run(graph, 1, GREEDY, number).cost() for number in range(6)}
    if len(greedy) > 1 or min(greedy) == census(graph).optimum:
        return False
    varied = [run(graph, 1, MIDDLE, number).cost() for number in range(30)]
    return min(varied) < min(greedy) < fmean(varied)


def gateways(go: Try) -> Screen | None:
    b = built(go.graph, 1, RANDOM, go.rng)
    edges = [(v, w) for v, w in go.graph.edges.tolist()]
    cut = [(v, w) for v, w in edges if b.in_b[v] != b.in_b[w]]
    gone = go.rng.choice(cut)
    kept = [edge for edge in edges if edge != gone]
    without = Bisection(Graph.from_edges(go.graph.names, kept, go.graph.positions), b.inside())
    cost, (square,) = without.cost(), (v for v in gone if b.in_b[v])
    if cost < 2 or len(cut) - 1 <= b.cost():
        return None
    facts = {"names": go.names(*without.boundary()), "square": go.names(square)}
    conclusion = right(go.tell("conclusion", **facts), [priced(go, without)])
    mistakes = {b.cost(): "freed", b.cost() - 1: "still", len(cut) - 1: "edges"}
    question = ask_value(go, DIGITS, cost, conclusion, mistakes, ends=go.names(*gone), **facts)
    return Screen(go.tell("intro"), [unmarked(b, [gone])], question)


def true_gain(go: Try) -> Screen | None:
    """The promise is kept as often as not, so that it has to be checked."""
    b, spoilt = random_bisection(go.graph, go.rng), go.rng.choice((False, True))
    for v, u in product(b.inside(), b.outside()):
        after, miscounted = changed(b, [u], [v]), overlap(b, v, u)
        gain, near = b.cost() - after.cost(), {*b.neighbours[v]} & {*b.neighbours[u]}
        if near and gain in CHANGES and gain + len(miscounted) > 0 and bool(miscounted) == spoilt:
            break
    else:
        return None
    facts = swap_facts(go, b, v, u) | {"gain": gain}
    before = priced(go, b, "before", leaving=[v], entering=[u])
    conclusion = right(go.tell("conclusion", **facts), [before, priced(go, after, "after")])
    hints = {value: go.tell("hint.more") for value in CHANGES if value > gain}
    otherwise = go.tell("hint.less")
    question = ask_number(go.tell("ask"), CHANGES, gain, conclusion, hints, otherwise)
    return Screen(go.tell("intro", **facts), [before], question)


def proof(go: Try) -> Screen:
    every, options = census(go.graph), REPORTS[go.number]
    cost, total = every.optimum + go.number, comb(go.graph.n, go.graph.half)
    b = go.rng.choice([each for each in every.cheaper_than(cost + 1) if each.cost() == cost])
    facts = {"total": total, "cost": cost, "lower": cost - 1}
    conclusion = right(go.tell(f"conclusion.{options[0]}", **facts), [priced(go, b)])
    question = ask_choice(go, _shuffled(go, options), options[0], conclusion, **facts)
    return Screen(go.tell(f"intro.{options[0]}", **facts), [priced(go, b)], question)


def fatal_move(go: Try) -> Screen | None:
    best = go.rng.choice(census(go.graph).optimal())
    b = Bisection(go.graph, [go.rng.choice(best.inside())])
    # B grows within the optimal bisection, until greedy's round would leave it.
    while near := [w for v in b.inside() for w in b.neighbours[v] if best.in_b[w] > b.in_b[w]]:
        b.add(go.rng.choice(near))
        round_ = greedy_round(b)
        if round_ and len(round_.f) > 1 and len(strays := {*round_.added} - {*best.inside()}) == 1:
            break
    else:
        return None
    facts = {"pick": go.names(round_.pick), "stray": go.names(*strays)}
    better, caption = priced(go, best, "optimal"), go.tell("caption")
    move = round_.explained(caption, mistaken=[*strays])
    conclusion = right(go.tell("conclusion", **facts), [move, better])
    replies = {
        v: wrong(
            go.tell("hint.harmless" if best.in_b[v] else "hint.not_taken", v=go.names(v), **facts),
            conclusion,
        )
        for v in b.outside()
    }
    question = ask_vertex(go.tell("ask"), replies | dict.fromkeys(strays, conclusion))
    return Screen(go.tell("intro"), [drawing(b, caption), better], question)


def best_bet(go: Try) -> Screen | None:
    """Only where greedy has the better mean, and 100 varied runs will all but surely beat it."""
    alpha = go.rng.choice(ALPHAS[2:]) if go.number else MIDDLE
    narrow, wide = among = [built_costs(go.graph, 1, each) for each in (GREEDY, alpha)]
    best, often = min(wide), wide.count(min(wide))
    if best >= min(narrow) or often < RUNS / 25 or fmean(wide) < fmean(narrow) + 0.1:
        return None
    facts = {"often": often, "runs": RUNS, "best": best, "cost": min(narrow)}
    charts = [
        histogram(go.tell("setting", name=name), costs, among)
        for name, costs in zip("XY", among, strict=True)
    ]
    conclusion = right(go.tell("conclusion", **facts), charts)
    kind, offered, answer, by_the_mean = (
        ("cost", DIGITS, best, range(min(narrow), 10)),
        ("lead", CHANGES, min(narrow) - best, range(CHANGES[0], 1)),
    )[go.number]
    hints = dict.fromkeys(by_the_mean, go.tell("hint.mean"))
    prompt, otherwise = go.tell(f"ask.{kind}"), go.tell("hint.other", **facts)
    question = ask_number(prompt, offered, answer, conclusion, hints, otherwise)
    return Screen(go.tell("intro", **facts), charts, question)


def stuck_again(go: Try) -> Screen | None:
    b, lower = searched(random_bisection(go.graph, go.rng)), census(go.graph).optimum
    if b.cost() == lower:
        return None
    picture = [priced(go, b, "stuck")]
    kind, answer, hints = (
        ("again", b.cost(), dict.fromkeys(range(b.cost() + 1, 9), go.tell("hint.higher"))),
        ("swaps", 0, {}),
    )[go.number]
    prompt = go.tell(f"ask.{kind}", total=b.size * len(b.outside()))
    conclusion = right(go.tell("conclusion"), picture)
    otherwise = go.tell("hint.lower", lower=lower)
    question = ask_number(prompt, range(9), answer, conclusion, hints, otherwise)
    return Screen(go.tell("intro", lower=lower), picture, question)


def other_alpha(go: Try) -> Screen | None:
    old, new = Fraction(1, 4), Fraction(3, 4)
    for b in part_built(go.graph, 2, go.rng):
        was, now = (len(candidate_list(b, 2, alpha)[1]) for alpha in (old, new))
        if now < was <= 7 and len(set(f_values(b, 2).values())) >= 3 and b.size >= 5:
            break
    else:
        return None
    facts = {"old": old, "new": new, "was": was, "limit": candidate_list(b, 2, new)[0]}
    conclusion = right(go.tell("conclusion"), [lit_list(go, b, 2, new, "list")])
    mistakes = {value: "grows" for value in DIGITS if value >= was}
    question = ask_value(go, DIGITS, now, conclusion, mistakes, **facts)
    picture = [drawing(b, rcl=candidate_list(b, 2, old)[1])]
    return Screen(go.tell("intro", **facts), picture, question)


def two_runs(go: Try) -> Screen | None:
    runs = {each: built(go.graph, each, MIDDLE, go.rng) for each in (1, 2)}
    winner, loser = sorted(runs, key=lambda each: runs[each].cost())
    if runs[winner].cost() == runs[loser].cost():
        return None
    low, high, options = runs[winner].cost(), runs[loser].cost(), CLAIMS[go.number]
    facts = {"winner": winner, "loser": loser, "low": low, "high": high}
    picture = [drawing(b, go.tell("run", number=each, cost=b.cost())) for each, b in runs.items()]
    conclusion = right(go.tell("conclusion"), picture)
    question = ask_choice(go, _shuffled(go, options), options[0], conclusion, **facts)
    return Screen(go.tell("intro"), picture, question)


def _shuffled(go: Try, options: Sequence[str]) -> list[str]:
    """By the graph, so that the right option has another place under another seed."""
    rng = Stream(crc32(f"{go.graph.digest} {go.stop}".encode()), go.number)
    return sorted(options, key=lambda _: rng.raw())
