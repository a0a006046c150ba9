"""Hears what has happened in the browser alone: Back, a step back on Problem, a test taken up.

A note stays among the tab's requests until another takes its place, so each has a stamp.
"""

from collections.abc import Sequence

import streamlit as st

from vbm.app import session
from vbm.app.component import take_action
from vbm.app.runs import history
from vbm.scenes.actions import Action, after_action


def hear(notes: Sequence[Action]) -> None:
    """Acts on each note once."""
    for note in notes:
        if note["stamp"] in heard():
            continue
        if note["type"] == "revisit":
            _revisit(note["opened"])
        else:
            session.complete(after_action(session.choices(), note, history))
    if notes:
        count_as_heard([note["stamp"] for note in notes])


def heard() -> list[str]:
    """The stamps of the latest notes."""
    stamps: list[str] = st.session_state.get("notes_heard", [])
    return stamps


def count_as_heard(stamps: list[str]) -> None:
    st.session_state["notes_heard"] = stamps


def _revisit(opened: int | None) -> None:
    """Follows Back or Forward to the curve, or to the iteration that was open."""
    if session.page() == "grasp" and opened != session.choices().opened:
        take_action({"type": "close"} if opened is None else {"type": "open", "index": opened})
