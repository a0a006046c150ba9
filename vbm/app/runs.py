"""GRASP's runs for the pages, with a progress bar and word of how the twin is loading."""

from collections.abc import Iterator
from functools import partial
from time import perf_counter

import streamlit as st

from vbm.app import session
from vbm.app.streamlit_internals import page_is_wanted
from vbm.core.events import GREEDY_STARTS
from vbm.core.graph import Graph
from vbm.core.results import Record, Run
from vbm.core.settings import Settings
from vbm.core.stopping import stop_if_unwanted
from vbm.fast import loading
from vbm.runs import results
from vbm.runs.results import Part

SECONDS_BETWEEN_REPORTS = 0.3
QUIET_SECONDS = 3.0  # left to the first screen, before the twin starts to load behind it
MOST_READABLE_WORK = 10**7  # about as long as the twin takes to load from the disk


def history(graph: Graph, settings: Settings) -> tuple[Record, ...]:
    """It never waits for compiling, and a short run does not wait for the twin at all."""
    starts = GREEDY_STARTS + settings.iterations
    work = starts * (graph.n * (graph.n + 100) + 4 * graph.m)
    is_long = work > MOST_READABLE_WORK and not (settings.past_optima or settings.rule)

    def watch(records: Iterator[Record]) -> Iterator[Record]:
        return _with_progress(settings, _loading_the_twin(records) if is_long else records)

    found = results.history(graph, settings, watch=watch)
    loading.warm_up_in_background(QUIET_SECONDS)
    say_once_if_slow()
    return found


def summary(graph: Graph, settings: Settings) -> Run:
    return results.summary(graph, settings, watch=partial(_with_progress, settings))


def afforded(wanted: Settings, allowed: Settings | None) -> Settings:
    """Says so if the run that the server can spare is shorter, and stops the page if none is."""
    say = session.translator()
    if allowed is None:
        st.warning(say("undrawn.too_slow"))
        st.stop()
    if allowed.iterations < wanted.iterations:
        st.warning(say("undrawn.fewer", iterations=allowed.iterations, wanted=wanted.iterations))
    return allowed


def wait_for_twin() -> bool:
    """Whether numba is usable, with a message while it waits."""
    if not loading.is_ready():
        with st.spinner(session.translator()("engine.preparing")):
            loading.warm_up()
    say_once_if_slow()
    return loading.is_compiled()


def say_once_if_slow() -> None:
    if loading.is_ready() and not loading.is_compiled() and "told_slow" not in st.session_state:
        st.session_state["told_slow"] = True
        st.toast(session.translator()("engine.slow_notice"), duration="long")


def _loading_the_twin(records: Iterator[Record]) -> Iterator[Record]:
    """Pauses once the twin is on the disk. A run that went on would slow its loading to a crawl."""
    loading.warm_up_in_background()
    while True:
        if not loading.needs_compiling():
            wait_for_twin()
        if not (record := next(records, None)):
            return
        yield record


def _with_progress(settings: Settings, parts: Iterator[Part]) -> Iterator[Part]:
    total = GREEDY_STARTS + settings.iterations
    bar, reported, done = None, perf_counter(), 0
    is_wanted = page_is_wanted()  # if not, a report would end a run that others may wait for
    for part in parts:
        yield part
        stop_if_unwanted()
        done += len(part.costs) if isinstance(part, Run) else 1
        if perf_counter() - reported > SECONDS_BETWEEN_REPORTS and is_wanted():
            bar = bar or st.empty()
            bar.progress(min(1, done / total), session.translator()("pages.running"))
            reported = perf_counter()
    if bar and is_wanted():
        bar.empty()
