"""The Trivial Graph Format: one `id label` a line, a line `#`, then one `id id label` a line."""

import re

from vbm.graphs.formats.declared import Declared
from vbm.graphs.formats.reading import Draft
from vbm.graphs.formats.source import Source

DIVIDER = re.compile(r"\n[ \t]*+#[ \t]*+(?:\n|\Z)")


def recognises(source: Source) -> bool:
    """An edge list may hold an empty comment too, but its lines above one are no list of ids."""
    divider = DIVIDER.search(source.text) if "#" in source.text else None
    if not divider or not source.head or source.offset(source.first_line) > divider.start():
        return False
    lines = source.text[: divider.start()].split("\n")
    above = [text.split(maxsplit=1) for text in lines if not _is_remark(text)]
    ids, labels = [row[0] for row in above if row], {row[1] for row in above if row[1:]}
    below = source.text[divider.end() :].lstrip()[:1000].partition("\n")[0].split()[:2]
    is_list = len(ids) == len(known := set(ids)) and known.issuperset(below)
    is_own_label = all(row[0] == row[-1] for row in above if row)
    return source.suffix == ".tgf" or (
        is_list and bool(below) and (is_own_label or not labels & known)
    )


def read(source: Source) -> Draft:
    graph, divided = Declared(source), False
    for text in graph.each(source.lines()):
        words = text.split(maxsplit=1 + divided)
        if words == ["#"] or not words or _is_remark(text):
            divided |= words == ["#"]
        elif not divided:
            graph.declare(*words)
        elif len(words) > 1:
            graph.join(*words[:2])
            graph.weighted |= len(words) > 2
        else:
            graph.refuse("formats.entry.not_a_pair", text)
    return graph.draft()


def _is_remark(text: str) -> bool:
    return text.lstrip().startswith(("```", "# "))
