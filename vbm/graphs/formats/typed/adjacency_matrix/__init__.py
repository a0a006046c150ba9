"""A square table of numbers, with the names across the top, down the side, on both or on none."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from vbm.core.errors import InputError
from vbm.graphs.formats.collector import Collector
from vbm.graphs.formats.options import Options
from vbm.graphs.formats.reading import Doubt, Draft, Fit
from vbm.graphs.formats.source import (
    HEAD_LINES,
    Source,
    excerpt,
    refusal,
    remembered,
    skipped,
    unless_refused,
)
from vbm.graphs.formats.typed.adjacency_matrix.layout import (
    INFINITE,
    Layout,
    Table,
    find_layout,
    is_edge,
    is_square,
)
from vbm.graphs.formats.typed.adjacency_matrix.rows import matrix_rows
from vbm.graphs.formats.typed.vocabulary import is_number
from vbm.text import Message

SENTINEL = re.compile(r"(-1|9{2,}|10{2,}|1\.?0*e\+?\d+|2147483647|\d{9,})(\.0*)?|x", re.IGNORECASE)


def fit(source: Source) -> Fit:
    if not (table := unless_refused(_head, source)):
        return Fit.NONE
    is_complete_lists = all(sorted(row) == sorted(set(table[0])) for row in table)
    if find_layout(table) and not is_complete_lists:  # As `0: 1 2`, `1: 0 2` and `2: 0 1` are.
        return Fit.SURE
    return Fit.POSSIBLE if len(table) > 2 and is_square(table) else Fit.NONE


def read(source: Source) -> Draft:
    table = _head(source)
    if len(table) < 2:
        raise InputError("formats.matrix.rows", line=source.first_line, found=len(table), n=2)
    named = not all(map(is_number, table[0][1:]))
    layout = find_layout(table) or Layout(0, named, not is_number(table[1][0]))
    rows, graph = matrix_rows(source), Collector(source)
    graph.notes += source.comment_notes() + skipped(list(islice(rows, layout.titles)))
    line, top = next(rows) if layout.top else (source.first_line, [])
    if layout.top and layout.side and top[0] not in (row[0] for row in table[layout.titles + 1 :]):
        top = top[1:]  # The corner.
    n = len(top) or len(table[layout.titles]) - layout.side
    source.limits.check_size(line, n, n * n)
    side, seen = [], Counter[str]()
    for v, (line, cells) in enumerate(rows):
        values = cells[layout.side :]
        # With names on both sides, a row may leave its last cells empty.
        if len(values) > n or (len(values) < n and not (layout.top and layout.side)):
            raise InputError("formats.matrix.width", line=line, found=len(values), n=n)
        if v == n:
            raise InputError("formats.matrix.rows", line=line, found=n + 1, n=n)
        side.append(cells[0] if layout.side else top[v] if top else str(v + 1))
        seen.update(values[:v] + values[v + 1 :])
        for w in nonzero_columns(line, values, source.options.no_edge):
            graph.ends.extend((v, w) if w != v or is_edge(values[w]) else ())
    if len(side) < n:
        raise InputError("formats.matrix.rows", line=line, found=len(side), n=n)
    _check_names(side, top or side)
    numbers = {name: v for v, name in enumerate(side)}
    pairs = graph.pairs.copy()
    pairs[:, 1] = [numbers[top[w]] for w in pairs[:, 1].tolist()] if top else pairs[:, 1]
    graph.notes += _notes(seen, source.options.no_edge)
    graph.doubts += _doubts(seen, pairs[: 2 * n + 1].tolist(), n)
    return replace(graph.drafted(side, pairs), both_ways=True, exact_names=True)


def nonzero_columns(line: int, cells: list[str], no_edge: str | None = None) -> list[int]:
    """`no_edge` takes the place of zero."""
    meaning = {cell: is_edge(cell) for cell in dict.fromkeys(cells)}
    if no_edge is not None:
        meaning |= {cell: _differs(cell, no_edge) for cell in meaning if is_number(cell)}
        meaning[no_edge] = False
    for cell, value in meaning.items():
        if value is None:
            raise refusal("formats.matrix.value", line, cell)
    return [column for column, cell in enumerate(cells) if meaning[cell]]


def _differs(cell: str, no_edge: str) -> bool:
    """-1.0 is -1."""
    return re.sub(r"\.0*$", "", cell) != re.sub(r"\.0*$", "", no_edge)


def _check_names(side: list[str], top: list[str]) -> None:
    rows, columns = Counter(side), Counter(top)
    for name in side:
        if not (name and rows[name] == columns[name] == 1):
            raise InputError("formats.matrix.names", name=excerpt(name))


def _notes(values: Counter[str], no_edge: str | None) -> list[Message]:
    if marks := [cell for cell in values if cell.lower() in INFINITE or cell == no_edge]:
        return [Message("formats.note.no_edge", text=marks[0])]
    weighted = any(is_edge(cell) and cell not in ("1", "1.", "1.0") for cell in values)
    return [Message("formats.note.dense_values")] if weighted else []


def _doubts(values: Counter[str], pairs: list[list[int]], n: int) -> Iterator[Doubt]:
    """`values` counts the cells off the diagonal."""
    zeros = [cell for cell in values if is_number(cell) and not is_edge(cell)]
    edges = [cell for cell in values if is_edge(cell)]
    marks = [cell for cell in edges if SENTINEL.fullmatch(cell) and len(edges) > 1]
    sizes = sorted((float(cell), cell) for cell in edges if cell.isdecimal())
    if len(sizes) > 1 and sizes[-1][0] >= 3 * sizes[-2][0] and values[sizes[-1][1]] > 2:
        marks += [sizes[-1][1]] if len(edges) == len(values) else []  # Far above any weight.
    if marks and (len(edges) == len(values) or len(marks[0]) > 4):
        mark = max(marks, key=values.__getitem__)
        yield Doubt.of("no_edge", Options(no_edge=mark), text=mark)
    elif zeros and (mark := next((cell for cell in values if cell.lower() in INFINITE), "")):
        yield Doubt.of("zero", Options(no_edge=mark), text=mark)
    two_a_column = len(pairs) == 2 * n and set(Counter(w for _, w in pairs).values()) == {2}
    if two_a_column and sorted(pairs) != sorted(pair[::-1] for pair in pairs):
        yield Doubt.of("incidence")


@remembered
def _head(source: Source) -> Table:
    return [cells for _, cells in islice(matrix_rows(source), HEAD_LINES)]
