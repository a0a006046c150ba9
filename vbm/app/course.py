"""The course in the app: the button that leads to it, its page, and the lecturer's menu."""

from dataclasses import replace
from functools import partial

import streamlit as st

from vbm.app import links, session, widgets
from vbm.app.component import mount
from vbm.app.downloads import File, download
from vbm.app.pages import COURSE
from vbm.grasp.rules import OWN
from vbm.text import Translator

MENU_WIDTH = 280


def course_button() -> None:
    """It stands out on the first page only."""
    first_page = session.page() == "problem"
    label, key = session.translator()("course.invite"), "invitation" if first_page else None
    if st.button(label, key, type="primary" if first_page else "tertiary"):
        st.switch_page(COURSE)


def show_course() -> None:
    from vbm.course.payload import course_payload

    choices, say = session.choices(), session.translator()
    with st.container(key="waiting"), st.spinner(say("course.preparing")):
        payload = course_payload(choices.seed, say)
    own_rule = f"Construction?{links.query(replace(choices, construction=OWN))[0]}"
    data = {"payload": payload, "own_rule": own_rule, **session.opening()}
    mount("app/course", "course", data)


def lecturers_menu() -> None:
    say = session.translator()
    with st.popover(say("course.lecturers"), type="tertiary"):
        st.caption(say("course.seed_help"), width=MENU_WIDTH)
        widgets.seed()
        download(course_handout())


def course_handout() -> File:
    choices = session.choices()
    return File("course.file", "course.html", partial(_write, choices.seed, choices.translator))


def _write(seed: int, say: Translator) -> bytes:
    from vbm.course.handouts.course_file import course_file

    return course_file(seed, say)
