import json
import zlib
from base64 import b64decode
from dataclasses import replace

import plotly.graph_objects as go
import pytest

from tests.player.payloads import opened
from vbm.graphs.families import generate
from vbm.graphs.formats import Reading
from vbm.player.packing import packed
from vbm.player.payload import payload
from vbm.player.windows import WINDOW
from vbm.runs.history import records
from vbm.scenes.choices import Choices
from vbm.scenes.construction import construction_scene
from vbm.scenes.grasp import grasp_scene, iteration_scene
from vbm.scenes.search import search_scene
from vbm.text import ENGLISH


def on(family, **settings):
    return replace(
        Choices().with_own_graph("", Reading(generate(family), "family", ())), **settings
    )


def search(c):
    return search_scene(c.graph, c.search_start(), c.swaps, c.operator, ENGLISH)


SCENES = {
    "construction": lambda c: construction_scene(c.graph, c.recipe, ENGLISH),
    "search": search,
    "iteration": lambda c: iteration_scene(c.graph, c.settings, 30, ENGLISH),
    "grasp": lambda c: grasp_scene(c.graph, list(records(c.graph, c.settings)), ENGLISH),
}


@pytest.mark.parametrize("name", SCENES)
def test_every_frame_is_rebuilt_from_the_changes(name):
    scene = SCENES[name](on("grid:14x15", construction=2, start="random", iterations=40))
    sent = opened(payload(scene, ENGLISH))
    assert len(sent["panels"]) > WINDOW
    for frame, told in zip(scene.frames, sent["frames"], strict=True):
        found = [sent[f"{part}s"][told[part]] for part in ("state", "panel", "listing")]
        assert found == json.loads(
            json.dumps([frame.state, frame.panel, frame.listing], default=vars)
        )


def test_a_step_takes_no_more_room_on_a_graph_four_times_the_size():
    def bytes_a_step(family):
        scene = search(on(family, start="random"))
        return len(payload(scene, ENGLISH)) / len(scene.frames)

    assert bytes_a_step("grid:28x30") < 1.25 * bytes_a_step("grid:14x15")


@pytest.mark.parametrize("iterations", [0, 3, 100])
def test_plotly_accepts_every_property_of_the_curve(iterations):
    figure = opened(payload(SCENES["grasp"](Choices(iterations=iterations)), ENGLISH))["chart"][
        "figure"
    ]
    assert go.Figure(figure, layout_template=None).to_plotly_json()["data"] == figure["data"]
    assert go.Layout(figure["layout"]).to_plotly_json() == figure["layout"]


@pytest.mark.parametrize(
    "content", [{"a": "ñ</script>"}, ["half a pair: \ud83d"], [2**70], {1: [0.1]}]
)
def test_whatever_json_can_hold_is_packed(content):
    assert json.loads(zlib.decompress(b64decode(packed(content)))) == json.loads(
        json.dumps(content)
    )
