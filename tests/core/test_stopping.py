"""Whose work stops, and whose goes on, when several threads want one shared result."""

from concurrent.futures import ThreadPoolExecutor
from threading import Event, Semaphore
from time import sleep

import pytest

from vbm.core import stopping
from vbm.core.cache import shared
from vbm.core.stopping import Unwanted, pause, stop_if_unwanted, wait_for, work_while

PATIENCE = 20


class Visitor:
    """Makes a call on a thread of its own, and may leave before it returns."""

    def __init__(self, call):
        self._left, self._asked = Event(), Semaphore(0)
        thread = ThreadPoolExecutor(1)
        thread.submit(work_while, self._is_there)
        self._outcome = thread.submit(call)
        thread.shutdown(wait=False)
        self.is_asked_again()

    def _is_there(self):
        answer = not self._left.is_set()
        self._asked.release()
        return answer

    def is_asked_again(self, times=1):
        while self._asked.acquire(blocking=False):
            pass
        for _ in range(times):
            assert self._asked.acquire(timeout=PATIENCE)

    def leave(self):
        self._left.set()

    def outcome(self):
        return self._outcome.exception(PATIENCE) or self._outcome.result()


class Slow:
    """A shared result that is ready once its gate opens."""

    def __init__(self):
        self.starts, self.gate = 0, Event()
        self.ask = shared(1, len)(self._work)

    def _work(self):
        self.starts += 1
        wait_for(self.gate.wait)
        stop_if_unwanted()
        return "result"


@pytest.fixture
def slow():
    work = Slow()
    yield work
    work.gate.set()


def test_work_stops_when_its_only_visitor_leaves_and_the_next_begins_it_afresh(slow):
    first = Visitor(slow.ask)
    first.leave()
    assert isinstance(first.outcome(), Unwanted)
    slow.gate.set()
    assert (slow.ask(), slow.starts) == ("result", 2)


def test_work_goes_on_for_a_visitor_who_waits_for_it(slow):
    first, second = Visitor(slow.ask), Visitor(slow.ask)
    first.leave()
    first.is_asked_again(3)
    slow.gate.set()
    assert (second.outcome(), slow.starts) == ("result", 1)


def test_a_visitor_who_waits_can_leave_and_the_last_to_leave_stops_the_work(slow):
    first, second, third = (Visitor(slow.ask) for _ in range(3))
    second.leave()
    assert isinstance(second.outcome(), Unwanted)
    first.is_asked_again()
    first.leave()
    third.leave()
    assert [type(each.outcome()) for each in (first, third)] == [Unwanted] * 2
    assert slow.starts == 1


def test_a_part_of_a_result_goes_on_for_one_who_waits_for_the_whole(slow):
    whole = shared(1, len)(lambda: slow.ask().upper())
    first, second = Visitor(whole), Visitor(whole)
    first.leave()
    first.is_asked_again(3)
    slow.gate.set()
    assert (second.outcome(), slow.starts) == ("RESULT", 1)


def test_the_whole_stops_after_the_part_that_another_visitor_waits_for(slow):
    whole = shared(1, len)(lambda: (slow.ask(), pause(PATIENCE)))
    first, second = Visitor(whole), Visitor(slow.ask)
    first.leave()
    first.is_asked_again(3)
    slow.gate.set()
    assert (second.outcome(), slow.starts) == ("result", 1)
    assert isinstance(first.outcome(), Unwanted)


def test_a_page_takes_over_the_work_of_the_page_that_it_replaces(slow, monkeypatch):
    now, resting = [0], Event()
    monkeypatch.setattr(stopping, "perf_counter", lambda: now[0])
    monkeypatch.setattr(stopping, "sleep", lambda seconds: (resting.set(), sleep(seconds)))
    first = Visitor(slow.ask)
    now[0] = 5
    first.leave()
    assert resting.wait(PATIENCE)
    second = Visitor(slow.ask)
    slow.gate.set()
    assert (second.outcome(), slow.starts) == ("result", 1)


def test_one_who_waits_for_work_that_fails_does_it_instead(slow):
    errors = [MemoryError()]

    @shared(1, len)
    def failing_once(*, slow):
        wait_for(slow.gate.wait)
        if errors:
            raise errors.pop()
        return "result"

    first, second = (Visitor(lambda: failing_once(slow=slow)) for _ in range(2))
    slow.gate.set()
    assert (type(first.outcome()), second.outcome()) == (MemoryError, "result")
