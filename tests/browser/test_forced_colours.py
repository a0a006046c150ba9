"""With forced colours, a state must still show in the pixels."""

from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from tests.browser.player import IDLE, POLLING_MS, Player

CLEAR_DIFFERENCE = 96  # of 255, in any of red, green and blue
FEWEST_PIXELS = 30


@pytest.fixture
def page(new_page):
    size = {"width": 1200, "height": 900}
    return new_page(forced_colors="active", color_scheme="dark", viewport=size)


def shows(part, undo):
    """Whether the part looks clearly different once `undo`, in JavaScript, takes its state away."""
    part = part.first.element_handle()
    box = part.bounding_box()

    def pixels():
        picture = part.owner_frame().page.screenshot(clip=box, animations="disabled")
        return np.asarray(Image.open(BytesIO(picture)).convert("RGB"), dtype=int)

    before = pixels()
    part.evaluate(f"(part) => {{ {undo}; }}")
    return (abs(pixels() - before).max(axis=2) > CLEAR_DIFFERENCE).sum() >= FEWEST_PIXELS


def wait_until_still(page, selector):
    page.wait_for_selector(selector)
    page.wait_for_function(IDLE, polling=POLLING_MS)


def unseen(page, states):
    return [selector for selector, undo in states if not shows(page.locator(selector), undo)]


def test_the_players_states_show(page, lesson):
    player = Player(page, None, link=lesson)
    player.go_to(6)
    states = [
        (".vbm-code [aria-current]", "part.ariaCurrent = null"),
        (".vbm-rcl", "part.classList.remove('vbm-rcl')"),
        (".vbm-moments", "part.replaceChildren()"),
        (".vbm-predict", "part.ariaPressed = 'true'"),
    ]
    assert unseen(page, states) == []


def test_the_states_of_streamlits_widgets_and_the_courses_show(page, server):
    page.goto(f"{server}/The_paper")
    link = ".st-key-navigation > :nth-child(6)"
    states = [
        ("[data-testid=stProgressBarTrack]", "part.firstChild.style.transform = 'none'"),
        ("[data-testid=stRadioOption][data-selected]", "delete part.dataset.selected"),
        ("[data-testid=stButtonGroup] [aria-checked=true]", "part.ariaChecked = 'false'"),
        (link, "part.querySelector('a').style.textDecoration = 'none'"),
    ]
    wait_until_still(page, "[role=progressbar]")
    assert unseen(page, states) == []

    page.get_by_role("link", name="Local search").click()
    wait_until_still(page, ".vbm-player")
    page.get_by_text("Past a local optimum").click()
    page.locator("[data-testid=stCheckbox]").first.hover()  # which waits for it to stop moving
    assert shows(page.locator("[data-testid=stCheckbox]"), "part.dataset.selected = true")

    page.get_by_role("button", name="Take the course").click()
    wait_until_still(page, ".vbm-pips")
    assert shows(page.locator(".vbm-pips"), "part.replaceChildren()")
