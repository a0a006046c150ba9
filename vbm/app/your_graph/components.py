"""The parts of the page that run in the browser: the editor, the text box and the preview."""

from collections.abc import Callable, Sequence
from typing import Any

import streamlit as st

from vbm.app import session
from vbm.app.component import mount
from vbm.app.your_graph.entries import Entry, InputKind, encoded
from vbm.app.your_graph.workspace import workspace
from vbm.core.graph import Graph, Point
from vbm.graphs.formats.saved.saving import to_csv
from vbm.player.network import network
from vbm.player.palette import PALETTE
from vbm.scenes.scene import drawable


def editor() -> None:
    data = {
        "current": _to_copy("draw", _as_drawing),
        "missing": _missing_drawing(),
        "palette": PALETTE,
    }
    _mount_input("editor", "draw", data)


def text_box() -> None:
    data = {"current": _to_copy("type", lambda graph: to_csv(graph).decode("utf-8-sig"))}
    _mount_input("typing", "type", data)


def preview(graph: Graph, heading: str, notice: str) -> None:
    """The graph as the player draws it, or else the notice."""
    drawn = network(graph) if drawable(graph) else None
    _mount("preview", {"network": drawn, "heading": heading, "notice": notice, "palette": PALETTE})


def _mount(name: str, data: dict[str, Any], **callbacks: Any) -> None:
    words = session.translator().templates(f"your_graph.{name}")
    mount(f"app/your_graph/{name}", name, data | {"words": words}, **callbacks)


def _mount_input(name: str, kind: InputKind, data: dict[str, Any]) -> None:
    def receive() -> bool:
        return _receive(kind, st.session_state[name].get("draft"))

    _mount(name, data | {"stamp": workspace().stamps.get(kind)}, on_draft_change=receive)
    if receive():  # another rerun cut the callback short, and Streamlit does not call it again
        st.rerun()


def _receive(kind: InputKind, sent: dict[str, Any] | None) -> bool:
    """Whether the draft was news. The browser sends all of it after each edit, and when shown."""
    if not sent:
        return False
    is_news = bool(sent["stamp"] != workspace().stamps.get(kind))
    name = session.translator()(f"your_graph.name.{kind}")
    content = encoded(sent["content"]) if isinstance(sent["content"], str) else sent["content"]
    # A tab that stayed open while the app was upgraded may send neither of these.
    draft, cause = str(sent.get("draft", "")), sent.get("cause", "shown") if is_news else "shown"
    if cause != "shown" and kind == "draw":
        workspace().redraw(name, content, draft, undoing=cause == "history")
    elif cause != "shown":
        workspace().edit(kind, name, content, draft)
    # A new session knows the stamp of a draft that the old one had used, but not its content.
    elif is_news or kind not in workspace().entries:
        workspace().put(kind, name, content, draft)
    workspace().stamps[kind] = sent["stamp"]
    return is_news


def _to_copy(kind: InputKind, convert: Callable[[Graph], object]) -> object:
    """The graph in use, unless it is too large or came from this input."""
    choices, entry = session.choices(), workspace().entries.get(kind)
    if not drawable(choices.graph) or (entry and entry.in_use(choices)):
        return None
    return convert(choices.graph)


def _as_drawing(graph: Graph) -> dict[str, Any]:
    """Any graph, with its vertices where the player puts them."""
    return _placed(graph, [(node["x"], node["y"]) for node in network(graph)["nodes"]])


def _missing_drawing() -> dict[str, Any] | None:
    """The drawing in use for the canvas to take up, with its vertices where they were."""
    own = workspace().drawing_to_show()
    if own is None or own.reading.graph.positions is None:
        return None
    drawing = _placed(own.reading.graph, own.reading.graph.positions)
    if not Entry(own.name, drawing).in_use(session.choices()):  # it only has a drawing's name
        return None
    return drawing | ({"draft": own.draft} if own.draft else {})


def _placed(graph: Graph, places: Sequence[Point]) -> dict[str, Any]:
    vertices = [
        {"name": name, "x": round(x), "y": round(y)}
        for name, (x, y) in zip(graph.names, places, strict=True)
    ]
    return {"vertices": vertices, "edges": graph.edges.tolist()}
