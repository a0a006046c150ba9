"""All that these tests need from private modules, as plain values.

When a module moves or changes shape, change this file. Never change the recordings to suit it.
"""

import json
import re
from contextlib import contextmanager
from html import unescape
from unittest.mock import patch
from urllib.parse import parse_qsl

from tests.player.payloads import opened
from vbm.app import links
from vbm.app.links import stored
from vbm.cli import main
from vbm.core.graph import Graph
from vbm.course.old_stops import OLD_STOPS, linked_part
from vbm.graphs import formats
from vbm.graphs.formats.saved import saving
from vbm.methods.table import METHODS
from vbm.runs.history import records
from vbm.scenes.choices import Choices
from vbm.scenes.construction import construction_scene
from vbm.scenes.grasp import grasp_scene, iteration_scene
from vbm.scenes.past_optima import chosen_search
from vbm.scenes.problem import problem_scene
from vbm.scenes.side_by_side import side_by_side_scene

PAGES = {
    "/": "problem",
    "/Construction": "construction",
    "/Local_search": "local_search",
    "/GRASP": "grasp",
    "/Experiments": "experiments",
    "/The_paper": "paper",
    "/Your_graph": "your_graph",
    "/Course": "course",
}


def run_command(arguments):
    """The exit status of `vbm`, run in this process because a new one would load numba again."""
    return main(arguments)


@contextmanager
def ctrl_c_after_the_first_bisection(method):
    run = METHODS[method]

    def interrupted(*arguments):
        yield next(iter(run(*arguments)))
        raise KeyboardInterrupt

    with patch.dict(METHODS, {method: interrupted}):
        yield


def open_link(address, browser_language):
    """What a link holds, by the names in docs/links.md. Raises InputError if it is damaged."""
    page, link = _parse(address, browser_language)
    choices = link.choices
    return {
        "graph": None if choices.own else choices.source,
        "own": choices.own and choices.own.name,
        "left_out": link.graph_left_out,
        "moves": choices.moves,
        "seed": choices.seed,
        "iterations": choices.iterations,
        "candidates": choices.candidates,
        "swaps": choices.swaps,
        "search": choices.search,
        "relink": choices.relink,
        "rule": choices.rule.f,
        "rule_candidates": choices.rule.candidates,
        "rule_greedy": choices.rule.greedy,
        "rule_joins": choices.rule.joins,
        "construction": choices.construction,
        "alpha": choices.alpha * 100,
        "versus": choices.versus,
        "second_alpha": choices.second_alpha * 100,
        "start": choices.start,
        "operator": choices.operator,
        "opened": choices.opened,
        "stop": choices.stop,
        "guided": choices.guided,
        "bar_shows": linked_part(choices, page) is not None,
        "opens_a_part": link.part is not None,
        "options": dict(choices.options),
        "lang": choices.language,
        "step": link.step or 0,
        "predict": link.predict,
    }


def linked_graph(address):
    return _contents(_parse(address)[1].choices.graph)


def link_leaving_out(graph):
    """The link that the app writes for a graph that does not fit."""
    return f"/Construction?{links.query(_choosing(graph))[0]}"


def link_finds_stored_graph(address, graph):
    link = stored.completed(_parse(address)[1], stored.stored(_choosing(graph)))
    return not link.graph_left_out and link.choices.graph.names == graph.names


def copy_link(address):
    """The link that the app writes once it has opened this one. The browser adds the step."""
    query, _ = links.query(_parse(address)[1].choices)
    return f"{address.partition('?')[0]}?{query}"


def stop_links():
    """A link to each stop of the guided lesson."""
    paths = {page: path for path, page in PAGES.items()}
    for name, old in OLD_STOPS.items():
        yield f"{paths[old.page]}?graph={old.sample}&stop={name}&guided=1&v=1"


def steps(address):
    """A list for each run that the page's player shows, with a (stage, B) for each step."""
    page, link = _parse(address)
    scene = _scene(page, link.choices)
    return [
        [(frame.stage, _inside(frame.state.sides)) for frame in frames]
        for frames in (scene.frames, scene.rival_frames)
        if frames
    ]


def step_on_screen(app):
    """For a page run by AppTest: its player's number of steps, and its opening stage and B."""
    sent = [json.loads(part.proto.json or "null") for part in app.get("bidi_component")]
    (player,) = (data[0] for data in sent if data and "payload" in data[0])
    payload = opened(player["payload"])
    return len(payload["frames"]), *_step(payload, player["opening"]["step"])


def exported_search_start(html):
    """B at the first step of the local search in an exported lesson."""
    return _step(_exported_scene(html, "local_search"), 0)[1]


def last_bisections(html):
    """B at the last step of a lesson's construction, local search and best GRASP iteration."""
    names = ("construction", "local_search", "best")
    return {name: _step(_exported_scene(html, name), -1)[1] for name in names}


def shown_lesson(html):
    """The lesson in what `vbm.show` displays."""
    return unescape(re.search(r'srcdoc="([^"]*)"', html)[1])


def names_and_edges(graph):
    return {"names": graph.names, "edges": graph.edges.tolist()}


def open_file(content, name):
    reading = formats.read_bytes(content, name)
    return _contents(reading.graph) | {"inside": reading.inside}


def save_file(name, names, edges, positions, inside):
    save = saving.to_csv if name.endswith(".csv") else saving.to_graphml
    return save(Graph.from_edges(names, edges, positions), inside)


def _choosing(graph):
    return Choices().with_own_graph("mine", formats.Reading(graph, "python", ()))


def _exported_scene(html, name):
    return opened(re.search(f'id="{name}">(.*?)</script>', html)[1])


def _parse(address, browser_language="en"):
    path, _, query = address.partition("?")
    return PAGES[path], links.parse(
        dict(parse_qsl(query, keep_blank_values=True)), browser_language
    )


def _scene(page, choices):
    graph, say = choices.graph, choices.translator
    if page == "problem":
        return problem_scene(graph, choices.trail, 0, say)  # The target changes only the wording.
    if page == "construction" and choices.versus == "nothing":
        return construction_scene(graph, choices.recipe, say)
    if page == "construction":
        return side_by_side_scene(graph, choices.recipe, choices.second_recipe, say)
    if page == "local_search":
        build, arguments = chosen_search(choices)
        return build(*arguments, say)
    settings = choices.settings
    if choices.opened is None:
        return grasp_scene(graph, list(records(graph, settings)), say, settings)
    run = list(records(graph, settings)) if settings.relink else ()
    return iteration_scene(graph, settings, choices.opened, say, run)


def _step(payload, step):
    frame = payload["frames"][step]
    return frame["stage"], _inside(payload["states"][frame["state"]]["sides"])


def _inside(sides):
    return [v for v, side in enumerate(sides) if side != "o"]


def _contents(graph):
    return names_and_edges(graph) | {"positions": graph.positions}
