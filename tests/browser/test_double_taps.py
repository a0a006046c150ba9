"""One gesture does one thing."""

from playwright.sync_api import expect

from tests.browser.course import Student, all_tries, replies
from tests.browser.player import PAINTED, Player
from tests.browser.touch import PHONE, between_two, middle, touch, twice
from vbm.course.stops import PARTS

# The browser stamps each event with the time of the gesture, which is stopped here.
STOP_THE_CLOCK = """() => {
  const now = performance.now();
  Object.defineProperty(Event.prototype, "timeStamp", { get: () => now });
}"""


def test_a_double_tap_in_the_course_counts_once(new_page, course):
    page = new_page(**PHONE, reduced_motion="reduce")
    page.goto(course)
    student, stops = Student(page), {stop.name: tries for stop, tries in all_tries().items()}

    def double_tap(control):
        twice(page, page.touchscreen.tap, *middle(control))

    def button(label):
        return student.root.get_by_role("button", name=label, exact=True)

    first, second, _ = stops["cost"]
    label, hint = next(way for way in replies(first.question) if way[1].verdict == "wrong")
    double_tap(button(label))
    student.sees(hint)
    double_tap(student.button("again"))
    student.sees(second)
    double_tap(student.button("next"))
    student.sees(stops["attempt"][0])

    student.go_to("rcl")
    vertex = student.vertex(stops["rcl"][0].question.clickable[0])
    double_tap(vertex)
    expect(vertex).to_have_attribute("aria-pressed", "true")

    student.go_to("result")
    double_tap(student.button("afresh.start"))
    expect(student.button("afresh.erase")).to_be_visible()
    student.button("afresh.keep").tap()
    expect(student.words).to_contain_text("1 not right yet")

    student.go_to("cost")
    for _ in range(3):
        page.keyboard.down("PageDown")
    expect(student.chooser).to_have_js_property("selectedIndex", PARTS.index("attempt"))


def test_a_double_click_in_predict_spends_one_try_and_skips_nothing(page, lesson):
    player = Player(page, None, link=lesson)
    twice(page, page.mouse.click, *middle(player.button("Next step")))
    assert player.step == 2  # quick steps all count
    player.act("Local search")
    page.mouse.dblclick(*player.place(v := player.drawn()["sides"].index("b")))
    assert player.drawn()["marks"]["leaving"] == [v]
    player.act("Construction")
    player.button("First step").click()
    twice(page, page.mouse.click, *middle(player.button("Predict")))
    twice(page, page.mouse.click, *middle(player.button("Next step")))
    score = player.root.locator(".vbm-score")
    expect(score).to_have_text("First try: 0 of 0")

    answer, hint = player.root.get_by_label("Your answer"), player.root.get_by_role("alert")
    answer.fill("99")
    twice(page, page.mouse.click, *middle(player.button("Check")))
    expect(hint).to_contain_text("Try once more.")
    answer.fill("98")
    twice(page, page.mouse.click, *middle(player.button("Check")))
    expect(player.root.get_by_role("status")).to_contain_text("Not quite.")
    player.button("Continue").click()

    player.press("PageDown")
    page.evaluate(STOP_THE_CLOCK)
    answer.fill("99")
    player.press("Enter", "Enter")
    expect(hint).to_contain_text("Try once more.")
    expect(score).to_have_text("First try: 0 of 1")


def test_a_double_click_in_a_list_does_not_press_what_lay_under_it(page, server):
    player = Player(page, server, "Construction")
    under = middle(player.sidebar.get_by_role("button", name="Open a file"))
    player.sidebar.get_by_role("combobox", name="Graph").click()
    options = page.get_by_role("listbox").get_by_role("option")
    options.first.hover()
    with between_two(page, page.mouse.click, *under):
        page.wait_for_url(lambda address: "graph=towns" not in address)
        expect(options).to_have_count(0)
    page.evaluate(PAINTED)
    assert (
        player.sidebar.get_by_test_id("stPopoverButton").get_attribute("aria-expanded") == "false"
    )


def test_the_apps_own_controls_and_the_curve_take_one_gesture_as_one(new_page, server):
    page = new_page(**PHONE)
    player = Player(page, server, link=f"{server}/GRASP?iterations=20&v=1")
    twice(page, page.touchscreen.tap, *middle(player.button("Handouts")))
    expect(player.button("Worksheet")).to_be_visible()
    player.press("Escape")

    curve = player.root.locator(".vbm-curve")
    curve.scroll_into_view_if_needed()
    (x, y), scrolled = middle(curve), player.ask("player.root.scrollTop")
    touch(page, ((x, y), (x, y + 60)))
    assert player.ask("player.root.scrollTop") < scrolled
    assert (player.step, player.ask("player.waiting")) == (0, None)

    curve.scroll_into_view_if_needed()
    stops = page.evaluate("history.length")
    with player.new_scene():
        twice(page, page.touchscreen.tap, *middle(curve))
    assert " · " in player.drawn()["caption"]
    assert page.evaluate("history.length") == stops + 1
    expect(player.button("← Back to the curve")).to_be_in_viewport(ratio=0.99)

    with player.new_scene():
        page.get_by_role("link", name="Problem").tap()
    v = player.drawn()["sides"].index("b")
    page.evaluate(STOP_THE_CLOCK)
    twice(page, page.touchscreen.tap, *player.place(v))
    assert player.drawn()["marks"] == {"leaving": [v]}
