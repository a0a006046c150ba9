"""Questions about a construction's rounds, whatever its rule."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import partial
from itertools import accumulate
from operator import ge, le

from vbm.core.errors import InputError
from vbm.core.formula.arithmetic import Number
from vbm.core.graph import Graph
from vbm.grasp.construction import Rule, threshold
from vbm.scenes.pseudocode import SIGNS
from vbm.scenes.questions.asking import (
    Asked,
    Supposition,
    Tell,
    hints,
    imaginable,
    in_turn,
    suppositions,
)
from vbm.scenes.round_panel import ALPHA_STEPS, Round
from vbm.scenes.scene import Question, differences
from vbm.scenes.wording import as_shown, exactly, listed, meaning_of_f, number, operand
from vbm.scenes.working import Working
from vbm.text import Translator

MOST_EDGES_TO_COUNT = 12
MOST_VERTICES_TO_TICK = 12
LONGEST_TICK_LIST = 220  # in letters, so that all of it is in view
LETTERS_BESIDE_A_NAME = 8
MOST_VERTICES_TRIED = 3
ROUNDING = Fraction(1, 200)  # an answer is given to two decimals
KINDS = 4  # of a round's second question
OTHER_ALPHAS = (80, 50, 20, 70, 40, 10, 60, 90, 100, 0)  # in hundredths


class RoundQuestions:
    """Each method gives the questions of one kind, the best first."""

    def __init__(
        self, graph: Graph, rule: Rule, panel: Round, f: Mapping[int, Number], say: Translator
    ) -> None:
        self.graph, self.rule, self.panel, self.f, self.say = graph, rule, panel, f, say
        self.counts = Counter(self.f.values())
        self.low, self.high = min(self.counts), max(self.counts)
        self.greedy, self.keeps = (self.low, le) if rule.prefers == "low" else (self.high, ge)

    def by_stage(self, turn: int, last: Round | None, asked: Asked) -> dict[str, list[Question]]:
        """One question before f is shown, and one more. `last` is the round before."""
        # An f that has not changed could be read off the last round's bars.
        fresh = differences(last.values, self.panel.values) if last else self.f
        value = asked.first_new(self.values(fresh))
        kinds = [self.threshold(), self.rcl(), self.other_alpha(turn), self.other_edge(turn)]
        second = asked.first_new(in_turn(kinds, turn))
        # What might have been is asked once the round's own list has been seen.
        supposed = any(q.edge or q.alpha not in (None, self.panel.alpha) for q in second)
        return {"values": value, "draw" if supposed else "rcl": second}

    def values(self, among: Iterable[int]) -> Iterator[Question]:
        for v in self._countable(among):
            yield self._value(v, self.f[v], self.graph.neighbours[v])

    def other_edge(self, turn: int) -> Iterator[Question]:
        is_function = self.rule.name == "own" and not self.rule.formula  # it sees the true graph
        if is_function or not imaginable(self.graph):
            return
        adding = turn // KINDS % 2 == 1
        for v in self._countable(self.f)[:MOST_VERTICES_TRIED]:
            for other in suppositions(self.graph, self.panel.state, v, adding, self.say):
                if v not in self.rule.candidates(other.b):
                    continue
                value = self.f[v]
                with suppress(InputError):  # with that edge, a formula may divide by zero
                    value = self.rule.f(other.b, v)
                if value != self.f[v]:
                    yield self._value(v, value, other.b.neighbours[v], other)

    def threshold(self) -> Iterator[Question]:
        if self.low == self.high:
            return
        low, high, alpha = self.low, self.high, Fraction(self.panel.alpha, ALPHA_STEPS)
        exact = threshold(low, high, alpha)
        if abs(round(self._limit_as_shown(self.panel.alpha), 2) - exact) > ROUNDING:
            return  # it cannot be worked out from the digits on screen
        slips = [
            (alpha * (high - low), "no_start"),
            (low + alpha * high, "no_spread"),
            (alpha * high, "no_spread"),
            (high - alpha * (high - low), "from_the_top"),
        ]
        answer, tell = float(exact), self._tell(self.panel.alpha)
        prompt = tell("questions.threshold.ask") + self._rounding(exact)
        aimed = hints("threshold", answer, [(float(x), name) for x, name in slips], tell)
        yield Question(
            "threshold", "values", prompt, answer, tell("questions.threshold.why"), aimed
        )

    def rcl(self) -> Iterator[Question]:
        if self.low < self.high and self._is_legible(self.panel.alpha):
            yield self._list(self.panel.alpha)

    def other_alpha(self, turn: int) -> Iterator[Question]:
        """Only an α that changes the list; one that lets everybody in comes last."""
        sizes, first = self.panel.rcl_sizes, turn // KINDS % len(OTHER_ALPHAS)
        alphas = OTHER_ALPHAS[first:] + OTHER_ALPHAS[:first]
        for alpha in sorted(alphas, key=lambda alpha: sizes[alpha] == len(self.f)):
            if sizes[alpha] != sizes[self.panel.alpha] and self._is_legible(alpha):
                yield self._list(alpha)

    def _countable(self, among: Iterable[int]) -> list[int]:
        """The candidates whose edges can be counted by eye, those with the most first."""
        degrees = {v: len(self.graph.neighbours[v]) for v in among if v in self.f}
        few = [v for v, degree in degrees.items() if degree <= MOST_EDGES_TO_COUNT]
        return sorted(few, key=degrees.__getitem__, reverse=True)

    def _value(
        self, v: int, value: Number, near: Sequence[int], other: Supposition | None = None
    ) -> Question:
        outside = sum(self.panel.state.sides[w] == "o" for w in near)
        tell = partial(
            self.say,
            v=self.graph.names[v],
            meaning=meaning_of_f(self.rule, self.say),
            value=exactly(value, self.say),
            inside=len(near) - outside,
            outside=outside,
        )
        slips = [
            (float(self.f[v]), "unchanged"),
            (len(near), "every_neighbour"),
            (outside, "outside_neighbours"),
            (len(near) - outside, "inside_neighbours"),
        ]
        ask = tell("questions.f.would" if other else "questions.f.ask") + self._rounding(value)
        why = tell("questions.f.why_would" if other else "questions.f.why")
        if (working := self.panel.working) and self.rule.formula:
            working = Working.of(self.rule.formula, other.b, [v]) if other else working
            why += " " + tell("own_rule.working", numbers=working.at(v, self.say))
        return Question(
            "f",
            "candidates",
            f"{other.sentence} {ask}" if other else ask,
            float(value),
            why,
            hints("f", float(value), slips, tell),
            about=(v,),
            edge=other.edge if other else (),
        )

    def _list(self, alpha: int) -> Question:
        """Who is in the RCL or, where they are too many to tick, how many."""
        tell, limit, own = self._tell(alpha), self._limit(alpha), self._limit(self.panel.alpha)
        keeps = self.keeps
        size = self._count(lambda f: keeps(f, limit))
        ticked = size <= MOST_VERTICES_TO_TICK and self._fit_a_tick_list()
        topic, answer = ("rcl", self._members) if ticked else ("rcl_size", self._count)
        slips = [
            (answer(lambda f: keeps(f, own)), "own_alpha"),
            (answer(lambda f: keeps(f, limit) and f != limit), "strict"),
            (answer(lambda f: keeps(limit, f)), f"wrong_end.{self.rule.prefers}"),
            (answer(lambda f: not keeps(f, limit)), f"wrong_end.{self.rule.prefers}"),
            (answer(lambda f: f == self.greedy), "only_greedy"),
        ]
        right = answer(lambda f: keeps(f, limit))
        prompt = tell(f"questions.{topic}.{'ask' if alpha == self.panel.alpha else 'would'}")
        names = listed(right, self.graph, self.say, most=size) if isinstance(right, tuple) else ""
        why = tell(f"questions.{topic}.why", rcl=names, size=size)
        aimed = hints(topic, right, slips, tell)
        return Question(topic, "values", prompt, right, why, aimed, alpha=alpha)

    def _members(self, kept: Callable[[Number], bool]) -> tuple[int, ...]:
        return tuple(sorted(v for v, f in self.f.items() if kept(f)))

    def _count(self, kept: Callable[[Number], bool]) -> int:
        return sum(count for f, count in self.counts.items() if kept(f))

    def _fit_a_tick_list(self) -> bool:
        letters = accumulate(len(self.graph.names[v]) + LETTERS_BESIDE_A_NAME for v in self.f)
        return all(so_far <= LONGEST_TICK_LIST for so_far in letters)

    def _limit(self, alpha: int) -> Fraction:
        return threshold(self.low, self.high, Fraction(alpha, ALPHA_STEPS))

    def _limit_as_shown(self, alpha: int) -> Fraction:
        low, high = (Fraction(as_shown(f)) for f in (self.low, self.high))
        return threshold(low, high, Fraction(alpha, ALPHA_STEPS))

    def _is_legible(self, alpha: int) -> bool:
        """Whether the digits on screen put every f on its true side of the threshold."""
        if not self.panel.labels:
            return True
        keeps, shown, limit = self.keeps, self._limit_as_shown(alpha), self._limit(alpha)
        return all(keeps(Fraction(as_shown(f)), shown) == keeps(f, limit) for f in self.counts)

    def _rounding(self, answer: Number) -> str:
        exact = round(answer, 2) == answer
        return "" if exact else f" {self.say('questions.rounded')}"

    def _tell(self, alpha: int) -> Tell:
        say = self.say
        return partial(
            say,
            construction=self.panel.construction,
            alpha=number(alpha / ALPHA_STEPS, say),
            own_alpha=number(self.panel.alpha / ALPHA_STEPS, say),
            f_min=exactly(self.low, say),
            minus_f_min=operand(self.low, say),
            f_max=exactly(self.high, say),
            threshold=exactly(self._limit(alpha), say),
            sign=SIGNS[self.rule.prefers],
            total=len(self.f),
        )
