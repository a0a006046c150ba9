"""Collects a graph that was typed: its names are any text, and a line may say how many."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

import numpy as np

from vbm.graphs.formats.collector import Collector
from vbm.graphs.formats.reading import Doubt, Draft
from vbm.graphs.formats.source import Source

PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,99}")


class Named(Collector):
    claimed = 0  # The number of vertices, if the text gives it.
    promised = 0  # Likewise the number of edges.

    def __init__(self, source: Source, line: Callable[[], int] | None = None) -> None:
        super().__init__(source, line)
        self.alone: list[str] = []  # The names that stand where an edge could.
        self.middles: list[str] = []

    def chain(self, names: list[str]) -> None:
        """Each name is joined to the next."""
        self.number(names[0])
        self.alone += [] if names[1:] else names
        self.middles += names[1:-1]
        for pair in pairwise(names):
            self.join(*pair)

    def claim(self, count: str) -> bool:
        """Whether the word is a count."""
        self.claimed = int(count[:100]) if count.isdecimal() else self.claimed
        if self.claimed > self.limits.vertices:
            self.limits.check_size(self.line(), self.claimed, 0)
        return count.isdecimal()

    def promise(self, count: str) -> bool:
        """Whether the word is a count, which is that of the edges."""
        self.promised = int(count[:100]) if count.isdecimal() else self.promised
        return count.isdecimal()

    def draft(self) -> Draft:
        self._add_unnamed()
        return replace(
            self._in_order(), alone=self.alone, middles=self.middles, promised=self.promised
        )

    def _in_order(self) -> Draft:
        """Numeric order if every name is a plain integer, and otherwise first appearance."""
        names = list(self.numbers)
        if not all(map(PLAIN_INTEGER.fullmatch, names)):
            return self.drafted(names)
        order = sorted(range(len(names)), key=lambda v: int(names[v]))
        place = np.argsort(order).astype(np.intc)
        return self.drafted([names[v] for v in order], place[self.pairs])

    def _add_unnamed(self) -> None:
        """Vertices that are counted but never named are added, if the names are their numbers."""
        if self.claimed > len(self.numbers):
            first = int("0" not in self.numbers)
            names = list(map(str, range(first, first + self.claimed)))
            for name in names if self.numbers.keys() <= set(names) else ():
                self.number(name)
        if self.claimed not in (0, len(self.numbers)):
            self.doubts.insert(0, Doubt.of("count", n=self.claimed, found=len(self.numbers)))
