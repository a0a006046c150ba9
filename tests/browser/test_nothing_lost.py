"""A restarted server, a dropped connection, a reload and a click that crosses a rerun."""

import random
from itertools import combinations

from playwright.sync_api import expect

from tests.browser.expected import built, check_bisection, picks
from tests.browser.player import IDLE, NO_STORAGE, PLAYER, POLLING_MS, Player, saved
from tests.browser.serving import free_port, served
from tests.browser.your_graph import YourGraph
from vbm.graphs.formats import read_bytes

EDGES = random.Random(0).sample(list(combinations(range(200), 2)), 9_000)
TOO_LARGE_FOR_A_LINK = "".join(f"{v} {w}\n" for v, w in EDGES)
KEEP_THE_SOCKET = """WebSocket = class extends WebSocket {
  constructor(...given) { window.socket = super(...given); }
};"""
# The second click reaches the server while it is at work on the first.
CLICK_THEN_RERUN = """async () => {
  document.querySelector("[data-file$='.csv']").click();
  await new Promise((done) => setTimeout(done));
  [...document.querySelectorAll("button")].find((b) => b.textContent === "Español").click();
}"""


def settled_on(page, text):
    page.wait_for_url(lambda address: text in address)
    page.wait_for_function(f"() => {IDLE}", polling=POLLING_MS)


def test_every_tab_goes_on_after_the_server_restarts(new_page):
    port = free_port()
    with served(port=port) as server:
        large = Player(new_page(), server, link=f"{server}/Construction?iterations=0&v=1")
        large.upload("large.txt", TOO_LARGE_FOR_A_LINK)
        large.enter("Seed", 9)
        large.go_to(5)
        before = large.drawn()

        page = large.page.context.new_page()
        page.goto(f"{server}/Your_graph")
        own = YourGraph(page)
        own.canvas.wait_for()
        own.settle()
        own.click((0, 0), (100, 0))
        own.says("2 vertices, 0 edges.")
        own.choose("Graph", "Grid 4 × 6")  # the drawing must neither be lost nor push this aside
        settled_on(page, "graph=grid")
        large.page.evaluate(f"() => {{ window.oldScene = {PLAYER}.payload; }}")

    offline = large.page.get_by_role("alert").filter(has_text="The app is not answering.")
    expect(offline).to_be_in_viewport()
    with served(port=port):
        large.wait_for_new_scene()
        expect(offline).to_be_hidden()
        assert (large.step, large.drawn()) == (5, before)
        large.switch_to("Local search")
        graph = read_bytes(TOO_LARGE_FOR_A_LINK.encode(), "large.txt").graph
        check_bisection(large.drawn(), graph, built(picks(graph, seed=9)))
        large.upload("path.txt", "a b\nb c\n")

        assert read_bytes(saved(page, "Save as CSV"), "saved.csv").graph.n == 24
        own.press("Use this graph")
        own.says("Every page now uses this graph.")
        assert read_bytes(saved(page, "Save as CSV"), "saved.csv").graph.names == ("1", "2")


def test_a_swap_clicked_while_the_connection_is_down_does_not_jam_the_player(page, server):
    page.add_init_script(KEEP_THE_SOCKET)
    player = Player(page, server, link=f"{server}/?graph=two-triangles&v=1")
    sides = player.drawn()["sides"]
    v, u = sides.index("b"), sides.index("o")
    with player.new_scene():
        player.ask("(socket.close(), player.send({ type: 'restart' }))")
    player.click_vertex(v)
    with player.new_scene():
        player.click_vertex(u)
    assert player.drawn()["sides"][v] == "o"


def test_the_way_the_family_and_a_graph_put_aside_survive_a_reload(page, server):
    page.goto(f"{server}/Your_graph?o.way=generate&o.family=cycle&o.cycle_vertices=7&v=1")
    own = YourGraph(page)
    expect(own.heading).to_have_text("Preview: cycle:7")
    own.open_from_sidebar("mine.txt", b"a b\nb c\n")
    expect(own.heading).to_have_text("In use: mine.txt")
    own.choose("Graph", "Grid 4 × 6")
    own.way("Draw")
    with page.expect_download() as download:
        page.evaluate(CLICK_THEN_RERUN)
    assert download.value.suggested_filename == "grid.csv"
    settled_on(page, "lang=es")

    page.reload()
    own.canvas.wait_for()
    page.wait_for_url(lambda address: "o.cycle_vertices=7" in address)
    page.get_by_role("combobox", name="Grafo").click()
    expect(page.get_by_role("option", name="mine.txt")).to_be_visible()


def test_what_cannot_be_kept_is_said(page, server):
    page.add_init_script(NO_STORAGE)
    page.goto(f"{server}/Your_graph?o.way=generate&o.hypercube_dimension=12&v=1")
    own = YourGraph(page)
    own.press("Use this graph")
    expect(page.get_by_test_id("stSidebar")).to_contain_text("cannot keep a graph this large")
    own.open_from_sidebar("mine.txt", b"a b\nb c\n")
    expect(page.get_by_text("storage is full or switched off")).to_be_visible()


def test_a_click_on_a_dead_network_says_so_until_it_is_back(page, server):
    player = Player(page, server)
    offline = page.get_by_role("alert").filter(has_text="The app is not answering.")
    page.route("**/_stcore/health", lambda route: route.abort())  # the socket stays open
    player.button("Start again").click()
    expect(offline).to_be_in_viewport()
    page.unroute("**/_stcore/health")
    expect(offline).to_be_hidden()
