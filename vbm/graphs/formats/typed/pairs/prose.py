"""The spellings of what stands around the edges: labels, counts, titles and sentences."""

import re

from vbm.graphs.formats.typed.labels import Role, role_of
from vbm.graphs.formats.typed.pairs.scan import Match, Scan
from vbm.graphs.formats.typed.pairs.unbracketed import two_names_in
from vbm.graphs.formats.typed.vocabulary import is_number, is_short, is_title

AFTER_AN_ITEM = re.compile("[hg]$|,.+[^,]$|,[^,]$")
TOO_FEW = ("0", "1", "2")  # For a number of vertices.
SHORT_WORDS = ("a", "A", "y", "e")  # In a sentence, these are no vertices.


def conjunction(scan: Scan, found: Match) -> bool:
    """`y` and `e` may be names too."""
    before = scan.around(4, 0)[:-1]
    return len(scan.level.text(scan.at)) > 1 or bool(AFTER_AN_ITEM.search(before))


def setting(scan: Scan, found: Match) -> bool:
    key, value = scan.level.name(*found.span("key")), scan.level.name(found.end() - 1)
    role = role_of(key)
    if role in (Role.COUNT, Role.VERTICES):
        return scan.claim(value)
    if role is Role.EDGES:
        return scan.promise(value)
    if scan.in_brackets and found["mark"] == ":":  # As in {"id": "a", ...}, which lists no edge.
        scan.set_aside(value)
    return (found["mark"] == "=" and not two_names_in(key, scan)) or found["key"] == "q"


def count(scan: Scan, found: Match) -> bool:
    at = found.start("count")
    of_edges = role_of(scan.level.text(at + 1)) is Role.EDGES
    return (scan.promise if of_edges else scan.claim)(scan.level.text(at))


def label(scan: Scan, found: Match) -> bool:
    scan.role = role_of(scan.level.text(*found.span("label")))
    scan.announced |= scan.role is Role.EDGES
    if scan.role is Role.NONE and not found[0].endswith("="):
        scan.set_aside(scan.level.name(*found.span("label")))
    return True


def title(scan: Scan, found: Match) -> bool:
    """Words or sizes on a first line, above edges that are marked as such."""
    text = scan.level.text(*found.span("title"))
    words, below = re.split("[ ,]+", text), found.string[found.end() : found.end() + 9]
    if scan.in_brackets or not re.search("[hg>-]", below):
        return False
    if len(words) == 2 and all(map(str.isdecimal, words)) and words[0] not in TOO_FEW:
        scan.claim(words[0])
        scan.promise(words[1])
    elif len(words) == 2 and re.search("/ww(?:/|$)", found.string) and not is_title(text):
        return False  # It is an edge like those below.
    elif all(map(is_short, words)) or not (words[1:] or is_title(text)):
        return False
    scan.skip_title(text)
    return True


def sentence(scan: Scan, found: Match) -> bool:
    """One with no edge, as in an exercise. It must name no vertex either."""
    words = [scan.level.text(at) for at in range(*found.span("words"))]
    mostly_names = 2 * sum(map(is_short, words)) > len(words)
    if scan.in_brackets or mostly_names or scan.role is Role.VERTICES:
        return False
    for word in words:
        if word not in SHORT_WORDS and not is_number(word):
            scan.set_aside(word)
    scan.skip_title(scan.level.text(*found.span("words")))
    return True
