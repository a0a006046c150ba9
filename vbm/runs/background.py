"""Long work on a few threads that all visitors share, a piece at a time."""

import logging
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextvars import Context
from threading import Lock
from time import perf_counter
from typing import Any, Generic, Literal, TypeVar

from vbm.core.errors import InputError
from vbm.core.stopping import Unwanted, work_while
from vbm.text import Message

MOST_RUNNING = 2
SECONDS_OF_GRACE = 5.0  # a dropped connection often comes back

Piece = TypeVar("Piece")
Status = Literal["waiting", "running", "done", "stopped", "failed"]

_threads = ThreadPoolExecutor(MOST_RUNNING, thread_name_prefix="job")  # first come, first served


class Job(Generic[Piece]):
    """Collects what `work` yields, until it ends, is stopped, or nobody is `present` for it."""

    def __init__(
        self,
        work: Callable[[], Iterable[Piece]],
        present: Callable[[], bool] = lambda: True,
        between_pieces: Callable[[], None] = lambda: None,
    ) -> None:
        self.status: Status = "waiting"
        self.error: Message | None = None
        self._work = work
        self._present = present
        self._between_pieces = between_pieces
        self._seen = perf_counter()
        self._pieces: list[Piece] = []
        self._lock = Lock()
        self._left_thread: Future[None] = Future()

    @property
    def active(self) -> bool:
        return self.status in ("waiting", "running")

    def snapshot(self) -> tuple[Status, tuple[Piece, ...]]:
        with self._lock:
            return self.status, tuple(self._pieces)

    def start(self, replacing: "Job[Any] | None" = None, threads: Executor = _threads) -> None:
        """The job replaced may be in mid-piece. Following it keeps a visitor to one thread."""
        if replacing is None:
            threads.submit(self._run)
        else:
            replacing.stop()
            replacing._left_thread.add_done_callback(lambda _: threads.submit(self._run))

    def stop(self) -> None:
        self._move_to("stopped")

    def wait(self, seconds: float) -> bool:
        """Whether the job gave up its thread within that time."""
        return bool(wait([self._left_thread], seconds).done)

    def _move_to(self, status: Status) -> None:
        with self._lock:
            if self.active:
                self.status = status

    def _wanted(self) -> bool:
        if self._present():
            self._seen = perf_counter()
        elif perf_counter() - self._seen > SECONDS_OF_GRACE:
            self.stop()
        return self.active

    def _run(self) -> None:
        try:
            if self._wanted():
                self._move_to("running")
                Context().run(self._collect)  # the thread's next job must not inherit `work_while`
                self._move_to("done")
        except Unwanted:
            self.stop()
        except MemoryError:
            self.error = Message("jobs.out_of_memory")
            self._move_to("failed")
        except InputError as error:
            self.error = error.message
            self._move_to("failed")
        except Exception:
            logging.getLogger(__name__).exception("A background job failed")
            self.error = Message("jobs.unexpected")
            self._move_to("failed")
        finally:
            self._left_thread.set_result(None)

    def _collect(self) -> None:
        work_while(self._wanted)
        pieces = self._work()
        try:
            for piece in pieces:
                with self._lock:
                    if self.active:
                        self._pieces.append(piece)
                self._between_pieces()
                if not self._wanted():
                    return
        finally:
            if isinstance(pieces, Generator):
                pieces.close()  # lets it cancel what it has queued
