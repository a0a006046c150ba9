import csv
import io

from tests import definitions as d
from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.graphs import samples
from vbm.runs.csv_files import bisection_csv, history_csv
from vbm.runs.history import best_record, records
from vbm.scenes.choices import Choices
from vbm.scenes.construction import construction_scene
from vbm.scenes.grasp import grasp_scene, iteration_scene
from vbm.text import ENGLISH

GRAPH = samples.sample(samples.DEFAULT).graph
SETTINGS = Settings(seed=5, iterations=12)
HISTORY = list(records(GRAPH, SETTINGS))


def inside(frame):
    return tuple(v for v, side in enumerate(frame.state.sides) if side != "o")


def rows(content):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))


def test_the_run_shows_each_construction_and_result_then_the_best():
    *frames, end = grasp_scene(GRAPH, HISTORY, ENGLISH).frames
    assert [inside(f) for f in frames[::2]] == [r.constructed.inside for r in HISTORY]
    assert [inside(f) for f in frames[1::2]] == [r.result.inside for r in HISTORY]
    costs = [d.cost(GRAPH, inside(frame)) for frame in frames[1::2]]
    assert end.state.cost == min(costs)
    assert end.panel.index == costs.index(min(costs))
    assert [bool(frame.moment) for frame in frames[1::2]] == [
        all(cost < earlier for earlier in costs[:i]) for i, cost in enumerate(costs)
    ]


def test_an_opened_iteration_is_the_one_on_the_curve():
    for record in HISTORY:
        frames = iteration_scene(GRAPH, SETTINGS, record.iteration.index, ENGLISH).frames
        assert inside(next(f for f in frames if f.stage == "done")) == record.constructed.inside
        assert inside(frames[-1]) == record.result.inside


def test_the_history_file_has_a_row_an_iteration():
    header, *table = rows(history_csv(HISTORY))
    assert header == ["iteration", "construction", "alpha", "constructed", "cost", "best"]
    assert [row[:3] for row in table[:3]] == [
        ["greedy 1", "1", "0.0"],
        ["greedy 2", "2", "1.0"],
        ["1", "1", "0.1"],
    ]
    assert [int(row[4]) for row in table] == [d.cost(GRAPH, r.result.inside) for r in HISTORY]
    assert int(table[-1][5]) == best_record(HISTORY).result.cost


def test_the_bisection_file_keeps_names_as_text():
    graph = Graph.from_edges(["=1+1", "a,b", "Ñandú", "007"], [(0, 1), (1, 2), (2, 3)])
    assert rows(bisection_csv(graph, [0, 1])) == [
        ["vertex", "side", "boundary"],
        ["'=1+1", "B", "0"],
        ["a,b", "B", "1"],
        ["Ñandú", "B'", "0"],
        ["007", "B'", "0"],
    ]


def test_only_an_iteration_says_that_its_search_starts_from_its_construction():
    choices, promise = Choices().with_source("greedy-trap"), ENGLISH("grasp.to_search")
    alone = construction_scene(choices.graph, choices.recipe, ENGLISH).frames[-1]
    assert set(alone.state.inside) != set(choices.search_start())
    assert "search" not in alone.narration.lower()
    frames = iteration_scene(choices.graph, choices.settings, 2, ENGLISH).frames
    [place] = [place for place, frame in enumerate(frames) if promise in frame.narration]
    assert frames[place + 1].state == frames[place].state
    assert frames[place + 1].caption.endswith("Local search starts")


def test_a_search_that_ends_at_the_optimum_holds_out_no_hope_of_less():
    choices = Choices()
    last = iteration_scene(choices.graph, choices.settings, 52, ENGLISH).frames[-1]
    assert last.state.cost == 3
    assert last.narration.endswith("It cannot tell whether a lower cost exists.")
