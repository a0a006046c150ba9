"""Decorators that compile with numba, and leave plain Python where it cannot be imported.

Importing this module imports numba, which is slow: do so only when compiled code is wanted.
"""

import inspect
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np

from vbm.fast.disk_cache import CompiledFiles

F = TypeVar("F", bound=Callable[..., Any])

try:
    numba: Any = import_module("numba")
    extending: Any = import_module("numba.extending")
    from vbm.fast.prefetch import compiled_prefetch

    FAULT = "NUMBA_DISABLE_JIT" if numba.config.DISABLE_JIT else None
except Exception as error:  # noqa: BLE001 (a broken install raises OSError and others too)
    FAULT = f"{type(error).__name__}: {error}"

# The kernels allocate nothing, so `_nrt` turns off numba's counting of references to arrays,
# which would make the twin about three times as slow.
OPTIONS = {"error_model": "numpy", "no_cfunc_wrapper": True, "_nrt": False}

int64 = cast("Callable[[Any], int]", np.int64)
"""Widens an array's entry, so that a function is compiled for one type of integer only."""


class KeptOnDisk:
    """A compiled function that works whatever state the disk, or its files there, are in."""

    def __init__(self, compiled: Any, function: Callable[..., Any]) -> None:
        compiled.enable_caching()
        folder, source = Path(compiled.stats.cache_path), Path(inspect.getfile(function))
        self._compiled, self._files = compiled, CompiledFiles(folder, source, function.__name__)
        if not self._files.are_sound():
            self._files.delete()

    def __call__(self, *arguments: object) -> Any:
        compilations = self.stats.cache_misses.total()
        try:
            result = self._compiled(*arguments)
        except OSError:
            # No kernel touches a file. numba has compiled it, and failed to save it before running.
            return self._compiled(*arguments)
        if self.stats.cache_misses.total() > compilations:
            self._files.stamp()
        return result

    @property
    def stats(self) -> Any:
        """numba's counts of what it has compiled, and of what it has read from the disk."""
        return self._compiled.stats


def jit(function: F) -> F:
    """For a function that Python calls. It releases the GIL, and is kept on disk if it can be."""
    if FAULT:
        return np.errstate(over="ignore")(function)  # the random stream wraps round on purpose
    compiler = numba.njit(nogil=True, **OPTIONS)
    try:
        return cast("F", KeptOnDisk(compiler(function), function))
    except (RuntimeError, OSError):  # no folder is writable
        return cast("F", compiler(function))


def jitable(function: F) -> F:
    """For a function that compiled code calls. Called from Python, it stays plain Python.

    It is inlined, since a call would pass each of its many arrays as seven values.
    """
    if not FAULT:
        extending.register_jitable(forceinline=True, **OPTIONS)(function)
    return function


def prefetch(array: object, index: int) -> None:
    """Tell the processor that this entry will soon be read, to hide the wait for memory."""


if not FAULT:
    extending.overload(prefetch, strict=False, jit_options=OPTIONS | {"forceinline": True})(
        lambda *_: compiled_prefetch
    )
