"""Formats with no reader, recognised so that they are not mistaken for edge lists."""

import re
from itertools import islice
from typing import NoReturn

from vbm.errors import InputError
from vbm.formats.numbered import whole_numbers
from vbm.formats.source import HEAD_LINES, Source
from vbm.text import Message

SIGNATURES = {
    "xml": r"\A<(\?xml|!doctype|!--|graphml|gexf|html|svg)",
    "dimacs": r"^p\s+[a-z]+\s+\d+\s+\d+|\A(e \d+ \d+\n){2}",
    "pajek": r"^\*(vertices|network|edges|arcs)\b",
    "gml": r"^graph\s*\[",
    "dot": r"^(strict\s+)?(di)?graph\b[^{\n]*\n?\{",
    "harwell-boeing": r"\A.*\n(\d+ +){3,4}\d+\n[rcpiq][suhzr][ae] +\d+ +\d+ +\d+",
    "json": r"""\A[\[\s]*\{\s*("[^"\n]*"|'[^'\n]*'|\w+)\s*:""",
    "adjacency-list": r"\A(.*\n)?([^:,;\t\n\"{]+:([ \t].*)?\n){2}|\A[^\s:,;]+:[ \t].*\n\Z",
}
METIS_SUFFIXES = (".graph", ".metis", ".mgraph")


def refuse_other_formats(source: Source) -> None:
    start = "".join(text[:200].strip() + "\n" for _, text in source.head)
    for name, signature in SIGNATURES.items():
        if found := re.search(signature, start, re.IGNORECASE | re.MULTILINE):
            refuse(name, source.head[start.count("\n", 0, found.start())][0])
    if _is_metis(source):
        refuse("metis", source.head[0][0])


def refuse(name: str, line: int) -> NoReturn:
    raise InputError("formats.file.other", line=line, format=Message(f"formats.name.{name}"))


def _is_metis(source: Source) -> bool:
    """After `n m`, line v lists the neighbours of vertex v, so each edge appears both ways."""
    first, text = source.head[0]
    size = whole_numbers(text)
    if not 2 <= len(size) <= 4:
        return False
    if all(len(text.split()) == len(size) for _, text in source.head):
        return False
    if source.suffix in METIS_SUFFIXES and any(len(text.split()) > 2 for _, text in source.head):
        return True
    lines = (text for _, text in islice(source.lines(), first, None) if not text.startswith("%"))
    arcs = {
        (v, w) for v, text in enumerate(islice(lines, HEAD_LINES), 1) for w in whole_numbers(text)
    }
    return len(arcs) == 2 * size[1] > 0 and all(
        v != w <= size[0] and (w, v) in arcs for v, w in arcs
    )
