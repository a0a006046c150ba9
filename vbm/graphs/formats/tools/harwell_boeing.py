"""Harwell-Boeing and Rutherford-Boeing: a sparse matrix by columns, in Fortran's fixed widths.

`scipy.io.hb_read` is not used: it reads only real, unsymmetric matrices.
"""

import re
from array import array
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from vbm.core.errors import InputError
from vbm.graphs.formats.numbered import Numbered
from vbm.graphs.formats.reading import Draft
from vbm.graphs.formats.source import Source
from vbm.graphs.formats.typed.rows import WHOLE_NUMBER

NUMBER = r"[ \t]+(\d{1,100})"
KIND = re.compile(rf"([rcpiq][suhzr][ae]){NUMBER * 3}", re.IGNORECASE)
WIDTH = re.compile(
    r"\([\d (]{0,9}(?:\d{0,2}x[ ,]{1,3}\d{0,3})?i([1-9]\d?)[^()]{0,9}\)", re.IGNORECASE
)


def recognises(source: Source) -> bool:
    return _header(source) is not None


def read(source: Source) -> Draft:
    header = _header(source)
    if not header:
        raise InputError("formats.size.harwell_boeing", line=source.first_line)
    index, kind, (pointer_width, row_width) = header
    line, (field, symmetry, storage) = source.head[index][0], tuple(kind[1].lower())
    if storage == "e":
        raise InputError("formats.size.elemental", line=line)
    n, columns, entries = map(int, kind.groups()[1:])
    graph = Numbered(source, line, n, columns, entries)
    lines = graph.each(source.content(below=source.head[index + 1][0]))
    if any(text.strip()[0].isalpha() for _, text in source.head[index + 2 : index + 3]):
        next(lines)  # It describes the right-hand sides.
    pointers = _integers(graph, lines, n + 1, pointer_width, entries + 1)
    lengths = np.diff(pointers)
    if pointers[0] != 1 or pointers[-1] != entries + 1 or (lengths < 0).any():
        graph.refuse_size("pointers")
    rows = _integers(graph, lines, entries, row_width, n) - 1
    if symmetry in "ur":
        graph.note("directions")
    if field not in "pq":
        graph.note("stored_values")
    pairs = np.column_stack([rows, np.repeat(np.arange(n, dtype=np.intc), lengths)])
    return graph.drafted(graph.names(), pairs)


def _header(source: Source) -> tuple[int, re.Match[str], list[int]] | None:
    """Where in the head the matrix's kind and size stand, and the widths on the next line."""
    for index, (_, text) in enumerate(source.head[:-1][:6]):
        if kind := KIND.match(text.strip()):
            widths = WIDTH.findall(source.head[index + 1][1][:200])[:2]
            if len(widths) == 2:
                return index, kind, list(map(int, widths))
    return None


def _integers(
    graph: Numbered, lines: Iterator[str], count: int, width: int, most: int
) -> NDArray[np.intc]:
    found = array("i")
    while len(found) < count:
        if not (text := next(lines, "")):
            graph.refuse_size("too_few", count=count, found=len(found))
        for word in _words(text, width):
            if not (WHOLE_NUMBER.fullmatch(word) and 0 < int(word) <= most and len(found) < count):
                graph.refuse("formats.entry.not_an_index", text)
            found.append(int(word))
    return np.frombuffer(found, dtype=np.intc)


def _words(text: str, width: int) -> Iterator[str]:
    """A number that fills its field touches the one before it, so words are cut from the right."""
    for word in text.split():
        for end in range(len(word) % width or width, len(word) + 1, width):
            yield word[max(end - width, 0) : end]
