import random

import networkx as nx
import pytest

from tests.graphs.formats.styles import HOUSE, NAMES, STYLES, is_drawn, sketch
from vbm.core.errors import InputError


def random_sketch(style, rng):
    n = rng.randint(4, 12)
    graph = nx.random_labeled_tree(n, seed=rng)
    graph.update(nx.gnm_random_graph(n, rng.randint(0, n), seed=rng))
    edges = sorted(map(sorted, graph.edges))
    if rng.random() < 0.5:
        edges = [rng.sample(edge, 2) for edge in rng.sample(edges, len(edges))]
    heaviest = rng.choice([9, 50])
    weights = [rng.randint(1, heaviest) for _ in edges]
    return sketch(style, rng.choice(list(NAMES)), edges, weights)


def with_noise(text, rng):
    noises = [
        lambda: text.replace("\n", "\r\n"),
        lambda: text.replace("\n", " \n"),
        lambda: text.replace(", ", ","),
        lambda: f"\n\n{text}\n\n",
        lambda: f"# copied from the notes\n{text}",
        lambda: f"```\n{text}\n```",
        lambda: "  " + text.replace("\n", "\n  "),
    ]
    for noise in rng.sample(noises, rng.randint(0, 2)):
        text = noise()
    return text


@pytest.mark.parametrize("style", STYLES)
def test_every_style_is_read_with_no_doubt(read, style):
    for naming in ("from 0", "capitals", "towns"):
        drawn = sketch(style, naming, HOUSE, [14, 9, 30, 12, 8, 25, 11, 40, 17])
        text = STYLES[style](drawn)
        reading = read(text)
        assert is_drawn(reading.graph, drawn), text
        assert [str(doubt.cause) for doubt in reading.doubts] == [], text


def test_no_style_gives_another_graph_in_silence(read):
    rng, right = random.Random(0), 0
    trials = list(STYLES) * 8
    for style in trials:
        drawn = random_sketch(style, rng)
        text = with_noise(STYLES[style](drawn), rng)
        try:
            reading = read(text)
        except InputError:
            continue
        right += is_drawn(reading.graph, drawn)
        assert is_drawn(reading.graph, drawn) or reading.doubts, text
    assert right > 0.97 * len(trials)
