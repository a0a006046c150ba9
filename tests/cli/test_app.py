import errno
import signal
import socket
import sys
import tomllib
from types import SimpleNamespace
from unittest.mock import Mock

import psutil
import pytest

from tests.browser.serving import HOST, PATIENCE_SECONDS, free_port, running
from vbm.cli import main
from vbm.core.paths import APP_ROOT


@pytest.mark.parametrize("port", ["0", "-1", "65536", "80.5", "http", ""])
def test_a_bad_port_is_named(port, capsys):
    assert main(["app", f"--port={port}"]) == 2
    assert f"from 1 to 65535, not '{port}'" in capsys.readouterr().err


def test_a_busy_port_is_named(capsys):
    with socket.create_server((HOST, 0)) as listener:
        port = listener.getsockname()[1]
        assert main(["app", "--port", str(port)]) == 2
    assert f"Port {port} is in use" in capsys.readouterr().err


def test_the_configuration_keeps_the_app_private():
    config = tomllib.loads((APP_ROOT / ".streamlit/config.toml").read_text(encoding="utf-8"))
    assert config["server"]["address"] == HOST
    assert config["browser"]["serverAddress"] == HOST  # localhost may lead to ::1
    assert config["server"]["showEmailPrompt"] is False
    assert config["browser"]["gatherUsageStats"] is False


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send these signals")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM], ids=lambda stop: stop.name)
def test_it_starts_from_any_folder_and_stops_cleanly(stop, tmp_path, capsys):
    port = free_port()
    command = [sys.executable, "-m", "vbm", "app", "--port", str(port), "--no-browser"]
    with running(command, port, tmp_path) as process:
        process.send_signal(stop)
        assert process.wait(PATIENCE_SECONDS) == 0
    output = capsys.readouterr().err
    assert f"http://{HOST}:{port}" in output
    # Streamlit prints these when it has not found the configuration.
    assert "Network URL" not in output
    assert "usage statistics" not in output
    assert "Traceback" not in output
    assert not any(tmp_path.iterdir())


BUSY_APP = """
import time
import streamlit as st
from vbm.app import server
from vbm.runs.background import Job

Job(lambda: [time.sleep(600)]).start()
app = st.App(__file__, lifespan=server.lifespan)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send this signal")
def test_ctrl_c_does_not_wait_for_an_experiment(tmp_path):
    (tmp_path / "busy.py").write_text(BUSY_APP, encoding="utf-8")
    port = free_port()
    options = [f"--server.address={HOST}", f"--server.port={port}", "--server.headless=true"]
    command = [sys.executable, "-m", "streamlit", "run", "busy.py", *options]
    with running(command, port, tmp_path) as process:
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 0


@pytest.fixture
def laptop(monkeypatch):
    """A pretended computer on a network. Nothing is bound, and Streamlit stops short of serving."""
    from streamlit import config, net_util
    from streamlit.web import bootstrap, cli

    laptop = SimpleNamespace(busy=set(), options=None, outside=Mock())
    laptop.interfaces = {
        "lo": "127.0.0.1",
        "docker0": "172.17.0.1",
        "unplugged": "10.0.0.7",
        "self-assigned": "169.254.3.4",
        "wifi": "192.168.1.23",
    }

    def addresses():
        ipv6 = SimpleNamespace(family=socket.AF_INET6, address="fe80::1")
        return {
            name: [ipv6, SimpleNamespace(family=socket.AF_INET, address=address)]
            for name, address in laptop.interfaces.items()
        }

    def states():
        return {name: SimpleNamespace(isup=name != "unplugged") for name in laptop.interfaces}

    def bind(address):
        if address in laptop.busy:
            raise OSError(errno.EADDRINUSE, "in use")
        return Mock()

    def launch(script, import_string, arguments, options):
        laptop.options = {name: value for name, value in options.items() if value not in (None, ())}

    monkeypatch.setattr(psutil, "net_if_addrs", addresses)
    monkeypatch.setattr(psutil, "net_if_stats", states)
    monkeypatch.setattr(socket, "create_server", bind)
    monkeypatch.setattr(bootstrap, "run_asgi_app", launch)
    monkeypatch.setattr(signal, "signal", Mock())
    monkeypatch.setattr(cli, "check_credentials", Mock())
    monkeypatch.setattr(net_util, "get_internal_ip", laptop.outside)
    monkeypatch.setattr(net_util, "get_external_ip", laptop.outside)
    for loaded in ("_config_options", "_main_script_path"):  # so that both are put back
        monkeypatch.setattr(config, loaded, getattr(config, loaded))
    return laptop


def test_a_classroom_is_served_announced_and_warned(laptop, command):
    result = command("app", "--classroom", "--port=9000")
    assert laptop.options == {
        "server_address": "0.0.0.0",
        "server_port": 9000,
        "browser_serverAddress": "192.168.1.23",
        "logger_hideWelcomeMessage": True,
    }
    shown = [word for word in result.out.split() if word.startswith("http")]
    assert shown == ["http://192.168.1.23:9000", "http://172.17.0.1:9000"]
    assert "no login" in result.out


def test_without_the_flag_only_this_computer_is_served(laptop, command):
    from streamlit import config

    assert command("app").out == ""
    assert config.get_option("server.address") == HOST


def test_the_address_printed_has_the_port_that_was_free(laptop, command):
    laptop.busy = {(HOST, 8501), ("0.0.0.0", 8502)}
    assert "http://192.168.1.23:8503" in command("app", "--classroom").out
    assert laptop.options["server_port"] == 8503
    assert "Port 8502 is in use" in command("app", "--classroom", "--port=8502").err


def test_a_classroom_needs_a_network(laptop, command):
    del laptop.interfaces["wifi"], laptop.interfaces["docker0"]
    result = command("app", "--classroom")
    assert (result.status, laptop.options) == (2, None)
    assert "not on a local network" in result.err


@pytest.mark.parametrize("flags", [[], ["--classroom"]], ids=["alone", "classroom"])
def test_our_own_pages_connect_and_no_outside_service_is_asked(laptop, command, flags):
    from streamlit.web import bootstrap
    from streamlit.web.server.starlette.starlette_websocket import _is_origin_allowed

    command("app", "--no-browser", *flags)
    bootstrap._print_url(is_running_hello=False)
    for host in ("192.168.1.23:8501", "172.17.0.1:8501", "laptop.local:8501", "localhost:8501"):
        assert _is_origin_allowed(f"http://{host}", host)
        assert not _is_origin_allowed("http://elsewhere.example", host)
    laptop.outside.assert_not_called()
