"""The visitor's work on this page. It outlives widgets, which forget on a page switch."""

from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from vbm.ui import session
from vbm.ui.your_graph.entries import Entry, Way


@dataclass
class Desk:
    way: Way = "draw"
    entries: dict[Way, Entry] = field(default_factory=dict)
    family: str = "hypercube"
    numbers: dict[str, dict[str, int]] = field(default_factory=dict)  # by family and parameter
    uploads: int = 0
    stamps: dict[Way, str] = field(default_factory=dict)  # of the browser's last drafts

    def put(self, way: Way, name: str, content: Any) -> None:
        """New content, read with the options that the old had."""
        old = self.entries.get(way)
        if old is None:
            self.entries[way] = Entry(name, content)
        elif old.content != content:
            self.entries[way] = replace(old, name=name, content=content)

    def use(self, way: Way, **options: Any) -> None:
        """Make that way's graph the one on every page, if it can be read."""
        if options:
            self.entries[way] = replace(self.entries[way], **options)
        session.store(self.entries[way].applied(session.choices()))

    def open_upload(self, key: str) -> Entry | None:
        if (file := st.session_state[key]) is None:
            return None
        # The uploaders' keys hold this count, so they empty, and take the same file again.
        self.uploads += 1
        self.way = "open"
        self.entries["open"] = Entry(file.name, file.getvalue())
        self.use("open")
        return self.entries["open"]


def desk() -> Desk:
    if "desk" not in st.session_state:
        st.session_state["desk"] = Desk(_first_way())
    current: Desk = st.session_state["desk"]
    return current


def _first_way() -> Way:
    """After a reload or from a link, an empty canvas would look as if the graph were lost."""
    own, say = session.choices().own, session.translator()
    if own is None or own.name == say("your_graph.name.draw"):
        return "draw"
    return "type" if own.name == say("your_graph.name.type") else "open"
