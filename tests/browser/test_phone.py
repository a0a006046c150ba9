from math import dist

from playwright.sync_api import expect

from tests import definitions as d
from tests.browser.expected import GRAPH, built, check_bisection, inside_of, picks
from tests.browser.player import GRAPH_VIEW, Player
from tests.browser.touch import PHONE, touch
from tests.browser.your_graph import YourGraph

VIEW = f"[{GRAPH_VIEW}.vis.getViewPosition(), {GRAPH_VIEW}.vis.getScale()]"
TYPE_SIZES = f"""(() => {{
  const {{ painter, picture }} = {GRAPH_VIEW};
  const sizes = [];
  const text = (name, place, {{ size }}) => sizes.push(size * painter.zoom);
  painter.foreground({{ shapes() {{}}, text }}, picture);
  return sizes;
}})()"""


def test_a_phone_swaps_scrolls_zooms_answers_and_draws_by_touch(new_page, server):
    page = new_page(**PHONE)
    player = Player(page, server)
    main = player.root
    assert min(player.ask(TYPE_SIZES)) > 9
    inside = inside_of(player.drawn())
    v, u = min(inside), min(d.outside(GRAPH, inside))
    x, y = player.place(v)
    page.touchscreen.tap(x - 12, y - 10)  # a finger is wider than a vertex
    with player.new_scene():
        page.touchscreen.tap(*player.place(u))
    drawn = player.drawn()
    assert drawn["clipped"] == []
    assert main.evaluate("(main) => main.scrollWidth <= main.clientWidth")  # only downwards
    check_bisection(drawn, GRAPH, d.swapped(inside, v, u))

    fitted = player.ask(VIEW)
    main.evaluate("(main) => { window.rested = new Promise((done) => main.onscrollend = done); }")
    touch(page, ((180, 420), (180, 300)))
    page.evaluate("rested")  # or the end of this scroll could land after the next one's start
    assert main.evaluate("(main) => main.scrollTop") > 50
    assert player.ask(VIEW) == fitted
    main.evaluate("(main) => main.scrollTo(0, 0)")
    touch(page, ((150, 380), (80, 380)), ((210, 380), (280, 380)))
    centre, scale = player.ask(VIEW)
    assert scale > 1.5 * fitted[1]
    places = [player.place(v) for v in range(GRAPH.n)]
    x = max(range(40, 320, 10), key=lambda x: min(dist((x, 420), place) for place in places))
    touch(page, ((x, 420), (x, 320)))
    assert main.evaluate("(main) => main.scrollTop") == 0
    assert player.ask(VIEW)[0]["y"] > centre["y"]

    opener = page.get_by_test_id("stExpandSidebarButton").bounding_box()
    link = page.get_by_role("link", name="Problem").bounding_box()
    assert link["y"] >= opener["y"] + opener["height"] or link["x"] >= opener["x"] + opener["width"]
    with player.new_scene():
        page.get_by_role("link", name="Construction").tap()
    alpha = player.root.get_by_role("slider", name="Drag α").bounding_box()
    assert alpha["y"] + alpha["height"] <= player.root.get_by_role("status").bounding_box()["y"]
    expect(player.root.locator("canvas")).to_be_in_viewport(ratio=0.99)
    with player.new_scene():
        page.get_by_role("link", name="Local search").tap()
    for name in ("Predict", "Next step"):
        player.button(name).tap()
    [u] = player.drawn()["marks"]["entering"]
    expect(player.root.get_by_role("status")).to_be_in_viewport(ratio=0.99)
    expect(player.button("Check")).to_be_in_viewport(ratio=0.99)
    player.root.get_by_label("Your answer").fill(str(d.phi(GRAPH, built(picks(GRAPH)), u)))
    player.button("Check").tap()
    expect(player.root.get_by_text("First try: 1 of 1")).to_be_visible()
    assert player.drawn()["clipped"] == []

    own = YourGraph(page)
    own.visit()
    own.canvas.scroll_into_view_if_needed()
    assert own.canvas.bounding_box()["width"] > 300
    for place in ((-50, 0), (50, 0)):
        page.touchscreen.tap(*own.spot(*place))
    own.says("2 vertices, 0 edges.")
