"""Stops long work that nobody wants any more, such as the scene of a page that has been left.

A thread says once, with `work_while`, how to tell that its work is wanted. The few places that all
long work passes through call `stop_if_unwanted`, which does nothing on any other thread.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Event
from time import perf_counter, sleep
from typing import NamedTuple

SECONDS_BETWEEN_LOOKS = 0.02
LONGEST_GRACE = 1.0  # seconds


class Unwanted(BaseException):
    """Ends unwanted work. It is no `Exception`, so that no handler takes it for a failure."""


class SharedWork:
    """One thread's work on a result that others may wait for. It goes on while any does."""

    def __init__(self) -> None:
        self.began = perf_counter()
        self.waiting: set[object] = set()
        self._ended = Event()

    @contextmanager
    def in_hand(self) -> Iterator[None]:
        """Marks the block as this work, and wakes those who wait when it ends in any way."""
        outer = _in_hand.set((*_in_hand.get(), self))
        try:
            yield
        finally:
            _in_hand.reset(outer)
            self._ended.set()

    def join(self) -> None:
        """Waits until the work ends, or until the caller no longer wants it."""
        self.waiting.add(ticket := object())
        try:
            wait_for(self._ended.wait)
        finally:
            self.waiting.remove(ticket)


class _Client(NamedTuple):
    wants_it: Callable[[], bool]
    signal: type[BaseException]


_client: ContextVar[_Client | None] = ContextVar("client", default=None)
_in_hand: ContextVar[tuple[SharedWork, ...]] = ContextVar("in_hand", default=())


def work_while(is_wanted: Callable[[], bool], signal: type[BaseException] = Unwanted) -> None:
    """Makes this thread's long work raise `signal` once `is_wanted`, a quick test, says no."""
    _client.set(_Client(is_wanted, signal))


def stop_if_unwanted() -> None:
    """Raises this thread's signal if neither its client nor anyone else wants the work in hand."""
    client = _client.get()
    if client and not client.wants_it() and not _is_taken_over(_in_hand.get()):
        raise client.signal


def wait_for(happens_within: Callable[[float], bool]) -> None:
    """Waits in a way that can be stopped. The argument takes a timeout, like `Event.wait`."""
    while not happens_within(SECONDS_BETWEEN_LOOKS):
        stop_if_unwanted()


def pause(seconds: float) -> None:
    """Sleeps in a way that can be stopped."""
    end = perf_counter() + seconds
    while (left := end - perf_counter()) > 0:
        sleep(min(left, SECONDS_BETWEEN_LOOKS))
        stop_if_unwanted()


def _is_taken_over(works: tuple[SharedWork, ...]) -> bool:
    """Whether another thread waits for one of these, or comes to do so within a moment.

    The page that replaces a page often wants the same result. The work rests until that page has
    had time to ask, but for no longer than it would take to do again.
    """
    now = perf_counter()
    grace_ends = now + min(now - works[0].began, LONGEST_GRACE) if works else now
    while not any(work.waiting for work in works):
        if perf_counter() >= grace_ends:
            return False
        sleep(SECONDS_BETWEEN_LOOKS)
    return True
