from fractions import Fraction

import pytest

from tests import definitions as d
from vbm.core.bisection import Bisection
from vbm.core.events import Iteration
from vbm.scenes.construction import Recipe, construction_scene
from vbm.text import ENGLISH

VARIANTS = [(1, "frontier"), (1, "outside"), (2, "frontier")]


def recipe(construction, candidates, alpha=Fraction(3, 10), seed=0):
    return Recipe(Iteration(0, construction, alpha), candidates, seed)


def inside(state):
    return {v for v, side in enumerate(state.sides) if side != "o"}


def scores(graph, b, construction, candidates):
    near, rest = d.adjacency(graph), d.outside(graph, b)
    if construction == 2:
        return {v: len(near[v] & b) for v in rest}
    pool = (d.boundary(graph, b) if candidates == "frontier" else None) or rest
    return {v: len(near[v] - b) for v in pool}


@pytest.mark.parametrize(("construction", "candidates"), VARIANTS)
def test_every_round_holds_the_rcl_of_every_alpha(construction, candidates):
    for graph in d.small_graphs(15):
        frames = construction_scene(graph, recipe(construction, candidates), ENGLISH).frames
        for panel in (frame.panel for frame in frames if frame.stage == "rcl"):
            f = scores(graph, inside(panel.state), construction, candidates)
            assert (panel.f, panel.prefers) == (f, "low" if construction == 1 else "high")
            order = sorted(f, key=f.get)
            low, high = min(f.values()), max(f.values())
            for step, size in enumerate(panel.rcl_sizes):
                limit = 100 * low + step * (high - low)
                assert panel.thresholds[step] == limit / 100
                if construction == 1:
                    assert set(order[:size]) == {v for v in f if 100 * f[v] <= limit}
                else:
                    assert set(order[-size:]) == {v for v in f if 100 * f[v] >= limit}


@pytest.mark.parametrize(("construction", "candidates"), VARIANTS)
def test_frames_follow_the_picks(construction, candidates):
    for seed, graph in enumerate(d.small_graphs(30)):
        chosen = recipe(construction, candidates, Fraction(29, 100), seed)
        frames = construction_scene(graph, chosen, ENGLISH).frames
        picks = list(chosen.picks(Bisection(graph)))
        joins = [frame for frame in frames if frame.stage == "join"]
        assert [(f.marks["chosen"], f.marks["entering"]) for f in joins] == [
            ([pick.chosen], pick.added) for pick in picks
        ]
        assert [f.panel.rcl_sizes[f.panel.alpha] for f in joins] == [len(p.rcl) for p in picks]
        for frame in frames:
            b = inside(frame.state)
            assert (frame.state.size, frame.state.cost) == (len(b), d.cost(graph, b))
        assert inside(frames[0].state) == set()
        assert inside(frames[-1].state) == set(chosen.result(graph))


def test_the_narration_does_the_arithmetic():
    graph = d.lettered("abcdef", "ab bc bd be cd cf df ef")
    frames = construction_scene(graph, recipe(1, "frontier"), ENGLISH).frames
    assert frames[2].narration == (
        "With α = 0.3 the threshold is 1 + 0.3·(4 − 1) = 1.9. "
        "Keeping f ≤ 1.9 gives RCL = {a}: 1 of 6."
    )


def test_the_narration_names_the_vertex_that_comes_off_the_boundary():
    path = d.lettered("abcdef", "ab bc cd de ef")
    frames = construction_scene(path, recipe(1, "frontier"), ENGLISH).frames
    last = [frame for frame in frames if frame.stage == "join"][-1]
    [drawn], [joined] = last.marks["chosen"], last.marks["entering"]
    assert last.narration.endswith(
        f"{path.names[joined]}, joins B, which takes {path.names[drawn]} off the boundary."
    )


def test_the_lit_branch_says_whether_the_neighbours_fitted():
    graph = d.lettered("abcdef", "ab bc bd be cd cf df ef")
    frames = construction_scene(graph, recipe(1, "frontier"), ENGLISH).frames
    fitted, overflowed = (frame for frame in frames if frame.stage == "join")
    assert (fitted.lines, overflowed.lines) == ([7, 8, 9, 10], [7, 8, 11, 12, 13])
    assert "do not all fit" in overflowed.narration


def test_a_drawn_vertex_is_not_listed_among_its_own_neighbours():
    for graph in d.small_graphs(15):
        for frame in construction_scene(graph, recipe(1, "outside"), ENGLISH).frames:
            if frame.stage == "join" and "{" in frame.narration:
                [chosen] = frame.marks["chosen"]
                listed = frame.narration.partition("{")[2].removesuffix("}.").split(", ")
                assert set(listed) <= {graph.names[w] for w in d.adjacency(graph)[chosen]}
