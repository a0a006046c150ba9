"""What a case does, reduced to what is promised. The recorder and the tests share this."""

import csv
import hashlib
import io
import json
import os
import re
import shlex
import sys
import warnings
from collections.abc import Mapping
from contextlib import chdir, redirect_stderr, redirect_stdout
from dataclasses import fields
from fractions import Fraction
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import networkx as nx

import vbm
from tests.release import private

FILES = Path(__file__).parent / "files"
PLAYER_PAGES = ("/", "/Construction", "/Local_search", "/GRASP")
LONGEST_LIST = 120  # In characters. A longer one is kept as a digest.
STEPS_A_DIGEST = 25

# Later releases may add events and fields, so only these are compared.
EVENTS = {
    "iteration": ("index", "construction", "alpha"),
    "pick": ("values", "threshold", "rcl", "chosen", "added"),
    "constructed": ("inside", "cost"),
    "scores": ("phi", "sigma"),
    "swap": ("v", "u", "phi", "sigma", "psi", "gain", "cost"),
    "result": ("inside", "cost", "best"),
    "relink": ("cost", "guide", "guide_cost", "leaving", "joining"),
    "back": ("inside", "cost"),
}

# Spelled out, because networkx's generators may change their order of nodes.
_CELLS = [(row, column) for column in range(5) for row in range(3)]
_ARCS = [(v * 5 % 13, v * v % 13) for v in range(30)]
NETWORKX = {
    "networkx tuples": lambda: nx.Graph(
        (a, b) for a in _CELLS for b in _CELLS if abs(a[0] - b[0]) + abs(a[1] - b[1]) == 1
    ),
    "networkx directed, with loops and repeats": lambda: nx.MultiDiGraph(_ARCS),
    "networkx in another order, with weights": lambda: nx.Graph(
        (v, w, {"weight": v - w}) for v, w in reversed(_ARCS)
    ),
    "networkx nodes that read alike": lambda: nx.Graph(
        [(1, "1"), ("1", 2), (2, "é"), ("é", 1), (2, 2.5), (2.5, "2"), ("2", "")]
    ),
    "networkx without edges": lambda: nx.empty_graph("edcba"),
}


def two_steps(graph, inside, v):
    """A float, which counts at its exact binary value."""
    return sum(x not in inside for w in graph[v] for x in graph[w]) / (graph.degree(v) + 2)


def weights_to_inside(graph, inside, v):
    return Fraction(sum(graph[v][w]["weight"] for w in inside & set(graph[v])), 3)


def length_of_name(graph, inside, v):
    return len(v) - len(inside)


FUNCTIONS = {f.__name__: f for f in (two_steps, weights_to_inside, length_of_name)}


def plain(value):
    """The value as it reads back from JSON."""
    return json.loads(_json(value))


def digest(value):
    return hashlib.sha256(_json(value).encode()).hexdigest()[:10]


def short(values):
    """A list as it is, or its length and digest if it is too long to read."""
    if values is None or len(_json(values)) <= LONGEST_LIST:
        return values
    return f"{len(values)} items, digest {digest(values)}"


def read_graph(source, **options):
    graph = _graph(source, **options)
    return {"n": graph.n, "m": graph.m, "names": short(graph.names)}


def reading(source, **options):
    """The edges too, since the options choose among graphs, and whether there was a doubt."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        graph = _graph(source, **options)
    doubts = any(issubclass(warning.category, UserWarning) for warning in caught)
    return graph_contents(private.names_and_edges(graph)) | {"doubts": doubts}


def solve(graph, **options):
    graph = _graph(graph)
    result = vbm.solve(graph, **_with_rule(options))
    nodes = list(graph) if isinstance(graph, nx.Graph) else graph.names
    assert len(result.inside) == len(nodes) // 2
    assert result.outside == set(nodes) - result.inside
    assert result.boundary <= result.inside
    assert len(result.boundary) == result.cost
    seen = {"cost": result.cost, "lower_bound": result.lower_bound, "optimal": result.optimal}
    if options.get("method") == "exact":  # HiGHS chooses among the optimal bisections.
        return seen
    return seen | {
        "inside": short([v for v in nodes if v in result.inside]),
        "boundary": short([v for v in nodes if v in result.boundary]),
    }


def trace(graph, **options):
    events = vbm.trace(_graph(graph), **_with_rule(options))
    return _events({f.name: getattr(event, f.name) for f in fields(event)} for event in events)


def show(graph, **options):
    html = vbm.show(_graph(graph), **_with_rule(options))._repr_html_()
    return _lesson(private.shown_lesson(html))


def flags(name):
    """As a mapping, so that a later flag may join them."""
    _, out, _ = _run([name, "--help"])
    usage = out.partition("\n\n")[0]
    return dict.fromkeys(re.findall(r"(?<![\w-])--?[a-z][\w-]*", usage), True)


def command(line, lang=None):
    """Runs in `files`. Of text meant for people, this keeps only whether there was any."""
    arguments = shlex.split(line)
    status, out, err = _run(arguments, lang)
    seen = {"status": status, "prints": bool(out)}
    if status:
        return seen | {"explains": bool(err)}
    if "--help" in arguments:
        return seen
    if arguments[0] == "trace":
        events = [json.loads(row) for row in out.splitlines()]
        assert out.isascii()
        assert {next(iter(event)) for event in events} == {"event"}
        return seen | _events(events)
    if "--csv" in arguments:
        return seen | {"rows": list(csv.DictReader(io.StringIO(out)))}
    if "--json" not in arguments:
        return seen
    assert out.isascii()
    printed = json.loads(out)
    if arguments[0] == "info":
        # As a mapping, so that a later format may join the alternatives.
        printed["alternatives"] = dict.fromkeys(printed["alternatives"], True)
        printed |= {key: bool(printed[key]) for key in ("notes", "doubts")}
    if arguments[0] == "solve":
        sets = {key: short(printed.pop(key)) for key in ("inside", "boundary")}
        printed |= {} if "exact" in arguments else sets
    return seen | printed


def output(line, lang=None):
    """All that a command prints, for a case that hands it to another."""
    return _run(shlex.split(line), lang)[1]


def check(line, text, encoding="utf-8"):
    """Gives the text to `vbm check`, in the place of FILE and on standard input."""
    content = text.encode(encoding)
    with (
        TemporaryDirectory() as folder,
        patch.object(sys, "stdin", io.TextIOWrapper(io.BytesIO(content))),
    ):
        path = Path(folder) / "homework"
        path.write_bytes(content)
        return command(f"check {line} --json".replace("FILE", shlex.quote(str(path))))


def export(line):
    """Exports over an earlier file, which a failure must leave as it was."""
    with TemporaryDirectory() as folder:
        path = Path(folder) / "lesson.html"
        path.write_text("earlier", encoding="utf-8")
        status, _, _ = _run(["export", *shlex.split(line)], output=path)
        html = path.read_text(encoding="utf-8")
    if status:
        return {"status": status, "file": html[:20]}
    language = html.partition('<html lang="')[2][:2]
    if "--course" in line:
        return {"status": 0, "lang": language}
    start = short(private.exported_search_start(html))
    return {"status": 0, "lang": language, "start": start} | _lesson(html)


def link(address, browser_language="en"):
    try:
        opened = private.open_link(address, browser_language)
    except vbm.InputError as error:
        return {"damaged": True, "explains": bool(str(error))}
    for name in ("alpha", "second_alpha"):
        opened[name] = float(opened[name])
    seen = opened | {"moves": short(opened["moves"])}
    if opened["own"] is not None:
        seen |= graph_contents(private.linked_graph(address))
    if address.partition("?")[0] in PLAYER_PAGES:
        seen["runs"] = [_steps(steps, opened["step"]) for steps in private.steps(address)]
    return seen


def recognised(address, graph):
    """Whether a tab that has stored this graph takes it for the one that the link left out."""
    return {"recognised": private.link_finds_stored_graph(address, _graph(graph))}


def sample(name):
    """Links name samples, so all that a sample holds is part of their meaning."""
    return graph_contents(private.linked_graph(f"/?graph={name}&v=1"))


def graph_contents(contents):
    return {key: short(values) for key, values in contents.items()}


def _graph(source, **options):
    if source in NETWORKX:
        return NETWORKX[source]()
    with chdir(FILES):
        return vbm.read_graph(source, **options)


def _with_rule(options):
    """A case gives a rule as the arguments of `Rule`, and a function by its name."""
    if "rule" not in options:
        return options
    arguments = dict(options["rule"])
    f = arguments.pop("f")
    return options | {"rule": vbm.Rule(FUNCTIONS.get(f, f), **arguments)}


def _lesson(html):
    """Where each run of a lesson ends. Its steps and its words are free to change."""
    return {"ends": graph_contents(private.last_bisections(html))}


def _events(events):
    """A digest for each kind of event, so that a failure says which part of the run changed."""
    known = [event for event in events if event["event"] in EVENTS]
    digests = {
        kind: digest([[event[f] for f in names] for event in known if event["event"] == kind])
        for kind, names in EVENTS.items()
    }
    digests["tabu"] = digest([event.get("tabu") for event in known if event["event"] == "swap"])
    return {
        "events": len(known),
        "costs": short([event["cost"] for event in known if event["event"] == "result"]),
        "order": digest([event["event"] for event in known]),
        **digests,
    }


def _steps(steps, linked):
    """The linked step in full, and digests of the others by the first step that each covers."""
    stage, inside = steps[min(linked, len(steps) - 1)]
    starts = range(0, len(steps), STEPS_A_DIGEST)
    digests = {start: digest(steps[start : start + STEPS_A_DIGEST]) for start in starts}
    return {"steps": len(steps), "stage": stage, "inside": short(inside), "from": digests}


def _run(arguments, lang=None, output=None):
    arguments = [str(output) if word == "FILE" else word for word in arguments]
    environment = {key: text for key, text in os.environ.items() if not key.startswith("VBM_")}
    environment |= {"VBM_LANG": lang} if lang else {}
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    with (
        patch.dict(os.environ, environment, clear=True),
        chdir(FILES),
        redirect_stdout(out),
        redirect_stderr(err),
    ):
        try:
            status = private.run_command(arguments)
        except SystemExit as stop:  # This is how argparse ends after --help.
            status = stop.code
    return status, out.buffer.getvalue().decode(), err.buffer.getvalue().decode()


def _json(value):
    return json.dumps(value, default=_encodable)


def _encodable(value):
    if isinstance(value, Fraction):
        return str(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(f"Not a plain value: {value!r}")
