import random
import re
from itertools import combinations

from playwright.sync_api import expect

from tests.browser.expected import GRAPH, built, check_bisection, picks
from tests.browser.player import Player
from vbm.graphs.formats import read_bytes

SECRET = "ana beto\nbeto <i>&ñ\n<i>&ñ dora\ndora ana\ndora eva\neva fito\n"
# A busy browser's timers are late. Only our components have "vbm_" in their scripts' names.
LATE_TIMERS = """
const onTime = setTimeout;
window.setTimeout = (call, delay, ...more) =>
  onTime(call, new Error().stack.includes("vbm_") ? 30_000 : delay, ...more);
"""


def test_a_link_restores_an_uploaded_graph_elsewhere_and_nobody_else_sees_it(
    new_page, server, fresh_server
):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    player = Player(page, server, link=f"{server}/Construction?seed=7&v=1")
    player.upload("secret.txt", SECRET)
    player.choose("2: one vertex at a time")
    player.act("Español")
    player.press(*["ArrowRight"] * 8)
    shown, graph = player.drawn(), read_bytes(SECRET.encode(), "secret.txt").graph
    assert [side != "o" for side in shown["sides"]] == [
        v in built(picks(graph, 2, seed=7)[:2]) for v in range(graph.n)
    ]
    player.button("Copiar enlace").click()
    expect(player.button("Copiado")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")

    stranger = Player(new_page(), server, "Construction")
    assert stranger.ask("player.words.names") == list(GRAPH.names)
    stranger.sidebar.get_by_role("combobox", name="Graph").click()
    expect(stranger.page.get_by_role("option").first).to_be_visible()
    assert "secret" not in stranger.page.content()

    student = Player(new_page(), None, link=link.replace(server, fresh_server))
    assert student.drawn() == shown
    assert student.ask("player.words.names") == list(graph.names)
    player.reload()
    assert player.drawn() == shown


def test_a_hasty_back_or_reload_returns_to_what_was_left(page, server):
    page.add_init_script(LATE_TIMERS)
    player = Player(page, server, link=f"{server}/Local_search?step=5&iterations=50&v=1")
    player.press("ArrowRight")
    left = player.drawn()
    player.switch_to("Construction")
    with player.new_scene():
        page.go_back()
    assert (player.step, player.drawn()) == (6, left)
    assert page.url.endswith("/Local_search?step=6&graph=towns&iterations=50&lang=en&v=1")
    player.enter("Seed", 9)
    changed = player.drawn()
    player.reload()
    assert player.drawn() == changed != left


def test_a_damaged_link_says_so_and_a_large_graph_is_offered_as_a_file(page, server):
    player = Player(page, server, link=f"{server}/Construction?own=eNqLVspX&seed=4&v=1")
    expect(page.get_by_test_id("stAlert")).to_contain_text("This link is damaged: its “own”")
    check_bisection(player.drawn(), GRAPH, set())

    edges = random.Random(0).sample(list(combinations(range(200), 2)), 9_000)
    text = "".join(f"{v} {w}\n" for v, w in edges)
    player.upload("large.txt", text)
    player.enter("Seed", 9)
    page.get_by_role("button", name="Copy link").click()
    expect(page.get_by_text("This graph is too large for a link.")).to_be_visible()
    graph = read_bytes(player.saved("Download the graph"), "graph.graphml").graph
    named = {frozenset(int(graph.names[v]) for v in edge) for edge in graph.edges.tolist()}
    assert named == set(map(frozenset, edges))

    player.press("Escape")
    player.go_to(5)
    page.wait_for_url(lambda address: "step=5" in address)
    shown = player.drawn()
    player.reload()
    assert (player.step, player.drawn()) == (5, shown)
    expect(page.get_by_test_id("stAlert")).to_have_count(0)

    # Someone else's large graph must not be taken for the one that this tab has stored.
    with player.new_scene():
        page.goto(re.sub(r"digest=\w+", "digest=0123456789ab", page.url))
    expect(page.get_by_test_id("stAlert")).to_contain_text("graph was too large for it")
    expect(player.sidebar.get_by_role("spinbutton", name="Seed")).to_have_value("9")
    check_bisection(player.drawn(), GRAPH, set())


def test_what_is_typed_without_enter_reaches_the_link_and_the_next_page(new_page, server):
    page = new_page(permissions=["clipboard-read", "clipboard-write"], has_touch=True)
    player = Player(page, server, link=f"{server}/Construction?step=6&construction=0&v=1")
    page.get_by_role("textbox").fill("degree")
    player.button("Copy link").tap()
    expect(player.button("Copied")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")
    assert "?step=6&" in link
    assert "&rule=degree&" in link

    player.sidebar.get_by_role("spinbutton", name="Seed").fill("9")
    page.get_by_role("link", name="Local search").tap()
    page.wait_for_url(re.compile(r"/Local_search\?.*&seed=9&"))
