"""The page's layout: the inputs and their report on the left, the graph on the right."""

from collections.abc import Callable
from typing import cast

import streamlit as st

from vbm.app import session
from vbm.app.widgets import tabs
from vbm.app.your_graph import components, inputs, report
from vbm.app.your_graph.entries import InputKind
from vbm.app.your_graph.workspace import workspace
from vbm.player import assets
from vbm.scenes.scene import size_and_limits

INPUTS: dict[InputKind, Callable[[], None]] = {
    "draw": inputs.draw,
    "type": inputs.type_or_paste,
    "generate": inputs.generate,
    "open": inputs.open_file,
}


def show() -> None:
    say = session.translator()
    st.html(f"<style>{assets.styles('app/your_graph/page')}</style>")
    with st.container(key="workspace", horizontal=True, wrap=False):
        with st.container(key="inputs", width=368, gap="xsmall"):
            kind = _kind()
            with st.container(key="input", gap="xsmall"):
                INPUTS[kind]()
            with st.container(key="report", gap="xsmall"):
                report.show(kind)
        with st.container(key="picture"):
            waiting = st.container(key="waiting")
            stage = st.container()
            with waiting, st.spinner(say("your_graph.placing")), stage:
                if kind == "draw":
                    components.editor()
                else:
                    _preview(kind)


def _kind() -> InputKind:
    last = str(workspace().kind)
    name = tabs("way", "your_graph.way.label", "your_graph.way.{}", list(INPUTS), last, "stretch")
    workspace().kind = cast("InputKind", name)
    return workspace().kind


def _preview(kind: InputKind) -> None:
    """That input's graph, or the one in use while there is none."""
    choices, say, entry = session.choices(), session.translator(), workspace().entries.get(kind)
    if entry and entry.outcome.reading and not entry.in_use(choices):
        graph, heading = entry.outcome.reading.graph, say("your_graph.previewed", name=entry.name)
    else:
        graph, heading = choices.graph, say("your_graph.used", name=choices.title)
    components.preview(graph, heading, say("your_graph.too_large", **size_and_limits(graph)))
