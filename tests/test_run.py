"""When run.py installs. The environment is real; the installers are replaced, so it is offline."""

import runpy
import shutil
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture
def project(tmp_path, monkeypatch):
    """The names in a copy of run.py, with the `installs` so far and the `failing` tools."""
    for name in ["run.py", "pyproject.toml", "vbm/text/en/launch.toml"]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, tmp_path / name)
    project = SimpleNamespace(**runpy.run_path(str(tmp_path / "run.py")), installs=[], failing=())
    real_run = subprocess.run

    def run(command, **options):
        if {"ensurepip", "pip"} & set(command):
            return subprocess.CompletedProcess(command, int("getting uv" in project.failing))
        return real_run(command, **options)

    def install(command, **_):
        project.VBM.touch()
        if (tool := command[2]) in project.failing:
            return 1
        project.installs.append(command[-1])
        project.installer = tool
        return 0

    monkeypatch.setattr(subprocess, "run", run)
    monkeypatch.setattr(subprocess, "call", install)
    return project


def test_it_installs_only_what_is_new(project):
    for purpose in ["app", "app", "dev", "dev", "app"]:
        project.set_up(purpose)
    assert project.installs == [".", ".[dev]"]
    (project.ROOT / "pyproject.toml").write_text("changed")
    project.set_up("dev")
    project.set_up("app")
    assert project.installs == [".", ".[dev]", ".[dev]"]


@pytest.mark.parametrize(
    ("failing", "installer"), [([], "uv"), (["uv"], "pip"), (["getting uv"], "pip")]
)
def test_pip_installs_where_uv_cannot(project, failing, installer):
    project.failing = failing
    project.set_up("app")
    assert (project.installs, project.installer) == (["."], installer)


def test_a_failed_first_installation_starts_again_from_nothing(project):
    project.failing = ["uv", "pip"]
    with pytest.raises(SystemExit, match="installation failed"):
        project.set_up("app")
    (project.VENV / "debris").touch()
    project.failing = []
    project.set_up("app")
    assert project.installs == ["."]
    assert not (project.VENV / "debris").exists()


def test_a_failed_later_installation_leaves_the_app_working(project):
    project.set_up("app")
    project.failing = ["uv", "pip"]
    with pytest.raises(SystemExit):
        project.set_up("dev")
    project.set_up("app")  # installing again would fail
    assert project.installs == ["."]


def test_an_environment_that_lost_its_python_is_made_again(project):
    project.set_up("app")
    project.PYTHON.unlink()
    project.set_up("app")
    assert project.works("--version")
    assert project.installs == [".", "."]


def test_an_old_python_is_told_so(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("sys.version_info", (3, 9, 6))
        with pytest.raises(SystemExit, match=r"needs Python 3\.11 or later"):
            runpy.run_path(str(ROOT / "run.py"))
