from math import inf
from types import SimpleNamespace

import pytest

from vbm.cli import main, progress


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Runs `vbm` in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(progress, "QUIET_LOG_SECONDS", inf)  # or a busy machine would add lines

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run
