"""Background work on a page: Run or Stop, a progress bar, and the results so far."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any

import streamlit as st

from vbm.app import session, turns
from vbm.app.markdown import literal
from vbm.app.streamlit_internals import presence
from vbm.runs.background import Job, Piece, Status

SECONDS_BETWEEN_LOOKS = 0.7
SECONDS_FOR_A_QUICK_JOB = 0.4  # one that ends this soon shows no progress bar first


def show_job(
    name: str,
    key: Hashable,
    work: Callable[[], Iterable[Piece]],
    total: int,
    show: Callable[[Sequence[Piece]], None],
    *,
    label: str | None = None,
    at_once: bool = False,
    beside: Callable[[Sequence[Piece]], None] | None = None,
) -> None:
    """Offer to run `work`, which yields `total` pieces on another thread and calls no Streamlit.

    `key` holds all that decides the results: those of another key are never shown. A visitor keeps
    the latest results of each `name`. `show` draws the pieces so far, perhaps none, and `beside`
    adds to the row of the progress bar. With `at_once`, a new key starts without a click, unless
    that would stop the visitor's other work.
    """
    job = _job_for(name, key)
    if job is None and at_once and not any(other.active for _, other in _jobs().values()):
        job = _start(name, key, work)
    polling = job is not None and job.active

    @st.fragment(run_every=SECONDS_BETWEEN_LOOKS if polling else None)
    def panel() -> None:
        turns.pages.take_turn()  # a redrawn chart does not pass through the shell
        say = session.translator()
        status, pieces = job.snapshot() if job else (None, ())
        active = status in ("waiting", "running")
        if polling and not active:
            st.rerun()  # only a full run ends the polling
        with st.container(horizontal=True, vertical_alignment="center"):
            if job and active:
                st.button(say("jobs.stop"), key=f"stop_{name}", on_click=job.stop)
            elif st.button(label or say("jobs.run"), key=f"run_{name}", type="primary"):
                _start(name, key, work)
                st.rerun()
            _progress(status, len(pieces), total)
            if beside:
                beside(pieces)
        if job and job.error and status == "failed":
            st.error(literal(say.message(job.error)))
        show(pieces)

    panel()


def _progress(status: Status | None, done: int, total: int) -> None:
    text = session.translator()(f"jobs.status.{status or 'new'}", done=done, total=total)
    st.progress(min(1.0, done / max(1, total)), text)


def _jobs() -> dict[str, tuple[Hashable, Job[Any]]]:
    jobs: dict[str, tuple[Hashable, Job[Any]]] = st.session_state.setdefault("jobs", {})
    return jobs


def _job_for(name: str, key: Hashable) -> Job[Any] | None:
    if name not in _jobs():
        return None
    its_key, job = _jobs()[name]
    if its_key == key:
        return job
    job.stop()  # it is off the screen, and so is its Stop button
    return None


def _start(name: str, key: Hashable, work: Callable[[], Iterable[Piece]]) -> Job[Piece]:
    job = Job(work, presence(), turns.pages.give_way)
    job.start(replacing=st.session_state.get("latest_job"))
    st.session_state["latest_job"] = job
    _jobs()[name] = key, job
    job.wait(SECONDS_FOR_A_QUICK_JOB)
    return job
