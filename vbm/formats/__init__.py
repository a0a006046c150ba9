"""Bytes to graph."""

import os
from dataclasses import dataclass
from pathlib import Path

from vbm.errors import InputError
from vbm.graph import Graph
from vbm.text import Message


@dataclass(frozen=True)
class Reading:
    """A graph, the format it was read as, and what was changed on the way."""

    graph: Graph
    format: str
    notes: tuple[Message, ...]


def read_bytes(data: bytes, name: str) -> Reading:
    lines = data.decode("utf-8-sig", "replace").splitlines()
    rows = [line.replace(",", " ").split() for line in lines if not line.startswith(("#", "%"))]
    start = 1 if len(rows) > 1 and len(rows[1]) == 3 and rows[1][0] == rows[1][1] else 0
    if start or name.endswith(".mtx"):
        try:
            names = [str(v + 1) for v in range(int(rows[start][0]))]
            edges = [(int(row[0]) - 1, int(row[1]) - 1) for row in rows[start + 1 :] if row]
        except (ValueError, IndexError):
            raise InputError("formats.unreadable", name=name) from None
        return Reading(Graph.from_edges(names, edges), "benchmark" if start else "mtx", ())
    number = {v: i for i, v in enumerate(dict.fromkeys(v for row in rows for v in row[:2]))}
    edges = [(number[row[0]], number[row[1]]) for row in rows if len(row) > 1]
    return Reading(Graph.from_edges(number, edges), "edge-list", ())


def read_path(path: str | os.PathLike[str]) -> Reading:
    try:
        data = Path(path).read_bytes()
    except OSError:
        raise InputError("formats.unreadable", name=str(path)) from None
    return read_bytes(data, Path(path).name)
