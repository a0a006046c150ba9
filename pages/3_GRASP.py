"""Algorithm 4: the convergence curve, and any iteration in full."""

import streamlit as st

from vbm.app import past_optima, shell, widgets
from vbm.app.downloads import grasp_downloads
from vbm.app.optimum import show_optimum
from vbm.app.runs import afforded, history
from vbm.app.scenes import show_scene
from vbm.core.events import GREEDY_STARTS
from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.runs.experiments.limits import affordable_run
from vbm.runs.history import best_record
from vbm.scenes.grasp import grasp_scene, iteration_scene
from vbm.scenes.scene import Scene
from vbm.text import Translator


def curve(graph: Graph, settings: Settings, say: Translator) -> Scene:
    return grasp_scene(graph, history(graph, settings), say, settings)


def iteration(graph: Graph, settings: Settings, index: int, say: Translator) -> Scene:
    run = history(graph, settings) if settings.relink else ()
    return iteration_scene(graph, settings, index, say, run)


choices, say = shell.open_page("grasp")
with st.sidebar:
    widgets.seed()
    widgets.iterations()
    with st.container():  # always there, so that what follows keeps its place
        if not choices.own_rule:
            widgets.candidates()
        if choices.search != "tabu":
            widgets.swaps()
        if choices.settings.past_optima:
            past_optima.controls(examples=False)
shell.require_drawable()
settings = afforded(choices.settings, affordable_run(choices.graph, choices.settings))
if choices.opened is None or choices.opened >= GREEDY_STARTS + settings.iterations:
    show_scene(curve, choices.graph, settings)
else:
    show_scene(iteration, choices.graph, settings, choices.opened)

run = history(choices.graph, settings)
best = best_record(run).result
optimum = st.sidebar.empty()
grasp_downloads(choices.graph, best.inside, run, settings.rule)
show_optimum(optimum, choices.graph, best, say)
