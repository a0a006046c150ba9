"""Predict mode. Every answer given here comes from the definitions."""

from itertools import product

from playwright.sync_api import expect

from tests import definitions as d
from tests.browser.expected import ALPHA, GRAPH, built, inside_of, picks, rcl, signed
from tests.browser.player import Player

START = built(picks(GRAPH))
ASKED_ROUNDS = [pick for pick in picks(GRAPH) if len(set(pick.values.values())) > 1]


def gains(inside):
    pairs = product(sorted(inside), sorted(d.outside(GRAPH, inside)))
    return {(v, u): d.gain(GRAPH, inside, v, u) for v, u in pairs}


def predicting(page, lesson, tab=None):
    player = Player(page, None, link=lesson)
    if tab:
        player.act(tab)
    player.button("Predict").click()
    return player


def score(player):
    return player.root.locator(".vbm-score").text_content()


def next_question(player):
    """Steps on as far as the next question, and gives the screen there."""
    for _ in range(12):
        if player.root.locator("form").count():
            return player.drawn()
        player.press("ArrowRight")
    raise AssertionError("No question came.")


def type_answer(player, number):
    player.page.keyboard.type(number)
    player.press("Enter")


def go_on(player, verdict):
    drawn = player.drawn()
    assert drawn["narration"].startswith(verdict)
    assert drawn["clipped"] == []
    player.press("Enter")
    return drawn


def test_a_whole_construction_is_answered_by_keyboard_alone(page, lesson):
    player, kinds = Player(page, None, link=lesson), set()
    for _ in range(20):
        player.press("Tab")
        if page.locator(":focus").text_content() == "Predict":
            break
    player.press("Enter")
    for pick in ASKED_ROUNDS:
        low, high = min(pick.values.values()), max(pick.values.values())
        members, threshold = rcl(pick.values, 1, ALPHA), signed(low + ALPHA * (high - low))
        asked = next_question(player)
        assert (asked["marks"]["rcl"], asked["bars"], asked["key"]) == ([], [], [])
        type_answer(player, threshold.replace(".", ","))
        go_on(player, "Right.")
        asked = player.drawn()
        assert asked["marks"]["rcl"] == []
        kinds.add(counting := "How many" in asked["narration"])
        if counting:
            page.keyboard.type(str(len(members)))
        else:
            for v in sorted(pick.values):
                player.press(*["Space"] * (v in members), "Tab")
        player.press("Enter")
        go_on(player, "Right.")
        assert set(player.drawn()["marks"]["rcl"]) == members
    player.press("End")
    assert kinds == {True, False}
    assert score(player) == "Score: {0} of {0}".format(2 * len(ASKED_ROUNDS))


def test_a_whole_search_accepts_tied_swaps_other_than_its_own(page, lesson):
    player, best, others = predicting(page, lesson, "Local search"), 1, 0
    while best > 0:
        for role, value in (("entering", d.phi), ("leaving", d.sigma)):
            asked = next_question(player)
            inside, [v] = inside_of(asked), asked["marks"][role]
            assert v not in dict(asked["badges"])
            type_answer(player, signed(value(GRAPH, inside, v)))
            go_on(player, "Right.")
        gain = gains(inside)
        best = max(gain.values())
        assert next_question(player)["cells"] == []
        player.press(*["Tab"] * (best > 0), "Enter")  # Yes, then No
        told = go_on(player, "Right.")
        if best > 0:
            assert told["narration"] == "Right."
            tied = max(pair for pair in gain if gain[pair] == best)
            for vertex in tied:
                player.click_vertex(vertex)
            player.button("Check").click()
            go_on(player, "Right.")
            others += inside_of(next_question(player)) != d.swapped(inside, *tied)
    assert others


def test_wrong_answers_are_explained_on_the_graph(page, lesson):
    player, f = predicting(page, lesson), ASKED_ROUNDS[0].values
    next_question(player)
    type_answer(player, "two")
    expect(player.root.get_by_role("alert")).to_have_text("Type a number first.")
    player.root.get_by_label("Your answer").fill("99")
    player.press("Enter")
    extremes = {v for v in f if f[v] in (min(f.values()), max(f.values()))}
    assert set(go_on(player, "Not quite.")["marks"]["extreme"]) == extremes
    type_answer(player, "99")
    assert set(go_on(player, "Not quite.")["marks"]["rcl"]) == rcl(f, 1, ALPHA)
    next_question(player)
    player.button("Skip").click()
    f = ASKED_ROUNDS[1].values
    members, extra = rcl(f, 1, ALPHA), max(f, key=f.get)
    player.click_vertex(extra)
    player.button("Check").click()
    told = go_on(player, "Not quite.")
    assert set(told["marks"]["mistaken"]) == {*members, extra}
    assert f"left out {{{GRAPH.names[extra]}}}" in told["narration"]
    assert score(player) == "Score: 0 of 4 (1 skipped)"

    player.act("Local search")
    boundary, gain = d.boundary(GRAPH, START), gains(START)
    [u] = next_question(player)["marks"]["entering"]
    type_answer(player, "99")
    freed = boundary - d.boundary(GRAPH, {*START, u})
    assert set(go_on(player, "Not quite.")["marks"]["freed"]) == freed
    [v] = next_question(player)["marks"]["leaving"]
    type_answer(player, "99")
    exposed = d.boundary(GRAPH, START - {v}) - boundary
    assert set(go_on(player, "Not quite.")["marks"]["exposed"]) == exposed
    player.press("PageDown", "PageDown")
    worst = min(gain, key=gain.get)
    for label, vertex in zip(("Leaves B", "Joins B"), worst, strict=True):
        player.root.get_by_role("combobox", name=label).select_option(str(vertex))
    player.button("Check").click()
    told = go_on(player, f"Not quite. Your swap gains {signed(gain[worst])}.")
    assert gain[tuple(told["marks"]["best"])] == max(gain.values())

    gain = gains(inside_of(next_question(player)))
    player.press(*["PageDown"] * 4)
    player.button("Yes").click()
    marks = go_on(player, "Not quite.")["marks"]
    assert gain[*marks["leaving"], *marks["entering"]] == max(gain.values()) > 0
    assert not player.root.locator("form").count()  # the swap has been told, so it is not asked


def test_the_steps_before_a_question_offer_no_way_to_its_answer(page, lesson):
    player = predicting(page, lesson)
    alpha = player.root.get_by_role("slider", name="Drag α")
    for _ in range(2):
        expect(alpha).to_be_disabled()
        player.press("PageDown")
    player.press("PageDown", "PageDown")
    expect(alpha).to_be_enabled()

    player.act("Local search")
    for symbols in ("", "φ", "φσ"):
        player.click_vertex(min(START))
        drawn = player.drawn()
        assert {text[0] for _, text in drawn["badges"]} == set(symbols)
        assert drawn["marks"] == {}
        expect(player.root.locator(".vbm-psi")).to_be_hidden()
        expect(player.root.locator(".vbm-scrubber")).to_be_hidden()
        player.press("PageDown", "PageDown")
    player.press("PageDown")
    expect(player.root.locator(".vbm-psi")).to_be_visible()


def test_no_detour_gives_a_second_try_or_hides_a_skip(page, server):
    player = Player(page, server, link=f"{server}/Construction?step=1&predict=1&v=1")
    next_question(player)
    type_answer(player, "99")
    player.reload()
    assert score(player) == "Score: 0 of 1"
    assert "How many" in next_question(player)["narration"]

    player.button("Predict").click()  # a look at the answer
    player.button("Previous step").click()
    player.button("Predict").click()
    assert score(player) == "Score: 0 of 2 (1 skipped)"
    assert next_question(player)["caption"] == "Round 2"
    player.act("Español")
    assert score(player) == "Aciertos: 0 de 2 (omitidas: 1)"

    player.press("End", "Home", "PageDown", "PageDown")
    total = 2 * len(ASKED_ROUNDS)
    assert score(player) == f"Aciertos: 0 de {total} (omitidas: {total - 1})"
    assert not player.root.locator("form").count()
    player.button("Predecir").dblclick()
    assert (score(player), player.drawn()["stage"]) == ("Aciertos: 0 de 0", "start")
