"""One edge a line, between vertices whose names are any text, or else edges in some notation."""

import re
from dataclasses import replace
from itertools import islice

import numpy as np

from vbm.core.errors import InputError
from vbm.graphs.formats.oddities import with_syntax
from vbm.graphs.formats.reading import Draft, Fit
from vbm.graphs.formats.source import Source, refusal, remembered, skipped, unless_refused
from vbm.graphs.formats.typed import pairs
from vbm.graphs.formats.typed.lexer import SIGN
from vbm.graphs.formats.typed.plain import plain_pairs
from vbm.graphs.formats.typed.rows import separator_of, split_rows
from vbm.graphs.formats.typed.table.columns import Columns, columns_of
from vbm.graphs.formats.typed.table.doubts import doubts_about_rows
from vbm.graphs.formats.typed.table.named_edges import NamedEdges
from vbm.graphs.formats.typed.vocabulary import MOST_SLIPS, WIDEST_EDGE, is_weight

# A text that opens like this is no table: `E = {`, `[(`, `{a, b` or `array([`.
PRINTED = re.compile(
    r"[\w.()]{1,40} ?= ?[\w.]*[(\[{]|[(\[{](?:\n|[(\[{]|[^)\]}\n]*[,:])|[\w.]+[(\[][(\[{]"
)
# Where a text that is no table has this, the reason why it is no list of pairs helps more.
PAIR = re.compile(r"\(\w+, ?\w+\)|\b\w-\w\b.*\b\w-\w\b")
FOUR_WORDS = re.compile(r"^[^\S\n]*+(?:\S++[^\S\n]++){3}\S", re.MULTILINE)


def fit(source: Source) -> Fit:
    """Raises the reason if the text is no edge list."""
    if _is_notation(source):
        return Fit.LIKELY
    if PRINTED.match(source.opening) and not _names_its_ends(source):
        pairs.fit(source)  # Raises why it is no list of pairs.
    try:
        table = columns_of(source)
        if not table.named:
            _refuse_uneven(table)
        _head_names(source)
    except InputError:
        if PAIR.search(source.opening) and not _names_its_ends(source):
            pairs.fit(source)
        raise
    return Fit.SURE if table.named and not table.doubts and table.headings else Fit.LIKELY


def read(source: Source) -> Draft:
    if _is_notation(source):
        return pairs.read(source)
    table = columns_of(source)
    edges = NamedEdges(source, table)
    edges.notes += source.comment_notes() + skipped(table.above, "header")
    if table.ends != (0, 1) and not table.named:
        edges.note("columns", first=table.ends[0] + 1, second=table.ends[1] + 1)
    draft = _read_plain(source, table, edges) or _read_carefully(source, table, edges)
    doubts = table.doubts + doubts_about_rows(source, table, draft)
    is_headed = table.named and bool(table.headings)
    exact = is_headed or all(text.count('"') > 3 for _, text in source.head)
    return replace(draft, doubts=doubts, exact_names=exact, table=table.choosable())


@remembered
def _head_names(source: Source) -> list[str]:
    """Raises the reason if the first rows are no edges."""
    table = columns_of(source)
    edges = NamedEdges(source, table)
    edges.add(table.body)
    return list(edges.numbers)


def _is_notation(source: Source) -> bool:
    if pairs.likelihood(source) < Fit.LIKELY:
        return False
    scan = pairs.sampled(source)
    if source.options.columns:
        return bool(scan.triples)
    return not _names_its_ends(source) and (scan.claimed > 0 or not _is_sound_table(source))


def _is_sound_table(source: Source) -> bool:
    """Its two columns share names, which hold no signs: it is what it seems."""
    names = unless_refused(_head_names, source)
    if not names or with_syntax(names) or any(re.search(r"\s", name) for name in names):
        return False
    table = columns_of(source)
    one, other = map(table.column, table.ends)
    # Where no name has a space, the table gives the same graph, and much sooner.
    is_linked = any(_is_linked(cells) for _, cells in table.body) and FOUR_WORDS.search(source.text)
    return not (table.above or is_linked) and not set(one).isdisjoint(other)


def _is_linked(cells: list[str]) -> bool:
    """Such as `Lima - Quito 12 km`. If every row has further words, they may be labels."""
    has_words = any(cell.strip("()").isalpha() and not is_weight(cell) for cell in cells[3:])
    return len(cells) > 2 and bool(SIGN.fullmatch(cells[1])) and not has_words


def _names_its_ends(source: Source) -> bool:
    """`From -> To` heads arrows, and no columns."""
    if not (table := unless_refused(columns_of, source)):
        return bool(source.options.columns)
    words = re.fullmatch(r"[\w\s#.():/'-]*", " ".join(table.headings)) and "-" not in table.headings
    return bool(source.options.columns or (table.named and words and table.body))


def _refuse_uneven(table: Columns) -> None:
    """`1 2 3` above `2 3` may be a weight or a neighbour: the user must choose."""
    numeric = [(line, cells) for line, cells in table.body if all(map(str.isdecimal, cells))]
    widths = {len(cells) for _, cells in numeric if len(cells) > 1}
    widest = max(WIDEST_EDGE, len(table.headings) if table.body[1:] else 0)
    if len(widths) > 1 or max(widths, default=0) > widest:
        line, cells = max(numeric, key=lambda row: len(row[1]))
        raise InputError("formats.edges.uneven", line=line, count=len(cells))


def _read_carefully(source: Source, table: Columns, edges: NamedEdges) -> Draft:
    edges.add(islice(split_rows(source), len(table.above), None))
    if not edges.ends and not table.named:
        raise refusal("formats.edges.none", *(table.body or table.above)[0])
    draft = replace(edges.draft(), odd_row=edges.odd_row())
    return replace(draft, alone=[]) if table.headings and _is_a_row_for_each(edges) else draft


def _is_a_row_for_each(edges: NamedEdges) -> bool:
    """As in `employee,manager`, where someone with no manager has an empty cell."""
    alone = {edges.numbers[name] for name in edges.alone}
    columns = (set(edges.ends[side::2]) for side in (0, 1) if alone)
    return any(
        len(column) + len(alone) == len(column | alone) == len(edges.numbers)
        and (len(alone) > MOST_SLIPS or 2 * len(column) == len(edges.ends))
        for column in columns
    )


def _read_plain(source: Source, table: Columns, edges: NamedEdges) -> Draft | None:
    """What the careful reader would give, several times sooner, if all the names are numbers."""
    if table.ends != (0, 1) or not table.body or source.options.no_edge:
        return None
    if not (plain := plain_pairs(source, table.body[0][0], separator_of(source))):
        return None
    ends = plain.pairs
    numbers = np.sort(ends, axis=None)
    numbers = numbers[np.diff(numbers, prepend=-1) > 0]
    if len(numbers) > source.limits.vertices or len(ends) > source.limits.entries:
        return None  # The careful reader says where the limit is crossed.
    if numbers[-1] < ends.size:  # A table is then quicker than a search, and no larger.
        pairs = np.searchsorted(numbers, np.arange(numbers[-1] + 1)).astype(np.intc)[ends]
    else:
        pairs = np.searchsorted(numbers, ends).astype(np.intc)
    if plain.weighted:
        edges.note("extra_columns", count=len(pairs))
    return edges.drafted(list(map(str, numbers.tolist())), pairs)
