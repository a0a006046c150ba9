"""What the server does besides running pages. `app.py` hands it to Streamlit."""

import asyncio
import gc
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from starlette.middleware import Middleware

from vbm.app import scripts, streamlit_internals
from vbm.app.server.files import UnchangingFiles
from vbm.fast import loading
from vbm.player.network import network
from vbm.runs import results
from vbm.scenes.choices import Choices
from vbm.text import LANGUAGES, catalogue

MIDDLEWARE = [Middleware(UnchangingFiles)]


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
