"""The Handouts menu. A file is written, and its libraries imported, only when asked for."""

from dataclasses import replace
from functools import partial

import streamlit as st

from vbm.app import session
from vbm.app.course import MENU_WIDTH, course_handout
from vbm.app.downloads import File, download
from vbm.course.exercises import MOST_VERTICES
from vbm.runs.experiments.limits import affordable_run
from vbm.scenes.choices import Choices
from vbm.scenes.scene import drawable


def handouts_menu() -> None:
    choices, say = session.choices(), session.translator()
    printable = choices.graph.n <= MOST_VERTICES
    run = affordable_run(choices.graph, choices.settings)  # as the GRASP page shows it
    choices = replace(choices, iterations=run.iterations) if run else choices

    def handout(name: str, label: str, possible: bool) -> File:
        return File(label, f"{name}.html", partial(_write, name, choices), disabled=not possible)

    with st.popover(say("handouts.menu"), type="tertiary"):
        st.caption(say("handouts.about"), width=MENU_WIDTH)
        download(
            handout("lesson", "handouts.lesson.name", bool(run) and drawable(choices.graph)),
            handout("worksheet", "handouts.worksheet", printable),
            handout("key", "handouts.key", printable),
            course_handout(choices.seed),
        )
        if not printable:
            st.caption(say("handouts.sheet.too_large", most=MOST_VERTICES), width=MENU_WIDTH)


def _write(name: str, choices: Choices) -> bytes:
    from vbm.course.handouts.lesson_file import lesson_file
    from vbm.course.handouts.worksheet import worksheet

    return lesson_file(choices) if name == "lesson" else worksheet(choices, key=name == "key")
