"""What is known of the graph's optimum. Pages call it last, since a proof takes a moment."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from vbm.graph import Graph
from vbm.solver.events import Result
from vbm.text import Translator


def show_optimum(place: DeltaGenerator, graph: Graph, best: Result[int], say: Translator) -> None:
    lowest, reached = _bounds(graph.digest, graph, best.inside)
    reached = min(reached, best.cost)
    if lowest < reached:
        key = "bounded" if lowest > 1 else "unknown"
    else:
        key = "reached" if best.cost == lowest else "missed"
    place.markdown(say(f"pages.optimum.{key}", lowest=lowest, reached=reached))


# The digest alone is the key, and visitors who ask together wait for one proof.
@st.cache_resource(max_entries=64, show_spinner=False)
def _bounds(digest: str, _graph: Graph, _inside: tuple[int, ...]) -> tuple[int, int]:
    from vbm.rivals.optimum import quick_proof

    return quick_proof(_graph, _inside)
