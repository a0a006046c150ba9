"""Time to target. Choosing another target reads the same runs again."""

from collections.abc import Sequence

import plotly.graph_objects as go
import streamlit as st

from vbm.app import charts, session, widgets
from vbm.app.experiments.repeated import CHART_HEIGHT, Repeated
from vbm.core.settings import Settings
from vbm.player import palette
from vbm.runs.experiments.descents import Descent, arrived_by, descent, median_arrival, stretches
from vbm.scenes.choices import Choices
from vbm.text import Translator


def show(choices: Choices, say: Translator) -> None:
    graph = choices.graph
    name = f"target_{graph.n}_{graph.m}"  # a cost means nothing on another graph

    def target_of(runs: Sequence[Descent]) -> int:
        return widgets.option(name, min(run.cost for run in runs), range(graph.half + 1))

    def draw(runs: Sequence[Descent], settings: Settings, say: Translator) -> None:
        if session.choices().options != choices.options:
            st.rerun()  # only this fragment ran, and the page's address must follow the target
        target, binding = widgets.kept(name, target_of(runs), range(graph.half + 1))
        chooser, finding = st.columns([1, 5], vertical_alignment="bottom")
        label, tip = say("experiments.target.label"), say("experiments.target.help")
        chooser.number_input(label, 0, graph.half, help=tip, **binding)
        finding.markdown(_finding(runs, target, say))
        figure = _figure(runs, target, settings, say)
        charts.show_chart(figure, "target", CHART_HEIGHT - 30, say("experiments.target.title"))

    def rows(runs: Sequence[Descent]) -> list[tuple[int | None, ...]]:
        target = target_of(runs)
        return [(run.seed, run.iterations, target, run.arrival(target), run.cost) for run in runs]

    Repeated(
        name="target",
        trial=descent,
        draw=draw,
        columns=("seed", "iterations", "target", "reached_at", "cost"),
        rows=rows,
    ).show(choices, say)


def _finding(runs: Sequence[Descent], target: int, say: Translator) -> str:
    arrived, median = arrived_by(runs, target)[-1], median_arrival(runs, target)
    counts = {"arrived": arrived, "missed": len(runs) - arrived, "runs": len(runs)}
    half = "never" if median is None else "later" if median else "at_once"
    reached = say("experiments.target.reached", target=target, **counts)
    return f"{reached} {say(f'experiments.target.half.{half}', iteration=median)}"


def _figure(runs: Sequence[Descent], target: int, settings: Settings, say: Translator) -> go.Figure:
    counts = arrived_by(runs, target)
    curve = go.Scatter(
        y=[count / len(runs) for count in counts],
        mode="lines" if settings.iterations else "markers",
        line={"color": palette.BEST, "shape": "hv", "width": 4},
        fill="tozeroy",
        fillcolor=palette.translucent(palette.BEST, 0.12),
        text=[
            say("experiments.target.point", iteration=iteration, arrived=count, runs=len(runs))
            for iteration, count in enumerate(counts)
        ],
        hoverinfo="text",
    )
    figure = charts.figure(
        [curve],
        say("experiments.target.iteration"),
        say("experiments.target.chance", target=target),
        xaxis=charts.whole_ticks(0, settings.iterations),
        yaxis={"range": [-0.02, 1.03], "tickformat": ".0%", "dtick": 0.25},
        hovermode="x",
    )
    spans = stretches(settings)
    for number, first, last in spans if len(spans) > 1 else ():
        if first > 1:
            figure.add_vline(first - 0.5, line=palette.DASHED)
        text = say("grasp.chart.construction", number=number)
        place = {"x": (first + last) / 2, "y": 1, "yref": "paper", "yanchor": "bottom"}
        figure.add_annotation(text=text, showarrow=False, **place)
    return figure
