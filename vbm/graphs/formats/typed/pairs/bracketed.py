"""The spellings with brackets, which may hold one edge, many edges, or the vertices."""

import re

from vbm.core.errors import InputError
from vbm.graphs.formats.source import HEAD_LINES
from vbm.graphs.formats.typed.labels import Role, role_of
from vbm.graphs.formats.typed.lexer import NAME, WORD, Level
from vbm.graphs.formats.typed.pairs import groups
from vbm.graphs.formats.typed.pairs.scan import Match, Scan, Style
from vbm.graphs.formats.typed.pairs.unbracketed import two_names_in
from vbm.graphs.formats.typed.vocabulary import WIDEST_EDGE

FLAT_LIST = re.compile(f"/?(?:{WORD},?/?)+")
NEIGHBOURING_GROUPS = re.compile("g[,;/]{0,2}g")
NAMES_OF_THE_SETS = (["V", "E"], ["V", "A"], ["N", "A"])  # As in G = (V, E).


def call(scan: Scan, found: Match) -> bool:
    at = found.end() - 1
    role, inner = role_of(scan.level.text(at - 1)), scan.level.inner(at)
    if role is Role.UNREAD:
        return False
    if inner.shape == "n" and role is not Role.VERTICES:  # Graph(6)
        return role is Role.GRAPH and scan.claim(inner.text(0))
    if role is Role.EDGES and re.fullmatch("w,n,n(,n)?", inner.shape):  # addEdge(adj, 0, 1)
        return scan.add(Style.MARKED, inner.names("n")[:2])
    scan.role = scan.role if role is Role.NONE else role
    return _contents(scan, inner)


def group(scan: Scan, found: Match) -> bool:
    scan.weighted |= bool(found["weight"])
    inner = scan.level.inner(scan.at)
    following = found["weight"] or re.match(NAME, found.string[found.end() : found.end() + 1])
    if found[0][1:].endswith("g") and not groups.is_weight(scan.level.inner(found.end() - 1)):
        return False
    is_marker = len(inner.shape) == 1 and following  # As in `[x] a-b`.
    return not is_marker and _contents(scan, inner)


def _contents(scan: Scan, inner: Level) -> bool:
    """The last label says what to expect."""
    is_flat = FLAT_LIST.fullmatch(inner.shape)
    if scan.role is Role.VERTICES and not (scan.declared and groups.edge_in(inner)):
        scan.role = Role.NONE
        return scan.declare(groups.vertices_in(inner))
    if scan.role in (Role.SOURCES, Role.TARGETS) and is_flat:
        return _parallel_list(scan, inner.names())
    if (scan.role is Role.GRAPH and inner.names() in NAMES_OF_THE_SETS) or _one_edge(scan, inner):
        return True
    if parts := groups.vertices_and_edges(inner):
        scan.role, inner = Role.EDGES, parts[1]
        scan.declare(groups.vertices_in(parts[0]))
    elif is_flat and len(re.findall(WORD, inner.shape)) > 2 and not _holds_edges(scan, inner):
        return False
    scan.walk(inner)
    return True


def _one_edge(scan: Scan, inner: Level) -> bool:
    if scan.in_brackets and inner.shape == "g,g":
        points = [inner.inner(0), inner.inner(2)]
        are_ends = all(map(groups.is_point, points))
        return are_ends and scan.add(Style.MARKED, list(map(groups.name_in, points)))
    if not (edge := groups.edge_in(inner)) or _holds_edges(scan, inner):
        return False
    if set(inner.shape) <= set("n,"):
        scan.widths.add(width := inner.shape.count("n"))
        if len(scan.widths) > 1 or width > WIDEST_EDGE:
            raise InputError("formats.edges.uneven", line=inner.line(0), count=width)
    ends = [inner.name(*edge.span(end)) for end in "uv"]
    if inner.shape == "n,n,n":
        numbers, columns = inner.names(), scan.source.options.columns
        if len(scan.triples) < HEAD_LINES:
            scan.triples.append(numbers)
        if columns and set(columns) < {"1", "2", "3"}:
            ends = [numbers[int(column) - 1] for column in columns]
    scan.has_unquoted_names |= not {edge["u"], edge["v"]} <= {"q", "n"}
    return scan.add(Style.MARKED, ends, edge["extra"])


def _holds_edges(scan: Scan, inner: Level) -> bool:
    """Whether `{a-b, b-c}` or `{ab, bc}` holds two edges, and not the ends of one."""
    if scan.in_brackets or NEIGHBOURING_GROUPS.search(scan.around(3, 3)):
        return False
    words = inner.names()
    expected = scan.role is Role.EDGES or len(words) > 2
    return set(inner.shape) <= set("h,") or (expected and all(two_names_in(w, scan) for w in words))


def _parallel_list(scan: Scan, names: list[str]) -> bool:
    """`s = [1 1 2]` or `t = [2 3 3]`."""
    if scan.role is Role.SOURCES:
        scan.sources = names
        return True
    sources, scan.sources = scan.sources, []
    pairs = map(list, zip(sources, names, strict=False))
    return len(sources) == len(names) and all(scan.add(Style.MARKED, pair) for pair in pairs)
