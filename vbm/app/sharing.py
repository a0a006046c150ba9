"""The button that copies a link to what is on screen."""

import streamlit as st

from vbm.app import session
from vbm.app.downloads import File, download
from vbm.app.markdown import plain_button
from vbm.graphs.formats.saved.saving import to_graphml


def link_button(link_holds_graph: bool) -> None:
    choices, say = session.choices(), session.translator()
    label = say("links.copy")
    if link_holds_graph:
        words = {"label": label, "copied": say("links.copied"), "refused": say("links.refused")}
        st.html(plain_button("vbm-copy", label, words), width="content")
        return
    with st.popover(label, type="tertiary"):
        st.write(say("links.too_large"))
        download(File("links.download", "graph.graphml", lambda: to_graphml(choices.graph)))
