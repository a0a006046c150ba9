"""The format of the paper's graphs: a title, then `n n m`, then m lines `u v`, counted from 1."""

from vbm.graphs.formats.numbered import Numbered
from vbm.graphs.formats.reading import Draft, Fit
from vbm.graphs.formats.source import Source, refusal, skipped
from vbm.graphs.formats.typed.rows import fields, whole_numbers
from vbm.graphs.formats.typed.table.sized import as_table
from vbm.graphs.formats.typed.vocabulary import MOST_TITLES

USUAL_TITLE = "nombre del problema"


def fit(source: Source) -> Fit:
    if _has_its_size(source):
        return Fit.SURE
    resembles = any(len(whole_numbers(text)) == 3 for _, text in source.head[:2])
    return Fit.POSSIBLE if resembles else Fit.NONE


def _has_its_size(source: Source) -> bool:
    start = _title_length(source)
    if any(USUAL_TITLE in text.lower() for _, text in source.head[:1]):
        return True
    size = whole_numbers(source.head[start][1]) if start < len(source.head) else []
    if len(size) != 3:
        return False
    if source.suffix == ".rnd":
        return True
    # A weighted edge list may start with a loop, but the lines around it have three columns too.
    around = source.head[max(start - 1, 0) : start + 2]
    weighted = len(around) > 1 and all(len(fields(text)) >= 3 for _, text in around)
    return size[0] == size[1] > 1 and not weighted


def read(source: Source) -> Draft:
    start = _title_length(source)
    line, text = source.head[min(start, len(source.head) - 1)]
    numbers = whole_numbers(text)
    if len(numbers) != 3:
        raise refusal("formats.size.benchmark", line, text)
    graph = Numbered(source, line, *numbers)
    graph.notes += skipped(source.head[1:start])  # The first title line is part of the format.
    return as_table(graph.read_pairs(), source, line, graph.entries)


def _title_length(source: Source) -> int:
    for index, (_, text) in enumerate(source.head[: MOST_TITLES + 1]):
        if len(fields(text)) > 1 and whole_numbers(text):
            return index
    return 1
