"""One edge a line, between vertices whose names are any text."""

import re
from array import array
from collections.abc import Iterator
from itertools import chain, islice

import numpy as np

from vbm.errors import InputError
from vbm.formats.doubts import first_row_doubts
from vbm.formats.header import find_header
from vbm.formats.lookalikes import refuse_lookalikes, refuse_uneven_rows
from vbm.formats.named_edges import NamedEdges
from vbm.formats.notation import typed_rows
from vbm.formats.reading import Draft, as_pairs
from vbm.formats.rows import Row, quote, split_rows
from vbm.formats.source import COMMENT_MARKS, HEAD_LINES, Source
from vbm.text import Message

PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,99}")
COMMENT = re.compile(rf"^[^\S\n]*+(?:{'|'.join(COMMENT_MARKS)})", re.MULTILINE)


def read(source: Source) -> Draft:
    typed = typed_rows(source)
    rows = typed or split_rows(source)
    head = list(islice(rows, HEAD_LINES))
    if not head:
        raise InputError("formats.file.empty")
    header = find_header(head) if not typed else None
    if not (header and header.named):
        refuse_lookalikes(head)
        refuse_uneven_rows(head[header.index + 1 :] if header else head)
    above = head[: header.index + 1] if header else []
    edges = NamedEdges(header, above[-1][1] if above else [], source.limits)
    edges.add(chain(head[len(above) :], rows))
    if not edges.ends and not (header and header.named):
        raise InputError("formats.edges.none", line=head[0][0], text=quote(head[0][1]))
    notes = [*_skipped(source, above), *edges.notes()]
    if typed:
        notes.append(Message("formats.note.notation"))
    elif not header:
        notes += first_row_doubts(head[0], list(edges.numbers), as_pairs(edges.ends))
    return _in_order(list(edges.numbers), edges.ends, notes)


def _skipped(source: Source, above: list[Row]) -> Iterator[Message]:
    if first := COMMENT.search(source.text):
        count = sum(1 for _ in COMMENT.finditer(source.text))
        line = source.text.count("\n", 0, first.start()) + 1
        yield Message("formats.note.comments", count=count, line=line)
    for line, cells in above:
        kind = "header" if line == above[-1][0] else "title"
        yield Message(f"formats.note.{kind}", line=line, text=quote(cells))


def _in_order(names: list[str], ends: "array[int]", notes: list[Message]) -> Draft:
    """Numeric order if every name is a plain integer, and otherwise first appearance."""
    if not all(map(PLAIN_INTEGER.fullmatch, names)):
        return Draft(names, as_pairs(ends), notes)
    order = sorted(range(len(names)), key=lambda v: int(names[v]))
    place = np.argsort(order).astype(np.intc)
    return Draft([names[v] for v in order], place[as_pairs(ends)], notes)
