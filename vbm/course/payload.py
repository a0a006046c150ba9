"""The whole course as the text that the browser loads. `script/types.d.ts` has its shapes."""

from collections.abc import Sequence
from functools import cache
from typing import Any
from zlib import crc32

from vbm.core.cache import shared
from vbm.core.graph import Graph
from vbm.core.randomness import Stream
from vbm.course.examples import LETTERS, mesh
from vbm.course.posing import Stop, tries
from vbm.course.screens import Screen
from vbm.course.stops import STOPS, TEST
from vbm.course.stops.final_test import may_suit
from vbm.player.packing import SMALL, packed
from vbm.player.palette import PALETTE
from vbm.text import Translator

TEST_SIZE = (4, 4)
TEST_TRIES = 2
OFTEN_FAIL = ("test_move",)  # tried first, to spare a graph the others' many runs
Posed = dict[Stop, list[Screen]]


@cache
def course_tries(say: Translator) -> Posed:
    posed = {
        stop: tries(stop, [mesh(*stop.size, seed) for seed in stop.seeds], say) for stop in STOPS
    }
    for stop, screens in posed.items():
        if len(screens) < len(stop.seeds):
            seed = stop.seeds[len(screens)]
            raise ValueError(f"The stop {stop.name} finds no question on its graph {seed}.")
    return posed


def final_tries(seed: int, say: Translator) -> Posed:
    """On the first graph from this seed that has a question for every try."""
    rng = Stream(seed)
    while True:
        graph = mesh(*TEST_SIZE, rng.raw(), LETTERS[::-1])  # no move of the course is recalled
        if not may_suit(graph):
            continue
        posed: Posed = {}
        for stop in sorted(TEST, key=lambda stop: stop.name not in OFTEN_FAIL):
            posed[stop] = tries(stop, [graph] * TEST_TRIES, say)
            if len(posed[stop]) < TEST_TRIES:
                break
        else:
            return {stop: posed[stop] for stop in TEST}


@shared(megabytes=10, size=len)
def course_payload(seed: int, say: Translator) -> str:
    stops = [
        {
            "name": stop.name,
            "title": say(f"stops.{stop.name}.title"),
            "outcome": stop.outcome,
            "tested": stop in TEST,
            "edition": edition(screens),
            "tries": screens,
        }
        for stop, screens in (course_tries(say) | final_tries(seed, say)).items()
    ]
    content = {
        "stops": stops,
        "seed": str(seed),
        "outcomes": say.templates("course.outcomes"),
        "words": say.templates("course.screen"),
        "thousands": say.separators[1],
        "palette": PALETTE,
    }
    return packed(content, _plain, SMALL)


def edition(screens: Sequence[Screen]) -> int:
    """A checksum of which answers get which verdicts, the same in every language and wording."""
    return crc32(repr([_marking(screen) for screen in screens]).encode())


def _marking(screen: Screen) -> object:
    if not (question := screen.question):
        return screen.verdict
    buttons = [_marking(reply) for _, reply in question.buttons]
    replies = sorted((answer, _marking(reply)) for answer, reply in question.replies.items())
    return screen.verdict, buttons, replies, sorted(question.costs.items())


def _plain(value: object) -> dict[str, Any]:
    """A graph stands whole in every drawing of it. Deflating takes the repeats out."""
    if isinstance(value, Graph):
        return {"names": value.names, "places": value.positions, "neighbours": value.neighbours}
    return vars(value)
