"""The table that `saving.to_csv` writes, also after a spreadsheet has saved it again."""

from dataclasses import replace
from itertools import product, takewhile

from vbm.core.errors import InputError
from vbm.graphs.formats.declared import Declared
from vbm.graphs.formats.reading import Draft
from vbm.graphs.formats.saved.escaping import from_cell
from vbm.graphs.formats.saved.saving import CSV_HEADER
from vbm.graphs.formats.source import TITLE_LINES, Source, skipped
from vbm.graphs.formats.typed.rows import SEPARATORS, split_rows
from vbm.graphs.formats.vertex_data import VertexData

COLUMNS = [title.lower() for title in CSV_HEADER]


def recognises(source: Source) -> bool:
    return _header(source) is not None


def read(source: Source) -> Draft:
    header = _header(source)
    if not header:
        raise InputError("formats.syntax.saved_header", line=source.first_line)
    header_line, separator, columns = header
    graph, data, extras = Declared(source), VertexData(), 0
    rows = split_rows(replace(source, separator=separator))
    titles = list(takewhile(lambda row: row[0] < header_line, rows))  # This takes the header too.
    graph.notes += source.comment_notes() + skipped(titles)
    for cells in graph.each(rows):
        row = [cells[column] if column < len(cells) else "" for column in columns]
        match [from_cell(cell) for cell in row[:2] if cell]:
            case [name]:
                v = graph.number(name)
                for column, text in zip(COLUMNS[2:], row[2:], strict=True):
                    data.add(v, column, text)
                extras += sum(map(bool, cells)) > sum(map(bool, row))
            case [first, second]:
                graph.join(first, second)
                extras += sum(map(bool, cells)) > 2
            case _:
                graph.refuse("formats.edges.no_ends", cells)
    if extras:
        graph.note("extra_columns", count=extras)
    return data.onto(graph.draft(must_declare=False), len(graph.numbers))


def _header(source: Source) -> tuple[int, str, list[int]] | None:
    """Its line, its separator and where each column stands."""
    for (line, text), separator in product(source.head[:TITLE_LINES], SEPARATORS):
        titles = [
            cell.strip('" ').replace(" ", "_") for cell in text[:1000].lower().split(separator)
        ]
        if set(COLUMNS) <= set(titles):
            return line, separator, [titles.index(column) for column in COLUMNS]
    return None
