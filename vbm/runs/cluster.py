"""An executor on a Dask cluster. Unlike Dask's own, it sends each graph only once."""

import asyncio
import logging
import pickle
from collections.abc import Callable
from concurrent.futures import Executor, Future
from dataclasses import replace
from time import perf_counter
from typing import Any, TypeVar

import distributed

from vbm.core.errors import InputError
from vbm.core.graph import Graph
from vbm.runs.errors import ClusterError

Result = TypeVar("Result")

SECONDS_TO_CONNECT = 10
SECONDS_WITHOUT_WORKERS = 60  # Dask restarts a worker that has died, if it can


class Cluster(Executor):
    def __init__(self, address: str) -> None:
        self._address = address
        self._client = _connect(address)
        self._graphs: dict[Graph, distributed.Future[Graph]] = {}
        self.workers: int = sum(self._client.nthreads().values())
        if not self.workers:
            self._client.close()
            raise InputError("api.cluster.no_workers", address=address)
        self._deserted_since: float | None = None

    def require_workers(self, *, can_wait: bool) -> None:
        """Raises ClusterError if the last worker has gone. Dask itself would wait for ever."""
        try:
            has_workers = bool(self._client.nthreads())
        except OSError as error:
            raise self._failure(error) from error
        if has_workers:
            self._deserted_since = None
            return
        self._deserted_since = self._deserted_since or perf_counter()
        if not can_wait or perf_counter() - self._deserted_since >= SECONDS_WITHOUT_WORKERS:
            raise ClusterError("cli.workers_gone", address=self._address)

    def submit(self, fn: Callable[..., Result], /, *args: Any, **kwargs: Any) -> Future[Result]:
        sent = (self._sent(each) if isinstance(each, Graph) else each for each in args)
        remote = self._client.submit(fn, *sent, pure=False, **kwargs)
        return asyncio.run_coroutine_threadsafe(
            self._result(remote), self._client.loop.asyncio_loop
        )

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        # Dask would log a traceback if this ends its attempt to reach a lost scheduler.
        log = logging.getLogger("distributed.client")
        was_disabled, log.disabled = log.disabled, True
        try:
            self._client.close()
        finally:
            log.disabled = was_disabled

    def _sent(self, graph: Graph) -> "distributed.Future[Graph]":
        """As a task, not scattered, so that the scheduler can replace a lost worker's copy."""
        if graph not in self._graphs:
            data = pickle.dumps(replace(graph), pickle.HIGHEST_PROTOCOL)  # no cached properties
            key = f"graph-{graph.digest}"
            self._graphs[graph] = self._client.submit(pickle.loads, data, key=key)
        return self._graphs[graph]

    async def _result(self, remote: "distributed.Future[Result]") -> Result:
        """Waits on the client's own loop. A thread left waiting would stop Python from exiting."""
        try:
            result: Result = await remote
        except InputError:
            raise
        except BaseException as error:  # a worker may send back any kind
            raise self._failure(error) from error
        finally:
            # Dask drops what nobody holds.
            remote.release()  # type: ignore[no-untyped-call]
        return result

    def _failure(self, error: BaseException) -> ClusterError:
        cause = str(error).strip() or type(error).__name__
        return ClusterError("api.cluster.failed", address=self._address, cause=cause)


def _connect(address: str) -> Any:
    """A Dask client, most of whose methods have no types."""
    if not address.strip():  # Dask would start a cluster of its own
        raise InputError("api.cluster.no_address")
    try:
        return distributed.Client(  # type: ignore[no-untyped-call]
            address, timeout=SECONDS_TO_CONNECT, set_as_default=False
        )
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise InputError("api.cluster.unreachable", address=address, cause=error) from None
