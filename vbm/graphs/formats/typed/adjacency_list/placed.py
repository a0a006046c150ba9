"""Lists as graph bisection courses hand them out: `id (x,y) degree neighbours` on each line."""

import re

from vbm.graphs.formats.reading import Draft
from vbm.graphs.formats.source import Source, refusal
from vbm.graphs.formats.typed.adjacency_list.lists import Lists, Mark
from vbm.graphs.formats.typed.plain import WEIGHT as NUMBER
from vbm.graphs.formats.typed.rows import fields
from vbm.graphs.formats.typed.vocabulary import MOST_TITLES
from vbm.graphs.formats.vertex_data import VertexData

ROW = re.compile(
    rf"\s*+(?P<v>\w++)\s*+\(\s*+(?P<x>{NUMBER})\s*+,\s*+(?P<y>{NUMBER})\s*+\)"
    r"\s*+(?P<degree>[0-9]{1,9}+)(?P<neighbours>[\s,][\w\s,]*+)?"
)


def are_placed(source: Source) -> bool:
    """Whether most of the first lines are such rows. `1 (2, 3) 7` is a numbered, weighted edge."""
    rows = [row for _, text in source.head if (row := ROW.fullmatch(text))]
    return 2 * len(rows) >= len(source.head) - 1 and any(row["neighbours"] for row in rows)


def placed_lists(source: Source) -> Lists:
    lines: list[int] = []
    lists = Lists(Mark.CELLS, lines.__getitem__)
    for line, text in source.content():
        row = ROW.fullmatch(text)
        if not (row or lines or re.search(r"\d[,)].*\d", text) or lists.titles[MOST_TITLES - 1 :]):
            lists.titles.append((line, text))
            continue
        if not row or len(neighbours := fields(row["neighbours"] or "")) != int(row["degree"]):
            raise refusal("formats.edges.not_placed", line, text)
        lines.append(line)
        lists.rows.append((row["v"], neighbours))
        lists.places[row["v"]] = row["x"], row["y"]
    return lists


def with_places(draft: Draft, lists: Lists) -> Draft:
    names, data = list(draft.names), VertexData()
    for v, name in enumerate(names):
        for column, text in zip("xy", lists.places.get(name, ()), strict=False):
            data.add(v, column, text)
    return data.onto(draft, len(names))
