"""Pages take turns, in the order in which they were asked for.

Python runs one thread at a time. Forty pages at once would each be ready only when all were, and
switching between them would waste a third of the time.
"""

from threading import Lock, Thread, current_thread
from time import perf_counter

LONGEST_TURN = 0.1  # seconds; a slower page goes on beside the others


class Queue:
    """A turn lasts as long as its thread, since Streamlit starts one for each run of a page."""

    def __init__(self) -> None:
        self._waiting = Lock()
        self._page: Thread | None = None
        self._turn_ends = 0.0

    def take_turn(self) -> None:
        with self._waiting:
            self._let_page_finish()
            self._page, self._turn_ends = current_thread(), perf_counter() + LONGEST_TURN

    def give_way(self) -> None:
        """For background work: returns once the pages that are waiting now have had their turns."""
        with self._waiting:
            self._let_page_finish()

    def _let_page_finish(self) -> None:
        if self._page and self._page is not current_thread():
            self._page.join(self._turn_ends - perf_counter())


pages = Queue()
