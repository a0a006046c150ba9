import csv
import gzip
import hashlib
import io
import json
import random
import sys
from pathlib import Path

import pytest

from tests import definitions
from tests.release.observe import FILES
from vbm import read_graph
from vbm.core.graph import Graph
from vbm.graphs.formats.saved.saving import to_csv, to_graphml
from vbm.runs.csv_files import bisection_csv
from vbm.text import Translator

PATH = b"1 2\n2 3\n3 4\n4 5\n5 6\n"
CHECKSUM = hashlib.sha256(PATH).hexdigest()
TABLE = "vertex,side,boundary\n1,B,0\n2,B,1\n3,B',0\n4,B,1\n5,B',0\n6,B',0\n"
ODD_NAMES = [
    *("New York", "New", "York", "Ng, A", "(0, 1)", "f(x)", "#tag", "# 1", "a;b", "O'Hara", "B"),
    *('say "hi"', "'q'", " a", "a\tb", "\x1b[2J", "\x9b", "Ñ", "N\u0303", "B: x", "St.", "[1]"),
    *("and", "a\\b", "50%", "//"),
]


@pytest.fixture
def check(command):
    def run(bisection, *options, graph=PATH):
        Path("graph").write_bytes(graph)
        Path("b").write_bytes(bisection.encode() if isinstance(bisection, str) else bisection)
        return command("check", "graph", "b", *options)

    return run


def test_the_cost_is_that_of_the_definition(check):
    rng = random.Random(0)
    for graph in definitions.small_graphs(20):
        inside = definitions.random_inside(rng, graph)
        done = check(" ".join(graph.names[v] for v in inside), "--json", graph=to_csv(graph))
        boundary = [graph.names[v] for v in sorted(definitions.boundary(graph, inside))]
        facts = {"n": graph.n, "m": graph.m, "cost": len(boundary), "boundary": boundary}
        assert json.loads(done.out) == facts


@pytest.mark.parametrize(
    "text",
    [
        "1 2 4",
        "4,2,1\n",
        "1;2;4;;",
        "sep=;\n1\t2\n\n4",
        "1, 2 and 4.",
        "B = {1, 2, 4}.",
        "b={1,2,\n4}",
        "B:\n1\n2\n4",
        "(1, 2, 4)",
        "['1', '2', \"4\"]",
        "“1” “2” “4”",
        r"$B = \{1, 2, 4\}$",
        "# Ana's homework\n1 2 # the left end\n% and\n4",
        "B = {1, 2, 4}, B' = {3, 5, 6}, cost = 2",
        "Coste: 2\n1 2 4",
        f"# SHA256: {CHECKSUM.upper()}\n1 2 4",
        '{"inside": [1, 2, 4], "cost": 2.0, "method": "mine"}',
        '```json\n{\n  // mine\n  "B": ["1", "2", "4"]\n}\n```',
        "1\r\n2\r\n4\r\n".encode("utf-8-sig"),
        TABLE,
        TABLE.replace("\n", ",more\n"),
        TABLE.replace(",", ";") + ";;\n",
        TABLE.replace(",", "\t").encode("utf-16"),
        "B = {1, 2, 4}\r\n".encode("utf-16"),
        pytest.param(gzip.compress(b"1 2 4"), id="gzip"),
    ],
)
def test_a_bisection_is_read_as_people_write_it(check, text):
    done = check(text)
    assert (done.status, done.err) == (0, "")
    assert done.out.startswith("Valid: B has 3 of the 6 vertices.\nCost: 2\nBoundary: 2, 4\n")


@pytest.mark.parametrize(
    "text",
    [
        "New York\nNg, A\n#tag",
        '{New York, "Ng, A", #tag} # a remark',
        "#tag 'New York' \"Ng, A\"",
    ],
)
def test_a_name_may_hold_spaces_and_signs(check, text):
    graph = to_csv(Graph.from_edges(["New York", "Ng, A", "#tag", "x", "y", "z"], [(1, 3)]))
    assert json.loads(check(text, "--json", graph=graph).out)["boundary"] == ["Ng, A"]


@pytest.mark.parametrize("text", ["(0, 1), (1, 1)", "{(0, 1), (1, 1)}", "((0, 1) (1, 1))"])
def test_a_name_may_be_a_tuple(check, text):
    graph = to_csv(Graph.from_edges(["(0, 0)", "(0, 1)", "(1, 0)", "(1, 1)"], [(0, 1)]))
    assert json.loads(check(text, "--json", graph=graph).out)["boundary"] == ["(0, 1)"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "names no vertex"),
        ("# nothing yet\nB = {}", "names no vertex"),
        ('{"nodes": [1, 2, 4]}', "names no vertex"),
        ("1 2 9", "“9” is not a vertex of the graph. The graph's first vertex is “1”"),
        ("a b 1", "2 names are not vertices of the graph, and the first is “a”"),
        ("0 1 2", "add 1 to each"),
        ("0 1 6", "first vertex is"),
        ("1 2 2", "“2” is in B 2 times"),
        ("1 2", "must have 3 of the 6 vertices, but has 2."),
        ("1 2 3 4", "but has 4."),
        ("1\n1\n1\n0\n0\n0", "a 0 or a 1 for each vertex"),
        ("S = {1, 2, 3}", "must be labelled"),
        ("{1, 2, 3} {4, 5, 6}", "one pair of brackets"),
        ("B = {1, 2, 3", "one pair of brackets"),
        ("Homework\nB = {1, 2, 3}", "“Homework” stands outside"),
        ("B: 1 2 3\nB: 4 5 6", "states B twice"),
        ("1 2 4\ncost: 3", "stated cost is “3”, but the cost is 2"),
        ("1 2 4 # cost = 1", "stated cost is “1”"),
        ('{"inside": [1, 2, 4], "cost": 1}', "stated cost is “1”"),
        ("B: 1 2 4\nB′: 3 4 5", "“4” is one too many in B′"),
        ("B: 1 2 4\nBoundary: 2", "“4” is missing from the boundary"),
        (f"sha256: {'0' * 64}\n7 8 9", f"the graph's file has {CHECKSUM}"),
        ("n = 8\n1 2 7 8", "“8” as the number of vertices"),
        ("Edges: 6\n1 2 4", "“6” as the number of edges"),
        ('{"inside":\n[1, 2', "line 2 is not valid"),
        pytest.param('{"inside":' + "[" * 100_000, "is not valid", id="deep"),
        ("source,target,x,y,in_B\n1,,,,1\n2,,,,1\n1,2,,,", "exactly 1 of the vertices"),
        (TABLE.replace("2,B,1", "2,B,0"), "“2” is missing from the boundary"),
        (TABLE + "7,B',0", "“7” is one too many in B′"),
        (TABLE.replace("3,B'", "3,C"), "Line 4 must hold a vertex, then B or B'"),
        (TABLE + "7", "Line 8 must hold"),
        pytest.param(TABLE + "7" * 200_000, "Line 8 must hold", id="a huge cell"),
        ("1 2 \x1b[2J", "bisection could not be read. Line 1 holds a control character"),
        ("1 2 \x9b2J\u202e", r"“\x9b2J\u202e” is not"),
        (r'{"inside": ["\u001b[2J"]}', r"“\x1b[2J” is not"),
    ],
)
def test_a_fault_is_named(check, monkeypatch, text, cause):
    done = check(text, "--json")
    assert (done.status, done.out) == (2, "")
    assert cause in done.err
    assert done.err.removesuffix("\n").isprintable()
    monkeypatch.setenv("VBM_LANG", "es")
    assert check(text).err not in ("", done.err)


@pytest.mark.parametrize(
    ("graph", "text", "cause"),
    [
        (b"0 1\n1 2\n2 3\n", "3 4", "take 1 from each"),
        (b"a b\nb c\n", "a b", "the size of B′"),
        (b"New York,Boston\nBoston,Salem\n", "Nw Yrk", "“Nw Yrk” is not a vertex"),
        (b"New York,Boston\nBoston,Salem\n", "New York Salem", "such as “New York”"),
    ],
)
def test_a_hint_fits_the_graph(check, graph, text, cause):
    assert cause in check(text, graph=graph).err


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("options", [[], ["--json"]], ids=["text", "json"])
@pytest.mark.parametrize("edges", [[], [(v, v + 1) for v in range(25)]], ids=["none", "path"])
def test_what_solve_prints_is_read(command, check, monkeypatch, language, options, edges):
    monkeypatch.setenv("VBM_LANG", language)
    Path("odd.csv").write_bytes(graph := to_csv(Graph.from_edges(ODD_NAMES, edges)))
    printed = command("solve", "odd.csv", "--iterations=0", *options).out
    done = check(printed, graph=graph)
    assert done.status == 0, done.err
    assert done.out.replace("\n", "").isprintable()
    stated = ["n", "m", *([] if options else ["outside"]), "boundary", "cost"]
    fields = (Translator(language)(f"check.field.{field}") for field in stated)
    assert done.out.endswith(f": {', '.join(fields)}\n")


def test_what_solve_prints_is_read_when_a_name_is_empty(command, check):
    graph = to_csv(Graph.from_edges(["", "a", "b", "c"], [(0, 1), (1, 2), (2, 3)]))
    Path("empty.csv").write_bytes(graph)
    done = check(command("solve", "empty.csv").out, graph=graph)
    assert done.status == 0, done.err


def test_the_remark_of_the_exact_method_is_no_vertex(command, check):
    Path("path").write_bytes(PATH)
    printed = command("solve", "path", "--method=exact").out
    assert "optimal" in printed
    assert "Cost: 1" in check(printed).out


@pytest.mark.parametrize("save", [to_csv, to_graphml])
def test_a_saved_bisection_is_matched_by_name(check, save):
    saved = save(definitions.lettered("654321", "12 23 34 45 56"), [2, 4, 5])
    assert "Boundary: 2, 4\n" in check(saved).out


def test_the_grasp_pages_file_gives_the_same_bisection_with_either_guard(check):
    """The earlier file is as release bf74b6e wrote it. The graph's file holds the same B."""
    saved, earlier = FILES / "odd-names.csv", FILES / "odd-names-bisection.csv"
    today = bisection_csv(read_graph(saved), range(1, 33, 2))
    assert today != earlier.read_bytes()
    expected = check(saved.read_bytes(), "--json", graph=saved.read_bytes())
    assert expected.status == 0
    for table in (earlier.read_bytes(), today):
        assert check(table, "--json", graph=saved.read_bytes()).out == expected.out


def test_a_name_that_begins_with_a_tab_is_read_with_its_earlier_guard(check):
    graph = to_csv(Graph.from_edges(["\t=1", "b"], [(0, 1)]))
    done = check("vertex,side,boundary\n'\t=1,B,1\nb,B',0\n", "--json", graph=graph)
    assert json.loads(done.out)["boundary"] == ["\t=1"]


@pytest.mark.parametrize("separator", ",;\t")
def test_no_spreadsheet_finds_a_formula_in_the_grasp_pages_file(check, separator):
    names = ["a;=1+1", 'b;"@x', "c\t=1", "d\n=1", " =1", "=1", "+1", "-1", "@x", "e,=1"]
    graph = Graph.from_edges(names, [(0, 9)])
    table = bisection_csv(graph, range(5))
    rows = csv.reader(io.StringIO(table.decode("utf-8-sig")), delimiter=separator)
    assert [cell for row in rows for cell in row if cell.strip().startswith(tuple("=+-@"))] == []
    assert json.loads(check(table, "--json", graph=to_csv(graph)).out)["boundary"] == ["a;=1+1"]


def test_a_pipe_a_family_and_a_long_boundary(command, monkeypatch):
    text = f"sha256: {CHECKSUM}\n" + " ".join(map(str, range(1, 50, 2)))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode("utf-16"))))
    done = command("check", "cycle:50", "-")
    assert "Cost: 25\n" in done.out
    assert done.out.endswith("37, 39 and 5 more\n")
    assert "checksum was not compared" in done.err


def test_the_graph_is_read_with_its_options(check):
    assert check("1 2 3", graph=PATH + b"7 8\n").status == 2
    assert check("1 2 3", "--largest-component", graph=PATH + b"7 8\n").status == 0


def test_a_missing_bisection_is_named(command):
    assert "bisection could not be read. There is no file" in command("check", "ring", "b").err
