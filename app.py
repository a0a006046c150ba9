"""The Problem page, where the app starts: `streamlit run app.py`."""

import streamlit as st

from vbm.history import best_record
from vbm.ui import scenes, shell
from vbm.ui.component import show_player
from vbm.ui.optimum import show_optimum
from vbm.ui.runs import history

choices, say = shell.open_page("problem")
optimum = st.sidebar.empty()
shell.require_drawable()
show_player(scenes.problem(choices, say))

best = best_record(history(choices.graph, choices.settings)).result
show_optimum(optimum, choices.graph, best, say)
