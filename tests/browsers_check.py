"""Every page in Firefox and WebKit, at 1024×768. CI leaves it out: see docs/architecture.md.

VBM_TEST_GRAPH may name a graph file to open, and VBM_PICTURES a folder for the screenshots.
"""

import os
from pathlib import Path

import pytest
from PIL import Image

from tests.browser.course import MISFITS
from tests.browser.other_engines import firefox, webkit
from tests.browser.player import IDLE, NEW_SCENE, PLAYER
from tests.browser.screens import FIT, LEAST_GRAPH
from tests.browser.serving import free_port, served
from vbm import read_graph
from vbm.course.handouts.course_file import course_file
from vbm.course.handouts.lesson_file import lesson_file
from vbm.course.stops import PARTS, RESULT
from vbm.graphs.families import generate
from vbm.graphs.formats.saved.saving import to_csv
from vbm.scenes.choices import Choices
from vbm.text import ENGLISH

NEXT = 'button[aria-label="Next step"]'
NEXT_STOP = ".vbm-course > footer button:last-child"
UNFOLD = "[data-testid=stExpandSidebarButton]"
FOLD = "[data-testid=stSidebarCollapseButton] button"
STILL = "!document.getAnimations().some((each) => each instanceof CSSTransition)"
ON_SCREEN = f"[{PLAYER}.timeline.step, {PLAYER}.words.names, {PLAYER}.lanes[0].picture.state.sides]"
CANVAS_BOX = """[...document.querySelectorAll(".vbm-canvas")].slice(0, 1)
  .map((canvas) => canvas.getBoundingClientRect())
  .flatMap(({ left, top, right, bottom }) => [left + 9, top + 9, right - 9, bottom - 9])"""
OTHER_PAGES = {
    "Experiments": ".js-plotly-plot",
    "The_paper": "[data-testid=stDataFrame] canvas",
    "Your_graph": ".vbm-easel canvas",
}


@pytest.fixture(params=[firefox, webkit])
def tab(request):
    with request.param() as opened:
        opened.resize(1024, 768)
        yield opened


@pytest.fixture
def look(tab, request, tmp_path):
    """Checks the player, if there is one, and keeps a screenshot."""
    folder = Path(os.environ.get("VBM_PICTURES", tmp_path))
    folder.mkdir(exist_ok=True)

    def at(name):
        tab.run("window.painted = 0; requestAnimationFrame(() => setTimeout(() => painted++))")
        tab.wait_for(f"window.painted && {STILL}")
        file = folder / f"{request.node.callspec.id}-{name}.png"
        file.write_bytes(tab.picture())
        if box := tab.run(CANVAS_BOX):
            assert Image.open(file).crop(box).getcolors(10) is None, f"{name}: the graph is blank"
        assert not tab.run("Boolean(document.querySelector('[data-testid=stException]'))")
        assert tab.run(f"{FIT}; {PLAYER} ? misfits({PLAYER}.root, {LEAST_GRAPH}) : []") == []

    return at


def click_for_scene(tab, selector, click=None):
    tab.run(f"void (window.oldScene = {PLAYER}?.payload)")
    (click or tab.click)(selector)
    tab.wait_for(f"({NEW_SCENE})()")


def step(tab, times):
    for _ in range(times):
        tab.find(NEXT).click()


def open_file(tab, file):
    tab.find(UNFOLD).click()
    tab.wait_for(f"!document.querySelector('{UNFOLD}') && {STILL}")
    tab.find("[data-testid=stSidebar] [data-testid=stPopoverButton]").click()
    tab.find("input[type=file]").send_keys(str(file))
    tab.wait_for(f"{PLAYER}.words.names.length === {read_graph(file).n} && {IDLE}")
    tab.run(f"document.querySelector('{FOLD}').click()")
    tab.find(UNFOLD)


def test_a_graph_is_stepped_through_across_a_restart(tab, look, tmp_path):
    file = tmp_path / "graph.csv"
    file.write_bytes(to_csv(generate("geometric:24,50")))
    file = Path(os.environ.get("VBM_TEST_GRAPH", file)).resolve()
    port = free_port()
    with served(port=port) as server:
        tab.go(server)
        tab.wait_for(f"({NEW_SCENE})()")
        open_file(tab, file)
        look("Problem")
        for page in ("Construction", "Local_search", "GRASP"):
            click_for_scene(tab, f'a[href$="{page}"]')
            step(tab, 3)
            assert tab.run(ON_SCREEN)[0] == 3
            look(page)
        before = tab.run(ON_SCREEN)
        tab.run(f"void (window.oldScene = {PLAYER}.payload)")
    with served(port=port):
        tab.wait_for(f"({NEW_SCENE})()")
        assert tab.run(ON_SCREEN) == before
        step(tab, 1)
        look("restarted")
        click_for_scene(tab, 'a[href$="Construction"]')
        assert tab.run(ON_SCREEN)[:2] == [3, before[1]]
        for page, sign in OTHER_PAGES.items():
            tab.find(f'a[href$="{page}"]').click()
            tab.wait_for(f"location.pathname === '/{page}' && {IDLE}")
            if page == "Experiments":
                tab.find("[class*=st-key-run_] button").click()
            tab.find(sign)
            look(page)


def test_a_saved_lesson_plays(tab, look, tmp_path):
    file = tmp_path / "lesson.html"
    file.write_bytes(lesson_file(Choices()))
    tab.go(file.as_uri())
    tab.wait_for(f"({NEW_SCENE})()")
    for scene in ("local_search", "grasp", "best", "construction"):
        click_for_scene(tab, f"[data-scene={scene}]")
        step(tab, 4)
        assert tab.run(ON_SCREEN)[0] == 4
        look(f"lesson-{scene}")


def test_the_course_takes_answers_in_its_file_and_in_the_app(tab, look, tmp_path):
    def answer_by_a_click():
        tab.find("[data-vertex]").click()
        tab.wait_for("document.querySelector('[data-verdict=right], [data-verdict=wrong]')")

    file = tmp_path / "course.html"
    # These drivers need eval, which the file's own policy forbids.
    file.write_bytes(course_file(0, ENGLISH).replace(b"script-src", b"script-src 'unsafe-eval'"))
    tab.go(f"{file.as_uri()}#greedy")
    answer_by_a_click()
    look("course-file")
    with served() as server:
        tab.go(f"{server}/Course?part=greedy&v=1")
        answer_by_a_click()
        for part in PARTS[PARTS.index("greedy") + 1 :]:
            tab.click(NEXT_STOP)
            tab.wait_for(f"location.search.includes('part={part}&')")
            if part != RESULT:
                assert tab.run(f"({MISFITS})()") == []
            look(f"course-{part}")


def test_double_clicks_back_and_a_new_visit_lose_nothing(tab, look):
    with served() as server:
        tab.go(f"{server}/GRASP?step=17&v=1")
        tab.wait_for(f"({NEW_SCENE})()")
        click_for_scene(tab, ".vbm-actions button", tab.double_click)
        assert "opened=8" in tab.run("location.search")
        step(tab, 3)
        for move, place in (("back", 17), ("forward", 3)):
            tab.run(f"window.oldScene = {PLAYER}.payload, history.{move}()")
            tab.wait_for(f"({NEW_SCENE})()")
            assert tab.run(ON_SCREEN)[0] == place
        tab.go(f"{server}/Course")
        tab.double_click(NEXT_STOP)
        tab.go("about:blank")
        tab.go(f"{server}/Course")
        tab.find(".vbm-notice button")
        tab.wait_for(f"location.search.includes('part={PARTS[1]}&')")
        look("course-resumed")
    tab.find(".vbm-offline")
    look("offline")
