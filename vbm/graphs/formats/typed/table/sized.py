"""The rows under a size line as a table, whose ends may be in other columns than the first."""

from dataclasses import replace

from vbm.graphs.formats.reading import Draft
from vbm.graphs.formats.source import Source
from vbm.graphs.formats.typed.rows import fields
from vbm.graphs.formats.typed.table.columns import NEARLY_ALL, Columns, fuller_ends, offer


def as_table(draft: Draft, source: Source, size_line: int, m: int | None) -> Draft:
    """With its columns to choose from, and a doubt if only the first two lose edges."""
    body = [(line, fields(text)) for line, text in source.head if line > size_line][:m]
    table, draft = Columns([], body, []), replace(draft, promised=m or 0)
    if table.width < 3:
        return draft
    if columns := source.options.columns:
        table.ends = int(columns[0]) - 1, int(columns[1]) - 1
    elif draft.different_pairs() < NEARLY_ALL * len(draft.pairs):
        ends = fuller_ends([cells for _, cells in body])
        draft.doubts.extend([offer("few", ends)] if ends else [])
    return replace(draft, table=table.choosable())
