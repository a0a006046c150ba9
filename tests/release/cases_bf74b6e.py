"""The cases that were recorded from release bf74b6e: what it added to the one before.

Only clean texts are read here. A text with a slip may come to be read better, or doubted.
"""

import hashlib
from itertools import cycle, product
from urllib.parse import quote

import vbm
from tests.release import observe, private
from tests.release.cases_b73ed59 import NUMBERED, ODD, SEEDS, packed, packed_graph

COMMANDS = ["app", "info", "solve", "check", "trace", "export", "paper", "fetch"]
SAMPLES = ["tabu-pays", "relinking-pays"]
FORMATS = {
    "pairs.txt": "pairs",
    "small.json": "node-link",
    "small.mmd": "mermaid",
    "small.tgf": "tgf",
    "small.g6": "graph6",
    "small.psa": "harwell-boeing",
}
SMALL = [*SAMPLES, "grid", "islands", "florentine-families", "tree:15", "random:21,40"]
SEARCHES = [{"search": "tabu"}, {"relink": True}, {"search": "tabu", "relink": True}]
RULE_OPTIONS = [
    {"candidates": candidates, "greedy": greedy, "joins": joins}
    for candidates, greedy, joins in product(
        ["outside", "frontier"], ["low", "high"], ["one", "neighbours"]
    )
]
# Between them, these use every term, sign and function, and depend on how each sign binds.
FORMULAS = [
    *["outside - 2 * inside", "change", "-degree", "size * inside - room * outside"],
    *["outside / max(degree, 1)", "(inside - outside) // 2 + -degree % 3", "0.1 * degree - .5"],
    *["-inside ** 2 + 2 ** -outside", "2 ** inside ** 2 % 7", "degree - inside - 1 + +outside"],
    *["min(inside, outside, 2) - abs(change)", "(0.1 + 0.2 == 0.3) * outside"],
    "(inside < 1) + 2 * (inside <= 1) + 4 * (outside > 2) + 8 * (outside >= 2) - (degree != 3)",
    *["inside + 1 == outside", "0", "(" * 29 + "outside" + ")" * 29],
]
BAD_FORMULAS = ["", "inside +", "nonsense", "(inside", "1 < inside < 3", "degree ** 0.5", "1 / 0"]
PARTS = [
    *["cost", "attempt", "everything", "growth", "greedy", "trap", "rcl", "alpha", "phi", "sigma"],
    *["psi", "overpromise", "stuck", "restart", "second", "both", "anecdote", "test_cost"],
    *["test_runs", "test_bet", "test_alpha", "test_swap", "test_stuck", "test_proof", "test_move"],
    "result",
]
TOO_LARGE_FOR_A_LINK = "geometric:900,2000"


def reading_cases():
    yield from ({"source": name} for name in FORMATS)
    for columns in (["first", "second"], [3, 4], ["year", "second"], ["4", "2"]):
        yield {"source": "four-columns.csv", "columns": columns}
    yield {"source": "four-columns.csv", "columns": [2, 3], "largest_component": True}
    yield from ({"source": "minus-one.txt", "no_edge": value} for value in (-1, "-1", 0))
    yield {"source": "ends-with-zeros.txt", "no_edge": 0}
    yield from ({"source": name} for name in ("minus-one.txt", "size-or-edge.txt", "tree.txt"))
    for kind in ("counted-edges", "edge-list"):
        yield {"source": "size-or-edge.txt", "format": kind}


def trace_cases():
    seeds = cycle(SEEDS)
    for graph, search in product([*SMALL, "networkx nodes that read alike"], SEARCHES):
        yield {"graph": graph, "seed": next(seeds), "iterations": 3, **search}
    yield {"graph": "towns", "iterations": 25, "relink": True}
    yield {"graph": "karate-club", "iterations": 4, "search": "tabu", "candidates": "outside"}
    yield {"graph": "random:90,220", "iterations": 0, "search": "tabu"}
    yield {"graph": "towns", "iterations": 6, "relink": True, "swaps": "once"}
    yield {"graph": "networkx without edges", "iterations": 2, **SEARCHES[-1]}
    for f, graph in zip(FORMULAS, cycle(SMALL), strict=False):
        yield {"graph": graph, "seed": next(seeds), "iterations": 2, "rule": {"f": f}}
    for options in RULE_OPTIONS:
        yield {"graph": "islands", "iterations": 11, "rule": {"f": "outside - inside", **options}}
    yield {"graph": "grid", "iterations": 3, "rule": {"f": "change"}, **SEARCHES[-1]}
    for graph, f in [
        ("networkx tuples", "two_steps"),
        ("networkx directed, with loops and repeats", "two_steps"),
        ("networkx in another order, with weights", "weights_to_inside"),
        ("florentine-families", "length_of_name"),
    ]:
        yield {"graph": graph, "iterations": 4, "rule": {"f": f}}


def solve_cases():
    yield from list(trace_cases())[::2]
    yield from ({"graph": graph, "iterations": 0, **SEARCHES[-1]} for graph in SAMPLES)
    yield {"graph": "random:60,140", "iterations": 15, "relink": True}
    yield {"graph": "tabu-pays", "rule": {"f": "outside"}}


def show_cases():
    yield {"graph": "florentine-families", "seed": 3, "iterations": 4, "candidates": "outside"}
    yield {"graph": "networkx tuples", "iterations": 2, "rule": {"f": "two_steps"}, "relink": True}
    yield {"graph": "tabu-pays", "method": "grasp", "time_limit": 0, "search": "tabu"}


def command_cases():
    rule = "--rule 'outside - 2 * inside'"
    lines = [
        *(f"info {name} --format {kind} --json" for name, kind in FORMATS.items()),
        *["info tree.txt --json", "info size-or-edge.txt --json", "solve size-or-edge.txt --json"],
        "info size-or-edge.txt --format counted-edges --json",
        "info four-columns.csv --columns first second --json",
        "info minus-one.txt --no-edge -1 --json",
        "solve four-columns.csv --columns 2 4 --json",
        "trace minus-one.txt --no-edge -1 --iterations 1",
        "solve random:40,90 --search tabu --iterations 1 --runs 2 --json",
        "solve random:40,90 --search paper --relink --iterations 4 --seed 2 --json",
        f"solve towns {rule} --iterations 3 --runs 3 --json",
        "solve karate-club --rule -degree --iterations 0 --json",
        "trace grid --search tabu --relink --iterations 2",
        "trace tree.txt --rule 'outside / 3' --iterations 4",
        f"trace grid {rule} --rule-greedy high --iterations 2",
        f"trace grid {rule} --rule-candidates frontier --rule-joins neighbours --iterations 2",
        *(f"check odd-names.csv odd-names.{kind} --json" for kind in ("csv", "graphml")),
        *(f"check graph-only.csv bisection-only.{kind} --json" for kind in ("csv", "graphml")),
        "check graph-only.graphml bisection-only.csv",
        # All that follow are bad input.
        *["check tree.txt", "check tree.txt missing.txt", "check tree.txt empty.txt"],
        *["check graph-only.csv graph-only.csv", "check numbers.txt bisection-only.csv"],
        *["info four-columns.csv --columns first", "info four-columns.csv --columns first nobody"],
        *["solve towns --search nonsense", "solve towns --search tabu --swaps once"],
        *["solve towns --method anneal --search tabu", "solve towns --method exact --relink"],
        f"solve towns --method memetic {rule}",
        *(f"solve towns --rule '{f}'" for f in BAD_FORMULAS),
        *(f"solve towns {rule} --rule-{name} nonsense" for name in RULE_OPTIONS[0]),
        "solve no-edges.csv --rule 'inside / degree'",
    ]
    return ({"line": line} for line in lines)


def check_cases():
    checksum = hashlib.sha256((observe.FILES / "tree.txt").read_bytes()).hexdigest()
    texts = [
        *["a b c", "c,b,a\n", "a;b;c", "a\nb\nc\n", "B = {a, b, c}", "[a, b, c]", "B: (a b f)"],
        *["'a' \"b\" c", "# mine\na b % two\n// and\nc", '{"inside": ["a", "b", "c"], "cost": 2}'],
        "B = {a, b, c}\ncost = 2\nB' = {d, e, f}\nboundary: b, c\nvertices: 6\nedges: 5\nseed: 9",
        "B: a b c\ncoste: 2\nfrontera: b c\nvértices: 6\naristas: 5\nsemilla: 9",
        *["n = 6\nm = 5\nB = a b c", f"sha256: {checksum}\na b c"],
        f"# cost = 2\n# sha256 = {checksum}\na b c",
        # All that follow are wrong.
        *["a b", "a b c d", "a b b", "a b z", "1 1 1 0 0 0", "a b c\n# cost = 1"],
        *(f"B = {{a, b, c}}\n{label}: 1" for label in ["cost", "vertices", "n", "edges", "m"]),
        *(f"B = {{a, b, c}}\n{label}: 1" for label in ["coste", "vértices", "aristas"]),
        *(f"B = {{a, b, c}}\n{label}: b, d, e" for label in ["B'", "boundary", "frontera"]),
        *[f"sha256: {'0' * 64}\na b c", f"# sha256: {'0' * 64}\na b c"],
    ]
    yield from ({"line": "tree.txt FILE", "text": text} for text in texts)
    yield {"line": "tree.txt -", "text": "a b f"}
    for text in ["León, Ávila, Soria", 'León,"Rio, Centro",007', "7\nRio, Centro\nÁvila"]:
        yield {"line": "roads.csv FILE", "text": text}
    for encoding in ["utf-8-sig", "utf-16", "cp1252"]:
        yield {"line": "roads.csv FILE", "text": "León\r\nÁvila\r\n7\r\n", "encoding": encoding}
    yield {"line": "roads.csv FILE --largest-component", "text": "León Soria"}
    yield {"line": "four-columns.csv FILE --columns 3 4", "text": "Ana Eva"}
    for text in ["1 2 3", f"1 3 5\nsha256: {'0' * 64}", "1 2 3 4", "1-3", "0 1 2"]:
        yield {"line": "cycle:7 FILE", "text": text}
    yield from _solved()


def _solved():
    """People keep what `vbm solve` printed, so the release's wording must stay readable."""
    runs = [("roads.csv", ""), ("no-edges.csv", ""), ("tree.txt", "--method exact")]
    for language in ["en", "es"]:
        for graph, flags in runs:
            text = observe.output(f"solve {graph} {flags}", language)
            yield {"line": f"{graph} FILE", "text": text}
        with private.ctrl_c_after_the_first_bisection("exact"):
            text = observe.output("solve karate-club --method exact", language)
        yield {"line": "karate-club FILE", "text": text}
    for graph, flags in [*runs, ("odd-names.csv", "")]:
        yield {"line": f"{graph} FILE", "text": observe.output(f"solve {graph} {flags} --json")}


def export_cases():
    yield {"line": "tabu-pays -o FILE --iterations 1 --search tabu --relink"}
    yield {"line": "grid -o FILE --iterations 2 --rule change --rule-greedy high --seed 5"}
    yield {"line": "--course -o FILE --lang es --seed 3"}
    for extra in ["towns", "--iterations 3", "--search tabu"]:
        yield {"line": f"--course -o FILE {extra}"}
    yield {"line": "-o FILE"}


def link_cases():
    own_rule = f"construction=0&rule={quote('outside+inside / 2')}"
    frontier = "rule_candidates=frontier&rule_joins=neighbours"
    queries = {
        "/Construction": [
            *["step=9&construction=0", f"step=9&{own_rule}&graph=grid"],
            "step=9&construction=0&rule=inside&rule_greedy=high&alpha=80&graph=grid",
            f"step=4&construction=0&rule=change&{frontier}&graph=islands&seed=2",
            "step=9&construction=0&versus=construction&second_alpha=10&graph=grid",
            "step=9&rule=-degree&rule_greedy=high&graph=grid",
            "construction=0&o.race=1&o.stage=constructed&graph=ring",
        ],
        "/Local_search": [
            "step=9&graph=tabu-pays&start=own&search=tabu",
            "step=9&graph=relinking-pays&start=own&relink=1",
            "step=7&graph=grid&start=random&seed=3&search=tabu&relink=1",
            "step=7&graph=ring&start=random&search=tabu&swaps=once",
            "step=2&graph=grid&start=random&search=paper&relink=0",
            f"step=2&graph=grid&{own_rule}",
        ],
        "/GRASP": [
            "step=40&graph=grid&iterations=4&opened=5&relink=1",
            "step=30&graph=tabu-pays&iterations=2&opened=2&search=tabu",
            "step=5&graph=relinking-pays&iterations=5&search=tabu&relink=1",
            f"step=5&graph=grid&iterations=5&{own_rule}",
            f"step=12&graph=grid&iterations=5&opened=4&{own_rule}&{frontier}",
        ],
        "/Experiments": ["o.experiment=parts&o.past=1"],
        "/Your_graph": ["o.way=generate&o.family=grid&o.grid_rows=7"],
        "/Course": ["seed=4&lang=es", *(f"part={part}" for part in PARTS)],
    }
    typed = (f"{page}?{query}&v=1" for page in queries for query in queries[page])
    return ({"address": address} for address in [*typed, *_written_links()])


def _written_links():
    """As the release's own Copy link wrote them."""
    far = [[1e6 + v / 1000, 5.0] for v in range(5)]  # Seven digits would put these on one spot.
    settings = "construction=0&rule=room%2Bchange&rule_greedy=high&search=tabu&relink=1"
    moves = packed([list(range(16))])
    for text in [
        f"own={packed_graph('far', **NUMBERED, positions=far)}&moves={packed([[0, 1]])}",
        f"own={packed_graph('odd', **ODD)}&moves={moves}&{settings}",
    ]:
        yield private.copy_link(f"/?{text}&v=1").replace("?", "?step=1&")


def left_out_cases():
    address = private.link_leaving_out(vbm.read_graph(TOO_LARGE_FOR_A_LINK))
    assert "digest=" in address
    yield from ({"address": address, "graph": graph} for graph in [TOO_LARGE_FOR_A_LINK, "ring"])


def damaged_cases():
    keys = ["search", "relink", "rule", "rule_candidates", "rule_greedy", "rule_joins", "part"]
    queries = [*(f"{key}=nonsense" for key in keys), "relink=-1", "construction=0&rule=inside%2B"]
    return ({"address": f"/?{query}&v=1"} for query in queries)


def recordings():
    """Each recording's name, what observes a case, and the cases."""
    yield "readings", observe.reading, reading_cases()
    yield "results", observe.solve, solve_cases()
    yield "traces", observe.trace, trace_cases()
    yield "shown", observe.show, show_cases()
    yield "flags", observe.flags, ({"name": name} for name in COMMANDS)
    yield "commands", observe.command, command_cases()
    yield "checks", observe.check, check_cases()
    yield "exports", observe.export, export_cases()
    yield "samples", observe.sample, ({"name": name} for name in SAMPLES)
    yield "links", observe.link, link_cases()
    yield "left-out", observe.recognised, left_out_cases()
    yield "damaged-links", observe.link, damaged_cases()
