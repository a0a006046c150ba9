"""A visitor without a browser: it speaks Streamlit's protocol, and checks each page it gets."""

import asyncio
import json
import re
from collections.abc import AsyncIterator, Iterator, Sequence
from contextlib import asynccontextmanager, closing
from dataclasses import dataclass
from time import perf_counter
from typing import Any

from streamlit.proto.Alert_pb2 import Alert
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ClientState_pb2 import ClientState
from streamlit.proto.Element_pb2 import Element
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Origin, Subprotocol

PATIENCE_SECONDS = 120
CONNECTIONS = 6  # as many as a browser opens to one server
RUNS_AGAIN = ForwardMsg.FINISHED_EARLY_FOR_RERUN


class PageError(Exception):
    """The page is not what a visitor should see."""


@dataclass(frozen=True)
class Page:
    elements: list[Element]
    seconds: float  # from the request to the end of the script
    polled: ForwardMsg | None  # the server's request to run a fragment again and again

    def component(self, *names: str) -> Any:
        """The data that was given to the component with one of these names."""
        for component in (element.bidi_component for element in self.elements):
            if component.component_name in names:
                return json.loads(component.json or component.mixed.json)[0]
        raise PageError(f"no {names[0]}")

    def number_box(self, label: str) -> str:
        for box in (element.number_input for element in self.elements):
            if box.label == label:
                return box.id
        raise PageError(f"no {label}")

    def button(self, label: str) -> str | None:
        return next((e.button.id for e in self.elements if e.button.label == label), None)


class Visitor:
    def __init__(self, socket: ClientConnection, query: str) -> None:
        self._socket = socket
        self._query = query
        self.received = 0  # bytes
        self._kept: dict[str, Element] = {}  # like a browser, it is sent a large element once

    async def open(
        self,
        name: str,
        *,
        click: str | None = None,
        typed: tuple[str, int] | None = None,
        fragment: str = "",
    ) -> Page:
        """`click` is a button's id, and `typed` a number box's id with its new value."""
        request = ClientState(
            query_string=self._query,
            page_name=name,
            fragment_id=fragment,
            is_auto_rerun=bool(fragment),
            cached_message_hashes=self._kept,
        )
        if click:
            request.widget_states.widgets.add(id=click, trigger_value=True)
        if typed:
            request.widget_states.widgets.add(id=typed[0], double_value=typed[1])
        async with asyncio.timeout(PATIENCE_SECONDS):
            began = perf_counter()
            await self._socket.send(BackMsg(rerun_script=request).SerializeToString())
            return await self._receive(began)

    async def leave(self) -> None:
        """Closes the tab."""
        await self._socket.close()

    async def _receive(self, began: float) -> Page:
        elements: list[Element] = []
        polled = None
        while True:
            data = await self._socket.recv(decode=False)
            self.received += len(data)
            message = ForwardMsg.FromString(data)
            match message.WhichOneof("type"):
                case "delta" if message.delta.HasField("new_element"):
                    elements.append(_checked(message.delta.new_element))
                    if message.metadata.cacheable:
                        self._kept[message.hash] = elements[-1]
                case "new_session":  # a run begins, and one that it replaces may never finish
                    elements, polled = [], None
                case "ref_hash":
                    elements.append(self._kept[message.ref_hash])
                case "auto_rerun":
                    polled = message
                case "page_not_found":
                    raise PageError("no such page")
                case "script_finished" if message.script_finished != RUNS_AGAIN:
                    if message.script_finished == ForwardMsg.FINISHED_WITH_COMPILE_ERROR:
                        raise PageError("the script does not compile")
                    return Page(elements, perf_counter() - began, polled)


@asynccontextmanager
async def visiting(host: str, port: int, query: str) -> AsyncIterator[Visitor]:
    async with connect(
        f"ws://{host}:{port}/_stcore/stream",
        origin=Origin(f"http://{host}:{port}"),
        subprotocols=[Subprotocol("streamlit")],
        proxy=None,
        open_timeout=PATIENCE_SECONDS,
        ping_interval=None,
        max_size=None,
    ) as socket:
        yield Visitor(socket, query)


async def download(host: str, port: int, paths: Sequence[str]) -> int:
    """Fetches the files as a browser with nothing cached would, and gives their bytes as sent."""
    waiting = iter(paths)
    async with asyncio.timeout(PATIENCE_SECONDS):
        lanes = (_download_in_turn(host, port, waiting) for _ in paths[:CONNECTIONS])
        return sum(await asyncio.gather(*lanes))


async def _download_in_turn(host: str, port: int, paths: Iterator[str]) -> int:
    # An HTTP library would cost more than the server does, on the cores that the two share.
    reader, writer = await asyncio.open_connection(host, port, limit=2**22)
    received = 0
    with closing(writer):
        for path in paths:
            request = f"GET {path} HTTP/1.1\r\nHost: {host}:{port}\r\nAccept-Encoding: gzip\r\n\r\n"
            writer.write(request.encode())
            head = await reader.readuntil(b"\r\n\r\n")
            if not head.startswith(b"HTTP/1.1 200"):
                raise PageError(f"{head.splitlines()[0]!r} for {path}")
            if length := re.search(rb"content-length: (\d+)", head, re.IGNORECASE):
                received += len(await reader.readexactly(int(length[1])))
            else:
                received += len(await reader.readuntil(b"\r\n0\r\n\r\n"))  # the last chunk
    return received


def _checked(element: Element) -> Element:
    if element.HasField("exception"):
        raise PageError("an exception box")
    if element.alert.format == Alert.ERROR:
        raise PageError(f"an error box: {element.alert.body}")
    return element
