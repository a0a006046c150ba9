"""Walks through the lexer's tokens, and keeps what the spellings find in them."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto

from vbm.graphs.formats.source import HEAD_LINES, Source, skipped
from vbm.graphs.formats.typed.labels import Role
from vbm.graphs.formats.typed.lexer import NAME, Level
from vbm.graphs.formats.typed.named import Named
from vbm.graphs.formats.typed.table.header import names_the_ends
from vbm.graphs.formats.typed.vocabulary import NUMBERED_NAME

Match = re.Match[str]
# A shape, and a function that takes the tokens of that shape and says whether they were its kind.
Spelling = tuple[re.Pattern[str], Callable[["Scan", Match], bool]]

UNWEIGHTED_LINK = re.compile(f"[->](?:{NAME}(?![ga])[,;/]|{NAME}{{1,12}}+(?<!n)(?<!np)(?![->ga]))")
NUMBERED_END = re.compile("(?<![^/])w++n[->]")  # `Room 1 - ` shows that numbers are part of names.
ELLIPSES = {"...", "…", ".."}


class Style(Enum):
    MARKED = auto()  # (a, b) or a -> b
    HYPHEN = auto()  # a-b
    JOINED = auto()  # ab
    SPACED = auto()  # Lima-La Paz
    UNLINKED = auto()  # a b
    LONE = auto()  # a
    HALF = auto()  # (a, )


class Scan(Named):
    def __init__(self, source: Source, top: Level, spellings: Sequence[Spelling]) -> None:
        super().__init__(source, lambda: self.level.line(self.at))
        self.top, self.spellings, self.notes = top, spellings, source.comment_notes()
        self.all_links_have_weights = not (
            UNWEIGHTED_LINK.search(top.shape) or NUMBERED_END.search(top.shape)
        )
        # Where the walk stands.
        self.level, self.at = top, 0
        self.role = Role.NONE  # What the last label announced.
        self.sources: list[str] = []  # The first of two parallel lists, until the second comes.
        # What it has seen. This tells whether the text is a list of pairs at all.
        self.declared: set[str] = set()
        self.styles: Counter[Style] = Counter()
        self.asides: dict[str, tuple[Level, int]] = {}  # Words that were passed over, and where.
        self.cut_words: dict[str, list[str]] = {}  # The first words like `a-b`, with their names.
        self.chains: list[list[str]] = []  # The names of the first edges or paths.
        self.triples: list[list[str]] = []  # The first tuples of three numbers.
        self.widths: set[int] = set()  # Of all the tuples of numbers.
        self.examples: dict[Style, tuple[Level, int]] = {}  # Where each style first comes.
        self.announced = self.repeats_a_word = self.has_unquoted_names = False

    @property
    def in_brackets(self) -> bool:
        return self.level is not self.top

    def around(self, before: int, after: int) -> str:
        """The shape from so many tokens before this one to so many after it."""
        return self.level.shape[max(self.at - before, 0) : self.at + 1 + after]

    def walk(self, level: Level) -> None:
        """The first spelling that explains the next tokens takes them. Each token must be taken."""
        outer, at = (self.level, self.at), 0
        while at < len(level.shape):
            self.level, self.at = level, at
            for shape, explain in self.spellings:
                if (found := shape.match(level.shape, at)) and explain(self, found):
                    at = found.end()
                    break
            else:
                level.refuse("formats.edges.notation", at)
        self.level, self.at = outer

    def add(self, style: Style, names: list[str], weight: object = None) -> bool:
        """A first edge such as `From -> To` is a header."""
        self._refuse_ellipses(names)
        if self.numbers or not names_the_ends(names) or names[0][-1].isdecimal():
            self.chain(names)
            self.styles[style] += 1
            self.chains += [names] if len(self.chains) < HEAD_LINES else []
            self.examples.setdefault(style, (self.level, self.at))
        self.weighted |= bool(weight)
        self.role = Role.NONE if self.role is Role.VERTICES else self.role
        return True

    def declare(self, names: list[str]) -> bool:
        """A list that names a vertex twice is no list of vertices."""
        for name in _written_out(names):
            self._refuse_ellipses([name])
            if name in self.declared:
                return False
            self.declared.add(name)
            self.number(name)
        return True

    def set_aside(self, word: str) -> None:
        self.asides[word] = self.level, self.at

    def skip_title(self, text: str) -> None:
        self.notes += skipped([(self.line(), text)])

    def _refuse_ellipses(self, names: list[str]) -> None:
        if not ELLIPSES.isdisjoint(names):
            self.level.refuse("formats.edges.ellipsis", self.at)


def _written_out(names: list[str]) -> Iterator[str]:
    """`v1, ..., v4` in full. An ellipsis that is not between such names stays."""
    for before, name, after in zip(["", *names], names, [*names[1:], ""], strict=False):
        first, last = (name in ELLIPSES and NUMBERED_NAME.fullmatch(w) for w in (before, after))
        if first and last and first[1] == last[1]:
            yield from (f"{first[1]}{v}" for v in range(int(first[2]) + 1, int(last[2])))
        else:
            yield name
