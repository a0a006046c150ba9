import copy
import dataclasses
import itertools
import os
import pickle
import subprocess
import sys
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

import vbm
from tests import definitions as d
from vbm.core.settings import Settings
from vbm.graphs import samples
from vbm.grasp.loop import grasp

ROOT = Path(__file__).parents[1]
ODD_NAMES = [1, "1", "1 (2)", (0, 1), "(0, 1)", frozenset([2]), 2.5, "", "α", object(), b"x"]


def python(code, **variables):
    command = [sys.executable, "-c", code]
    return subprocess.check_output(command, cwd=ROOT, env=os.environ | variables, text=True)


def results(events):
    return [event for event in events if event.event == "result"]


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_any_networkx_graph_is_solved_in_its_own_names_and_left_alone(kind):
    for ours in d.small_graphs(10, max_n=len(ODD_NAMES)):
        names = ODD_NAMES[: ours.n]
        graph = kind()
        graph.add_nodes_from(names, colour="red")
        edges = [(names[w], names[v]) for v, w in ours.edges.tolist()]
        graph.add_edges_from([*edges, *edges[:2], (1, 1)], weight=3)
        before = graph.copy()

        result = vbm.solve(graph, iterations=5)
        inside = {int(v) for v in vbm.solve(d.numbered(ours.n, ours.edges), iterations=5).inside}
        assert result.inside == {names[v] for v in inside}
        assert result.outside == set(names) - result.inside
        assert result.boundary == {names[v] for v in d.boundary(ours, inside)}
        assert result.cost == d.cost(ours, inside)
        assert nx.utils.graphs_equal(graph, before)


def test_a_result_is_a_frozen_value():
    result = vbm.solve(nx.path_graph(4))
    assert {result, pickle.loads(pickle.dumps(result)), copy.deepcopy(result)} == {result}
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.cost = 0


@pytest.mark.parametrize("candidates", ["frontier", "outside"])
@pytest.mark.parametrize("swaps", ["repeat", "once"])
def test_trace_and_solve_make_the_solvers_run(candidates, swaps):
    def in_names(field, value):
        if isinstance(value, dict):
            return {str(v): score for v, score in value.items()}
        if isinstance(value, tuple):
            return tuple(map(str, value))
        return str(value) if field in ("chosen", "v", "u") else value

    graph = d.numbered(30, nx.gnm_random_graph(30, 45, seed=0).edges)
    options = {"seed": 5, "iterations": 20, "candidates": candidates, "swaps": swaps}
    events = list(vbm.trace(graph, **options))
    for event, original in zip(events, grasp(graph, Settings(**options)), strict=True):
        assert vars(event) == {key: in_names(key, value) for key, value in vars(original).items()}
    first_best = min(results(events), key=lambda result: result.cost)
    assert vbm.solve(graph, **options).inside == set(first_best.inside)


def test_of_equal_costs_the_earliest_is_the_answer():
    graph = d.numbered(20, [])
    assert vbm.solve(graph).inside == set(results(vbm.trace(graph))[0].inside)


def test_a_trace_tells_apart_names_that_read_alike():
    _, pick, *_ = vbm.trace(nx.empty_graph([1, "1", "1 (2)", Path("1")]), iterations=0)
    assert list(pick.values) == ["1", "1 (3)", "1 (2)", "1 (4)"]


def test_a_trace_is_lazy_but_takes_the_graph_at_the_call():
    graph = nx.path_graph(3)
    events = vbm.trace(graph, iterations=10**7)
    graph.clear()
    assert next(events).event == "iteration"
    assert next(events).values == {"0": 1, "1": 2, "2": 1}


def test_the_time_limit_ends_a_run_between_iterations(monkeypatch):
    clock = itertools.count()
    monkeypatch.setattr("vbm.core.budget.perf_counter", lambda: next(clock))
    graph = nx.gnm_random_graph(30, 45, seed=0)
    whole, cut = list(vbm.trace(graph)), list(vbm.trace(graph, time_limit=2.5))
    assert cut == whole[: len(cut)]
    assert (len(results(cut)), cut[-1].event) == (3, "result")
    hurried = vbm.solve(graph, iterations=10**7, time_limit=0)
    assert set(map(str, hurried.inside)) == set(results(whole)[0].inside)


@pytest.mark.parametrize("function", [vbm.solve, vbm.trace])
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"method": "tabu"}, "method must be one of grasp"),
        ({"method": ["grasp"]}, "method must be one of grasp"),
        ({"seed": -1}, "seed must be a whole number"),
        ({"seed": None}, "seed must be a whole number"),
        ({"iterations": 2.5}, "iterations must be a whole number"),
        ({"candidates": "inside"}, "frontier, outside, not 'inside'"),
        ({"swaps": 1}, "repeat, once, not 1"),
        *[({"time_limit": bad}, "time limit") for bad in (-1, float("nan"), "5", True)],
        ({"graph": "graph.txt"}, "read_graph.*str"),
        ({"graph": nx.empty_graph(1)}, "at least 2 vertices"),
    ],
)
def test_bad_input_is_refused_at_the_call(function, arguments, cause):
    with pytest.raises(vbm.InputError, match=cause):
        function(**{"graph": nx.path_graph(4), **arguments})


def test_numpy_numbers_serve_as_options():
    graph = nx.cycle_graph(12)
    from_numpy = vbm.solve(graph, seed=np.int64(3), time_limit=np.float32(600))
    assert from_numpy == vbm.solve(graph, seed=3)


def test_a_file_comes_before_a_sample_and_a_folder_does_not(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    first, second, *_ = samples.NAMES
    Path(first).write_text("x y\n")
    Path(second).mkdir()
    assert vbm.read_graph(first).names == vbm.read_graph(tmp_path / first).names == ("x", "y")
    assert vbm.read_graph(second) == samples.sample(second).graph


@pytest.mark.parametrize("name", ["missing.txt", "", "a\0b", "x" * 5000], ids=range(4))
def test_an_unknown_source_lists_the_samples(name):
    with pytest.raises(vbm.InputError, match=f"no file or sample.*{samples.DEFAULT}"):
        vbm.read_graph(name)


def test_a_source_must_be_a_path_or_a_name():
    with pytest.raises(vbm.InputError, match="type is int"):
        vbm.read_graph(0)


@pytest.mark.parametrize(
    ("value", "kind", "convert"),
    [
        (nx.to_numpy_array(nx.path_graph(4)), "numpy ndarray", nx.from_numpy_array),
        (nx.to_scipy_sparse_array(nx.path_graph(4)), "csr_array", nx.from_scipy_sparse_array),
        (nx.to_pandas_edgelist(nx.path_graph(4)), "DataFrame", nx.from_pandas_edgelist),
        (nx.to_pandas_adjacency(nx.path_graph(4)), "DataFrame", nx.from_pandas_adjacency),
        ([(0, 1), (1, 2), (2, 3)], "list", nx.from_edgelist),
    ],
)
def test_a_matrix_or_a_table_is_named_with_a_conversion_that_works(value, kind, convert):
    for function in (vbm.solve, vbm.trace):
        with pytest.raises(vbm.InputError, match=rf"{kind}.*networkx\.{convert.__name__}\("):
            function(value)
    assert vbm.solve(convert(value)).cost == 1


def test_an_igraph_graph_is_named_with_its_conversion():
    stand_in = type("Graph", (), {"__module__": "igraph"})  # igraph is no dependency
    with pytest.raises(vbm.InputError, match=r"igraph Graph.*to_networkx\(\)"):
        vbm.solve(stand_in())


def test_a_run_does_not_depend_on_the_hash_seed():
    code = (
        "import vbm, networkx as nx; print(*vbm.trace(nx.florentine_families_graph()), sep='\\n')"
    )
    expected = [repr(event) for event in vbm.trace(nx.florentine_families_graph())]
    for hash_seed in "12":
        assert python(code, PYTHONHASHSEED=hash_seed).splitlines() == expected


def test_importing_vbm_or_its_command_loads_no_heavy_library():
    loaded = set(python("import sys, vbm, vbm.cli; print(*sys.modules)").split())
    assert "vbm.api" in loaded
    assert not loaded & {
        "streamlit",
        "plotly",
        "numba",
        "networkx",
        "scipy",
        "pyvis",
        "highspy",
        "pooch",
        "dask",
    }
