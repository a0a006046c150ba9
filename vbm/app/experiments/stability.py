"""Stability: how the result of a whole run varies with its seed."""

from collections import Counter
from collections.abc import Sequence

import plotly.graph_objects as go
import streamlit as st

from vbm.app import charts
from vbm.app.experiments import boxes
from vbm.app.experiments.repeated import CHART_HEIGHT, Repeated
from vbm.core.settings import Settings
from vbm.player import palette
from vbm.runs.experiments.descents import Descent, descent
from vbm.runs.experiments.spread import Spread
from vbm.text import Translator

MOST_BARS = 30


def _draw(runs: Sequence[Descent], _: Settings, say: Translator) -> None:
    costs = [run.cost for run in runs]
    spread = Spread.of(costs)
    numbers = {
        "lowest": f"{spread.lowest}",
        "mean": boxes.mean(spread, say),
        "highest": f"{spread.highest}",
        "hits": say("experiments.stability.share", hits=costs.count(spread.lowest), runs=len(runs)),
    }
    for column, (name, value) in zip(st.columns(len(numbers)), numbers.items(), strict=True):
        column.metric(say(f"experiments.stability.{name}"), value)
    figure = _figure(costs, spread, say)
    charts.show_chart(figure, "stability", CHART_HEIGHT - 30, say("experiments.stability.title"))


def _figure(costs: Sequence[int], spread: Spread, say: Translator) -> go.Figure:
    width = (spread.highest - spread.lowest) // MOST_BARS + 1
    counts = Counter(cost - (cost - spread.lowest) % width for cost in costs)
    tip = "experiments.stability.bar" if width == 1 else "experiments.stability.wide_bar"
    bars = go.Bar(
        x=[low + (width - 1) / 2 for low in counts],
        y=list(counts.values()),
        width=0.8 * width,
        marker={"color": palette.SEARCHED, "line": palette.LIGHT_RIM},
        texttemplate="%{y:,}",
        textposition="outside",
        cliponaxis=False,
        hovertext=[say(tip, low=low, high=low + width - 1, count=n) for low, n in counts.items()],
        hoverinfo="text",
    )
    span = [spread.lowest - 1.5 * width, spread.highest + 1.5 * width]
    figure = charts.figure(
        [bars],
        say("experiments.chart.best_of_run"),
        say("experiments.stability.runs"),
        xaxis=charts.whole_ticks(*span) | {"range": [max(-0.6, span[0]), span[1]]},
        yaxis=charts.whole_ticks(0, max(counts.values())),
    )
    if spread.lowest == spread.highest:
        return figure
    return figure.add_vline(
        spread.mean,
        line=palette.DASHED,
        layer="below",
        annotation_text=say("experiments.chart.mean", mean=boxes.mean(spread, say)),
        annotation_position="top",
    )


show = Repeated(
    name="stability",
    trial=descent,
    draw=_draw,
    columns=("seed", "iterations", "cost"),
    rows=lambda runs: [(run.seed, run.iterations, run.cost) for run in runs],
).show
