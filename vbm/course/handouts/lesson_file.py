"""The player and its scenes as one HTML file, which needs no Python and no network."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from importlib.metadata import distribution
from math import inf

from vbm.core.budget import Budget
from vbm.core.errors import InputError
from vbm.core.events import GREEDY_STARTS
from vbm.course.handouts.templates import filled
from vbm.player import assets
from vbm.player.packing import SMALL, packed
from vbm.player.payload import payload
from vbm.runs.history import Record, best_record, records
from vbm.scenes.choices import Choices
from vbm.scenes.construction import construction_scene
from vbm.scenes.grasp import grasp_scene, iteration_scene
from vbm.scenes.past_optima import chosen_search
from vbm.scenes.scene import drawable, size_and_limits

ENTRY = "player/standalone"


def lesson_file(
    choices: Choices,
    seconds: float = inf,
    watch: Callable[[Iterator[Record]], Iterator[Record]] = iter,
) -> bytes:
    """The lesson's page. `watch` passes on GRASP's iterations, and may show their progress.

    After its greedy starts, GRASP begins no iteration once `seconds` have passed.
    """
    graph, say = choices.graph, choices.translator
    if not drawable(graph):
        raise InputError("handouts.lesson.too_large", **size_and_limits(graph))
    run = _within(seconds, watch(records(graph, choices.settings)))
    best = best_record(run).iteration.index
    build_search, arguments = chosen_search(choices)
    scenes = {
        "construction": construction_scene(graph, choices.recipe, say),
        "local_search": build_search(*arguments, say),
        "grasp": grasp_scene(graph, run, say, choices.settings),
        "best": iteration_scene(graph, choices.settings, best, say, run),
    }
    # Actions need a server. A thread would resume at a step of some other file on this graph.
    payloads = {
        name: payload(replace(scene, actions=(), thread=""), say) for name, scene in scenes.items()
    }
    vis, plotly = map(assets.library_script, ("vis", "Plotly"))
    return filled(
        "lesson.html",
        say=say,
        title=choices.title,
        seed=choices.seed,
        styles=assets.player_styles(),
        payloads=payloads,
        plotly=_packed_plotly(),
        script=_inline(f'{vis}{assets.bundle(ENTRY)}modules["{ENTRY}"].start();'),
        notices=[_opening_comment(vis), _opening_comment(plotly), _mit_licence()],
    )


def _within(seconds: float, run: Iterator[Record]) -> list[Record]:
    budget, made = Budget(seconds), []
    for record in run:
        made.append(record)
        if len(made) >= GREEDY_STARTS and not budget.seconds_left():
            break
    return made


@cache
def _packed_plotly() -> str:
    """Unpacked, it would be most of the file, and a notebook holds a copy for each cell."""
    return packed(assets.library_script("Plotly"), level=SMALL)


def _inline(script: str) -> str:
    return re.sub(r"(?i)<(?=/script|!--)", r"\\x3c", script)


def _opening_comment(script: str) -> str:
    return script[script.index("/**") : script.index("*/") + 2]


def _mit_licence() -> str:
    """Both libraries name the MIT licence without quoting it; plotly's package has its text."""
    plotly = distribution("plotly")
    return plotly.read_text("licenses/LICENSE.txt") or plotly.read_text("LICENSE.txt") or ""
