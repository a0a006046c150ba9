"""Finds the title and header of a table of edges."""

import re
from dataclasses import dataclass

from vbm.core.errors import InputError
from vbm.graphs.formats.source import TITLE_LINES, Row, Source
from vbm.graphs.formats.typed.lexer import link_among
from vbm.graphs.formats.typed.rows import Unsplit
from vbm.graphs.formats.typed.vocabulary import (
    DEGREE,
    INDEX,
    NEIGHBOURS,
    NOUN,
    SOURCE,
    TARGET,
    TIMES,
    WEIGHT,
    WIDEST_EDGE,
    counts_up,
    is_number,
    is_short,
    is_title,
    plain_word,
)

Cells = list[str]

COLUMN_NAMES = (
    (SOURCE, TARGET),
    (re.compile(f"{NOUN}[1aui]"), re.compile(f"{NOUN}[2bvj]")),
    (re.compile("de|desde|da"), re.compile("a")),
)
# These could be names too, so they head columns only where no name below is of their kind.
SHORT_NAMES = {
    ("u", "v"): "[s-z]",
    ("i", "j"): "[h-n]",
    ("row", "col"): "row|col",
    ("v1", "v2"): r"v\d+",
    ("x1", "x2"): r"x\d+",
    ("n1", "n2"): r"n\d+",
}
NUMBERED_NOUN = re.compile(rf"{NOUN}(\d+|[a-z])")
WIDEST_HEADER = 1000


@dataclass(frozen=True)
class Header:
    index: int  # The rows before this one are a title.
    ends: tuple[int, int] | None = None  # The columns that its words name as the ends.


def find_header(source: Source, rows: list[Row]) -> Header | None:
    table = [cells for _, cells in rows]
    headings = {name for name in source.options.columns or () if not name.isdecimal()}
    for index, (line, cells) in enumerate(rows[:TITLE_LINES]):
        below = table[index + 1 :]
        ends = _end_columns(cells)
        if ends and not _used_as_names(cells, ends, below):
            return Header(index, ends)
        edges_above = any(
            len(row) == len(cells) and not is_title(" ".join(row)) for row in table[:index]
        )
        if not edges_above and (ends := _short_end_columns(cells, below)):
            return Header(index, ends)
        if line == source.header_line or (headings and headings <= set(cells)):
            return Header(index)
    if _numbers_the_columns(table):
        return Header(0, (0, 1) if len(table[0]) == 2 else None)
    names = {cell for cells in table[1:] for cell in cells}
    if len(table) < 2 or (table[0][0] and not names.isdisjoint(filter(None, table[0][:2]))):
        return None
    is_heading = is_title(" ".join(table[0])) and _is_unlike(table[0], table[1])
    is_first = is_heading or _heads_an_index(table[0]) or _heads_words(table, names)
    return _words_above_numbers(table) or (Header(0) if is_first else None)


def refuse_other_tables(rows: list[Row], header: Header | None) -> None:
    """A table of vertices, or one that lacks an end."""
    line, cells = rows[0]
    words = _words(cells)
    below = [cells for _, cells in rows[1:]]
    if (header and header.ends) or any(cell in row[:2] for cell in cells[:2] for row in below):
        return
    second, third = ({row[at] for row in below if row[at:]} for at in (1, 2))
    are_ends = any(not is_number(name) for name in second & third) or len(second & third) > 1
    if {"id", "label"} <= set(words) or (words[0] == "id" and not are_ends):
        raise InputError("formats.edges.vertex_table", line=line)
    ends = [words[at] for at in other_columns(cells)]
    if len(ends) == 1 < len(words) and (SOURCE.fullmatch(ends[0]) or TARGET.fullmatch(ends[0])):
        raise InputError("formats.edges.one_end", line=line)


def names_the_ends(cells: Cells) -> bool:
    return _end_columns(cells) is not None


def list_columns(cells: Cells) -> tuple[int, int] | None:
    """Where a header has the vertex and its neighbours, as `Pupil,Friend 1,Friend 2,Friend 3` has.

    An index may stand before the vertex, and its degree after it.
    """
    words = [word.rstrip("0123456789") for word in _words(cells)]
    vertex = int(cells[:1] == [""])
    first = vertex + 1 + any(map(DEGREE.fullmatch, words[vertex + 1 : vertex + 2]))
    count = len(words) - first
    if len(set(words[first:])) != 1 or count == 2 or cells[-1].endswith(":"):
        return None
    return (vertex, first) if NEIGHBOURS.fullmatch(words[-1] + "s" * (count > 1)) else None


def opens_with_header(source: Source) -> bool:
    """Under a header such as `source,target`, any sign may be part of a name."""
    first, *below = (re.split("[,;\t ]", text) for text in source.opening.split("\n"))
    if re.search(r"[=|\[{>]| - |: ", source.opening.partition("\n")[0]):
        return False
    ends = _end_columns(first)
    return ends is not None and not _used_as_names(first, ends, below)


def other_columns(cells: Cells) -> list[int]:
    """Those whose heading is not that of an index or a weight."""
    words = enumerate(_words(cells))
    return [
        at for at, w in words if (at and not w) or not (INDEX.fullmatch(w) or WEIGHT.fullmatch(w))
    ]


def _words(cells: Cells) -> Cells:
    return [plain_word(cell) for cell in cells[:WIDEST_HEADER]]


def _numbers_the_columns(table: list[Cells]) -> bool:
    """As pandas and R print a table with no headings: the columns and the rows are counted."""
    top, *below = table
    if not 2 <= len(top) <= 3 or len(below) < 3 or {len(row) for row in below} != {len(top) + 1}:
        return False
    index = [row[0] for row in below]
    return top[0].isdecimal() and top == index[: len(top)] and counts_up(index)


def _heads_an_index(cells: Cells) -> bool:
    """Whether a heading for an index or a weight stands where an end would."""
    others = other_columns(cells)
    return len(others) > 1 and others[:2] != [0, 1] and not (cells[0] and is_number(cells[-1]))


def _heads_words(table: list[Cells], below: set[str]) -> bool:
    """Three columns of words that recur are no edge list unless their first row is a header."""
    if len(table) < 4 or {len(row) for row in table} != {3} or is_number(table[1][2]):
        return False
    recur = len(below) < 2.5 * (len(table) - 1)
    return recur and not any(cell in below or is_short(cell) for cell in table[0])


def _is_unlike(title: Cells, row: Cells) -> bool:
    return len(title) != len(row) or title[-1].endswith(":") or all(map(is_short, row))


def _end_columns(cells: Cells) -> tuple[int, int] | None:
    words = _words(cells)
    # `node1 node2 node3` names vertices.
    of_vertices = len({found[1] for word in words if (found := NUMBERED_NOUN.fullmatch(word))}) > 2
    for patterns in COLUMN_NAMES[:1] if of_vertices else COLUMN_NAMES:
        source, target = (_column_of(pattern, words) for pattern in patterns)
        if source is None or target is None:
            continue
        if (link := link_among(cells[:WIDEST_HEADER])) and {source, target} != {link - 1, link + 1}:
            continue  # These are words of two names, as in `Rio de Janeiro -- Terminal A`.
        may_be_times = TIMES.fullmatch(words[source]) or TIMES.fullmatch(words[target])
        if not may_be_times or max(source, target) < 3:
            return source, target
    return None


def _column_of(pattern: re.Pattern[str], words: Cells) -> int | None:
    """`inicio` and `fin` may also head times, so they give way to any other word."""
    found = [at for at, word in enumerate(words) if pattern.fullmatch(word)]
    return min(found, key=lambda at: bool(TIMES.fullmatch(words[at])), default=None)


def _short_end_columns(cells: Cells, below: list[Cells]) -> tuple[int, int] | None:
    words = [cell.lower() for cell in cells[:WIDEST_HEADER]]
    # So could `city1` and `city2`.
    stems = [word[:-1] for word in words if word.endswith("1") and word[:3].isalpha()][:9]
    stems = [stem for stem in stems if f"{stem}3" not in words]
    numbered = {(f"{stem}1", f"{stem}2"): re.escape(stem) + r"\d+" for stem in stems}
    for (u, v), kind in (SHORT_NAMES | numbered).items():
        if u in words and v in words and below:
            names = (cell.lower() for row in below if row != cells for cell in row[:9])
            if not any(re.fullmatch(kind, name) for name in names):
                return words.index(u), words.index(v)
    return None


def _used_as_names(header: Cells, columns: tuple[int, int], below: list[Cells]) -> bool:
    """`node1 node2` above `node2 node3` is an edge."""
    names = {cell for cells in below if cells != header for cell in cells}
    if NUMBERED_NOUN.fullmatch(plain_word(header[columns[0]])):
        return any(NUMBERED_NOUN.fullmatch(plain_word(name)) for name in names)
    return all(header[column] in names for column in columns)


def _words_above_numbers(table: list[Cells]) -> Header | None:
    """A header in unknown words shows where the columns below it hold numbers."""
    for index, cells in enumerate(table[:3]):
        below = table[index + 1 :]
        wordy = not any(map(is_number, cells[:2])) or not all(map(is_number, cells[2:]))
        if not below or is_number(cells[0]) or not (wordy or isinstance(cells[0], Unsplit)):
            break
        if any(cell and cell in row[:2] for cell in cells[:2] for row in below):
            break
        if all(is_number(cell) for row in below for cell in row[:2] if cell):
            return Header(index)
        if len(cells) < 3 or is_number(cells[2]):
            continue
        for at, cell in enumerate(cells[:WIDEST_EDGE]):
            column = [row[at] for row in below if len(row) > at]
            if not is_number(cell) and column and all(map(is_number, column)):
                return Header(index)
    return None
