"""Draw, type, generate or open a graph for the other pages, and save it."""

import streamlit as st

from vbm.ui import shell
from vbm.ui.your_graph import page, save

shell.open_page("your_graph")
with st.sidebar:
    save.buttons()
page.show()
