"""All that we use of Streamlit's private parts.

pyproject.toml bounds its version for their sake. Before raising the bound, run
tests/app/test_streamlit_internals.py, tests/cli/test_app.py and tests/browser/test_serving.py.
"""

import signal
import sys
from collections.abc import Callable
from pathlib import Path

from streamlit import cli_util, config, delta_generator, file_util, net_util, runtime
from streamlit.runtime.scriptrunner import StopException as StopException  # noqa: PLC0414
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.runtime.scriptrunner_utils.script_requests import ScriptRequestType


def run_server(command_line: list[str]) -> None:
    """In this process, where Ctrl-C and SIGTERM reach it and leave nothing behind."""
    from streamlit.web.cli import main

    forbid_address_lookups()  # the welcome message is printed before app.py is imported
    for stop in (signal.SIGINT, signal.SIGTERM):  # uvicorn raises them again once it has stopped
        signal.signal(stop, lambda *_: sys.exit(0))
    # Calling `main` itself would turn a Ctrl-C during start-up into an exception of click's.
    with main.make_context("streamlit", command_line) as context:
        main.invoke(context)


def open_browser() -> None:
    """Streamlit does so for a plain script, but not for an `st.App`."""
    from streamlit.web.server.server_util import get_url

    if not config.get_option("server.headless"):
        cli_util.open_browser(get_url(config.get_option("browser.serverAddress")))


def hide_skills_offer() -> None:
    """Where an AI coding tool is installed, Streamlit would lay an advertisement over the page.

    The option that stops it also hides the app's address, so it is set once that has been printed.
    """
    config.set_option("logger.hideWelcomeMessage", True)


def skip_repl_check() -> None:
    """The first element would ask whether it is in a REPL, which looks at every module's file.

    With our libraries loaded, that holds up the first page for a quarter of a second.
    """
    delta_generator._use_warning_has_been_displayed = True


def frontend_files() -> dict[str, Path]:
    """Streamlit's scripts, styles and fonts, by their names under `static/`."""
    folder = Path(file_util.get_static_dir(), "static")
    return {path.relative_to(folder).as_posix(): path for path in folder.glob("*/*")}


def presence() -> Callable[[], bool]:
    """Tells any thread whether this visitor is still connected.

    It asks the server, since a browser slows the polling of a hidden tab to a crawl.
    """
    context = get_script_run_ctx()
    if context is None or not runtime.exists():
        return lambda: True
    server, visitor = runtime.get_instance(), context.session_id
    return lambda: server.is_active_session(visitor)


def page_is_wanted() -> Callable[[], bool]:
    """Gives a test that fails once this run of a page has been replaced, or its tab has closed.

    Streamlit's own test raises an exception, and may use up the request that it finds.
    """
    context = get_script_run_ctx()
    if context is None or (requests := context.script_requests) is None:
        return lambda: True
    stop = ScriptRequestType.STOP
    return lambda: requests._state is not stop


def forbid_address_lookups() -> None:
    """Before refusing another site's websocket, Streamlit asks an outside service for our IP.

    The only option that stops it would let every site in. Our own pages never need the answer.
    """
    for lookup in ("get_internal_ip", "get_external_ip"):
        setattr(net_util, lookup, lambda: None)
