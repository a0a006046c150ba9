"""Serves the files that never change, Streamlit's and ours: compressed once, and from memory.

Streamlit would read each from the disk on a thread, and send it uncompressed, for every visitor.
"""

import asyncio
import gzip
from collections.abc import Callable
from functools import partial
from pathlib import PurePosixPath

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from vbm.app import scripts
from vbm.app.streamlit_internals import frontend_files

# Not from `mimetypes`, which on Windows reads a registry that other programs get wrong.
TYPES = {".js": "text/javascript", ".css": "text/css", ".woff2": "font/woff2"}
# A file's name has a digest of its content, so a browser never needs to ask again.
HEADERS = {"Cache-Control": "public, immutable, max-age=31536000", "Vary": "Accept-Encoding"}


class UnchangingFiles:
    """ASGI middleware. Only listed names are served, so the memory that it takes has a bound."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._frontend = frontend_files()
        self._asked_for: set[str] = set()
        self._compressed: dict[str, asyncio.Task[bytes]] = {}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        _, is_static, name = scope.get("path", "").rpartition("/static/")
        kind = TYPES.get(PurePosixPath(name).suffix)
        if not (is_static and kind and scope.get("method") == "GET" and (read := self._find(name))):
            await self._app(scope, receive, partial(_send_with_hints, send))
            return
        # The first to ask is the browser on this computer, to which compressing is only a delay.
        if name in self._asked_for and "gzip" in Headers(scope=scope).get("Accept-Encoding", ""):
            body, headers = await self._gzipped(name, read), HEADERS | {"Content-Encoding": "gzip"}
        else:
            body, headers = read(), HEADERS
        self._asked_for.add(name)
        await Response(body, headers=headers, media_type=kind)(scope, receive, send)

    async def _gzipped(self, name: str, read: Callable[[], bytes]) -> bytes:
        if name not in self._compressed:
            compressing = asyncio.to_thread(lambda: gzip.compress(read(), compresslevel=6))
            self._compressed[name] = asyncio.create_task(compressing)
        return await asyncio.shield(self._compressed[name])

    def _find(self, name: str) -> Callable[[], bytes] | None:
        if path := self._frontend.get(name):
            return path.read_bytes
        return scripts.find(name)


async def _send_with_hints(send: Send, message: Message) -> None:
    """With Streamlit's page go the addresses of our scripts, which can then load beside its own."""
    if message["type"] == "http.response.start":
        headers = MutableHeaders(scope=message)
        if headers.get("Content-Type", "").startswith("text/html"):
            hints = (f"<{address}>; rel=modulepreload" for address in scripts.of_the_player())
            headers["Link"] = ", ".join(hints)
    await send(message)
