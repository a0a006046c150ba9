"""The cases that were recorded from release b73ed59."""

import base64
import json
import zlib
from itertools import cycle, product

from tests.release import observe, private

SAMPLES = [
    *["towns", "two-triangles", "cut-edges", "greedy-trap", "psi-overstates"],
    *["restricted-operator", "ring", "grid", "tree", "cube", "hypercube", "complete-bipartite"],
    *["islands", "florentine-families", "southern-women", "karate-club", "les-miserables"],
]
FAMILIES = [
    *["hypercube:1", "hypercube:5", "bipartite:1,8", "bipartite:4,7", "grid:5x7", "tree:3"],
    *["tree:31", "tree:40,3", "cycle:9", "random:41,90", "random:30,18,7", "geometric:45,120,2"],
    *["communities:50,130,6,1"],
]
LARGE = "random:401,1100,3"
FORMATS = {
    "tree.txt": "edge-list",
    "numbers.txt": "edge-list",
    "roads.csv": "edge-list",
    "adjacency-list.txt": "adjacency-list",
    "adjacency-matrix.txt": "adjacency-matrix",
    "counted-edges.txt": "counted-edges",
    "benchmark.txt": "benchmark",
    "small.mtx": "matrix-market",
    "small.metis": "metis",
    "small.col": "dimacs",
    "small.net": "pajek",
    "small.gml": "gml",
    "small.dot": "dot",
    "small.gexf": "gexf",
    "odd-names.csv": "saved-csv",
    "odd-names.graphml": "graphml",
}
SEEDS = [0, 1, 7, 2**31, 2**32 + 5, 2**53 + 1, 2**63 - 1]
READINGS = [
    {"candidates": candidates, "swaps": swaps}
    for candidates, swaps in product(["frontier", "outside"], ["repeat", "once"])
]
RIVALS = ["anneal", "memetic", "memetic-tabu"]

ODD_NAMES = [
    *["10", "2", "007", "", " padded ", "=1+1", "+x", "-1", "@a", "#b", "%c", "//d", "'e", "`f"],
    *['"g"', "a,b", "a;=b", "a|b", "tab\there", "two\nlines", "cr\r\nlf", "nul\0", "<b>&amp;]]>"],
    *["Ñandú", "e\u0301", "\u0338x", "no\xa0break", "zero\u200bwidth", "😀", "שלום", "source"],
    *["NA", "lone"],
]
ODD = {
    "names": ODD_NAMES,
    "edges": sorted([v, w] for v in range(32) for w in (v + 1, v * 3 + 2) if w < 32),
    "positions": [[(v * 7 % 33 - 16) / 3, v * v / 8 if v else 1e-07] for v in range(33)],
}
NUMBERED = {"names": ["10", "2", "7", "1", "3"], "edges": [[0, 1], [0, 3], [1, 2]]}
SAVED = {
    "odd-names": ODD | {"inside": list(range(1, 33, 2))},
    "positions-only": NUMBERED | {"positions": [[v, -v * 1e20] for v in (0.0, 1.0, 2.0, 3.0, 4.5)]},
    "bisection-only": NUMBERED | {"inside": [1, 4]},
    "graph-only": NUMBERED,
    "no-edges": {"names": ["b", "a"], "edges": []},
}


def graph_cases():
    yield from ({"source": source} for source in [*SAMPLES, *FAMILIES, LARGE, *FORMATS])
    yield {"source": "numbers.txt", "format": "adjacency-list"}
    for source in ["islands", "roads.csv", "random:30,18,7"]:
        yield {"source": source, "largest_component": True}


def trace_cases():
    graphs = [*SAMPLES, *FAMILIES, *observe.NETWORKX]
    for graph, seed, reading in zip(graphs, cycle(SEEDS), cycle(READINGS), strict=False):
        yield {"graph": graph, "seed": seed, "iterations": 6, **reading}
    for reading in READINGS:
        yield {"graph": "towns", "seed": 3, "iterations": 21, **reading}
    yield {"graph": "towns"}
    yield {"graph": "karate-club", "iterations": 0}
    yield {"graph": "karate-club", "iterations": 1}
    yield {"graph": LARGE, "seed": 2**63 - 1, "iterations": 2}


def solve_cases():
    yield from trace_cases()
    yield from ({"graph": graph} for graph in [*SAMPLES[1:], *FAMILIES, *FORMATS])
    for seed, reading in zip(SEEDS, cycle(READINGS), strict=False):
        yield {"graph": LARGE, "seed": seed, "iterations": 30, **reading}
    yield {"graph": "geometric:300,900", "iterations": 1000}
    yield {"graph": "towns", "time_limit": 10**6}  # Too long to cut the run on any machine.
    graphs = ["towns", "islands", "les-miserables", "tree:3", "random:41,90", "networkx tuples"]
    for method in RIVALS:
        for graph, seed, reading in zip(graphs, SEEDS[1:], cycle(READINGS), strict=False):
            yield {"graph": graph, "method": method, "seed": seed, "iterations": 4, **reading}
        yield {"graph": "karate-club", "method": method}
        yield {"graph": LARGE, "method": method, "iterations": 0}
        yield {"graph": LARGE, "method": method, "iterations": 3, "seed": 2**63 - 1}
    for graph in ["islands", "hypercube:5", "bipartite:4,7", "networkx without edges"]:
        yield {"graph": graph, "method": "exact"}
    yield {"graph": "towns", "method": "exact", "iterations": 0}  # GRASP alone misses the optimum.


def command_cases():
    lines = [
        *(f"info {name} --json" for name in FORMATS),
        *(f"info {name} --format {kind} --json" for name, kind in FORMATS.items()),
        *["info towns --json", "info islands --json", "info grid:3x5 --json", "info tree.txt"],
        "info numbers.txt --format adjacency-list --json",
        "info roads.csv --largest-component --json",
        *["solve tree.txt", "solve tree.txt --json", "solve odd-names.csv --json"],
        "solve towns --json",
        "solve tree.txt --seed 3 --runs 5 --json",
        "solve random:90,220 --seed 5 --runs 9 --iterations 2 --json",
        "solve towns --seed 10 --runs 20 --iterations 2 --json",
        "solve random:90,220 --candidates outside --swaps once --iterations 5 --json",
        f"solve karate-club --seed {2**63 - 1} --json",
        "solve roads.csv --largest-component --json",
        "solve numbers.txt --format adjacency-list --json",
        "solve towns --time-limit 0",
        "solve tree.txt --method exact --json",
        *(f"solve random:90,220 --method {m} --iterations 1 --runs 3 --json" for m in RIVALS),
        *["trace tree.txt", "trace odd-names.graphml --iterations 3"],
        "trace roads.csv --largest-component --format edge-list --iterations 2",
        "trace towns --method grasp --iterations 9 --time-limit 1000000",
        f"trace karate-club --seed {2**63 - 1} --iterations 7 --candidates outside --swaps once",
        "paper --table 3 --runs 2 --json",
        "paper --table 4 --runs 1 --seed 5 --candidates outside --swaps repeat --csv",
        *(f"{name} --help" for name in ["app", "info", "solve", "trace", "export", "paper"]),
        "fetch --help",
        # All that follow are bad input.
        *["nonsense", "info", "info missing.txt", "info empty.txt", "info .", "info grid:0x0"],
        *["info tree.txt --format nonsense", "info tree.txt --format gml"],
        *["solve towns --seed -1", f"solve towns --seed {2**63}", "solve towns --seed x"],
        *["solve towns --iterations -1", "solve towns --iterations 10000001"],
        *["solve towns --method nonsense", "solve towns --candidates nonsense"],
        *["solve towns --swaps nonsense", "solve towns --time-limit -1", "solve towns --runs 0"],
        *["solve towns --nonsense", "trace missing.txt", "trace towns --method exact"],
        *["export towns", "export tree.txt -o missing/lesson.html --iterations 0"],
        *["paper --table 0", "paper --table 3 --runs 0", "paper --table 3 --json --csv"],
        *["paper --table 1 --data missing", "app --port nonsense", "fetch --nonsense"],
    ]
    yield from ({"line": line} for line in lines)
    for line in ["info roads.csv --json", "solve towns --json", "solve missing.txt"]:
        yield {"line": line, "lang": "es"}


def export_cases():
    yield {"line": "odd-names.csv -o FILE --iterations 1"}
    yield {"line": "towns --output FILE --lang es --seed 4 --iterations 0 --candidates outside"}
    yield {"line": "towns -o FILE --iterations 1001"}
    yield {"line": "towns -o FILE --lang nonsense"}
    yield {"line": "missing.txt -o FILE"}


def link_cases():
    """No case starts from the left half of an automatic layout, which differs between machines."""
    yield from ({"address": address} for address in [*_typed_links(), *_written_links()])
    for address in ["/Construction?v=1", "/Construction?lang=en&v=1"]:
        yield {"address": address, "browser_language": "es"}


def _typed_links():
    yield "/Construction?step=5&graph=grid&seed=7&alpha=60&lang=es&v=1"
    yield from (f"{page}?v=1" for page in private.PAGES)
    for name in SAMPLES:
        yield f"/GRASP?step=7&graph={name}&iterations=3&opened=4&v=1"
    for name in SAMPLES[1:13]:  # These have positions of their own.
        yield f"/Local_search?step=1&graph={name}&start=own&v=1"
    queries = {
        "/Construction": [
            *["step=9&alpha=0", "step=9&alpha=100", "step=9&alpha=29&seed=1"],
            *["step=14&construction=2", "step=14&construction=2&alpha=0&graph=islands"],
            "step=6&predict=1&candidates=outside&graph=florentine-families",
            f"step=999&seed={2**53 - 1}&graph=karate-club",
            *["step=8&versus=alpha", "step=8&versus=alpha&alpha=100&second_alpha=0"],
            "step=30&versus=construction",
            "step=30&versus=construction&construction=2&second_alpha=15&candidates=outside",
        ],
        "/Local_search": [
            *["step=4&start=random", "step=4&start=random&seed=9&swaps=once"],
            "step=4&start=random&graph=les-miserables&seed=2",
            "step=3&start=random&operator=restricted",
            "step=3&start=own&operator=restricted&graph=restricted-operator",
            "step=2&start=own&operator=restricted&graph=complete-bipartite",
            "step=2&start=own&operator=restricted&graph=islands&swaps=once",
            "step=5&predict=1&construction=2&alpha=10&seed=3",
            "step=5&candidates=outside&alpha=100&seed=3",
        ],
        "/GRASP": [
            *["step=4&iterations=0", "step=11&iterations=9&seed=5&graph=southern-women"],
            "step=11&iterations=9&candidates=outside&swaps=once",
            *["step=3&opened=0", "step=3&opened=1", "step=20&opened=101&seed=8"],
            "step=20&iterations=1000&opened=1001",
            "step=20&iterations=7&opened=4&candidates=outside&swaps=once",
            "step=2&opened=3&operator=restricted&construction=2&alpha=5",
            "graph=left-out&seed=9&iterations=4&swaps=once&lang=es",
        ],
        "/": [
            "step=2&graph=grid",
            "step=0&predict=0&graph=towns&seed=0&iterations=100&candidates=frontier&swaps=repeat",
            "construction=1&alpha=30&versus=nothing&second_alpha=90&start=construction",
            "operator=any_pair&guided=0&lang=en",
            *["stop=psi", "stop=psi&guided=1", "utm_source=course&graph=ring"],
        ],
        "/Experiments": ["o.experiment=target&o.runs=12", "o.experiment=nonsense"],
        "/The_paper": ["o.paper_table=3&o.paper_runs=2&o.paper_swaps=repeat"],
    }
    yield from (f"{page}?{query}&v=1" for page in queries for query in queries[page])


def _written_links():
    """As the release's own Copy link wrote them."""
    yield from private.stop_links()
    odd, unplaced = packed_graph("my #1 & más.csv", **ODD), packed_graph("numbers", **NUMBERED)
    edges = [[v, w] for v in range(300) for w in {v + 1, v * v % 293, v * 7 % 300} if v < w < 300]
    large = packed_graph("large", [f"v{v}" for v in range(300)], sorted(edges))
    first = list(range(16))
    moves = packed([first, [*first[1:], 20], list(range(0, 32, 2))])
    for page, place, text in [
        ("/", "step=1", f"own={odd}"),
        ("/", "step=3", f"own={odd}&moves={moves}"),
        ("/Local_search", "step=6", f"own={odd}&moves={moves}&start=own"),
        ("/", "step=3", f"own={unplaced}&moves={packed([[0, 1], [1, 4]])}"),
        ("/GRASP", "step=3", f"own={unplaced}&iterations=2"),
        ("/Construction", "step=100", f"own={large}&seed=4"),
        ("/", "step=4", f"graph=two-triangles&moves={packed([[0, 1, 2], [0, 1, 5], [0, 3, 5]])}"),
        ("/Local_search", "step=2", f"graph=karate-club&start=own&moves={packed([[*first, 30]])}"),
    ]:
        yield private.copy_link(f"{page}?{text}&v=1").replace("?", f"?{place}&")


def damaged_cases():
    """Values that a later release might come to allow, such as `construction=3`, are not here."""
    own = packed_graph("numbers", **NUMBERED)
    words = ["graph", "candidates", "swaps", "versus", "start", "operator", "stop", "lang", "own"]
    numbers = ["seed", "iterations", "construction", "alpha", "second_alpha", "opened", "step"]
    queries = [
        *(f"{key}=nonsense" for key in [*words, *numbers, "moves", "guided", "predict"]),
        *(f"{key}=-1" for key in numbers),
        *[f"seed={2**53}", "iterations=1001", "alpha=101", "second_alpha=101", "alpha=0.3"],
        *["seed=", "opened=102", "iterations=3&opened=5", "graph=../towns"],
        f"own={own[:-4]}",
        f"own={own[:20]}{'B' if own[20] == 'A' else 'A'}{own[21:]}",
        f"own={packed(['twins', ['a', 'a'], [[1], []], None])}",
        f"own={packed(['far edge', ['a', 'b'], [[2], []], None])}",
        f"own={packed(['few positions', ['a', 'b'], [[1], []], [0, 0]])}",
        f"own={packed(['one vertex', ['a'], [[]], None])}",
        *(f"own={own}&moves={packed([inside])}" for inside in ([0], [0, 0], [0, 5])),
    ]
    yield from ({"address": f"/?{query}&v=1"} for query in queries)
    for query in ["graph=grid&seed=7", "step=3", "graph=grid&v=", "v=x", "v=999", f"own={own}"]:
        yield {"address": f"/?{query}"}


def packed_graph(name, names, edges, positions=None):
    later = [[w - v for start, w in edges if start == v] for v in range(len(names))]
    return packed([name, names, later, positions and [x for at in positions for x in at]])


def packed(content):
    return base64.urlsafe_b64encode(zlib.compress(json.dumps(content).encode())).decode().strip("=")


def save_file(name):
    """Gives what was put into the file, so that the release's reader has no say."""
    held = {"positions": None, "inside": None} | SAVED[name.partition(".")[0]]
    (observe.FILES / name).write_bytes(private.save_file(name, **held))
    return held


def recordings():
    """Each recording's name, what observes a case, and the cases."""
    names = (f"{stem}.{kind}" for stem in SAVED for kind in ("csv", "graphml"))
    yield "saved", save_file, ({"name": name} for name in names)
    yield "graphs", observe.read_graph, graph_cases()
    yield "results", observe.solve, solve_cases()
    yield "traces", observe.trace, trace_cases()
    yield "commands", observe.command, command_cases()
    yield "exports", observe.export, export_cases()
    yield "samples", observe.sample, ({"name": name} for name in SAMPLES)
    yield "links", observe.link, link_cases()
    yield "damaged-links", observe.link, damaged_cases()
