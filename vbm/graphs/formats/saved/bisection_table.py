"""Reads the GRASP page's `bisection.csv`, also after a spreadsheet has saved it again."""

import csv
import io
import re

from vbm.core.errors import InputError
from vbm.graphs.formats.saved.escaping import GUARD, from_cell

COLUMNS = ("vertex", "side", "boundary")
INSIDE, OUTSIDE = "B", "B'"
HEADER = re.compile(r'"?{}"?([,;\t])"?{}"?\1"?{}\b'.format(*COLUMNS))
# Earlier releases guarded these too, where today's write a quoted literal.
EARLIER_GUARDS = (GUARD + "\t", GUARD + "\r")


def stated_sets(text: str) -> dict[str, list[str]] | None:
    """The names in B, in B′ and on the boundary. None if the text is no such table."""
    header = HEADER.match(text)
    if not header:
        return None
    sets: dict[str, list[str]] = {"inside": [], "outside": [], "boundary": []}
    rows = csv.reader(io.StringIO(text, newline=""), delimiter=header[1])
    try:
        next(rows)
        for row in filter(any, rows):
            if len(row) < 3 or row[1] not in (INSIDE, OUTSIDE) or row[2] not in ("0", "1"):
                raise InputError("check.bad_row", line=rows.line_num)
            name = row[0][1:] if row[0].startswith(EARLIER_GUARDS) else from_cell(row[0])
            sets["inside" if row[1] == INSIDE else "outside"].append(name)
            if row[2] == "1":
                sets["boundary"].append(name)
    except csv.Error:
        raise InputError("check.bad_row", line=rows.line_num) from None
    return sets
