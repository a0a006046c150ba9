"""No wait is silent, whether or not the work reports anything."""

import io
import sys
from queue import Queue

import pytest

from vbm.cli import options, progress, solve
from vbm.course.handouts import course_file, lesson_file
from vbm.text import ENGLISH


class Stream(io.StringIO):
    """Standard error, which a test can wait for."""

    def __init__(self, in_terminal):
        super().__init__()
        self.in_terminal, self.written = in_terminal, Queue()

    def isatty(self):
        return self.in_terminal

    def write(self, text):
        self.written.put(text)
        return super().write(text)

    def wait_for(self, text):
        while text not in self.written.get(timeout=60):
            pass


@pytest.fixture
def stderr(command, monkeypatch):
    for name in ("QUIET_SECONDS", "QUIET_LOG_SECONDS", "TICK_SECONDS"):
        monkeypatch.setattr(progress, name, 0.001)

    def replaced(in_terminal):
        monkeypatch.setattr(sys, "stderr", Stream(in_terminal))
        return sys.stderr

    return replaced


@pytest.mark.parametrize(
    ("module", "slow", "flags", "said"),
    [
        (options, "read_source", [], "Reading the graph… ("),
        (solve, "warm_up", ["--method=anneal"], "Preparing the fast solver"),
        (solve, "solution_of", [], "Searching… ("),
        (solve, "solution_of", ["--method=exact"], "Without --time-limit, this can take hours"),
    ],
)
def test_each_wait_says_what_it_is_for(command, stderr, monkeypatch, module, slow, flags, said):
    stream, usual = stderr(in_terminal=False), getattr(module, slow)

    def once_it_is_said(*arguments, **named):
        stream.wait_for(said)
        return usual(*arguments, **named)

    monkeypatch.setattr(module, slow, once_it_is_said)
    done = command("solve", "cycle:6", "--iterations=0", *flags)
    assert (done.status, done.out.splitlines()[2]) == (0, "Cost: 2")


@pytest.mark.parametrize(
    ("module", "arguments", "said"),
    [
        (lesson_file, ["cycle:6", "--iterations=3"], "Making the lesson: 5 of 5"),
        (course_file, ["--course"], "Making the course… ("),
    ],
)
def test_an_export_says_how_far_it_is(command, stderr, monkeypatch, module, arguments, said):
    stream = stderr(in_terminal=False)
    monkeypatch.setattr(course_file, "course_payload", lambda *_: "")  # it takes seconds
    monkeypatch.setattr(module, "filled", lambda *_, **__: stream.wait_for(said) or b"page")
    assert command("export", *arguments, "-o", "page.html").status == 0
    assert said in stream.getvalue()


def test_a_terminal_gets_one_line_that_fits_and_is_erased(stderr, monkeypatch):
    monkeypatch.setenv("COLUMNS", "17")
    stream = stderr(in_terminal=True)
    with progress.Progress("cli.progress", ENGLISH, 3) as shown:
        list(shown.counting("ab"))
        stream.wait_for("2 of 3")
    assert stream.getvalue().endswith("2 of 3 runs done\r" + " " * 16 + "\r")
    assert "\n" not in stream.getvalue()
