import pytest
from playwright.sync_api import expect

from tests.browser.expected import GRAPH, picks
from tests.browser.player import PLAYER, Player

ROUNDS = len(picks(GRAPH))
LAST = 4 * ROUNDS + 1
VIEW = """({
  scale: player.lanes[0].graph.vis.getScale(),
  ...player.lanes[0].graph.vis.getViewPosition(),
  across: player.lanes[0].graph.painter.places[0].x,
  down: player.lanes[0].graph.painter.places[0].y,
})"""


@pytest.fixture
def clock(page):
    page.clock.install()
    yield page.clock
    page.clock.resume()  # closing the page waits for a timer


def test_every_control_steps_without_the_server(page, server, clock):
    player = Player(page, server, "Construction")
    clock.pause_at(page.evaluate("Date.now()") / 1000 + 20)
    sent, pace = len(player.sent), player.ask("player.payload.pace")
    assert player.step == 0  # twenty seconds after opening

    for name, step in (("Next", 1), ("Last", LAST), ("Previous", LAST - 1), ("First", 0)):
        player.button(f"{name} step").click()
        assert player.step == step
    for key, step in (("ArrowLeft", 0), ("ArrowRight", 1), ("End", LAST), ("Home", 0)):
        page.keyboard.press(key)
        assert player.step == step
    player.root.get_by_title("Round 2", exact=True).click()
    assert (player.step, player.drawn()["caption"]) == (8, "Round 2")
    player.root.get_by_role("slider", name="Step", exact=True).click()
    assert player.step == pytest.approx(LAST / 2, abs=1)
    assert player.drawn()["caption"] == f"Round {(player.step + 3) // 4}"

    player.go_to(0)
    player.button("Play").click()
    clock.run_for(2 * pace + 10)
    assert player.step == 3
    page.keyboard.press("Space")
    clock.run_for(2 * pace)
    assert player.step == 3
    player.root.get_by_label("Speed").select_option("4×")
    page.keyboard.press("Space")
    clock.run_for(pace + 10)
    player.button("Pause").click()
    assert player.step == 8

    player.root.get_by_label("Detail").select_option("Coarse steps")
    for key, step in (("ArrowRight", 12), ("ArrowLeft", 8), ("ArrowLeft", 4)):
        page.keyboard.press(key)
        assert player.step == step
    player.button("Play").click()
    clock.run_for(ROUNDS * pace)
    assert player.step == LAST
    expect(player.button("Play")).to_be_visible()
    assert len(player.sent) == sent

    clock.resume()
    player.switch_to("Problem")
    expect(player.root.get_by_label("Detail")).to_be_hidden()  # it has no fine steps to skip
    player.switch_to("Local search")
    expect(player.root.get_by_label("Speed")).to_have_value("4")
    expect(player.root.get_by_label("Detail")).to_have_value("coarse")


def test_keys_step_after_any_click_but_stay_with_a_control_reached_by_tab(page, server):
    player = Player(page, server, "Local search")

    def keys_step():
        before = player.step
        page.keyboard.press("ArrowRight")
        stepped = player.step == before + 1
        page.keyboard.press("Space")
        playing = player.button("Pause").is_visible()
        page.keyboard.press("Home")
        return stepped and playing

    player.choose("A random bisection")
    assert keys_step()
    assert player.sidebar.get_by_role("radio", name="A random bisection").is_checked()
    player.choose_sample("grid")
    assert keys_step()
    player.switch_to("Construction")
    assert keys_step()
    player.root.get_by_label("Speed").click()
    page.keyboard.press("Escape")
    assert keys_step()

    player.sidebar.get_by_role("spinbutton").click()
    page.keyboard.press("ArrowRight")
    assert player.step == 0
    player.click_vertex(0)
    assert keys_step()

    player.button("Play").focus()
    page.keyboard.press("Tab")
    page.keyboard.press("Space")  # presses "Next step"
    assert player.step == 1
    expect(player.button("Play")).to_be_visible()


def test_zoom_and_dragged_vertices_survive_steps_reruns_and_page_switches(page, server):
    player = Player(page, server, "Construction")
    fitted = player.ask(VIEW)
    x, y = player.place(0)
    player.drag((x, y), (x + 40, y + 30))
    page.mouse.wheel(0, -100)
    page.wait_for_function(
        f"(scale) => {PLAYER}.lanes[0].graph.painter.zoom > scale",
        arg=fitted["scale"],
    )
    steered = player.ask(VIEW)
    assert steered["across"] > fitted["across"]

    player.walk()
    assert player.ask(VIEW) == steered
    player.enter("Seed", 5)
    assert player.ask(VIEW) == steered
    player.switch_to("Local search")
    elsewhere = player.ask(VIEW)  # on a canvas of another size
    assert elsewhere == pytest.approx(steered | {"scale": elsewhere["scale"]}, abs=2)
    player.switch_to("Construction")
    assert player.ask(VIEW) == pytest.approx(steered, rel=0.01)
    player.button("Fit the graph to the view").click()
    assert player.ask(VIEW)["scale"] < steered["scale"]
