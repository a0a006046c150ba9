"""Rows of cells to edges between named vertices."""

from collections import Counter
from collections.abc import Iterable

from vbm.graphs.formats.source import Row, Source
from vbm.graphs.formats.typed.lexer import SIGN
from vbm.graphs.formats.typed.named import Named
from vbm.graphs.formats.typed.rows import Unsplit, separator_of
from vbm.graphs.formats.typed.table.columns import Columns
from vbm.graphs.formats.typed.vocabulary import is_number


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
        widths = Counter(len(_values(cells)) for _, cells in table.body if cells[1:])
        self.usual_width = max(sorted(widths), key=widths.__getitem__, default=2)
        self.has_verb = table.ends == (0, 2) and not table.named and separator_of(source) == " "
        self.usual_width = min(self.usual_width, 3) if self.has_verb else self.usual_width
        self.links = set(filter(SIGN.fullmatch, table.column(1))) if self.has_verb else set()
        self.wide: Row | None = None  # The first row that holds more than the others.
        self.narrow: list[Row] = []  # The first three that hold less.

    def add(self, rows: Iterable[Row]) -> None:
        """Large files spend their time in this loop, so it calls as little as it can."""
        numbers, ends, most = self.numbers, self.ends, 2 * self.limits.entries
        plain = self.columns == (0, 1) and not self.no_edge and not self.floats
        plain &= self.usual_width == 2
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
                self.alone += names
            if len(ends) > most:
                self.make_room(0)
        if repeated_headers:
            self.note("repeated_header", count=repeated_headers)
        if self.floats:
            self.note("floats")
        if self.with_extras:
            self.note("extra_columns", count=self.with_extras)

    def odd_row(self) -> Row | None:
        """One that loses a name, is broken in two, or alone lacks an end or a weight."""
        if self.wide or not self.narrow:
            return self.wide
        (line, cells), *others = self.narrow
        if others:
            is_broken = others[0][0] == line + 1 and len(cells + others[0][1]) == self.usual_width
            return (line, cells) if is_broken and len(others) == 1 else None
        last = cells[-1]  # It may be the weight, or a name that has run into it.
        is_new = last not in self.numbers or self.ends.count(self.numbers[last]) == 1
        is_count = last.isdecimal() and not all(map(str.isdecimal, self.numbers))
        is_edge = len(cells) > max(self.columns)
        return (line, cells) if is_edge and last[-1].isdecimal() and (is_new or is_count) else None

    def _compare_width(self, cells: list[str], names: list[str]) -> None:
        lacks_an_end = len(names) < 2 and len(cells) > max(self.columns) + 1
        if lacks_an_end or max(len(cells), 2) < self.usual_width:
            self.narrow += [] if self.narrow[2:] else [(self.reached, cells)]
        elif len(cells) > max(self.usual_width, len(self.titles)) and not self.wide:
            dropped = [cell for at, cell in enumerate(cells) if cell and at not in self.columns]
            could_be_names = names[0].isdecimal() and cells[-1].isdecimal()
            if could_be_names or not all(map(is_number, dropped[self.has_verb :])):
                self.wide = self.reached, cells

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
        if unnamed and not all(map(is_number, filter(None, _values(unnamed, 0)))):
            self.refuse("formats.edges.too_wide", cells)
        if self.links and cells[1:] and cells[1] not in self.links:
            self.wide = self.wide or (self.reached, cells)
        if len(cells) != self.usual_width or len(names) < 2:
            self._compare_width(_values(cells), names)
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


def _values(cells: list[str], names: int = 2) -> list[str]:
    """The cells up to the attributes that networkx writes, or a remark, after so many names."""
    for at in range(names, len(cells)):
        if cells[at] == "#" or cells[at].startswith(("{", "# ")):
            return cells[:at]
    return cells
