"""Batches, time limits, threads and bad arguments."""

import pickle
from concurrent.futures import ThreadPoolExecutor, wait
from fractions import Fraction
from functools import partial
from itertools import count
from math import inf

import numpy as np
import pytest

from tests.definitions import cost, numbered
from vbm import fast
from vbm.core import budget
from vbm.core.budget import Budget
from vbm.core.events import Iteration
from vbm.core.results import Run
from vbm.core.settings import MAX_ITERATIONS, Settings
from vbm.fast import plans, readable, twin
from vbm.fast.kernels.grasp import iterate
from vbm.fast.kernels.workspace import new_workspace
from vbm.fast.twin import NO_SIDES
from vbm.graphs.families import generate
from vbm.grasp.loop import schedule
from vbm.grasp.searches.paper import ANY_PAIR
from vbm.methods.grasp import best_so_far

GRAPH = numbered(50, [(v, (v * v + step) % 50) for v in range(50) for step in (1, 7)])
SOLVERS = pytest.mark.parametrize("solver", [twin, readable])


def run_on(solver, settings, plan=None, seconds=inf):
    return Run.joined(solver.batches(GRAPH, settings, plan, Budget(seconds)))


def test_a_run_does_not_depend_on_its_batches(monkeypatch):
    settings = Settings(iterations=37)
    at_once = run_on(twin, settings)
    monkeypatch.setattr(budget, "BATCH_SECONDS", 1e-4)
    batches = list(twin.batches(GRAPH, settings, None, Budget()))
    assert len(batches) > 3
    assert Run.joined(batches) == at_once == run_on(twin, settings, schedule(37))
    assert len(at_once.costs) == 39


@SOLVERS
def test_no_iteration_but_the_first_starts_late(solver, monkeypatch):
    assert len(run_on(solver, Settings(), seconds=0).costs) == 1
    monkeypatch.setattr(budget, "perf_counter", count().__next__)
    run = run_on(solver, Settings(), seconds=4.5)
    assert run == run_on(readable, Settings(), list(schedule(100))[:5])


def test_a_caller_that_cannot_wait_drops_a_slow_iteration(monkeypatch):
    monkeypatch.setattr(fast.loading, "is_ready", lambda: False)
    monkeypatch.setattr(budget, "perf_counter", count().__next__)  # a second for each event
    assert not list(fast.batches(GRAPH, Settings(), 5, wait=False))
    assert 0 < len(list(fast.batches(GRAPH, Settings(), 200, wait=False))) < 102


@SOLVERS
def test_each_new_best_is_reported_as_the_run_goes(solver, monkeypatch):
    monkeypatch.setattr(budget, "BATCH_SECONDS", 0)
    graph, settings = generate("random:100,300"), Settings(iterations=30)
    run = fast.run(graph, settings)
    found = list(best_so_far(solver.batches(graph, settings, None, Budget())))
    assert [cost(graph, each.inside) for each in found] == list(np.minimum.accumulate(run.costs))
    assert found[0].inside != found[-1].inside == run.inside


def test_the_longest_run_comes_back_to_python_where_ctrl_c_is_heard():
    batches = twin.batches(GRAPH, Settings(iterations=MAX_ITERATIONS), None, Budget())
    assert len(next(batches).costs) + len(next(batches).costs) < MAX_ITERATIONS // 100


def test_threads_and_copies_of_a_graph_give_the_same_runs():
    settings = [Settings(seed, 20) for seed in range(12)]
    with ThreadPoolExecutor(4) as pool:
        runs = list(pool.map(partial(fast.run, pickle.loads(pickle.dumps(GRAPH))), settings))
    assert runs == [run_on(readable, each) for each in settings]
    assert len(set(runs)) > 1


def test_python_goes_on_while_the_kernel_runs():
    pytest.importorskip("numba")
    rows, work = plans.scheduled_rows(40_000, 0, 40_000), new_workspace(GRAPH)
    costs, seen = np.full((len(rows), 2), -1, np.int64), set()
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(iterate, work, rows, 0, True, 1, costs, work.b.in_b.copy(), NO_SIDES)
        while not wait([running], timeout=0.005).done:
            seen.add((costs[0, 0] >= 0, costs[-1, 0] >= 0))
    assert (True, False) in seen


@pytest.mark.parametrize("iterations", [0, 1, 2, 7, 10, 11, 99, 100, 1234])
def test_the_table_is_the_schedule(iterations):
    expected = plans.listed_rows(schedule(iterations)).tolist()
    assert plans.scheduled_rows(iterations, 0, iterations + 2).tolist() == expected
    assert plans.scheduled_rows(iterations, 1, iterations + 2).tolist() == expected[1:]


@pytest.mark.parametrize(("construction", "alpha"), [(0, 0), (99, 1), (1, -1), (2, 2)])
def test_an_impossible_iteration_is_refused(construction, alpha):
    iteration = Iteration(0, construction, Fraction(alpha))
    with pytest.raises(ValueError, match="a rule's number"):
        fast.construct(GRAPH, iteration, Settings())
    with pytest.raises(ValueError, match="a rule's number"):
        fast.run(GRAPH, Settings(), [iteration])


def test_an_empty_plan_and_strange_vertices_are_refused():
    with pytest.raises(ValueError, match="at least one"):
        fast.run(GRAPH, Settings(), [])
    for vertex in (-1, GRAPH.n):
        with pytest.raises(ValueError, match="holds a vertex"):
            fast.improve(GRAPH, [vertex], ANY_PAIR, "repeat")


@pytest.mark.parametrize("inside", [(), tuple(range(GRAPH.n))])
def test_with_one_side_empty_there_is_no_swap(inside):
    assert fast.improve(GRAPH, inside, ANY_PAIR, "repeat") == (inside, (0,))
