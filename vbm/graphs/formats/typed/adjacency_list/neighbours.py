"""The names in one list: `b c`, `[b, c]`, `b -> c -> NULL` or `(b, 3), (c, 4)`."""

import re
from collections.abc import Iterator

from vbm.graphs.formats.typed.adjacency_list.lists import Lists
from vbm.graphs.formats.typed.lexer import NAME, Level
from vbm.graphs.formats.typed.vocabulary import NO_NEIGHBOUR, is_short

Span = tuple[int, int]

WRAPPED = re.compile("/?(?:[wf](?=a))?([ga])[,;./]*")
PIECE = re.compile("[^,;/>-]+")
SPACED_ITEM = re.compile(rf"{NAME}(?:[:=]?a|[:=][ng]|g(?!g)|:w)?|.")
ITEM = re.compile(rf"(?P<name>(?:{NAME}|\.(?={NAME})|:(?=w))+?)(?P<weight>[:=]?[ga]|[:=]?n)?")
COLLECTIONS = ("set", "frozenset", "list", "array", "c")


class Neighbours:
    """Names may hold spaces where `commas` separate them."""

    def __init__(self, lists: Lists, heads: set[str], *, commas: bool = False) -> None:
        self.lists, self.heads, self.commas = lists, heads, commas
        # `b(3)` is b with a weight, unless vertices are really named like that.
        self.stems = {head.partition("(")[0].strip() for head in heads if head.endswith(")")}
        self.numbered = any(re.search(r" \(\d+\)$", head[-20:]) for head in heads)

    def between(self, level: Level, start: int, stop: int, v: str) -> list[str]:
        wrapped = WRAPPED.fullmatch(level.shape, start, stop)
        if wrapped and _is_list(level, wrapped.start(1)):
            self.lists.enclosed = True
            inner = level.inner(wrapped.start(1))
            return self.between(inner, 0, len(inner.shape), v)
        shape = level.shape[start:stop].rstrip(",;./")
        if re.search(",[^,]*?[->]", shape) and "/" not in shape:  # a -> b, b -> c
            level.refuse("formats.edges.not_a_list", start)
        chained = bool(re.search("[^/][->]", shape))
        self.lists.chained |= chained
        self.lists.enclosed |= "," in shape
        self.lists.ambiguous |= chained or bool(re.search(f"h|(?<!{NAME})g", shape))
        names = [self._name(level, *span, v) for span in self._items(level, start, shape)]
        is_end = names and names[-1] not in self.heads and NO_NEIGHBOUR.fullmatch(names[-1])
        if is_end and (chained or len(names) == 1) and names[-1] not in ("-1", "X"):
            self.lists.enclosed |= chained
            names.pop()
        return [name for name in names if name != "-"]

    def _items(self, level: Level, start: int, shape: str) -> Iterator[Span]:
        listed = self.commas or "," in shape or ";" in shape
        for piece in PIECE.finditer(level.shape, start, start + len(shape)):
            if level.name(*piece.span()) in self.heads:
                yield piece.span()
                continue
            for span in self._without_and(level, *piece.span()):
                if listed and "gg" not in piece[0]:
                    yield span
                else:
                    yield from (item.span() for item in SPACED_ITEM.finditer(level.shape, *span))

    def _without_and(self, level: Level, start: int, stop: int) -> list[Span]:
        """`b and c` is two names, but `Trinidad and Tobago` is one."""
        at = level.shape.rfind("&", start, stop - 1)
        if at < 0 or level.text(at) in self.heads:
            return [(start, stop)]
        if len(level.text(at)) == 1 and not self.commas and is_short(level.text(at + 1)):
            return [(start, stop)]
        parts = [span for span in ((start, at), (at + 1, stop)) if span[0] < span[1]]
        known = all((name := level.name(*part)) in self.heads or is_short(name) for part in parts)
        return parts if known or not self.commas else [(start, stop)]

    def _name(self, level: Level, start: int, stop: int, v: str) -> str:
        text = level.name(start, stop)
        if text in self.heads:
            return text
        if level.shape[start:stop] == "g":
            return self._in_brackets(level, start, v)
        if not (item := ITEM.fullmatch(level.shape, start, stop)):
            level.refuse("formats.edges.not_a_list", start)
        name, weight = level.name(*item.span("name")), item["weight"]
        if weight == "n":  # `b 3`, but not `Room 3`
            weighted = name in self.heads or len(name) == 1
        elif weight in ("g", "a"):
            is_name = name in self.stems or (weight == "g" and self.numbered)
            weighted = not is_name and "n" in level.inner(stop - 1).shape
        else:
            weighted = bool(weight)
        self.lists.weighted |= weighted
        return name if weighted else text

    def _in_brackets(self, level: Level, at: int, v: str) -> str:
        """`(b, 3)`, `(3, b)`, `[b]`, or the whole edge `(a, b)`."""
        inner = level.inner(at)
        name = f"{NAME}++" if "," in inner.shape else NAME
        if not re.fullmatch(f"{name}(?:[,>-]?{name}){{0,2}}", inner.shape):
            level.refuse("formats.edges.not_a_list", at)
        names = inner.names(name)
        self.lists.weighted |= len(names) > 1
        return names[bool(names[1:]) and (names[0] == v or bool(re.match("n,[^n]", inner.shape)))]


def _is_list(level: Level, at: int) -> bool:
    """And not one neighbour with its weight, as `b(3)` is, and `(b, 3)` among its like."""
    inner = level.inner(at).shape
    if level.shape[at] == "a":
        return level.text(at - 1) in COLLECTIONS and inner != "n"
    among_tuples = level.shape == "g" or re.search("g[,>]?g", level.shape[:999])
    return not (level.text(at)[0] == "(" and re.fullmatch(f"{NAME}++,n", inner) and among_tuples)
