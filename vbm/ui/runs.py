"""GRASP runs for the pages: worked out once, with a progress bar, and shared by all visitors."""

from threading import Lock
from time import monotonic

import streamlit as st
from cachetools import LRUCache

from vbm import engine
from vbm.graph import Graph
from vbm.history import Record, records
from vbm.settings import Settings
from vbm.solver.grasp import GREEDY_STARTS
from vbm.ui import session

SECONDS_BETWEEN_REPORTS = 0.3

_finished: LRUCache[tuple[Graph, Settings], tuple[Record, ...]] = LRUCache(maxsize=16)
_lock = Lock()


def history(graph: Graph, settings: Settings) -> tuple[Record, ...]:
    """Not `st.cache_resource`, which would replay the progress bar on every hit."""
    with _lock:
        found = _finished.get((graph, settings))
    if found is None:
        found = _run(graph, settings)
        with _lock:
            _finished[graph, settings] = found
    return found


def summary(graph: Graph, settings: Settings) -> engine.Run:
    """The run without each iteration's bisections, which a large graph has no room for."""
    return engine.run(graph, settings)


def _run(graph: Graph, settings: Settings) -> tuple[Record, ...]:
    say, total = session.translator(), settings.iterations + GREEDY_STARTS
    bar, reported = st.empty(), monotonic()
    done: list[Record] = []
    for record in records(graph, settings):
        done.append(record)
        if monotonic() - reported > SECONDS_BETWEEN_REPORTS:
            # Each report is also Streamlit's chance to stop a run that nobody wants any more.
            bar.progress(len(done) / total, say("pages.running"))
            reported = monotonic()
    bar.empty()
    return tuple(done)
