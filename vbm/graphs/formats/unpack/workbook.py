"""An xlsx workbook's sheets as tab-separated text, one line a row, for the readers of tables."""

import io
import re
import zipfile
from collections.abc import Iterator
from datetime import datetime
from typing import Any

from vbm.core.errors import InputError
from vbm.graphs.formats.limits import Limits
from vbm.graphs.formats.source import COMMENT_MARKS, TITLE_LINES, Source, excerpt
from vbm.graphs.formats.tools.markup import Walker
from vbm.graphs.formats.typed.table.header import names_the_ends
from vbm.graphs.formats.unpack.decoding import tidy
from vbm.text import Message

MOST_ROWS = 1_048_576  # As many as Excel has.
STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")
TRANSITIONAL = rb"http://schemas.openxmlformats.org/\1/2006/"
ZERO_PADDED = re.compile("0{2,20}")


def sheets(data: bytes, limits: Limits) -> Iterator[Source]:
    try:
        _check_archive(data, limits)
        texts = _texts(_transitional(data), limits)
    except (InputError, MemoryError):
        raise
    except Exception:  # noqa: BLE001 (openpyxl and zipfile raise many kinds on a damaged file)
        raise InputError("formats.file.workbook") from None
    if not texts:
        raise InputError("formats.file.empty")
    for title in sorted(texts, key=lambda title: _rank(texts[title])):
        others = len(texts) - 1
        key = "formats.note.sheets" if others else "formats.note.sheet"
        note = Message(key, name=excerpt(title), count=others)
        separator = "\t" if "\t" in texts[title] else None
        yield Source(tidy(texts[title]), ".xlsx", limits, (note,), separator)


def _rank(text: str) -> tuple[bool, bool]:
    """A header that names the ends comes first. A single column is usually remarks."""
    top = text.split("\n", TITLE_LINES)[:TITLE_LINES]
    return not any(names_the_ends(row.split("\t")) for row in top), "\t" not in text


def _check_archive(data: bytes, limits: Limits) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        # zipfile cuts a part off at its stated size, and unpacks only deflate piece by piece.
        limits.check_unpacked(len(data), sum(part.file_size for part in parts))
        if any(part.compress_type > zipfile.ZIP_DEFLATED for part in parts):
            raise InputError("formats.file.workbook")
        for part in parts:
            with archive.open(part) as file:
                Walker().check(file)


def _transitional(data: bytes) -> bytes:
    """openpyxl finds no sheets in Strict Open XML, which differs in its namespaces."""
    plain = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as strict:
        books = (name for name in strict.namelist() if name.endswith("workbook.xml"))
        if not any(STRICT.search(strict.read(name)) for name in books):
            return data
        with zipfile.ZipFile(plain, "w") as archive:
            for name in strict.namelist():
                archive.writestr(name, STRICT.sub(TRANSITIONAL, strict.read(name)))
    return plain.getvalue()


def _texts(data: bytes, limits: Limits) -> dict[str, str]:
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    texts, cells = {}, 0
    for sheet in sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible"):
        sheet.reset_dimensions()  # The declared size may be wrong, or huge.
        rows: list[str] = []
        for row in sheet.iter_rows():
            cells += len(row) + 1
            if cells > limits.entries or len(rows) == MOST_ROWS:
                raise InputError("formats.limit.sheet", name=excerpt(sheet.title))
            rows.append("\t".join(map(_shown, row)).rstrip("\t") if row else "")
        if any(rows):
            texts[sheet.title] = _joined(rows)
    return texts


def _joined(rows: list[str]) -> str:
    if not any("\t" in row for row in rows):
        return "\n".join(rows)
    return "".join("\t".join(_quoted(row.split("\t"))) + "\t\n" for row in rows)


def _quoted(cells: list[str]) -> Iterator[str]:
    for cell in cells:
        special = '"' in cell or (len(cells) > 1 and cell.startswith(COMMENT_MARKS))
        yield '"' + cell.replace('"', '""') + '"' if special else cell


def _shown(cell: Any) -> str:
    """As the sheet shows it: the number 4 and the text 4 are one vertex, and 007 stays 007."""
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int) or (isinstance(value, float) and value.is_integer()):
        padded = ZERO_PADDED.fullmatch(cell.number_format)
        return str(int(value)).zfill(len(padded[0]) if padded else 0)
    if isinstance(value, datetime):
        return str(value).removesuffix(" 00:00:00")
    return " ".join(str(value).replace("\t", " ").splitlines()).strip()
