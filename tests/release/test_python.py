"""The Python interface makes the runs that the releases made."""

from dataclasses import FrozenInstanceError
from fractions import Fraction

import networkx as nx
import pytest

import vbm
from tests.release import observe
from tests.release.recordings import as_recorded, each

# A file that may mean two graphs still gives the one that it gave, now with a warning.
pytestmark = pytest.mark.filterwarnings("ignore::vbm.graphs.sources.DoubtWarning")


@each("graphs")
def test_a_graph_is_read_as_it_was(given, gives):
    assert as_recorded(observe.read_graph(**given), gives) == gives


@each("readings")
def test_an_option_reads_what_it_read(given, gives):
    assert as_recorded(observe.reading(**given), gives) == gives


@each("results")
def test_a_result_is_what_it_was(given, gives):
    assert as_recorded(observe.solve(**given), gives) == gives


@each("traces")
def test_a_trace_is_what_it_was(given, gives):
    assert as_recorded(observe.trace(**given), gives) == gives


@each("shown")
def test_a_notebook_shows_the_run_that_it_showed(given, gives):
    assert as_recorded(observe.show(**given), gives) == gives


def test_later_events_keep_their_types():
    graph, rule = vbm.read_graph("grid"), vbm.Rule("outside + 1 / 2")
    run = vbm.trace(graph, iterations=3, search="tabu", relink=True, rule=rule)
    events = {event.event: event for event in run}
    relink = events["relink"]
    lists = relink.guide, relink.leaving, relink.joining, events["back"].inside
    assert set(map(type, lists)) == {tuple}
    assert set(map(type, events["pick"].values.values())) == {Fraction}
    with pytest.raises(FrozenInstanceError):
        relink.cost = 0


def test_a_rules_function_gets_a_frozen_simple_graph():
    mine, calls = nx.MultiDiGraph([(1, 2), (2, 1), (2, 2), (2, 3), (3, 4)]), []
    mine.nodes[3]["colour"] = "red"
    vbm.solve(mine, iterations=0, rule=vbm.Rule(lambda *given: calls.append(given) or 0))
    graph, inside, v = calls[-1]
    assert nx.is_frozen(graph)
    assert not nx.is_frozen(mine)
    assert list(graph.edges) == [(1, 2), (2, 3), (3, 4)]
    assert graph.nodes[3] == {"colour": "red"}
    assert (type(inside), len(inside)) == (frozenset, 1)
    assert v in set(mine) - inside


def test_a_functions_exception_arrives_with_the_vertex():
    with pytest.raises(ZeroDivisionError) as caught:
        vbm.solve(nx.path_graph(["Ana", "Luis"]), rule=vbm.Rule(lambda graph, inside, v: 1 / 0))
    assert "Ana" in caught.value.__notes__[0]


@pytest.mark.parametrize("value", [float("nan"), float("inf"), None, "1"])
def test_a_function_must_give_a_finite_number(value):
    with pytest.raises(vbm.InputError):
        vbm.solve(nx.path_graph(4), rule=vbm.Rule(lambda graph, inside, v: value))


@pytest.mark.parametrize(
    "arguments",
    [{"f": "inside +"}, {"candidates": "nonsense"}, {"greedy": "nonsense"}, {"joins": "nonsense"}],
    ids=str,
)
def test_a_bad_rule_is_refused_at_once(arguments):
    with pytest.raises(vbm.InputError):
        vbm.Rule(**{"f": "inside"} | arguments)


def test_a_notebook_shows_at_most_1000_iterations():
    with pytest.raises(vbm.InputError):
        vbm.show(nx.path_graph(4), iterations=1001)


def test_results_and_events_keep_their_types():
    graph = vbm.read_graph(observe.FILES / "tree.txt")
    result = vbm.solve(graph, "grasp")
    events = {event.event: event for event in vbm.trace(graph, "grasp", iterations=0)}
    pick = events["pick"]
    assert {type(result.inside), type(result.outside), type(result.boundary)} == {frozenset}
    assert {type(events["iteration"].alpha), type(pick.threshold)} == {Fraction}
    lists = graph.names, pick.rcl, pick.added, events["constructed"].inside, events["result"].inside
    assert set(map(type, lists)) == {tuple}
    for frozen in (result, events["swap"]):
        with pytest.raises(FrozenInstanceError):
            frozen.cost = 0


@pytest.mark.parametrize("function", [vbm.solve, vbm.trace, vbm.show])
@pytest.mark.parametrize(
    "options",
    [
        {"graph": nx.empty_graph(1)},
        {"method": "nonsense"},
        {"seed": -1},
        {"seed": 2**63},
        {"iterations": -1},
        {"iterations": 10**7 + 1},
        {"candidates": "nonsense"},
        {"swaps": "nonsense"},
        {"time_limit": -1},
        {"search": "nonsense"},
        {"search": "tabu", "swaps": "once"},
        {"method": "anneal", "search": "tabu"},
        {"method": "exact", "relink": True},
        {"method": "memetic", "rule": vbm.Rule("inside")},
    ],
    ids=lambda options: " ".join(f"{key}={value}" for key, value in options.items()),
)
def test_bad_input_is_refused_at_the_call(function, options):
    with pytest.raises(vbm.InputError) as refusal:
        function(**{"graph": nx.path_graph(4)} | options)
    assert isinstance(refusal.value, ValueError)
