from itertools import count
from threading import Event

import pytest

from vbm.core.errors import InputError
from vbm.core.stopping import pause
from vbm.runs import background
from vbm.runs.background import MOST_RUNNING, Job

PATIENCE = 20


class Gated:
    """A job that yields 0, and then 1 once it is let through."""

    def __init__(self, replacing=None):
        self.at_gate, self.gate, self.closed = Event(), Event(), Event()
        self.job = Job(self.work)
        self.job.start(replacing)

    def work(self):
        try:
            yield 0
            self.at_gate.set()
            self.gate.wait(PATIENCE)
            yield 1
        finally:
            self.closed.set()

    def finish(self):
        self.gate.set()
        assert self.job.wait(PATIENCE)
        return self.job.snapshot()


def test_stop_keeps_what_had_finished_and_closes_the_work():
    work = Gated()
    assert work.at_gate.wait(PATIENCE)
    assert work.job.snapshot() == ("running", (0,))
    work.job.stop()
    assert work.finish() == ("stopped", (0,))
    assert work.closed.is_set()


def test_stop_ends_a_long_piece_halfway():
    began = Event()
    job = Job(lambda: [began.set(), pause(2 * PATIENCE)])
    job.start()
    assert began.wait(PATIENCE)
    job.stop()
    assert job.wait(PATIENCE)
    assert job.snapshot() == ("stopped", ())


def test_jobs_past_the_bound_wait_their_turn_and_a_stopped_one_never_begins():
    running = [Gated() for _ in range(MOST_RUNNING)]
    assert all(work.at_gate.wait(PATIENCE) for work in running)
    dropped, queued = Gated(), Gated()
    assert not dropped.at_gate.wait(0.05)
    assert queued.job.snapshot() == ("waiting", ())
    dropped.job.stop()
    assert [work.finish() for work in (*running, queued)] == [("done", (0, 1))] * (MOST_RUNNING + 1)
    assert dropped.finish() == ("stopped", ())
    assert not dropped.at_gate.is_set()


def test_a_visitor_never_holds_two_threads():
    first = Gated()
    assert first.at_gate.wait(PATIENCE)
    second = Gated(replacing=first.job)
    third = Gated(replacing=second.job)
    assert not third.at_gate.wait(0.05)
    assert first.finish() == ("stopped", (0,))
    assert second.finish() == ("stopped", ())
    assert third.finish() == ("done", (0, 1))


@pytest.mark.parametrize(("grace", "status", "pieces"), [(-1, "stopped", 3), (60, "done", 50)])
def test_work_ends_once_its_visitor_has_been_gone_a_while(monkeypatch, grace, status, pieces):
    monkeypatch.setattr(background, "SECONDS_OF_GRACE", grace)
    looks = count()
    job = Job(lambda: range(50), present=lambda: next(looks) < 3)
    job.start()
    assert job.wait(PATIENCE)
    assert job.snapshot() == (status, tuple(range(pieces)))


@pytest.mark.parametrize(
    ("error", "key"),
    [
        (InputError("graph.too_small", count=1), "graph.too_small"),
        (KeyError(), "jobs.unexpected"),
        (MemoryError(), "jobs.out_of_memory"),
    ],
)
def test_an_error_becomes_a_message_and_loses_nothing(error, key):
    def work():
        yield 0
        raise error

    job = Job(work)
    job.start()
    assert job.wait(PATIENCE)
    assert (job.snapshot(), job.error.key) == (("failed", (0,)), key)
