import gc
import os
import signal
from math import inf
from pathlib import Path

import pytest

from vbm.cli import progress
from vbm.fast import loading

pytest_plugins = ["tests.ids"]
pytest.register_assert_rewrite("tests.browser.expected")  # so that a failure shows its values

BESIDE_THE_CHECKOUT = Path(__file__).resolve().parents[2] / "shared"


def pytest_collection_finish():
    """Or every full collection of garbage would go through all the imported libraries."""
    gc.freeze()


@pytest.fixture(scope="session")
def shared():
    """Other people's graph files, which we may not redistribute: see docs/architecture.md."""
    folder = Path(os.environ.get("VBM_TEST_DATA") or BESIDE_THE_CHECKOUT)
    if not (folder / "data" / "instances.csv").is_file():
        pytest.skip("needs graph files that we may not redistribute: see docs/architecture.md")
    return folder


@pytest.fixture(scope="session", autouse=True)
def _obey_ctrl_c():
    """A shell's background job ignores it, and so would the programs that the tests interrupt."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session", autouse=True)
def _ignore_the_users_settings():
    for variable in ("VBM_LANG", "VBM_DATA"):
        os.environ.pop(variable, None)


@pytest.fixture(autouse=True)
def _no_timers(monkeypatch):
    """One would load numba in the midst of a later test, the other add lines on a busy machine."""
    monkeypatch.setattr(loading, "warm_up_in_background", lambda *_: loading.warm_up())
    monkeypatch.setattr(progress, "QUIET_SECONDS", inf)
    monkeypatch.setattr(progress, "QUIET_LOG_SECONDS", inf)
