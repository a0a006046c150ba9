"""Which two columns of a table hold the ends of its edges."""

from dataclasses import dataclass, field
from itertools import combinations, pairwise

from vbm.core.errors import InputError
from vbm.graphs.formats.options import Options
from vbm.graphs.formats.reading import Doubt, Table
from vbm.graphs.formats.source import HEAD_LINES, Row, Source, excerpt, remembered
from vbm.graphs.formats.typed.rows import head_rows
from vbm.graphs.formats.typed.table.header import find_header, refuse_other_tables
from vbm.graphs.formats.typed.vocabulary import (
    INDEX,
    WIDEST_EDGE,
    counts_up,
    is_number,
    is_short,
    is_title,
    is_weight,
    plain_word,
)

Ends = tuple[int, int]
Column = list[str]

RELATED = 0.3  # The share of their names that two columns of ends have in common, at least.
NEARLY_ALL = 0.9
MOST_COLUMNS = 10
MOST_HEADINGS = 50
INTERACTIONS = {"pp", "pd", "to", "and", "knows"}  # As SIF and plain words put between two numbers.


@dataclass
class Columns:
    """The head of a table, as it is to be read."""

    above: list[Row]  # The title and the header.
    body: list[Row]
    headings: list[str]
    ends: Ends = (0, 1)
    named: bool = False  # Whether the header or the user names the ends.
    doubts: list[Doubt] = field(default_factory=list)

    @property
    def width(self) -> int:
        return max([len(self.headings), *(len(cells) for _, cells in self.body)])

    def column(self, at: int) -> Column:
        return [cells[at] for _, cells in self.body if at < len(cells) and cells[at]]

    def choosable(self) -> Table | None:
        """What the user needs to choose other columns, if there are any."""
        if not 2 < self.width <= MOST_HEADINGS or not self.body:
            return None
        headings = [*self.headings, *[""] * (self.width - len(self.headings))]
        starts = (", ".join([*self.column(at)[:2], "…"]) for at in range(self.width))
        return Table(tuple(h or s for h, s in zip(headings, starts, strict=True)), self.ends)


@remembered
def columns_of(source: Source) -> Columns:
    head = head_rows(source)
    if not head:
        raise InputError("formats.file.empty")
    header = find_header(source, head)
    start = header.index + 1 if header else 0
    table = Columns(head[:start], head[start:], head[start - 1][1] if header else [])
    shift = int(header is not None and _has_row_names(source, table))
    table.headings = [""] * shift + table.headings
    if source.options.columns:
        table.ends, table.named = _chosen(table, source.options.columns), True
        if not header and _starts_with_headings(table):
            table.above, table.body, table.headings = head[:1], head[1:], head[0][1]
        return table
    refuse_other_tables(head, header)
    if header and header.ends:
        table.ends, table.named = (header.ends[0] + shift, header.ends[1] + shift), True
        table.doubts = _doubts_about_times(table)
    elif not _weigh_headings(table):
        table.ends = _by_content(table)
    by_words = table.named or any(map(is_weight, table.headings[2:3]))
    is_settled = table.doubts or (by_words and len(table.headings) >= table.width)
    if table.ends == (0, 1) and not is_settled:
        table.doubts = other_ends([cells for _, cells in table.body])
    return table


def _chosen(table: Columns, wanted: tuple[str, str]) -> Ends:
    numbers = [str(at + 1) for at in range(table.width)]
    known = {name: at for names in (table.headings, numbers) for at, name in enumerate(names)}
    for name in wanted:
        if name not in known:
            raise InputError("formats.columns.unknown", name=excerpt(name), count=table.width)
    if known[wanted[0]] == known[wanted[1]]:
        raise InputError("formats.columns.not_two")
    return known[wanted[0]], known[wanted[1]]


def _starts_with_headings(table: Columns) -> bool:
    """In the chosen columns, the first row has words that come nowhere else."""
    one, other = map(table.column, table.ends)
    top, below = one[:1] + other[:1], one[1:] + other[1:]
    return len(set(below)) < len(below) and not any(is_short(cell) or cell in below for cell in top)


def _has_row_names(source: Source, table: Columns) -> bool:
    """R and pandas print an index with no heading. `1 2 5` under two headings has a weight."""
    width, index = len(table.headings) + 1, table.column(0)
    if width < 3 or {len(cells) for _, cells in table.body} != {width}:
        return False
    if len(set(index)) < len(index) or not all(n.removesuffix(":").isdecimal() for n in index):
        return False
    starts = (source.offset(line) for line, _ in (table.above[-1], table.body[0]))
    top, first = (source.text[start : start + 99].ljust(99, "_").lstrip(" ") for start in starts)
    is_marked = len(top) < len(first) or first.startswith('"')
    return is_marked or table.headings[0].isdecimal() or _kind(table.column(width - 1)) == "word"


def _doubts_about_times(table: Columns) -> list[Doubt]:
    """`start` or `end` may also tell when an edge held, after the two columns of its ends."""
    first, second, one, other = map(table.column, (0, 1, *table.ends))
    may_be_times = max(table.ends) > 2 and plain_word(table.headings[table.ends[0]]) == "start"
    if may_be_times and _kinship(first, second) > _kinship(one, other) and not counts_up(first):
        return [offer("columns", (0, 1))]
    return []


def _weigh_headings(table: Columns) -> bool:
    """Passes over the columns of an index or a weight. Tells whether that moved the ends."""
    others = (at for at in range(len(table.headings)) if not _is_headed_aside(table, at))
    u, v = next(others, 0), next(others, 1)
    if v < 2 or is_title(" ".join(table.headings)):
        return False
    first, second, one, other = map(table.column, (0, 1, u, v))
    if _kind(first) == _kind(second) and (u == 0 or _is_path(first, second, other)):
        table.doubts = [offer("headings", (u, v))] if _kind(one) == _kind(other) else []
        return False
    table.ends = u, v
    return True


def _is_headed_aside(table: Columns, at: int) -> bool:
    """`row`, `link` and `value` may head an end too, so the cells must bear the heading out."""
    heading, column = plain_word(table.headings[at]), table.column(at)
    if is_weight(heading):
        return _kind(column) != "word"
    if not heading or heading.startswith("unnamed"):
        return at == 0 or bool(heading)
    if not INDEX.fullmatch(heading):
        return False
    second, third = table.column(at + 1), table.column(at + 2)
    if len(set(column)) < len(column) or len(column) < 2:
        return False
    as_end, without = _kinship(column, second), _kinship(second, third)
    is_numbering = counts_up(column) and (without or (not as_end and _kind(second) == _kind(third)))
    return bool(is_numbering or as_end < without)


def offer(cause: str, ends: Ends) -> Doubt:
    first, second = str(ends[0] + 1), str(ends[1] + 1)
    return Doubt.of(cause, Options(columns=(first, second)), first=first, second=second)


def _by_content(table: Columns) -> Ends:
    """The first two, unless something shows that one of them is an index, a weight or a verb."""
    columns = list(map(table.column, range(3)))
    are_full = all(len(column) == len(table.body) > 1 for column in columns)
    if not are_full or table.width > max(WIDEST_EDGE, len(table.headings)):
        return 0, 1
    if _kinship(columns[0], columns[1]) and _kind(columns[0]) == _kind(columns[1]):
        return 0, 1
    first, second, third = columns
    if _is_aside(first, second, third):
        if _kinship(second, third):
            return 1, 2
        table.doubts = [offer("unshared", (1, 2))]  # 1.1 may be a weight, or name a section.
        return 0, 1
    if _are_words(second, third) and _kind(first) != "word":
        if _kind(first) == "whole" and not counts_up(first):  # It may number people, say.
            table.doubts = [offer("unshared", (0, 1))]
        return 1, 2
    if _is_aside(second, first, third) or (_are_words(first, third) and _is_verb(second)):
        return 0, 2
    return 0, 1


def _is_aside(column: Column, one: Column, other: Column) -> bool:
    """Whether the other two are the ends. With a number in the third, the first two may well be."""
    kind, related = _kind(one), _kinship(one, other) > 0
    if kind != _kind(other) or (_kind(column) == kind and _kinship(column, one + other)):
        return False
    if kind == "word":
        return related
    if _kind(column) == "word":
        return related and (counts_up(column) or set(column) <= INTERACTIONS)
    has_fractions = _kind(column) == "decimal" and any(not cell.endswith(".0") for cell in column)
    return kind == "whole" and has_fractions


def _are_words(one: Column, other: Column) -> bool:
    return not any(map(is_number, one + other))


def _is_verb(column: Column) -> bool:
    """As in `a knows b`."""
    return len(set(column)) == 1 and not (is_short(column[0]) or column[0].istitle())


def other_ends(rows: list[list[str]]) -> list[Doubt]:
    """Whether two other columns than the first two may be the ends.

    The two ends of edges hold the same names, and an index counts the rows.
    """
    if len(rows) < 3 or not all(len(row) > 2 and all(row[:3]) for row in rows):
        return []
    first, second, third = ([row[at] for row in rows] for at in range(3))
    if _may_be_index(first, second, third):
        return [offer("index", (1, 2))]
    taken, varied = _kinship(first, second), len(set(first)) > 2
    is_fixed = len(set(second)) == 1 and len(rows[0]) > 3  # Such as a count of the ends.
    if (is_fixed or _edges(first, second) < len(rows) / 2) and (ends := fuller_ends(rows)):
        one, other = ([row[at] for row in rows] for at in ends)
        if _kinship(one, other) > taken / 2:
            return [offer("few", ends)]
    if len(rows) < 4 or (len(rows) > HEAD_LINES / 2 and (taken or not varied)):
        return []  # The start of a long, sorted list says little.
    for at, kinship in ((2, _kinship(second, third)), (1, varied * _kinship(first, third))):
        if kinship >= RELATED and taken < kinship / (2 if at == 2 else 4):
            return [offer("columns", (at - 1, 2))]
    later = list(map(list, zip(*(row[2:MOST_COLUMNS] for row in rows), strict=False)))
    for at, (one, other) in enumerate(pairwise(later) if taken == 0 or first == second else (), 2):
        if _are_words(one, other) and _kinship(one, other) >= RELATED:
            return [offer("columns", (at, at + 1))]
    return []


def fuller_ends(rows: list[list[str]]) -> Ends | None:
    """Of the other pairs of columns that give a new edge on nearly every row, the likeliest."""
    columns = list(map(list, zip(*(row[:MOST_COLUMNS] for row in rows), strict=False)))
    kinships = {
        (at, later): _kinship(one, other)
        for (at, one), (later, other) in combinations(enumerate(columns), 2)
        if later > 1 and _edges(one, other) > NEARLY_ALL * len(rows)
    }
    return max(kinships, key=kinships.__getitem__, default=None)


def _edges(one: Column, other: Column) -> int:
    return len({(v, w) for v, w in zip(one, other, strict=True) if v != w})


def _may_be_index(first: Column, second: Column, third: Column) -> bool:
    loops = any(v == w for v, w in zip(second, third, strict=True))
    return (
        counts_up(first)
        and _kind(second) == _kind(third)
        and not _is_path(first, second, third)
        and not loops
        and bool(_kinship(second, third) or len(set(second)) == 1)
    )


def _is_path(first: Column, second: Column, third: Column) -> bool:
    """The first column of a weighted path counts the rows too."""
    return len(first) > 1 and first[1:] == second[:-1] and second[1:] != third[:-1]


def _kind(column: Column) -> str:
    if all(cell.removeprefix("-").isdecimal() for cell in column):
        return "whole"
    return "decimal" if all(map(is_number, column)) else "word"


def _kinship(one: Column, other: Column) -> float:
    return len(set(one) & set(other)) / max(len({*one, *other}), 1)
