import pickle
import random

import numpy as np
import pytest

from vbm.core.errors import InputError
from vbm.core.graph import Graph


def test_loops_repeats_and_directions_are_dropped():
    rng = random.Random(0)
    for _ in range(200):
        n = rng.randint(2, 12)
        pairs = [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randrange(30))]
        edges = sorted({(min(pair), max(pair)) for pair in pairs if pair[0] != pair[1]})
        graph = Graph.from_edges(map(str, range(n)), pairs)
        assert (graph.n, graph.m, graph.half) == (n, len(edges), n // 2)
        assert list(map(tuple, graph.edges.tolist())) == edges
        assert graph.neighbours == tuple(
            tuple(w for w in range(n) if (v, w) in edges or (w, v) in edges) for v in range(n)
        )


@pytest.mark.parametrize("order", ["C", "F"])
def test_the_callers_edges_are_left_alone(order):
    pairs = [[2, 1], [1, 1], [0, 2]]
    edges = np.array(pairs, dtype=np.int64, order=order)
    assert Graph.from_edges("abc", edges).neighbours == ((2,), (2,), (0, 1))
    assert edges.tolist() == pairs


@pytest.mark.parametrize(("names", "cause"), [("", "has 0"), ("a", "only one")])
def test_a_graph_needs_two_vertices(names, cause):
    with pytest.raises(InputError, match=cause):
        Graph.from_edges(names, [])


def test_a_graph_cannot_be_altered():
    graph = Graph.from_edges("abc", [(0, 1)])
    with pytest.raises(AttributeError):
        graph.names = ("x", "y", "z")
    for array in (graph.offsets, graph.targets, graph.edges):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 2


def test_equality_covers_names_edges_and_positions():
    graph = Graph.from_edges("abc", [(0, 1), (1, 2)])
    assert {graph, Graph.from_edges("abc", [(2, 1), (1, 0), (0, 1)])} == {graph}
    assert pickle.loads(pickle.dumps(graph)) == graph
    assert graph != Graph.from_edges("abd", [(0, 1), (1, 2)])
    assert graph != Graph.from_edges("abc", [(0, 1), (0, 2)])
    assert graph != Graph.from_edges("abc", [(0, 1), (1, 2)], [(0, 0), (1, 0), (2, 0)])
