"""A reading must account for the whole text, or state a doubt with the likely reading."""

import textwrap
from dataclasses import asdict

import pytest

from vbm.graphs.formats import Options

LONG = "".join(f"{v} {v + 1}\n" for v in range(1, 400))


@pytest.mark.parametrize("link", ["-", "–", "->", "<->", "~", ">", "/", "to"])
@pytest.mark.parametrize(
    "pairs",
    [
        [("Ayr", "Ely"), ("Ely", "New Ross"), ("Rye", "New Deer")],
        [("Hall", "Gate B"), ("Lobby", "Gate A"), ("Exit", "Hall")],
        [("Ely", "New Ross"), ("Rye", "Ely"), ("New Ross", "Port Ellen")],
        [("Plaza de Armas", "Gate A"), ("Car Park", "Gate A"), ("Gate A", "Gate B")],
        [("Room 1", "Room 2"), ("Room 2", "Room 3"), ("Hall", "Room 1")],
    ],
)
def test_names_beside_a_spaced_connector_are_read_whole(read, link, pairs):
    reading = read("".join(f"{u} {link} {v}\n" for u, v in pairs))
    names = reading.graph.names
    found = {frozenset((names[v], names[w])) for v, w in reading.graph.edges}
    assert (found, reading.doubts) == (set(map(frozenset, pairs)), ())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ayr - New Ross - Ely", "Ayr~New Ross New Ross~Ely"),
        ("Ayr-Ely\nEly-New Ross\nRye-Ayr\n", "Ayr~Ely Ayr~Rye Ely~New Ross"),
        ("Ayr - Ely 12 km\nEly - New Ross 4 km\n", "Ayr~Ely Ely~New Ross"),
        ("Ayr - Ely, 12\nEly - New Ross, 4\n", "Ayr~Ely Ely~New Ross"),
        ("Ayr - New Ross\nEly -Rye\nRye - Ayr\n", "Ayr~New Ross Ayr~Rye Ely~Rye"),
        ("Ayr - New Ross\nEly- New Deer\nAyr - Ely\n", "Ayr~New Ross Ayr~Ely Ely~New Deer"),
        ("(1,2) (2 3) (3,4) (1,4)", "1~2 1~4 2~3 3~4"),
        ("a\nb\nc\nd\na b\nb c\n", "a~b b~c"),
        ("from,to\nBo,Al\nCy,Al\nAl,\nDi,Cy\n", "Bo~Al Al~Cy Cy~Di"),
        ("0-1,1-1\n1-1,1-0\n1-0,0-1\n0-0\n", "0-1~1-1 0-1~1-0 1-1~1-0"),
        ("Ayr: (New Ross, 3), (Ely, 4)\nEly: (New Deer, 5)\n", "Ayr~New Ross Ayr~Ely Ely~New Deer"),
        ("a A\nb B\na B\n", "a~A a~B b~B"),
        ("N He\nHe O\nNa\n", "N~He He~O"),
        ("a b\nb c 5\nc d\n", "a~b b~c c~d"),
    ],
)
def test_what_only_resembles_a_slip_raises_no_doubt(read, edges, text, expected):
    reading = read(text)
    assert (edges(reading), reading.doubts) == (expected, ())


@pytest.mark.parametrize(
    "text",
    [
        "Take G = (V, E) where V = {p, q, r, s} and E = {{p, q}, {q, r}, {r, s}, {p, r}}.",
        "The edges are Ayr - New Ross, New Ross - Ely, Ely - Rye and Ayr - Ely.",
        "N(p) = {q, r}, N(q) = {p, r}, N(r) = {p, q, s}, N(s) = {r}",
    ],
)
def test_running_text_may_break_anywhere(read, text):
    whole = read(text).graph
    assert (whole.n, whole.m) == (4, 4)
    for width in range(22, len(text), 3):
        reading = read(textwrap.fill(text, width))
        assert (reading.graph, reading.doubts) == (whole, ()), width


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a b\nb\nc\nc d\n", "alone"),
        ("1;2\n2;3\n3 -> 4\n1;4\n", "alone"),
        ("Ayr Ely\nEly - Rye\nRye - Oban\n", "skipped"),
        ("Ayr - Ely\nEly New Ross\nEly - Rye\n", "row"),
        ("1 2\n2-3\n3-4\n", "styles"),
        ("Ayr,Ely\nElyRye\nAyr,Oban\n", "compound"),
        ("1 2\n2 3\n34\n1 4\n", "compound"),
        ("1-2\n2-3\n3-41-4\n2-4\n", "compound"),
        ("a-b\nb-c\nc d\n", "styles"),
        ("(a, b), (b, c), (d, )", "styles"),
        ("from to km\nAyr Ely 3\nNew Ross Ayr 4\nEly Rye 5\n", "row"),
        ("from,to,km\nAyr,Ely,3\nRye,,4\nEly,Oban,5\n", "row"),
        (LONG + "7 9 8 10\n", "row"),
        ("4\n3\n1 2\n2 3\n3 4\n1 4\n", "skipped"),
        ("4 vertices, 4 edges: a-b, b-c, c-d", "promised"),
        ("Hall -> Room 1\nHall -> Room 2\nHall -> Room 3\nHall -> Lab 1\n", "collapsed"),
        ("1: 2 3\n2: 1 3\n3: 1 2 12\n", "unlisted"),
        ("Ayr - Ely - 12\nEly - Rye - 5\nRye - Ayr - 7\n", "chain"),
    ],
    ids=lambda value: value[-30:],
)
def test_what_is_lost_or_left_over_is_a_doubt(read, text, cause):
    reading = read(text)
    assert [doubt.cause.key for doubt in reading.doubts] == [f"formats.doubt.{cause}"]
    kept = read(text, **asdict(reading.as_accepted()))
    assert (kept.graph, kept.doubts) == (reading.graph, ())


@pytest.mark.parametrize(
    ("text", "flags", "likely"),
    [
        ("5-6\n6 7\n7 8\n8 6\n", "--format pairs", "5~6 6~7 6~8 7~8"),
        (
            "Ayr Ely\nEly-Rye\nRye Oban\nOban Ayr\n",
            "--format pairs",
            "Ayr~Ely Ayr~Oban Ely~Rye Rye~Oban",
        ),
        ("4\n3\n1 2 0 1\n1 2 1 2\n1 2 2 3\n", "--columns 3 4", "0~1 1~2 2~3"),
        ("1 2 7 8\n1 2 8 9\n1 2 7 9\n", "--columns 3 4", "7~8 7~9 8~9"),
        ("Al,Bo\nBo,Cy\nCy,al\nAl,Di\n", "", "Al~Bo Al~Cy Al~Di Bo~Cy"),
        ("León,Bo\nBo,Cy\nCy,Leon\n", "", "León~Bo León~Cy Bo~Cy"),
    ],
)
def test_the_likely_reading_is_among_the_choices(read, edges, text, flags, likely):
    reading = read(text)
    (doubt,) = reading.doubts
    chosen = read(text, **asdict(doubt.options))
    assert (edges(chosen), chosen.graph, chosen.doubts) == (likely, doubt.graph, ())
    (sentence,) = reading.worded_doubts(Options.as_flags)
    assert str(sentence).endswith(f"add “{flags}”." if flags else "write them alike.")


def test_a_slip_is_found_among_thousands_of_names(read):
    ring = "".join(f"stop{v},stop{(v + 1) % 3000}\n" for v in range(3000))
    for slip, cause in (("stop5,Stop9", "twins"), ("stop5,stop9stop7", "compound")):
        assert [doubt.cause.key for doubt in read(ring + slip).doubts] == [f"formats.doubt.{cause}"]


@pytest.mark.parametrize(
    "size", ["5 3", "5\n3", "5", "Title\n5 3 1", "Title\n5 5 3", "Vertices: 5\nEdges: 3"]
)
def test_columns_are_chosen_under_a_size(read, refusal, edges, size):
    text = f"{size}\n70 2 1 2\n80 2 2 3\n90 2 2 4\n"
    reading = read(text, columns=("3", "4"))
    assert (edges(reading), reading.graph.n, reading.doubts) == ("1~2 2~3 2~4", 5, ())
    assert reading.table.ends == (2, 3)
    assert refusal(text, columns=("3", "5")).key == "formats.columns.unknown"


PLACED = "3 (0.5, -1e1) 1 1\n1\t(0.25,0.75)\t2\t2 3\n2 (1,0) 1 1\n4 (0.0,0.0) 0\n"


@pytest.mark.parametrize("top", ["", "4\n", "# id, position, degree\nFirst graph\n"])
def test_lists_with_a_position_and_a_degree_keep_the_positions(read, edges, top):
    reading = read(top + PLACED)
    assert (edges(reading), reading.format, reading.doubts) == ("1~2 1~3", "adjacency-list", ())
    assert list(reading.graph.positions) == [(0.25, 0.75), (1, 0), (0.5, -10), (0, 0)]


def test_such_lists_must_agree_with_their_degrees_and_be_complete(read, refusal):
    message = refusal(PLACED.replace("2 3", "23"))
    assert (message.key, message.values["line"]) == ("formats.edges.not_placed", 2)
    (doubt,) = read(PLACED.partition("\n")[2]).doubts
    assert (doubt.cause.key, doubt.cause.values) == ("formats.doubt.unlisted", {"name": "3"})
