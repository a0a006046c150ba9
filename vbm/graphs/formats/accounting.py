"""Whether a reading accounts for the whole of a typed text, whichever reader found it."""

import re
from collections.abc import Iterator

import numpy as np

from vbm.core.graph import Graph
from vbm.graphs.formats.oddities import GAPS, cuts, oddities
from vbm.graphs.formats.reading import Doubt, Draft, Reading
from vbm.graphs.formats.source import excerpt
from vbm.graphs.formats.typed.rows import whole_numbers
from vbm.graphs.formats.typed.vocabulary import MOST_SLIPS, is_short, is_title
from vbm.text import Message

TITLE, HEADER = "formats.note.title", "formats.note.header"
WORD = re.compile(r"[^\s,;:|()\[\]{}<>→–—-]+")


def unaccounted(draft: Draft, reading: Reading) -> Doubt | None:
    """The first sign that something in the text was lost or misread."""
    return next(_signs(draft, reading), None)


def _signs(draft: Draft, reading: Reading) -> Iterator[Doubt]:
    graph = reading.graph
    yield from oddities(graph, draft.exact_names)
    yield from _broken_edges(draft, graph)
    for note in reading.notes:
        if note.key in (TITLE, HEADER) and _holds_an_edge(note, graph):
            yield Doubt.of("skipped", **note.values)
    if draft.odd_row:
        yield Doubt.of("row", line=draft.odd_row[0], text=excerpt(draft.odd_row[1]))
    if _has_collapsed(draft, graph):
        yield Doubt.of("collapsed", listed=len(draft.pairs), found=graph.m)
    # A count may include repeats, or each edge from both ends.
    is_kept = draft.promised in (graph.m, len(draft.pairs), len(draft.pairs) / 2)
    if draft.promised and (not is_kept or draft.promised > 3 * graph.m):
        yield Doubt.of("promised", m=draft.promised, found=graph.m)


def _has_collapsed(draft: Draft, graph: Graph) -> bool:
    """Half of the pairs are exact repeats, and what is left has no edge to spare."""
    is_sparse = not draft.exact_names and 0 < graph.m < graph.n
    listed = np.count_nonzero(draft.pairs[:, 0] != draft.pairs[:, 1])
    return is_sparse and 2 * draft.different_pairs() <= int(listed)


def _broken_edges(draft: Draft, graph: Graph) -> Iterator[Doubt]:
    """An edge that loses a name or a sign leaves a name alone. Two edges that meet make a chain."""
    alone = set(draft.alone)
    middles = draft.middles if len(draft.middles) == 1 < len(draft.pairs) - 1 else []
    if not (alone or middles):
        return
    degrees = dict(zip(graph.names, np.diff(graph.offsets).tolist(), strict=True))
    joined = {name for name, degree in degrees.items() if degree}
    lists_all = len(alone) == graph.n or len(alone) > max(MOST_SLIPS, graph.n / 2)
    lists_all &= len(alone) == len(draft.alone)
    for name in () if lists_all else filter(joined.__contains__, draft.alone):
        yield Doubt.of("alone", name=excerpt(name))
    lone = sorted(alone - joined)
    rare = [name for name in middles if degrees.get(name, 0) <= 2]
    for name in rare + (lone if len(lone) <= MOST_SLIPS else []):
        if _may_be_two(name, joined - {name}):
            yield Doubt.of("compound", name=excerpt(name))


def _may_be_two(name: str, known: set[str]) -> bool:
    """Such as `4-`, `LimaQuito` or `ab`. One part may have had no other edge, and be unknown."""
    if name.strip(GAPS) != name:
        return all(other.strip(GAPS) == other for other in known)
    if name.isdecimal():
        return _may_be_two_numbers(name, known)
    signs = set(name) & set(GAPS) - {" "}
    are_plain = all(map(signs.isdisjoint, known))
    for one, other in cuts(name):
        has_seam = one + other != name or (one[-1].islower() and other[0].isupper())
        are_letters = is_short(one) and is_short(other) and not (is_short(name) or name.istitle())
        is_known = one in known or other in known or one == other
        if is_known and are_plain and (has_seam or are_letters):
            return True
    return False


def _may_be_two_numbers(name: str, known: set[str]) -> bool:
    """Such as `36` or `03` among the vertices up to 7."""
    highest = max((int(other[:99]) for other in known if other.isdecimal()), default=0)
    are_padded = any(other.startswith("0") for other in known - {"0"})
    if are_padded or not (name.startswith("0") or int(name[:99]) > 2 * highest):
        return False
    near = known | set(map(str, range(1, len(known) + 3)))
    return any(near.issuperset(two) and not known.isdisjoint(two) for two in cuts(name))


def _holds_an_edge(note: Message, graph: Graph) -> bool:
    """Whether a title or a header ends in two names, or is a name and a word of its kind."""
    text = str(note.values["text"])
    if f"{text} {graph.names[0]}" in graph.names:
        return True  # The first edge is broken inside a name.
    words = [] if whole_numbers(text) else WORD.findall(text)
    shape = "".join("v" if word in graph.names else "-" for word in words)
    are_short = all(map(is_short, words[:2])) and len({w.isdecimal() for w in words[:2]}) == 1
    are_proper = note.key == TITLE and all(map(str.istitle, words)) and not is_title(text)
    is_pair = (are_short or are_proper) and re.fullmatch("(v-|-v).?", shape)
    return bool(is_pair or re.search("vv.?$", shape))
