from math import inf

import pytest

from vbm.rivals import progress
from vbm.rivals.progress import BATCH_SECONDS, Budget


def sizes(monkeypatch, seconds, steps, pace):
    """On a clock that only the steps move."""
    made = []
    monkeypatch.setattr(progress, "monotonic", lambda: pace * sum(made))
    for size in Budget(seconds, steps).batches():
        made.append(size)  # noqa: PERF402 (the clock reads the list as it grows)
    return made


@pytest.mark.parametrize("pace", [0, 1e-5, 0.3])
@pytest.mark.parametrize("steps", [1, 12, 1212])
def test_without_a_time_the_batches_add_up_to_the_work(monkeypatch, steps, pace):
    assert sum(sizes(monkeypatch, inf, steps, pace)) == steps


@pytest.mark.parametrize("pace", [1e-5, 0.003, 0.3])
def test_a_time_is_used_up_and_overrun_by_at_most_a_step(monkeypatch, pace):
    made = sizes(monkeypatch, 1.0, 5, pace)
    assert 1.0 <= pace * sum(made) <= 1.0 + pace
    assert pace * max(made) <= max(pace, BATCH_SECONDS)
