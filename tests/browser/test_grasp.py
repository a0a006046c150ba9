import csv

import pytest
from playwright.sync_api import expect

from tests import definitions
from tests.browser.expected import GRAPH, check_bisection, check_construction, check_search, picks
from tests.browser.player import HOLD_ONE_ACTION, Player
from tests.browser.screens import resize
from vbm.core.settings import Settings
from vbm.runs.history import best_record, records

TRACES = """Object.fromEntries(
  player.root.querySelector(".vbm-plot").data.map(({ name, y }) => [name, y]))"""


def point(player, index):
    """The middle of an iteration's dot, wherever plotly has put it."""
    box = (
        player.root.locator(".scatterlayer .trace").last.locator(".point").nth(index).bounding_box()
    )
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_the_curve_the_graph_and_the_downloads_are_the_solvers_run(page, server):
    player = Player(page, server, "GRASP")
    player.enter("Iterations", 20)
    player.enter("Seed", 3)
    run = list(records(GRAPH, Settings(seed=3, iterations=20)))
    best = best_record(run).result
    costs = {
        "constructed": [record.constructed.cost for record in run],
        "after local search": [record.result.cost for record in run],
        "best so far": [record.result.best for record in run],
    }
    assert player.ask(TRACES) == costs

    *steps, last = player.walk(pixels=True)
    for record, made, searched in zip(run, steps[::2], steps[1::2], strict=True):
        check_bisection(made, GRAPH, set(record.constructed.inside))
        check_bisection(searched, GRAPH, set(record.result.inside))
        if (number := record.iteration.index - 1) > 0:
            assert made["caption"] == searched["caption"] == f"Iteration {number}"
            assert (12 if record.iteration.construction == 1 else 14) in made["lit"]
            assert (18 in searched["lit"]) == (record.result.cost < run[number].result.best)
    check_bisection(last, GRAPH, set(best.inside))

    history = list(csv.DictReader(player.download("History (CSV)").splitlines()))
    columns = [[int(row[name]) for row in history] for name in ("constructed", "cost", "best")]
    assert columns == list(costs.values())
    rows = list(csv.DictReader(player.download("Best bisection (CSV)").splitlines()))
    assert tuple(row["vertex"] for row in rows) == GRAPH.names
    assert tuple(v for v, row in enumerate(rows) if row["side"] == "B") == best.inside
    flagged = {v for v, row in enumerate(rows) if row["boundary"] == "1"}
    assert flagged == definitions.boundary(GRAPH, best.inside)


def test_clicking_the_curve_opens_exactly_that_iteration_and_comes_back(page, server):
    player = Player(page, server, "GRASP")
    run = list(records(GRAPH, Settings()))
    for record, name in ((run[1], "Greedy start 2"), (run[38], "Iteration 37")):
        index, construction = record.iteration.index, record.iteration.construction
        with player.new_scene():
            page.mouse.click(*point(player, index))
        assert player.step == 0
        steps = player.walk()
        assert all(drawn["caption"].startswith(f"{name} · ") for drawn in steps)
        rounds = picks(GRAPH, construction, record.iteration.alpha, index=index)
        building = 4 * len(rounds) + 2
        check_construction(steps[:building], GRAPH, rounds, construction)
        check_search(steps[building:], GRAPH, set(record.constructed.inside))

        player.act("← Back to the curve")
        assert player.drawn()["caption"] == name
        check_bisection(player.drawn(), GRAPH, set(record.result.inside))
        cursor = player.root.locator(".vbm-veil").bounding_box()["x"]
        assert cursor == pytest.approx(point(player, index)[0], abs=2)


def test_a_projector_shows_the_whole_name_of_the_best_iteration(page, server):
    player = Player(page, None, link=f"{server}/GRASP?step=204&v=1")
    heading = player.root.get_by_role("heading", name="Best: Iteration 51")
    for size in ((1280, 720), (1024, 768)):
        resize(player, size)
        assert heading.evaluate("(heading) => heading.scrollWidth <= heading.clientWidth")
        assert player.drawn()["clipped"] == []


def test_back_and_forward_go_between_the_curve_and_an_iteration_as_it_was_left(page, server):
    player = Player(page, server, link=f"{server}/GRASP?predict=1&iterations=20&v=1")
    score = player.root.locator(".vbm-score")

    def shown(move):
        with player.new_scene():
            move()
        return player.drawn()["caption"]

    player.ask(HOLD_ONE_ACTION)
    for index in (8, 15):  # the second comes while a slow server is at work on the first
        page.mouse.click(*point(player, index))
    shown(lambda: page.evaluate("release()"))
    player.press(*["PageDown"] * 6)
    left, scored = player.drawn(), score.text_content()
    assert "skipped" in scored
    assert shown(page.go_back) == "Iteration 7"
    assert "opened" not in page.url
    for move in (page.go_forward, lambda: page.mouse.click(*point(player, 8))):
        shown(move)
        assert "opened=8" in page.url
        assert score.text_content() == scored
        assert player.drawn()["sides"] == left["sides"]
        assert player.drawn()["caption"] == left["caption"]
        assert shown(player.button("← Back to the curve").click) == "Iteration 7"

    assert shown(page.go_back) == left["caption"]
    player.switch_to("Local search")
    page.evaluate("history.go(-2)")  # past the iteration, which the server still has open
    expect(player.root.get_by_role("heading", name="Iteration 7", exact=True)).to_be_visible()

    shown(lambda: page.goto(f"{server}/GRASP?step=3&opened=14&iterations=20&v=1"))
    assert shown(player.button("← Back to the curve").click) == "Iteration 13"
