import random
from dataclasses import fields, replace
from fractions import Fraction
from itertools import combinations
from math import dist
from urllib.parse import parse_qsl

import pytest

from tests import definitions as d
from vbm.app import links
from vbm.core.errors import InputError
from vbm.core.graph import Graph
from vbm.core.settings import OwnRule
from vbm.graphs import samples
from vbm.graphs.formats import Reading
from vbm.scenes.choices import Choices

NAMED = Graph.from_edges(
    ["<b>", "a&b=c", "Ñandú", "007", "lone"],
    [(0, 1), (1, 2), (0, 3)],
    [(0, 0), (10, 5), (-3.25, 8), (400, 1e-4), (7, 7)],
)
BUSY = replace(
    Choices().with_own_graph("my #1.csv", Reading(NAMED, "link", ())),
    seed=2**53 - 1,
    iterations=7,
    candidates="outside",
    swaps="once",
    construction=2,
    alpha=Fraction(29, 100),
    versus="construction",
    second_alpha=Fraction(0),
    start="own",
    operator="restricted",
    moves=((0, 1), (1, 4)),
    opened=0,
    stop="psi",
    guided=True,
    language="es",
    options=(("experiment", "target"), ("runs", "12")),
)
# A link in format 1, as users hold it. It must open like this in every later version.
STORED = (
    "own=eNotiUsKg0AQRK8iLbhqh-qo6MLkIuMsxt8q0YUYyO1TAwP9qh7VXj6_ojS3XF9RL-P8EpVYzc-FPd3AavFYk-"
    "yRC9Az3-exSVDvTRuWkXwEDpqwFB2pG_fodKC1yE_AtKeSEP7EEB_l&moves=eNqLjjbQMYzViTbUMYmNBQAYBwNz&"
    "seed=9007199254740991&iterations=7&candidates=outside&swaps=once&construction=2&alpha=29&v"
    "ersus=construction&second_alpha=0&start=own&operator=restricted&opened=0&stop=psi&guided=1"
    "&o.experiment=target&o.runs=12&lang=es&v=1"
)


def opened(query):
    return links.parse(dict(parse_qsl(query)), "en")


def test_a_stored_link_opens_whole():
    assert opened(f"step=4&predict=1&{STORED}") == links.Link(BUSY, step=4, predict=True)


def test_what_a_link_leaves_out_has_a_fixed_meaning():
    chosen = opened("v=1").choices
    assert (chosen.source, chosen.seed, chosen.iterations) == ("towns", 0, 100)
    assert (chosen.construction, chosen.alpha, chosen.start) == (1, Fraction(3, 10), "construction")


def test_a_link_holds_every_choice():
    rule = OwnRule("+inside % 2 <= 1/3", candidates="frontier", greedy="high", joins="neighbours")
    busy = replace(BUSY, construction=0, rule=rule, search="tabu", relink=True, test_seed=3)
    busy = busy.with_trail((*busy.moves, (2, 4)), undone=1)
    usual = [f.name for f in fields(Choices) if getattr(busy, f.name) == getattr(Choices(), f.name)]
    assert usual == ["earlier_graphs", "shelf"]  # other graphs and their swaps are not on screen
    query, holds_graph = links.query(busy)
    assert holds_graph
    assert opened(query).choices == busy


@pytest.mark.parametrize("name", samples.NAMES)
def test_a_sample_is_linked_by_name(name):
    chosen = Choices().with_source(name)
    restored = opened(links.query(chosen)[0]).choices
    assert (restored.source, restored.search_start()) == (name, chosen.search_start())


@pytest.mark.parametrize(("n", "fits"), [(300, True), (2000, False), (5000, False)])
def test_a_graph_fits_or_the_link_says_that_it_does_not(n, fits):
    rng = random.Random(0)
    graph = d.numbered(n, [rng.sample(range(n), 2) for _ in range(4 * n)])
    query, holds_graph = links.query(Choices(seed=9).with_own_graph("g", Reading(graph, "", ())))
    link = opened(query)
    assert len(query) <= links.LONGEST_QUERY
    assert (holds_graph, link.choices.graph == graph, not link.graph_left_out) == (fits,) * 3
    assert link.choices.seed == 9


def test_a_link_cut_anywhere_is_known_to_be_damaged():
    for end in range(len("own=x"), len(STORED)):
        with pytest.raises(InputError, match="damaged"):
            opened(STORED[:end])


def test_a_changed_character_gives_a_message_or_a_usable_link():
    rng, refused = random.Random(0), 0
    for _ in range(500):
        at = rng.randrange(len(STORED))
        try:
            link = opened(STORED[:at] + rng.choice("A9-_%&=é ") + STORED[at + 1 :])
        except InputError:
            refused += 1
        else:
            assert link.choices.graph == NAMED or link.choices.own_graph is None
    assert refused > 250


@pytest.mark.parametrize(
    "field", ["seed=-1", "alpha=101", "graph=../x", "lang=xx", "opened=102", "step=x", "moves=AA"]
)
def test_a_bad_value_is_named(field):
    with pytest.raises(InputError, match=field.split("=")[0]):
        opened(f"{field}&v=1")


@pytest.mark.parametrize(
    ("field", "words"),
    [("rule=9**9**9", "At character 2"), ("rule=open(1)", "“open”"), ("rule_joins=x", "joins")],
)
def test_a_bad_rule_is_explained(field, words):
    with pytest.raises(InputError, match=words):
        opened(f"construction=0&{field}&v=1")


def test_a_later_format_is_told_apart_and_other_sites_parameters_are_ignored():
    with pytest.raises(InputError, match="format 2"):
        opened("v=2")
    assert opened("utm_source=course") == links.Link(Choices())


@pytest.mark.parametrize(
    "places",
    [
        [(4_468_120.25 + 0.5 * v, 440_310.75 + 0.3 * v * v) for v in range(5)],  # metres on a map
        [(-3.703790 + 1e-7 * v, 40.416775 + 2e-7 * (v % 2)) for v in range(5)],  # degrees
        [(1e9 + v, 1e9) for v in range(4)] + [(0, 0)],  # a cluster, and one vertex far away
    ],
)
def test_vertices_close_together_at_large_coordinates_keep_their_places(places):
    graph = Graph.from_edges("abcde", [(0, 1)], places)
    text, _ = links.query(Choices().with_own_graph("map", Reading(graph, "link", ())))
    opened = links.parse(dict(parse_qsl(text)), "en").choices.graph
    closest = min(dist(one, other) for one, other in combinations(places, 2))
    assert max(map(dist, places, opened.positions)) < closest / 100


def test_a_link_keeps_undone_swaps_apart_and_the_tests_own_seed():
    choices = replace(BUSY, test_seed=0).with_trail(((0, 1), (1, 4), (2, 4)), undone=2)
    query, _ = links.query(choices)
    assert opened(query).choices == choices
    assert opened(query).choices.search_start() == (0, 1)
    with pytest.raises(InputError, match="undone"):
        opened(query.replace("undone=2", "undone=3"))
    assert "test_seed" not in links.query(replace(BUSY, test_seed=BUSY.seed))[0]
