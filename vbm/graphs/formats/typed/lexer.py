"""Pasted text as words, signs and bracketed groups. It is only parsed, never evaluated.

Each token has a one-letter kind, so a stretch of text has a shape, and a spelling is a regular
expression over shapes. `E = {a-b, (c, d)}` has the shape `w=g`, and inside its group, `h,g`.

    w  a word            k  a word such as "edges"    >  an arrow       g  a group in brackets
    n  a number          f  a word such as "are"      -  another link   a  one attached to a word
    q  a quoted name     p  a word such as "weight"   /  a line's end   , ; : = .  themselves
    h  a hyphenated word &  a word such as "and"
"""

import json
import re
from array import array
from contextlib import suppress
from functools import lru_cache
from typing import NoReturn

from vbm.core.errors import InputError
from vbm.graphs.formats.limits import check_depth
from vbm.graphs.formats.source import COMMENT_MARKS, Source, line_at, refusal_at, remembered
from vbm.graphs.formats.typed import vocabulary
from vbm.graphs.formats.typed.vocabulary import is_number, plain_word

NAME = "[wnqhkfp&]"  # Any of these can be a vertex's name, or a word of it.
WORD = "[wnqkfp&]"  # The same with no hyphen.

ARROW = r"(?:[-–—]{1,3}>|={1,2}>|[→⟶⇒➔➝➡↦])"
WEIGHTED_LINK = r"(?<=\s)-{1,2}[(\[]?[\d.]{1,20}[)\]]?-{1,2}>?(?=\s)"
# A dash with no spaces around it may be part of a name, so it stays in its word.
LINK = (
    rf"(?:{WEIGHTED_LINK}|<[-=–—]{{1,3}}>|{ARROW}|<-{{1,2}}|-{{2,9}}|[↔⟷⇔←\uf3d4\uf3d5]|─+"
    r"""|\\\[(?:Und|D)irectedEdge\]|(?<=[\s)'"])[-–—−~](?=[\s('"]))"""
)
SIGN = re.compile(f"{LINK}|[-–—−~:]")  # A cell of a row that is only a link.
HYPHEN = re.compile(r"(?<=[^-–—−\u2010\u2011])[-–—−\u2010\u2011](?=.)")
BRACKETS = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}
COMMENT = "|".join(map(re.escape, COMMENT_MARKS))
# The full stop of these ends no sentence.
ABBREVIATION = rf"""(?:[JSDM]r|Mrs?|St[ao]?|Inc|Ltd|Co|Corp|(?:[^\W\d]\.)++[^\W\d])\.
    |\w++\.(?=\ ?(?:[,:]|{LINK}))|(?<=[a-z]\ )[A-Z]\.(?=\ (?!The|Its|Las|Edg|Ari)[A-Z][a-z])"""
QUOTED = (
    r""""(?:[^"\\\n]|\\.){0,5000}+"|'(?:[^'\\\n]|\\.){0,5000}+'(?!\w)"""
    r"|“[^“”\n]{0,500}+”|‘[^‘’\n]{0,500}+’"
)
TOKEN = rf"""(?P<remark>(?m:^)[^\S\n]*+(?:{COMMENT}).*|[^\S\n]++(?:\#|//)[ \t].*)
    |[^\S\n]*+(?:(?P<sign>[,;|\n]|=(?!=?>)|:(?!//)|\.(?=\s|\Z))
    |(?P<open>[(\[{{⟨])|(?P<close>[)\]}}⟩])
    |(?P<link>{LINK})
    |(?P<quoted>{QUOTED})
    |(?P<word>-?\d++\.(?=\ ++[-\d]|\n\ ++\d)  # As numpy writes 1.0.
        |(?:{ABBREVIATION})(?!\w)
        |(?:\w++|INNER_COLON|(?!{LINK}|\.(?:\s|\Z))[^\s,;|:=()\[\]{{}}⟨⟩])++)|\Z)"""
# Two words with a colon inside on one line, such as `12:30 12:45`, show that it is part of names.
COLONS_IN_NAMES = re.compile(
    r"^[^\s:]++:\w[^\s:,;|]*+(?:[ \t].*?|[,;|](?=.*\n.) ?\w*?)\w:\w", re.MULTILINE
)
WORDS = {
    "k": re.compile(f"{vocabulary.VERTICES.pattern}|{vocabulary.EDGES.pattern}"),
    "f": vocabulary.FILLER,
    "p": vocabulary.WEIGHT,
}
SAMPLE_CHARACTERS = 5_000
TOKENS_AN_ENTRY = 20  # An edge may come with attributes.


def link_among(cells: list[str]) -> int | None:
    """The place of a sign that stands between two words of a row, as in `La Paz - Lima`."""
    shape = "".join("-" if SIGN.fullmatch(cell) else "w" for cell in cells)
    return shape.index("w-w") + 1 if "w-w" in shape else None


class Lexed:
    """All of a text's tokens. A group's own follow it, up to the token `after` it."""

    def __init__(self, source: Source, stop: int) -> None:
        self.text, self.is_cut = source.text, stop < len(source.text)
        self.kinds: list[str] = []
        self.starts, self.ends, self.after = array("i"), array("i"), array("i")
        self._open: list[int] = []
        most = TOKENS_AN_ENTRY * source.limits.entries
        colon = r":(?=\w|//)" if COLONS_IN_NAMES.search(source.opening) else "://"
        tokens = re.compile(TOKEN.replace("INNER_COLON", colon), re.VERBOSE)
        for token in tokens.finditer(self.text, 0, stop):
            if token.lastgroup == "close":
                self._close(token.end())
            elif token.lastgroup and token.lastgroup != "remark":
                self._add(token.lastgroup, *token.span(token.lastgroup))
            if len(self.kinds) > most:
                source.limits.check_size(line_at(self.text, token.start()), 0, most)
        if self._open and not self.is_cut:
            raise InputError("formats.syntax.cut_short", line=line_at(self.text.rstrip(), stop))
        for group in self._open:
            self.after[group] = len(self.kinds)

    def _add(self, sort: str, start: int, end: int) -> None:
        text = self.text[start:end]
        if sort == "word":
            kind = _kind_of_word(text)
        elif sort == "sign":
            kind = {"\n": "/", "|": ","}.get(text, text)
        elif sort == "open":
            kind = "a" if self._is_attached(start) else "g"
            self._open.append(len(self.kinds))
            check_depth(len(self._open), lambda: line_at(self.text, start))
        else:
            kind = "q" if sort == "quoted" else ">" if re.fullmatch(ARROW, text) else "-"
        self.kinds.append(kind)
        self.starts.append(start)
        self.ends.append(end)
        self.after.append(len(self.kinds))

    def _is_attached(self, start: int) -> bool:
        return start > 0 and self.text[start - 1].isalnum()

    def _close(self, end: int) -> None:
        group = self._open.pop() if self._open else None
        if group is None or BRACKETS[self.text[self.starts[group]]] != self.text[end - 1]:
            raise refusal_at("formats.syntax.unexpected", self.text, end - 1)
        self.ends[group], self.after[group] = end, len(self.kinds)


class Level:
    """The tokens between two brackets, or outside all. An inner group counts as one token."""

    def __init__(self, lexed: Lexed, start: int = 0, stop: int | None = None) -> None:
        self.lexed, self.places = lexed, array("i")
        stop = len(lexed.kinds) if stop is None else stop
        while start < stop:
            self.places.append(start)
            start = lexed.after[start]
        self.shape = "".join([lexed.kinds[place] for place in self.places])

    def inner(self, at: int) -> "Level":
        place = self.places[at]
        return Level(self.lexed, place + 1, self.lexed.after[place])

    def text(self, start: int, stop: int | None = None) -> str:
        """One token, or those from `start` up to `stop`, as typed."""
        last = self.places[start if stop is None else stop - 1]
        return self.lexed.text[self.offset(start) : self.lexed.ends[last]]

    def name(self, start: int, stop: int | None = None) -> str:
        """The same without its quotes, or else with one space between its words."""
        text = self.text(start, stop)
        if self.shape[start] != "q" or stop not in (None, start + 1):
            return " ".join(text.split())
        text = text[1:-1]
        if "\\" in text:
            with suppress(ValueError):
                text = json.loads('"' + text.replace("\\'", "'") + '"')
        return " ".join(text.encode(errors="replace").decode().strip().splitlines()) or '""'

    def names(self, pattern: str = NAME) -> list[str]:
        return [self.name(*found.span()) for found in re.finditer(pattern, self.shape)]

    def offset(self, at: int) -> int:
        return self.lexed.starts[self.places[at]]

    def line(self, at: int) -> int:
        return line_at(self.lexed.text, self.offset(at))

    def refuse(self, key: str, at: int) -> NoReturn:
        raise refusal_at(key, self.lexed.text, self.offset(at))


@remembered
def parsed(source: Source) -> Level:
    return Level(Lexed(source, len(source.text)))


@remembered
def sample(source: Source) -> Level:
    """The start of the text, cut between two items. It is enough to tell the text's kind."""
    start = source.offset(source.first_line)
    stop = start + SAMPLE_CHARACTERS
    if stop >= len(source.text):
        return parsed(source)
    cuts = (
        source.text.rfind(mark, start, stop) + 1 for mark in ("\n", "],", "},", "),", "⟩,", *";, ")
    )
    return Level(Lexed(source, next((cut for cut in cuts if cut > (start + stop) // 2), stop)))


@lru_cache(maxsize=4096)
def _kind_of_word(word: str) -> str:
    if is_number(word):
        return "n"
    if HYPHEN.search(word):
        return "h"
    if word in ("and", "y", "e", "et", "und", "&"):
        return "&"
    plain = plain_word(word) if word.isalpha() else ""
    return next((kind for kind, words in WORDS.items() if words.fullmatch(plain)), "w")
