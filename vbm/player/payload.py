"""A scene as the text that the player loads. payload.js opens it."""

from collections.abc import Iterable
from typing import Any, TypeVar

from vbm.player.convergence import convergence_chart
from vbm.player.network import network
from vbm.player.packing import packed
from vbm.player.palette import PALETTE
from vbm.player.windows import WINDOW, in_windows
from vbm.scenes.scene import Scene
from vbm.text import Translator, isolated

T = TypeVar("T")

MOST_VERTICES_SENT_WHOLE = 60  # up to here, finding the changes costs more than it saves


def payload(scene: Scene, say: Translator) -> str:
    every = [*scene.frames, *scene.rival_frames]
    states, state_places = _sent_once(frame.state for frame in every)
    panels, panel_places = _sent_once(frame.panel for frame in every)
    listings, listing_places = _sent_once(frame.listing for frame in every)
    frames = [
        vars(frame) | {"state": state, "panel": panel, "listing": listing}
        for frame, state, panel, listing in zip(
            every, state_places, panel_places, listing_places, strict=True
        )
    ]
    window = WINDOW if scene.graph.n > MOST_VERTICES_SENT_WHOLE else 1
    content = {
        "network": network(scene.graph),
        "names": [isolated(name) for name in scene.graph.names],
        "half": scene.graph.half,
        "frames": frames[: len(scene.frames)],
        "rival_frames": frames[len(scene.frames) :],
        "states": in_windows(states, window),
        "panels": in_windows(panels, window),
        "listings": listings,
        "chart": _chart(scene, say),
        "start": scene.start,
        "thread": scene.thread,
        "actions": scene.actions,
        "pace": scene.pace,
        "language": say.language,
        "thousands": say.separators[1],
        "words": say.templates("player"),
        "palette": PALETTE,
    }
    return packed(content)


def _chart(scene: Scene, say: Translator) -> dict[str, Any] | None:
    if not scene.history:
        return None
    chart = convergence_chart(scene.history, say)
    if "open" in scene.actions:
        chart["figure"]["layout"]["xaxis"]["title"]["text"] = say("grasp.chart.clickable")
    return chart


def _sent_once(items: Iterable[T]) -> tuple[list[T], list[int]]:
    """The distinct objects, and each item's place among them."""
    places: dict[int, int] = {}
    distinct: list[T] = []
    order = []
    for item in items:
        if id(item) not in places:
            places[id(item)] = len(distinct)
            distinct.append(item)
        order.append(places[id(item)])
    return distinct, order
