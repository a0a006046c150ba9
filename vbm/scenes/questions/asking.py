"""What the questions of a round and of a look share: hints, other edges, and never repeating."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice

from vbm.core.bisection import Bisection
from vbm.core.graph import Graph
from vbm.scenes.scene import Answer, Hints, Question, State
from vbm.text import Translator

MOST_EDGES_TO_IMAGINE = 300  # among more, nobody finds the one that a question means
MOST_EDGES_TRIED = 6

Tell = Callable[..., str]
"""Words a catalogue entry with a question's own numbers."""


@dataclass
class Asked:
    """The questions of one run."""

    facts: set[object] = field(default_factory=set)

    def first_new(self, questions: Iterable[Question]) -> list[Question]:
        """One question, or none if the run has had them all."""
        for question in questions:
            facts = (question.prompt, question.answer, question.about)
            if facts not in self.facts:
                self.facts.add(facts)
                return [question]
        return []


def hints(
    topic: str,
    answer: Answer,
    slips: Iterable[tuple[Answer, str]],
    tell: Tell,
    area: str = "questions",
) -> Hints:
    """A slip is the answer that a mistake leads to, and that mistake's name in the catalogue."""
    named: dict[Answer, str] = {}
    for wrong, name in slips:
        if wrong != answer:
            named.setdefault(wrong, name)
    return Hints(
        [(wrong, tell(f"{area}.slip.{name}")) for wrong, name in named.items()],
        over=tell(f"{area}.{topic}.over"),
        under=tell(f"{area}.{topic}.under"),
    )


@dataclass(frozen=True)
class Supposition:
    """The same B, in a graph with one edge more or one less."""

    b: Bisection
    edge: tuple[int, int]
    sentence: str


def imaginable(graph: Graph) -> bool:
    return max(graph.n, graph.m) <= MOST_EDGES_TO_IMAGINE


def suppositions(
    graph: Graph, state: State, v: int, adding: bool, say: Translator
) -> Iterator[Supposition]:
    """Edges at v. A new one leads to a vertex two edges away, which is drawn nearby."""
    if not imaginable(graph):
        return
    near = graph.neighbours[v]
    beyond = sorted({x for w in near for x in graph.neighbours[w]} - {v, *near})
    for others in (beyond, near) if adding else (near, beyond):
        for w in islice(others, MOST_EDGES_TRIED):
            change = "without" if w in near else "with"
            sentence = say(f"questions.suppose.{change}", v=graph.names[v], w=graph.names[w])
            yield Supposition(Bisection(_toggled(graph, v, w), state.inside), (v, w), sentence)


@lru_cache(maxsize=256)  # every seed supposes much the same edges
def _toggled(graph: Graph, v: int, w: int) -> Graph:
    edges = set(map(tuple, graph.edges.tolist()))
    return Graph.from_edges(graph.names, list(edges ^ {(min(v, w), max(v, w))}))


def in_turn(kinds: Sequence[Iterable[Question]], turn: int) -> Iterator[Question]:
    """The kind whose turn it is, and then the others, in case it has nothing new."""
    for place in range(len(kinds)):
        yield from kinds[(turn + place) % len(kinds)]
