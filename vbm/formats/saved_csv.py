"""The table that `saving.to_csv` writes, also after a spreadsheet has saved it again."""

import re
from dataclasses import replace

from vbm.errors import InputError
from vbm.formats.declared import Declared
from vbm.formats.escaping import from_cell
from vbm.formats.header import TITLE_ROWS
from vbm.formats.reading import Draft
from vbm.formats.rows import quote, split_rows
from vbm.formats.saving import CSV_HEADER
from vbm.formats.source import Source
from vbm.formats.vertex_data import VertexData
from vbm.text import Message

HEADER = re.compile(r"source([,;|\t])target\1x\1y\1in_b\1*")
COLUMNS = [title.lower() for title in CSV_HEADER[2:]]


def recognises(source: Source) -> bool:
    return _header(source) is not None


def read(source: Source) -> Draft:
    header = _header(source)
    if not header:
        raise InputError("formats.syntax.saved_header", line=source.head[0][0])
    line, (header_line, separator) = 0, header
    graph, data = Declared(source.limits, lambda: line), VertexData()
    notes = source.comment_notes()
    extras = 0
    for line, cells in split_rows(replace(source, separator=separator)):
        if line < header_line:
            notes.append(Message("formats.note.title", line=line, text=quote(cells)))
        if line <= header_line:
            continue
        match [from_cell(cell) for cell in cells[:2] if cell]:
            case [name]:
                v = graph.number(name)
                for column, text in zip(COLUMNS, cells[2:], strict=False):
                    data.add(v, column, text)
                extras += len(cells) > len(CSV_HEADER)
            case [first, second]:
                graph.join(first, second)
                extras += len(cells) > 2
            case _:
                raise InputError("formats.edges.no_ends", line=line, text=quote(cells))
    if extras:
        notes.append(Message("formats.note.extra_columns", count=extras))
    return data.onto(replace(graph.draft(must_declare=False), notes=notes), len(graph.numbers))


def _header(source: Source) -> tuple[int, str] | None:
    """Its line and its separator."""
    for line, text in source.head[:TITLE_ROWS]:
        if found := HEADER.fullmatch(re.sub('[" ]', "", text[:200].lower())):
            return line, found[1]
    return None
