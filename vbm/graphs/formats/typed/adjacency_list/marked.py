"""Lists among the lexer's tokens: `a: b c`, `N(a) = {b, c}`, `{'a': ['b']}` or `[[1], [0]]`."""

import re

from vbm.graphs.formats.typed.adjacency_list.lists import Lists, Mark
from vbm.graphs.formats.typed.adjacency_list.neighbours import Neighbours, Span
from vbm.graphs.formats.typed.labels import Role, role_of
from vbm.graphs.formats.typed.lexer import NAME, Level
from vbm.graphs.formats.typed.vocabulary import MOST_TITLES, is_title

Head = re.Match[str]

KEY = rf"(?P<key>(?:{NAME}|\.(?=w)|[ga]){{1,12}}+)"
# A comma or a bracket can stand before a key only where lines do not part the lists.
HEAD = re.compile(rf"(?:(?<![^/;])|(?<=[,g])(?={NAME}a?[:=>][ga])){KEY}(?P<mark>[:=>-])")
INLINE_HEAD = re.compile(rf"(?<![^/;,g]){KEY}(?P<mark>[:=])")
PRINTED_HEAD = re.compile(rf"(?P<key>{NAME})(?P<mark>)(?=g)")  # a [b, c]


def marked_lists(top: Level) -> Lists | None:
    level = _unwrapped(top)
    if re.fullmatch("/?(?:g,?/?){3,}", level.shape):
        return _by_place(level)
    heads = _heads(level) if level is not top else _without_titles(level, _heads(level))
    marks = {head["mark"] or ":" for head in heads}
    if len(marks) != 1 or re.search("[^/]$", level.shape[: heads[0].start()]):
        return None
    above = [line.span() for line in re.finditer("[^/]+", level.shape[: heads[0].start()])]
    if len(above) > min(MOST_TITLES, len(heads)):
        return None
    lists = Lists(Mark(marks.pop()), lambda row: level.line(heads[row].start()))
    lists.titles = [(level.line(span[0]), level.text(*span)) for span in above]
    _fill(lists, level, heads)
    return None if _announces_sets(lists) else lists


def _fill(lists: Lists, level: Level, heads: list[Head]) -> None:
    stops = [*(head.start() for head in heads[1:]), len(level.shape)]
    bodies = [(head.end(), stop) for head, stop in zip(heads, stops, strict=True)]
    _refuse_stray_lines(level, bodies, lists.mark)
    keys, cores = [level.name(*head.span("key")) for head in heads], _cores(level, heads)
    commas = any(re.search(",[^,/;]", level.shape[start:stop]) for start, stop in bodies)
    reader = Neighbours(lists, {*keys, *cores}, commas=commas)
    neighbours = [reader.between(level, *body, v) for body, v in zip(bodies, cores, strict=True)]
    listed = {w for names in neighbours for w in names}
    lists.cut = level.lexed.is_cut
    by_core = listed.isdisjoint(keys) and (lists.cut or not listed.isdisjoint(cores))
    lists.rows = list(zip(cores if by_core else keys, neighbours, strict=True))
    after_mark = level.lexed.text[level.offset(heads[0].end() - 1) + 1 :][:1]
    lists.ambiguous |= bool(heads[0]["mark"]) and after_mark.isalnum()


def _announces_sets(lists: Lists) -> bool:
    """`V = {a, b}` and `Edges: a-b` are not the neighbours of a vertex."""
    keys = [v for v, _ in lists.rows[:3]]
    if (
        "V" in keys
        and len(lists.rows) < 5
        and (lists.mark is Mark.EQUALS or "V" not in lists.listed)
    ):
        return True
    sets = (key for key in keys if role_of(key) in (Role.EDGES, Role.VERTICES) and is_title(key))
    return any(key not in lists.listed for key in sets)


def _unwrapped(level: Level) -> Level:
    """`graph = {...}` and `defaultdict(list, {...})` stand for what is in their brackets."""
    while len(groups := list(re.finditer("[ga](?![ga]{0,9}[:=])", level.shape))) == 1:
        at = groups[0].start()
        is_a_list = re.search(f"{NAME}[:>]/?$", level.shape[max(at - 3, 0) : at])
        if is_a_list and not is_title(level.text(0, at)):
            break
        if not re.search("[:=>ga]", level.inner(at).shape) or re.search("[:>]", level.shape[at:]):
            break
        level = level.inner(at)
    return level


def _heads(level: Level) -> list[Head]:
    shape = level.shape
    if re.fullmatch(f"/*+(?:(?!h){NAME}g(?:/++|$)){{2,}}+", shape):
        return list(PRINTED_HEAD.finditer(shape))
    inline = ":" in shape and "/" not in shape.strip("/") and not re.search("..:n(?:,|/|$)", shape)
    return list((INLINE_HEAD if inline else HEAD).finditer(shape))


def _without_titles(level: Level, heads: list[Head]) -> list[Head]:
    """`Graph:` and `n = 6` only announce the lists."""
    for start, head in enumerate(heads[:-1][:MOST_TITLES]):
        key, body = (
            level.text(*head.span("key")),
            level.shape[head.end() : heads[start + 1].start()],
        )
        is_size = re.match("n[,/;]", body) and (head["mark"] != heads[-1]["mark"] or is_title(key))
        if not (is_size or (is_title(key) and not body.strip("/"))) or key[-1].isdecimal():
            return heads[start:]
    return heads[min(len(heads) - 1, MOST_TITLES) :]


def _refuse_stray_lines(level: Level, bodies: list[Span], mark: Mark) -> None:
    """A list goes on to a new line only after a comma or its mark, or as bullets."""
    breaks = (re.compile("[^,/]/++([^/])").search(level.shape, *body) for body in bodies)
    strays = [found.start(1) for found in breaks if found and level.text(found.start(1)) != "-"]
    if strays:
        is_list = mark is Mark.COLON and len(strays) < len(bodies) / 2
        level.refuse("formats.edges.no_colon" if is_list else "formats.edges.not_a_list", strays[0])


def _cores(level: Level, heads: list[Head]) -> list[str]:
    """`Vertex 1`, `N(1)`, `adj[1]` and `1 (degree 2)` may all stand for 1."""
    keys = [[_inside(level, at) for at in range(*head.span("key"))] for head in heads]
    before = min(_shared(keys), min(map(len, keys)) - 1)
    after = _shared([key[:before:-1] for key in keys]) if len(keys) > 1 else 0
    cores = [key[before : len(key) - after] for key in keys]
    remarked = (not after and head["key"][-1] in "ga" for head in heads)
    return [
        " ".join(core[: len(core) - cut] or core) for core, cut in zip(cores, remarked, strict=True)
    ]


def _shared(keys: list[list[str]]) -> int:
    """How many words all the keys start with."""
    differing = (at for at, words in enumerate(zip(*keys, strict=False)) if len(set(words)) > 1)
    return next(differing, min(map(len, keys)))


def _inside(level: Level, at: int) -> str:
    if level.shape[at] in "ga" and (inner := level.inner(at)).shape:
        return inner.name(0, len(inner.shape))
    return level.name(at)


def _by_place(level: Level) -> Lists | None:
    """`[[1, 2], [0], [0]]`, or `[(a, [b, c]), ...]`, which names each vertex."""
    places = [group.start() for group in re.finditer("g", level.shape)]
    lists = Lists(Mark.PLACE, lambda row: level.line(places[row]), cut=level.lexed.is_cut)
    reader = Neighbours(lists, set())
    if all(re.fullmatch(f"{NAME},g", level.inner(at).shape) for at in places):
        items = map(level.inner, places)
        lists.rows = [(item.name(0), reader.between(item, 2, 3, "")) for item in items]
        lists.mark = Mark.EQUALS
        return lists
    shapes = [level.inner(at).shape for at in places]
    if not all(re.fullmatch("[ng,/]*", shape) for shape in shapes):
        return None
    lists.numbered([reader.between(level, at, at + 1, "") for at in places])
    # They may be edges, of which one has a slip. An empty list is no slip.
    lists.ambiguous = sum(shape.count("n") != 2 for shape in shapes) < 2 and all(shapes)
    return lists
