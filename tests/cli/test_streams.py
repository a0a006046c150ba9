"""What only a real process shows: pipes, signals and encodings."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from vbm import samples

ENDLESS = ("trace", samples.DEFAULT, "--iterations=10000000")


def start(*arguments, stdout=subprocess.PIPE, **variables):
    return subprocess.Popen(
        [sys.executable, "-m", "vbm", *arguments],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"PYTHONUNBUFFERED": ""} | variables,
        stdout=stdout,
        stderr=subprocess.PIPE,
    )


@pytest.mark.parametrize("arguments", [ENDLESS, ("info", samples.DEFAULT)])
def test_a_closed_pipe_ends_quietly(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    process = start(*arguments, stdout=writer)
    os.close(writer)
    assert (process.communicate()[1], process.returncode) == (b"", 141)


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_ends_quietly():
    # A shell's background job ignores SIGINT, and the child would inherit that.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    process = start(*ENDLESS)
    signal.signal(signal.SIGINT, inherited)
    process.stdout.readline()
    process.send_signal(signal.SIGINT)
    assert (process.communicate()[1], process.returncode) == (b"", 130)


def test_any_name_survives_a_windows_code_page(tmp_path):
    def output(*arguments):
        return start(*arguments, PYTHONIOENCODING="cp1252").communicate()

    path = tmp_path / "ψ.txt"
    assert "ψ.txt" in output("info", path)[1].decode()
    path.write_text("αβ 東京\n", encoding="utf-8")
    assert {"αβ", "東京", "B′:"} <= set(output("solve", path)[0].decode().split())
    pick = output("trace", path)[0].decode("ascii").splitlines()[1]
    assert json.loads(pick)["rcl"] == ["αβ", "東京"]
