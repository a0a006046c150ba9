"""Every kind of long work ends with the page that asked for it."""

import gc
import sys
from concurrent.futures import ThreadPoolExecutor
from contextvars import Context
from functools import partial
from itertools import count
from threading import Event, Semaphore

import psutil
import pytest
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.testing.v1 import AppTest

from vbm import fast
from vbm.app import runs, scenes
from vbm.core import stopping
from vbm.core.events import GREEDY_STARTS
from vbm.core.paths import APP_ROOT
from vbm.core.results import Found
from vbm.core.settings import Settings
from vbm.core.stopping import Unwanted, work_while
from vbm.course.payload import course_payload
from vbm.graphs.families import generate
from vbm.graphs.layout import positions
from vbm.methods.exact import child, optimum
from vbm.player.network import network
from vbm.player.windows import in_windows
from vbm.runs import results
from vbm.runs.past_optima import searched_past
from vbm.scenes.choices import Choices
from vbm.scenes.construction import Recipe, construction_scene
from vbm.scenes.grasp import grasp_scene, iteration_scene
from vbm.scenes.search import search_scene
from vbm.text import ENGLISH

PATIENCE = 20
SEEDS = count(73_000)  # which no cache holds
GRID, SMALL = generate("grid:9x13"), generate("random:30,70")
HALF, TABU = tuple(range(0, 116, 2)), Settings(seed=41, search="tabu")
WORK = {
    "a construction": lambda: construction_scene(GRID, Choices().recipe, ENGLISH),
    "a search": lambda: search_scene(GRID, HALF, "repeat", "any_pair", ENGLISH),
    "an iteration": lambda: iteration_scene(GRID, Settings(), 60, ENGLISH),
    "the curve": lambda: grasp_scene(GRID, results.history(GRID, Settings()), ENGLISH),
    "a run": lambda: results.history(GRID, TABU),
    "a search that is not drawn": lambda: searched_past(GRID, HALF, TABU),
    "packing": lambda: in_windows(["a"] * 200),
    "the network": lambda: network(GRID),
    "a layout": lambda: positions(generate("random:90,211")),
    "the course": lambda: course_payload(4141, ENGLISH),
}


def until_unwanted(work, is_wanted):
    def run():
        work_while(is_wanted)
        return work()

    return Context().run(run)


@pytest.mark.parametrize("work", WORK.values(), ids=WORK)
def test_work_stops_halfway(work, monkeypatch):
    monkeypatch.setattr(stopping, "LONGEST_GRACE", 0)
    results.history(GRID, Settings())
    looks = count()
    with pytest.raises(Unwanted):
        until_unwanted(work, lambda: next(looks) < 80)


@pytest.fixture
def construction():
    app = AppTest.from_file(APP_ROOT / "app.py", default_timeout=PATIENCE)
    app.query_params.update(seed=str(next(SEEDS)), v="1")
    return app.switch_page("pages/1_Construction.py")


def test_a_replaced_page_ends_in_mid_scene_and_the_next_waits_for_more_changes(
    construction, monkeypatch
):
    packed, pauses, picks = [], [], Recipe.picks

    def replaced_at_once(recipe, b):
        get_script_run_ctx().script_requests.request_stop()  # as a rerun or a closed tab does
        return picks(recipe, b)

    monkeypatch.setattr(scenes, "pause", pauses.append)
    monkeypatch.setattr(scenes, "payload", lambda scene, say: packed.append(scene) or "")
    with monkeypatch.context() as patch:
        patch.setattr(Recipe, "picks", replaced_at_once)
        assert not construction.run().exception
    assert (packed, gc.isenabled()) == ([], True)

    construction.run().number_input[0].set_value(next(SEEDS)).run()
    assert len(packed) == 2
    assert [seconds > 0 for seconds in pauses] == [False, True, False]


def test_a_run_that_another_visitor_waits_for_outlives_its_page(monkeypatch):
    monkeypatch.setattr(runs, "SECONDS_BETWEEN_REPORTS", -1)
    monkeypatch.setattr(stopping, "_is_taken_over", lambda works: True)
    made, records = [], fast.records

    def replaced_halfway(*arguments, **options):
        for record in records(*arguments, **options):
            made.append(record)
            if len(made) == 3:
                get_script_run_ctx().script_requests.request_stop()
            yield record

    monkeypatch.setattr(fast, "records", replaced_halfway)
    app = AppTest.from_file(APP_ROOT / "app.py", default_timeout=PATIENCE)
    app.query_params.update(seed=str(next(SEEDS)), iterations="10", v="1")
    assert not app.switch_page("pages/3_GRASP.py").run().exception
    assert len(made) == GREEDY_STARTS + 10


def test_an_unwanted_proof_ends_its_silent_process(monkeypatch):
    monkeypatch.setattr(child, "COMMAND", (sys.executable, "-c", "import time; time.sleep(600)"))
    others, provers = set(psutil.Process().children()), set()

    def until_it_has_begun():
        provers.update(set(psutil.Process().children()) - others)
        return not provers

    with pytest.raises(Unwanted):
        until_unwanted(lambda: optimum.quick_proof(SMALL, range(15), 600), until_it_has_begun)
    assert [prover.is_running() for prover in provers] == [False]


def test_proofs_past_the_bound_wait_and_lose_none_of_their_time(monkeypatch):
    began, gate, budgets = Semaphore(0), Event(), []

    def prove(graph, inside, bound, budget):
        began.release()
        assert gate.wait(PATIENCE)
        yield Found(0, 7, (), 7)

    monkeypatch.setattr(optimum, "prove", prove)
    monkeypatch.setattr(optimum, "Budget", budgets.append)
    ask = partial(optimum.quick_proof, SMALL, range(15))
    with ThreadPoolExecutor(8) as visitors:
        try:
            answers = [visitors.submit(ask) for _ in range(8)]
            assert all(began.acquire(timeout=PATIENCE) for _ in range(optimum.MOST_AT_ONCE))
            looks = count()
            with pytest.raises(Unwanted):  # one more waits a little, and leaves
                until_unwanted(ask, lambda: next(looks) < 3)
            assert optimum.quick_proof(generate("hypercube:3"), range(4)) == (3, 3)
            assert len(budgets) == optimum.MOST_AT_ONCE
        finally:
            gate.set()
    assert [answer.result() for answer in answers] == [(7, 7)] * 8
