"""A decoded file, as every reader sees it."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, wraps
from itertools import islice
from pathlib import PurePath
from typing import Any, Self, TypeVar, cast

from vbm.core.errors import InputError
from vbm.graphs.formats.limits import Limits
from vbm.graphs.formats.options import AUTOMATIC, Options
from vbm.graphs.formats.unpack.decoding import decode
from vbm.text import Message

T = TypeVar("T")
Line = tuple[int, str]  # Its number, counted from 1, and its text without the outer spaces.
Row = tuple[int, list[str]]  # A line's number and its cells.

COMMENT_MARKS = ("#", "%", "//", "```")  # The last fences text copied from Markdown.
COMMENT = re.compile(rf"\n[^\S\n]*+(?:{'|'.join(COMMENT_MARKS)})")
PADDING = " \t,;"  # A spreadsheet fills its empty cells with these.
HEAD_LINES = 200
TITLE_LINES = 10  # The most above a header or a size that is sure to be one.
CHUNK = 1 << 16


@dataclass(frozen=True)
class Source:
    text: str
    suffix: str
    limits: Limits
    notes: tuple[Message, ...]
    separator: str | None = None  # Between cells, where it is known.
    header_line: int = 0  # Where a rule under it shows one.
    options: Options = AUTOMATIC
    memory: dict[object, Any] = field(default_factory=dict, init=False, compare=False)

    @classmethod
    def decode(cls, data: bytes, name: str, limits: Limits) -> Self:
        text, notes = decode(data)
        return cls(text, PurePath(name).suffix.lower(), limits, tuple(notes))

    def lines(self) -> Iterator[Line]:
        """Every line that is not empty. A list would take many times the memory of the text."""
        start, number = 0, 1
        while start < len(self.text):
            end = self.text.find("\n", start + CHUNK)
            end = len(self.text) if end < 0 else end
            chunk = self.text[start:end]
            if not chunk.isspace():
                lines = enumerate(chunk.split("\n"), number)
                yield from [(at, text) for at, line in lines if (text := line.strip(" "))]
            start, number = end + 1, number + chunk.count("\n") + 1

    def content(self, below: int = 0) -> Iterator[Line]:
        """The lines that are neither empty nor comments."""
        for number, text in self.lines():
            line = text.strip()
            if number > below and line.strip(PADDING) and not line.startswith(COMMENT_MARKS):
                yield number, text

    @cached_property
    def head(self) -> list[Line]:
        """The start of the content: enough to tell what kind of file this is."""
        return list(islice(self.content(), HEAD_LINES))

    @property
    def first_line(self) -> int:
        """The number of the first line with content."""
        return self.head[0][0]

    @cached_property
    def opening_lines(self) -> list[str]:
        """The head with its lines cut short, to look for a format's signature in."""
        return [text[:200].strip() for _, text in self.head]

    @cached_property
    def opening(self) -> str:
        return "".join(f"{text}\n" for text in self.opening_lines)

    def offset(self, line: int) -> int:
        """Where a line starts in the text."""
        start = 0
        for _ in range(line - 1):
            start = self.text.find("\n", start) + 1 or len(self.text)
        return start

    def comment_notes(self) -> list[Message]:
        text = "\n" + self.text
        if not (first := COMMENT.search(text)):
            return []
        count = sum(1 for _ in COMMENT.finditer(text))
        return [
            Message("formats.note.comments", count=count, line=text.count("\n", 0, first.end()))
        ]


def remembered(find: Callable[[Source], T]) -> Callable[[Source], T]:
    """Several readers ask the same of one source, which then keeps the answer or the refusal."""

    @wraps(find)
    def recall(source: Source) -> T:
        if find not in source.memory:
            try:
                source.memory[find] = find(source)
            except InputError as error:
                source.memory[find] = error
        if isinstance(answer := source.memory[find], InputError):
            raise answer
        return cast("T", answer)

    return recall


def unless_refused(find: Callable[[Source], T], source: Source) -> T | None:
    try:
        return find(source)
    except InputError:
        return None


def excerpt(text: str | list[str]) -> str:
    """As much of a line, or of its cells, as a message can quote."""
    text = " ".join((text if isinstance(text, str) else " ".join(text))[:200].split())
    return text if len(text) <= 60 else text[:59] + "…"


def refusal(key: str, line: int, text: str | list[str]) -> InputError:
    return InputError(key, line=line, text=excerpt(text))


def refusal_at(key: str, text: str, offset: int) -> InputError:
    """Quotes the rest of the line."""
    return refusal(key, line_at(text, offset), text[offset : offset + 200].partition("\n")[0])


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def skipped(rows: Sequence[Line | Row], last: str = "title") -> list[Message]:
    """The notes on lines that stand above a graph. The last of them may be a header."""
    kinds = ["title"] * (len(rows) - 1) + [last]
    return [
        Message(f"formats.note.{kind}", line=line, text=excerpt(text))
        for kind, (line, text) in zip(kinds, rows, strict=False)
    ]
