"""tests/cli/test_app.py checks that the server starts, and asks no outside service."""

import inspect
from copy import deepcopy

import pytest
from streamlit import cli_util, config, delta_generator, env_util, runtime
from streamlit.testing.v1 import AppTest
from streamlit.testing.v1.util import patch_config_options
from streamlit.web import skills

from vbm.app.streamlit_internals import hide_skills_offer, open_browser, skip_repl_check


def page():
    import streamlit as st

    from vbm.app.streamlit_internals import presence

    st.session_state["asked"] = presence()()


def test_presence_is_the_servers_answer_about_this_session():
    """AppTest stands a mock of Streamlit's real server class in, whose answer must come back."""
    app = AppTest.from_function(page).run()
    assert not app.exception
    assert "is_active_session()" in repr(app.session_state["asked"])
    assert [*inspect.signature(runtime.Runtime.is_active_session).parameters] == [
        "self",
        "session_id",
    ]


@pytest.mark.parametrize(("headless", "opened"), [(True, []), (False, ["http://10.1.2.3:8765"])])
def test_a_browser_opens_at_the_servers_address_unless_headless(headless, opened, monkeypatch):
    asked = []
    monkeypatch.setattr(cli_util, "open_browser", asked.append)
    options = {
        "server.headless": headless,
        "browser.serverAddress": "10.1.2.3",
        "server.port": 8765,
    }
    with patch_config_options(options):
        open_browser()
    assert asked == opened


def test_streamlit_offers_no_skills_once_the_offer_is_hidden(monkeypatch, tmp_path):
    monkeypatch.setattr(config, "_config_options", deepcopy(config.get_config_options()))
    monkeypatch.setattr(skills, "_nudge_dismissed_marker_path", lambda: tmp_path / "dismissed")
    monkeypatch.setattr(skills, "agent_harness_present", lambda: True)
    monkeypatch.setattr(skills, "detect_installed_skills", lambda _: [])
    monkeypatch.setattr(skills, "_install_completeness", lambda _: "absent")
    monkeypatch.setattr(skills, "_one_click_install_would_be_refused", lambda _: False)
    config.set_option("server.headless", False)
    assert skills.should_show_skills_nudge()
    hide_skills_offer()
    assert not skills.should_show_skills_nudge()


@pytest.mark.parametrize("skipped", [False, True])
def test_the_first_element_asks_about_a_repl_unless_that_is_skipped(skipped, monkeypatch):
    asked = []
    monkeypatch.setattr(delta_generator, "_use_warning_has_been_displayed", False)
    monkeypatch.setattr(env_util, "is_repl", lambda: asked.append(True))
    if skipped:
        skip_repl_check()
    assert not AppTest.from_string("import streamlit as st; st.text('a')").run().exception
    assert bool(asked) != skipped
