"""What a visitor has put into one of the ways in, and the graph that comes of it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

from vbm.core.errors import InputError
from vbm.core.graph import Graph
from vbm.graphs import families
from vbm.graphs.formats import APP_LIMITS, Options, Reading, Table, largest_component, read_bytes
from vbm.graphs.formats.components import count_components
from vbm.scenes.choices import Choices
from vbm.text import Message

InputKind = Literal["draw", "type", "generate", "open"]


@dataclass(frozen=True)
class Outcome:
    reading: Reading | None = None
    problem: Message | None = None
    in_parts: bool = False  # whether there is a largest component to offer
    table: Table | None = None  # if other columns can be chosen


@dataclass(frozen=True)
class Entry:
    """The content is a file's or a text's bytes, a family's text, or the editor's drawing.

    Its draft stays the same through edits, and changes when the visitor starts on something else.
    """

    name: str
    content: bytes | str | Mapping[str, Any]
    draft: str = ""
    format: str | None = None
    answer: Options | None = None  # to a doubt, or the columns chosen
    largest_only: bool = False

    @cached_property
    def outcome(self) -> Outcome:
        try:
            full = self._read()
        except InputError as error:
            return Outcome(problem=error.message, table=self._refused_table())
        in_parts = full.graph.m > 0 and count_components(full.graph) > 1
        reading = largest_component(full) if in_parts and self.largest_only else full
        return Outcome(reading, in_parts=in_parts, table=full.table)

    @property
    def options(self) -> Options:
        return self.answer or Options(self.format)

    def followed_by(self, new: "Entry") -> "Entry":
        """The new entry. If it is only an edit of this one, it is read with the same options."""
        if not self._is_edited_to(new):
            return new
        return replace(self, name=new.name, content=new.content, draft=new.draft)

    def in_use(self, choices: Choices) -> bool:
        reading = self.outcome.reading
        return bool(reading and choices.own and choices.graph == reading.graph)

    def applied(self, choices: Choices) -> Choices:
        """The choices with this graph, or unchanged if there is none."""
        if (reading := self.outcome.reading) is None:
            return choices
        chosen = choices.with_own_graph(self.name, reading, self.draft)
        if reading.inside is not None:
            return chosen
        # Moving or renaming a vertex must not cost the user their bisection.
        if choices.graph.n == reading.graph.n and _same_edges(choices.graph, reading.graph):
            return replace(chosen, moves=choices.moves, start=choices.start)
        return chosen

    def _is_edited_to(self, new: "Entry") -> bool:
        match self.content, new.content:
            case str(family), str(new_family):
                return family.partition(":")[0] == new_family.partition(":")[0]
            case bytes(text), bytes(new_text):  # it may have been corrected elsewhere, and pasted
                return self.draft == new.draft or _nearly_same(text, new_text)
        return self.draft == new.draft

    def _refused_table(self) -> Table | None:
        """A table that cannot be read as it is may do with two of its columns."""
        if not isinstance(self.content, bytes):
            return None
        try:
            return replace(self, answer=Options(columns=("1", "2")))._read().table
        except InputError:
            return None

    def _read(self) -> Reading:
        if isinstance(self.content, bytes):
            return read_bytes(self.content, self.name, self.options, limits=APP_LIMITS)
        if isinstance(self.content, str):
            return _described(families.generate(self.content, APP_LIMITS), "family")
        return _described(_drawn(self.content), "drawing")


def encoded(text: str) -> bytes:
    """A browser's text may hold half of a surrogate pair."""
    return text.encode(errors="replace")


def _nearly_same(one: bytes, other: bytes) -> bool:
    """Whether they share two thirds of their lines."""
    ours, theirs = (set(filter(None, map(bytes.strip, text.splitlines()))) for text in (one, other))
    return 3 * len(ours & theirs) >= 2 * max(len(ours), len(theirs))


def _drawn(drawing: Mapping[str, Any]) -> Graph:
    vertices = drawing["vertices"]
    names = [encoded(vertex["name"]).decode() for vertex in vertices]
    places = [(float(round(vertex["x"])), float(round(vertex["y"]))) for vertex in vertices]
    return Graph.from_edges(names, drawing["edges"], places)


def _described(graph: Graph, origin: str) -> Reading:
    parts = count_components(graph)
    notes = (Message("formats.note.components", count=parts),) if parts > 1 else ()
    return Reading(graph, origin, notes)


def _same_edges(one: Graph, other: Graph) -> bool:
    return one.edges.tobytes() == other.edges.tobytes()
