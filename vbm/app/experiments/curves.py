"""The best cost against time: a line a method for the median run, in a band for all its runs."""

from collections.abc import Mapping, Sequence
from html import escape
from math import log10
from typing import Any, NamedTuple

import plotly.graph_objects as go

from vbm.app import charts
from vbm.player import palette
from vbm.player.palette import PALETTE
from vbm.runs.experiments.compare import CONTENDERS
from vbm.runs.experiments.spread import Spread
from vbm.runs.experiments.standings import Standing
from vbm.text import Translator

Curve = Sequence[tuple[float, Spread]]


class Look(NamedTuple):
    colour: str
    dash: str
    width: float
    border: str  # the same line in CSS


# By place in the table, each thinner than the last, since the curves often end on one another.
LOOKS = (
    Look(PALETTE["candidate"], "solid", 7, "6px solid"),
    Look(PALETTE["leaving"], "dash", 5, "5px dashed"),
    Look(PALETTE["entering"], "dot", 4, "4px dotted"),
    Look(PALETTE["miscounted"], "solid", 2, "2px solid"),
    Look(PALETTE["interior"], "dash", 2, "2px dashed"),
    Look(PALETTE["boundary"], "dot", 2, "2px dotted"),
    Look(PALETTE["rcl_edge"], "solid", 1, "1px solid"),
)
EARLIEST = 1e-5  # seconds; a coarse clock may say 0, which has no logarithm


def heading(method: str, name: str) -> str:
    """The method's name behind a piece of its line, which makes the cards the chart's legend."""
    look = _look(method)
    line = f"display:inline-block;width:2rem;border-top:{look.border} {look.colour}"
    return f'<span style="{line};vertical-align:middle"></span> <b>{escape(name)}</b>'


def figure(
    results: Mapping[str, Standing], seconds: float, bounds: tuple[int, int], say: Translator
) -> go.Figure:
    """`bounds` are a proved lower bound, and the cost of some bisection."""
    end = max(seconds, *(a.records[-1][0] for each in results.values() for a in each.attempts))
    curves = {method: standing.curve(end) for method, standing in results.items()}
    start = max(EARLIEST, min(end / 10, *(curve[0][0] for curve in curves.values())))
    lowest = min(curve[-1][1].lowest for curve in curves.values())
    highest = max(curve[0][1].median for curve in curves.values())
    bound, proved = bounds[0], bounds[0] == min(bounds[1], lowest)
    # A weak bound, far below, would flatten the curves.
    in_view = proved or lowest - bound <= max(3, highest - lowest)
    floor = bound if in_view else lowest
    room = max(0.6, (highest - floor) / 6)
    ticks = [step * 10.0**power for power in range(-5, 1) for step in (1, 2, 5)]
    chart = charts.figure(
        [trace for each in curves.items() for trace in _band(*each)]
        + [_median(*each, say) for each in curves.items()],
        say("compare.chart.seconds"),
        say("compare.chart.cost"),
        xaxis={
            "type": "log",
            "range": [log10(start), log10(end) + 0.01],
            "tickvals": ticks,
            "tickformat": "~g",
        },
        yaxis=charts.whole_ticks(floor, highest + 2 * room)
        | {"range": [floor - room, highest + room]},
        margin={"t": 4, "b": 44},
        showlegend=False,
    )
    key = "optimum" if proved else "bound" if in_view else "bound_below"
    if in_view:
        chart.add_hline(bound, line={"color": palette.CONSTRUCTED, "width": 1.5}, layer="below")
    place = {"x": 0, "xref": "paper", "xanchor": "left", "y": floor, "yanchor": "top"}
    text = say(f"compare.chart.{key}", bound=bound)
    return chart.add_annotation(text=text, showarrow=False, yshift=-1, **place)


def _look(method: str) -> Look:
    return LOOKS[list(CONTENDERS).index(method) % len(LOOKS)]


def _times(curve: Curve) -> list[float]:
    return [max(EARLIEST, when) for when, _ in curve]


def _band(method: str, curve: Curve) -> list[go.Scatter]:
    edge: dict[str, Any] = {"x": _times(curve), "mode": "lines", "hoverinfo": "skip"}
    edge["line"] = {"width": 0, "shape": "hv"}
    colour = palette.translucent(_look(method).colour, 0.16)
    return [
        go.Scatter(y=[spread.lowest for _, spread in curve], **edge),
        go.Scatter(
            y=[spread.highest for _, spread in curve], fill="tonexty", fillcolor=colour, **edge
        ),
    ]


def _median(method: str, curve: Curve, say: Translator) -> go.Scatter:
    look, name = _look(method), say(f"compare.{method}.name")
    return go.Scatter(
        name=name,
        x=_times(curve),
        y=[spread.median for _, spread in curve],
        mode="lines" if len(curve) > 1 else "markers",
        line={"color": look.colour, "dash": look.dash, "width": look.width, "shape": "hv"},
        hovertext=[
            say("compare.chart.point", method=name, seconds=when, **vars(spread))
            for when, spread in curve
        ],
        hoverinfo="text",
    )
