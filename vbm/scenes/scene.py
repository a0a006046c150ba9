"""What the player is given. `vbm/player/types.d.ts` describes the same shapes as JSON."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress, count
from operator import ne
from typing import Protocol

from vbm.core.bisection import Bisection
from vbm.core.graph import Graph
from vbm.core.stopping import stop_if_unwanted
from vbm.runs.history import Record

MAX_DRAWN_VERTICES = 2_100
MAX_DRAWN_EDGES = 50_000
STRETCH = 64


@dataclass(frozen=True)
class State:
    """`sides` has a letter a vertex: i for interior, b for boundary, o for outside B."""

    sides: str
    size: int
    cost: int

    @classmethod
    def of(cls, b: Bisection) -> "State":
        return cls.with_members(b.graph, b.inside())

    @classmethod
    def with_members(cls, graph: Graph, inside: Collection[int]) -> "State":
        holds, letters = set(inside).issuperset, ["o"] * graph.n
        for v in inside:
            letters[v] = "i" if holds(graph.neighbours[v]) else "b"
        return cls("".join(letters), len(inside), letters.count("b"))

    @property
    def inside(self) -> list[int]:
        return [v for v, side in enumerate(self.sides) if side != "o"]

    def after(self, b: Bisection, moved: Sequence[int]) -> "State":
        """The state of `b`, in which only those vertices have changed sides since this one."""
        letters = list(self.sides)
        for v in {w for each in moved for w in (each, *b.neighbours[each])}:
            letters[v] = _letter(b, v)
        return State("".join(letters), b.size, b.cost())


def _letter(b: Bisection, v: int) -> str:
    return ("b" if b.out[v] else "i") if b.in_b[v] else "o"


class Panel(Protocol):
    """The numbers beside the graph. Several frames share one, each showing a `stage` of it."""

    @property
    def kind(self) -> str: ...


Answer = float | tuple[int, ...]
"""A number, or some vertices in their order."""


@dataclass(frozen=True)
class Hints:
    """What to say to a wrong answer. None gives the right one away."""

    slips: Sequence[tuple[Answer, str]]  # the answers that known mistakes lead to
    over: str  # for any other that is too high, or has a vertex too many
    under: str


@dataclass(frozen=True)
class Question:
    topic: str
    stage: str  # how much of the panel may show while it is asked
    prompt: str
    answer: Answer  # for a swap, its gain: every pair with that gain is right
    why: str
    hints: Hints
    about: tuple[int, ...] = ()  # the vertex or the pair that `why` is about
    edge: tuple[int, ...] = ()  # the ends of an edge that is supposed to be added or gone
    alpha: int | None = None  # of the RCL that it asks for, in hundredths


@dataclass(frozen=True)
class Listing:
    """Pseudocode."""

    title: str
    note: str
    lines: Sequence[str]


@dataclass(frozen=True)
class Frame:
    """One step of the player."""

    state: State
    panel: Panel
    stage: str = ""
    caption: str = ""
    narration: str = ""
    listing: Listing | None = None
    lines: Sequence[int] = ()  # those of the listing that are lit, from 1
    marks: Mapping[str, Sequence[int]] = field(default_factory=dict)  # role → vertices
    coarse: bool = False  # coarse steps stop only here
    moment: str = ""  # names a mark on the scrubber
    questions: Sequence[Question] = ()  # predict mode asks these before it shows the frame

    def __post_init__(self) -> None:
        stop_if_unwanted()  # every scene passes through here

    def as_moment(self, caption: str) -> "Frame":
        """With that caption, a mark on the scrubber, and a stop for coarse steps."""
        return replace(self, caption=caption, moment=caption, coarse=True)


@dataclass(frozen=True)
class Scene:
    graph: Graph
    frames: Sequence[Frame]
    start: int = 0
    thread: str = ""  # a scene opens at the step last seen in its thread, if it has one
    actions: Sequence[str] = ()  # buttons that the page answers
    pace: int = 1600  # milliseconds a step, at normal speed
    rival_frames: Sequence[Frame] = ()  # a second run of the same length, shown beside the first
    history: Sequence[Record] = ()  # a GRASP run, whose convergence curve is drawn


def differences(old: Sequence[object], new: Sequence[object]) -> list[int]:
    """The places at which they differ. Few do, and a whole stretch compares far more quickly."""
    places: list[int] = []
    for at in range(0, len(new), STRETCH):
        before, after = old[at : at + STRETCH], new[at : at + STRETCH]
        if before != after:
            places += compress(count(at), map(ne, before, after))
    return places


def drawable(graph: Graph) -> bool:
    return graph.n <= MAX_DRAWN_VERTICES and graph.m <= MAX_DRAWN_EDGES


def size_and_limits(graph: Graph) -> dict[str, int]:
    """For a message that says why a graph is not drawn."""
    limits = {"most_vertices": MAX_DRAWN_VERTICES, "most_edges": MAX_DRAWN_EDGES}
    return {"n": graph.n, "m": graph.m, **limits}
