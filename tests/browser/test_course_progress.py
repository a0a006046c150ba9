"""A student's progress outlasts the tab, or the course says that it will not."""

import json
from io import BytesIO

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.browser.course import MISFITS, Student, all_tries, totals
from tests.browser.player import NO_STORAGE, Player
from vbm.course.stops import PARTS

STOPS = len(PARTS) - 1
# Progress in format 1, as students hold it. It must open like this in every later version.
FORMAT_1 = {
    "version": 1,
    "part": "result",
    "seed": "0",
    "name": "Ada",
    "ownCost": 3,
    "visits": {
        "cost": {"try": 1, "answers": [], "status": "missed", "edition": 1},
        "attempt": {"try": 0, "answers": ["bbbbbboooooo"], "status": "first", "edition": 1},
        "growth": {"try": 0, "answers": [], "status": "skipped", "edition": 1},
        "test_cost 0": {"try": 1, "answers": [2], "status": "later", "edition": 1},
        "test_cost 7": {"try": 0, "answers": [2], "status": "first", "edition": 1},
    },
}
NO_LASTING_STORAGE = "Object.defineProperty(window, 'localStorage', { get() { throw Error(); } });"


def tries(name, seed=0):
    return next(screens for stop, screens in all_tries("en", seed).items() if stop.name == name)


def opened(context, address, script=None):
    page = context.new_page()
    if script:
        page.add_init_script(script)
    page.goto(address)
    return Student(page)


def storing(storage, text):
    return f"{storage}.setItem('vbm course', {json.dumps(text)})"


@pytest.mark.parametrize("where", ["app", "file"])
def test_a_new_tab_opens_where_the_student_was_and_offers_a_fresh_start(
    new_page, server, course, where
):
    context = new_page(viewport={"width": 390, "height": 844}).context
    address = course if where == "file" else f"{server}/Course"
    student = opened(context, address)
    list(student.reach(tries("cost")[0], "right"))
    expect(student.notice).to_be_hidden()
    student.go_to("phi")
    *_, hint = student.reach(tries("phi")[0], "wrong")
    student.page.close()

    student = opened(context, address)
    student.sees(hint)
    expect(student.notice).to_contain_text("You left off here.")
    assert student.page.evaluate(MISFITS) == []
    student.press(student.button("afresh.start"))
    student.page.keyboard.press("Enter")  # struck twice, it keeps the answers
    student.go_to("result")
    expect(student.notice).to_be_hidden()
    expect(student.words).to_have_text(totals(student, first=1, missed=1, skipped=STOPS - 2))

    # Neither of two tabs undoes the other's work.
    other = opened(context, address)
    other.go_to("sigma")
    list(other.reach(tries("sigma")[0], "right"))
    expect(student.words).to_have_text(totals(student, first=2, missed=1, skipped=STOPS - 3))
    for key in ("afresh.start", "afresh.erase"):
        student.press(student.button(key))
    other.sees(tries("sigma")[0])
    student = opened(context, address)
    student.sees(tries("cost")[0])
    expect(student.notice).to_be_hidden()


@pytest.mark.parametrize("storage", ["localStorage", "sessionStorage"])
def test_stored_progress_opens_whole(page, course, storage):
    record = dict(FORMAT_1)
    if storage == "sessionStorage":  # a tab that was open before progress had a version
        del record["version"], record["seed"]
    student = opened(page.context, course, storing(storage, json.dumps(record)))
    summary = totals(student, first=1, later=1, missed=1, skipped=STOPS - 3)
    expect(student.words).to_have_text(summary)
    expect(student.root.get_by_label("Name")).to_have_value("Ada")
    expect(student.root).to_contain_text("Your answers to the test from seed 7 are kept")
    student.go_to("test_cost")
    student.sees(tries("test_cost")[0])  # answers to another edition are not marked against this
    stored = student.page.evaluate("JSON.parse(localStorage.getItem('vbm course'))")
    assert stored["version"] == 1
    assert stored["visits"].keys() == FORMAT_1["visits"].keys()


def test_progress_that_cannot_be_kept_or_read_is_said(page, course):
    newer = json.dumps({"version": 2, "chapters": []})
    for script, trouble in (
        (NO_LASTING_STORAGE, "tab_only"),
        (NO_STORAGE, "unsaved"),
        (storing("localStorage", '{"version": 1, "visits": {"cost": 3}}'), "unreadable"),
        (storing("localStorage", '{"vers'), "unreadable"),
        (storing("localStorage", newer), "newer"),
    ):
        student = opened(page.context, course, script)
        expect(student.notice).to_have_text(student.say(f"course.screen.notice.{trouble}"))
        if trouble in ("tab_only", "newer"):
            *_, conclusion = student.reach(tries("cost")[0], "right")
            if trouble == "newer":
                assert student.page.evaluate("localStorage.getItem('vbm course')") == newer
            student.page.reload()
            student.sees(conclusion)
        student.page.close()


def test_the_test_keeps_its_seed_unless_a_link_names_another(page, server):
    student = opened(page.context, f"{server}/Course?part=test_cost&seed=4&v=1")
    *_, conclusion = student.reach(tries("test_cost", 4)[0], "right")
    student.page.get_by_role("link", name="Construction").click()
    seed = student.page.get_by_role("spinbutton", name="Seed")
    seed.fill("0")
    seed.press("Enter")
    student.page.wait_for_url(lambda address: "&seed=4" not in address)
    student.page.get_by_role("button", name="Take the course").click()
    student.sees(conclusion)
    expect(student.page.get_by_test_id("stSidebar")).to_be_hidden()
    student.page.reload()
    student.sees(conclusion)
    student.page.close()

    Player(page, server, "Construction")
    page.get_by_role("button", name="Take the course").click()
    Student(page).sees(conclusion)
    page.goto(f"{server}/Course?seed=0&v=1")
    Student(page).sees(tries("test_cost")[0])


@pytest.mark.parametrize("where", ["app", "file"])
def test_results_print_on_white_with_the_whole_name(new_page, server, course, where):
    page, name = new_page(color_scheme="dark"), "María de los Ángeles Fernández de Córdoba " * 3
    page.goto(f"{course}#result" if where == "file" else f"{server}/Course?part=result&v=1")
    page.get_by_label("Name").fill(name)
    page.emulate_media(media="print")
    expect(page.get_by_text(name)).to_be_in_viewport(ratio=1)
    shades = Image.open(BytesIO(page.screenshot())).convert("L").histogram()
    assert shades[255] > 0.85 * sum(shades)
    assert sum(shades[:100]) > 1000  # the ink
