"""AppTest knows nothing of the server's handler, so these visitors go to a real server."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.visitor import PageError, visiting
from tests.browser.serving import HOST, free_port, served
from vbm.core.paths import APP_ROOT
from vbm.text import Translator

# The app, with a scene that fails. An exabyte is refused at once, so no memory is taken.
FAILING_APP = f"""
import sys
sys.path.insert(0, {str(APP_ROOT)!r})
from vbm.app import problem, shell

problem.problem_scene = lambda graph, trail, cost, say: bytes(2**60 if say.language == "es" else -1)
shell._navigation = lambda *_: None  # the other pages are not beside this copy
{(APP_ROOT / "app.py").read_text(encoding="utf-8")}
"""


def test_a_page_says_that_memory_ran_out_and_hides_no_other_failure(tmp_path):
    (script := tmp_path / "app.py").write_text(FAILING_APP, encoding="utf-8")
    port = free_port()

    async def failure_in(language):
        async with visiting(HOST, port, f"lang={language}&v=1") as visitor:
            with pytest.raises(PageError) as failure:
                await visitor.open("")
        return str(failure.value)

    with served(script, port=port), ThreadPoolExecutor(1) as thread:  # Playwright may hold our loop
        seen = list(thread.map(asyncio.run, map(failure_in, ("es", "en"))))
    message = Translator("es")("jobs.page_out_of_memory")
    assert seen == [f"an error box: {message}", "an exception box"]
