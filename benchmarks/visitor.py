"""A visitor without a browser: it speaks Streamlit's protocol, and checks each page it gets."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
from time import perf_counter

from streamlit.proto.Alert_pb2 import Alert
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ClientState_pb2 import ClientState
from streamlit.proto.Element_pb2 import Element
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Origin, Subprotocol

PATIENCE_SECONDS = 120


class PageError(Exception):
    """The page is not what a visitor should see."""


@dataclass(frozen=True)
class Page:
    elements: list[Element]
    seconds: float  # from the request to the end of the script
    polled: ForwardMsg | None  # the server's request to run a fragment again and again

    def component(self, name: str) -> str:
        """The data that it was given, as JSON."""
        for element in self.elements:
            if element.bidi_component.component_name == name:
                return element.bidi_component.json or element.bidi_component.mixed.json
        raise PageError(f"no {name}")

    def button(self, label: str) -> str | None:
        return next((e.button.id for e in self.elements if e.button.label == label), None)


class Visitor:
    def __init__(self, socket: ClientConnection, query: str) -> None:
        self._socket = socket
        self._query = query
        self._kept: dict[str, Element] = {}  # like a browser, it is sent a large element once

    async def open(self, name: str, *, click: str | None = None, fragment: str = "") -> Page:
        request = ClientState(
            query_string=self._query,
            page_name=name,
            fragment_id=fragment,
            is_auto_rerun=bool(fragment),
            cached_message_hashes=self._kept,
        )
        if click:
            request.widget_states.widgets.add(id=click, trigger_value=True)
        async with asyncio.timeout(PATIENCE_SECONDS):
            began = perf_counter()
            await self._socket.send(BackMsg(rerun_script=request).SerializeToString())
            return await self._receive(began)

    async def _receive(self, began: float) -> Page:
        elements: list[Element] = []
        polled = None
        while True:
            message = ForwardMsg.FromString(await self._socket.recv(decode=False))
            match message.WhichOneof("type"):
                case "delta" if message.delta.HasField("new_element"):
                    elements.append(_checked(message.delta.new_element))
                    if message.metadata.cacheable:
                        self._kept[message.hash] = elements[-1]
                case "ref_hash":
                    elements.append(self._kept[message.ref_hash])
                case "auto_rerun":
                    polled = message
                case "page_not_found":
                    raise PageError("no such page")
                case "script_finished":
                    if message.script_finished == ForwardMsg.FINISHED_WITH_COMPILE_ERROR:
                        raise PageError("the script does not compile")
                    if message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                        return Page(elements, perf_counter() - began, polled)
                    elements, polled = [], None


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


def _checked(element: Element) -> Element:
    if element.HasField("exception"):
        raise PageError("an exception box")
    if element.alert.format == Alert.ERROR:
        raise PageError(f"an error box: {element.alert.body}")
    return element
