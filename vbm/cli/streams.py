"""Standard output and error that behave alike on every system."""

import errno
import io
import os
import re
import stat
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

from vbm.graphs.formats.saved.escaping import is_ordinary
from vbm.text import Message, Translator

SIGNS = re.compile(r"""[,;:=#%`]|//|(?<!\w)['"]""")  # These mean something to `vbm check`.


def use_utf8() -> None:
    """A pipe on Windows would use a code page that has no α and mangles names."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def print_note(note: Message, say: Translator) -> None:
    print(say("cli.note", note=note), file=sys.stderr)


def print_doubt(doubt: Message, say: Translator) -> None:
    print(say("cli.doubt", doubt=doubt), file=sys.stderr)


def listed(names: list[str], say: Translator) -> str:
    return ", ".join(map(_quoted, names)) or say("cli.solve.no_vertices")


def _quoted(name: str) -> str:
    """Only if it could pass for something else, or would not show."""
    if not is_ordinary(name):
        return ascii(name)
    return repr(name) if SIGNS.search(name) else name


@contextmanager
def warnings_as_notes(say: Translator) -> Iterator[None]:
    """One line each, without Python's file name and line of code."""

    def show(message: Warning | str, *_: object, **__: object) -> None:
        print(say("cli.note", note=" ".join(str(message).split())), file=sys.stderr)

    with warnings.catch_warnings():
        warnings.showwarning = show
        yield


def is_closed_pipe(error: OSError) -> bool:
    """Windows reports one as EINVAL, which is also its word for a bad file name and much else."""
    if os.name == "nt" and error.errno == errno.EINVAL:
        return error.filename is None and (_is_pipe(sys.stdout) or _is_pipe(sys.stderr))
    return isinstance(error, BrokenPipeError)


def _is_pipe(stream: TextIO) -> bool:
    try:
        return stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
    except OSError:
        return False


def flush_or_discard() -> None:
    """Python flushes again at exit, and would complain of output that can no longer be written."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
