import html
import re

import nbformat
import networkx as nx
import numpy as np
import pytest
from nbclient import NotebookClient

import vbm
from tests.player.payloads import opened
from vbm.core.paths import APP_ROOT


def scenes(output):
    page = html.unescape(
        re.fullmatch(r'(?s)<iframe .*?srcdoc="([^"]*)"[^<>]*></iframe>', output)[1]
    )
    found = re.findall(r'<script type="text/plain" id="(?!plotly)(\w+)">(.*?)</script>', page)
    return {name: opened(text) for name, text in found}


def costs_shown(scene):
    return [scene["states"][frame["state"]]["cost"] for frame in scene["frames"]]


@pytest.mark.parametrize(
    "options",
    [{"seed": 3, "swaps": "once"}, {"rule": vbm.Rule("degree"), "search": "tabu", "relink": True}],
    ids=["the paper's", "one's own"],
)
def test_show_holds_the_run_that_trace_gives(options):
    graph = nx.relabel_nodes(nx.karate_club_graph(), {0: '"></iframe><b>'})
    shown = scenes(vbm.show(graph, iterations=4, **options)._repr_html_())
    results = [e.cost for e in vbm.trace(graph, iterations=4, **options) if e.event == "result"]
    assert '"></iframe><b>' in [node["label"] for node in shown["best"]["network"]["nodes"]]
    assert costs_shown(shown["best"])[-1] == min(results)
    assert results in [list(line["y"]) for line in shown["grasp"]["chart"]["figure"]["data"]]


def test_a_rules_function_gets_the_callers_own_nodes():
    rule = vbm.Rule(lambda graph, inside, v: v[0] + len(graph[v]))
    graph = nx.grid_2d_graph(3, 4)
    shown = scenes(vbm.show(graph, rule=rule, iterations=0)._repr_html_())
    assert costs_shown(shown["best"])[-1] == vbm.solve(graph, rule=rule, iterations=0).cost


def test_a_time_limit_cuts_the_run_short():
    shown = scenes(vbm.show(nx.path_graph(9), time_limit=0)._repr_html_())
    assert len(shown["grasp"]["chart"]["places"]) == 2


@pytest.mark.parametrize(
    ("graph", "options", "cause"),
    [
        (nx.path_graph(4), {"swaps": "twice"}, "swaps"),
        (nx.path_graph(4), {"method": "anneal"}, "method"),
        (nx.path_graph(4), {"iterations": 1001}, "iterations"),
        (nx.path_graph(3000), {}, "draws at most"),
    ],
    ids=["option", "method", "too long", "too large"],
)
def test_what_cannot_be_shown_is_refused(graph, options, cause):
    with pytest.raises(vbm.InputError, match=cause):
        vbm.show(graph, **options)


def test_the_manuals_notebook_runs_in_a_real_kernel(tmp_path):
    notebook = nbformat.read(APP_ROOT / "docs" / "own-rule.ipynb", as_version=4)
    NotebookClient(notebook, timeout=600, resources={"metadata": {"path": tmp_path}}).execute()
    _, player, plot = (cell.outputs for cell in notebook.cells if cell.cell_type == "code")
    (shown,) = player
    assert len(scenes(shown.data["text/html"])["construction"]["network"]["nodes"]) == 77
    assert len(plot[-1].data["application/vnd.plotly.v1+json"]["data"][0]["x"]) == 60


def test_a_matrix_is_named_with_its_conversion():
    with pytest.raises(vbm.InputError, match="from_numpy_array"):
        vbm.show(np.ones((3, 3)))
