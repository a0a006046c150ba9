"""What a reader finds, and the steps that turn it into a simple graph with notes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from vbm.core.errors import InputError
from vbm.core.graph import Graph, Point
from vbm.graphs.formats.components import count_components, largest_part
from vbm.graphs.formats.options import AUTOMATIC, Options
from vbm.graphs.formats.source import Row, Source, excerpt
from vbm.text import Message

NOTES_ON_PARTS = ("formats.note.lone", "formats.note.components")


class Fit(IntEnum):
    """How well a reader explains a text. Readers only say this; `choice.py` decides."""

    NONE = 0
    POSSIBLE = 1  # Listed among the alternatives, but too weak to raise a doubt.
    PLAUSIBLE = 2  # Raises a doubt, unless the reading taken is sure.
    LIKELY = 3  # Nothing speaks against it.
    SURE = 4  # Something confirms it, such as counts that agree or lists that are symmetric.


@dataclass(frozen=True)
class Doubt:
    """Why the graph may not be the one meant, and the other reading if there is one."""

    cause: Message
    options: Options | None = None
    graph: Graph | None = None

    @classmethod
    def of(cls, kind: str, options: Options | None = None, /, **values: object) -> "Doubt":
        return cls(Message(f"formats.doubt.{kind}", **values), options)


@dataclass(frozen=True)
class Table:
    """A table with more than two columns, of which the user may choose others."""

    headings: tuple[str, ...]  # For a column with none, its first cells.
    ends: tuple[int, int]


@dataclass(frozen=True)
class Reading:
    """A graph, the format it was read as, and what was changed on the way."""

    graph: Graph
    format: str
    notes: tuple[Message, ...]
    alternatives: tuple[str, ...] = ()  # Other formats in which the file makes sense.
    inside: tuple[int, ...] | None = None  # The vertices in B, if the file holds a bisection.
    doubts: tuple[Doubt, ...] = ()
    table: Table | None = None
    options: Options = AUTOMATIC  # Those with which it was read.

    def as_accepted(self) -> Options:
        """The options that give this graph again, with none of these doubts."""
        seen = (doubt.cause.key for doubt in self.doubts)
        return replace(self.options, accepted=(*self.options.accepted, *seen))

    def worded_doubts(self, spelled: Callable[[Options], str]) -> Iterator[Message]:
        """Each with any option that settles it, as the command line or Python spells that."""
        for doubt in self.doubts:
            cause, graph, confirming = doubt.cause, doubt.graph, Options(self.format)
            if graph and doubt.options and not doubt.options.respelled:
                option = spelled(doubt.options)
                yield Message(
                    "formats.doubt.other", cause=cause, option=option, n=graph.n, m=graph.m
                )
            elif confirming.answers(cause):
                yield Message("formats.doubt.confirm", cause=cause, option=spelled(confirming))
            else:
                yield cause


def largest_component(reading: Reading) -> Reading:
    graph = reading.graph
    if not graph.m:
        raise InputError("formats.edges.no_component")
    part = largest_part(graph)
    if part is graph:
        return reading
    notes = [note for note in reading.notes if note.key not in NOTES_ON_PARTS]
    notes.append(Message("formats.note.largest", kept=part.n, n=graph.n))
    if reading.inside is not None:
        notes.append(Message("formats.note.bisection_dropped"))
    return replace(reading, graph=part, notes=tuple(notes), inside=None)


@dataclass(frozen=True)
class Draft:
    """A file's vertices in their final order, and its pairs, loops and repeats included."""

    names: Iterable[str]
    pairs: NDArray[np.intc]
    notes: list[Message]
    positions: list[Point] | None = None
    inside: tuple[int, ...] | None = None
    both_ways: bool = False  # Whether the format lists each edge from both of its ends.
    doubts: list[Doubt] = field(default_factory=list)
    premise: Message | None = None  # What this reading assumes, in case another one fits too.
    exact_names: bool = False  # Whether a header or quotes vouch for any signs in the names.
    table: Table | None = None
    alone: list[str] = field(default_factory=list)  # The names that stand where an edge could.
    middles: list[str] = field(default_factory=list)  # The names inside chains, as b in a-b-c.
    odd_row: Row | None = None  # One whose width is not that of the others.
    promised: int = 0  # The number of edges, if a typed text gives it.

    def different_pairs(self) -> int:
        """How many are neither loops nor exact repeats. A reversed pair is a different one."""
        pairs = self.pairs[self.pairs[:, 0] != self.pairs[:, 1]].astype(np.int64)
        keys = np.sort((pairs[:, 0] << 32) + pairs[:, 1])
        return int(np.count_nonzero(np.diff(keys, prepend=-1)))

    def respelled(self, spellings: Iterable[tuple[str, str]]) -> "Draft":
        """With each mistyped name's edges given to the right name."""
        right = dict(spellings)
        if not right:
            return self
        numbers: dict[str, int] = {}
        places = [numbers.setdefault(right.get(name, name), len(numbers)) for name in self.names]
        pairs = np.array(places, np.intc)[self.pairs]
        return replace(self, names=list(numbers), pairs=pairs, positions=None)

    def graph(self, source: Source) -> Graph:
        graph = Graph.from_edges(self.names, self.pairs, self.positions)
        source.limits.check_edges(graph.m)
        return graph

    def finish(self, format_name: str, source: Source) -> Reading:
        graph = self.graph(source)
        loops = int(np.count_nonzero(self.pairs[:, 0] == self.pairs[:, 1]))
        notes = [*source.notes, *self.notes]
        if loops:
            notes.append(Message("formats.note.loops", count=loops))
        repeats = len(self.pairs) - loops - graph.m
        if self.both_ways:
            keys = np.sort(self.pairs[:, 0].astype(np.int64) * graph.n + self.pairs[:, 1])
            keys = keys[keys % (graph.n + 1) > 0]  # These are not loops.
            repeats = int(np.count_nonzero(np.diff(keys) == 0))
            if one_way := 2 * graph.m - (len(keys) - repeats):
                notes.append(Message("formats.note.one_way", count=one_way))
        if repeats:
            notes.append(Message("formats.note.repeats", count=repeats))
        # Naming one exposes a title or a total that was taken for a vertex.
        if len(lone := np.flatnonzero(np.diff(graph.offsets) == 0)):
            first = excerpt(graph.names[lone[0]])
            notes.append(Message("formats.note.lone", count=len(lone), name=first))
        if (components := count_components(graph)) > 1:
            notes.append(Message("formats.note.components", count=components))
        return Reading(
            graph, format_name, tuple(notes), (), self.inside, tuple(self.doubts), self.table
        )
