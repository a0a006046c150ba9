"""What every page begins with.

Each page calls it, because on a fresh server a page's own address skips `app.py`.
"""

from pathlib import Path

import streamlit as st

from vbm.lesson import scene
from vbm.lesson.choices import Choices
from vbm.text import Translator
from vbm.ui import session
from vbm.ui.component import load_library
from vbm.ui.graph_picker import graph_picker

PAGES = {
    "problem": "app.py",
    "construction": "pages/1_Construction.py",
    "local_search": "pages/2_Local_search.py",
    "grasp": "pages/3_GRASP.py",
}
FOLDER = Path(__file__).parent


def open_page(name: str) -> tuple[Choices, Translator]:
    say = session.translator()
    st.session_state["page"] = name
    st.set_page_config(
        page_title=say("pages.title", page=say(f"pages.name.{name}")),
        page_icon=str(FOLDER / "icon.svg"),
        layout="wide",
        initial_sidebar_state=256,
    )
    st.html(FOLDER / "shell.css")
    with st.container(key="navigation", horizontal=True, gap="xsmall"):
        for page, script in PAGES.items():
            with st.container(key="current_page" if page == name else None, width="content"):
                st.page_link(script, label=say(f"pages.name.{page}"))
    load_library("vis")
    with st.sidebar:
        graph_picker()
    return session.choices(), say


def require_drawable() -> None:
    graph, say = session.choices().graph, session.translator()
    if not scene.drawable(graph):
        limits = {"most_vertices": scene.MAX_DRAWN_VERTICES, "most_edges": scene.MAX_DRAWN_EDGES}
        st.info(say("pages.too_large", n=graph.n, m=graph.m, **limits))
        st.stop()
