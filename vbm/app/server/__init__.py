"""What the server does besides running pages. `app.py` hands it to Streamlit."""

import asyncio
import gc
import os
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from threading import Timer

from starlette.middleware import Middleware

from vbm.app import scripts, streamlit_internals
from vbm.app.server.files import UnchangingFiles
from vbm.core import children
from vbm.fast import loading
from vbm.player.network import network
from vbm.runs import results
from vbm.scenes.choices import Choices
from vbm.text import LANGUAGES, catalogue

MIDDLEWARE = [Middleware(UnchangingFiles)]
SECONDS_TO_STOP = 1.5


@asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    streamlit_internals.forbid_address_lookups()
    streamlit_internals.skip_repl_check()
    streamlit_internals.hide_skills_offer()
    streamlit_internals.open_browser()
    gc.disable()  # importing makes many objects and little garbage
    _prepare_first_page()
    gc.enable()
    freezing = asyncio.create_task(_freeze_libraries())
    yield
    freezing.cancel()
    deadline = Timer(SECONDS_TO_STOP, _abandon_work)
    deadline.daemon = True
    deadline.start()


def _abandon_work() -> None:
    """Python waits for an experiment's thread at exit, and compiling can hold one for a minute."""
    children.end_all()
    os._exit(0)


def _prepare_first_page() -> None:
    """While the browser opens, so that no visitor waits for the imports."""
    first = Choices()
    results.history(first.graph, first.papers_settings)
    scripts.of_the_player()
    network(first.graph)
    for language in LANGUAGES:
        catalogue(language)


async def _freeze_libraries() -> None:
    """Or each full collection would walk all of their objects, and stop every page for 0.2 s."""
    gc.freeze()
    while not loading.is_ready():
        await asyncio.sleep(1)
    gc.freeze()  # numba's too
