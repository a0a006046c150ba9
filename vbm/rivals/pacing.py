"""Compiled code sees neither the clock nor Ctrl-C, so a search works a batch of steps at a time."""

from collections.abc import Iterator
from math import isinf

from vbm.rivals.progress import Budget

BATCH_SECONDS = 0.02


def batches(budget: Budget, seconds: float, steps: int) -> Iterator[int]:
    """Sizes that fill the seconds, or add up to `steps` if those are infinite. The first is 1.

    They grow slowly, so that an early find is timed closely, and shrink as the time runs out.
    """
    size, done = 1, 0
    while True:
        began = budget.elapsed()
        yield size
        budget.spend(size)
        done += size
        if budget.is_spent():
            return
        now = budget.elapsed()
        pace = max(now - began, 1e-9) / size
        fitting = int(min(BATCH_SECONDS, (seconds - now) / 2) / pace)
        size = max(1, min(fitting, done // 2, steps - done if isinf(seconds) else fitting))
