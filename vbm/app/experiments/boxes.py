"""Spreads of costs as box plots, drawn from our own statistics."""

from collections.abc import Sequence
from typing import Any

import plotly.graph_objects as go

from vbm.app import charts
from vbm.player import palette
from vbm.player.palette import PALETTE
from vbm.runs.experiments.spread import Spread
from vbm.scenes.wording import number
from vbm.text import Translator

WIDEST_LINEAR_RATIO = 12
BOXES = {  # hollow and filled, so that colour is not the only difference
    "constructed": {"line": {"color": palette.CONSTRUCTED}, "fillcolor": "rgba(0,0,0,0)"},
    "searched": {
        "line": {"color": PALETTE["candidate"]},
        "fillcolor": palette.translucent(palette.SEARCHED, 0.45),
    },
}


def mean(spread: Spread, say: Translator) -> str:
    return number(spread.mean, say)


def boxes(
    xs: Sequence[float], spreads: Sequence[Spread], role: str, say: Translator, **more: Any
) -> go.Box:
    return go.Box(
        name=say(f"grasp.chart.{role}"),
        x=xs,
        lowerfence=[spread.lowest for spread in spreads],
        q1=[spread.lower_quartile for spread in spreads],
        median=[spread.median for spread in spreads],
        q3=[spread.upper_quartile for spread in spreads],
        upperfence=[spread.highest for spread in spreads],
        hoverinfo="skip",
        **BOXES[role],
        **more,
    )


def means(
    xs: Sequence[float], spreads: Sequence[Spread], role: str, say: Translator, **more: Any
) -> go.Scatter:
    tips = [
        say("experiments.chart.spread", **vars(spread) | {"mean": mean(spread, say)})
        for spread in spreads
    ]
    return go.Scatter(
        name=say(f"experiments.chart.mean_{role}"),
        x=xs,
        y=[spread.mean for spread in spreads],
        marker=palette.MARKERS[role] | {"size": 8},
        line={"color": palette.MARKERS[role]["color"]},
        hovertext=tips,
        hoverinfo="text",
        **more,
    )


def bests(
    xs: Sequence[float], spreads: Sequence[Spread], say: Translator, **more: Any
) -> go.Scatter:
    return go.Scatter(
        name=say("experiments.chart.best"),
        x=xs,
        y=[spread.lowest for spread in spreads],
        mode="markers",
        marker=palette.MARKERS["best"] | {"size": 11},
        hoverinfo="skip",
        **more,
    )


def cost_axis(spreads: Sequence[Spread], title: str, say: Translator) -> dict[str, Any]:
    """On a large graph a random bisection costs so much that it would flatten all the others."""
    lowest = min(spread.lowest for spread in spreads)
    highest = max(spread.highest for spread in spreads)
    if 0 < WIDEST_LINEAR_RATIO * lowest < highest:
        text = say("experiments.chart.logarithmic", title=title)
        ticks = [step * 10**power for power in range(len(str(highest))) for step in (1, 2, 5)]
        return {"type": "log", "tickvals": ticks, "tickformat": ",d", "title": {"text": text}}
    return charts.whole_ticks(lowest, highest) | {"title": {"text": title}}
