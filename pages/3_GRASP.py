"""Algorithm 4: the convergence curve, and any iteration in full."""

import streamlit as st

from vbm.history import best_record
from vbm.lesson.downloads import bisection_csv, history_csv
from vbm.ui import scenes, shell, widgets
from vbm.ui.component import load_library, show_player
from vbm.ui.runs import history

choices, say = shell.open_page("grasp")
with st.sidebar:
    widgets.seed()
    widgets.iterations()
    widgets.candidates()
    widgets.swaps()
shell.require_drawable()
show_player(scenes.grasp(choices, say))
load_library("Plotly")

run = history(choices.graph, choices.settings)
files = {
    "bisection": bisection_csv(choices.graph, best_record(run).result.inside),
    "history": history_csv(run),
}
for name, content in files.items():
    label = say(f"pages.download.{name}")
    st.sidebar.download_button(label, content, f"{name}.csv", on_click="ignore", width="stretch")
