"""Node-link JSON, as networkx, D3, vis and Cytoscape write it, and the same as Python prints it."""

import re
from collections.abc import Iterator

from vbm.core.errors import InputError
from vbm.graphs.formats.declared import Declared
from vbm.graphs.formats.reading import Draft
from vbm.graphs.formats.source import Source
from vbm.graphs.formats.typed.lexer import NAME, Level, parsed

Record = dict[str, str]

ENDS = (("source", "target"), ("from", "to"), ("u", "v"), ("src", "dst"), ("origen", "destino"))
SIGNATURE = re.compile(
    "|".join(
        rf"""[{{,]\s*+["']?{one}["']?\s*+:\s*+[^\[{{}}\s][^{{}}]{{0,300}}?\b{other}["']?\s*+:"""
        for ends in ENDS
        for one, other in (ends, ends[::-1])
    )
    + r"""|\bnodes["']?\s*+:\s*+\[\s*+\{"""
)
OBJECT = re.compile(r"(?:[\w ]{1,60}= ?)?[\[{]")
LISTS = {"nodes": "nodes", "vertices": "nodes", "links": "edges", "edges": "edges"}


def recognises(source: Source) -> bool:
    return bool(OBJECT.match(source.opening) and SIGNATURE.search(source.text[:100_000]))


def read(source: Source) -> Draft:
    place = parsed(source), 0
    graph = Declared(source, lambda: place[0].line(place[1]))
    edges, by_place = [], list[str]()
    for kind, place, record in _records(parsed(source), ""):
        ends = next(([record[u], record[v]] for u, v in ENDS if u in record and v in record), None)
        if kind == "list":
            graph.start_graph()
        elif ends and kind != "nodes":
            edges.append((place, ends))
            graph.weighted |= "weight" in record or "value" in record
        elif kind == "edges":
            graph.refuse("formats.syntax.missing", name="source")
        elif kind == "nodes" or (kind == "elements" and "id" in record):
            label = record.get("label") or record.get("name", "")
            name = record.get("id") or record.get("key") or label or str(len(by_place))
            graph.declare(name, label)
            by_place.append(name)
        elif kind == "adjacency":
            graph.refuse("formats.file.json")
        graph.directed |= record.get("directed", "").lower() == "true"
    if not edges and not re.search(r"""(links|edges)["']?\s*:\s*\[\s*\]""", source.text):
        raise InputError("formats.file.json", line=source.first_line)
    # D3's links may give the places of their ends in the list of nodes.
    places = {str(at): name for at, name in enumerate(by_place)}
    used = {end for _, ends in edges for end in ends}
    names = places if not used <= graph.numbers.keys() and used <= places.keys() else {}
    for place, ends in edges:  # noqa: B007 (it tells the line)
        graph.join(*(names.get(end, end) for end in ends))
    return graph.draft(must_declare=bool(by_place))


def _records(level: Level, kind: str) -> Iterator[tuple[str, tuple[Level, int], Record]]:
    """Every object's plain values, with the kind of list that it stands in."""
    for found in re.finditer(f"(?:({NAME}):/?)?([ga])|(?<![^,/])({NAME})(?![^,/])", level.shape):
        key = level.name(found.start()).lower() if found[1] else ""
        if found[3]:
            if kind == "nodes":
                yield kind, (level, found.start()), {"id": level.name(found.start())}
            continue
        at, inner = found.end() - 1, level.inner(found.end() - 1)
        own = LISTS.get(key, key if key in ("elements", "adjacency") else kind)
        if own == "nodes" != kind:
            yield "list", (level, at), {}
        if ":" not in inner.shape and own == kind == "edges":  # [a, b]
            yield own, (level, at), dict(zip(ENDS[0], inner.names(), strict=False))
        elif ":" in inner.shape and (record := _values(inner)) and not LISTS.keys() & record.keys():
            yield own, (level, at), record
            yield from _records(inner, "") if not own else ()
        else:
            yield from _records(inner, own)


def _values(level: Level) -> Record:
    """Cytoscape keeps them under `data`. An id may be a list, as a grid's are."""
    values = {}
    for found in re.finditer(f"{NAME}:/?(.)", level.shape):
        key, at = level.name(found.start()).lower(), found.start(1)
        if found[1] != "g":
            values[key] = level.name(at)
        elif key == "data":
            values |= _values(level.inner(at))
        elif key in ("id", *ENDS[0]):
            values[key] = _values(level.inner(at)).get("id") or "_".join(level.inner(at).names())
    return values
