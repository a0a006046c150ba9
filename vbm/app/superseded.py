"""Spares the server the work of a page that a newer one has replaced, or whose tab has closed.

Streamlit stops such a page only at its next element, which may come after seconds of solving.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from time import perf_counter

import streamlit as st

from vbm.app.streamlit_internals import StopException, page_is_wanted
from vbm.core.stopping import work_while

LONGEST_HESITATION = 0.5  # seconds


def stop_work_with_the_page() -> None:
    """Makes the long work of this run of a page end when the run is told to."""
    work_while(page_is_wanted(), StopException)


@contextmanager
def hesitation() -> Iterator[float]:
    """Gives the seconds to wait before the block's long work, in case more changes are coming.

    They are 0 unless the visitor cut the last such block short. Without them, someone who clicks
    through the seeds would keep the server busy with the beginnings of scenes.
    """
    now = perf_counter()
    since_last = now - st.session_state.get("unfinished_since", now)
    st.session_state["unfinished_since"] = now
    yield min(2 * since_last, LONGEST_HESITATION)
    st.session_state.pop("unfinished_since", None)
