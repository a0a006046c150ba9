"""What every page begins with.

Each page calls it, because Streamlit runs only that page's script.
"""

from pathlib import Path

import streamlit as st

from vbm.app import links, own_rule, session, superseded, tab, turns
from vbm.app.course import course_button, lecturers_menu
from vbm.app.graph_picker import graph_picker
from vbm.app.handouts_menu import handouts_menu
from vbm.app.markdown import literal
from vbm.app.pages import PAGES
from vbm.app.sharing import link_button
from vbm.app.your_graph.doubts import ask_about_graph_in_use
from vbm.scenes.choices import Choices
from vbm.scenes.scene import drawable, size_and_limits
from vbm.text import LANGUAGES, Translator

FOLDER = Path(__file__).parent
# Streamlit may leave the last page's sidebar standing, with nothing in it.
NO_SIDEBAR = """<style>
body { --vbm-settings-room: 0; }
body :is([data-testid="stSidebar"], [data-testid="stExpandSidebarButton"]) { display: none; }
</style>"""


def open_page(name: str) -> tuple[Choices, Translator]:
    turns.pages.take_turn()
    superseded.stop_work_with_the_page()
    session.enter(name)
    st.html(FOLDER / "shell.css")
    tab.receive()
    query, holds_graph = links.query(session.choices())
    tab.send_copy(query)
    say = session.translator()
    st.set_page_config(
        page_title=say("pages.title", page=say(f"pages.name.{name}")),
        page_icon=str(FOLDER / "icon.svg"),
        layout="wide",
        initial_sidebar_state=256,
    )
    st.html(_page_style(name, say))
    if session.awaited_link():
        st.caption(say("links.restoring"))
        st.stop()
    _navigation(name, say, holds_graph)
    notices = st.container(key="notices")  # always there, so that the player keeps its place
    if notice := session.notice():
        notices.error(literal(say.message(notice)))
    with notices:
        ask_about_graph_in_use(name)
    if name == "course":
        return session.choices(), say
    if name != "paper":  # its tables bring their own graphs
        with st.sidebar:
            graph_picker()
    with notices:
        own_rule.enter(name)
    return own_rule.shown(), say


def require_drawable() -> None:
    """On a graph too large for the player, says so and stops. Some pages have numbers to show."""
    choices, say = own_rule.shown(), session.translator()
    if drawable(choices.graph):
        return
    from vbm.app.undrawn import SOLVED, show_undrawn

    if session.page() in SOLVED:
        show_undrawn(session.page(), choices, say)
    else:
        st.info(say("pages.too_large", **size_and_limits(choices.graph)))
    st.stop()


def _page_style(name: str, say: Translator) -> str:
    """What shell.css cannot know: a word, which link is this page's, and if it has a sidebar."""
    if name not in PAGES:
        return NO_SIDEBAR
    place = [*PAGES].index(name) + 1
    return f"""<style>
body {{ --vbm-settings: "{say("pages.settings")}"; }}
.st-key-navigation > :nth-child({place}) a {{
  border-radius: 0.5rem 0.5rem 0 0;
  box-shadow: 0 3px #0072b2;
  text-decoration: underline 3px transparent; /* forced colours paint it, and drop the shadow */
  text-underline-offset: 0.5em;
}}
</style>"""


def _navigation(name: str, say: Translator, link_holds_graph: bool) -> None:
    with st.container(key="navigation", horizontal=True, vertical_alignment="center", gap=None):
        for page, script in PAGES.items():
            st.page_link(script, label=say(f"pages.name.{page}"))
        with st.container(
            key="extras", horizontal=True, vertical_alignment="center", horizontal_alignment="right"
        ):
            if name == "course":
                lecturers_menu()
            else:
                course_button()
                handouts_menu()
            link_button(link_holds_graph)
            for language in LANGUAGES:
                if language != say.language:
                    label = Translator(language)("pages.language")
                    chosen = {"language": language}
                    st.button(label, type="tertiary", on_click=session.change, kwargs=chosen)
