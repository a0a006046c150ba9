"""Mermaid's flowcharts."""

import re
from itertools import islice, product

from vbm.graphs.formats.declared import Declared
from vbm.graphs.formats.reading import Draft
from vbm.graphs.formats.source import Source

START = re.compile(
    r"(?:---\n(?:.*\n){1,9}?---\n)?(?:graph|flowchart)(?: +(?:TB|TD|BT|LR|RL)\b|(?=\n.*--|;))",
    re.IGNORECASE,
)
STYLING = re.compile(
    r"(?:subgraph|direction|classDef|class|style|linkStyle|click) [^;]*|end\b|%%.*"
)
NODE = re.compile(
    r"""\s*+(\w++(?:[-.]\w++)*+)
    (?:\ ?[(\[{>][(\[{/\\]{0,2}+(?:"([^"]*+)"|([^()\[\]{}]*?))[/\\]?[)\]}]{1,3})?
    (?::::\w++)?\s*+(&)?""",
    re.VERBOSE,
)
LINK = re.compile(
    r"""(?:<|[ox](?=[-=]))?(?:(?:--|==|-\.)\ [^-=.]{0,200}+)?
    (?:-?\.++-|-{2,}+|={2,}+|~{3,}+)(?:>|[ox](?=\s))?(?:\ ?\|[^|]{0,200}+\|)?""",
    re.VERBOSE,
)
GAP = re.compile(r"[\s;]*")


def recognises(source: Source) -> bool:
    return START.match(source.opening) is not None


def read(source: Source) -> Draft:
    graph, start = Declared(source), START.match(source.opening)
    *front_matter, opener = start[0].split("\n") if start else [""]
    lines = graph.each(islice(source.content(), len(front_matter), None))
    _statements(graph, next(lines).strip(), len(opener))
    for text in map(str.strip, lines):
        if START.match(text):
            graph.refuse("formats.syntax.second_graph")
        _statements(graph, text, 0)
    return graph.draft(must_declare=False)


def _statements(graph: Declared, text: str, at: int) -> None:
    while (gap := GAP.match(text, at)) and (at := gap.end()) < len(text):
        if styling := STYLING.match(text, at):
            at = styling.end()
            continue
        tails, at = _nodes(graph, text, at)
        while link := LINK.match(text, at):
            heads, at = _nodes(graph, text, link.end())
            graph.directed |= ">" in link[0]
            for pair in product(tails, heads) if "~~~" not in link[0] else ():
                graph.join(*pair)
            tails = heads
        if text[at : at + 1] not in ";%":
            graph.refuse("formats.syntax.unexpected", text[at:])


def _nodes(graph: Declared, text: str, at: int) -> tuple[list[str], int]:
    """`a & b`, and where it ends."""
    names = []
    while node := NODE.match(text, at):
        graph.declare(node[1], node[2] or node[3] or "")
        names.append(node[1])
        at = node.end()
        if not node[4]:
            return names, at
    return graph.refuse("formats.syntax.unexpected", text[at:] or text)
