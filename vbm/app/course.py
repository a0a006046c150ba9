"""The course in the app: the button that leads to it, its page, and the lecturer's menu."""

from dataclasses import replace
from functools import partial

import streamlit as st

from vbm.app import links, session, widgets
from vbm.app.component import mount
from vbm.app.downloads import File, download
from vbm.app.pages import COURSE
from vbm.grasp.rules import OWN
from vbm.scenes.choices import MAX_SEED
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

    choices, say, seed = session.choices(), session.translator(), _test_seed()
    session.complete(replace(choices, test_seed=seed))  # or Seed on another page would change it
    with st.container(key="waiting"), st.spinner(say("course.preparing")):
        payload = course_payload(seed, say)
    data = {
        "payload": payload,
        "seed": str(seed),
        "linked": session.test_was_linked(),
        "own_rule": f"Construction?{links.query(replace(choices, construction=OWN))[0]}",
        **session.opening(),
    }
    mount("app/course", "course", data)


def lecturers_menu() -> None:
    say = session.translator()
    with st.popover(say("course.lecturers"), type="tertiary"):
        st.caption(say("course.seed_help"), width=MENU_WIDTH)
        binding = widgets.bound("seed", _test_seed(), lambda seed: session.change(test_seed=seed))
        st.number_input(say("pages.seed.label"), 0, MAX_SEED, **binding)
        download(course_handout(_test_seed()))


def course_handout(seed: int) -> File:
    return File("course.file", "course.html", partial(_write, seed, session.translator()))


def _test_seed() -> int:
    choices = session.choices()
    return choices.seed if choices.test_seed is None else choices.test_seed


def _write(seed: int, say: Translator) -> bytes:
    from vbm.course.handouts.course_file import course_file

    return course_file(seed, say)
