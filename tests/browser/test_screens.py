"""Projectors, zoom, tablets, paper, translation and a course site's frame."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.expected import GRAPH
from tests.browser.player import GRAPH_VIEW, Player
from tests.browser.screens import misfits, misfits_now, resize

LINKS = [
    "Construction?step=6&versus=construction&lang=es",
    "Local_search?step=4&lang=es",
]
# What browsers do: each text node that may be translated gives way to an element.
TRANSLATE = """() => {
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (texts.nextNode()) nodes.push(texts.currentNode);
  for (const node of nodes.filter(({ parentElement }) => parentElement.translate)) {
    if (node.parentElement.closest("style, script")) continue;
    node.replaceWith(Object.assign(document.createElement("font"), { textContent: node.data }));
  }
}"""


@pytest.mark.parametrize("link", LINKS, ids=["side by side", "the ψ table"])
def test_the_most_crowded_pages_fit_every_screen(page, server, link):
    player = Player(page, None, link=f"{server}/{link}&v=1")
    assert misfits(player) == []
    resize(player, (1024, 768))
    unfold = page.get_by_test_id("stExpandSidebarButton")
    unfold.click()
    player.sidebar.hover()
    page.get_by_test_id("stSidebarCollapseButton").get_by_role("button").click()
    expect(unfold).to_be_visible()


def test_a_saved_lesson_fits_too_and_its_pseudocode_unfolds_and_grows(page, lesson):
    player = Player(page, None, link=lesson)
    player.go_to(6)
    assert misfits(player) == []
    lit = player.root.locator(".vbm-code [aria-current]")
    resize(player, (1093, 520))
    expect(lit).to_be_hidden()
    player.button("Pseudocode").click()
    expect(lit).to_be_in_viewport(ratio=0.99)
    for size, least in (((1024, 768), 16), ((1920, 1080), 22)):
        resize(player, size)
        assert player.ask("parseFloat(player.code.lines.style.fontSize)") >= least
        painter = "player.lanes[0].graph.painter"
        assert player.ask(f"14 * {painter}.badgeScale * {painter}.zoom") >= 19


def test_a_small_frame_leaves_room_for_the_graph_and_its_names(new_page, lesson, server):
    page = new_page(viewport={"width": 640, "height": 400})
    for link in (lesson, f"{server}/Construction?embed=true"):
        player = Player(page, None, link=link)
        player.go_to(6)
        assert misfits_now(player, least_graph=240) == []
        assert not player.ask(f"{GRAPH_VIEW}.painter.far")
        expect(player.root.locator(".vbm-strip")).to_be_in_viewport(ratio=0.99)


def test_a_printed_page_holds_the_whole_graph_and_translation_leaves_nothing_stale(page, server):
    player = Player(page, server, "Construction")
    player.go_to(6)
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) == 1
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    for name in GRAPH.names:
        expect(page.locator(".vbm-printed").get_by_text(name, exact=True).first).to_be_in_viewport()
    page.emulate_media(media="screen")

    page.evaluate(TRANSLATE)
    expect(player.root.get_by_role("status").locator("font")).to_have_count(1)
    player.choose("2: one vertex at a time")
    expect(player.sidebar).to_contain_text("α = 1 is greedy and α = 0 is random")
    narration = player.ask("player.frame.narration")
    expect(player.root.get_by_role("status")).to_have_text(narration)


def test_the_app_works_in_another_sites_frame(new_page, server, tmp_path):
    site = tmp_path / "course.html"
    source = f"{server}/?embed=true"
    site.write_text(f'<iframe src="{source}" width="1300" height="700"></iframe><textarea>')
    page = new_page()
    page.goto(site.as_uri())
    app = page.frame_locator("iframe")
    app.get_by_role("button", name="Open a file").click()
    file = {"name": "path.txt", "mimeType": "text/plain", "buffer": b"a b\nb c\nc d\n"}
    app.locator("input[type=file]").set_input_files(file)
    expect(app.locator(".vbm-size")).to_have_text("|B| = 2 of 2")
    app.get_by_role("link", name="Construction").click()
    expect(app.locator(".vbm-size")).to_have_text("|B| = 0 of 2")
    app.get_by_role("button", name="Next step").click()
    expect(app.locator(".vbm-controls")).to_be_in_viewport(ratio=0.99)

    app.get_by_role("button", name="Copy link").click()
    expect(app.get_by_role("button", name="Copied")).to_be_visible()
    page.locator("textarea").press("ControlOrMeta+v")
    expect(page.locator("textarea")).to_have_value(
        re.compile(rf"^{server}/Construction\?step=1&own=[\w-]+&lang=en&v=1$")
    )
    assert "embed=true" in page.frames[1].evaluate("location.search")


def test_the_sidebar_folds_even_if_its_script_comes_after_all_else(new_page, server):
    page, held = new_page(viewport={"width": 1024, "height": 768}), []
    page.route("**/app-tab-tab.*", lambda route: held.append(route))  # noqa: PLW0108
    player = Player(page, server, "Construction")
    resize(player, (1200, 768))
    page.set_viewport_size({"width": 1024, "height": 768})
    page.wait_for_timeout(300)
    for route in held:
        route.continue_()
    expect(page.get_by_test_id("stExpandSidebarButton")).to_be_visible()
