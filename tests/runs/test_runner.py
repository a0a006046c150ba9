import itertools
import json
import socket
import sys
from concurrent.futures import wait
from functools import partial
from threading import Event, current_thread

import pytest

import vbm
from vbm.cli import main
from vbm.core.results import Found
from vbm.graphs.families import generate
from vbm.methods.table import METHODS
from vbm.runs import runner as module
from vbm.runs.runner import TASKS_PER_WORKER, Runner

HOST = "127.0.0.1"


def local_cluster():
    distributed = pytest.importorskip("distributed")
    # The worker shares this process and its compiled code, but is reached only over TCP.
    local = {"processes": False, "protocol": "tcp", "host": HOST, "scheduler_port": 0}
    local |= {"dashboard_address": f"{HOST}:0", "scheduler_kwargs": {"dashboard": False}}
    return distributed.LocalCluster(n_workers=1, threads_per_worker=2, **local)


@pytest.fixture(scope="module")
def cluster():
    with local_cluster() as cluster:
        yield cluster


@pytest.mark.parametrize("cores", [1, 3])
def test_results_come_in_order_and_errors_in_their_turn(monkeypatch, cores):
    monkeypatch.setattr(module, "cores", lambda: cores)
    with Runner() as runner:
        assert list(runner.map(abs, range(-100, 0))) == list(range(100, 0, -1))
        assert list(runner.map(lambda here: here is current_thread(), [current_thread()])) == [
            cores == 1
        ]
        results = runner.map(int, ["1", "x", "3"])
        assert next(results) == 1
        with pytest.raises(ValueError, match="'x'"):
            next(results)


def test_it_looks_only_so_far_ahead_and_on_leaving_finishes_only_what_has_begun(monkeypatch):
    monkeypatch.setattr(module, "cores", lambda: 2)
    items, left, begun, ended = itertools.count(), Event(), [], []

    def task(item):
        begun.append(item)
        if item:
            left.wait(60)
        ended.append(item)

    with Runner() as runner:
        results = runner.map(task, items)
        assert not begun
        next(results)
        runner._pool.submit(int).add_done_callback(lambda _: left.set())  # once it is cancelled
    assert next(items) == 2 * TASKS_PER_WORKER
    assert set(begun) == set(ended) <= {0, 1, 2}


@pytest.mark.parametrize(
    "arguments",
    ["solve random:60,110 --iterations 0 --runs 12", "paper --table 4 --runs 1 --seed 7"],
)
def test_a_cluster_gives_the_same_results_as_threads(cluster, capsys, arguments):
    outputs = []
    for where in ([], ["--scheduler", cluster.scheduler_address]):
        assert main([*arguments.split(), "--json", *where]) == 0
        outputs.append(json.loads(capsys.readouterr().out))
    assert outputs[0] == outputs[1]


def test_a_cluster_gets_each_graph_once_and_passes_errors_back(cluster):
    graph = generate("grid:5x5")
    with Runner(cluster.scheduler_address) as runner:
        assert len(set(runner.map(id, [graph] * 20))) == 1
        with pytest.raises(vbm.InputError, match=r"^method must be"):
            list(runner.map(partial(vbm.solve, graph), ["tabu"]))
        with pytest.raises(vbm.InputError, match=r"could not finish a run.*'x'"):
            list(runner.map(int, ["x"]))


@pytest.mark.parametrize("limited", [True, False], ids=["time limit", "patience"])
def test_losing_the_last_worker_gives_the_best_finished_run(monkeypatch, capsys, limited):
    """Seed 0 never ends. Once seeds 1 and 2 have come back, the worker goes and the time is up."""
    pytest.importorskip("distributed")
    from vbm.runs.cluster import Cluster

    answers = {1: Found(0, 3, (0, 2, 4)), 2: Found(0, 2, (0, 1, 2))}
    sent, over, clock, usual = [], Event(), [0], Cluster.submit

    def run(graph, settings, seconds):
        if settings.seed == 0:
            over.wait(60)
        yield answers.get(settings.seed, answers[1])

    def submit(*arguments):
        sent.append(usual(*arguments))
        if len(sent) == 3:
            assert not wait(sent[1:], 60).not_done
            cluster.sync(cluster.workers[0].close, executor_wait=False)
            clock[0] = 1000
        return sent[-1]

    monkeypatch.setitem(METHODS, "grasp", run)
    monkeypatch.setattr(Cluster, "submit", submit)
    monkeypatch.setattr("vbm.core.budget.time", lambda: clock[0])
    monkeypatch.setattr("vbm.runs.cluster.SECONDS_WITHOUT_WORKERS", 1000 if limited else 0)
    arguments = ["solve", "cycle:6", "--runs=3", "--json", *["--time-limit=999"] * limited]
    with local_cluster() as cluster:
        status = main([*arguments, "--scheduler", cluster.scheduler_address])
        over.set()
    out, err = capsys.readouterr()
    result = json.loads(out)
    assert (status, result["seed"], result["cost"], result["interrupted"]) == (2, 2, 2, True)
    assert "after 2 of 3 runs" in err
    assert "has lost its last worker" in err


def test_a_scheduler_that_is_not_there_is_named(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("vbm.runs.cluster.SECONDS_TO_CONNECT", 0.3)
    with socket.socket() as unheard:
        unheard.bind((HOST, 0))
        address = f"tcp://{HOST}:{unheard.getsockname()[1]}"
        for given, cause in [(address, address), (f"tcp://{HOST}:x", "reached"), ("", "empty")]:
            with pytest.raises(vbm.InputError, match=cause), Runner(given):
                pass


def test_without_dask_the_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.delitem(sys.modules, "vbm.runs.cluster", raising=False)
    with pytest.raises(vbm.InputError, match=r"vbm\[dask\]"), Runner("unused"):
        pass
