"""The whole course, in the app and in its file."""

from itertools import cycle

import pytest
from playwright.sync_api import expect

from tests.browser.course import MISFITS, Student, all_tries, totals
from tests.browser.player import Player, saved
from tests.browser.test_accessibility import serious_faults
from vbm.course.handouts.course_file import course_file
from vbm.course.stops import PARTS
from vbm.scenes.choices import FIRST_RULE
from vbm.text import Translator

PHONE = {"width": 390, "height": 844}
OLD_PROJECTOR = {"width": 1024, "height": 768}
AXE_LOOKS_AT = ("attempt", "alpha", "restart")


@pytest.fixture
def open_course(new_page, server, tmp_path):
    def opened(where, language, viewport):
        page = new_page(viewport=viewport, reduced_motion="reduce")
        if where == "app":
            page.goto(f"{server}/Course?lang={language}&v=1")
        else:
            file = tmp_path / "course.html"
            file.write_bytes(course_file(0, Translator(language)))
            page.goto(file.as_uri())
        return Student(page, language)

    return opened


@pytest.mark.parametrize(
    ("where", "language", "viewport"),
    [("app", "es", PHONE), ("file", "en", OLD_PROJECTOR)],
    ids=["app", "file"],
)
def test_the_course_taken_rightly_fits_the_screen(open_course, where, language, viewport):
    student = open_course(where, language, viewport)
    page, stops = student.page, all_tries(language)
    for stop, tries in stops.items():
        for _ in student.reach(tries[0], "right"):
            assert page.evaluate(MISFITS) == [], stop.name
        if stop.name == "everything":
            expect(student.root.locator(".vbm-yours")).to_contain_text("2")
        if where == "file" and stop.name in AXE_LOOKS_AT:
            assert serious_faults(page, "html") == []
        student.press(student.button("next"))
    expect(student.words).to_have_text(totals(student, first=len(stops)))
    assert serious_faults(page, ".vbm-course") == []


@pytest.mark.parametrize("where", ["app", "file"])
def test_the_course_taken_wrongly_is_recorded_and_survives_a_reload(open_course, where):
    student = open_course(where, "en", OLD_PROJECTOR if where == "app" else PHONE)
    page, statuses = student.page, []
    # Between them, the two runs answer every stop wrongly, and each of them skips a few.
    ways = ["later", "missed", "later", "skipped"][:: 1 if where == "app" else -1]
    for (stop, tries), way in zip(all_tries().items(), cycle(ways)):
        for screen in {"later": tries[:1], "missed": tries, "skipped": []}[way]:
            *_, hint = student.reach(screen, "wrong")
            assert page.evaluate(MISFITS) == [], stop.name
            if stop.name == "phi" and screen is tries[0]:
                page.reload()
                student.sees(hint)
            student.press(student.button("show" if screen is tries[-1] else "again"))
        if way == "later":
            list(student.reach(tries[1], "right"))
        if way == "missed":
            expect(student.words).to_contain_text("The answer:")
        statuses.append(way)
        student.press(student.button("next"))
    summary = totals(student, **{way: statuses.count(way) for way in ways})
    expect(student.words).to_have_text(summary)
    rows = student.root.locator("tbody tr")
    expect(rows).to_have_count(8)
    expect(rows.first).to_contain_text(student.say(f"course.screen.status.{statuses[0]}"))

    student.root.get_by_label("Name").fill("<b>Ada</b>")
    sheet = saved(page, "Save").decode()
    assert summary in sheet
    assert "self-check" in sheet
    assert "&lt;b&gt;Ada" in sheet
    if where == "file":
        assert page.pdf(format="A4").count(b"/Type /Page\n") == 1


def test_the_ways_into_the_course(page, server):
    stops = {stop.name: tries for stop, tries in all_tries().items()}
    student = Student(page)
    Player(page, server)
    page.get_by_role("button", name="Take the course").click()
    student.sees(stops["cost"][0])

    # An old link opens its part, where the mouse works as the keyboard does.
    page.goto(f"{server}/Local_search?step=4&graph=towns&stop=local_optimum&guided=1&seed=4&v=1")
    stuck = stops["stuck"][0]
    student.sees(stuck)
    assert "/Course?part=stuck&" in page.url
    key, nudge = next(iter(stuck.question.replies.items()))
    for v in key.split(","):
        student.vertex(v).click()
    expect(student.root).to_contain_text(nudge.text.replace("**", ""))

    student.button("present").click()
    page.keyboard.press("PageDown")
    student.sees(stops["restart"][0])
    assert page.evaluate("document.fullscreenElement.contains(document.activeElement)")
    student.button("leave").click()

    student.root.get_by_label("Stop", exact=True).select_option(index=PARTS.index("test_swap"))
    seeded = {stop.name: tries for stop, tries in all_tries("es", 4).items()}
    page.get_by_role("button", name="Español").click()
    student.sees(seeded["test_swap"][0])
    page.get_by_role("button", name="Para docentes").click()
    assert saved(page, "Curso en un archivo") == course_file(4, Translator("es"))

    page.keyboard.press("Escape")
    student.root.get_by_label("Parada", exact=True).select_option(index=len(PARTS) - 1)
    page.get_by_role("link", name="Escribe tu propia regla").click()
    expect(page.get_by_role("textbox")).to_have_value(FIRST_RULE.f)
