"""Signs that a graph is not the one that its text meant, whichever reader found it."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

import numpy as np

from vbm.core.graph import Graph
from vbm.graphs.formats.options import Options
from vbm.graphs.formats.reading import Doubt
from vbm.graphs.formats.source import excerpt
from vbm.graphs.formats.typed.lexer import LINK
from vbm.graphs.formats.typed.vocabulary import TOTAL, is_number, is_short, plain_word

MOST_NAMES = 2000  # A misreading shows among this many names.
LONGEST_PART = 60
GAPS = " \t,;:./–—-"  # What a slip may leave between two names.
# Accents, and signs that are not between digits.
UNSPOKEN = re.compile(r"[\u0300-\u036f]|[ ,;:.-](?!\d)|(?<=[^\W\d])[ .-]")
# `Ana (2)`, `x[1]` and `f(x)` are fair names, so such a tail is set aside.
FAIR_TAIL = re.compile(r"(?<=[\w.]) ?(\([^()\[\]{}]*\)|\[\w+\])$")
SYNTAX = re.compile(
    rf"[()\[\]{{}}⟨⟩]|{LINK}|\w ?=|[:,;]$|: |^\W+$|^\d+[.)]( |$)|^[-*•>] |(?:-\w++ \w++){{2}}"
    r"""|^['"‘“\\]|\\$|[^\W\d]{3}'$"""  # What is left of a pair of quotes, or of LaTeX.
    r"|^(?i:null|nullptr|nil|-?inf|infinity|nan)$"
)
BROKEN = re.compile(rf"[(\[{{][^)\]}}]*$|^[^(\[{{]*\w[)\]}}]|{LINK}|\w:$|.\(.*\(.*,")
HYPHENATED = re.compile(r"(?:[^\W\d]|\d+)(?:-(?:[^\W\d]|\d+))+")
PARTS = re.compile(r" (?:and|y) |[\s,;|/()\[\]<>&~:]+|\.$")


def is_far_fetched(graph: Graph) -> bool:
    """Such as a matrix read as edges between 0 and 1, or lists with their colons in the names."""
    return graph.names == ("0", "1") or with_syntax(graph.names) is not None


def oddities(graph: Graph, exact_names: bool) -> Iterator[Doubt]:
    """`exact_names` says that a header or quotes vouch for whatever a name holds."""
    names, known = _suspects(graph), set(graph.names)
    if not exact_names and (name := with_syntax(names)):
        yield Doubt.of("syntax", name=excerpt(name))
    elif name := _made_of_names(names, known, exact_names) or _run_together(graph, names, known):
        yield Doubt.of("compound", name=excerpt(name))
    elif twins := _twins(graph.names):
        degrees = np.diff(graph.offsets)
        name, other = sorted(twins, key=lambda twin: degrees[graph.names.index(twin)])
        alike = Options(respelled=((name, other),))
        yield Doubt.of("twins", alike, name=excerpt(name), other=excerpt(other))
    elif name := _stray(graph, exact_names):
        yield Doubt.of("stray", name=excerpt(name))


def _suspects(graph: Graph) -> list[str]:
    """The first names, and those with the fewest edges, among which a slip's name is."""
    rarest = np.argsort(np.diff(graph.offsets), kind="stable")[: MOST_NAMES // 2]
    first = np.arange(min(graph.n, MOST_NAMES // 2))
    return [graph.names[v] for v in np.union1d(first, rarest).tolist()]


def _run_together(graph: Graph, names: list[str], known: set[str]) -> str | None:
    """`LimaQuito` beside `Lima` and `Quito`, if it has few edges and no other name is made so."""
    made = [
        name
        for name in names
        if not name.isdecimal()
        and any(one in known and other in known for one, other in cuts(name))
    ]
    is_rare = len(made) == 1 and np.diff(graph.offsets)[graph.names.index(made[0])] < 3
    return made[0] if is_rare else None


def cuts(name: str) -> Iterator[tuple[str, str]]:
    """Each way to part the name in two, without the signs at the cut."""
    for at in range(1, min(len(name), LONGEST_PART)):
        yield name[:at].rstrip(GAPS), name[at:].lstrip(GAPS)


def has_broken_names(graph: Graph) -> bool:
    """Such as `(a` or `a:`, which nobody means."""
    return any(BROKEN.search(name[:200]) for name in graph.names[:MOST_NAMES])


def with_syntax(names: Sequence[str]) -> str | None:
    odd = (name for name in names[:MOST_NAMES] if not name.isdecimal())
    return next((name for name in odd if SYNTAX.search(FAIR_TAIL.sub("", name[:200]))), None)


def _made_of_names(names: Sequence[str], known: set[str], exact_names: bool) -> str | None:
    """`b c` beside `b` and `c`, or `b 12`, `b.` or `and b` among short names such as `b`."""
    has_short = any(map(is_short, names))  # Otherwise all may be like a grid's `0-1`.
    for name in names:
        spaced = name[:200].replace("-", " ") if " " in name else name[:200]
        parts = [part for part in PARTS.split(spaced) if part]
        if has_short and not exact_names and HYPHENATED.fullmatch(name[:200]):
            return name
        if parts in ([name[:200]], []):
            continue
        found = [part for part in parts if part in known]
        if len(found) == len(parts) > 1:
            return name
        short = any(map(is_short, found)) or (
            all(map(is_short, parts)) and not re.search("[(:]", name)
        )
        if not exact_names and (short or (found and name.endswith(tuple(".)0123456789")))):
            return name
    return None


def _twins(names: Sequence[str]) -> tuple[str, str] | None:
    """`2.0` beside `2`, or `SORIA`, `Sória` or `Soria.` beside `Soria`."""
    known = set(names)
    floats = [name for name in names if name.endswith(".0") and name[:-2] in known]
    if len(floats) > 1:
        return floats[0], floats[0][:-2]
    spellings: dict[str, str] = {}
    twins = []
    for name in (name for name in names if len(name) < 200):
        plain = name.casefold()
        if not (plain.isascii() and plain.isalnum()):
            plain = UNSPOKEN.sub("", unicodedata.normalize("NFKD", plain))
        if spellings.setdefault(plain, name) != name:
            twins.append((name, spellings[plain]))
    words = [(one, other) for one, other in twins if len(one) > 3 and one.lower() == other.lower()]
    # Several other pairs are meant, as `a` and `A` are beside `b` and `B`.
    if words or len(twins) != 1:
        return next(iter(words), None)
    cases = {name[0].isupper() for name in names if name[:1].isalpha() and name not in twins[0]}
    return twins[0] if len(cases) < 2 or max(map(len, twins[0])) > 2 else None


def _stray(graph: Graph, exact_names: bool) -> str | None:
    """A lone vertex unlike all those with edges, as a title, a count or `END` would give."""
    degrees = np.diff(graph.offsets[: MOST_NAMES + 1]).tolist()
    if exact_names:
        lone = (name for name, degree in zip(graph.names, degrees, strict=False) if not degree)
        return next((name for name in lone if TOTAL.fullmatch(plain_word(name))), None)
    kinds = [
        (is_number(name), is_number(name) or is_short(name)) for name in graph.names[:MOST_NAMES]
    ]
    usual = {kind for kind, degree in zip(kinds, degrees, strict=True) if degree}
    strays = (at for at, kind in enumerate(kinds) if kind not in usual and kind != (False, True))
    return next((graph.names[at] for at in strays if usual), None)
