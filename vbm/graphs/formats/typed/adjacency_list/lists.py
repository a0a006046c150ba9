"""Lists of neighbours, whichever way they were written."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum

from vbm.graphs.formats.options import Options
from vbm.graphs.formats.reading import Doubt
from vbm.graphs.formats.source import Line
from vbm.graphs.formats.typed.vocabulary import NO_NEIGHBOUR, is_number
from vbm.text import Message

Rows = list[tuple[str, list[str]]]  # Each vertex with its neighbours.


class Mark(Enum):
    """What stands between a vertex and its neighbours."""

    COLON = ":"
    EQUALS = "="
    ARROW = ">"
    DASH = "-"
    PLACE = "place"  # Nothing: the list's place among the lists names the vertex.
    CELLS = "cells"  # Nothing: they are the cells of a row.


@dataclass
class Lists:
    mark: Mark
    line: Callable[[int], int]  # That of a row.
    rows: Rows = field(default_factory=list)
    titles: list[Line] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    places: dict[str, tuple[str, str]] = field(default_factory=dict)  # As typed, by name.
    cut: bool = False  # Whether these are only the first rows.
    weighted: bool = False
    enclosed: bool = False  # A comma, a bracket or an end mark shows that a list is meant.
    chained: bool = False  # As in `a -> b -> c`.
    ambiguous: bool = False  # As `Friends: a-b, b-c` and `12:30 a` are.

    @property
    def heads(self) -> set[str]:
        return {v for v, _ in self.rows}

    @property
    def listed(self) -> set[str]:
        return {w for _, neighbours in self.rows for w in neighbours}

    @property
    def widths(self) -> set[int]:
        return {len(neighbours) for _, neighbours in self.rows}

    def is_symmetric(self, rows: Rows | None = None) -> bool:
        lists = {v: set(neighbours) for v, neighbours in rows or self.rows}
        arcs = [(v, w) for v in lists for w in lists[v] if w in lists or not self.cut]
        return bool(arcs) and all(v != w and v in lists.get(w, ()) for v, w in arcs)

    def numbered(self, neighbours: list[list[str]]) -> "Lists":
        """With these lists, which belong to the vertices from 0 or from 1."""
        listed = {w for names in neighbours for w in names}
        from_one = "0" not in listed and str(len(neighbours)) in listed
        self.rows = [(str(v), names) for v, names in enumerate(neighbours, from_one)]
        if self.rows[0] == ("0", []) and "0" not in listed:  # Left empty, so as to count from 1.
            del self.rows[0]
        return self

    def tidied(self, no_edge: str | None) -> "Lists":
        """Without what is no neighbour: a mark that ends each list, its length, or weights."""
        self._drop_end_mark(no_edge)
        rows, heads = self.rows, self.heads
        if all(ws[:1] == [str(len(ws) - 1)] for _, ws in rows):
            self._prefer([(v, ws[1:]) for v, ws in rows], "formats.note.degrees")
        elif all(len(ws) % 2 == 0 and all(map(is_number, ws[1::2])) for _, ws in rows):
            self._prefer([(v, ws[::2]) for v, ws in rows], "formats.note.weights")
        elif all(set(w) <= heads for w in self.listed) and all(len(ws) < 2 for _, ws in rows):
            self._prefer([(v, list("".join(ws))) for v, ws in rows], "formats.note.letters")
        return self

    def _drop_end_mark(self, no_edge: str | None) -> None:
        lasts = {neighbours[-1] if neighbours else "" for _, neighbours in self.rows}
        mark = no_edge or (lasts.pop() if len(lasts) == 1 < len(self.rows) else "")
        if not no_edge and (not mark or mark in self.heads):
            return
        rest = [(v, [w for w in neighbours if w != mark]) for v, neighbours in self.rows]
        if no_edge or NO_NEIGHBOUR.fullmatch(mark) or (mark == "0" and self.is_symmetric(rest)):
            self.rows = rest
            self.notes.append(Message("formats.note.no_edge", text=mark))
        elif (
            self.listed - self.heads == {mark} and max(self.widths) > 1 and not self._is_next(mark)
        ):
            self.doubts.append(Doubt.of("end_mark", Options(no_edge=mark), text=mark))

    def _is_next(self, name: str) -> bool:
        """Where each edge is listed once, the last vertex needs no list."""
        last = max(self.heads, key=lambda head: (len(head), head))
        return name[:-1] == last[:-1] and 0 < ord(name[-1]) - ord(last[-1]) < 3

    def _prefer(self, rows: Rows, note: str) -> None:
        """If they are symmetric where ours are not, or leave no number among words."""
        words = not any(is_number(name) for v, ws in rows for name in (v, *ws))
        better = words or (self.is_symmetric(rows) and not self.is_symmetric())
        if better and any(ws[1:] for _, ws in rows):
            self.rows = rows
            self.notes.append(Message(note))
