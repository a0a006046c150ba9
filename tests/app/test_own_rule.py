import csv
from dataclasses import replace
from functools import partial

import pytest
from streamlit.testing.v1 import AppTest

import vbm
from tests import definitions as d
from vbm.app.own_rule.bar import EXAMPLES
from vbm.app.runs import history
from vbm.core.settings import Settings
from vbm.graphs.formats import Reading
from vbm.runs.csv_files import bisection_csv, history_csv
from vbm.runs.experiments import race
from vbm.scenes.choices import Choices

GOOD = Choices.of(Settings(rule=vbm.Rule("inside / degree"), iterations=20))


def script():
    import streamlit as st

    from vbm.app import own_rule, session

    own_rule.enter(session.page())
    st.session_state["result"] = own_rule.shown()


def visit(page, choices, app=None):
    app = AppTest.from_function(script, default_timeout=120) if app is None else app
    app.session_state["page"], app.session_state["choices"] = page, choices
    assert not app.run().exception
    return app


def on(graph):
    return GOOD.with_own_graph("*mine*", Reading(graph, "", ()))


def test_a_typo_stays_in_the_box_and_the_last_good_formula_in_use():
    app = visit("construction", GOOD)
    app.text_input[0].set_value("outside + [x](y)").run()
    assert app.text_input[0].value == "outside + [x](y)"
    assert app.code[0].value == "outside + [x](y)\n          ^"
    assert app.session_state["result"] == GOOD
    app.text_input[0].set_value("degree").run()
    assert not app.error
    assert app.session_state["result"].rule == vbm.Rule("degree")


def test_no_example_leaves_an_option_on_for_the_next_formula():
    app = visit("construction", replace(GOOD, rule=vbm.Rule("size", greedy="high")))
    for example in EXAMPLES.values():
        next(b for b in app.button if b.label.startswith(f"`{example.f}`")).click().run()
        app.text_input[0].set_value("outside").run()
        assert app.session_state["result"].rule == vbm.Rule("outside")


def test_the_example_named_after_construction_2_ties_with_it():
    for heat in race.heats([GOOD.graph], Settings(rule=EXAMPLES["papers"]), 5):
        assert all(costs[0] == costs[2] for costs in heat.costs.values())


@pytest.mark.parametrize("page", ["construction", "local_search", "grasp"])
def test_options_in_force_are_named_beside_the_formula_even_after_a_typo(page):
    rule = vbm.Rule("inside", candidates="frontier", greedy="high", joins="neighbours")
    app = visit(page, replace(GOOD, rule=rule, iterations=0))
    app.text_input[0].set_value("inside +").run()
    named = "the candidates are the boundary; the highest f is best; neighbours join too"
    assert any(named in caption.value for caption in app.caption)


def test_the_files_of_a_run_name_its_rule_after_their_usual_columns():
    rule = vbm.Rule("-min(inside, 2)", joins="neighbours")
    run = history(GOOD.graph, Settings(iterations=1, rule=rule))
    for write in (partial(history_csv, run), partial(bisection_csv, GOOD.graph, range(19))):
        (header, *rows), (usual, *plain) = (
            csv.reader(write(each).decode("utf-8-sig").splitlines()) for each in (rule, None)
        )
        assert header == [*usual, "rule", "rule_candidates", "rule_greedy", "rule_joins"]
        assert rows == [[*row, "'-min(inside, 2)", "outside", "low", "neighbours"] for row in plain]


@pytest.mark.parametrize("page", ["construction", "local_search", "grasp"])
def test_a_fault_on_another_graph_leaves_the_last_good_run(page):
    lone = on(d.lettered("abcd", "ab bc"))
    app = visit(page, lone, visit(page, GOOD))
    assert "At vertex d" in app.error[0].value
    assert (app.session_state["choices"], app.session_state["result"]) == (lone, GOOD)


def test_a_fault_in_a_later_iteration_is_met_before_the_page_is_drawn():
    late = replace(GOOD, rule=vbm.Rule("1 / (inside - 5)"), iterations=100)
    assert vbm.solve(late.graph, rule=late.rule, iterations=0)
    app = visit("grasp", late)
    assert "divides by zero" in app.error[0].value
    assert app.session_state["result"].settings.rule is None


def test_a_large_graph_is_not_given_to_the_readable_solver():
    large = on(vbm.read_graph("grid:100x100"))
    for page in ("problem", "construction", "local_search", "grasp"):
        app = visit(page, large)
        assert app.session_state["result"].settings.rule is None
        assert any("hold up the server" in e.value for e in app.error) == (page != "problem")


def race_script():
    from vbm.app import session
    from vbm.app.own_rule.race import show_race

    show_race(session.choices(), session.translator())


def test_a_race_starts_by_itself_and_gives_a_chart_and_two_verdicts_a_graph(monkeypatch):
    monkeypatch.setattr(race, "RUNS", 4)
    rule = vbm.Rule("inside + 0 / degree", greedy="high")
    choices = replace(on(d.lettered("abcd", "ab bc")), rule=rule, swaps="once")
    app = visit("construction", choices, AppTest.from_function(race_script, default_timeout=120))
    assert app.session_state["latest_job"].wait(120)
    said = [text.value for text in app.run().markdown]
    assert "At vertex d" in app.error[0].value
    assert "Swaps: One only" in app.caption[0].value
    assert len(app.get("plotly_chart")) == 3
    assert said.count("**The same** as construction 2, on every seed.") == 3
    assert "better on 0 of 3 graphs, worse on 0, and within the noise on 3." in said[0]
