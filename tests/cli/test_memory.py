"""Running out of memory gives one message, and loses nothing that was found."""

import json
import subprocess
import sys
from unittest.mock import Mock

import pytest

from vbm import cli
from vbm.core.paths import APP_ROOT
from vbm.core.results import Found
from vbm.methods.table import METHODS

SAID = "vbm: There is not enough memory. Close other programs, or try a smaller graph.\n"
ARGUMENTS = {"check": ["ring", "b"], "export": ["-o", "x"], "app": [], "paper": [], "fetch": []}

# The limit is set once the libraries are in, since their sizes differ between machines.
SHORT_OF_MEMORY = """
import resource, sys, psutil
from vbm import cli
limit = psutil.Process().memory_info().vms + 30_000_000
resource.setrlimit(resource.RLIMIT_AS, (limit, limit))
sys.exit(cli.main())
"""


def wrapped():
    error = ValueError("a library's own words")
    error.__context__ = MemoryError()
    return error


@pytest.mark.parametrize("module", cli.COMMANDS, ids=lambda module: module.__name__)
def test_every_command_names_the_cause(command, monkeypatch, module):
    name = module.__name__.rpartition(".")[2]
    monkeypatch.setattr(module, "run", Mock(side_effect=MemoryError))
    done = command(name, *ARGUMENTS.get(name, ["ring"]))
    assert (done.status, done.out, done.err) == (1, "", SAID)


@pytest.mark.parametrize(
    "error",
    [
        RuntimeError("can't start new thread"),
        ImportError("_core.so: failed to map segment from shared object"),
        wrapped(),
    ],
    ids=repr,
)
def test_it_is_recognised_under_other_names(command, monkeypatch, error):
    monkeypatch.setattr(cli.info, "run", Mock(side_effect=error))
    assert command("info", "ring").err == SAID


def test_another_fault_is_not_blamed_on_memory(command, monkeypatch):
    monkeypatch.setattr(cli.info, "run", Mock(side_effect=RuntimeError("a bug")))
    with pytest.raises(RuntimeError, match="a bug"):
        command("info", "ring")


@pytest.mark.parametrize("error", [MemoryError(), ChildProcessError("HiGHS stopped.")], ids=repr)
def test_solve_prints_its_best_so_far(command, monkeypatch, error):
    def run(graph, settings, seconds):
        yield Found(0, 2, (0, 1, 2), 1)
        raise error

    monkeypatch.setitem(METHODS, "exact", run)
    done = command("solve", "cycle:6", "--method=exact", "--json")
    result = json.loads(done.out)
    assert (done.status, result["cost"], result["lower_bound"]) == (1, 2, 1)
    assert result["interrupted"] is True
    assert done.err.endswith(f"{error}\n" if str(error) else SAID)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces this limit")
def test_a_real_shortage_gives_no_traceback():
    command = [sys.executable, "-c", SHORT_OF_MEMORY, "info", "grid:1000x1000"]
    done = subprocess.run(command, cwd=APP_ROOT, capture_output=True, timeout=120, check=False)
    assert (done.returncode, done.stderr.decode()) == (1, SAID)
