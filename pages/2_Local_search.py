"""Algorithm 3, swap by swap, and two ways past a local optimum."""

import streamlit as st

from vbm.app import past_optima, shell, widgets
from vbm.app.scenes import show_scene
from vbm.scenes.past_optima import chosen_search

choices, say = shell.open_page("local_search")
settings = choices.settings
with st.sidebar:
    widgets.start()
    with st.container():  # always there, so that what follows keeps its place
        if not settings.past_optima:
            widgets.operator()
        if settings.search != "tabu":
            widgets.swaps()
    past_optima.controls()
shell.require_drawable()
build, arguments = chosen_search(choices)
show_scene(build, *arguments)
