"""Progress on standard error: one line that changes in a terminal, and a few lines in a log."""

import sys
from collections.abc import Iterable, Iterator
from time import monotonic
from typing import Self, TypeVar

from vbm.text import Translator

Item = TypeVar("Item")

QUIET_SECONDS = 1.0  # quick work shows nothing
TERMINAL_SECONDS = 0.1
LONGEST_LOG_SECONDS = 60.0


class Progress:
    def __init__(self, key: str, total: int, say: Translator) -> None:
        self._key, self._total, self._say = key, total, say
        self._done = 0
        self._width = 0
        self._began = monotonic()
        self._due = self._began + QUIET_SECONDS

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.clear()

    def counting(self, items: Iterable[Item]) -> Iterator[Item]:
        for item in items:
            self._done += 1
            if self._done < self._total and monotonic() >= self._due:
                self._show()
            yield item

    def clear(self) -> None:
        """Call this before printing anything else."""
        if self._width:
            print("\r" + " " * self._width, end="\r", file=sys.stderr, flush=True)
            self._width = 0

    def _show(self) -> None:
        line, now = self._say(self._key, done=self._done, total=self._total), monotonic()
        if sys.stderr.isatty():
            print("\r" + line, end="", file=sys.stderr, flush=True)
            self._width, self._due = len(line), now + TERMINAL_SECONDS
        else:
            print(line, file=sys.stderr)
            self._due = now + min(now - self._began, LONGEST_LOG_SECONDS)
