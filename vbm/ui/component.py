"""Mounts the player on a Streamlit page."""

import streamlit as st

from vbm.lesson.actions import after_action
from vbm.ui import assets, session
from vbm.ui.runs import history


def show_player(payload: str) -> None:
    def on_action() -> None:
        if action := st.session_state["player"].get("action"):
            session.open_at(session.page(), after_action(session.choices(), action, history))

    player = st.components.v2.component(
        "vbm_player",
        js=f"{assets.bundle('component')}export default modules.component.mount;\n",
        css=assets.styles(),
        isolate_styles=False,  # plotly puts its styles in the document's head
    )
    player(key="player", data={"payload": payload, **session.opening()}, on_action_change=on_action)


def load_library(name: str) -> None:
    """In a component of its own, which never changes, so that it is sent to a browser once."""
    script = f"{assets.library_script(name)}export default () => {{}};\n"
    st.components.v2.component(f"vbm_{name}", js=script)(key=f"library_{name}")
