"""What a browser's tab stores beside the address: the visitor's own graphs and all their swaps."""

import json
from dataclasses import replace

from vbm.app.links import Link, packing, short_digest
from vbm.graphs import samples
from vbm.graphs.formats import Reading
from vbm.scenes.choices import MOST_EARLIER_GRAPHS, OWN_GRAPH, Choices, OwnGraph
from vbm.scenes.problem import Trail
from vbm.scenes.scene import drawable

MOST_UNPACKED_BYTES = 50_000_000  # room for the names in the largest upload
ROOM_FOR_GRAPHS = 1_000_000  # in characters; earlier graphs must not crowd out the latest


def stored(choices: Choices) -> str:
    """Empty if there is nothing to store. A graph too large to draw is left out.

    It is the JSON list [latest graph, swaps by digest, earlier graphs, each graph's draft].
    """
    trails = choices.shelf
    if choices.moves and drawable(choices.graph):
        trails = (*trails, (choices.graph.digest, choices.moves))
    graphs: list[str] = []
    drafts = []
    for own in choices.own_graphs:
        if drawable(own.reading.graph):
            packed = packing.packed_graph(own.name, own.reading.graph, exact=True)
            if not graphs or sum(map(len, [*graphs, packed])) <= ROOM_FOR_GRAPHS:
                graphs.append(packed)
                drafts.append(own.draft)
    packed_trails = {digest: packing.packed_trail(trail) for digest, trail in trails}
    if not graphs and not packed_trails:
        return ""
    return json.dumps([graphs[0] if graphs else None, packed_trails, graphs[1:], drafts])


def completed(link: Link, text: str) -> Link:
    """The link, with what the tab had stored. Where the two disagree, the link is right.

    Raises ValueError or TypeError on damaged text.
    """
    if not text:
        return link
    latest, packed_trails, *more = json.loads(text)
    earlier, drafts = more or ([], [""])  # an older tab stored one graph, with no draft
    packed_graphs = [latest, *earlier][: 1 + MOST_EARLIER_GRAPHS] if latest else []
    kept = list(map(_unpacked_graph, packed_graphs, drafts))
    choices, left_out = link.choices, link.graph_left_out
    linked = choices.own_graphs
    for own in kept:
        if left_out and link.digest == short_digest(own.reading.graph):
            choices, left_out, linked = replace(choices, source=OWN_GRAPH), False, (own,)
        elif linked and _is_rounded_copy(linked[0], own):
            linked = (own, *linked[1:])
    choices = choices.with_own_graphs([*linked, *kept])

    trails = _unpacked_trails(dict(packed_trails), choices)
    trail = trails.pop(choices.graph.digest, ())
    # A link may hold none of the swaps, or only the last.
    if link.graph_left_out or trail[-1:] == choices.moves[-1:]:
        choices = replace(choices, moves=trail)
    return replace(
        link, choices=replace(choices, shelf=tuple(trails.items())), graph_left_out=left_out
    )


def _unpacked_graph(packed: str, draft: object) -> OwnGraph:
    name, graph = packing.unpacked_graph(packed, MOST_UNPACKED_BYTES)
    if not drawable(graph):
        raise ValueError(name)
    return OwnGraph(name, Reading(graph, "link", ()), str(draft))


def _is_rounded_copy(linked: OwnGraph, exact: OwnGraph) -> bool:
    one, other = (packing.packed_graph(own.name, own.reading.graph) for own in (linked, exact))
    return one == other


def _unpacked_trails(packed: dict[str, str], choices: Choices) -> dict[str, Trail]:
    """Only those of graphs that the visitor can still choose."""
    if not packed:
        return {}
    graphs = [samples.sample(name).graph for name in samples.NAMES]
    graphs += [own.reading.graph for own in choices.own_graphs]
    known = {graph.digest: graph for graph in graphs}
    return {
        digest: packing.unpacked_trail(text, known[digest])
        for digest, text in packed.items()
        if digest in known
    }
