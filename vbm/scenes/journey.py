"""Tells a search that may lose, event by event: tabu search, or path relinking and its search."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from vbm.core.bisection import Bisection
from vbm.core.events import Back, Relink, Scores, Swap, TabuSwap
from vbm.grasp.local_search import Step, best_swap, score
from vbm.grasp.searches.paper import ANY_PAIR
from vbm.grasp.searches.relinking import walk_to
from vbm.grasp.searches.tabu import PATIENCE, TENURE, without
from vbm.scenes.pseudocode import Lines, listing
from vbm.scenes.questions.journeys import return_questions, swap_questions, walk_questions
from vbm.scenes.scene import Frame
from vbm.scenes.search import Look, make_swap, movers, standing, with_looks
from vbm.scenes.survey_panel import Journey, Survey
from vbm.scenes.wording import listed
from vbm.text import Translator

LINES: Mapping[str, Lines] = {
    "tabu": {
        "start": [1],
        "look": [3, 4],
        "choose": [5],
        "swap": [6, 7],
        "record": [6, 7, 8],
        "stop": [2],
        "back": [9],
        "end": [9],
    },
    "relinking": {
        "start": [1],
        "differing": [2],
        "walk.look": [3, 4],
        "walk.choose": [4],
        "walk.swap": [5],
        "walk.back": [6],
        **dict.fromkeys(("look", "choose", "swap", "record", "stop", "back"), (7,)),
        "home": [8],
        "end": [8],
    },
}


class Teller:
    """Makes each event happen on `b`. A leg is the `walk`, or a search: `paper` or `tabu`."""

    def __init__(self, b: Bisection, method: str, search: str, say: Translator) -> None:
        self.b, self.method, self.search, self.say = b, method, search, say
        self.listing = listing(method, say, patience=PATIENCE, tenure=TENURE)
        self.frames: list[Frame] = []
        # Every frame shares these two, and so sees them whole.
        self.costs, self.returns = [b.cost()], list[int]()
        self.labels: Mapping[int, str] = {}  # replaced, since one may be a question's answer
        self.first_stuck: int | None = None  # the cost at which Algorithm 3 would have ended
        self.survey: Survey | None = None
        self.differing: list[int] = []
        self.tabu: Mapping[int, int] = {}
        self._begin(search)

    def start(self) -> None:
        narration = self.say("past.start.tabu", cost=self.b.cost())
        self._add(self._still(), "start", narration, "tabu")

    def follow(self, events: Iterable[Relink[int] | Step]) -> None:
        for event in with_looks(events):
            match event:
                case Relink():
                    self._two_ends(event)
                case Look(scores, Swap() as swap):
                    self._swap(self._look(scores, swap), swap)
                case Look(scores, None):
                    self._stop(scores)
                case Back():
                    self._back(event)

    def end(self, outcome: str) -> list[Frame]:
        self.tabu = {}
        self._add(self._still(), "end", f"{outcome} {standing(self.b, self.say)}", "end")
        return self.frames

    def _begin(self, leg: str) -> None:
        self.leg, self.best = leg, self.b.cost()
        self.made = self.idle = 0  # swaps in this leg, and since its last new best
        self.tabu = {}

    def _two_ends(self, ends: Relink[int]) -> None:
        b, say, steps = self.b, self.say, len(ends.leaving)
        tell = partial(say, own=ends.cost, guide=ends.guide_cost, steps=steps, count=2 * steps)
        self.labels = {0: "S", steps: "T"}
        guide = Bisection(b.graph, ends.guide)
        improvable = any(best_swap(end, score(end, ANY_PAIR)) for end in (b, guide))
        kind = "start" if improvable else "optimum"
        self._add(self._still(), "start", tell(f"past.start.{kind}"), "own")
        self.differing = sorted(ends.leaving + ends.joining)
        there = self._on_the_way(Survey.of(guide, score(guide, walk_to(b.inside())), None))
        self._add(there, "start", tell("past.start.guide"), "guide")
        here = self._on_the_way(Survey.of(b, score(b, walk_to(ends.guide)), None))
        narration = tell("past.start.differing", names=listed(self.differing, b.graph, say))
        self._add(here, "differing", narration, "differing", questions=walk_questions(steps, say))
        self._begin("walk")

    def _look(self, scores: Scores[int], swap: Swap[int]) -> Survey:
        b, say = self.b, self.say
        record = self.leg == "tabu" and swap.cost < self.best
        barred = best_swap(b, scores, above=swap.gain) if self.tabu else None
        # A tabu vertex keeps its value only while a new best could excuse it.
        movable = scores if record else without(scores, self.tabu)
        self.survey = Survey.of(b, movable, swap, self.survey)
        survey = self._on_the_way(self.survey)
        asked = swap_questions(b.graph, swap, barred, say)
        self._add(survey, "look", self._outlook(swap, barred), questions=asked)
        trend = "gains" if swap.gain > 0 else "loses" if swap.gain else "ties"
        sentences = [self._of_pair(f"past.choose.{trend}", swap)]
        if swap.v in self.tabu or swap.u in self.tabu:
            sentences.append(say("past.choose.excused", best=self.best))
        elif swap.gain < 0:
            sentences.append(say(f"past.choose.why_{self.leg}"))
        self._add(survey, "choose", " ".join(sentences), marks=movers(swap), coarse=True)
        return survey

    def _outlook(self, swap: Swap[int], barred: Swap[int] | None) -> str:
        if self.leg != "tabu":
            return self.say(f"past.look.{self.leg}", count=len(self.differing) // 2)
        if swap.gain <= 0 and self.first_stuck is None:
            self.first_stuck = self.b.cost()
            return self.say("past.look.stuck", cost=self.b.cost())
        if barred:
            return self._of_pair("past.look.barred", barred)
        key = "none" if not self.tabu else "record" if swap.cost < self.best else "tabu"
        return self.say(f"past.look.{key}", best=self.best)

    def _swap(self, survey: Survey, swap: Swap[int]) -> None:
        b, say = self.b, self.say
        sentences = [make_swap(b, swap, say)]
        self.costs.append(swap.cost)
        self.differing = [w for w in self.differing if w not in (swap.v, swap.u)]
        record, caption = self.leg != "walk" and swap.cost < self.best, "swap"
        if isinstance(swap, TabuSwap):
            self.tabu = swap.tabu
            sentences.append(say("past.swap.tabu", tenure=TENURE))
            if not record:
                sentences.append(say("past.swap.idle", idle=self.idle + 1, patience=PATIENCE))
            elif self.idle:
                sentences.append(say("past.swap.passes", best=self.best))
                caption = "passes"
        elif self.leg == "walk":
            sentences.append(say(f"past.swap.{'on' if self.differing else 'arrived'}"))
        state, what = survey.state.after(b, (swap.v, swap.u)), "record" if record else "swap"
        told = " ".join(sentences)
        self._add(self._on_the_way(survey), what, told, caption, state=state, marks=movers(swap))
        self.made += 1
        # Only now, so that the chart shows the cost passing the old best.
        self.best, self.idle = (swap.cost, 0) if record else (self.best, self.idle + 1)

    def _stop(self, scores: Scores[int]) -> None:
        if self.leg == "walk":  # its last swap has said that it arrived
            return
        why = "paper" if self.leg == "paper" else "blocked"
        if self.leg == "tabu" and (self.best == 0 or self.idle == PATIENCE):
            why = "tired" if self.best else "zero"
        survey = Survey.of(self.b, without(scores, self.tabu), None, self.survey)
        narration = self.say(f"past.stop.{why}", patience=PATIENCE)
        self._add(self._on_the_way(survey), "stop", narration, "stop")

    def _back(self, back: Back[int]) -> None:
        b, say = self.b, self.say
        whither = "between" if self.leg == "walk" else "best" if self.idle else "home"
        narration = say(f"past.back.{whither}", cost=back.cost, last=b.cost())
        if whither == "between":
            self.labels = {**self.labels, self.costs.index(back.cost, 1): "P"}
        if whither != "home":
            # The question must not show its answer, so it belongs to the step before the return.
            costs = self.costs[-self.idle - 1 :]
            asked = return_questions(whither, costs, back.cost, say)
            recall = say(f"past.recall.{whither}", cost=back.cost)
            self._add(self._still(), "back", recall, whither, questions=asked)
        b.become(back.inside)
        self.returns.append(len(self.costs))
        if self.method == "relinking" and whither != "best":
            self.labels = {**self.labels, len(self.costs): "P" if whither == "between" else "S"}
        self.costs.append(back.cost)
        self.tabu, self.idle, self.survey = {}, 0, None
        self._add(self._still(), "home" if whither == "home" else "back", narration, whither)
        if whither == "between":
            self._begin(self.search)

    def _still(self) -> Survey:
        """Of `b` as it stands, with no swap in view."""
        return self._on_the_way(Survey.of(self.b, score(self.b, ANY_PAIR), None))

    def _on_the_way(self, survey: Survey) -> Survey:
        level = self.best if self.method == "tabu" else self.costs[0]
        journey = Journey(
            self.costs,
            self.labels,
            self.returns,
            at=len(self.costs) - 1,
            level=level,
            level_label=self.say("past.level", cost=level),
            marks={"tabu": list(self.tabu), "differing": self.differing},
            badges={w: self.say("past.badge", wait=wait) for w, wait in self.tabu.items()},
        )
        return replace(survey, journey=journey)

    def _of_pair(self, key: str, swap: Swap[int]) -> str:
        v, u = self.b.graph.names[swap.v], self.b.graph.names[swap.u]
        return self.say(key, v=v, u=u, size=abs(swap.gain), cost=swap.cost, best=self.best)

    def _add(
        self, survey: Survey, what: str, narration: str, moment: str = "", **more: Any
    ) -> None:
        """`what` chooses the lit lines and the panel's stage, and `moment` names a mark."""
        lines = LINES[self.method][f"walk.{what}" if self.leg == "walk" else what]
        stage = {"look": "psi", "choose": "choose", "swap": "swap", "record": "swap"}.get(what)
        name = moment if moment not in ("", "swap") else f"{self.leg}_{moment or 'look'}"
        caption = self.say(f"past.caption.{name}", number=self.made + 1)
        frame = Frame(
            survey.state, survey, stage or "still", caption, narration, self.listing, lines
        )
        frame = replace(frame, **more)
        self.frames.append(frame.as_moment(caption) if moment else frame)
