"""What one visitor has chosen, kept across pages."""

from dataclasses import replace
from typing import Any

import streamlit as st

from vbm.app import links
from vbm.app.pages import COURSE
from vbm.core.errors import InputError
from vbm.course.old_stops import linked_part
from vbm.scenes.choices import Choices
from vbm.text import Message, Translator, nearest_language


def enter(name: str) -> None:
    """Notes the page. A new visitor's choices come from the address."""
    switched = st.session_state.get("page") != name
    st.session_state["page"] = name
    if st.session_state.get("opening", (name,))[0] != name:
        del st.session_state["opening"]
    if "choices" in st.session_state:
        if switched:
            st.session_state.pop("notice", None)
        return
    language = nearest_language(st.context.locale)
    try:
        link = links.parse(st.query_params.to_dict(), language)
    except InputError as error:
        store(Choices(language=language))
        notify(error.message)
        return
    part = linked_part(link.choices, name)
    if (part or name == "course") and {"seed", "test_seed"} & st.query_params.keys():
        st.session_state["test_was_linked"] = True
    if part:
        open_at("course", replace(link.choices, stop=None, guided=False), part=part)
        st.switch_page(COURSE)
    if link.digest:
        st.session_state["awaited_link"] = link
        store(link.choices)
    else:
        follow(link)


def test_was_linked() -> bool:
    """Whether the visitor came by a link to the course that names its test's seed."""
    return "test_was_linked" in st.session_state


def awaited_link() -> links.Link | None:
    """A link whose graph the tab may have stored, until the tab has answered."""
    link: links.Link | None = st.session_state.get("awaited_link")
    return link


def follow(link: links.Link) -> None:
    st.session_state.pop("awaited_link", None)
    if link.graph_left_out:  # its step belongs to that graph
        open_at(page(), link.choices, predict=False, part=link.part)
        notify(Message("links.graph_left_out"))
    else:
        open_at(page(), link.choices, link.step, predict=link.predict, part=link.part)


def notify(message: Message) -> None:
    """It stands above the page until the visitor changes something or moves on."""
    st.session_state["notice"] = message


def notice() -> Message | None:
    message: Message | None = st.session_state.get("notice")
    return message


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
    st.session_state.pop("notice", None)


def complete(chosen: Choices) -> None:
    """Like `store`, for a change that the visitor did not make and will not see."""
    st.session_state["choices"] = chosen


def change(**fields: Any) -> None:
    store(replace(choices(), **fields))


def set_option(name: str, value: object) -> None:
    """A page's own control, which links carry as text. None removes it."""
    options = {key: text for key, text in choices().options if key != name}
    if value is not None:
        options[name] = str(value)
    change(options=tuple(sorted(options.items())))


def open_at(
    name: str,
    chosen: Choices,
    step: int | None = None,
    *,
    predict: bool | None = None,
    part: str | None = None,
) -> None:
    """Makes that page's player start afresh, even if its scene is the one it has."""
    store(chosen)
    st.session_state["opening"] = (name, {"step": step, "predict": predict, "part": part})
    st.session_state["revision"] = st.session_state.get("revision", 0) + 1


def opening() -> dict[str, object]:
    _, place = st.session_state.get("opening", ("", {}))
    return {"opening": place, "revision": st.session_state.get("revision", 0)}
