"""A visitor's choices as the query of an address, and back. docs/links.md gives the format."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, get_args
from urllib.parse import urlencode

from vbm.app.links import packing
from vbm.core.errors import InputError
from vbm.core.events import GREEDY_STARTS
from vbm.core.graph import Graph
from vbm.core.settings import Candidates, OwnRule, SearchName, Swaps
from vbm.course.old_stops import OLD_STOPS
from vbm.graphs import samples
from vbm.graphs.formats import Reading
from vbm.grasp.rules import OWN, RULES
from vbm.grasp.searches import SEARCHES
from vbm.scenes.choices import MAX_ITERATIONS, MAX_SEED, OWN_GRAPH, Choices, OwnGraph, Start, Versus
from vbm.scenes.problem import Trail
from vbm.scenes.scene import drawable
from vbm.text import LANGUAGES

VERSION = "1"
LONGEST_QUERY = 7_500  # many servers and mail programs stop at 8,000 characters
MOST_PACKED_EDGES = 20_000  # more never fit, and packing them would only waste time
OPTION = "o."
LEFT_OUT = "left-out"  # stands for a graph that did not fit


def _one_of(options: Collection[str]) -> Callable[[str], str]:
    return {option: option for option in options}.__getitem__


def _integer(low: int, high: int) -> Callable[[str], int]:
    return lambda text: low + range(low, high + 1).index(int(text))


def _construction(text: str) -> int:
    return {number: number for number in (OWN, *RULES)}[int(text)]


def _alpha(text: str) -> Fraction:
    return Fraction(_integer(0, 100)(text), 100)


def _part(text: str) -> str:
    from vbm.course.stops import PARTS

    return _one_of(PARTS)(text)


def _flag(text: str) -> bool:
    return bool(_integer(0, 1)(text))


# Each field's reader, and what a link means by leaving it out. These defaults are part of the
# format: they must not follow the app's.
FIELDS: Mapping[str, tuple[Callable[[str], Any], object]] = {
    "seed": (_integer(0, MAX_SEED), 0),
    "iterations": (_integer(0, MAX_ITERATIONS), 100),
    "candidates": (_one_of(get_args(Candidates)), "frontier"),
    "swaps": (_one_of(get_args(Swaps)), "repeat"),
    "search": (_one_of(get_args(SearchName)), "paper"),
    "relink": (_flag, False),
    "construction": (_construction, 1),
    "alpha": (_alpha, Fraction(3, 10)),
    "versus": (_one_of(get_args(Versus)), "nothing"),
    "second_alpha": (_alpha, Fraction(9, 10)),
    "start": (_one_of(get_args(Start)), "construction"),
    "operator": (_one_of(SEARCHES), "any_pair"),
    "opened": (_integer(0, MAX_ITERATIONS + GREEDY_STARTS), None),
    "test_seed": (_integer(0, MAX_SEED), None),
    "stop": (_one_of(OLD_STOPS), None),
    "guided": (_flag, False),
}
# Each parameter's field of the visitor's own rule, and what leaving it out means.
RULE_FIELDS = {
    "rule": ("f", "outside - inside"),
    "rule_candidates": ("candidates", "outside"),
    "rule_greedy": ("greedy", "low"),
    "rule_joins": ("joins", "one"),
}
KEYS = {*FIELDS, *RULE_FIELDS, "graph", "own", "moves", "undone"}
KEYS |= {"lang", "step", "predict", "part", "v"}


@dataclass(frozen=True)
class Link:
    choices: Choices
    step: int | None = None
    predict: bool = False
    graph_left_out: bool = False
    digest: str | None = None  # of the graph left out, if the tab that made the link stored it
    part: str | None = None  # of the course


def short_digest(graph: Graph) -> str:
    return graph.digest[:12]


def query(choices: Choices) -> tuple[str, bool]:
    """The query, and whether it holds the graph. The browser adds the step."""
    if choices.test_seed == choices.seed:
        choices = replace(choices, test_seed=None)
    settings = {
        name: int(value * 100 if isinstance(value, Fraction) else value)
        if isinstance(value, Fraction | bool)
        else value
        for name, (_, default) in FIELDS.items()
        if (value := getattr(choices, name)) != default
    }
    settings |= {
        key: value
        for key, (name, default) in RULE_FIELDS.items()
        if (value := getattr(choices.rule, name)) != default
    }
    settings |= {f"{OPTION}{name}": text for name, text in choices.options}
    # The version comes last, so that a link cut short is known to be damaged.
    tail = {**settings, "lang": choices.language, "v": VERSION}
    graph, trail = choices.graph, choices.moves
    if graph.m <= MOST_PACKED_EDGES and drawable(graph):
        source = {"graph": choices.source}
        if choices.own:
            source = {"own": packing.packed_graph(choices.own.name, graph)}
        if choices.start == "own":  # an automatic layout's left half may differ between machines
            trail = choices.trail
        versions = [_moves(choices.whole_trail, choices.undone)] if choices.undone else []
        for moves in (*versions, _moves(trail), _moves(trail[-1:])):
            text = urlencode(source | moves | tail)
            if len(text) <= LONGEST_QUERY:
                return text, True
    stored = {"digest": short_digest(graph)} if drawable(graph) else {}
    return urlencode({"graph": LEFT_OUT, **stored, **tail}), False


def _moves(trail: Trail, undone: int = 0) -> dict[str, object]:
    if not trail:
        return {}
    return {"moves": packing.packed_trail(trail)} | ({"undone": undone} if undone else {})


def _rule(given: Mapping[str, str]) -> OwnRule:
    fields: dict[str, Any] = {
        name: given.get(key, default) for key, (name, default) in RULE_FIELDS.items()
    }
    try:
        return OwnRule(**fields)
    except InputError as error:
        raise InputError("links.bad_rule", cause=error.message) from None


def parse(given: Mapping[str, str], language: str) -> Link:
    """`language` is for a link that names none."""
    if not KEYS & given.keys():
        return Link(Choices(language=language))
    if "v" not in given or not given["v"].isdecimal():
        raise InputError("links.cut_short")
    if given["v"] != VERSION:
        raise InputError("links.newer", version=given["v"][:10])

    def read(key: str, reader: Callable[[str], Any], default: object) -> Any:
        try:
            return reader(given[key]) if key in given else default
        except (ValueError, TypeError, KeyError, OverflowError):
            raise InputError("links.bad_value", key=key) from None

    fields = {name: read(name, *how) for name, how in FIELDS.items()}
    fields["rule"] = _rule(given)
    source = read("graph", _one_of([*samples.NAMES, LEFT_OUT]), "towns")
    options = sorted((k.removeprefix(OPTION), given[k]) for k in given if k.startswith(OPTION))
    choices = Choices(
        **fields, options=tuple(options), language=read("lang", _one_of(LANGUAGES), language)
    )
    if choices.opened is not None and choices.opened >= GREEDY_STARTS + choices.iterations:
        raise InputError("links.bad_value", key="opened")
    part = read("part", _part, None)
    if source == LEFT_OUT and "digest" not in given:
        return Link(choices, graph_left_out=True, part=part)
    step, predict = read("step", _integer(0, 10**6), None), read("predict", _flag, False)
    if source == LEFT_OUT:
        return Link(choices, step, predict, graph_left_out=True, digest=given["digest"], part=part)
    choices = replace(choices, source=source)
    if own := read("own", packing.unpacked_graph, None):
        name, graph = own
        choices = replace(
            choices, source=OWN_GRAPH, own_graph=OwnGraph(name, Reading(graph, "link", ()))
        )
    moves = read("moves", lambda text: packing.unpacked_trail(text, choices.graph), ())
    undone = read("undone", _integer(0, max(0, len(moves) - 1)), 0)
    return Link(choices.with_trail(moves, undone), step, predict, part=part)
