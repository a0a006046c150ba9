"""Results that all visitors share: each is computed once, and each cache has a size in bytes."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import fields, is_dataclass
from fractions import Fraction
from functools import wraps
from hashlib import sha256
from math import inf
from threading import Lock
from types import FunctionType
from typing import Any, ParamSpec, TypeVar
from uuid import uuid4

from cachetools import TLRUCache

from vbm.core.graph import Graph
from vbm.core.settings import OwnRule
from vbm.core.stopping import SharedWork, stop_if_unwanted

P = ParamSpec("P")
T = TypeVar("T")

ENTRY_BYTES = 500  # a key, and its place in the cache


def shared(
    megabytes: int, size: Callable[[Any], int], seconds: Callable[[Any], float] = lambda _: inf
) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """Caches a function on its positional arguments. `size` estimates a result's bytes.

    Callers who ask at once wait for the first, whose work goes on while any of them wants it. Any
    caller's keyword arguments must serve them all, so they suit a progress report. A result is
    kept for its `seconds` at most, and not at all if it is larger than the whole cache.
    """

    def decorate(function: Callable[P, T]) -> Callable[P, T]:
        results: TLRUCache[Hashable, T] = TLRUCache(
            megabytes * 10**6,
            ttu=lambda _, result, now: now + seconds(result),
            getsizeof=lambda result: ENTRY_BYTES + size(result),
        )
        under_way: dict[Hashable, SharedWork] = {}
        lock = Lock()

        @wraps(function)
        def result_for(*arguments: P.args, **options: P.kwargs) -> T:
            key = _key(arguments)
            while True:  # if the work that it waits for fails, a caller tries for itself
                with lock:
                    with suppress(KeyError):
                        return results[key]
                    if key not in under_way:
                        work = under_way[key] = SharedWork()
                        break
                    work = under_way[key]
                work.join()
            with work.in_hand():
                try:
                    stop_if_unwanted()
                    result = function(*arguments, **options)
                    with lock, suppress(ValueError):  # raised for a result that is too large
                        results[key] = result
                    return result
                finally:
                    with lock:
                        del under_way[key]

        return result_for

    return decorate


def _key(arguments: tuple[object, ...]) -> Hashable:
    """A digest, since the arguments themselves would keep whole graphs alive, uncounted."""
    return sha256(repr(_identity(arguments)).encode()).digest()


def _identity(value: object) -> object:
    """Refuses what it does not know, since a `repr` may be the same for different values."""
    if value is None or isinstance(value, int | str | float | Fraction):
        return value
    if isinstance(value, Graph):
        return value.digest
    if isinstance(value, OwnRule) and callable(value.f):
        return uuid4().hex  # never the same: a caller's function may answer otherwise next time
    if isinstance(value, tuple | list):
        return [_identity(each) for each in value]
    if is_dataclass(value):
        return type(value).__name__, [_identity(getattr(value, f.name)) for f in fields(value)]
    if isinstance(value, FunctionType) and not value.__closure__:
        # A page's script runs anew each time, so its functions are known by their place in it.
        return value.__code__.co_filename, value.__code__.co_firstlineno, value.__qualname__
    raise TypeError(f"A {type(value).__name__} cannot be the key of a shared result.")
