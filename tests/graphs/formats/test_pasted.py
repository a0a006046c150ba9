"""A triangle with a tail, as consoles, programs and chats print it."""

import pytest

LETTERS, NUMBERS = "A~B A~C B~C C~D", "0~1 0~2 1~2 2~3"


def lines(pattern, names="0123"):
    pairs = [(0, 1), (0, 2), (1, 2), (2, 3)]
    return "".join(
        pattern.format(names[u], names[v], row=row) + "\n" for row, (u, v) in enumerate(pairs, 1)
    )


WITH_LETTERS = [
    "* **A**: B, C\n* **B**: C\n* **C**: D\n",
    lines("{row}. `{} -- {}` (weight 4)", "ABCD"),
    "Sure! Here is a graph:\n" + lines("- **{}** – **{}**", "ABCD") + "Shall I draw it for you?",
    lines("From {} to {}: 4 km", "ABCD"),
    lines("{}>{}", "ABCD"),
    lines("*{}* - *{}*", "ABCD"),
    "**Edges:**\n" + lines("{row}. ({}, {})", "ABCD") + "**Total:** 4 edges",
    "graph = {}\ngraph['A'] = ['B', 'C']\ngraph['B'] = ['C']\ngraph['C'] = ['D']\n",
    'g.put("A", List.of("B", "C"));\ng.put("B", List.of("C"));\ng.put("C", List.of("D"));',
    "Unnamed: 0,Unnamed: 0.1,x,y\n" + lines("{row},{row},{},{}", "ABCD"),
    "Date,Sender,Receiver,Amount\n" + lines("2024-01-0{row},{},{},5", "ABCD"),
    "  from to\n  <chr> <chr>\n" + lines("{row} {} {}", "ABCD"),
    "   from to\n" + lines("{row}: {} {}", "ABCD"),
    '$A\n[1] "B" "C"\n\n$B\n[1] "C"\n\n$C\n[1] "D"\n',
    "IGRAPH 8a3f UN-- 4 4 --\n+ attr: name (v/c)\n+ edges from 8a3f:\n[1] A--B A--C B--C C--D\n",
    "Vertex\tDegree\tAdjacent vertices\nA\t2\tB, C\nB\t2\tA, C\nC\t3\tA, B, D\nD\t1\tC\n",
    "| Node | Connected to |\n|---|---|\n| A | B, C |\n| B | C |\n| C | D |\n",
    ",A,B,C,D\nA,,yes,yes,no\nB,yes,,yes,no\nC,yes,yes,,yes\nD,no,no,yes,\n",
]
WITH_NUMBERS = [
    "Let G have vertex set {0,1,2,3} and edge set {{0,1},{0,2},{1,2},{2,3}}.",
    "Sample Input 1\n4 5\n" + lines("{} {}") + "1 0\nSample Output 1\n2\n",
    "Input: n = 4, edges = [[0,1],[0,2],[1,2],[2,3]]\nOutput: true",
    "Here is the edge list:\n```\n" + lines("{} {}") + "```\nThis graph has one cycle.",
    "G.add_nodes_from(range(4))\nG.add_edges_from([(0,1),(0,2),(1,2),(2,3)])",
    "edges <- data.frame(from = c(0,0,1,2), to = c(1,2,2,3))",
    "[(0 : 1), (0 : 2), (1 : 2), (2 : 3)]",
    "0 con 1, 0 con 2, 1 con 2 y 2 con 3",
    lines("Edge{{src={}, dest={}, weight=4}}"),
    lines("u={} v={}"),
    lines("Source: {}, Destination: {}, Weight: 4"),
    lines("Edge between {} and {}"),
    lines("adj[{}].push_back({});"),
    lines("adj.get({}).add({});"),
    lines("{} -- {} == 10"),
    " a | b\n---+---\n" + lines(" {} | {}") + "(4 rows)",
    "shape: (4, 2)\n┌─────┬─────┐\n│ src ┆ dst │\n│ --- ┆ --- │\n│ i64 ┆ i64 │\n╞═════╪═════╡\n"
    + lines("│ {}   ┆ {}   │"),
    "0    [1, 2]\n1    [0, 2]\n2    [0, 1, 3]\n3    [2]\ndtype: object",
    "Row 0: 0 1 1 0\nRow 1: 1 0 1 0\nRow 2: 1 1 0 1\nRow 3: 0 0 1 0\n",
]


@pytest.mark.parametrize("text", WITH_LETTERS + WITH_NUMBERS)
def test_it_is_read_with_no_doubt(read, edges, text):
    reading = read(text)
    expected = LETTERS if text in WITH_LETTERS else NUMBERS
    assert (edges(reading), reading.graph.n, reading.doubts) == (expected, 4, ())


@pytest.mark.parametrize(
    ("text", "kind", "line"),
    [
        ("graph([1 1 2 3], [2 3 3 4])", "sideways", 1),
        ("From\tA\tA\tB\tC\nTo\tB\tC\tC\tD\n", "sideways", 1),
        ("graph(c(1,2, 1,3, 2,3, 3,4))", "run", 1),
        ("4\nNYYN\nYNYN\nYYNY\nNNYN\n", "letters", 2),
        ("- A\n  - B\n  - C\n- B\n  - C\n", "outline", 1),
        ("# a path\nfor v in range(3):\n    G.add_edge(v, v + 1)\n", "program", 2),
        ("Each of the three towns has a road to the others.", "sentence", 1),
    ],
)
def test_a_refusal_says_what_the_text_looks_like(refusal, text, kind, line):
    values = refusal(text).values
    assert (values["name"].key, values["line"]) == (f"formats.lookalike.{kind}", line)


@pytest.mark.parametrize("gap", ["\v", "\f"])  # a word processor's breaks of a line and a page
def test_a_break_inside_a_title_does_not_count_as_a_line(read, edges, notes, gap):
    title = gap.join(["The", "graph", "of", "the", "day"])
    reading = read(f"{title}\n" + lines("- {} - {}", "ABCD"))
    assert (edges(reading), notes(reading)["markers"]) == (LETTERS, {"line": 2})
    assert edges(read(f"{title}\n| from | to |\n|---|---|\n" + lines("| {} | {} |"))) == NUMBERS
