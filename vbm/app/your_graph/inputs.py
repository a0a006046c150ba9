"""The inputs of the four ways in."""

from functools import partial

import streamlit as st

from vbm.app import session
from vbm.app.markdown import literal
from vbm.app.widgets import bound, option
from vbm.app.your_graph import components
from vbm.app.your_graph.entries import InputKind
from vbm.app.your_graph.workspace import workspace
from vbm.graphs.families import FAMILIES, Parameter
from vbm.graphs.formats import FORMAT_NAMES
from vbm.scenes.choices import MAX_SEED

AUTOMATIC = "automatic"
FIRST_FAMILY = "hypercube"


def draw() -> None:
    with st.container(key="gestures"):
        st.markdown(session.translator()("your_graph.gestures"))


def type_or_paste() -> None:
    components.text_box()
    _format("type")


def generate() -> None:
    say, family = session.translator(), _family()
    st.selectbox(
        say("your_graph.family"),
        FAMILIES,
        format_func=lambda name: say(f"families.{name}.title"),
        **bound("family", family, partial(_generate_with, "family")),
    )
    st.caption(say(f"families.{family}.about"))
    with st.container(horizontal=True, key="parameters"):
        for parameter in FAMILIES[family].parameters:
            name = f"{family}_{parameter.name}"
            binding = bound(name, _number(family, parameter), partial(_generate_with, name))
            label = say(f"families.parameter.{parameter.name}")
            st.number_input(label, parameter.least, MAX_SEED, width=160, **binding)
    st.caption(say("your_graph.command", text=_put_family()))


def open_file() -> None:
    say, key = session.translator(), f"file_{workspace().uploads}"

    def uploaded() -> None:
        workspace().open_upload(key)

    st.file_uploader(say("your_graph.file"), key=key, on_change=uploaded)
    if entry := workspace().entries.get("open"):
        st.markdown(literal(say("your_graph.last_file", name=entry.name)))
        _format("open")
    else:
        st.caption(say("your_graph.formats"))


def _format(kind: InputKind) -> None:
    say, entry = session.translator(), workspace().entries.get(kind)
    titles = {AUTOMATIC: say("your_graph.automatic")}
    titles |= {name: say(f"formats.name.{name}") for name in FORMAT_NAMES}

    def changed(name: str) -> None:
        workspace().use(kind, format=None if name == AUTOMATIC else name, answer=None)

    st.selectbox(
        say("your_graph.format"),
        titles,
        format_func=titles.__getitem__,
        disabled=entry is None,
        **bound(f"format_{kind}", (entry and entry.options.format) or AUTOMATIC, changed),
    )


def _family() -> str:
    return option("family", FIRST_FAMILY, list(FAMILIES))


def _number(family: str, parameter: Parameter) -> int:
    allowed = range(parameter.least, MAX_SEED + 1)
    return option(f"{family}_{parameter.name}", parameter.example, allowed)


def _put_family() -> str:
    family = _family()
    text = f"{family}:{','.join(str(_number(family, p)) for p in FAMILIES[family].parameters)}"
    workspace().put("generate", text, text, draft="generated")
    return text


def _generate_with(name: str, value: object) -> None:
    session.set_option(name, value)
    _put_family()
    workspace().use("generate")
