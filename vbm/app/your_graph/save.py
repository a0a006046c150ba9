"""Download the graph in use, with the user's bisection on it."""

import re
from collections.abc import Callable, Iterable
from functools import partial

import streamlit as st

from vbm.app import session
from vbm.app.downloads import File, download
from vbm.core.graph import Graph
from vbm.graphs.formats.saved.saving import to_csv, to_graphml
from vbm.scenes.choices import Choices
from vbm.scenes.scene import drawable

Writer = Callable[[Graph, Iterable[int] | None], bytes]

WRITERS: dict[str, Writer] = {"csv": to_csv, "graphml": to_graphml}
LONGEST_STEM = 60


def buttons() -> None:
    choices, say = session.choices(), session.translator()
    for kind, write in WRITERS.items():
        name = f"{file_stem(choices)}.{kind}"
        download(File(f"your_graph.save.{kind}", name, partial(saved, choices, write)))
    st.caption(say(f"your_graph.save.{'both' if drawable(choices.graph) else 'graph_alone'}"))


def saved(choices: Choices, write: Writer) -> bytes:
    return write(choices.graph, choices.trail[-1] if drawable(choices.graph) else None)


def file_stem(choices: Choices) -> str:
    name = choices.own.name.partition(".")[0] if choices.own else choices.source
    words = re.findall(r"\w+", name)
    return "-".join(words)[:LONGEST_STEM] or "graph"
