"""Rows of cells to edges between named vertices."""

import re
from collections.abc import Iterable

from vbm.graphs.formats.source import Row, Source
from vbm.graphs.formats.typed.lexer import LINK
from vbm.graphs.formats.typed.named import Named
from vbm.graphs.formats.typed.rows import Unsplit, separator_of
from vbm.graphs.formats.typed.table.columns import Columns
from vbm.graphs.formats.typed.vocabulary import is_number

SIGN = re.compile(f"{LINK}|[-:]")


class NamedEdges(Named):
    def __init__(self, source: Source, table: Columns) -> None:
        super().__init__(source)
        self.columns, self.titles = table.ends, table.headings
        self.named_columns = len(self.titles) if table.named or len(self.titles) > 2 else 0
        if source.options.columns or table.ends != (0, 1):
            self.named_columns = table.width
        self.no_edge = source.options.no_edge
        self.floats = _has_float_column(table)
        self.tabbed = separator_of(source) == "\t"
        self.with_extras = 0

    def add(self, rows: Iterable[Row]) -> None:
        """Large files spend their time in this loop, so it calls as little as it can."""
        numbers, ends, most = self.numbers, self.ends, 2 * self.limits.entries
        plain = self.columns == (0, 1) and not self.no_edge and not self.floats
        repeated_headers = 0
        for self.reached, cells in rows:
            if cells == self.titles:
                repeated_headers += 1
                continue
            names = cells if plain and len(cells) == 2 and cells[0] else self._names(cells)
            for name in names:
                number = numbers.get(name)
                ends.append(self._new_vertex(name) if number is None else number)
            if len(names) == 1:
                ends.pop()
            if len(ends) > most:
                self.make_room(0)
        if repeated_headers:
            self.note("repeated_header", count=repeated_headers)
        if self.floats:
            self.note("floats")
        if self.with_extras:
            self.note("extra_columns", count=self.with_extras)

    def _names(self, cells: list[str]) -> list[str]:
        if isinstance(cells[0], Unsplit):
            self.refuse("formats.edges.mixed", cells)
        if not self.named_columns:
            if not self.tabbed and _is_placed_vertex(cells):
                self.refuse("formats.edges.placed", cells)
            cells = [cell for cell in cells if cell]  # Extra tabs only line the columns up.
        names = [cells[i] for i in self.columns if i < len(cells) and cells[i]]
        if not names:
            self.refuse("formats.edges.no_ends", cells)
        unnamed = cells[max(2, self.named_columns) :]
        if unnamed and not _are_weights(unnamed):
            self.refuse("formats.edges.too_wide", cells)
        self.with_extras += len(cells) - cells.count("") > len(names)
        names = [name.removesuffix(".0") for name in names] if self.floats else names
        return [name for name in names if name != self.no_edge]

    def _new_vertex(self, name: str) -> int:
        if "\n" in name:
            self.refuse("formats.edges.quote", name)
        if SIGN.fullmatch(name):
            self.refuse("formats.edges.sign", name)
        return self.number(name)


def _has_float_column(table: Columns) -> bool:
    """pandas writes 2 as 2.0 in a column that has a gap."""
    whole, floats = sorted(map(table.column, table.ends), key=lambda cells: "." in "".join(cells))
    if not all(map(str.isdecimal, whole)) or not all(cell.endswith(".0") for cell in floats):
        return False
    return not set(whole).isdisjoint(cell.removesuffix(".0") for cell in floats)


def _is_placed_vertex(cells: list[str]) -> bool:
    """Like `a,,10,20`, a saved vertex's row, which would otherwise be an edge from a to 10."""
    return len(cells) > 3 and bool(cells[0]) and not cells[1] and all(map(is_number, cells[2:4]))


def _are_weights(cells: list[str]) -> bool:
    """Numbers, up to the attributes that networkx writes or a remark."""
    for cell in cells:
        if cell == "#" or cell.startswith(("{", "# ")):
            break
        if cell and not is_number(cell):
            return False
    return True
