"""How long the course and its test take, which docs/teaching.md reports."""

import re
from pathlib import Path

import pytest

from tests.browser.course import all_tries, replies
from vbm.course.screens import Slider
from vbm.text import Translator

WORDS_A_MINUTE = 180
SECONDS = {"screen": 5, "slider": 15, "choice": 15, "working": 30, "swapping": 60}
MOST_MINUTES = 31
PAGE = (Path(__file__).parents[2] / "docs" / "teaching.md").read_text(encoding="utf-8")


def right_first_time(screen):
    yield screen
    if screen.question:
        ahead = (s for _, s in replies(screen.question) if s.verdict in ("right", None))
        yield from right_first_time(next(ahead))


def texts(screen):
    yield from (screen.text, screen.note)
    if screen.question:
        yield screen.question.prompt
        yield from (label for label, _ in screen.question.buttons)
    panels = screen.picture
    if isinstance(panels, Slider):
        label, panels = panels.slides[-1 if panels.plays else panels.start]
        yield label
    for panel in panels:
        yield getattr(panel, "caption", "")
        yield from (marker.label for marker in getattr(panel, "markers", ()))
        yield from (" ".join(row) for row in getattr(panel, "rows", ()))


def tasks(screen):
    yield "screen"
    if isinstance(screen.picture, Slider):
        yield "slider"
    if not (question := screen.question):
        return
    if question.clicks == "swaps" or (question.clicks == "pair" and question.buttons):
        yield "swapping"
    elif question.clicks or question.buttons[-1][0].isdecimal():
        yield "working"
    elif len(question.buttons) > 1:
        yield "choice"


def minutes(title, first):
    path = list(right_first_time(first))
    shown = " ".join([title, *(text for screen in path for text in texts(screen))])
    words = sum(any(map(str.isalnum, word)) for word in shown.split())
    seconds = sum(SECONDS[task] for screen in path for task in tasks(screen))
    return words / WORDS_A_MINUTE + seconds / 60


@pytest.mark.parametrize(("language", "name"), [("en", "English"), ("es", "Spanish")])
def test_the_course_and_its_test_take_about_half_an_hour(language, name):
    say, posed = Translator(language), all_tries(language)
    total = sum(minutes(say(f"stops.{stop.name}.title"), posed[stop][0]) for stop in posed)
    assert total <= MOST_MINUTES
    assert round(total) == int(re.search(rf"(\d+)\s(minutes\s)?in\s{name}", PAGE)[1])
