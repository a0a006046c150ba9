import re
from itertools import pairwise

from playwright.sync_api import expect

import vbm
from tests import definitions as d
from tests.browser.expected import GRAPH
from tests.browser.player import Player
from tests.browser.touch import double_click
from vbm.app.own_rule.race import LARGEST_DOT
from vbm.core.bisection import Bisection
from vbm.core.settings import Settings
from vbm.scenes.choices import Choices

FORMULA = "outside / 3 - inside"
LINKED = "construction=0&alpha=70&rule=outside+%2F+3+-+inside&rule_greedy=high&o.race=1"


def test_a_newcomer_writes_a_rule_steps_it_and_races_it_with_the_sidebar_folded(new_page, server):
    page = new_page(viewport={"width": 1024, "height": 768})
    player = Player(page, server, "Construction")
    player.act("Write your own rule")
    box, narration = page.get_by_label("Your formula for f"), page.locator(".vbm-narration")
    with player.new_scene():
        box.fill(FORMULA)
        box.press("Enter")

    picks = list(Choices.of(Settings(rule=vbm.Rule(FORMULA))).recipe.picks(Bisection(GRAPH)))
    player.go_to(2 + 4 * 5)
    assert set(player.drawn()["marks"]["rcl"]) == set(picks[5].rcl)
    b, near = {pick.chosen for pick in picks[:5]}, d.adjacency(GRAPH)
    v = next(v for v in picks[5].values if (len(near[v] - b), len(near[v] & b)) == (4, 1))
    player.click_vertex(v)
    expect(narration).to_contain_text("outside / 3 − inside is 4 / 3 − 1, so f = 0.333…")
    player.go_to(0)
    player.button("Predict").click()
    player.click_vertex(v)
    expect(narration).to_contain_text("Predict mode hides the working")

    page.get_by_role("button", name="Options").click()
    expect(page.get_by_role("radio", name="Every vertex outside B")).to_be_checked()
    with player.new_scene():
        page.get_by_text("The highest f").click()
    player.press("Escape")
    with double_click(page, player.button("Race it")):
        expect(page.get_by_text("each rule builds 6 bisections")).to_be_visible()
    expect(page.get_by_text("Options: the highest f is best")).to_be_visible()
    expect(page).to_have_url(re.compile(re.escape(LINKED)))

    expect(page.get_by_text("A gap between mean costs")).to_be_in_viewport(ratio=0.99)
    rows = page.locator(".scatterlayer").first.locator(".trace")
    expect(rows).to_have_count(3)
    middles = [box["y"] + box["height"] / 2 for box in (row.bounding_box() for row in rows.all())]
    assert all(below - above > LARGEST_DOT for above, below in pairwise(middles))
