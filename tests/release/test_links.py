"""Links of version 1 open as they did in the releases."""

from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from streamlit.testing.v1 import AppTest

import vbm
from tests.release import observe, private
from tests.release.recordings import as_recorded, each, recorded

ROOT = Path(vbm.__file__).parents[1]
CONTROLS = ("number_input", "radio", "selectbox", "button_group")
COPIED = ("own=", "stop=", "rule", "search=tabu&relink=1")
PAPER_OPTIONS = {
    "paper_table": 4,
    "paper_runs": 7,
    "paper_seed": 77,
    "paper_candidates": "outside",
    "paper_swaps": "repeat",
}


@each("samples")
def test_a_sample_is_the_graph_that_it_was(given, gives):
    assert as_recorded(observe.sample(**given), gives) == gives


@each("links")
def test_a_link_opens_as_it_did(given, gives):
    assert as_recorded(observe.link(**given), gives) == gives


@each("damaged-links")
def test_a_damaged_link_is_refused(given, gives):
    assert as_recorded(observe.link(**given), gives) == gives


@each("left-out")
def test_a_tab_recognises_the_graph_that_a_link_left_out(given, gives):
    assert as_recorded(observe.recognised(**given), gives) == gives


@each("links", lambda address, **_: any(key in address for key in COPIED))
def test_a_link_copied_again_holds_the_same(given, gives):
    """It may be written differently."""
    copied = private.copy_link(given["address"])
    kept = {key: gives[key] for key in gives.keys() - {"step", "predict", "runs"}}
    assert as_recorded(observe.link(copied), kept) == kept


def test_the_lesson_keeps_the_names_of_its_stops():
    names = {case["gives"]["stop"] for case in recorded("links")} - {None}
    assert len(names) == 12
    assert names <= {private.open_link(link, "en")["stop"] for link in private.stop_links()}


def script(path):
    """Streamlit takes a page's address from its file's name, less the number in front."""
    if path == "/":
        return ROOT / "app.py"
    (found,) = ROOT.glob(f"pages/*[0-9]_{path[1:]}.py")
    return found


def visit(address):
    path, _, query = address.partition("?")
    app = AppTest.from_file(ROOT / "app.py", default_timeout=120)
    if path != "/":
        app.switch_page(script(path).relative_to(ROOT).as_posix())
    app.query_params.update(parse_qsl(query))
    assert not app.run().exception
    return app


def control_values(app):
    return [control.value for kind in CONTROLS for control in app.get(kind)]


@pytest.mark.parametrize("path", private.PAGES)
def test_a_page_keeps_its_address(path):
    assert script(path).is_file()


# The adapter chooses a scene as the pages do. These cases check that the pages agree with it.
ON_THE_REAL_PAGE = [
    "/?step=4&graph=two-triangles&moves=",
    "/Construction?step=5&graph=grid&seed=7&alpha=60",
    "/Construction?step=30&versus=construction&construction=2",
    "/Local_search?step=3&start=random&operator=restricted",
    "/Local_search?step=4&start=random&seed=9&swaps=once",
    "/GRASP?step=7&graph=grid&iterations=3&opened=4",
    "/Construction?step=9&construction=0&rule=outside%2B",
    "/Local_search?step=9&graph=tabu-pays&start=own&search=tabu",
    "/Local_search?step=9&graph=relinking-pays&start=own&relink=1",
    "/GRASP?step=40&graph=grid&iterations=4&opened=5&relink=1",
]


@pytest.mark.parametrize("beginning", ON_THE_REAL_PAGE)
def test_the_page_opens_at_the_linked_step(beginning):
    (case,) = (c for c in recorded("links") if c["given"]["address"].startswith(beginning))
    steps, stage, inside = private.step_on_screen(visit(case["given"]["address"]))
    run = case["gives"]["runs"][0]
    assert (steps, stage, observe.short(inside)) == (run["steps"], run["stage"], run["inside"])


def test_a_damaged_link_gives_a_message_and_the_usual_settings():
    damaged = visit("/Construction?graph=grid&seed=77&alpha=101&v=1")
    usual = visit("/Construction")
    assert damaged.error
    assert not usual.error
    assert control_values(damaged) == control_values(usual)


def test_a_graph_left_out_gives_a_message_and_keeps_the_settings():
    app = visit("/Construction?graph=left-out&seed=77&v=1")
    assert app.error or app.warning or app.info
    assert 77 in control_values(app)


@pytest.mark.parametrize(
    ("path", "options"),
    [
        ("/Experiments", {"experiment": "alpha", "runs": 2}),
        ("/Experiments", {"experiment": "parts", "runs": 2}),
        ("/Experiments", {"experiment": "target", "runs": 2}),
        ("/Experiments", {"experiment": "stability", "runs": 2}),
        ("/Experiments", {"experiment": "compare", "seeds": 7, "seconds": 2.0}),
        ("/The_paper", PAPER_OPTIONS),
        ("/Your_graph", {"way": "generate", "family": "grid", "grid_rows": 7, "grid_columns": 9}),
    ],
    ids=str,
)
def test_a_page_takes_its_own_controls_from_a_link(path, options):
    query = "".join(f"o.{name}={value}&" for name, value in options.items())
    shown = control_values(visit(f"{path}?iterations=3&{query}v=1"))
    assert [value for value in options.values() if value not in shown] == []


def test_a_link_opens_the_race_at_its_stage():
    address = "/Construction?graph=ring&construction=0&o.stage=constructed"
    assert "constructed" not in control_values(visit(f"{address}&v=1"))
    assert "constructed" in control_values(visit(f"{address}&o.race=1&v=1"))


def test_a_value_that_the_page_does_not_allow_is_ignored():
    app = visit("/The_paper?o.paper_table=99&o.paper_runs=x&o.nonsense=1&v=1")
    assert not app.error
    assert control_values(app) == control_values(visit("/The_paper"))
