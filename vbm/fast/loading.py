"""Getting the twin ready, once, and doing without it where numba is unusable."""

import subprocess
import sys
import warnings
from contextlib import suppress
from fractions import Fraction
from importlib.util import find_spec
from pathlib import Path
from threading import TIMEOUT_MAX, Event, Lock, Timer

from vbm.core import children
from vbm.core.events import Iteration
from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.fast.disk_cache import twin_is_on_disk
from vbm.text import Message

PATIENCE_SECONDS = 120

_loading = Lock()
_ready, _compiled_elsewhere = Event(), Event()
_fault: str | None = None
# Each is taken once and never released.
_first_start, _first_warning = Lock(), Lock()


class SlowSolverWarning(UserWarning):
    """numba is unusable, so runs are made by the readable solver."""


def is_compiled() -> bool:
    """Whether numba is usable. Only loading the twin can tell, so this waits for `warm_up`."""
    warm_up()
    return _fault is None


def is_ready(within: float = 0) -> bool:
    """Whether a run could start within those seconds, with nothing left to import or compile."""
    return _ready.wait(min(within, TIMEOUT_MAX))


def needs_compiling() -> bool:
    """If not, `warm_up` takes about a second at most."""
    return not (is_ready() or _compiled_elsewhere.is_set() or twin_is_on_disk())


def warm_up() -> None:
    """Import numba and compile the twin, or read it from the disk. Any thread may call it."""
    global _fault  # noqa: PLW0603
    if not _ready.is_set():
        with _loading:
            if not _ready.is_set():
                _fault = _load()
                _ready.set()


def warm_up_in_background(after_seconds: float = 0) -> None:
    """Return at once, and get the twin ready without holding up the caller's Python."""
    if is_ready() or not _first_start.acquire(blocking=False):
        return
    if _numba_is_missing():
        warm_up()
    else:
        timer = Timer(after_seconds, _compile_elsewhere_and_load)
        timer.daemon = True
        timer.start()


def warn_once() -> None:
    if _first_warning.acquire(blocking=False):
        note = Message("engine.without_numba", cause=_fault)
        warnings.warn(str(note), SlowSolverWarning, stacklevel=4)


def _load() -> str | None:
    """Gives the reason, in one line, if the twin cannot be used."""
    try:
        from vbm.fast import jit, twin

        if jit.FAULT is None:
            edge = Graph.from_edges("ab", [(0, 1)])
            twin.construct(edge, Iteration(0, 1, Fraction(0)), Settings())
        fault = jit.FAULT
    except Exception as error:  # noqa: BLE001 (whatever broke, the readable solver still works)
        fault = f"{type(error).__name__}: {error}"
    return fault and fault.splitlines()[0]


def _numba_is_missing() -> bool:
    try:
        return find_spec("numba") is None
    except (ImportError, ValueError):
        return True


def _compile_elsewhere_and_load() -> None:
    """Compiling holds the GIL for seconds, so another process fills the cache on disk first."""
    command = [sys.executable, "-c", "from vbm.fast.loading import warm_up; warm_up()"]
    with _loading, suppress(OSError, subprocess.SubprocessError):
        if needs_compiling():
            silent = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
            with children.started(command, cwd=Path(__file__).parents[2], **silent) as compiler:
                compiler.wait(PATIENCE_SECONDS)
    _compiled_elsewhere.set()
    warm_up()
