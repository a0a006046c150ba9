"""Serves the files that never change, Streamlit's and ours: compressed once, and from memory.

Streamlit would read each from the disk on a thread, and send it uncompressed, for every visitor.
"""

import asyncio
import gzip
from collections.abc import Callable
from pathlib import PurePosixPath

from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

from vbm.app import scripts
from vbm.app.streamlit_internals import frontend_files

# Not from `mimetypes`, which on Windows reads a registry that other programs get wrong.
TYPES = {".js": "text/javascript", ".css": "text/css", ".woff2": "font/woff2"}
# A file's name has a digest of its content, so a browser never needs to ask again.
HEADERS = {"Cache-Control": "public, immutable, max-age=31536000", "Vary": "Accept-Encoding"}
COMPRESSION = 3  # higher levels would keep the first visitor waiting, and save little


class UnchangingFiles:
    """ASGI middleware. Only listed names are served, so the memory that it takes has a bound."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._frontend = frontend_files()
        self._compressed: dict[str, asyncio.Task[bytes]] = {}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        _, is_static, name = scope.get("path", "").rpartition("/static/")
        kind = TYPES.get(PurePosixPath(name).suffix)
        if not (is_static and kind and scope.get("method") == "GET" and (read := self._find(name))):
            await self._app(scope, receive, send)
            return
        if name not in self._compressed:
            self._compressed[name] = asyncio.create_task(asyncio.to_thread(_compress, read))
        body, headers = await asyncio.shield(self._compressed[name]), HEADERS
        if "gzip" in Headers(scope=scope).get("Accept-Encoding", ""):
            headers = headers | {"Content-Encoding": "gzip"}
        else:
            body = gzip.decompress(body)
        await Response(body, headers=headers, media_type=kind)(scope, receive, send)

    def _find(self, name: str) -> Callable[[], bytes] | None:
        if path := self._frontend.get(name):
            return path.read_bytes
        return scripts.find(name)


def _compress(read: Callable[[], bytes]) -> bytes:
    return gzip.compress(read(), COMPRESSION)
