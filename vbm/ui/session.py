"""What one visitor has chosen, kept across pages."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import streamlit as st

from vbm.errors import InputError
from vbm.lesson import links
from vbm.lesson.choices import Choices
from vbm.lesson.guide import carried_into, is_at_stop
from vbm.text import Message, Translator, nearest_language


def enter(name: str) -> Message | None:
    """Notes the page. A new visitor's choices come from the address; gives what was wrong in it."""
    switched = st.session_state.get("page") != name
    st.session_state["page"] = name
    if st.session_state.get("opening", (name,))[0] != name:
        del st.session_state["opening"]
    if "choices" in st.session_state:
        if switched:
            _follow_back_to_a_stop(name)
        return None
    language = nearest_language(st.context.locale)
    try:
        link = links.parse(st.query_params.to_dict(), language)
    except InputError as error:
        store(Choices(language=language))
        return error.message
    open_at(name, link.choices, link.step, predict=link.predict)
    return Message("links.graph_left_out") if link.graph_left_out else None


def _follow_back_to_a_stop(name: str) -> None:
    """Only Back and Forward bring a query. They keep the graph and settings, but for a stop's."""
    with suppress(InputError):
        link = links.parse(st.query_params.to_dict(), choices().language)
        if is_at_stop(link.choices, name):
            open_at(name, carried_into(link.choices, choices()), link.step, predict=link.predict)


def page() -> str:
    name: str = st.session_state["page"]
    return name


def choices() -> Choices:
    current: Choices = st.session_state["choices"]
    return current


def translator() -> Translator:
    return choices().translator


def store(chosen: Choices) -> None:
    st.session_state["choices"] = chosen
    st.session_state.pop("opening", None)


def change(**fields: Any) -> None:
    store(replace(choices(), **fields))


def open_at(
    name: str, chosen: Choices, step: int | None = None, *, predict: bool | None = None
) -> None:
    """Makes that page's player start afresh, even if its scene is the one it has."""
    store(chosen)
    st.session_state["opening"] = (name, {"step": step, "predict": predict})
    st.session_state["revision"] = st.session_state.get("revision", 0) + 1


def opening() -> dict[str, object]:
    _, place = st.session_state.get("opening", ("", {}))
    return {"opening": place, "revision": st.session_state.get("revision", 0)}
