"""DIMACS (`p edge n m`, then `e u v`) and PACE (`p tw n m`, then `u v`), counted from 1."""

import re
from collections.abc import Iterator

from vbm.core.errors import InputError
from vbm.graphs.formats.numbered import Numbered
from vbm.graphs.formats.reading import Draft
from vbm.graphs.formats.source import TITLE_LINES, Line, Source, refusal, skipped
from vbm.graphs.formats.typed.rows import fields, whole_numbers
from vbm.text import Message

PROBLEM = re.compile(r"^p[ \t]+[a-z]{2,}[ \t]+\d+[ \t]+\d+[ \t]*$", re.IGNORECASE | re.MULTILINE)
EDGES_WITH_NO_SIZE = re.compile(r"(e \d+ \d+\n){2}")
OTHER_PROBLEM = re.compile(r"^p[ \t]+(hs|cnf|ocr)([ \t]+\d+){2}", re.IGNORECASE | re.MULTILINE)
COMMENT = re.compile(r"c(?![a-z0-9])", re.IGNORECASE)
VERTEX_DATA = ("n", "v", "d", "x")


def recognises(source: Source) -> bool:
    _, first = next(_lines(source), (0, ""))
    start = f"{first[:200]}\n{source.opening}"
    return bool(
        PROBLEM.search(start)
        or OTHER_PROBLEM.search(start)
        or EDGES_WITH_NO_SIZE.match(source.opening)
    )


def read(source: Source) -> Draft:
    lines = _lines(source)
    graph = _sized(source, lines)
    if graph.add_plain("e") or graph.add_plain():
        return graph.drafted(graph.names())
    for text in graph.each(lines):
        words = fields(text.lower())
        kind = words.pop(0) if words and words[0] in ("e", "a", *VERTEX_DATA) else "e"
        graph.directed |= kind == "a"
        graph.weighted |= kind in VERTEX_DATA
        if kind not in VERTEX_DATA:
            graph.add(text, words)
    # Files differ on whether an edge counts once or twice, but any other lack is a cut.
    if (found := len(graph.ends) // 2) < graph.entries != 2 * found:
        graph.refuse_size("too_few", count=graph.entries, found=found)
    if found != graph.entries:
        graph.note("miscount", line=graph.size_line, promised=graph.entries, found=found)
    return graph.drafted(graph.names())


def _lines(source: Source) -> Iterator[Line]:
    return ((line, text.strip()) for line, text in source.content() if not COMMENT.match(text))


def _sized(source: Source, lines: Iterator[Line]) -> Numbered:
    (line, text), titles = source.head[0], list[Line]()
    for line, text in lines:
        words = text.lower().split(maxsplit=2)
        if other := OTHER_PROBLEM.match(text):
            name = Message(f"formats.size.{other[1].lower()}")
            raise InputError("formats.size.problem", line=line, name=name)
        if PROBLEM.match(text) and (numbers := whole_numbers(words[2])):
            graph = Numbered(source, line, numbers[0], *numbers)
            graph.notes += skipped(titles)
            return graph
        if words[0] in ("p", "e", "a") or len(titles) == TITLE_LINES:
            break
        titles.append((line, text))
    raise refusal("formats.size.dimacs", line, text)
