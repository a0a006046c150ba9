"""The top of the sidebar: choose a sample or a graph of your own, or open a file."""

from functools import partial

import streamlit as st

from vbm.app import session
from vbm.app.markdown import literal
from vbm.app.widgets import bound
from vbm.app.your_graph.report import sentences, summary
from vbm.app.your_graph.workspace import workspace
from vbm.graphs import samples
from vbm.scenes.choices import OWN_GRAPH, PAPERS_DRAFT, OwnGraph
from vbm.scenes.scene import drawable
from vbm.text import Translator


def graph_picker() -> None:
    choices, say = session.choices(), session.translator()
    uploads = workspace().uploads  # a new key closes the pop-up, which would hide a refusal
    own_graphs = _by_title(choices.own_graphs, say)
    titles = {title: title for title in own_graphs}
    titles |= {name: say(f"samples.{name}.title") for name in samples.NAMES}
    chosen = next(iter(own_graphs)) if choices.own else choices.source
    listed = hash((*own_graphs, *(own.reading.graph for own in choices.earlier_graphs)))
    st.selectbox(
        say("pages.graph.label"),
        titles,
        format_func=titles.__getitem__,
        # Only a new key refreshes the name that the closed list shows.
        **bound(f"source_{listed}", chosen, partial(_choose, own_graphs)),
    )
    own = choices.own
    about = sentences(own.reading, say) if own else [say(f"samples.{choices.source}.lesson")]
    if not drawable(choices.graph):
        about.append(say("links.not_kept"))
    st.caption(summary(choices.graph, about, say))
    with st.popover(say("pages.graph.open"), width="stretch", key=f"open_{uploads}"):
        key = f"upload_{uploads}"
        st.file_uploader(say("your_graph.file"), key=key, on_change=_read_upload, args=(key,))
    refusal = st.container()  # always there, so that the widgets below keep their places
    if problem := st.session_state.pop("refused", None):
        refusal.error(literal(say.message(problem)))


def _by_title(graphs: tuple[OwnGraph, ...], say: Translator) -> dict[str, OwnGraph]:
    """Gives each graph a title of its own. Sizes tell namesakes apart, or else numbers do."""
    names = [own.name for own in graphs]
    titled: dict[str, OwnGraph] = {}
    for place, own in enumerate(graphs, 1):
        if own.draft == PAPERS_DRAFT:
            title = say("paper.graph", name=own.name)
        elif names.count(own.name) > 1:
            title = say("your_graph.namesake", name=own.name, n=own.reading.graph.n)
        else:
            title = say("pages.graph.own", name=own.name)
        titled[f"{title} {place}" if title in titled else title] = own
    return titled


def _choose(own_graphs: dict[str, OwnGraph], chosen: str) -> None:
    own = own_graphs.get(chosen)
    session.store(session.choices().with_source(OWN_GRAPH if own else chosen, own))


def _read_upload(key: str) -> None:
    if entry := workspace().open_upload(key):
        st.session_state["refused"] = entry.outcome.problem
