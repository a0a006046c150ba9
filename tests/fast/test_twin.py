"""The twin against the readable solver, which is its specification."""

import random
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations, islice, product

import pytest

from tests.definitions import cost, numbered, random_inside, small_graphs
from vbm import fast
from vbm.core.budget import Budget
from vbm.core.events import Constructed, Iteration, Result
from vbm.core.results import Run
from vbm.core.settings import MAX_SEED, Settings
from vbm.fast import loading, readable
from vbm.graphs.formats import read_path
from vbm.grasp.loop import grasp
from vbm.grasp.rules import RULES
from vbm.grasp.searches.paper import ANY_PAIR, RESTRICTED
from vbm.runs.history import records

pytest.importorskip("numba")

READINGS = list(product(["frontier", "outside"], ["repeat", "once"]))


def readable_run(graph, settings, plan=None):
    return Run.joined(readable.batches(graph, settings, plan, Budget()))


def bipartite(a, b):
    return numbered(a + b, product(range(a), range(a, a + b)))


def sparse(rng, n, m, hubs=0):
    edges = [(rng.randrange(n), rng.randrange(n)) for _ in range(m)]
    for hub in rng.sample(range(n), hubs):
        edges += [(hub, v) for v in rng.sample(range(n), rng.randrange(n // 4, n))]
    return numbered(n, edges)


def larger_graphs():
    rng = random.Random(1)
    return [
        *(bipartite(a, b) for a, b in [(1, 40), (41, 1), (2, 31), (4, 15), (9, 9), (20, 7)]),
        numbered(41, [(0, v) for v in range(1, 41)] + [(v, v % 40 + 1) for v in range(1, 41)]),
        numbered(64, [(v, v ^ 1 << bit) for v in range(64) for bit in range(6)]),
        numbered(33, combinations(range(17), 2)),
        numbered(63, [(v, v // 2) for v in range(63)]),
        numbered(70, []),
        *(sparse(rng, 60, m, hubs) for m in (15, 50, 120) for hubs in (0, 1, 4)),
        sparse(rng, 300, 450),
    ]


GRAPHS = small_graphs(120, max_n=20) + larger_graphs()


@pytest.fixture(autouse=True)
def compiled():
    """Else `vbm.fast` falls back, and the readable solver would be compared with itself."""
    assert loading.is_compiled()


@pytest.mark.parametrize(("candidates", "swaps"), READINGS)
def test_a_run_is_identical(candidates, swaps):
    rng = random.Random(2)
    for graph in GRAPHS:
        seed = rng.choice([0, MAX_SEED, rng.randrange(MAX_SEED)])
        settings = Settings(seed, rng.choice([0, 1, 3, 10, 13]), candidates, swaps)
        assert fast.run(graph, settings) == readable_run(graph, settings), (graph, settings)


@pytest.mark.parametrize(("candidates", "swaps"), READINGS)
def test_every_iteration_has_the_bisections_of_the_events(candidates, swaps):
    for seed, graph in enumerate(GRAPHS[::3]):
        settings = Settings(seed, 10, candidates, swaps)
        events = [e for e in grasp(graph, settings) if type(e) in (Iteration, Constructed, Result)]
        history = list(records(graph, settings))
        assert [e for r in history for e in (r.iteration, r.constructed, r.result)] == events
        run = fast.run(graph, settings)
        assert run.constructed.tolist() == [record.constructed.cost for record in history]
        assert run.costs.tolist() == [record.result.cost for record in history]
        assert run.inside == next(r.result.inside for r in history if r.result.cost == run.cost)
        assert cost(graph, run.inside) == run.cost


@pytest.mark.parametrize("search", [ANY_PAIR, RESTRICTED], ids=lambda search: search.name)
@pytest.mark.parametrize("swaps", ["repeat", "once"])
def test_a_search_from_any_start_is_identical(swaps, search):
    rng, made = random.Random(3), 0
    for graph in GRAPHS * 3:
        start = sorted(random_inside(rng, graph))
        inside, costs = fast.improve(graph, start, search, swaps)
        assert (inside, costs) == readable.improve(graph, start, search, swaps), (graph, start)
        assert (costs[0], costs[-1]) == (cost(graph, start), cost(graph, inside))
        made += len(costs) - 1
    assert made > 50


@pytest.mark.parametrize("candidates", ["frontier", "outside"])
def test_any_plan_is_identical(candidates):
    hair = Fraction(1, 2**29)
    alphas = [Fraction(0), Fraction(1), hair, 1 - hair, *(Fraction(k, 10) for k in (1, 3, 6))]
    alphas += [Fraction(1, d) + change for d in (2, 3) for change in (-hair, 0, hair)]
    indices = [0, 7, 2**63, 2**64 - 1, 2**70, -1]
    rng = random.Random(4)
    for graph in GRAPHS[:-1:3]:
        plan = [Iteration(rng.choice(indices), c, alpha) for c in (1, 2) for alpha in alphas]
        settings = Settings(MAX_SEED, candidates=candidates)
        assert fast.twin_knows(settings, plan)
        assert fast.run(graph, settings, plan) == readable_run(graph, settings, plan)


def test_what_the_twin_does_not_know_goes_to_the_readable_solver(monkeypatch):
    graph, settings, start = GRAPHS[-1], Settings(iterations=1), list(range(150))
    monkeypatch.setitem(RULES, 3, replace(RULES[2], name="worst", prefers="low"))
    for odd in Iteration(0, 3, Fraction(0)), Iteration(0, 2, Fraction(2**70 - 1, 2**70)):
        assert fast.construct(graph, odd, settings) == readable.construct(graph, odd, settings)
        assert fast.run(graph, settings, [odd]) == readable_run(graph, settings, [odd])
    idle = replace(ANY_PAIR, accept=lambda *_: None)
    assert len(fast.improve(graph, start, ANY_PAIR, "repeat").costs) > 1
    assert fast.improve(graph, start, idle, "repeat") == (tuple(start), (cost(graph, start),))

    @dataclass(frozen=True)
    class Extended(Settings):
        relink: bool = False

    monkeypatch.setattr(fast, "Settings", Extended)
    assert fast.twin_knows(Extended(seed=3))
    assert not fast.twin_knows(Extended(relink=True))


def test_records_are_made_as_they_are_asked_for():
    first = islice(records(GRAPHS[-1], Settings(iterations=10**7)), 3)
    assert [record.iteration.index for record in first] == [0, 1, 2]


def test_the_papers_largest_file_is_identical(shared):
    graph = read_path(shared / "data" / "paper" / "can__715.mtx.rnd").graph
    settings = Settings(iterations=10)
    assert fast.run(graph, settings) == readable_run(graph, settings)


@pytest.mark.parametrize("after", [0, 1, 2, 7, 13, 14])
def test_the_twin_takes_over_a_run_wherever_it_becomes_ready(after, monkeypatch):
    graph, settings = sparse(random.Random(after), 60, 130), Settings(seed=after, iterations=12)
    expected, made = list(readable.records(graph, settings)), []
    monkeypatch.setattr(loading, "is_ready", lambda: len(made) >= after)
    monkeypatch.setattr(readable, "records", lambda *_: iter(expected[:after]))
    monkeypatch.setattr("vbm.fast.twin.ELEMENTS_A_BATCH", 500)
    for record in records(graph, settings, wait=False):
        made.append(record)  # noqa: PERF402 (the twin is ready by the length of this list)
    assert made == expected
