"""What is known of the graph's optimum. Pages call it last, since a proof takes a moment."""

from functools import cache
from time import sleep

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from vbm.core.events import Result
from vbm.core.graph import Graph
from vbm.runs.results import optimum
from vbm.text import Translator

SECONDS_FOR_THE_FIRST_SCREEN = 1.0


def show_optimum(place: DeltaGenerator, graph: Graph, best: Result[int], say: Translator) -> None:
    with place, st.spinner(say("pages.optimum.looking")):
        _let_the_first_graph_be_drawn()
        lowest, reached = optimum(graph, start=best.inside)
    reached = min(reached, best.cost)
    if lowest < reached:
        key = "bounded" if lowest > 1 else "unknown"
    else:
        key = "reached" if best.cost == lowest else "missed"
    place.markdown(say(f"pages.optimum.{key}", lowest=lowest, reached=reached))


@cache
def _let_the_first_graph_be_drawn() -> None:
    """Once. A new server's first browser is on the same computer, and a proof takes a core."""
    sleep(SECONDS_FOR_THE_FIRST_SCREEN)
