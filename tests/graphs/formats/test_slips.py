"""One slip in a clean text gives the same graph, a doubt or a refusal."""

import random

import networkx as nx
import pytest

from tests.graphs.formats.slips import with_one_slip
from tests.graphs.formats.styles import (
    NAMES,
    STYLES,
    Sketch,
    inline,
    is_drawn,
    lines,
    lists,
    sketch,
)
from vbm.core.errors import InputError

PLACES = ["Ayr", "New Ross", "Ely", "New Deer", "Isle of Man", "Rye", "Port Ellen", "Oban"]
PLAIN = {
    "spaces": lines("{u} {v}"),
    "hyphens on a line": inline("{}", "{u}-{v}"),
    "under a size": lines("{u} {v}", "{n}\n{m}\n"),
    "weights": lines("{u} {v} {w}"),
    "positions": lists("{u} (0.{d},0.5) {d} {}"),
}
# In these a name may hold spaces.
SEPARATED = {
    "commas": lines("{u},{v}"),
    "header": lines("{u},{v}", "source,target\n"),
    "tabs": lines("{u}\t{v}"),
    "dashes": lines("{u} - {v}"),
    "arrows": lines("{u} -> {v}"),
    "dashes on a line": inline("{}", "{u} – {v}"),
    "pairs": inline("{}", "({u},{v})", " "),
    "sets": inline("E = {{{}}}", "{{{u}, {v}}}"),
}


def ring_with_chords(rng):
    """Every name comes twice. If its only mention were changed, the text would be a clean one."""
    n = rng.randint(6, 8)
    graph = nx.compose(nx.cycle_graph(n), nx.gnm_random_graph(n, 3, seed=rng))
    return [rng.sample(edge, 2) for edge in rng.sample(sorted(graph.edges), len(graph.edges))]


def misread(read, write, drawn, rng):
    """The texts that give another graph with no doubt, and how many were tried."""
    texts, silent = list(with_one_slip(write(drawn), drawn.names, rng)), []
    for text in texts:
        try:
            reading = read(text)
        except InputError:
            continue
        if not (reading.doubts or is_drawn(reading.graph, drawn)):
            silent.append(text)
    return silent, len(texts)


@pytest.mark.parametrize("style", PLAIN | SEPARATED)
def test_no_slip_in_an_everyday_style_passes_in_silence(read, style):
    rng, write = random.Random(0), (PLAIN | SEPARATED)[style]
    namings = [NAMES["from 1"], NAMES["letters"], NAMES["towns"], *[PLACES] * (style in SEPARATED)]
    for names in namings * 2:
        edges = [(names[u], names[v]) for u, v in ring_with_chords(rng)]
        weights = [rng.randint(10, 50) for _ in edges]
        drawn = Sketch(sorted({name for edge in edges for name in edge}), edges, weights)
        clean = read(write(drawn))
        assert is_drawn(clean.graph, drawn), write(drawn)
        assert not clean.doubts, write(drawn)
        assert misread(read, write, drawn, rng)[0] == []


def test_few_slips_in_any_style_pass_in_silence(read):
    """Some of these few are clean texts, such as a list that has lost one of its neighbours."""
    rng, silent, tried = random.Random(0), [], 0
    for style, write in rng.sample(list(STYLES.items()), 70):
        edges = ring_with_chords(rng)
        drawn = sketch(style, rng.choice(list(NAMES)), edges, [rng.randint(10, 50) for _ in edges])
        texts, count = misread(read, write, drawn, rng)
        silent, tried = silent + texts, tried + count
    assert len(silent) < 0.05 * tried, silent
