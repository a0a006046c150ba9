"""The Handouts menu. A file is written, and its libraries imported, only when asked for."""

from functools import partial

import streamlit as st

from vbm.lesson.choices import Choices
from vbm.lesson.scene import drawable
from vbm.lesson.worksheet import MOST_VERTICES
from vbm.ui import session

MENU_WIDTH = 280


def handouts_menu() -> None:
    choices, say = session.choices(), session.translator()
    printable = choices.graph.n <= MOST_VERTICES
    offered = {"lesson": drawable(choices.graph), "worksheet": printable, "key": printable}
    with st.popover(say("handouts.menu"), type="tertiary"):
        st.caption(say("handouts.about"), width=MENU_WIDTH)
        for name, possible in offered.items():
            st.download_button(
                say("handouts.lesson.name" if name == "lesson" else f"handouts.{name}"),
                partial(_write, name, choices),
                f"{name}.html",
                "text/html",
                on_click="ignore",
                disabled=not possible,
                width="stretch",
            )
        if not printable:
            st.caption(say("handouts.sheet.too_large", most=MOST_VERTICES), width=MENU_WIDTH)


def _write(name: str, choices: Choices) -> bytes:
    from vbm.ui.handouts.lesson_file import lesson_file
    from vbm.ui.handouts.worksheet import worksheet

    return lesson_file(choices) if name == "lesson" else worksheet(choices, key=name == "key")
