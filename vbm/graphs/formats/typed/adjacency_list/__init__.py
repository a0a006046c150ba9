"""Each vertex with its neighbours: `a: b c`, a printed dictionary, or a row that starts with it."""

import re
from collections import Counter
from dataclasses import replace

from vbm.core.errors import InputError
from vbm.graphs.formats.options import Options
from vbm.graphs.formats.reading import Doubt, Draft, Fit
from vbm.graphs.formats.source import HEAD_LINES, Source, excerpt, remembered, skipped
from vbm.graphs.formats.typed.adjacency_list.lists import Lists, Mark
from vbm.graphs.formats.typed.adjacency_list.marked import marked_lists
from vbm.graphs.formats.typed.adjacency_list.placed import are_placed, placed_lists, with_places
from vbm.graphs.formats.typed.adjacency_list.tabled import header_index, tabled_lists
from vbm.graphs.formats.typed.lexer import link_among, parsed, sample
from vbm.graphs.formats.typed.named import Named
from vbm.graphs.formats.typed.rows import head_rows, separator_of, split_rows
from vbm.graphs.formats.typed.table.header import opens_with_header
from vbm.graphs.formats.typed.vocabulary import MOST_SLIPS, is_number, is_short
from vbm.text import Message

SIZE = re.compile(r"(?i:(?:n|v|vertices|nodes) ?[=:] ?)?(\d+)(?:[ ,].*\d)?")


def fit(source: Source) -> Fit:
    if source.suffix == ".adjlist" or are_placed(source):
        return Fit.SURE
    if marked := _fit_of_marked(source):
        return marked
    try:
        head = head_rows(source)
        if header_index(head) is not None:
            return Fit.SURE
        lists = tabled_lists(source, head)
    except InputError:
        return Fit.NONE
    if not lists.rows or opens_with_header(source):
        return Fit.NONE
    lists.cut = len(head) == HEAD_LINES
    return _fit_of_rows(lists.tidied(None), gephi=separator_of(source) == ";")


def read(source: Source) -> Draft:
    lists, row = _lists(source), 0
    graph = Named(source, lambda: lists.line(row))
    graph.notes += source.comment_notes() + skipped(lists.titles) + lists.notes
    graph.doubts += lists.doubts + (_numbering_doubts(lists) or _unlisted_doubts(lists))
    graph.weighted = lists.weighted
    for _, title in lists.titles:
        if size := SIZE.fullmatch(title[:200]):
            graph.claim(size[1])
    for row in range(len(lists.rows)):
        v, neighbours = lists.rows[row]
        graph.number(v)
        for w in neighbours:
            graph.join(v, w)
    premise = "formats.doubt.lists" if lists.mark is Mark.CELLS else "formats.doubt.marked_lists"
    draft = replace(graph.draft(), both_ways=True, premise=Message(premise))
    return with_places(draft, lists) if lists.places else draft


def _lists(source: Source) -> Lists:
    if are_placed(source):
        return placed_lists(source)
    marked = marked_lists(parsed(source)) if _fit_of_marked(source) else None
    return (marked or tabled_lists(source, split_rows(source))).tidied(source.options.no_edge)


@remembered
def _fit_of_marked(source: Source) -> Fit:
    if opens_with_header(source):
        return Fit.NONE
    try:
        lists = marked_lists(sample(source))
    except InputError as error:
        if error.message.key == "formats.edges.no_colon":
            raise
        return Fit.NONE
    if not lists:
        return Fit.NONE
    lists.tidied(None)
    if len(lists.widths) == 1 and any(len(set(ws)) < len(ws) - 1 for _, ws in lists.rows):
        return Fit.POSSIBLE  # The rows of a matrix.
    if lists.mark in (Mark.ARROW, Mark.DASH):
        return _fit_of_links(lists)
    if lists.mark is Mark.PLACE:
        is_uneven = len(lists.widths) > 1 and not lists.ambiguous
        sound = lists.is_symmetric() or (is_uneven and lists.listed <= lists.heads)
        return Fit.NONE if not sound else Fit.PLAUSIBLE if lists.widths == {2} else Fit.SURE
    return _fit_of_keys(lists)


def _fit_of_keys(lists: Lists) -> Fit:
    """A colon or an equals sign may also give a value, or announce edges."""
    if lists.mark is Mark.EQUALS and not lists.enclosed and len(lists.listed) < 2:
        return Fit.NONE  # a = 1, b = 1
    if lists.ambiguous and len(lists.heads) < len(lists.rows) and min(lists.widths) > 1:
        return Fit.NONE  # A table that starts with times, such as 9:30.
    if (lists.cut and lists.rows[1:]) or not lists.heads.isdisjoint(lists.listed):
        return Fit.SURE
    if lists.mark is Mark.EQUALS or lists.ambiguous:
        return Fit.NONE
    are_values = all(ws and is_number(ws[0]) and not is_number(v) for v, ws in lists.rows)
    return Fit.PLAUSIBLE if are_values else Fit.SURE


def _fit_of_links(lists: Lists) -> Fit:
    """An arrow may just as well make an edge, a path, or an edge with a weight."""
    heads, further = lists.heads, [w for _, neighbours in lists.rows for w in neighbours[1:]]
    if len(heads) < len(lists.rows):
        return Fit.SURE if lists.enclosed and lists.mark is Mark.ARROW else Fit.NONE
    if lists.widths == {2} and all(map(is_number, further)) and not any(map(is_number, heads)):
        return Fit.NONE  # a - b, 12
    if lists.enclosed or (further and len(heads) > 2 and lists.is_symmetric()):
        return Fit.SURE
    if lists.chained:
        return Fit.PLAUSIBLE if len(heads) > 1 and lists.mark is Mark.ARROW else Fit.NONE
    if any(" " in head for head in heads):
        return Fit.NONE  # Then a space does not part two names.
    if lists.widths <= {1, 2} and (
        not further or (1 not in lists.widths and all(map(is_number, further)))
    ):
        return Fit.PLAUSIBLE if further and lists.listed <= heads else Fit.NONE
    if all(w in heads or (is_short(w) and is_short(min(heads))) for w in further):
        return Fit.LIKELY
    return Fit.PLAUSIBLE if 2 * sum(w in heads for w in further) > len(further) else Fit.NONE


def _fit_of_rows(lists: Lists, *, gephi: bool) -> Fit:
    rows, heads, listed, widths = lists.rows, lists.heads, lists.listed, lists.widths
    if max(widths) < 2 or any(link_among([v, *neighbours]) for v, neighbours in rows):
        return Fit.NONE
    most = Fit.PLAUSIBLE if _may_be_a_table(lists) else Fit.SURE
    distinct = len(heads) == len(rows) and all(v not in neighbours for v, neighbours in rows)
    related = distinct and not heads.isdisjoint(listed)
    if (
        related
        and (lists.cut or listed <= heads)
        and (lists.is_symmetric() or len(widths) > 1 + lists.cut)
    ):
        return most
    # A third cell that names a vertex of the first two columns is no remark on an edge.
    ends = heads | {neighbours[0] for _, neighbours in rows if neighbours}
    further = [w for _, neighbours in rows for w in neighbours[1:]]
    named, uneven = 2 * sum(w in ends for w in further) >= len(further), len(widths - {0}) > 1
    if not any(map(is_number, further)) and (
        (gephi and uneven) or (named and related and rows[2:])
    ):
        return min(most, Fit.LIKELY) if named and uneven else Fit.PLAUSIBLE
    if len(heads) < len(rows) or not all(map(str.isdecimal, heads | listed)):
        return Fit.NONE
    return Fit.PLAUSIBLE if gephi and uneven and distinct else Fit.POSSIBLE


def _may_be_a_table(lists: Lists) -> bool:
    """The rows are equally wide, but for two lines that have run together or one that is broken."""
    [(width, count)] = Counter(len(neighbours) for _, neighbours in lists.rows).most_common(1)
    odd = len(lists.rows) - count
    return 0 < odd <= min(width, MOST_SLIPS, count - 1) and not lists.listed <= lists.heads


def _unlisted_doubts(lists: Lists) -> list[Doubt]:
    """Where all other edges are listed from both ends, a name with no list was not meant."""
    heads = lists.heads
    unlisted = [w for _, neighbours in lists.rows for w in neighbours if w not in heads]
    rest = [(v, [w for w in neighbours if w in heads]) for v, neighbours in lists.rows]
    mutual = {(v, w) for v, neighbours in rest for w in neighbours} if unlisted else set()
    one_way = sum((w, v) not in mutual for v, w in mutual)
    is_mutual = len(mutual) >= 8 * one_way + 4 * len(set(unlisted))
    is_complete = lists.places or is_mutual
    is_odd = unlisted and is_complete and not lists.doubts
    return [Doubt.of("unlisted", name=excerpt(unlisted[0]))] if is_odd else []


def _numbering_doubts(lists: Lists) -> list[Doubt]:
    """`1: a b` above `2: a c` may number the edges."""
    numbered = lists.mark is Mark.COLON and all(map(str.isdecimal, lists.heads))
    if not numbered or lists.widths != {2} or len(lists.rows) < 3 or lists.is_symmetric():
        return []
    columns = None if lists.enclosed else Options(columns=("2", "3"))
    return [Doubt.of("numbered", columns)]
