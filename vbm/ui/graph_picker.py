"""The top of the sidebar: choose a sample, or open a file."""

import streamlit as st

from vbm import samples
from vbm.errors import InputError
from vbm.formats import read_bytes
from vbm.lesson.choices import OWN_GRAPH
from vbm.ui import session
from vbm.ui.markdown import literal
from vbm.ui.widgets import bound


def graph_picker() -> None:
    choices, say = session.choices(), session.translator()
    # New keys after each file close the pop-up, which would hide a refusal, let the same file be
    # opened again, and refresh the name in the list.
    uploads = st.session_state.setdefault("uploads", 0)
    titles = {name: say(f"samples.{name}.title") for name in samples.NAMES}
    if choices.own_graph:
        titles = {OWN_GRAPH: say("pages.graph.own", name=choices.own_graph.name)} | titles
    st.selectbox(
        say("pages.graph.label"),
        titles,
        format_func=titles.__getitem__,
        **bound(f"source_{uploads}", choices.source, _choose),
    )
    about = [say("pages.graph.size", n=choices.graph.n, m=choices.graph.m)]
    if choices.source == OWN_GRAPH and choices.own_graph:
        about += map(say.message, choices.own_graph.reading.notes)
    else:
        about.append(say(f"samples.{choices.source}.lesson"))
    st.caption(literal(" ".join(about)))
    with st.popover(say("pages.graph.open"), width="stretch", key=f"open_{uploads}"):
        key = f"upload_{uploads}"
        st.file_uploader(say("pages.graph.upload"), key=key, on_change=_read_upload, args=(key,))
    refusal = st.container()  # always there, so that the widgets below keep their places
    if problem := st.session_state.pop("refused", None):
        refusal.error(literal(say.message(problem)))


def _choose(source: str) -> None:
    session.store(session.choices().with_source(source))


def _read_upload(key: str) -> None:
    if (file := st.session_state[key]) is None:
        return
    st.session_state["uploads"] += 1
    try:
        reading = read_bytes(file.getvalue(), file.name)
    except InputError as error:
        st.session_state["refused"] = error.message
    else:
        session.store(session.choices().with_own_graph(file.name, reading))
