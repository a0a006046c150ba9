"""The one way to make many runs: here, on threads, or on a Dask cluster."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any, Self, TypeVar

from vbm.core.budget import Budget
from vbm.core.errors import InputError
from vbm.core.graph import Graph
from vbm.core.settings import MAX_SEED, Settings

Outcome = TypeVar("Outcome")

TASKS_PER_WORKER = 8  # so that one slow task does not leave the other workers idle
SECONDS_BETWEEN_LOOKS = 0.2


class Runner:
    """The Dask cluster at `scheduler`, or else a thread a core. A single core needs no thread."""

    def __init__(self, scheduler: str | None = None) -> None:
        self._pool: Executor | None = None
        self._cluster = None
        self._workers = cores()
        self._pending: deque[Future[Any]] = deque()
        if scheduler is not None:
            try:
                from vbm.runs.cluster import Cluster
            except ImportError:
                raise InputError("api.cluster.not_installed") from None
            self._pool = self._cluster = Cluster(scheduler)
            self._workers = self._cluster.workers
        elif self._workers > 1:
            self._pool = ThreadPoolExecutor(self._workers, thread_name_prefix="vbm")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: type[BaseException] | None, *_: object) -> None:
        """Cancels what has not begun. Tasks in hand still use the cores, so it waits for them,
        except after an error or Ctrl-C."""
        if self._pool:
            self._pool.shutdown(wait=error in (None, GeneratorExit), cancel_futures=True)

    def map(
        self, task: Callable[..., Outcome], *arguments: Iterable[Any], budget: Budget | None = None
    ) -> Iterator[Outcome]:
        """As the built-in `map`. In order, so that stopping early does not favour the quick, and
        only a few ahead. A graph that is an argument of its own reaches a cluster only once.

        A cluster that has lost its workers is not waited for beyond the `budget`.
        """
        if self._pool is None:
            yield from map(task, *arguments)
            return
        submitted = map(partial(self._pool.submit, task), *arguments)
        pending = self._pending = deque()
        while True:
            pending.extend(islice(submitted, TASKS_PER_WORKER * self._workers - len(pending)))
            if not pending:
                return
            # On Windows, Ctrl-C cannot break an endless wait.
            while not wait([pending[0]], SECONDS_BETWEEN_LOOKS).done:
                if self._cluster:
                    self._cluster.require_workers(can_wait=not budget or budget.seconds_left() > 0)
            yield pending.popleft().result()

    def finished_out_of_turn(self) -> list[Any]:
        """The outcomes that the latest `map` had ready behind a task that failed or never ended."""
        ended = (future for future in self._pending if future.done() and not future.cancelled())
        return [future.result() for future in ended if future.exception() is None]


def repeated(
    trial: Callable[[Graph, Settings], Outcome], graph: Graph, settings: Settings, runs: int
) -> Iterator[Outcome]:
    """An experiment is one trial, repeated with consecutive seeds."""
    with Runner() as runner:
        yield from runner.map(partial(trial, graph), seeded(settings, runs))


def seeded(first: Settings, runs: int) -> Iterator[Settings]:
    return (replace(first, seed=(first.seed + run) % (MAX_SEED + 1)) for run in range(runs))


def cores() -> int:
    """Those that this process may use, where the system tells."""
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1
