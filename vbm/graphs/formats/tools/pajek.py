"""Pajek's networks. networkx is not used: it loses the edges of `*Edgeslist`."""

import re

from vbm.graphs.formats.numbered import Numbered
from vbm.graphs.formats.reading import Draft
from vbm.graphs.formats.source import TITLE_LINES, Line, Source, excerpt, refusal, skipped
from vbm.graphs.formats.typed.adjacency_matrix import nonzero_columns
from vbm.graphs.formats.typed.rows import fields, whole_numbers

SIGNATURE = re.compile(r"^\* ?(vertices|network|edges|arcs)\b", re.IGNORECASE | re.MULTILINE)
HEADING = re.compile(r"\*\s*([a-z]*)(.*)", re.IGNORECASE)
VERTEX = re.compile(r'(\S*)\s*(?:"([^"]*)"|(\S*))')
RELATION = re.compile(r"^\d+: *")  # Stands before an edge in a network of several relations.
ASIDES = ("partition", "vector", "permutation", "cluster", "hierarchy")
EDGE_SECTIONS = ("edges", "arcs", "edgeslist", "arcslist", "matrix")


def recognises(source: Source) -> bool:
    return SIGNATURE.search(source.opening) is not None


def read(source: Source) -> Draft:
    network = _sized(source)
    for text in network.each(source.content(below=network.size_line)):
        if not (heading := HEADING.match(text.strip())):
            network.add_line(text.strip())
            continue
        network.end_section()
        if heading[1].lower() not in EDGE_SECTIONS:
            network.note("rest", line=network.reached, text=excerpt(text))
            break
        network.section = heading[1].lower()
    network.end_section()
    return network.drafted(network.labelled(list(network.names())))


def _sized(source: Source) -> "_Network":
    """By the line `*Vertices n`, which has a second number in a two-mode network."""
    line, text, aside, titles = 1, "", False, list[Line]()
    for line, text in source.content():
        heading = HEADING.match(text.strip())
        if heading and heading[1].lower() in ("network", *ASIDES):
            aside = heading[1].lower() in ASIDES
        if aside:  # In a project, these have a `*Vertices` line of their own.
            continue
        if not heading and len(titles) < TITLE_LINES:
            titles.append((line, text))
        elif not heading or heading[1].lower() != "network":
            size = whole_numbers(heading[2]) if heading and heading[1].lower() == "vertices" else []
            if not size or size[0] < max(size):
                break
            network = _Network(source, line, size[0], size[0], 0)
            network.first_mode, network.notes = sum(size[1:2]), skipped(titles)
            return network
    raise refusal("formats.size.pajek", line, text)


class _Network(Numbered):
    section, row, first_mode = "vertices", 0, 0

    def add_line(self, text: str) -> None:
        words = fields(RELATION.sub("", text))
        self.directed |= self.section.startswith("arcs")
        if self.section == "vertices" and (found := VERTEX.match(text)):
            self.label(self.number(found[1]), found[2] or found[3] or "")
        elif self.section == "matrix":
            self._add_row(text.split())
        elif self.section.endswith("list") and words:
            v, *others = (self.number(word.removeprefix("-")) for word in words)
            self.ends.extend(end for w in others for end in (v, w))
        else:
            self.add(text, words)
        self.make_room(0)

    def end_section(self) -> None:
        rows = self.first_mode or self.n
        if self.section == "matrix" and self.row != rows:
            self.refuse("formats.matrix.rows", found=self.row, n=rows)
        self.section, self.row = "", 0

    def _add_row(self, cells: list[str]) -> None:
        if len(cells) != (width := self.n - self.first_mode):
            self.refuse("formats.matrix.width", found=len(cells), n=width)
        for column in nonzero_columns(self.reached, cells):
            self.ends.extend((self.row, self.first_mode + column))
            self.weighted |= cells[column] != "1"
        self.row += 1
