"""Standard output and error that behave alike on every system."""

import errno
import io
import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from vbm.text import Message, Translator


def use_utf8() -> None:
    """A pipe on Windows would use a code page that has no α and mangles names."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def print_note(note: Message, say: Translator) -> None:
    print(say("cli.note", note=note), file=sys.stderr)


@contextmanager
def warnings_as_notes(say: Translator) -> Iterator[None]:
    """One line each, without Python's file name and line of code."""

    def show(message: Warning | str, *_: object, **__: object) -> None:
        print(say("cli.note", note=" ".join(str(message).split())), file=sys.stderr)

    usual, warnings.showwarning = warnings.showwarning, show
    try:
        yield
    finally:
        warnings.showwarning = usual


def is_closed_pipe(error: OSError) -> bool:
    on_windows = os.name == "nt" and error.errno == errno.EINVAL
    return on_windows or isinstance(error, BrokenPipeError)


def flush_or_discard() -> None:
    """Python flushes again at exit, and would complain of output that can no longer be written."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
