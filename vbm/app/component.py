"""Mounts our JavaScript on a Streamlit page."""

from collections.abc import Iterable, Mapping
from typing import Any

import streamlit as st

from vbm.app import session
from vbm.app.runs import history
from vbm.app.scripts import component_script
from vbm.scenes.actions import Action, after_action
from vbm.scenes.grasp import curve_step


def mount(
    module: str,
    key: str,
    data: Mapping[str, object],
    requests: Iterable[str] = (),
    **more: Any,
) -> Mapping[str, Any]:
    """Calls the `mount` that a module such as `app/tab/keeping` exports, on every change of data.

    Gives the values that the module has set, of those named in `requests`.
    """
    component = st.components.v2.component(
        f"vbm_{key}",
        js=component_script(module),
        isolate_styles=False,  # plotly puts its styles in the document's head
    )
    callbacks: dict[str, Any] = {f"on_{name}_change": lambda: None for name in requests}
    # In a list, or Streamlit would import pandas to search the values for data frames.
    return component(key=key, data=[data], **callbacks, **more)


def show_player(payload: str) -> None:
    def on_action() -> None:
        if action := st.session_state["player"].get("action"):
            take_action(action)

    data = {"payload": payload, "undone": session.choices().undone, **session.opening()}
    mount("app/component", "player", data, on_action_change=on_action)


def take_action(action: Action) -> None:
    """Changes the choices as the action asks, and has the player open what follows."""
    before = session.choices()
    after = after_action(before, action, history)
    closed = before.opened if action["type"] == "close" else None
    session.open_at(session.page(), after, None if closed is None else curve_step(closed))
