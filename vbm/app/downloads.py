"""Buttons that save files. A file is written only when it is asked for.

Streamlit's own button loses a click that crosses a rerun, since each rerun withdraws its file.
Here the tab goes on asking until it has the file: see tab/files.js.
"""

import logging
from base64 import b64encode
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import PurePath
from typing import Any, Literal, NamedTuple

import streamlit as st

from vbm.app import session
from vbm.app.markdown import plain_button
from vbm.core.errors import InputError
from vbm.core.graph import Graph
from vbm.core.results import Run
from vbm.core.settings import OwnRule
from vbm.runs.csv_files import bisection_csv, csv_file, history_csv
from vbm.runs.history import Record
from vbm.text import Message

TYPES = {".csv": "text/csv", ".html": "text/html", ".graphml": "application/graphml+xml"}


class File(NamedTuple):
    label: str  # a catalogue key
    name: str
    write: Callable[[], bytes]
    disabled: bool = False


def download(*files: File, width: Literal["stretch", "content"] = "stretch") -> None:
    """A button for each, in one element."""
    say = session.translator()
    buttons = (
        plain_button("vbm-download", say(file.label), {"file": file.name}, disabled=file.disabled)
        for file in files
    )
    st.html("".join(buttons), width=width)
    offered = {file.name: file for file in files}
    for stamp, name in st.session_state.get("wanted_files", {}).items():
        if (file := offered.get(name)) and stamp not in _written():
            content = None if file.disabled else _encoded(name, file.write)
            kind = TYPES[PurePath(name).suffix]
            _written()[stamp] = {"stamp": stamp, "name": name, "type": kind, "base64": content}
            st.rerun()  # files leave from the top of the page, since a menu may have closed


def note_wanted(requests: Mapping[str, Any]) -> None:
    st.session_state["wanted_files"] = requests.get("files") or {}


def ready(requests: Mapping[str, Any]) -> list[dict[str, str | None]]:
    """The files to send. Those that the tab no longer asks for are forgotten."""
    wanted = requests.get("files") or {}
    files = {stamp: file for stamp, file in _written().items() if stamp in wanted}
    st.session_state["written_files"] = files
    return list(files.values())


def _written() -> dict[str, dict[str, str | None]]:
    files: dict[str, dict[str, str | None]] = st.session_state.setdefault("written_files", {})
    return files


def _encoded(name: str, write: Callable[[], bytes]) -> str | None:
    """None if it fails. An exception would come back on every rerun, while the tab still asks."""
    try:
        return b64encode(write()).decode()
    except InputError as error:
        session.notify(error.message)
        return None
    except Exception:
        logging.getLogger(__name__).exception("A file could not be written")
        session.notify(Message("pages.download.failed", name=name))
        return None


def results_download(
    stem: str,
    columns: Sequence[str],
    rows: Callable[[Sequence[Any]], Iterable[Sequence[object]]],
    results: Sequence[Any],
) -> None:
    def write() -> bytes:
        return csv_file(columns, rows(results))

    download(File("jobs.download", f"{stem}.csv", write, disabled=not results), width="content")


def grasp_downloads(
    graph: Graph, best: Sequence[int], run: Sequence[Record] | Run, rule: OwnRule | None
) -> None:
    bisection = partial(bisection_csv, graph, best, rule)
    with st.sidebar:
        download(
            File("pages.download.bisection", "bisection.csv", bisection),
            File("pages.download.history", "history.csv", partial(history_csv, run, rule)),
        )
