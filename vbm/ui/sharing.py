"""The page's address as a link to what is on screen, and the button that copies it."""

import streamlit as st

from vbm.formats.saving import to_graphml
from vbm.lesson import links
from vbm.ui import assets, session


def link_button() -> None:
    choices, say = session.choices(), session.translator()
    query, holds_graph = links.query(choices)
    script = f"{assets.bundle('address')}export default modules.address.mount;\n"
    data = {
        "page": session.page(),
        "query": query,
        "language": say.language,
        "label": say("links.copy") if holds_graph else None,
        "copied": say("links.copied"),
    }
    address = st.components.v2.component("vbm_address", js=script, isolate_styles=False)
    address(key="address", data=data, width="content")
    if not holds_graph:
        with st.popover(say("links.copy"), type="tertiary"):
            st.write(say("links.too_large"))
            st.download_button(
                say("links.download"),
                lambda: to_graphml(choices.graph),
                "graph.graphml",
                on_click="ignore",
            )
