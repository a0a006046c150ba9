"""The formats that can be read, and the choice among them."""

from collections.abc import Callable
from dataclasses import dataclass

from vbm.errors import InputError
from vbm.formats import benchmark, edge_list, foreign, matrix_market
from vbm.formats.reading import Draft
from vbm.formats.source import Source


@dataclass(frozen=True)
class Format:
    name: str  # Its title is the catalogue entry `formats.name.<name>`.
    read: Callable[[Source], Draft]
    recognises: Callable[[Source], bool] | None = None


EDGE_LIST = Format("edge-list", edge_list.read)
FORMATS = (
    Format("matrix-market", matrix_market.read, matrix_market.recognises),
    Format("benchmark", benchmark.read, benchmark.recognises),
    EDGE_LIST,
)
FORMAT_NAMES = tuple(candidate.name for candidate in FORMATS)


def named(name: str) -> Format:
    if name not in FORMAT_NAMES:
        raise InputError("formats.file.unknown_format", name=name, names=", ".join(FORMAT_NAMES))
    return FORMATS[FORMAT_NAMES.index(name)]


def detect(source: Source) -> Format:
    """Almost any text can pass for an edge list, so that is the last resort."""
    for candidate in FORMATS:
        if candidate.recognises and candidate.recognises(source):
            return candidate
    if not source.head:
        raise InputError("formats.file.empty")
    foreign.refuse_other_formats(source)
    return EDGE_LIST
