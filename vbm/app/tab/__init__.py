"""The browser's tab holds what a visitor has chosen, since the server may forget it at any time.

Each page sends the tab a copy. After a reload or a lost connection, the tab sends it back.
"""

from typing import Any
from urllib.parse import parse_qsl
from uuid import uuid4

import streamlit as st

from vbm.app import downloads, links, session
from vbm.app.component import mount
from vbm.app.links.stored import completed, stored
from vbm.app.tab import notes
from vbm.app.your_graph.workspace import workspace
from vbm.text import Message


def receive() -> None:
    """Takes in the tab's requests. It comes first on a page, since they may change the choices."""
    data = {"page": session.page(), "files": downloads.ready(st.session_state.get("tab", {}))}
    requests = mount("app/tab/tab", "tab", data, requests=("copy", "files", "notes", "unstored"))
    downloads.note_wanted(requests)
    copy = requests.get("copy")
    if copy and copy["stamp"] != st.session_state.get("copy_received"):
        _restore(copy)
        st.session_state["copy_received"] = copy["stamp"]
    notes.hear(requests.get("notes") or ())
    if requests.get("unstored") and "told_unstored" not in st.session_state:
        st.session_state["told_unstored"] = True
        session.notify(Message("links.unstored"))


def send_copy(query: str) -> None:
    choices = session.choices()
    copy = {
        "session": _session_token(),
        "stored": stored(choices),
        "drafts": workspace().stamps,
        "heard": notes.heard(),
        "had_results": "latest_job" in st.session_state,
    }
    data = {
        "page": session.page(),  # a change of page alone must call `mount` too
        "query": query,
        "language": choices.language,
        "offline": choices.translator("links.offline"),
        "copy": copy,
        "received": st.session_state.get("copy_received"),
        "awaited": session.awaited_link() is not None,
    }
    mount("app/tab/keeping", "keeping", data)


def _session_token() -> str:
    token: str = st.session_state.setdefault("token", uuid4().hex)
    return token


def _restore(copy: dict[str, Any]) -> None:
    """A copy has a query only after a lost connection. A reload has just sent its address."""
    try:
        if "query" in copy:
            _reconnect(copy)
        elif link := session.awaited_link():
            session.follow(completed(link, copy["stored"]))
        else:
            session.complete(completed(links.Link(session.choices()), copy["stored"]).choices)
    except (ValueError, TypeError, OverflowError):
        session.follow(links.Link(session.choices()))
        session.notify(Message("links.unreadable_copy"))


def _reconnect(copy: dict[str, Any]) -> None:
    link = links.parse(dict(parse_qsl(copy["query"])), session.choices().language)
    if copy["session"] == _session_token():  # only the player's last click can have been lost
        session.open_at(session.page(), session.choices(), link.step, predict=link.predict)
        return
    link = completed(link, copy["stored"])
    session.follow(link)
    notes.count_as_heard(list(copy.get("heard", ())))
    workspace(afresh=True).stamps = dict(copy["drafts"])
    if copy["had_results"] and not link.graph_left_out:
        session.notify(Message("links.results_lost"))
