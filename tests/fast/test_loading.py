"""Most cases start a Python of their own, since numba is imported once."""

import errno
import os
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from vbm.core.paths import APP_ROOT
from vbm.fast.disk_cache import CompiledFiles, digest

WITHOUT_NUMBA = """
import warnings
from vbm.core.budget import Budget
from vbm.core.results import Run
from tests.definitions import small_graphs
from vbm import fast
from vbm.fast import loading
from vbm.fast import twin
from vbm.core.settings import Settings

with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    for seed, graph in enumerate(small_graphs(12)):
        settings = Settings(seed, 4, ["frontier", "outside"][seed % 2])
        # The kernels are plain Python here, where numpy checks every index.
        batches = twin.batches(graph, settings, None, Budget())
        assert fast.run(graph, settings) == Run.joined(batches)
assert loading.is_ready() and not loading.is_compiled()
print([(each.category.__name__, str(each.message)) for each in caught])
"""

BEHIND_THE_FIRST_SCREEN = """
import sys, time
from vbm import fast
from vbm.fast import loading
from vbm.graphs import samples
from vbm.runs.history import records
from vbm.core.settings import Settings

graph, settings = samples.sample("ring").graph, Settings(iterations=5)
early = list(records(graph, settings, wait=False))
assert "numba" not in sys.modules and not loading.is_ready()
loading.warm_up_in_background()
while not loading.is_ready():
    time.sleep(0.05)
assert loading.is_compiled() and list(records(graph, settings, wait=False)) == early
"""

CALLER = """
from callee import number
from vbm.fast.jit import jit

@jit
def answer():
    return number()
"""
CALLEE = "from vbm.fast.jit import jitable\n\n@jitable\ndef number():\n    return {}\n"
ASK = "from caller import answer; print(answer(), len(answer.stats.cache_hits))"


def python(code, folder):
    inherited = {name: value for name, value in os.environ.items() if "NUMBA" not in name}
    environment = inherited | {"PYTHONPATH": str(APP_ROOT)}
    command = [sys.executable, "-B", "-c", code]
    done = subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, timeout=200, check=False
    )
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode().strip()


@pytest.mark.parametrize("fault", ["ModuleNotFoundError('no numba')", "OSError('no LLVM\\nmore')"])
def test_without_numba_all_works_and_it_is_said_once(fault, tmp_path):
    (tmp_path / "numba.py").write_text(f"raise {fault}")
    said = python(WITHOUT_NUMBA, tmp_path)
    assert said.count("Warning") == said.count("SlowSolverWarning") == 1
    assert f"numba cannot be used ({fault.partition('(')[0]}: no " in said
    assert "\\n" not in said


def test_the_twin_loads_only_when_asked_and_can_do_so_in_the_background(tmp_path):
    pytest.importorskip("numba")
    python(BEHIND_THE_FIRST_SCREEN, tmp_path)


@pytest.fixture
def ask_here(tmp_path, monkeypatch):
    """What ASK would print after `callee` is written anew, without importing numba again."""
    monkeypatch.setattr(pytest.importorskip("numba").config, "CACHE_DIR", "")
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "caller.py").write_text(CALLER)

    def ask(number):
        (tmp_path / "callee.py").write_text(CALLEE.format(number))
        digest.cache_clear()
        answer = import_module("caller").answer
        said = f"{answer()} {len(answer.stats.cache_hits)}"
        del sys.modules["caller"], sys.modules["callee"]
        return said

    return ask


def test_the_cache_is_used_until_a_called_function_changes(ask_here, tmp_path):
    assert [ask_here(1), python(ASK, tmp_path), ask_here(2)] == ["1 0", "1 1", "2 0"]


DAMAGE = {
    "emptied": lambda content: b"",
    "cut short": lambda content: content[: len(content) // 2],
    "garbage": lambda content: b"garbage" * 99,
    # This one can still be unpickled, so only a checksum notices it.
    "zeros in the code": lambda content: content.replace(b"\x7fELF", bytes(4)) + b"\0",
}


@pytest.mark.parametrize("suffix", ["nbi", "nbc", "stamp"])
def test_a_damaged_file_is_compiled_again_and_then_kept(ask_here, tmp_path, suffix):
    assert ask_here(1) == "1 0"
    for name, damage in DAMAGE.items():
        (file,) = tmp_path.glob(f"__pycache__/*.{suffix}")
        file.write_bytes(damage(file.read_bytes()))
        files = CompiledFiles(file.parent, tmp_path / "caller.py", "answer")
        assert not files.are_sound(), name
        assert [ask_here(1), ask_here(1)] == ["1 0", "1 1"], name
        assert files.are_sound()


@pytest.mark.parametrize("unsaved", [".nbi", ".nbc", ".stamp"])
def test_a_full_disk_costs_only_the_cache(ask_here, monkeypatch, unsaved):
    """numba renames each file into place, and the stamp is written directly."""

    def failing(usual):
        def write(path, *others):
            if unsaved in Path(path).name:
                raise OSError(errno.ENOSPC, "No space left on device")
            return usual(path, *others)

        return write

    with monkeypatch.context() as full:
        full.setattr(os, "replace", failing(os.replace))
        full.setattr(Path, "write_bytes", failing(Path.write_bytes))
        assert [ask_here(1), ask_here(1)] == ["1 0", "1 0"]
    assert [ask_here(1), ask_here(1)] == ["1 0", "1 1"]


def test_no_folder_need_be_writable(ask_here, tmp_path, monkeypatch):
    blocked = tmp_path / "__pycache__"
    blocked.touch()  # a file in the way stops even an administrator
    for variable in ("HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(variable, str(blocked))
    assert ask_here(1) == "1 0"


def test_compiled_code_reads_no_attribute_of_a_range():
    """numba's getters for them can share a symbol between cache files, and then crash.

    With NUMBA_OPT=0, solve by each method in a process of its own to see it.
    """
    sources = (path.read_text("utf-8") for path in (APP_ROOT / "vbm").rglob("*.py"))
    kernels = "".join(source for source in sources if "\n@jitable\n" in source)
    assert "in range(" in kernels
    assert not re.findall(r"\w+\.(?:start|stop|step)\b", kernels)
