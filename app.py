"""The Problem page, where the app starts: `streamlit run app.py`."""

from vbm.ui import scenes, shell
from vbm.ui.component import show_player

choices, say = shell.open_page("problem")
shell.require_drawable()
show_player(scenes.problem(choices, say))
