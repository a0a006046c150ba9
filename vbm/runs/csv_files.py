"""A run's results as CSV files. Column names stay English, so that programs can rely on them."""

import csv
import io
from collections.abc import Iterable, Sequence

from vbm.core.bisection import Bisection
from vbm.core.events import GREEDY_STARTS
from vbm.core.graph import Graph
from vbm.core.results import Record, Run
from vbm.core.settings import RULE_OPTIONS, OwnRule
from vbm.graphs.formats.saved.bisection_table import COLUMNS, INSIDE, OUTSIDE
from vbm.graphs.formats.saved.escaping import to_cell
from vbm.runs.history import costs_by_iteration

RULE_COLUMNS = ("rule", *(f"rule_{name}" for name in RULE_OPTIONS))


def bisection_csv(graph: Graph, inside: Sequence[int], rule: OwnRule | None = None) -> bytes:
    b = Bisection(graph, inside)
    boundary = set(b.boundary())
    rows = (
        [as_text(name), INSIDE if b.in_b[v] else OUTSIDE, int(v in boundary)]
        for v, name in enumerate(graph.names)
    )
    return _file_of_a_run([*COLUMNS], rows, rule)


def history_csv(history: Iterable[Record] | Run, rule: OwnRule | None = None) -> bytes:
    rows = (
        [
            _label(record.iteration.index),
            record.iteration.construction,
            float(record.iteration.alpha),
            record.constructed,
            record.cost,
            record.best,
        ]
        for record in costs_by_iteration(history)
    )
    header = ["iteration", "construction", "alpha", "constructed", "cost", "best"]
    return _file_of_a_run(header, rows, rule)


def rule_cells(rule: OwnRule) -> list[str]:
    """What the RULE_COLUMNS hold."""
    return [as_text(str(rule.f)), *(getattr(rule, name) for name in RULE_OPTIONS)]


def _file_of_a_run(
    header: list[str], rows: Iterable[Sequence[object]], rule: OwnRule | None
) -> bytes:
    """A rule of the user's own is named after the usual columns, which so keep their places."""
    if rule is None:
        return csv_file(header, rows)
    return csv_file([*header, *RULE_COLUMNS], ([*row, *rule_cells(rule)] for row in rows))


def _label(index: int) -> str:
    return f"greedy {index + 1}" if index < GREEDY_STARTS else str(index - GREEDY_STARTS + 1)


def as_text(name: str) -> str:
    """A user's text as a cell that no spreadsheet will run, guarded as in a saved graph."""
    return to_cell(name)


def csv_file(header: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    file = io.StringIO()
    csv.writer(file).writerows([header, *rows])
    return file.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles accents
