"""Bytes to graph: decode the file, recognise its format, read it, and say what was changed."""

import os
from pathlib import Path

from vbm.core.errors import InputError
from vbm.graphs.formats.choice import interpret
from vbm.graphs.formats.limits import APP_LIMITS, DEFAULT_LIMITS, Limits
from vbm.graphs.formats.options import AUTOMATIC, Options
from vbm.graphs.formats.reading import Reading, Table, largest_component
from vbm.graphs.formats.registry import FORMAT_NAMES
from vbm.graphs.formats.unpack.unpacking import sources

__all__ = [
    "APP_LIMITS",
    "FORMAT_NAMES",
    "Limits",
    "Options",
    "Reading",
    "Table",
    "contents",
    "largest_component",
    "read_bytes",
    "read_path",
]

HOLDS_NO_GRAPH = ("formats.file.empty", "formats.edges.none", "formats.edges.vertex_table")


def read_bytes(
    data: bytes, name: str, options: Options = AUTOMATIC, *, limits: Limits = DEFAULT_LIMITS
) -> Reading:
    """Read an upload. Its name matters only where the content leaves the format open."""
    if options.format not in (None, *FORMAT_NAMES):
        known = ", ".join(FORMAT_NAMES)
        raise InputError("formats.file.unknown_format", name=options.format, names=known)
    refusals = []
    for source in sources(data, name, limits):
        try:
            return interpret(source, options)
        except InputError as refusal:
            # A sheet of edges that has a fault must not lose its place to another sheet.
            if refusal.message.key not in HOLDS_NO_GRAPH:
                raise
            refusals.append(refusal)
    raise refusals[0]


def read_path(
    path: str | os.PathLike[str], options: Options = AUTOMATIC, *, limits: Limits = DEFAULT_LIMITS
) -> Reading:
    path = Path(path)
    return read_bytes(contents(path, limits), path.name, options, limits=limits)


def contents(path: Path, limits: Limits) -> bytes:
    if "\0" in str(path):
        raise InputError("formats.file.missing", path=str(path))
    try:
        if path.is_dir():
            raise InputError("formats.file.folder", path=str(path))
        limits.check_bytes(path.stat().st_size)
        with path.open("rb") as file:
            # A pipe does not know its size in advance.
            return file.read(-1 if path.is_file() else limits.file_bytes + 1)
    except (FileNotFoundError, NotADirectoryError, UnicodeError):
        raise InputError("formats.file.missing", path=str(path)) from None
    except OSError as error:
        raise InputError("formats.file.unreadable", path=str(path), cause=error.strerror) from None
