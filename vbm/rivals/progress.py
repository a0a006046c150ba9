"""A search that reports as it goes, so that its caller can plot it or stop it."""

from collections import deque
from collections.abc import Callable, Iterator
from math import isinf
from time import monotonic
from typing import NamedTuple

from vbm.graph import Graph
from vbm.rivals.answer import Answer
from vbm.settings import Settings


class Found(NamedTuple):
    """The best bisection so far, `seconds` after the search began."""

    seconds: float
    cost: int
    inside: tuple[int, ...]


Search = Callable[[Graph, Settings, float], Iterator[Found]]
"""Yields at least once, at each new best, and every few hundredths of a second in any case.

Given finite seconds it uses them all, unless it reaches a cost that nothing can beat. Otherwise
`settings.iterations` sets its work, and the seed decides its result.
"""


class Budget:
    """What a search may use: the seconds if they are finite, and otherwise the work.

    The clock starts here, so make one only after loading and compiling.
    """

    def __init__(self, seconds: float, work: int) -> None:
        self._seconds, self._work_left, self._began = seconds, work, monotonic()

    def elapsed(self) -> float:
        return monotonic() - self._began

    def spend(self, work: int) -> None:
        self._work_left -= work

    def is_spent(self) -> bool:
        return self._work_left <= 0 if isinf(self._seconds) else self.elapsed() >= self._seconds


def as_method(search: Search) -> Callable[[Graph, Settings, float], Answer]:
    """An entry for `vbm.methods.METHODS`, which runs the search to its end."""

    def method(graph: Graph, settings: Settings, seconds: float) -> Answer:
        return Answer(deque(search(graph, settings, seconds), maxlen=1).pop().inside)

    return method
