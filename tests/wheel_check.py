"""The wheel, as a user gets it: built from the sdist, and installed alone in a new environment.

It needs the network, so pytest runs it only when it is named, as `.ci/run` does.
"""

import asyncio
import json
import shutil
import subprocess
import sys
import sysconfig
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path

import pytest

from benchmarks.visitor import visiting
from tests.browser.serving import HOST, free_port, running
from tests.player.payloads import opened
from vbm.app import scripts

ROOT = Path(__file__).resolve().parents[1]
PROGRAMS = Path("environment", "Scripts" if sys.platform == "win32" else "bin")


def run(folder, *command):
    done = subprocess.run(
        command, cwd=folder, capture_output=True, encoding="utf-8", timeout=1200, check=False
    )
    assert done.returncode == 0, done.stderr
    return done


def uv(folder, *arguments):
    run(folder, sys.executable, "-m", "uv", *arguments)


def lend_bytecode(environment):
    """Compiling the libraries again would double the time. Python ignores what does not match."""
    for cache in Path(sysconfig.get_path("purelib")).rglob("__pycache__"):
        copy = environment / cache.relative_to(sys.prefix)
        if copy.parent.is_dir():
            shutil.copytree(
                cache, copy, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.pyc.*")
            )


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """A folder outside the checkout, with the wheel installed in its `environment`."""
    folder = tmp_path_factory.mktemp("home").resolve()
    uv(folder, "build", "--python", sys.executable, "--no-build-isolation", "--out-dir=.", ROOT)
    uv(folder, "venv", "--python", sys.executable, "environment")
    uv(folder, "pip", "install", "--python=environment", *folder.glob("*.whl"))
    lend_bytecode(folder / "environment")
    return folder


@pytest.fixture(scope="module", params=[True, False], ids=["with numba", "without numba"])
def has_numba(request, home):
    if not request.param:
        uv(home, "pip", "uninstall", "--python=environment", "numba", "llvmlite")
    return request.param


def test_nothing_comes_from_the_checkout(home):
    code = "import vbm.core.paths as paths; print(paths.__file__, paths.APP_ROOT, sep='\\n')"
    places = run(home, home / PROGRAMS / "python", "-c", code).stdout.splitlines()
    assert [Path(place).is_relative_to(home) for place in places] == [True, True], places


def test_solve(home, has_numba, monkeypatch):
    monkeypatch.setenv("NUMBA_OPT", "0")  # halves the wait for the compiler
    done = run(home, home / PROGRAMS / "vbm", "solve", "ring", "--json")
    assert json.loads(done.stdout)["cost"] == 2  # the two ends of an arc
    assert ("numba cannot be used" in done.stderr) != has_numba


def test_export(home, has_numba, tmp_path):
    run(tmp_path, home / PROGRAMS / "vbm", "export", "towns", "-o", "lesson.html")
    lesson = (tmp_path / "lesson.html").read_text(encoding="utf-8")
    for part in ("vis-network", "plotly.js", ".vbm-player", "Towns and roads"):
        assert lesson.count(part), part
    run(tmp_path, home / PROGRAMS / "vbm", "export", "--course", "-o", "course.html")
    assert ".vbm-course" in (tmp_path / "course.html").read_text(encoding="utf-8")


def test_app(home, has_numba, tmp_path, capsys):
    async def first_page():
        async with visiting(HOST, port, query="") as visitor:
            return await visitor.open("")

    port = free_port()
    command = [home / PROGRAMS / "vbm", "app", f"--port={port}", "--no-browser"]
    with running(command, port, tmp_path):
        page = asyncio.run(first_page())
        with closing(HTTPConnection(HOST, port)) as connection:
            for address in scripts.of_the_player():
                connection.request("GET", f"/{address}")
                assert connection.getresponse().read() == scripts.find(address.partition("/")[2])()
    scene = opened(page.component("vbm_player")["payload"])
    assert scene["frames"][0]["caption"] == "Your bisection"
    assert "usage statistics" not in capsys.readouterr().err  # said if config.toml is not found
