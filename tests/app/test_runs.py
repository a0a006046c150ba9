"""What visitors get from `vbm.app.runs`. numba loads once, so those cases start a Python."""

import subprocess
import sys

import pytest

from vbm.core.paths import APP_ROOT
from vbm.text import ENGLISH

VISITS = """
import sys
{prelude}
from streamlit.testing.v1 import AppTest

PAGE = '''
import streamlit as st
import vbm
from vbm.app import runs, session
from vbm.core.settings import Settings
from vbm.scenes.choices import Choices

runs.QUIET_SECONDS = 3600  # so that only a wait can load numba
session.store(Choices())
st.text(len(runs.history(vbm.read_graph(st.query_params["graph"]), Settings())))
'''
for source in sys.argv[1:]:
    app = AppTest.from_string(PAGE, default_timeout=300)
    app.query_params["graph"] = source
    for _ in range(2):
        app.run()
        print(app.text[0].value, bool(sys.modules.get("numba")), *(t.value for t in app.toast))
"""


def visits(*sources, prelude=""):
    """For two visits to each graph: the records, whether numba has loaded, and any notice."""
    command = [sys.executable, "-X", "utf8", "-c", VISITS.format(prelude=prelude), *sources]
    return subprocess.check_output(command, cwd=APP_ROOT, encoding="utf-8").splitlines()


def twin_on_disk(answer):
    return f"""
from vbm.fast import loading
loading.twin_is_on_disk = lambda: {answer}
loading._compile_elsewhere_and_load = lambda: None  # a compiler that never ends
"""


def test_only_a_long_run_waits_for_the_twin_to_load():
    pytest.importorskip("numba")
    seen = visits("cycle:12", "cycle:300", prelude=twin_on_disk(True))
    assert seen == ["102 False"] * 2 + ["102 True"] * 2


def test_not_even_a_long_run_waits_for_compiling():
    pytest.importorskip("numba")
    assert visits("cycle:300", prelude=twin_on_disk(False)) == ["102 False"] * 2


def test_a_visitor_is_told_once_that_numba_is_unusable():
    told = visits("cycle:12", prelude="sys.modules['numba'] = None")
    assert told == [f"102 False {ENGLISH('engine.slow_notice')}", "102 False"]
