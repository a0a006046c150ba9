"""The page's address as a link to what is on screen, and the button that copies it."""

import streamlit as st

from vbm.formats.saving import to_graphml
from vbm.lesson import links
from vbm.ui import session
from vbm.ui.component import mount
from vbm.ui.downloads import download


def link_button() -> None:
    choices, say = session.choices(), session.translator()
    query, holds_graph = links.query(choices)
    data = {
        "page": session.page(),  # a change of page alone must call `mount` too
        "query": query,
        "language": say.language,
        "label": say("links.copy") if holds_graph else None,
        "copied": say("links.copied"),
    }
    mount("player/address", "address", data, width="content")
    if not holds_graph:
        with st.popover(say("links.copy"), type="tertiary"):
            st.write(say("links.too_large"))
            download("links.download", "graph.graphml", lambda: to_graphml(choices.graph))
