"""Buttons that save files. A file is written only when it is asked for."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import PurePath
from typing import Any

import streamlit as st

from vbm.engine import Run
from vbm.graph import Graph
from vbm.history import Record
from vbm.lesson.downloads import bisection_csv, csv_file, history_csv
from vbm.ui import session

TYPES = {".csv": "text/csv", ".html": "text/html", ".graphml": "application/graphml+xml"}


def download(label: str, name: str, write: Callable[[], bytes], **more: Any) -> None:
    """`label` is a catalogue key."""
    text, kind = session.translator()(label), TYPES[PurePath(name).suffix]
    more.setdefault("width", "stretch")
    st.download_button(text, write, name, kind, on_click="ignore", **more)


def results_download(
    stem: str,
    columns: Sequence[str],
    rows: Callable[[Sequence[Any]], Iterable[Sequence[object]]],
    results: Sequence[Any],
) -> None:
    def write() -> bytes:
        return csv_file(columns, rows(results))

    looks = {"key": f"download_{stem}", "disabled": not results, "width": "content"}
    download("jobs.download", f"{stem}.csv", write, **looks)


def grasp_downloads(graph: Graph, best: Sequence[int], run: Sequence[Record] | Run) -> None:
    with st.sidebar:
        download("pages.download.bisection", "bisection.csv", partial(bisection_csv, graph, best))
        download("pages.download.history", "history.csv", partial(history_csv, run))
