"""When run.py installs. The environment is real; pip is replaced, so no network is needed."""

import runpy
import shutil
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture
def project(tmp_path, monkeypatch):
    """The names in a copy of run.py, with pip's `installs` so far and its next `pip_status`."""
    for name in ["run.py", "pyproject.toml", "vbm/text/en/launch.toml"]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, tmp_path / name)
    project = SimpleNamespace(**runpy.run_path(str(tmp_path / "run.py")), installs=[], pip_status=0)
    real_run = subprocess.run

    def run(command, **options):
        if "ensurepip" in command:
            return subprocess.CompletedProcess(command, 0)
        return real_run(command, **options)

    def install(command, **_):
        project.installs.append(command[-1])
        project.VBM.touch()
        return project.pip_status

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


def test_a_failed_first_installation_starts_again_from_nothing(project):
    project.pip_status = 1
    with pytest.raises(SystemExit, match="installation failed"):
        project.set_up("app")
    (project.VENV / "debris").touch()
    project.pip_status = 0
    project.set_up("app")
    assert project.installs == [".", "."]
    assert not (project.VENV / "debris").exists()


def test_a_failed_later_installation_leaves_the_app_working(project):
    project.set_up("app")
    project.pip_status = 1
    with pytest.raises(SystemExit):
        project.set_up("dev")
    project.set_up("app")
    assert project.installs == [".", ".[dev]"]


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
