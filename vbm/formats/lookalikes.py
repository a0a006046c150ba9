"""Tables that split into cells like an edge list, but mean something else."""

from vbm.errors import InputError
from vbm.formats.foreign import refuse
from vbm.formats.header import is_number
from vbm.formats.rows import Row

WIDEST_BARE_ROW = 4  # Two ends, a weight and a time.


def refuse_lookalikes(rows: list[Row]) -> None:
    """Check the first rows of a table whose header, if any, does not name the ends."""
    table = [cells for _, cells in rows]
    if _is_matrix(table) or _is_matrix(table[1:]) or _is_labelled_matrix(table):
        refuse("adjacency-matrix", rows[0][0])
    if _lists_neighbours(table):
        refuse("adjacency-list", rows[0][0])


def refuse_uneven_rows(rows: list[Row]) -> None:
    """With no header, `1 2 3` above `2 3` may be a weight or a second neighbour."""
    numeric = [(line, cells) for line, cells in rows if all(map(str.isdecimal, cells))]
    widths = {len(cells) for _, cells in numeric if len(cells) > 1}
    if len(widths) > 1 or max(widths, default=0) > WIDEST_BARE_ROW:
        line, cells = max(numeric, key=lambda row: len(row[1]))
        raise InputError("formats.edges.uneven", line=line, count=len(cells))


def _is_matrix(table: list[list[str]]) -> bool:
    n = len(table)
    if n < 3 or any(len(row) != n or not all(map(is_number, row)) for row in table):
        return False
    zero_diagonal = not any(row[i].strip("0.,") for i, row in enumerate(table))
    return zero_diagonal or n > WIDEST_BARE_ROW or all(set(row) <= {"0", "1"} for row in table)


def _is_labelled_matrix(table: list[list[str]]) -> bool:
    """The names across the top are also those down the side."""
    top, side = table[0], [row[0] for row in table[1:]]
    if len(side) < 2 or not (top[1 : len(side) + 1] == side or top == side):
        return False
    return len(side) > 2 or not is_number(top[0])


def _lists_neighbours(table: list[list[str]]) -> bool:
    """One row a vertex, and each vertex that it names lists it in turn."""
    lists = {row[0]: set(row[1:]) for row in table}
    return (
        len(lists) == len(table)
        and any(len(neighbours) > 1 for neighbours in lists.values())
        and all(v != w and v in lists.get(w, ()) for v in lists for w in lists[v])
    )
