"""The convergence curve, as a plotly figure.

It is written as plain JSON, since plotly's classes take longer to check it than GRASP does to run.
"""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from vbm.core.events import GREEDY_STARTS
from vbm.core.results import Run
from vbm.player.palette import BEST, CONSTRUCTED, FAINT, MARKERS
from vbm.runs.history import Costs, Record, costs_by_iteration
from vbm.scenes.grasp import iteration_name
from vbm.scenes.wording import for_construction, number
from vbm.text import Translator

Json = dict[str, Any]


def convergence_chart(run: Iterable[Record] | Run, say: Translator) -> Json:
    """The figure, and where each iteration lies along its axis, from 0 to 1."""
    history = costs_by_iteration(run)
    iterations = len(history) - GREEDY_STARTS
    gap = max(1.0, iterations / 22)  # the greedy starts stand apart, with room for their label
    xs = [0.5 - 1.5 * gap, 0.5 - 0.5 * gap, *range(1, iterations + 1)]
    low, high = 0.5 - 2 * gap, iterations + max(0.5, gap / 4)
    figure = {"data": _traces(history, xs, say), "layout": _layout(history, (low, high), say)}
    return {"figure": figure, "places": [(x - low) / (high - low) for x in xs]}


def _traces(history: Sequence[Costs], xs: Sequence[float], say: Translator) -> list[Json]:
    constructed, searched, best = (
        say(f"grasp.chart.{name}") for name in ("constructed", "searched", "best")
    )
    tips = [
        say(
            for_construction("grasp.chart.point", record.iteration.construction),
            iteration=iteration_name(record.iteration.index, say),
            construction=record.iteration.construction,
            alpha=number(record.iteration.alpha, say),
        )
        + f"<br>{constructed}: {record.constructed}"
        + f"<br>{searched}: {record.cost}<br>{best}: {record.best}"
        for record in history
    ]
    return [
        {
            "type": "scatter",
            "name": constructed,
            "x": xs,
            "y": [record.constructed for record in history],
            "mode": "markers",
            "marker": MARKERS["constructed"] | {"size": 6.5},
            "hoverinfo": "skip",
        },
        {
            "type": "scatter",
            "name": best,
            "x": xs,
            "y": [record.best for record in history],
            "mode": "lines",
            "line": {"color": BEST, "shape": "hv", "width": 4},
            "hoverinfo": "skip",
            "legendrank": 1001,
        },
        {
            "type": "scatter",
            "name": searched,
            "x": xs,
            "y": [record.cost for record in history],
            "mode": "markers",
            "marker": MARKERS["searched"] | {"size": 5},
            "text": tips,
            "hoverinfo": "text",
        },
    ]


def _layout(history: Sequence[Costs], span: tuple[float, float], say: Translator) -> Json:
    costs = [cost for record in history for cost in (record.constructed, record.cost)]
    iterations = len(history) - GREEDY_STARTS
    room = max(0.7, (max(costs) - min(costs)) / 20)
    shapes, annotations = _schedule(history, span[0], say)
    fixed = {"fixedrange": True, "zeroline": False, "automargin": False}
    return {
        "separators": say.separators,
        "paper_bgcolor": "rgba(0,0,0,0)",
        "plot_bgcolor": "rgba(0,0,0,0)",
        "margin": {"l": 46, "r": 12, "t": 42, "b": 66, "autoexpand": False},
        "xaxis": fixed
        | {
            "range": list(span),
            "showgrid": False,
            "tickvals": sorted({max(1, iterations * tenth // 10) for tenth in range(11)}),
            "title": {"text": say("grasp.chart.iteration"), "font": {"size": 13}},
        },
        "yaxis": fixed
        | {
            "range": [min(costs) - room, max(costs) + room],
            **({"dtick": 1} if max(costs) - min(costs) < 6 else {}),
            "gridcolor": FAINT,
            "title": {"text": say("grasp.chart.cost"), "font": {"size": 13}},
        },
        "legend": {
            "orientation": "h",
            "xref": "container",
            "yref": "container",
            "x": 0.5,
            "xanchor": "center",
            "y": 0,
            "yanchor": "bottom",
            "itemclick": False,
            "itemdoubleclick": False,
        },
        "hovermode": "x",
        "dragmode": False,
        "shapes": shapes,
        "annotations": annotations,
    }


def _schedule(
    history: Sequence[Costs], low: float, say: Translator
) -> tuple[list[Json], list[Json]]:
    """Bands for the greedy starts and each α, and a line where the construction changes."""
    tall = {"yref": "paper", "y0": 0, "y1": 1, "layer": "below"}
    band = tall | {"type": "rect", "fillcolor": FAINT, "line": {"width": 0}}
    above = {"yref": "paper", "y": 1, "yanchor": "bottom", "showarrow": False}
    shapes = [band | {"x0": low, "x1": 0.5}]
    labels = [above | {"x": (low + 0.5) / 2, "text": say("grasp.chart.greedy")}]
    left, blocks = 0.5, 0
    iterations = [record.iteration for record in history[GREEDY_STARTS:]]
    for construction, half in groupby(iterations, key=lambda iteration: iteration.construction):
        begins = left
        if blocks:
            dashed = {"color": CONSTRUCTED, "dash": "dash", "width": 2}
            shapes.append(tall | {"type": "line", "x0": left, "x1": left, "line": dashed})
        for alpha, block in groupby(half, key=lambda iteration: iteration.alpha):
            right = left + len(list(block))
            if blocks % 2:
                shapes.append(band | {"x0": left, "x1": right})
            text = say("grasp.chart.alpha", alpha=number(alpha, say))
            labels.append(above | {"x": (left + right) / 2, "text": text})
            left, blocks = right, blocks + 1
        title = say(for_construction("grasp.chart.construction", construction), number=construction)
        labels.append(above | {"x": (begins + left) / 2, "yshift": 17, "text": f"<b>{title}</b>"})
    return shapes, labels
