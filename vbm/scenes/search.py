"""Frames for a local search, whatever its neighbourhood and its acceptance."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple
from zlib import crc32

from vbm.core.bisection import Bisection
from vbm.core.events import Back, Relink, Scores, Swap
from vbm.core.graph import Graph
from vbm.core.settings import Swaps
from vbm.grasp.local_search import Search, Step, best_swap, local_search, score
from vbm.grasp.searches import SEARCHES
from vbm.grasp.searches.paper import ANY_PAIR
from vbm.methods.exact.formulas import by_formula
from vbm.scenes.pseudocode import SEARCH_LINES, Lines, search_listing
from vbm.scenes.questions.asking import Asked
from vbm.scenes.questions.looks import LookQuestions
from vbm.scenes.scene import Frame, Listing, Scene
from vbm.scenes.survey_panel import Survey
from vbm.scenes.wording import cost_change, listed, number, operand
from vbm.text import Translator


def search_scene(
    graph: Graph, inside: Sequence[int], swaps: Swaps, search: str, say: Translator
) -> Scene:
    frames = search_frames(Bisection(graph, inside), SEARCHES[search], swaps, say)
    # Only the very same search reopens where it was left.
    thread = f"search {search} {swaps} {crc32(frames[0].state.sides.encode())}"
    return Scene(graph, frames, thread=thread)


def search_frames(b: Bisection, search: Search, swaps: Swaps, say: Translator) -> list[Frame]:
    """Makes the search's swaps on `b`."""
    narrator = Narrator(b, search, search_listing(search, swaps, say), SEARCH_LINES[swaps], say)
    first_cost, survey, asked = b.cost(), None, Asked()
    made, end = 0, None
    frames: list[Frame] = []
    for event in with_looks(local_search(Bisection(b.graph, b.inside()), search, swaps)):
        if isinstance(event, Back):
            end = narrator.gone_back(event)
        if not isinstance(event, Look):
            continue
        scores, swap = event
        survey, last = Survey.of(b, scores, swap, survey), survey
        best = swap if search.accept is best_swap else best_swap(b, scores)
        questions = LookQuestions(b, survey, last, say).by_stage(made, best, asked)
        caption = say("search.caption.look", number=made + 1)
        frames += (
            replace(frame, caption=caption, questions=questions.get(frame.stage, ()))
            for frame in narrator.look(survey, scores, swap, best)
        )
        if swap:
            made += 1
            frames.append(narrator.swapped(survey, swap, made))
    assert survey  # a search looks at least once
    opening = say(f"searches.{search.name}.start", cost=first_cost)
    start = replace(frames[0], stage="start", narration=opening, lines=(), questions=())
    end = end or narrator.ending(survey, first_cost, made)
    return [
        start.as_moment(say("search.caption.start")),
        *frames,
        end.as_moment(say("search.caption.end")),
    ]


class Look(NamedTuple):
    scores: Scores[int]
    swap: Swap[int] | None  # None where the search stops


def with_looks(events: Iterable[Relink[int] | Step]) -> Iterator[Look | Relink[int] | Back[int]]:
    """Joins the scores to the swap that follows them, since a look is told knowing its outcome."""
    scores = None
    for event in events:
        if scores:
            yield Look(scores, event if isinstance(event, Swap) else None)
        if isinstance(event, Relink | Back):
            yield event
        scores = event if isinstance(event, Scores) else None
    if scores:
        yield Look(scores, None)


@dataclass(frozen=True)
class Narrator:
    """Makes each event happen on `b`, and puts it into words."""

    b: Bisection
    search: Search
    listing: Listing
    lines: Lines
    say: Translator

    def look(
        self, survey: Survey, scores: Scores[int], swap: Swap[int] | None, best: Swap[int] | None
    ) -> Iterator[Frame]:
        """Up to the choice of `swap`, which need not be the `best`."""
        graph, say = self.b.graph, self.say
        for name, values, extreme in (("phi", scores.phi, max), ("sigma", scores.sigma, min)):
            if not values:
                yield self._frame(survey, name, say(f"search.{name}_nobody"))
                continue
            top = extreme(values.values())
            holders = listed([v for v, value in values.items() if value == top], graph, say)
            narration = say(f"search.{name}", value=number(top, say), names=holders)
            yield self._frame(survey, name, narration)
        if not survey.pairs:
            return
        v, u = survey.rows[0], survey.columns[0]
        top_pair = self._pair(v, u, scores)
        yield self._frame(survey, "psi", say("search.psi", count=survey.pairs, **top_pair))
        promising = scores.phi[u] > scores.sigma[v]
        if promising and survey.chosen != (v, u) and (why := self._overstated(survey, v, u)):
            frame = self._frame(survey, "overlap", f"{say('search.tempting', **top_pair)} {why}")
            yield replace(frame, marks={"leaving": [v], "entering": [u]})
        if swap:
            key = "choose" if best and swap.gain == best.gain else "accept"
            choice = say(f"search.{key}", **self._pair(swap.v, swap.u, scores))
            verdict = self._overstated(survey, swap.v, swap.u) or say("player.pair.exact")
            frame = self._frame(survey, "choose", f"{choice} {verdict}")
            yield replace(frame, marks=movers(swap), coarse=True)

    def swapped(self, survey: Survey, swap: Swap[int], made: int) -> Frame:
        frame = self._frame(survey, "swap", make_swap(self.b, swap, self.say))
        frame = replace(
            frame, state=survey.state.after(self.b, (swap.v, swap.u)), marks=movers(swap)
        )
        return frame.as_moment(self.say("search.caption.swap", number=made))

    def ending(self, survey: Survey, first_cost: int, made: int) -> Frame:
        """`survey` is the last look. If a swap followed it, the search was allowed only one."""
        b, say = self.b, self.say
        scores, stage = score(b, self.search), "stopped" if survey.chosen else "stuck"
        top = max((psi for row in survey.psi.values() for psi in row.values()), default=0)
        if survey.chosen:
            survey, why = Survey.of(b, scores, None, survey), "once"
        elif best_swap(b, scores):
            why = "declined"
        elif survey.bars_some:
            why = "no_allowed_gain" if survey.pairs else "no_allowed_pair"
        else:
            why = "overstated" if top > 0 else "no_psi"
        sentences = [say(f"search.end.{why}", psi=number(top, say))]
        if made:
            sentences.insert(0, say("search.summary", count=made, first=first_cost, last=b.cost()))
        return self._frame(survey, stage, " ".join([*sentences, standing(b, say)]))

    def gone_back(self, back: Back[int]) -> Frame:
        """The ending of a search that does not keep all of its swaps."""
        b, say = self.b, self.say
        b.become(back.inside)
        narration = f"{say('search.end.back', cost=b.cost())} {standing(b, say)}"
        frame = self._frame(Survey.of(b, score(b, self.search), None), "stuck", narration)
        return replace(frame, lines=())  # the paper's pseudocode has no such line

    def _pair(self, v: int, u: int, scores: Scores[int]) -> dict[str, str]:
        return {
            "v": self.b.graph.names[v],
            "u": self.b.graph.names[u],
            "phi": number(scores.phi[u], self.say),
            "sigma": operand(scores.sigma[v], self.say),
            "psi": number(scores.phi[u] - scores.sigma[v], self.say),
        }

    def _overstated(self, survey: Survey, v: int, u: int) -> str:
        """Why the pair gains less than its ψ; empty if it does not."""
        overlap, graph = survey.overlaps.get(u, {}).get(v), self.b.graph
        if overlap is None:
            return ""
        pair = {"v": graph.names[v], "u": graph.names[u]}
        reasons = (
            self.say(f"player.pair.{reason}", names=listed(vertices, graph, self.say), **pair)
            for reason, vertices in overlap.reasons.items()
        )
        gain = number(overlap.gain, self.say)
        return " ".join([self.say("player.pair.overstated", gain=gain), *reasons])

    def _frame(self, survey: Survey, stage: str, narration: str) -> Frame:
        lines = self.lines[stage]
        return Frame(survey.state, survey, stage, "", narration, self.listing, lines)


def standing(b: Bisection, say: Translator) -> str:
    """What can be said of where a search ended. Only a formula is quick enough to prove much."""
    if missed := best_swap(b, score(b, ANY_PAIR)):
        v, u = b.graph.names[missed.v], b.graph.names[missed.u]
        return say("search.end.missed", v=v, u=u, gain=missed.gain)
    cost, lowest = b.cost(), by_formula(b.graph)
    if lowest is None:
        # Without a formula, the components cannot fill B exactly, so nothing costs 0.
        return say("search.end.proved" if cost == 1 else "search.end.stuck")
    return say(f"search.end.{'proved' if cost == lowest else 'stuck_above'}", cost=lowest)


def make_swap(b: Bisection, swap: Swap[int], say: Translator) -> str:
    """Makes it on `b`, and says who moved and what became of the cost."""
    names, before = b.graph.names, b.cost()
    b.swap(swap.v, swap.u)
    what = say("search.swap", v=names[swap.v], u=names[swap.u])
    return f"{what} {cost_change(before, swap.cost, say)}"


def movers(swap: Swap[int]) -> dict[str, list[int]]:
    return {"leaving": [swap.v], "entering": [swap.u]}
