"""The spellings of an edge with no brackets around it: `a -> b`, `a-b`, `ab` and `a b`."""

import re

from vbm.graphs.formats.typed.labels import Role
from vbm.graphs.formats.typed.lexer import HYPHEN, Level
from vbm.graphs.formats.typed.pairs import groups
from vbm.graphs.formats.typed.pairs.scan import Match, Scan, Style
from vbm.graphs.formats.typed.vocabulary import is_number, is_short

END = re.compile("[^->]+")
TWO_SHORT_NAMES = re.compile(r"([^\W\d_₀-₉]_?[\d₀-₉]*'?)" * 2)
DRAWING_OPTION = re.compile(r"(?:Vertex|Edge|Graph|Image|Plot|Directed)[A-Z]\w+")  # Mathematica's
MOST_WORDS = 1000


def linked(scan: Scan, found: Match) -> bool:
    level = scan.level
    if DRAWING_OPTION.fullmatch(level.text(scan.at)):
        return True
    ends = list(END.finditer(level.shape, *found.span("chain")))
    spans, lengths = [end.span() for end in ends], [len(end[0]) for end in ends]
    scan.has_unquoted_names |= bool(re.search("[wh]", found["chain"]))
    if _ends_with_weight(scan, ends[0], ends[-1]):
        spans[-1], scan.weighted = (ends[-1].start(), ends[-1].end() - 1), True
    elif lengths == [1, *[2] * (len(ends) - 2), 1] and _are_separate_edges(level, ends):
        names = [level.name(at) for span in spans for at in range(*span)]
        return all(scan.add(Style.MARKED, names[at : at + 2]) for at in range(0, len(names), 2))
    names = [
        groups.name_in(level.inner(end.start())) if end[0] == "g" else level.name(*span)
        for end, span in zip(ends, spans, strict=True)
    ]
    return scan.add(Style.MARKED, names, found["weight"])


def _are_separate_edges(level: Level, ends: list[Match]) -> bool:
    """`a - b b - c` and `Al--Bo Bo--Cy` are, but `Lima - La Paz - Quito` is a chain."""
    if len(ends) != 3 or " " not in level.text(ends[0].start(), ends[1].start() + 1):
        return len(ends) > 2
    words = [level.name(at) for at in range(*ends[1].span())]
    return all(map(is_short, words)) or len(set(words)) == 1


def _ends_with_weight(scan: Scan, first: Match, last: Match) -> bool:
    """`a - b 12` and `a - b (12)` do, but `Room 1 - Room 2` does not."""
    level, at = scan.level, last.end() - 1
    if len(last[0]) < 2:
        return False
    follows_a_name = is_short(level.text(at - 1)) or level.text(last.start(), at) in scan.numbers
    if not (follows_a_name or scan.all_links_have_weights):
        return False
    if last[0][-1] in "ga":
        return first[0][-1] not in "ga" and groups.is_weight(level.inner(at))
    return last[0].endswith("nn" if re.search(".n$", first[0]) else "n")


def hyphenated(scan: Scan, found: Match) -> bool:
    names, weight = HYPHEN.split(scan.level.text(scan.at)), found["weight"]
    if weight in ("g", "a") and not groups.is_weight(scan.level.inner(scan.at + 1)):
        return False
    if list(map(is_number, names)) == [False, False, True]:  # a-b-12
        weight = names.pop()
    return all(names) and _add_cut_word(scan, Style.HYPHEN, names, weight)


def hyphenated_phrase(scan: Scan, found: Match) -> bool:
    names = HYPHEN.split(scan.level.name(*found.span("ends")))
    scan.has_unquoted_names = True
    return len(names) == 2 and all(names) and scan.add(Style.SPACED, names, found["weight"])


def joined(scan: Scan, found: Match) -> bool:
    if scan.role is Role.VERTICES or not (names := two_names_in(scan.level.name(scan.at), scan)):
        return False
    scan.announced |= scan.in_brackets
    return _add_cut_word(scan, Style.JOINED, names, found["weight"])


def _add_cut_word(scan: Scan, style: Style, names: list[str], weight: str | None) -> bool:
    """A word that comes twice is more likely a name than an edge."""
    word = scan.level.text(scan.at)
    scan.repeats_a_word |= word in scan.cut_words
    if len(scan.cut_words) < MOST_WORDS:
        scan.cut_words[word] = names
    return scan.add(style, names, weight)


def two_names_in(word: str, scan: Scan) -> list[str] | None:
    """`ab` or `v1v2`, or any two declared names."""
    if word in scan.declared or len(word) > 40:
        return None
    cuts = ([word[:at], word[at:]] for at in range(1, len(word)) if scan.declared)
    if known := [pair for pair in cuts if scan.declared.issuperset(pair)]:
        return known[0] if len(known) == 1 else None
    if scan.role is Role.EDGES and re.fullmatch(r"\d\d", word):  # E = {12, 13}
        near = scan.around(1, 1)
        items = scan.level.inner(scan.at).shape if "g" in near[:2] else near
        is_one_of_a_list = "nn" not in items and (scan.in_brackets or items.count("n") > 2)
        return list(word) if is_one_of_a_list else None
    if len(parts := HYPHEN.split(word)) == 2 and all(map(is_short, parts)):  # In quotes.
        return parts
    found = TWO_SHORT_NAMES.fullmatch(word)  # `Bo` is one name.
    return list(found.groups()) if found and not (word.istitle() and word.isalpha()) else None


def unlinked(scan: Scan, found: Match) -> bool:
    u, v = names = [scan.level.name(found.start(end)) for end in "uv"]
    are_two_edges = "," in found[0] and two_names_in(u, scan) and two_names_in(v, scan)
    has_a_verb = found["weight"] and is_number(u) and not is_short(v)  # As in `1 meets 2`.
    if scan.role is Role.VERTICES or are_two_edges or has_a_verb:
        return False
    scan.has_unquoted_names |= "w" in found[0]
    return scan.add(Style.UNLINKED, names, found["weight"])


def lone(scan: Scan, found: Match) -> bool:
    names = [scan.level.name(scan.at)]
    if scan.role is Role.VERTICES:
        return scan.declare(names)
    beside = scan.around(1, 0)[:-1] + scan.around(0, 1)[1:]
    is_half = scan.in_brackets and len(scan.level.shape.replace("/", "")) == 2
    return not beside.strip(",;/") and scan.add(Style.HALF if is_half else Style.LONE, names)
