from threading import Event, Thread

import pytest

from vbm.app import turns

PATIENCE = 60


@pytest.fixture
def queue(monkeypatch):
    monkeypatch.setattr(turns, "LONGEST_TURN", PATIENCE)
    return turns.Queue()


class Page(Thread):
    """Runs until it is told to end."""

    def __init__(self, ask):
        super().__init__(daemon=True)
        self.ask, self.began, self.may_end = ask, Event(), Event()
        self.start()

    def run(self):
        self.ask()
        self.began.set()
        self.may_end.wait(2 * PATIENCE)


@pytest.mark.parametrize("ask", ["take_turn", "give_way"])
def test_a_page_or_an_experiment_waits_for_the_page_before_it(queue, ask):
    first = Page(queue.take_turn)
    assert first.began.wait(PATIENCE)
    second = Page(getattr(queue, ask))
    assert not second.began.wait(0.1)
    first.may_end.set()
    assert second.began.wait(PATIENCE / 2)
    second.may_end.set()


def test_a_slow_page_holds_up_nobody_beyond_its_turn(queue, monkeypatch):
    monkeypatch.setattr(turns, "LONGEST_TURN", 0.01)
    pages = [Page(queue.take_turn) for _ in range(3)]
    assert all(page.began.wait(PATIENCE) for page in pages)
    for page in pages:
        page.may_end.set()


def test_a_page_waits_neither_for_an_experiment_nor_for_itself(queue):
    experiment = Page(queue.give_way)
    assert experiment.began.wait(PATIENCE)
    rerun = Page(lambda: (queue.take_turn(), queue.take_turn()))
    assert rerun.began.wait(PATIENCE / 2)
    for thread in (experiment, rerun):
        thread.may_end.set()
