"""A greedy construction, and the move at which it goes wrong."""

from dataclasses import dataclass
from itertools import pairwise

from vbm.core.bisection import Bisection
from vbm.course.examples import census, changed, f_values, part_built
from vbm.course.pictures import drawing, f_badges, priced
from vbm.course.posing import Try, ask_vertex, in_order, nudge, right, wrong
from vbm.course.screens import Drawing, Question, Screen, Slider


@dataclass(frozen=True)
class Round:
    """A greedy round that leaves nothing to chance."""

    before: Bisection
    f: dict[int, int]
    pick: int
    added: list[int]

    @property
    def after(self) -> Bisection:
        return changed(self.before, self.added)

    def explained(self, caption: str, **marks: list[int]) -> Drawing:
        return drawing(self.before, caption, f_badges(self.f), (), chosen=[self.pick], **marks)


def greedy_round(b: Bisection) -> Round | None:
    """None if there is a tie, or if the pick's neighbours do not all fit."""
    f = f_values(b, 1)
    pick, *tied = (v for v in f if f[v] == min(f.values()))
    added = _brought_in(b, pick)
    return None if tied or b.size + len(added) > b.graph.half else Round(b, f, pick, added)


def _brought_in(b: Bisection, v: int) -> list[int]:
    return [w for w in (v, *b.neighbours[v]) if not b.in_b[w]]


def greedy(go: Try) -> Screen | None:
    rounds = (greedy_round(b) for b in part_built(go.graph, 1, go.rng))
    round_ = next((each for each in rounds if each and len(each.f) >= 3), None)
    if round_ is None:
        return None
    b, f, pick = round_.before, round_.f, round_.pick
    facts = {"pick": go.names(pick), "lowest": f[pick], "added": go.names(*round_.added)}
    move = round_.explained(go.common("caption.f"), entering=round_.added)
    conclusion = right(go.tell("conclusion", **facts), [move])

    def reply(v: int) -> Screen:
        if v == pick:
            return conclusion
        fewer_edges = len(b.neighbours[v]) < len(b.neighbours[pick])
        kind = "edges" if fewer_edges else "highest" if f[v] == max(f.values()) else "other"
        return wrong(go.tell(f"hint.{kind}", v=go.names(v), f=f[v], **facts), conclusion)

    question = ask_vertex(go.tell("ask"), {v: reply(v) for v in f})
    return Screen(go.tell("intro"), [_candidates(go, round_)], question)


def _candidates(go: Try, round_: Round) -> Drawing:
    caption = go.common("caption.room", size=round_.before.size, half=go.graph.half)
    return drawing(round_.before, caption, candidate=list(round_.f))


def trap(go: Try) -> Screen | None:
    rounds: list[Round] = []
    b = Bisection(go.graph)
    while b.size < go.graph.half:
        if (round_ := greedy_round(b)) is None:
            return None
        rounds.append(round_)
        b = round_.after
    screen = _find_the_move(go, rounds)
    if screen is None:
        return None
    # The student takes over at the first choice between boundary vertices.
    opening = next(place for place, each in enumerate(rounds) if place and len(each.f) > 1)
    for earlier, round_ in reversed(list(pairwise(rounds[opening:]))):
        pick, added = go.names(earlier.pick), go.names(*set(earlier.added) - {earlier.pick})
        screen = _make_the_pick(go, round_, go.tell("picked", pick=pick, added=added), screen)
    intro = go.tell("intro", first=go.names(rounds[0].pick), round=opening + 1)
    return _make_the_pick(go, rounds[opening], intro, screen)


def _make_the_pick(go: Try, round_: Round, text: str, then: Screen) -> Screen:
    replies = {v: nudge(go.tell("nudge", v=go.names(v), f=f)) for v, f in round_.f.items()}
    question = ask_vertex(go.tell("pick"), replies | {round_.pick: then})
    return Screen(text, [_candidates(go, round_)], question)


def _find_the_move(go: Try, rounds: list[Round]) -> Screen | None:
    """Only where one bisection is optimal, and another pick would have kept it within reach."""
    best, *others = census(go.graph).optimal()
    strays = [[v for v in each.added if not best.in_b[v]] for each in rounds]
    if others or strays[0] or not any(strays):
        return None
    fatal = next(place for place, each in enumerate(strays) if each)
    round_ = rounds[fatal]
    safe = [v for v in round_.f if all(best.in_b[w] for w in _brought_in(round_.before, v))]
    if not safe:
        return None
    facts = {
        "cost": rounds[-1].after.cost(),
        "optimum": best.cost(),
        "pick": go.names(round_.pick),
        "strays": go.names(*strays[fatal]),
        "safe": go.names(safe[0]),
    }
    better = priced(go, best, "optimal")
    labels = [go.tell("round", round=place + 1) for place in range(len(rounds))]
    move = round_.explained(labels[fatal], mistaken=strays[fatal])
    conclusion = right(go.tell("conclusion", **facts), [move, better])
    early, late = (wrong(go.tell(f"hint.{name}"), conclusion) for name in ("early", "late"))
    buttons = in_order(labels, fatal, early, conclusion, late)
    slides = [
        (label, [drawing(each.after, go.tell("yours"), entering=each.added), better])
        for label, each in zip(labels, rounds, strict=True)
    ]
    slider = Slider(go.tell("slider"), slides, start=len(rounds) - 1)
    return Screen(go.tell("finished", **facts), slider, Question(go.tell("ask", **facts), buttons))
