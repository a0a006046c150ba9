"""A benchmark fails when it misses. The measurements are replaced, so nothing here is timed."""

import hashlib
import json
import sys
from contextlib import nullcontext
from math import nan
from types import SimpleNamespace

import numpy as np
import pytest

from benchmarks import (
    annealing,
    classroom,
    cold_start,
    families,
    lecture_hall,
    new_installation,
    page_cost,
    paper,
    past_optima,
    reading,
    release,
    school,
    stepping,
    twin,
    unwanted_work,
)
from benchmarks.kept import Kept
from benchmarks.targets import Targets
from vbm.core.paths import APP_ROOT
from vbm.core.results import Found
from vbm.player.packing import packed
from vbm.text import ENGLISH


@pytest.fixture
def missed(monkeypatch):
    """The lines with which a benchmark fails, once the named functions are replaced."""

    def run(benchmark, *arguments, **replaced):
        monkeypatch.setattr(sys, "argv", ["benchmark", *map(str, arguments)])
        for name, value in replaced.items():
            monkeypatch.setattr(benchmark, name, value)
        with pytest.raises(SystemExit, match=r"^Missed") as stop:
            benchmark.main()
        return [line.strip() for line in stop.value.code.splitlines()[1:]]

    return run


def test_a_target_that_is_just_met_passes(capsys):
    targets = Targets()
    targets.at_least("speed", 2, 2)
    targets.at_most("time", 2, 2)
    targets.finish()
    assert "speed: 2 (target: at least 2)" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("check", "value"), [("at_least", 1.9), ("at_most", 2.1), ("at_least", nan), ("at_most", nan)]
)
def test_a_miss_or_no_number_fails(check, value):
    targets = Targets()
    getattr(targets, check)("speed", value, 2)
    with pytest.raises(SystemExit, match="Missed 1 of 1"):
        targets.finish()


def test_measuring_nothing_fails():
    with pytest.raises(SystemExit, match="Nothing was measured"):
        Targets().finish()


def test_every_benchmark_ends_with_its_targets():
    sources = {path.name: path.read_text("utf-8") for path in APP_ROOT.glob("benchmarks/*.py")}
    commands = {name: text for name, text in sources.items() if '"__main__"' in text}
    assert "twin.py" in commands
    assert [name for name, text in commands.items() if "targets.finish()" not in text] == []


@pytest.mark.parametrize(("app", "clock"), [((3, 1), "command"), ((1, 3), "request")])
def test_the_cold_start_is_held_to_both_clocks(missed, app, clock):
    def time_start(browser, server, shown):
        return (1, 1) if shown == cold_start.TEXT_SHOWN else app

    lines = missed(cold_start, 1, launched_browser=nullcontext, time_start=time_start)
    assert [f"from the {clock}" in line for line in lines] == [True, True]


def test_a_slow_step_fails(missed):
    times = {"time_redrawing": lambda *_: 140, "time_player": lambda *_: 10}
    [line] = missed(stepping, launched_browser=nullcontext, **times)
    assert "14 (target: at least 15)" in line


def test_a_step_that_grows_with_the_graph_fails_on_each_page(missed):
    def time_player(browser, file, *_):
        return 21 if "40x50" in file.name else 10

    times = {"time_redrawing": lambda *_: 150, "time_player": time_player}
    lines = missed(stepping, launched_browser=nullcontext, **times)
    assert ["2.1 (target: at most 2)" in line for line in lines] == [True] * 3


def test_a_burst_fails_on_each_share_and_on_an_error(missed):
    ours = dict(zip(classroom.MOST_SHARES, ([2.6], [5.1]), strict=True))
    theirs = {kind: [10] for kind in ours}
    lines = missed(classroom, APP_ROOT, measure=lambda *_: (ours, theirs, 1))
    assert [line.split(": ")[1][:4] for line in lines] == ["0.26", "0.51", "1 (t"]


def test_a_page_is_held_to_its_cost_above_an_empty_one(missed):
    theirs = np.array([[10, 10], [40, 40], [40, 40], [40, 40]])
    ours = np.array([[10, 10], [19, 19], [19, 21], [19, 19]])
    measured = page_cost.Measured(ours, theirs, np.array([15, 15]), 0)
    [line] = missed(page_cost, APP_ROOT, measure=lambda *_: measured)
    assert line.startswith("Local_search, typed")


def test_a_lecture_hall_fails_on_each_target(missed):
    measured = lecture_hall.Measured([1], [3.1], [500, 900, 950, 1001], errors=1)
    assert len(missed(lecture_hall, measure=lambda *_: measured)) == 4


@pytest.mark.parametrize(("proofs", "cause"), [(3, "3 (target"), (0, "not measured")])
def test_unwanted_work_fails_on_each_target(missed, proofs, cause):
    costs = {"Page": unwanted_work.Costs(one_change=2, closed_tab=1.2, many_changes=[5, 5.2])}
    changes, closed, at_once = missed(unwanted_work, measure=lambda *_: (costs, proofs))
    assert "0.3 s apart, over one: 2.6 (target: at most 2.5)" in changes
    assert "0.6 (target: at most 0.5)" in closed
    assert cause in at_once


def test_a_first_visit_fails_if_it_is_slow_or_comes_after_compiling(missed):
    visits = new_installation.Visits(first=2.1, later=1, compiled_first=True)
    replaced = {"launched_browser": nullcontext, "visit_twice": lambda *_: visits}
    assert len(missed(new_installation, **replaced)) == 1 + len(new_installation.GRAPHS)


def test_a_method_that_is_slower_than_the_releases_fails(missed):
    def solver_in(checkout):
        slow = checkout == APP_ROOT
        return nullcontext(lambda case: (1.3 if slow and case.method == "anneal" else 1, []))

    lines = missed(release, APP_ROOT / "vbm" / "..", solver_in=solver_in)
    assert [line.count("anneal") for line in lines] == [1, 1, 1]


def test_the_twin_fails_on_each_target_and_without_its_graph(missed, tmp_path):
    pytest.importorskip("numba")
    results = {"beside_readable": 29, "growth": 21, "two_threads": 1.5, "peak_megabytes": 501}
    replaced = {name: lambda *_, value=value: value for name, value in results.items()}
    (file := tmp_path / "can__715.txt").write_text("a b\n")
    assert len(missed(twin, file, **replaced)) == 5
    assert "can__715: not measured" in missed(twin)[0]


def test_the_paper_fails_on_worse_costs_and_on_missing_graphs(missed, monkeypatch):
    monkeypatch.setattr(paper.files, "missing", lambda rows, _: rows == paper.entries(1))
    monkeypatch.setattr(paper.Row, "difference", 1)
    monkeypatch.setattr(paper.report, "mean_distance", lambda _: 0.36)
    lines = missed(paper, computed=lambda *_: [])
    assert [line[:7] for line in lines] == [f"Table {table}" for table in range(1, 6)]
    assert "not measured" in lines[0]


def test_annealing_fails_on_worse_costs_and_on_missing_graphs(missed, tmp_path):
    pytest.importorskip("numba")
    (tmp_path / "mbeacxc.txt").write_text("a b\n")
    (known := tmp_path / "known.csv").write_text("file,best_known\nmbeacxc.txt,100\n")
    lines = missed(
        *(annealing, known, tmp_path, tmp_path, "--seeds=1"),
        run=lambda *_: Found(0, 103, ()),
        grid=lambda n: n,
        bytes_per_element=lambda n: n,
    )
    for part in ["at least 54", "at least 28", "at least 31", "at most 102", "at least 10"]:
        assert any(part in line for line in lines), part
    assert "G-set: not measured" in lines[0]
    assert "not measured" in lines[-2]
    assert "memory" in lines[-1]


def test_the_gset_fails_on_any_seed_and_on_another_copy(missed, tmp_path):
    pytest.importorskip("numba")
    checksum = hashlib.sha256(b"a b").hexdigest()
    for name, graph in [("same", b"a b"), ("other", b"b a")]:
        (tmp_path / name).write_bytes(graph)
        heading = f"# path: {name}\n# published: 1\nsha256: {checksum}\n"
        (tmp_path / f"{name}.txt").write_text(heading)
    lines = missed(
        *(annealing, "--gset", tmp_path),
        all_kept=lambda: [Kept(tmp_path / "same.txt"), Kept(tmp_path / "other.txt")],
        run=lambda search, graph, seed, seconds: Found(0, seed, ()),
    )
    assert [line.split(":")[0] for line in lines] == ["same, seed 2, cost in 5 s", "other"]


def test_generating_fails_if_time_outgrows_size(missed):
    sizes = {"small": (1, 1), "large": (10, 21)}
    assert len(missed(families, PAIRS=[tuple(sizes)], measured=sizes.get)) == 1


@pytest.mark.parametrize("odd", [1, 99])
def test_one_odd_round_of_generating_decides_nothing(monkeypatch, odd):
    seconds = iter([odd] + [21] * (families.ROUNDS - 1))
    monkeypatch.setattr(families, "measured", lambda text: (10, next(seconds)))
    assert families.in_turns("large") == [(10, 21)]


def test_reading_fails_if_time_or_memory_outgrows_size(missed):
    lines = missed(
        reading,
        WRITERS={"kind": lambda graph: b"." * graph.m},
        random_graph=lambda m: SimpleNamespace(m=m),
        seconds_to_read=lambda data, _: len(data) ** 2,
        peak_bytes=lambda data: len(data) ** 2,
        past_a_limit=list,
    )
    assert len(lines) == 2


def test_an_addition_that_loses_for_equal_searches_fails(missed, tmp_path):
    (tmp_path / "path.txt").write_text("a b\nb c\n", encoding="utf-8")
    lines = missed(past_optima, tmp_path, costs=lambda *_: [9, 10, 8, 8])
    assert [line.split(":")[0] for line in lines] == [
        f"{title}, gain for equal local searches, in %" for title in past_optima.ADDITIONS
    ]


@pytest.mark.parametrize("pack", [packed, json.dumps], ids=["ours", "the release's"])
def test_a_visitor_notices_an_empty_player_and_another_visitors_seed(pack):
    def page(frames):
        scene = {"frames": frames, "rival_frames": [{}], "words": ENGLISH.templates("player")}
        return SimpleNamespace(component=lambda *_: {"payload": pack(scene), "query": "seed=7"})

    assert school.checked(page([{}]), 7)
    for frames, seed, cause in (([], 7, "empty player"), ([{}], 8, "seed")):
        with pytest.raises(school.PageError, match=cause):
            school.checked(page(frames), seed)
