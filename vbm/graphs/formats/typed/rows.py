"""Lines to cells: which separator a file uses, and its quotes."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from vbm.graphs.formats.source import (
    COMMENT_MARKS,
    HEAD_LINES,
    PADDING,
    Line,
    Row,
    Source,
    refusal,
    remembered,
)

WHOLE_NUMBER = re.compile(r"[0-9]{1,100}")
SEPARATORS = ("\t", ";", ",", "|", " ")  # Least likely first to be part of a name or a weight.
EXCEL_HINT = re.compile(r'"?sep=([\t;,|])"?', re.IGNORECASE)
QUOTED = re.compile(r'"[^"]*"')
# An empty cell, or a name with a space, shows that tabs are not just white space.
TAB_CELLS = re.compile(r"\t\t|\t$|\S +\S.*\t|\t.*\S +\S")
# Spaces between the ends, whatever follows: two numbers, a decimal comma or networkx's attributes.
SPACED = re.compile(r"\d+ +\d+(\s|$)|[^\s,;|]+ +[^\s,;|]+ +(-?\d+,\d+$|\{|# )")


class Unsplit(str):
    """A whole line with the wrong separator: fine as a title, but ambiguous among the edges."""


def split_rows(source: Source) -> Iterator[Row]:
    """The cells of every line that has any. Empty cells stay, except at the end of a row."""
    first, text = source.head[0]
    hint, separator = EXCEL_HINT.match(text), separator_of(source)
    lines = source.lines()
    for line, text in lines:
        stripped = text.strip()
        if stripped.startswith(COMMENT_MARKS) or (hint and line == first):
            continue
        if '"' in text:
            cells = _split_quoted(line, text, lines, separator)
        elif separator == " " and "," not in text and ";" not in text:
            cells = text.split()
        elif separator != " " and separator in text:
            cells = [cell.strip() for cell in text.split(separator)]
        else:
            cells = _split_odd(stripped.rstrip(PADDING), separator)
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield line, cells


@remembered
def head_rows(source: Source) -> list[Row]:
    return list(islice(split_rows(source), HEAD_LINES))


@remembered
def separator_of(source: Source) -> str:
    hint = EXCEL_HINT.match(source.head[0][1])
    return source.separator or (hint[1] if hint else _separator(source.head))


def fields(text: str) -> list[str]:
    """The cells of a line that needs no quotes, whichever separator it has."""
    return text.replace(",", " ").replace(";", " ").split()


def ends_first(source: Source, cells: list[str]) -> list[str]:
    """The cells, starting with any two that the user chose by number. Empty if one is missing."""
    if not source.options.columns:
        return cells
    numbered = {str(at): cell for at, cell in enumerate(cells, 1)}
    ends = [numbered.pop(column, "") for column in source.options.columns]
    return [*ends, *numbered.values()] if all(ends) else []


def whole_numbers(text: str) -> list[int]:
    """The line's numbers, or none if it holds anything else."""
    words = fields(text)
    return list(map(int, words)) if all(map(WHOLE_NUMBER.fullmatch, words)) else []


def _separator(head: list[Line]) -> str:
    lines = [QUOTED.sub("_", text)[:1000] for _, text in head]
    # A line's start is enough to tell, unless one long name fills it.
    own = [
        _own_separator(start) or _own_separator(text)
        for start, (_, text) in zip(lines, head, strict=True)
    ]
    if set(own) - {None} == {" ", "\t"} and not any(map(TAB_CELLS.search, lines)):
        return " "
    # Names may hold other separators, but a header does not.
    if own[0] and own[0] != " " and all(own[0] in text for text in lines):
        return own[0]
    votes = Counter(own)
    return max(SEPARATORS, key=lambda separator: votes[separator])


def _own_separator(text: str) -> str | None:
    text = QUOTED.sub("_", text).strip().rstrip(PADDING)
    if SPACED.match(text):
        return " "
    spaced = " ".join(text.split())
    return next((mark for mark in SEPARATORS if mark in text or mark in spaced), None)


def _split_odd(text: str, separator: str) -> list[str]:
    """A line that does not use the file's separator is split only if it has one meaning."""
    own = _own_separator(text)
    if own is None or own == separator:
        return text.split()
    return fields(text) if whole_numbers(text) else [Unsplit(text)]


def _split_quoted(line: int, text: str, following: Iterator[Line], separator: str) -> list[str]:
    if separator == " ":
        text = text.replace("\t", " ").strip()
    else:
        text = re.sub(f'(?<!")" +(?={re.escape(separator)})', '"', text)
    # A quoted cell may run over several lines; the reader takes only those that it needs.
    record = chain([text + "\n"], (more + "\n" for _, more in following))
    try:
        cells = next(csv.reader(record, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        raise refusal("formats.edges.quote", line, text) from None
    return [cell.strip() for cell in cells]
