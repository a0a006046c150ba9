"""GRASP's two files, in the sidebar."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from vbm.engine import Run
from vbm.graph import Graph
from vbm.history import Record
from vbm.lesson.downloads import bisection_csv, history_csv
from vbm.text import Translator


def grasp_downloads(
    graph: Graph, best: Sequence[int], run: Sequence[Record] | Run, say: Translator
) -> None:
    """Each is written only when asked for."""
    files = {"bisection": partial(bisection_csv, graph, best), "history": partial(history_csv, run)}
    for name, write in files.items():
        label = say(f"pages.download.{name}")
        st.sidebar.download_button(
            label, write, f"{name}.csv", "text/csv", on_click="ignore", width="stretch"
        )
