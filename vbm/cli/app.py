"""`vbm app`: start the Streamlit app from any folder."""

import argparse
import errno
import socket
from contextlib import suppress

from vbm.errors import InputError
from vbm.paths import APP_ROOT
from vbm.text import Translator

HIGHEST_PORT = 65535


def add_to(
    commands: "argparse._SubParsersAction[argparse.ArgumentParser]", say: Translator
) -> None:
    parser = commands.add_parser("app", help=say("launch.help"), description=say("launch.help"))
    parser.add_argument("--port", help=say("launch.port"))
    parser.add_argument("--no-browser", action="store_true", help=say("launch.no_browser"))
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    # Streamlit takes every other option from .streamlit/config.toml beside the script.
    options = ["--server.headless=true"] if arguments.no_browser else []
    if arguments.port is not None:
        port = _port_number(arguments.port)
        _check_free(port)
        options.append(f"--server.port={port}")
    _run_streamlit(["run", str(APP_ROOT / "app.py"), *options])


def _run_streamlit(command_line: list[str]) -> None:
    """Run it in this process, where Ctrl-C and SIGTERM reach it and leave nothing behind."""
    from streamlit.web.cli import main

    # Calling `main` itself would turn a Ctrl-C during start-up into an exception of click's.
    with main.make_context("streamlit", command_line) as context:
        main.invoke(context)


def _port_number(text: str) -> int:
    with suppress(ValueError):
        if 1 <= (port := int(text)) <= HIGHEST_PORT:
            return port
    raise InputError("launch.bad_port", value=text)


def _check_free(port: int) -> None:
    try:
        socket.create_server(("127.0.0.1", port)).close()
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError("launch.busy_port", port=port) from None
        raise InputError("launch.refused_port", port=port, reason=error.strerror) from None
