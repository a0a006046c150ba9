"""φ, σ and ψ, one at a time, and a swap for which ψ promises too much."""

from collections.abc import Mapping, Sequence
from itertools import product

from vbm.core.bisection import Bisection
from vbm.core.moves import exposed, freed, overlap, phi, sigma
from vbm.course.examples import RANDOM, built, changed, random_bisection
from vbm.course.pictures import drawing, priced
from vbm.course.posing import Try, ask_value, right, wrong
from vbm.course.screens import Drawing, Question, Screen, clicked
from vbm.grasp.rules.paper import neighbours_inside
from vbm.scenes.wording import number, operand

CHANGES = range(-2, 5)
# The answer at each try. The usual slip gives one too many, and must not be right at the next.
PHIS, SIGMAS, GAINS = (1, 0, 2), (2, 0, 1), (0, 2, 1)


def joining(go: Try) -> Screen | None:
    b = random_bisection(go.graph, go.rng)
    for u in b.outside():
        saved, touched = freed(b, u), neighbours_inside(b, u)
        if b.out[u] and phi(b, u) == PHIS[go.number] and len(saved) < touched:
            break
    else:
        return None
    facts = {"u": go.names(u), "freed": go.names(*saved), "count": len(saved), "phi": phi(b, u)}
    before, after = priced(go, b, "before", entering=[u], freed=saved), changed(b, [u])
    question = _ask_score(go, phi(b, u), touched, [before, priced(go, after, "after")], facts)
    return Screen(go.tell("intro"), [priced(go, b, entering=[u])], question)


def leaving(go: Try) -> Screen | None:
    b = built(go.graph, 1, RANDOM, go.rng)
    for v in b.boundary():
        lost, touched = exposed(b, v), neighbours_inside(b, v)
        if sigma(b, v) == SIGMAS[go.number] and len(lost) < touched:
            break
    else:
        return None
    facts = {"v": go.names(v), "exposed": go.names(*lost), "count": len(lost), "sigma": sigma(b, v)}
    before, after = priced(go, b, "before", leaving=[v], exposed=lost), changed(b, leaving=[v])
    question = _ask_score(go, sigma(b, v), touched, [before, priced(go, after, "after")], facts)
    return Screen(go.tell("intro"), [priced(go, b, leaving=[v])], question)


def _ask_score(
    go: Try, value: int, touched: int, picture: Sequence[Drawing], facts: Mapping[str, object]
) -> Question:
    """For φ or σ of a vertex with `touched` neighbours in B, and at least one outside it."""
    conclusion = right(go.tell("conclusion", **facts), picture, go.tell("terms"))
    mistakes = {touched: "touched", touched - 1: "touched", value + 1: "itself", -value: "sign"}
    return ask_value(go, CHANGES, value, conclusion, mistakes, **facts)


def swapping(go: Try) -> Screen | None:
    b = built(go.graph, 1, RANDOM, go.rng)
    # One vertex for each value, so that no two pairs tie for the best.
    leavers = list({sigma(b, v): v for v in b.inside()}.values())
    joiners = list({phi(b, u): u for u in b.outside()}.values())
    v, u = min(leavers, key=lambda v: sigma(b, v)), max(joiners, key=lambda u: phi(b, u))
    if min(len(leavers), len(joiners)) < 3 or overlap(b, v, u) or phi(b, u) <= sigma(b, v):
        return None
    after = changed(b, [u], [v])
    conclusion = right(
        go.tell("conclusion", **swap_facts(go, b, v, u)),
        [_scored(go, b, [v], [u], "before", leaving=[v], entering=[u]), priced(go, after, "after")],
    )
    replies = {
        clicked(x, y): wrong(
            go.tell("hint.sigma" if y == u else "hint.phi", **swap_facts(go, b, x, y)), conclusion
        )
        for x, y in product(leavers, joiners)
    }
    question = Question(
        go.tell("ask"),
        clicks="pair",
        clickable=leavers + joiners,
        replies=replies | {clicked(v, u): conclusion},
    )
    return Screen(go.tell("intro"), [_scored(go, b, leavers, joiners)], question, go.tell("terms"))


def overpromise(go: Try) -> Screen | None:
    b = random_bisection(go.graph, go.rng)
    for v, u in product(b.inside(), b.outside()):
        miscounted, psi = overlap(b, v, u), phi(b, u) - sigma(b, v)
        if psi - 1 == GAINS[go.number] and len(miscounted) == 1 and miscounted[0] not in (v, u):
            break
    else:
        return None
    after = changed(b, [u], [v])
    gain = b.cost() - after.cost()
    facts = {"w": go.names(*miscounted), **swap_facts(go, b, v, u)}
    moves = {"leaving": [v], "entering": [u]}
    before = priced(go, b, "before", miscounted=miscounted, **moves)
    picture = [before, priced(go, after, "after", miscounted=miscounted)]
    conclusion = right(go.tell("conclusion", **facts), picture, go.tell("terms"))
    mistakes = {value: "more" for value in CHANGES if value > psi} | {psi: "promised"}
    question = ask_value(go, CHANGES, gain, conclusion, mistakes, **facts)
    return Screen(go.tell("intro", **facts), [priced(go, b, "cost", **moves)], question)


def swap_facts(go: Try, b: Bisection, v: int, u: int) -> dict[str, object]:
    return {
        "v": go.names(v),
        "u": go.names(u),
        "phi": phi(b, u),
        "sigma": operand(sigma(b, v), go.say),
        "psi": phi(b, u) - sigma(b, v),
    }


def _scored(
    go: Try,
    b: Bisection,
    leavers: Sequence[int],
    joiners: Sequence[int],
    caption: str = "cost",
    **marks: Sequence[int],
) -> Drawing:
    badges = {v: f"σ {number(sigma(b, v), go.say)}" for v in leavers}
    badges |= {u: f"φ {number(phi(b, u), go.say)}" for u in joiners}
    return drawing(b, go.common(f"caption.{caption}", cost=b.cost()), badges, (), **marks)
