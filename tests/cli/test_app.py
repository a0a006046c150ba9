import signal
import socket
import sys
import tomllib

import pytest

from tests.browser.serving import HOST, PATIENCE_SECONDS, free_port, running
from vbm.cli import main
from vbm.paths import APP_ROOT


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
    assert config["server"]["address"] in {HOST, "localhost"}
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
    assert f":{port}" in output
    # Streamlit prints these when it has not found the configuration.
    assert "Network URL" not in output
    assert "usage statistics" not in output
    assert "Traceback" not in output
    assert not any(tmp_path.iterdir())
