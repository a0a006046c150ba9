"""What α does: the two constructions side by side, on one scale."""

from collections.abc import Sequence
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from vbm.app import charts
from vbm.app.experiments import boxes
from vbm.app.experiments.repeated import CHART_HEIGHT, Repeated
from vbm.core.settings import Settings
from vbm.runs.experiments import alpha
from vbm.scenes.wording import number
from vbm.text import Translator

SHIFT = 0.02  # each pair of boxes stands either side of its α
DOMAINS = {1: [0, 0.485], 2: [0.515, 1]}


def _draw(sweeps: Sequence[alpha.Sweep], _: Settings, say: Translator) -> None:
    effects = {construction: alpha.effects(sweeps, construction) for construction in DOMAINS}
    st.markdown(_finding(effects, say))
    charts.show_chart(_figure(effects, say), "alpha", CHART_HEIGHT, say("experiments.alpha.title"))


def _finding(effects: dict[int, list[alpha.Effect]], say: Translator) -> str:
    """It names no winning α, since the closest means differ by chance."""

    def span(panel: Sequence[alpha.Effect]) -> str:
        spreads = sorted((effect.searched for effect in panel), key=lambda spread: spread.mean)
        low, high = boxes.mean(spreads[0], say), boxes.mean(spreads[-1], say)
        return low if low == high else say("experiments.alpha.span", low=low, high=high)

    best = min(effect.searched.lowest for panel in effects.values() for effect in panel)
    first, second = map(span, effects.values())
    return say("experiments.alpha.finding", first=first, second=second, best=best)


def _figure(effects: dict[int, list[alpha.Effect]], say: Translator) -> go.Figure:
    traces = [trace for each in effects.items() for trace in _traces(*each, say)]
    every = [effect for panel in effects.values() for effect in panel]
    spreads = [spread for effect in every for spread in (effect.constructed, effect.searched)]
    costs = boxes.cost_axis(spreads, say("grasp.chart.cost"), say)
    figure = charts.figure(traces, "", "", yaxis=costs)
    ticks = {
        "tickvals": [float(value) for value in alpha.ALPHAS],
        "ticktext": [number(value, say) for value in alpha.ALPHAS],
        "range": [-0.06, 1.06],
    }
    common = figure.layout.xaxis.to_plotly_json()
    for construction, domain in DOMAINS.items():
        axis = figure.layout.update({f"xaxis{construction}": common})[f"xaxis{construction}"]
        axis.update(ticks, domain=domain, title_text=say(f"experiments.alpha.axis_{construction}"))
    return figure


def _traces(construction: int, effects: Sequence[alpha.Effect], say: Translator) -> list[Any]:
    legend = construction == min(DOMAINS)  # one panel's entries serve both
    panel: dict[str, Any] = {"xaxis": f"x{construction}", "showlegend": legend}
    left, right = ([float(each.alpha) + shift for each in effects] for shift in (-SHIFT, SHIFT))
    before, after = [each.constructed for each in effects], [each.searched for each in effects]
    return [
        boxes.boxes(left, before, "constructed", say, width=1.6 * SHIFT, **panel),
        boxes.boxes(right, after, "searched", say, width=1.6 * SHIFT, **panel),
        boxes.means(left, before, "constructed", say, line_dash="dot", **panel),
        boxes.bests(right, after, say, legendrank=1001, **panel),
        boxes.means(right, after, "searched", say, **panel),
    ]


show = Repeated(
    name="alpha",
    trial=alpha.sweep,
    starts_a_run=lambda _: len(alpha.PLAN),
    draw=_draw,
    columns=alpha.COLUMNS,
    rows=alpha.rows,
    has_iterations=False,
).show
