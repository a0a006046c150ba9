"""The layout of programming exercises: sizes such as `n m`, then m lines `u v`.

A title and a count of cases may come first, and queries may follow. Numbered vertices are counted
from 0 or from 1.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import takewhile

import numpy as np

from vbm.core.errors import InputError
from vbm.graphs.formats.collector import Collector
from vbm.graphs.formats.numbered import Numbered
from vbm.graphs.formats.reading import Doubt, Draft, Fit
from vbm.graphs.formats.source import (
    HEAD_LINES,
    Line,
    Source,
    excerpt,
    refusal,
    remembered,
    skipped,
)
from vbm.graphs.formats.typed.named import Named
from vbm.graphs.formats.typed.rows import ends_first, fields, whole_numbers
from vbm.graphs.formats.typed.table.columns import MOST_COLUMNS
from vbm.graphs.formats.typed.table.header import list_columns, names_the_ends
from vbm.graphs.formats.typed.table.sized import as_table
from vbm.graphs.formats.typed.vocabulary import MOST_TITLES, WIDEST_EDGE, is_number
from vbm.text import Message


@dataclass(frozen=True)
class Sizes:
    titles: list[Line]
    lines: list[Line]  # Those between the titles and the edges.
    n: int
    m: int | None
    cases: int
    edges: list[list[str]]  # The first few.

    @property
    def are_named(self) -> bool:
        return not all(is_number(word) for edge in self.edges[:1] for word in edge[:2])

    @property
    def could_be_an_edge(self) -> bool:
        widths = [len(fields(text)) for _, text in self.lines]
        return widths == [len(edge) for edge in self.edges[:1]] and not self.are_named


def fit(source: Source) -> Fit:
    sizes = _sizes(source)
    if not sizes or not sizes.edges or any(_is_header(text) for _, text in sizes.titles):
        return Fit.NONE
    if _starts_with_header(sizes) or (sizes.could_be_an_edge and not _might_agree(source, sizes)):
        return Fit.NONE
    try:
        draft = read(source)
    except InputError as error:
        counts_agree = sizes.m == len(sizes.edges) or "second_graph" in error.message.key
        if len(sizes.lines) > 1 and counts_agree and not _lists_vertices(sizes):
            raise
        return Fit.NONE
    if _is_the_papers_layout(sizes, draft):
        return Fit.POSSIBLE
    is_table = source.options.columns and not sizes.could_be_an_edge
    return Fit.SURE if is_table else _fit_of_counts(sizes, draft)


def _fit_of_counts(sizes: Sizes, draft: Draft) -> Fit:
    n, m, ends = sizes.n, len(draft.pairs), np.unique(draft.pairs)
    if sizes.m is None:  # Read as a lone vertex, the number must be no less likely than this.
        if len(ends) == n or n - 1 in ends:
            return Fit.SURE
        may_be_last_vertex = list(draft.names)[-1] == str(n - 1)
        return Fit.LIKELY if n == m and not may_be_last_vertex else Fit.PLAUSIBLE
    if m < n - 1 and _has_lines_left(draft) and not sizes.could_be_an_edge:
        return Fit.LIKELY  # Any rows of numbers may start like this.
    if sizes.m != m or not sizes.could_be_an_edge:
        return Fit.SURE if sizes.m == m else Fit.PLAUSIBLE
    # With m > n, the line read as an edge would name a vertex that no other line reaches.
    more_edges = any(
        len(row) == len(sizes.edges[0]) and row[0] != row[1] for row in sizes.edges[m : m + 1]
    )
    return Fit.SURE if m > n and not more_edges else Fit.PLAUSIBLE


def read(source: Source) -> Draft:
    sizes = _sizes(source)
    if not sizes:
        raise refusal("formats.size.metis", *source.head[0])
    source.limits.check_size(sizes.lines[0][0], sizes.n, sizes.m or 0)
    notes = source.comment_notes() + skipped(sizes.titles)
    draft = (_with_names if sizes.are_named else _with_numbers)(source, sizes)
    line, text = sizes.lines[0]
    premise = Message("formats.doubt.counts", line=line, text=excerpt(text))
    draft = as_table(draft, source, sizes.lines[-1][0], sizes.m)
    return replace(draft, notes=notes + draft.notes, premise=premise)


@remembered
def _sizes(source: Source) -> Sizes | None:
    rows = [fields(text) for _, text in source.head]
    start = next((at for at, row in enumerate(rows) if any(map(is_number, row[:1]))), len(rows))
    below = {len(row) for row in rows[start + 1 : start + 3]}
    has_only_rows_below = source.options.columns and len(below) == 1
    m: int | None
    match [whole_numbers(text) for _, text in source.head[start : start + 3]]:
        case [[cases], [n], [m]]:
            count = 3
        case [[n], [m], *_]:
            count, cases = 2, 1
        # If the first were the number of vertices, the next line could not name a greater one.
        case [[cases], [n, m, *_], *_] if 0 < cases < n and not has_only_rows_below:
            count = 2
        case [[n, m, *more], *_] if len(more) < 3:
            count, cases = 1, 1
        case [[n], *_]:
            count, cases, m = 1, 1, None
        case _:
            return None
    # One more line may give a start, or a name or a value for each vertex.
    widths = [len(row) for row in rows[start + count : start + count + 2]]
    count += m is not None and len(set(widths)) == 2 and widths[0] in (1, n)
    edges = [ends_first(source, row) for row in rows[start + count :]]
    widest = MOST_COLUMNS if source.options.columns else WIDEST_EDGE
    has_edges = 2 <= len(edges[0]) <= widest if edges else m == 0
    if (
        not n
        or not has_edges
        or start > MOST_TITLES
        or any(rows[at][:1] == edges[0][:1] for at in range(start) if edges)
    ):
        return None
    return Sizes(source.head[:start], source.head[start : start + count], n, m, cases, edges)


def _is_header(title: str) -> bool:
    cells = fields(title)
    return bool(names_the_ends(cells) or list_columns(cells) or re.search(r"\S[,;\t]\S", title))


def _starts_with_header(sizes: Sizes) -> bool:
    first, *rest = sizes.edges
    above_numbers = (
        sizes.are_named and bool(rest) and all(is_number("".join(edge[:2])) for edge in rest)
    )
    return above_numbers or names_the_ends(first)


def _is_the_papers_layout(sizes: Sizes, draft: Draft) -> bool:
    """`n n m` above more than n edges is the layout of the paper's graphs."""
    return _has_lines_left(draft) and sizes.n == sizes.m and len(fields(sizes.lines[0][1])) == 3


def _has_lines_left(draft: Draft) -> bool:
    return any(note.key == "formats.note.after" for note in draft.notes)


def _lists_vertices(sizes: Sizes) -> bool:
    """`1`, `2` and `3` above the edges are no sizes."""
    return sizes.m == sizes.n + 1 == sizes.cases + 2


def _might_agree(source: Source, sizes: Sizes) -> bool:
    """A quick test of `n m`, which the first line of nearly every plain edge list fails."""
    n, m = sizes.n, sizes.m or 0
    edges = list(takewhile(lambda edge: all(map(str.isdecimal, edge[:2])), sizes.edges))
    highest = max((int(word[:100]) for edge in edges for word in edge[:2]), default=n + 1)
    if highest > n:
        return False
    if len(source.head) == HEAD_LINES:
        return abs(source.text.count("\n") - m) < max(HEAD_LINES, m / 10 if m > n else 0)
    rows = len(edges)
    is_near = highest >= n - 1 and m >= n - 1 and rows > 3 and abs(rows - m) <= 2
    return rows == m or m > n or is_near


def _edges(graph: Collector, sizes: Sizes) -> Iterator[list[str]]:
    """As many as promised. Fewer, or lines after them, get a note."""
    found = 0
    for text in graph.each(graph.source.content(below=sizes.lines[-1][0])):
        words = ends_first(graph.source, fields(text))
        if found == sizes.m:
            if sizes.cases > 1:
                graph.refuse("formats.syntax.second_graph")
            graph.note("after", line=graph.reached, text=excerpt(text))
            is_alike = len(words) == len(sizes.edges[0]) and is_number(words[0]) != sizes.are_named
            if is_alike and words[0] != words[1]:
                graph.doubts.append(Doubt.of("skipped", line=graph.reached, text=excerpt(text)))
            return
        found += 1
        are_values = graph.source.options.columns or all(map(is_number, words[2:]))
        if len(words) != len(sizes.edges[0]) or not are_values:
            graph.refuse("formats.entry.not_a_pair", text)
        yield words
    if found < (sizes.m or 0):
        graph.note("miscount", line=sizes.lines[0][0], promised=sizes.m, found=found)


def _with_numbers(source: Source, sizes: Sizes) -> Draft:
    graph = Numbered(source, sizes.lines[-1][0], sizes.n, sizes.n, sizes.m or 0)
    for graph.first in (1, 0):
        if graph.add_plain():
            return graph.stored()
    graph.first = int(all("0" not in words[:2] for words in _edges(Collector(source), sizes)))
    for words in _edges(graph, sizes):
        graph.add(" ".join(words), words)
    if sizes.m is None and len(graph.pairs) == sizes.n > graph.pairs.max() + 1:
        graph.n = int(graph.pairs.max()) + 1  # The size counts the edges.
    return graph.stored()


def _with_names(source: Source, sizes: Sizes) -> Draft:
    graph = Named(source)
    graph.reached, text = sizes.lines[-1]
    for name in fields(text) if len(fields(text)) == sizes.n and not whole_numbers(text) else ():
        graph.number(name)
    for words in _edges(graph, sizes):
        graph.join(*(name.strip('"') or name for name in words[:2]))
    if sizes.m is not None or len(graph.ends) != 2 * sizes.n:
        graph.claim(str(sizes.n))
    return graph.draft()
