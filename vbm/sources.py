"""Find the graph that a GRAPH argument stands for."""

import os
from pathlib import Path

from vbm import samples
from vbm.errors import InputError
from vbm.formats import Reading, read_path
from vbm.graph import Graph


def read_graph(source: str | os.PathLike[str]) -> Graph:
    """The graph in a file, or else the sample of that name."""
    return read_source(source).graph


def read_source(source: str | os.PathLike[str]) -> Reading:
    """A file, else a sample's name: a sample added later must not hide a user's file."""
    if not isinstance(source, str | os.PathLike):
        raise InputError("api.not_a_source", kind=type(source).__name__)
    name = os.fsdecode(source)
    if name in samples.NAMES and not _is_file(name):
        return Reading(samples.sample(name).graph, "sample", ())
    if not name or _is_missing(name):
        raise InputError("api.unknown_source", name=name, samples=", ".join(samples.NAMES))
    return read_path(Path(name))


def _is_missing(name: str) -> bool:
    try:
        Path(name).stat()
    except OSError as error:
        return not isinstance(error, PermissionError)  # the reader names that cause
    except ValueError:  # no path can be spelled like this
        return True
    return False


def _is_file(name: str) -> bool:
    try:
        return Path(name).is_file()
    except OSError:  # samples work even from a folder that may not be read
        return False
