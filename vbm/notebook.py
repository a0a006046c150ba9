"""`vbm.show`: the player in a notebook's cell."""

import os
import sys
from dataclasses import dataclass, field
from html import escape
from typing import Any

from vbm.api import AnyGraph, allowed_seconds, trace
from vbm.core.settings import Settings, whole_number
from vbm.graphs.formats import Reading
from vbm.graphs.naming import numbered
from vbm.grasp.rules.own import on_graph
from vbm.text import Translator, nearest_language

HEIGHT = 660  # pixels


@dataclass(frozen=True)
class Frame:
    """A lesson in a frame of its own, so that several in one notebook share nothing."""

    title: str
    page: str = field(repr=False)

    def _repr_html_(self) -> str:
        return (
            f'<iframe title="{escape(self.title)}" srcdoc="{escape(self.page)}"'
            f' sandbox="allow-scripts allow-downloads" allow="fullscreen *"'
            f' style="width: 100%; height: {HEIGHT}px; border: 0"></iframe>'
        )


def show(graph: AnyGraph, method: str = "grasp", **options: Any) -> Frame | None:
    """Displays the run that `trace` gives. Outside Jupyter, returns what it would display."""
    from vbm.course.handouts.lesson_file import lesson_file
    from vbm.scenes.choices import MAX_ITERATIONS, Choices

    trace(graph, method, **options)  # which checks the graph and the options
    ours, _ = numbered(graph)
    seconds = allowed_seconds(options.pop("time_limit", None))
    settings = Settings(rule=on_graph(options.pop("rule", None), graph), **options)
    whole_number("iterations", settings.iterations, 0, MAX_ITERATIONS)
    say = Translator(nearest_language(os.environ.get("VBM_LANG")))
    title = str(getattr(graph, "name", "")) or say("handouts.lesson.unnamed", n=ours.n)
    choices = Choices.of(settings, language=say.language).with_own_graph(
        title, Reading(ours, "python", ())
    )
    frame = Frame(title, lesson_file(choices, seconds).decode())

    ipython = sys.modules.get("IPython")
    if not hasattr(ipython and ipython.get_ipython(), "kernel"):
        return frame
    sys.modules["IPython.display"].display(frame)
    return None
