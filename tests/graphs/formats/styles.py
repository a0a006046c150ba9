"""Ways in which people write a graph. Each style is a function from a `Sketch` to its text."""

import json
from dataclasses import dataclass

import networkx as nx
import numpy as np
import pandas as pd


@dataclass
class Sketch:
    """A graph with no lone vertex, and a weight for each edge."""

    names: list
    edges: list
    weights: list

    @property
    def n(self):
        return len(self.names)

    @property
    def m(self):
        return len(self.edges)

    @property
    def vertices(self):
        return ", ".join(map(str, self.names))

    @property
    def nx(self):
        graph = nx.Graph()
        graph.add_nodes_from(self.names)
        graph.add_weighted_edges_from(self.triples)
        return graph

    @property
    def triples(self):
        return [(u, v, w) for (u, v), w in zip(self.edges, self.weights, strict=True)]

    @property
    def lists(self):
        return nx.to_dict_of_lists(self.nx)

    def each(self, edge, gap="\n"):
        rows = enumerate(self.triples)
        return gap.join(edge.format(u=u, v=v, w=w, i=i, k=i + 1) for i, (u, v, w) in rows)

    def each_list(self, row, between=" ", item="{v}", gap="\n"):
        graph = self.nx
        items = {u: [item.format(v=v, w=graph[u][v]["weight"]) for v in graph[u]] for u in graph}
        return gap.join(row.format(between.join(vs), u=u, d=len(vs)) for u, vs in items.items())

    def cells(self, no="0", yes="1", diagonal="0"):
        graph = self.nx
        return [
            [
                diagonal if u == v else yes.format(**graph[u][v]) if v in graph[u] else no
                for v in graph
            ]
            for u in graph
        ]

    def matrix(self, row="{}", between=" ", gap="\n", part=lambda at, row: row, **marks):
        rows = enumerate(zip(self.names, self.cells(**marks), strict=True))
        return gap.join(row.format(between.join(part(at, r)), u=u, k=at + 1) for at, (u, r) in rows)

    def frame(self, *columns):
        return pd.DataFrame(
            [row[: len(columns) or 2] for row in self.triples], columns=columns or None
        )


def lines(edge, top="", end=""):
    return lambda g: f"{top.format(n=g.n, m=g.m, V=g.vertices)}{g.each(edge)}{end}"


def inline(whole, edge, gap=", "):
    return lambda g: whole.format(g.each(edge, gap), n=g.n, m=g.m, V=g.vertices)


def sentence(whole, edge, last):
    return lambda g: whole.format(last.join(g.each(edge, ", ").rsplit(", ", 1)), V=g.vertices)


def lists(*arguments, top="", **options):
    return lambda g: top.format(n=g.n, m=g.m) + g.each_list(*arguments, **options)


def matrix(*arguments, whole="{}", **options):
    return lambda g: whole.format(g.matrix(*arguments, **options), n=g.n, m=g.m, V=g.vertices)


TABLES = {
    "spaces": lines("{u} {v}"),
    "weights": lines("{u},{v},{w}"),
    "pandas csv": lambda g: g.frame("u", "v").to_csv(),
    "pandas csv, no headings": lambda g: g.frame().to_csv(),
    "pandas printed": lambda g: g.frame("source", "target").to_string(),
    "pandas printed, weights": lambda g: g.frame("from", "to", "weight").to_string(),
    "pandas printed, no headings": lambda g: g.frame().to_string(),
    "pandas twice": lines("{i},{i},{u},{v}", ",Unnamed: 0,one,other\n"),
    "R csv": lines('"{k}","{u}","{v}",{w}', '"","X1","X2","w"\n'),
    "R table": lines('"{k}" {u} {v}', '"from" "to"\n'),
    "R matrix": lines("[{k},] {u} {v}", "     [,1] [,2]\n"),
    "edge number": lines("e{k}\t{u}\t{v}", "Arista\tExtremo 1\tExtremo 2\n"),
    "id": lines("{k},{u},{v}", "id,person,friend\n"),
    "weight first": lines("{w};{u};{v}", "Peso;Ciudad;Vecina\n"),
    "decimal first": lines("{w}.5 {u} {v}"),
    "German": lines("{u};{v}", "Von;Nach\n"),
    "French": lines("{u},{v},{w}", "départ,arrivée,poids\n"),
    "Markdown": lines("| {u} | {v} | {w} |", "| Town | Other | km |\n|:--|:--|--:|\n"),
    "Markdown, bare": lines("{k} | {u} | {v}", "No. | From | To\n--- | --- | ---\n"),
    "boxed": lines("| {u} | {v} |", "+---+---+\n| one | two |\n+---+---+\n", "\n+---+---+"),
    "LaTeX": lines(
        "{u} & {v} \\\\", "\\begin{{tabular}}{{cc}}\nFrom & To \\\\ \\hline\n", "\n\\end{tabular}"
    ),
    "counts after": lines("{u} {v}", "{n} nodes\n{m} edges\n"),
    "counts before": lines("{u} {v}", "N {n}\nM {m}\n"),
    "verb": lines("{u} knows {v}"),
    "title": lines("{u} {v}", "Edges:\n"),
    "sizes": lines("{u} {v} {w}", "{n} {m}\n"),
    "sizes in words": lines("{u} {v}", "Vertices: {n}\nEdges: {m}\n"),
    "n alone": lines("{u} {v}", "{n}\n"),
    "two lines": lines("{u} {v}", "{n}\n{m}\n"),
    "cases": lines("{u} {v}", "1\n{n} {m}\n"),
    "titled sizes": lines("{u} {v}", "Sample Input\n{n} {m}\n"),
    "query": lines("{u} {v} {w}", "{n} {m}\n", "\n2\n1 2\n2 3"),
}
PAIRS = {
    "sets": inline("V = {{{V}}}, E = {{{}}}", "{{{u}, {v}}}"),
    "G": inline("G = (V, E)\nV = {{{V}}}\nE = {{{}}}", "({u},{v})"),
    "G as a pair": inline("G = ({{{V}}}, {{{}}})", "{{{u}, {v}}}"),
    "Spanish sets": inline("V(G) = {{{V}}}\nA(G) = {{{}}}", "{u}-{v}"),
    "LaTeX": inline(r"\[ V = \{{{V}\}}, \quad E = \left\{{ {} \right\}} \]", r"\{{{u}, {v}\}}"),
    "angles": inline("{}", "⟨{u}, {v}⟩"),
    "Python": lambda g: f"edges = {g.edges}",
    "Python, weights": lambda g: repr(g.triples),
    "Python, keys": lambda g: repr(dict(zip(g.edges, g.weights, strict=True))),
    "JSON pairs": lambda g: json.dumps({"nodes": g.names, "edges": g.edges}, indent=1),
    "networkx data": lambda g: repr(g.nx.edges(data=True)),
    "networkx views": lambda g: f"{g.nx.nodes!r}\n{g.nx.edges!r}",
    "networkx code": lines(
        "G.add_edge({u!r}, {v!r}, weight={w})", "import networkx as nx\nG = nx.Graph()\n"
    ),
    "numpy pairs": lambda g: repr(np.array(g.edges)),
    "numpy pairs printed": lambda g: str(np.array(g.edges)),
    "Prolog": lines("edge({u}, {v})."),
    "C++": inline("vector<pair<int,int>> edges = {{{}}};", "{{{u},{v}}}"),
    "Mathematica": inline(
        'Graph[{{{V}}}, {{{}}}, VertexLabels -> "Name"]', r"{u} \[UndirectedEdge] {v}"
    ),
    "Mathematica calls": inline("{{{}}}", "UndirectedEdge[{u}, {v}]"),
    "MATLAB rows": inline("E = [{}];", "{u} {v}", "; "),
    "semicolons": inline("{}", "{u},{v}", "; "),
    "commas": inline("{}", "{u} {v}"),
    "bullets": lines("• {u} – {v}", "My graph:\n"),
    "stars": lines("* ({u}, {v})"),
    "numbered": lines("{k}) {u}, {v}"),
    "named edges": lines("e{k} = {{{u}, {v}}}"),
    "Edge k": lines("Edge {k}: {u} -> {v}"),
    "weight after a colon": lines("{u} - {v}: {w}"),
    "weight in brackets": inline("{}", "{u}-{v} ({w})"),
    "weight by name": lines("{u} -- {v} (weight {w})"),
    "weight on the link": lines("{u} --{w}-- {v}"),
    "weight after an arrow": lines("{u} -> {v} {w}"),
    "sentence": sentence("The graph has vertices {V} and edges {}.", "{u}-{v}", " and "),
    "Spanish sentence": sentence("Las aristas son {}.", "({u},{v})", " y "),
    "exercise": sentence(
        "Question 3. Take the graph with edges {}. Find a bisection.", "{u}-{v}", " and "
    ),
    "numbered on one line": inline("{}", "{k}) {u}-{v}", " "),
    "task list": lines("- [x] {u} - {v}"),
    "assignments": lines("g[{u}][{v}] = 1;"),
    "said": lines("{u} is connected to {v}"),
    "node-link": lambda g: json.dumps(nx.node_link_data(g.nx, edges="edges"), indent=2),
    "node-link printed": lambda g: repr(nx.node_link_data(g.nx, edges="links")),
    "Cytoscape": lambda g: json.dumps(nx.cytoscape_data(g.nx)),
    "records": inline("[{}]", "{{from: {u!r}, to: {v!r}}}"),
    "Mermaid": lines("  {u}(({u})) ---|{w}| {v};", "```mermaid\nflowchart TD\n", "\n```"),
    "TGF": lambda g: g.each_list("{u}") + "\n#\n" + g.each("{u} {v} {w}"),
}
LISTS = {
    "colon": lists("{u}: {}"),
    "dict": lambda g: repr(g.lists),
    "JSON": lambda g: json.dumps(g.lists, indent=2),
    "dict of sets": lambda g: "adj = " + repr({u: set(vs) for u, vs in g.lists.items()}),
    "dict of dicts": lambda g: repr(g.nx.adj),
    "defaultdict": lambda g: f"defaultdict(<class 'list'>, {g.lists})",
    "items": lambda g: repr(list(g.lists.items())),
    "printed": lists("{u} [{}]", ", "),
    "Java": lambda g: "{" + g.each_list("{u}=[{}]", ", ", gap=", ") + "}",
    "indexed": lists("adj[{u}] = {{{}}}", ", "),
    "neighbourhoods": lists("N({u}) = {{{}}}", ",", gap=", "),
    "prefix": lists("Neighbours of {u}: {}", ", ", top="Adjacency list:\n"),
    "suffix": lists("Node {u} (degree {d}): {}"),
    "linked": lists("[{u}] -> {} -> null", " -> "),
    "head": lists("Adjacency list of vertex {u}\n head -> {}", " -> "),
    "arrow": lists("{u} --> {}"),
    "dash": lists("{u} - {}", ", "),
    "with weights": lists("{u}: {}", ", ", "({v}, {w})"),
    "with weights, printed": lists("{u}: [{}]", ", ", "({v!r}, {w})"),
    "with weights, attached": lists("{u} -> {}", " ", "{v}({w})"),
    "with weights, by colon": lists("{u}: {}", ", ", "{v}:{w}"),
    "with lengths": lists("{u}: {d} {}"),
    "ended": lists("{u}: {} -1"),
    "sized": lists("{u}: {}", top="{n}\n"),
    "YAML": lists("{u}:\n{}", "\n", "  - {v}"),
    "bulleted": lists("- {u}: {}", ", "),
    "one line": lists("{u}: {}", ",", gap="; "),
    "cells": lists('{u},"{}"', ", ", top="Nodo,Vecinos\n"),
    "Markdown lists": lists("| {u} | {} |", ", ", top="| Vertex | Adjacent to |\n|---|---|\n"),
    "rows": lists("{u};{}", ";"),
}
# These do not name the vertices, which are then numbered from 1.
MATRICES = {
    "plain": matrix(),
    "sized": matrix(whole="{n} {n}\n{}"),
    "infinite": matrix(no="Inf", yes="{weight}"),
    "dashes": matrix(no="-", yes="{weight}", diagonal="-"),
    "C": matrix("  {{{}}}", ", ", ",\n", whole="int g[{n}][{n}] = {{\n{}\n}};"),
    "Python": matrix("[{}]", ", ", ", ", whole="[{}]", no="float('inf')", yes="{weight}"),
    "booleans": matrix("[{}]", ", ", ",\n", whole="[{}]", no="False", yes="True", diagonal="False"),
    "numpy": lambda g: repr(nx.to_numpy_array(g.nx, dtype=np.int8)),
    "rows in brackets": matrix("[{}]"),
    "bars": matrix("| {} |"),
    "LaTeX": matrix("{}", " & ", " \\\\\n", whole="A = \\begin{{pmatrix}}\n{}\n\\end{{pmatrix}}"),
    "run together": matrix(between="", whole="{n}\n{}"),
    "lower": matrix(part=lambda at, row: row[: at + 1]),
    "upper": matrix(part=lambda at, row: row[at:]),
}
NAMED_MATRICES = {
    "pandas": lambda g: nx.to_pandas_adjacency(g.nx).to_string(),
    "labelled rows": matrix("{u}: [{}]", ", "),
    "Markdown": lambda g: (
        f"| | {g.vertices.replace(',', ' |')} |\n|---|---|\n" + g.matrix("| {u} | {} |", " | ")
    ),
    "named lower": lambda g: (
        f"  {g.vertices.replace(',', '')}\n"
        + g.matrix("{u} {}", part=lambda at, row: row[: at + 1])
    ),
    "named upper": lambda g: (
        f"  {g.vertices.replace(',', '')}\n" + g.matrix("{u} {}", part=lambda at, row: row[at:])
    ),
}
KINDS = {
    "table": TABLES,
    "pairs": PAIRS,
    "lists": LISTS,
    "matrix": MATRICES,
    "named": NAMED_MATRICES,
}
STYLES = {f"{kind}: {name}": write for kind in KINDS for name, write in KINDS[kind].items()}

NAMES = {
    "from 0": range(26),
    "from 1": range(1, 27),
    "letters": "abcdefghijklmnopqrstuvwxyz",
    "capitals": "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "indexed": [f"v{i}" for i in range(1, 27)],
    "towns": "Lima Quito León Cádiz Oslo Bern Riga Nice Graz Pisa Köln Faro".split(),  # noqa: SIM905
}
HOUSE = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 4), (3, 4), (4, 5), (3, 6), (6, 2)]


def sketch(style, naming, edges, weights):
    names = NAMES["from 1" if style.startswith("matrix") else naming]
    n = max(map(max, edges)) + 1
    return Sketch(list(names[:n]), [(names[u], names[v]) for u, v in edges], weights)


def is_drawn(graph, drawn):
    names = graph.names
    found = {frozenset((names[v], names[w])) for v, w in graph.edges}
    wanted = {frozenset(map(str, edge)) for edge in drawn.edges}
    return set(names) == set(map(str, drawn.names)) and found == wanted
