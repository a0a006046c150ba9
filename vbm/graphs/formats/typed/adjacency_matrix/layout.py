"""Whether the first rows of a table are those of a matrix, and where its names stand."""

from dataclasses import dataclass

from vbm.graphs.formats.source import HEAD_LINES
from vbm.graphs.formats.typed.table.header import names_the_ends
from vbm.graphs.formats.typed.vocabulary import MOST_TITLES, WIDEST_EDGE, counts_up, is_number

Table = list[list[str]]

INFINITE = ("inf", "+inf", "infinity", "∞", "+∞", "oo", "int_max")
NO_EDGE = ("", "-", "–", "—", ".", "·", "_", "false", "none", "null", "nan", "na", "no", *INFINITE)
MARKS = dict.fromkeys(NO_EDGE, False) | dict.fromkeys(("x", "true", "yes", "sí", "✓"), True)


@dataclass(frozen=True)
class Layout:
    titles: int  # The rows above the matrix and its names.
    top: bool
    side: bool


def find_layout(table: Table) -> Layout | None:
    for titles, first in enumerate(table[: MOST_TITLES + 1]):
        rows = table[titles:]
        if names_the_ends(first):
            break
        has_names = _has_names_on_both_sides(rows)
        if not has_names and _has_names_at_the_side(rows):
            return Layout(titles, top=False, side=True)
        has_corner = not first[0] or (first[1:2] == ["1"] and counts_up(first[1:]))
        if _has_only_values(rows) and not (has_names and has_corner):
            return Layout(titles, top=False, side=False)
        if has_names:
            return Layout(titles, top=True, side=True)
        if _has_only_values(rows[1:]) and len(set(first)) == len(first) == len(rows[1]):
            return Layout(titles, top=True, side=False)
        is_size = len(first) < 4 and first[0] in (str(len(rows) - 1), str(len(rows[-1])))
        if len(first) > 1 and is_number(first[0]) and not is_size:
            break
    return None


def is_edge(cell: str) -> bool | None:
    """None if the cell cannot be part of a matrix."""
    if is_number(cell):
        return any(digit.isdecimal() and int(digit) for digit in cell.lower().partition("e")[0])
    return MARKS.get(cell.lower())


def is_square(table: Table) -> bool:
    """As far as can be seen: only the first rows of a large matrix are at hand."""
    n = len(table[0])
    tall = n == len(table) or n > len(table) >= HEAD_LINES - MOST_TITLES - 1
    return tall and all(len(row) == n and None not in map(is_edge, set(row)) for row in table)


def _has_only_values(table: Table) -> bool:
    if len(table) < 3 or len(table[0]) < 3:
        return False
    if all(set(row) <= {"0", "1"} for row in table):
        return True  # Even if it is not square: that deserves an error, not another reading.
    if len(table) > WIDEST_EDGE and all(
        len(row) == len(table) and row[v] == "0" for v, row in enumerate(table)
    ):
        return True  # Likewise if a value has no known meaning.
    return is_square(table) and (len(table) > WIDEST_EDGE or _has_no_loops(table))


def _has_names_at_the_side(table: Table) -> bool:
    side, values = [row[0] for row in table], [row[1:] for row in table]
    counted = len(set(side)) == len(side) > 3 and is_square(values) and _has_no_loops(values)
    words = not any(map(is_number, side)) and None in map(is_edge, side)
    return (counted or words) and _has_only_values(values)


def _has_no_loops(table: Table) -> bool:
    return not any(is_edge(row[v]) for v, row in enumerate(table))


def _has_names_on_both_sides(table: Table) -> bool:
    top, side = table[0], [row[0] for row in table[1:]]
    shared = len(set(side) & set(top[1:]))
    if not top[0] and shared > max(1, len(side) / 2, len(side) - len(top) + 2):
        return True  # An empty corner is a sure sign, so any fault below gets its own error.
    if len(side) < 2 or len(set(side)) < len(side) or not set(side) <= set(top):
        return False
    if any(is_edge(cell) is None for row in table[1:] for cell in set(row[1:])):
        return False
    in_order = side in (top[: len(side)], top[1 : len(side) + 1])
    full = all(len(row) - 1 in (len(top), len(top) - 1) for row in table[1:])
    return full and (in_order and len(side) > 2 if is_number(top[0]) else len(table[1]) > 2)
