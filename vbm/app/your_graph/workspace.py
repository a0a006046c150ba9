"""The visitor's work on this page. It outlives widgets, which forget on a page switch."""

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple
from uuid import uuid4

import streamlit as st

from vbm.app import session
from vbm.app.your_graph.entries import Entry, InputKind
from vbm.scenes.choices import Choices, OwnGraph
from vbm.scenes.scene import drawable
from vbm.text import LANGUAGES, Translator


class Takeover(NamedTuple):
    """How things stood before an edit of the drawing pushed another graph out of use."""

    choices: Choices
    drawing: Entry | None
    draft: str  # of the drawing that took over

    def is_undone_by(self, drawing: Entry | None) -> bool:
        return drawing is None or drawing.outcome.reading is None or drawing == self.drawing


@dataclass
class Workspace:
    kind: InputKind = "draw"
    entries: dict[InputKind, Entry] = field(default_factory=dict)
    uploads: int = 0
    stamps: dict[InputKind, str] = field(default_factory=dict)  # of the browser's last drafts
    takeover: Takeover | None = None
    drawn_over: OwnGraph | None = None  # the graph that the last edit of the drawing left in use

    def put(self, kind: InputKind, name: str, content: Any, draft: str = "") -> None:
        """Notes what an input holds, without putting it to use. No content empties it."""
        old, new = self.entries.get(kind), Entry(name, content, draft)
        if not content:
            self.entries.pop(kind, None)
        elif old is None:
            self.entries[kind] = new
        elif (old.content, old.draft) != (content, draft):
            self.entries[kind] = old.followed_by(new)

    def edit(self, kind: InputKind, name: str, content: Any, draft: str) -> None:
        """Takes in the visitor's edit, and puts its graph to use."""
        self.put(kind, name, content, draft)
        if content:
            self.use(kind)

    def redraw(self, name: str, content: Any, draft: str, *, undoing: bool) -> None:
        """An edit of the drawing. Undoing the one that pushed a graph aside gives that back."""
        before = Takeover(session.choices(), self.entries.get("draw"), draft)
        # Once the visitor has chosen another graph, there is nothing to give back.
        takeover = self.takeover if before.choices.own is self.drawn_over else None
        self.edit("draw", name, content, draft)
        if takeover and undoing and takeover.is_undone_by(self.entries.get("draw")):
            self._give_back(takeover)
            self.takeover = None
        elif _is_on(session.choices(), draft) and not _is_on(before.choices, draft):
            self.takeover = before
        else:
            self.takeover = takeover if takeover and takeover.draft == draft else None
        self.drawn_over = session.choices().own

    def use(self, kind: InputKind, **options: Any) -> None:
        """Make that input's graph the one on every page, if it can be read."""
        if options:
            self.entries[kind] = replace(self.entries[kind], **options)
        session.store(self.entries[kind].applied(session.choices()))

    def open_upload(self, key: str) -> Entry | None:
        if (file := st.session_state[key]) is None:
            return None
        # The uploaders' keys hold this count, so they empty, and take the same file again.
        self.uploads += 1
        self.kind = "open"
        session.set_option("way", None)
        self.entries["open"] = Entry(file.name, file.getvalue(), uuid4().hex)
        self.use("open")
        return self.entries["open"]

    def drawing_to_show(self) -> OwnGraph | None:
        """The drawing in use, if the canvas lacks it, as when it came in a link."""
        choices, entry = session.choices(), self.entries.get("draw")
        own = choices.own
        if own is not self.drawn_over:  # so that choosing that drawing again will show it
            self.drawn_over = self.takeover = None
        if own is None or own is self.drawn_over or _kind_of(own) != "draw":
            return None
        held = entry and (entry.in_use(choices) or entry.draft == own.draft)
        return None if held or not drawable(own.reading.graph) else own

    def _give_back(self, takeover: Takeover) -> None:
        """Puts the earlier graph in use again. A false start leaves no trace in the list."""
        earlier, drawing = takeover.choices, self.entries.get("draw")
        back = session.choices().with_source(earlier.source, earlier.own)
        if not (drawing and drawing.outcome.reading and drawing.draft == takeover.draft):
            back = back.with_own_graphs(earlier.own_graphs)
        session.store(replace(back, start=earlier.start))


def _is_on(choices: Choices, draft: str) -> bool:
    return choices.own is not None and choices.own.draft == draft


def workspace(*, afresh: bool = False) -> Workspace:
    if afresh or "workspace" not in st.session_state:
        st.session_state["workspace"] = Workspace(_first_kind())
    current: Workspace = st.session_state["workspace"]
    return current


def _first_kind() -> InputKind:
    """For a link that names no input. An empty canvas would look as if its graph were lost."""
    own = session.choices().own
    return _kind_of(own) if own else "draw"


def _kind_of(own: OwnGraph) -> InputKind:
    """The input that a graph came from, by its name, which is all that a link says."""
    for kind in ("draw", "type"):
        if own.name in (Translator(language)(f"your_graph.name.{kind}") for language in LANGUAGES):
            return kind
    return "open"
