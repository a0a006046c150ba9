"""Predict mode. Every answer given here comes from the definitions."""

import re
from fractions import Fraction
from itertools import product

from playwright.sync_api import expect

from tests import definitions as d
from tests.browser.expected import ALPHA, GRAPH, built, inside_of, picks, rcl, signed
from tests.browser.player import Player

START = built(picks(GRAPH))
ROUNDS = picks(GRAPH)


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


def supposed(prompt):
    """The graph that a prompt is about."""
    ends = re.search(r"edge between (\d+) and (\d+)", prompt)
    changed = {tuple(sorted(map(GRAPH.names.index, ends.groups())))} if ends else set()
    return d.numbered(GRAPH.n, set(map(tuple, GRAPH.edges.tolist())) ^ changed)


def questions(player):
    """Each question's screen, to the end of the run."""
    while True:
        if player.root.locator("form").count():
            yield player.drawn()
        elif player.button("Next step").get_attribute("aria-disabled") == "true":
            return
        else:
            player.press("ArrowRight")


def hint(player):
    drawn = player.drawn()
    assert drawn["clipped"] == []
    return player.root.get_by_role("alert").text_content()


def test_a_whole_construction_is_answered_by_keyboard_alone(page, lesson):
    player, kinds = Player(page, None, link=lesson), []
    for _ in range(20):
        player.press("Tab")
        if page.locator(":focus").text_content() == "Predict":
            break
    player.press("Enter")
    for asked in questions(player):
        prompt, f = asked["narration"], ROUNDS[int(asked["caption"].split()[1]) - 1].values
        assert (asked["marks"].get("rcl", []), asked["bars"], asked["clipped"]) == ([], [], [])
        kinds.append(prompt.split()[0])
        if "f(" in prompt:
            assert (asked["badges"], asked["values"]) == ([], [])
            [v] = asked["marks"]["asked"]
            page.keyboard.type(str(len(d.adjacency(supposed(prompt))[v] - inside_of(asked))))
        elif "threshold" in prompt:
            low, high = min(f.values()), max(f.values())
            page.keyboard.type(signed(low + ALPHA * (high - low)).replace(".", ","))
        else:
            members = rcl(f, 1, Fraction(re.search(r"[\d.]*\d", prompt)[0]))
            for v in sorted(f):
                player.press(*["Space"] * (v in members), "Tab")
        player.press("Enter")
        go_on(player, "Right.")
    assert set(kinds) == {"Here", "With", "If", "Suppose"}
    assert score(player) == f"First try: {len(kinds)} of {len(kinds)}"


def test_a_whole_search_accepts_tied_swaps_other_than_its_own(page, lesson):
    player, others = predicting(page, lesson, "Local search"), 0
    for asked in questions(player):
        prompt, inside, marks = asked["narration"], inside_of(asked), asked["marks"]
        graph, gain = supposed(prompt), gains(inside)
        pair, best = (*marks.get("leaving", ()), *marks.get("entering", ())), max(gain.values())
        assert asked["cells"] == []
        if prompt.startswith("Which swap"):
            tied = [pair for pair in gain if gain[pair] == best]
            others += list(max(tied)) != player.ask("player.timeline.quiz.question.about")
            for vertex in max(tied):
                player.click_vertex(vertex)
            player.button("Check").click()
        elif "best single swap" in prompt:
            assert not pair
            type_answer(player, str(max(best, 0)))
        elif "really" in prompt:
            type_answer(player, signed(gain[pair]))
        else:
            assert not set(pair) & {*dict(asked["badges"]), *dict(asked["values"])}
            phi = sum(d.phi(graph, inside, u) for u in marks.get("entering", ()))
            sigma = sum(d.sigma(graph, inside, v) for v in marks.get("leaving", ()))
            type_answer(player, signed(phi - sigma if "entering" in marks else sigma))
        go_on(player, "Right.")
    assert others


def test_a_wrong_answer_gets_its_hint_and_another_try_and_then_the_working(page, lesson):
    player, f = predicting(page, lesson), ROUNDS[0].values
    [v] = next_question(player)["marks"]["asked"]
    type_answer(player, "two")
    assert hint(player) == "Type a number first."
    player.root.get_by_label("Your answer").fill("0")
    player.press("Enter")
    assert "counts the neighbours in B" in hint(player)
    assert player.drawn()["badges"] == []
    type_answer(player, str(f[v]))
    go_on(player, "Right.")
    assert score(player) == "First try: 0 of 1 · second: 1"

    next_question(player)
    type_answer(player, "99")
    assert "too high" in hint(player)
    type_answer(player, "99")
    extremes = {v for v in f if f[v] in (min(f.values()), max(f.values()))}
    assert set(go_on(player, "Not quite.")["marks"]["extreme"]) == extremes
    next_question(player)
    player.button("Skip").click()
    next_question(player)
    f = ROUNDS[1].values
    members, extra = rcl(f, 1, ALPHA), max(f, key=f.get)
    player.click_vertex(extra)
    player.button("Check").click()
    assert re.search("does not belong|prefers a low f", hint(player))
    player.button("Check").click()
    told = go_on(player, "Not quite.")
    assert set(told["marks"]["mistaken"]) == {*members, extra}
    assert f"left out {{{GRAPH.names[extra]}}}" in told["narration"]
    assert score(player) == "First try: 0 of 4 · second: 1 · skipped: 1"

    player.act("Local search")
    boundary, gain = d.boundary(GRAPH, START), gains(START)
    for move, role in (("entering", "freed"), ("leaving", "exposed")):
        [w] = next_question(player)["marks"][move]
        type_answer(player, "-9")
        assert "too low" in hint(player)
        type_answer(player, "-9")
        changed = (boundary ^ d.boundary(GRAPH, START ^ {w})) - {w}
        assert set(go_on(player, "Not quite.")["marks"][role]) == changed
    player.press("PageDown", "PageDown")
    worst = min(gain, key=gain.get)
    for label, vertex in zip(("Leaves B", "Joins B"), worst, strict=True):
        player.root.get_by_role("combobox", name=label).select_option(str(vertex))
    player.button("Check").click()
    assert f"Your swap gains {signed(gain[worst])}. Its ψ is too low." in hint(player)
    player.button("Check").click()
    assert gain[tuple(go_on(player, "Not quite.")["marks"]["best"])] == max(gain.values())


def test_the_steps_before_a_question_offer_no_way_to_its_answer(page, lesson):
    player = predicting(page, lesson)
    alpha = player.root.get_by_role("slider", name="Drag α")
    start = player.drawn()
    assert (start["bars"], start["summary"], start["values"]) == ([], "", [])
    for _ in range(2):
        expect(alpha).to_be_disabled()
        player.press("PageDown", "PageDown")
    expect(alpha).to_be_enabled()

    player.act("Local search")
    for symbols in ("", "φ", "φσ"):
        player.click_vertex(min(START))
        drawn = player.drawn()
        assert {text[0] for _, text in drawn["badges"] + drawn["values"]} == set(symbols)
        assert drawn["marks"] == {}
        expect(player.root.locator(".vbm-psi")).to_be_hidden()
        expect(player.root.locator(".vbm-scrubber")).to_be_hidden()
        player.press("PageDown", "PageDown")
    player.press("PageDown")
    expect(player.root.locator(".vbm-psi")).to_be_visible()


def test_no_detour_gives_a_fresh_first_try_or_hides_a_skip(page, server):
    player = Player(page, server, link=f"{server}/Construction?step=1&predict=1&v=1")
    player.root.get_by_role("slider", name="Drag α").fill("1")  # for a rerun, with no preview
    assert (player.drawn()["marks"]["rcl"], player.drawn()["key"]) == ([], [])
    player.press("PageDown")
    type_answer(player, "99")
    player.reload()
    next_question(player)
    low, high = min(ROUNDS[0].values.values()), max(ROUNDS[0].values.values())
    type_answer(player, signed(low + ALPHA * (high - low)))
    go_on(player, "Right.")
    assert score(player) == "First try: 0 of 1 · second: 1"

    next_question(player)
    player.button("Predict").click()  # a look at the answer
    player.button("Previous step").click()
    expect(page).to_have_url(re.compile(f"step={player.step}&graph"))
    player.reload()
    player.button("Predict").click()
    assert score(player) == "First try: 0 of 2 · second: 1 · skipped: 1"
    assert "which candidates" in next_question(player)["narration"]
    player.act("Español")
    assert score(player) == "A la primera: 0 de 2 · a la segunda: 1 · omitidas: 1"

    player.press("End", "Home", "PageDown", "PageDown")
    total = player.ask("player.payload.frames.slice(2).flatMap((frame) => frame.questions).length")
    assert score(player) == f"A la primera: 0 de {total} · a la segunda: 1 · omitidas: {total - 1}"
    assert not player.root.locator("form").count()
    for _ in ("off", "on"):
        player.button("Predecir").click()
    assert (score(player), player.drawn()["stage"]) == ("A la primera: 0 de 0", "start")
