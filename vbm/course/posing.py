"""A stop, and the parts from which it poses its question."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from zlib import crc32

from vbm.core.graph import Graph
from vbm.core.randomness import Stream
from vbm.course.screens import Panel, Question, Screen, Slider, clicked
from vbm.scenes.wording import number
from vbm.text import Translator

MOST_DRAWS = 100


@dataclass(frozen=True)
class Try:
    """One go at a stop. A wrong answer leads to the next."""

    stop: str
    number: int  # from 0
    graph: Graph
    rng: Stream
    say: Translator

    def tell(self, key: str, /, **values: object) -> str:
        """The stop's own sentence, from `stops.toml`."""
        return self._worded(f"stops.{self.stop}.{key}", values)

    def common(self, key: str, /, **values: object) -> str:
        """A sentence that stops share, from `course.toml`."""
        return self._worded(f"course.common.{key}", values)

    def names(self, *vertices: int) -> str:
        *others, last = (f"**{self.graph.names[v]}**" for v in sorted(vertices))
        return self.common("and", others=", ".join(others), last=last) if others else last

    def _worded(self, key: str, values: dict[str, object]) -> str:
        for name, value in values.items():
            if isinstance(value, Fraction | float) or (isinstance(value, int) and value < 0):
                values[name] = number(value, self.say)
        return self.say(key, **values)


@dataclass(frozen=True)
class Stop:
    name: str  # links carry it, and its sentences are `stops.<name>` in the catalogue
    outcome: int  # which of `course.outcomes` it serves
    pose: Callable[[Try], Screen | None]  # None asks for another draw
    size: tuple[int, int] = (3, 4)  # the rows and columns of its graphs
    seeds: Sequence[int] = (1, 2, 3)  # a graph for each try


def tries(stop: Stop, graphs: Sequence[Graph], say: Translator) -> list[Screen]:
    """A screen for each graph, no two alike. It ends early at a graph that suits no question."""
    screens: list[Screen] = []
    for place, graph in enumerate(graphs):
        go = Try(stop.name, place, graph, Stream(crc32(stop.name.encode()), place), say)
        draws = (stop.pose(go) for _ in range(MOST_DRAWS))
        fresh = next((screen for screen in draws if screen and _is_fresh(screen, screens)), None)
        if fresh is None:
            break
        screens.append(fresh)
    return screens


def _is_fresh(screen: Screen, earlier: Sequence[Screen]) -> bool:
    """The answer that has just been shown as right must not be right again."""
    if earlier and _right_answers(screen) & _right_answers(earlier[-1]):
        return False
    return _facts(screen) not in map(_facts, earlier)


def _facts(screen: Screen) -> tuple[object, ...]:
    return screen.text, screen.picture, screen.question and screen.question.prompt


def _right_answers(screen: Screen) -> set[str]:
    question = screen.question
    if not question or question.clicks == "swaps":
        return set()
    answers = [*question.buttons, *question.replies.items()]
    return {answer for answer, reply in answers if reply.verdict == "right"}


def right(text: str, picture: Sequence[Panel] | Slider = (), note: str = "") -> Screen:
    return Screen(text, picture, note=note, verdict="right")


def wrong(hint: str, conclusion: Screen) -> Screen:
    """The picture may give the answer away, since the next try is a fresh one.

    The conclusion's note stays, because later stops use the terms that it defines.
    """
    return replace(conclusion, text=hint, question=None, verdict="wrong")


def nudge(text: str) -> Screen:
    return Screen(text, verdict="nudge")


def ask_number(
    prompt: str,
    offered: range,
    answer: int,
    conclusion: Screen,
    hints: Mapping[int, str],
    otherwise: str,
) -> Question:
    """`hints` are for the numbers that a known mistake gives."""
    if answer not in offered:
        raise ValueError(f"The answer {answer} is not among the buttons of “{prompt}”.")
    return Question(
        prompt,
        [
            (
                str(value).replace("-", "−"),
                conclusion if value == answer else wrong(hints.get(value, otherwise), conclusion),
            )
            for value in offered
        ],
    )


def ask_value(
    go: Try,
    offered: range,
    answer: int,
    conclusion: Screen,
    mistakes: Mapping[int, str],
    /,
    **values: object,
) -> Question:
    """The stop's `ask`, with a `hint.<name>` for each of the `mistakes`, and a `hint.other`."""
    hints = {value: go.tell(f"hint.{name}", **values) for value, name in mistakes.items()}
    prompt, otherwise = go.tell("ask", **values), go.tell("hint.other", **values)
    return ask_number(prompt, offered, answer, conclusion, hints, otherwise)


def ask_vertex(prompt: str, replies: Mapping[int, Screen]) -> Question:
    """Only the vertices that have a reply can be clicked."""
    by_click = {clicked(v): reply for v, reply in replies.items()}
    return Question(prompt, clicks="one", clickable=list(replies), replies=by_click)


def in_order(
    labels: Sequence[str], answer: int, before: Screen, conclusion: Screen, after: Screen
) -> list[tuple[str, Screen]]:
    replies = [before] * answer + [conclusion] + [after] * len(labels[answer + 1 :])
    return list(zip(labels, replies, strict=True))


def ask_choice(
    go: Try, options: Sequence[str], answer: str, conclusion: Screen, **values: object
) -> Question:
    """The stop's `ask`, with an `option.<name>` for each, and a `hint.<name>` if it is wrong."""
    buttons = [
        (
            go.tell(f"option.{name}", **values),
            conclusion if name == answer else wrong(go.tell(f"hint.{name}", **values), conclusion),
        )
        for name in options
    ]
    return Question(go.tell("ask", **values), buttons)
