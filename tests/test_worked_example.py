"""The numbers that docs/learning.md works out by hand are those of the run that it follows."""

from itertools import combinations, groupby
from pathlib import Path

import vbm
from tests import definitions as d

PAGE = Path(__file__).parents[1] / "docs" / "learning.md"
WORDS = " ".join(PAGE.read_text(encoding="utf-8").split())
GRAPH = vbm.read_graph("greedy-trap")


def events(kind):
    return [event for event in vbm.trace(GRAPH, iterations=10) if event.event == kind]


def row(*cells):
    return f"| {' | '.join(map(str, cells))} |"


def test_the_optimum():
    costs = {b: d.cost(GRAPH, set(b)) for b in combinations(range(GRAPH.n), GRAPH.half)}
    lowest = min(costs.values())
    optimal = [b for b, cost in costs.items() if cost == lowest]
    assert f"has {len(costs):,} bisections" in WORDS
    assert f"Only {len(optimal)} of them reach the optimum, which is a cost of {lowest}." in WORDS
    assert not any(GRAPH.names.index("m") in b for b in optimal)


def test_the_greedy_start_and_its_swap():
    f, built, swap = events("pick")[0].values, events("constructed")[0], events("swap")[0]
    groups = {value: ", ".join(names) for value, names in groupby(sorted(f, key=f.get), f.get)}
    assert row("Vertices", *groups.values()) in WORDS
    assert row("Score f", *groups) in WORDS
    assert f"B is now {{{', '.join(built.inside)}}}, at a cost of {built.cost}." in WORDS
    assert f"φ({swap.u}) = {swap.phi}." in WORDS
    assert f"σ({swap.v}) = −{-swap.sigma}." in WORDS
    assert f"ψ = {swap.phi} − (−{-swap.sigma}) = {swap.psi}." in WORDS
    assert f"The true gain is only {swap.gain}." in WORDS


def test_the_third_iteration_and_the_run():
    pick = [pick for pick in events("pick") if len(pick.values) == GRAPH.n][4]
    assert f"= {float(pick.threshold)}, so the RCL is {{{', '.join(pick.rcl)}}}." in WORDS
    assert f"the draw gives {pick.chosen}." in WORDS
    assert row("Cost as built", *(each.cost for each in events("constructed")[:5])) in WORDS
    assert row("Cost after local search", *(each.cost for each in events("result")[:5])) in WORDS


def test_the_hundred_seeds():
    alone, more = (
        sum(vbm.solve(GRAPH, seed=seed, iterations=iterations).cost == 2 for seed in range(100))
        for iterations in (0, 10)
    )
    assert f"optimum {alone} times, and ten more iterations raise that to {more} times" in WORDS
