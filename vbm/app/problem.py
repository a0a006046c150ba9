"""The Problem page: swap vertices by hand, and try to beat GRASP."""

import streamlit as st

from vbm.app import shell
from vbm.app.optimum import show_optimum
from vbm.app.runs import history
from vbm.app.scenes import show_scene
from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.runs.history import best_record
from vbm.scenes.problem import Trail, problem_scene
from vbm.scenes.scene import Scene
from vbm.text import Translator


def against_grasp(graph: Graph, trail: Trail, settings: Settings, say: Translator) -> Scene:
    return problem_scene(graph, trail, best_record(history(graph, settings)).result.cost, say)


def show_problem() -> None:
    choices, say = shell.open_page("problem")
    optimum = st.sidebar.empty()
    shell.require_drawable()
    show_scene(against_grasp, choices.graph, choices.whole_trail, choices.papers_settings)

    best = best_record(history(choices.graph, choices.papers_settings)).result
    show_optimum(optimum, choices.graph, best, say)
