from dataclasses import replace

import pytest

from tests import definitions as d
from vbm.graphs import samples
from vbm.graphs.families import generate
from vbm.graphs.formats import Reading
from vbm.runs.history import best_record, records
from vbm.scenes.actions import after_action
from vbm.scenes.choices import Choices
from vbm.scenes.problem import problem_scene
from vbm.text import ENGLISH

START = Choices(iterations=5)


def act(choices, **action):
    return after_action(choices, action, records)


def swap(choices, index, place=0):
    inside = choices.trail[index]
    u = sorted(d.outside(choices.graph, inside))[place]
    return act(choices, type="swap", index=index, v=inside[place], u=u)


def test_the_cost_and_the_cut_are_counted_apart():
    graph = d.lettered("abcdef", "ab bc cd ce cf")
    scene = problem_scene(graph, ((0, 1, 2), (0, 1, 3)), 1, ENGLISH)
    first, last = scene.frames[0], scene.frames[scene.start]
    assert (first.state.cost, first.panel.cut, first.panel.verdict) == (1, 3, "Level with GRASP.")
    assert (last.state.cost, last.panel.cut) == (2, 2)
    assert last.narration == (
        "Vertex c leaves B and d joins it. The cost rises from 1 to 2. Cut edges: 3 before, 2 now."
    )


@pytest.mark.parametrize("name", ["towns", "two-triangles"])
def test_grasps_best_is_not_called_the_users(name):
    shown = act(START.with_source(name), type="reveal")
    frames = problem_scene(
        shown.graph, shown.trail, d.cost(shown.graph, shown.trail[-1]), ENGLISH
    ).frames
    assert frames[0].caption == "Your bisection"
    assert frames[-1].caption.endswith("GRASP's best")


def test_a_swap_from_an_earlier_step_replaces_the_later_ones():
    twice = swap(swap(START, 0), 1, place=1)
    assert len(twice.trail) == 3
    assert swap(twice, 0, place=2).trail == swap(START, 0, place=2).trail


def test_the_users_bisection_carries_on_to_local_search():
    moved = replace(swap(START, 0), start="own")
    assert moved.search_start() == moved.trail[1] != moved.trail[0]


def test_grasps_best_can_be_shown_and_undone():
    shown = act(START, type="reveal")
    assert shown.trail[-1] == best_record(records(START.graph, START.settings)).result.inside
    assert act(shown, type="restart") == START


@pytest.mark.parametrize(
    "stale",
    [
        {"type": "swap", "index": 4, "v": 0, "u": 30},
        {"type": "swap", "index": 0, "v": 0, "u": 700},
        {"type": "open", "index": 50},
    ],
)
def test_a_click_meant_for_another_graph_or_run_does_nothing(stale):
    assert act(START, **stale) == START


@pytest.mark.parametrize("name", samples.NAMES)
def test_every_start_fits_the_newly_chosen_graph(name):
    moved = replace(swap(START, 0), opened=3).with_source(name)
    assert moved.opened is None
    for start in ("construction", "random", "own"):
        inside = replace(moved, start=start).search_start()
        assert len(set(inside) & set(range(moved.graph.n))) == moved.graph.n // 2


def undo(choices, count):
    board = problem_scene(choices.graph, choices.whole_trail, 0, ENGLISH).frames[-1 - count].panel
    return act(choices, type="undo", trail=board.trail, count=board.undone)


def test_an_undone_swap_is_used_nowhere_and_can_be_made_again():
    once = replace(swap(START, 0), start="own")
    twice = swap(once, 1, place=1)
    undone = undo(twice, 1)
    assert undone.search_start() == once.trail[-1]
    assert undo(undone, 0) == twice
    assert undo(twice, 2).search_start() == START.trail[0]
    assert act(undone, type="reveal").trail[:-1] == once.trail
    assert act(undo(twice, 2), type="restart").whole_trail == START.trail
    elsewhere = undone.with_source("grid")
    assert (elsewhere.undone, len(elsewhere.whole_trail)) == (0, 1)
    back = elsewhere.with_source("towns")
    assert (back.trail, back.whole_trail) == (once.trail, twice.trail)


def test_late_news_of_an_undo_leaves_a_newer_swap_alone():
    older, newer = swap(START, 0), swap(START, 0, place=1)
    board = problem_scene(older.graph, older.trail, 0, ENGLISH).frames[0].panel
    assert act(newer, type="undo", trail=board.trail, count=1) == newer


def test_many_pastes_push_out_each_other_and_not_a_file():
    choices = START.with_own_graph("roads.csv", Reading(generate("cycle:30"), "link", ()))
    for n in range(3, 13):
        choices = choices.with_own_graph("Typed", Reading(generate(f"cycle:{n}"), "link", ()))
    assert [own.reading.graph.n for own in choices.own_graphs] == [12, 11, 10, 9, 8, 7, 30]
