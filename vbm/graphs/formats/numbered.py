"""What the formats that declare their vertices as 1 to n have in common."""

from collections.abc import Iterator
from typing import NoReturn

import numpy as np

from vbm.core.errors import InputError
from vbm.graphs.formats.declared import Declared
from vbm.graphs.formats.reading import Draft
from vbm.graphs.formats.source import Source, excerpt
from vbm.graphs.formats.typed.plain import plain_pairs
from vbm.graphs.formats.typed.rows import WHOLE_NUMBER, ends_first, fields


class Numbered(Declared):
    """Starts from a size line, which promises a square of n rows and so many entries."""

    def __init__(self, source: Source, line: int, n: int, columns: int, entries: int) -> None:
        super().__init__(source)
        if n != columns:
            raise InputError("formats.size.not_square", line=line, rows=n, columns=columns)
        source.limits.check_size(line, n, entries)
        self.size_line, self.reached, self.n, self.entries = line, line, n, entries
        self.first = 1  # The lowest vertex number.

    def number(self, name: str) -> int:
        if not (WHOLE_NUMBER.fullmatch(name) and 0 <= (v := int(name) - self.first) < self.n):
            values = {"vertex": excerpt(name), "first": self.first, "n": self.first + self.n - 1}
            raise InputError("formats.entry.out_of_range", line=self.line(), **values)
        return v

    def add(self, text: str, words: list[str]) -> None:
        """A line `u v`. Anything after that is taken for a weight."""
        try:
            u, v = int(words[0]) - self.first, int(words[1]) - self.first
        except (ValueError, IndexError):
            self.refuse("formats.entry.not_a_pair", text)
        if not (0 <= u < self.n and 0 <= v < self.n):
            u, v = map(self.number, words[:2])
        self.make_room(1)
        self.ends.extend((u, v))
        self.weighted |= len(words) > 2

    def add_plain(self, prefix: str = "") -> bool:
        """All the lines at once. If they break the promise, the careful reader must say where."""
        if self.source.options.columns:
            return False
        plain = plain_pairs(self.source, self.size_line + 1, prefix=prefix)
        if not plain or len(plain.pairs) != self.entries:
            return False
        pairs = plain.pairs - np.intc(self.first)
        if are_in_range := bool(0 <= pairs.min() <= pairs.max() < self.n):
            self.ends.frombytes(pairs.data.cast("B"))
            self.weighted = plain.weighted
        return are_in_range

    def promised(self) -> Iterator[str]:
        """The lines below the size, which must be exactly as many as it says."""
        found = 0
        for found, text in enumerate(self.each(self.source.content(self.size_line)), 1):
            if found > self.entries:
                self.refuse_size("too_many", count=self.entries, extra=self.reached)
            yield text
        if found < self.entries:
            self.refuse_size("too_few", count=self.entries, found=found)

    def refuse_size(self, kind: str, **values: object) -> NoReturn:
        raise InputError(f"formats.size.{kind}", line=self.size_line, **values)

    def read_pairs(self) -> Draft:
        for text in () if self.add_plain() else self.promised():
            self.add(text, ends_first(self.source, fields(text)))
        return self.stored()

    def stored(self) -> Draft:
        """For a format in which a listed pair is an edge even if its value is zero."""
        if self.weighted:
            self.weighted = False
            self.note("stored_values")
        return self.drafted(self.names())

    def names(self) -> Iterator[str]:
        return map(str, range(self.first, self.first + self.n))
