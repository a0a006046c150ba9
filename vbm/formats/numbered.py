"""What the formats that declare their vertices as 1 to n have in common."""

import re
from array import array
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

from vbm.errors import InputError
from vbm.formats.limits import Limits
from vbm.formats.reading import Draft, as_pairs
from vbm.formats.source import Line, excerpt
from vbm.text import Message

WHOLE_NUMBER = re.compile(r"[0-9]{1,100}")


def fields(text: str) -> list[str]:
    return text.replace(",", " ").replace(";", " ").split()


def whole_numbers(text: str) -> list[int]:
    """The line's numbers, or none if it holds anything else."""
    words = fields(text)
    return list(map(int, words)) if all(map(WHOLE_NUMBER.fullmatch, words)) else []


@dataclass(frozen=True)
class Size:
    """What a size line promises."""

    line: int
    vertices: int
    entries: int

    @classmethod
    def checked(cls, line: int, rows: int, columns: int, entries: int, limits: Limits) -> Self:
        if rows != columns:
            raise InputError("formats.size.not_square", line=line, rows=rows, columns=columns)
        limits.check_size(line, rows, entries)
        return cls(line, rows, entries)

    def names(self) -> Iterator[str]:
        return map(str, range(1, self.vertices + 1))

    def counted(self, lines: Iterator[Line]) -> Iterator[Line]:
        """The lines, which must be exactly as many as promised."""
        found = 0
        for found, line in enumerate(lines, 1):
            if found > self.entries:
                raise InputError(
                    "formats.size.too_many", line=self.line, count=self.entries, extra=line[0]
                )
            yield line
        if found < self.entries:
            raise InputError(
                "formats.size.too_few", line=self.line, count=self.entries, found=found
            )


def read_pairs(lines: Iterator[Line], size: Size, notes: list[Message]) -> Draft:
    """Read lines of the form `u v`, with anything after that taken for a weight."""
    ends = array("i")
    n, weighted = size.vertices, False
    for line, text in size.counted(lines):
        words = fields(text)
        try:
            u, v = int(words[0]), int(words[1])
        except (ValueError, IndexError):
            raise InputError("formats.entry.not_a_pair", line=line, text=excerpt(text)) from None
        if not (0 < u <= n and 0 < v <= n):
            vertex = excerpt(words[1] if 0 < u <= n else words[0])
            raise InputError("formats.entry.out_of_range", line=line, vertex=vertex, n=n)
        ends.append(u - 1)
        ends.append(v - 1)
        weighted = weighted or len(words) > 2
    if weighted:
        notes = [*notes, Message("formats.note.stored_values")]
    return Draft(size.names(), as_pairs(ends), notes)
