"""tests/cli/test_app.py checks that the server starts, and asks no outside service."""

import inspect

import pytest
from streamlit import cli_util, delta_generator, env_util, runtime
from streamlit.testing.v1 import AppTest
from streamlit.testing.v1.util import patch_config_options

from vbm.app.streamlit_internals import open_browser, skip_repl_check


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


@pytest.mark.parametrize("skipped", [False, True])
def test_the_first_element_asks_about_a_repl_unless_that_is_skipped(skipped, monkeypatch):
    asked = []
    monkeypatch.setattr(delta_generator, "_use_warning_has_been_displayed", False)
    monkeypatch.setattr(env_util, "is_repl", lambda: asked.append(True))
    if skipped:
        skip_repl_check()
    assert not AppTest.from_string("import streamlit as st; st.text('a')").run().exception
    assert bool(asked) != skipped
