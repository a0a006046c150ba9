"""Each command prints the data and gives the exit status that it did in the releases."""

import errno
import io
import json
import signal
import subprocess
import sys
from contextlib import contextmanager, redirect_stdout
from pathlib import Path

import pytest

import vbm
from tests.release import observe, private
from tests.release.recordings import as_recorded, each


@each("commands")
def test_a_command_does_what_it_did(given, gives):
    assert as_recorded(observe.command(**given), gives) == gives


@each("exports")
def test_an_export_does_what_it_did(given, gives):
    assert as_recorded(observe.export(**given), gives) == gives


@each("flags")
def test_a_command_keeps_its_flags(given, gives):
    assert as_recorded(observe.flags(**given), gives) == gives


@each("checks")
def test_a_bisection_is_judged_as_it_was(given, gives):
    assert as_recorded(observe.check(**given), gives) == gives


@pytest.mark.parametrize("method", ["grasp", "exact"])
def test_ctrl_c_prints_the_best_so_far(method):
    with private.ctrl_c_after_the_first_bisection(method):
        printed = observe.output(f"solve towns --method {method} --json")
    result = json.loads(printed)
    assert result["interrupted"] is True
    assert ("lower_bound" in result) == (method == "exact")
    assert observe.check("towns FILE", printed)["cost"] == result["cost"]


class FullDisk(io.StringIO):
    def write(self, text):
        raise OSError(errno.ENOSPC, "No space left on device")


def test_a_full_disk_gives_1():
    with redirect_stdout(FullDisk()):
        assert private.run_command(["info", "towns", "--json"]) == 1


@contextmanager
def endless_trace():
    """A process that has printed its first event."""
    command = [sys.executable, "-m", "vbm", "trace", "towns", "--iterations", "10000000"]
    root = Path(vbm.__file__).parents[1]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=root) as process:
        try:
            assert process.stdout.readline().startswith(b'{"event"')
            yield process
        finally:
            process.kill()


def test_a_closed_pipe_gives_141():
    with endless_trace() as process:
        process.stdout.close()
        assert process.wait(timeout=120) == 141


@pytest.mark.skipif(sys.platform == "win32", reason="Windows sends Ctrl-C to a whole console")
def test_ctrl_c_gives_130():
    with endless_trace() as process:
        process.send_signal(signal.SIGINT)
        process.communicate(timeout=120)
        assert process.returncode == 130
