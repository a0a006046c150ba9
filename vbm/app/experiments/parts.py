"""What each part adds: one box a method."""

from collections.abc import Sequence
from statistics import fmean

import plotly.graph_objects as go
import streamlit as st

from vbm.app import charts, session, widgets
from vbm.app.experiments import boxes
from vbm.app.experiments.repeated import CHART_HEIGHT, Repeated
from vbm.core.events import GREEDY_STARTS
from vbm.core.settings import Settings
from vbm.runs.experiments import parts
from vbm.runs.experiments.spread import Spread
from vbm.scenes.choices import Choices
from vbm.text import Translator

WIDTH = 0.3


def _draw(
    runs: Sequence[parts.Bests | parts.BestsAndWork],
    settings: Settings,
    say: Translator,
    methods: Sequence[str] = parts.METHODS,
) -> None:
    spreads = [Spread.of([getattr(run, method) for run in runs]) for method in methods]
    st.markdown(say("experiments.parts.budget", budget=parts.budget(settings)))
    figure = _figure(methods, spreads, say)
    charts.show_chart(figure, "parts", CHART_HEIGHT, say("experiments.parts.title"))


def _draw_with_work(
    runs: Sequence[parts.BestsAndWork], settings: Settings, say: Translator
) -> None:
    _draw(runs, settings, say, parts.METHODS + parts.ADDITIONS)
    lines = [say("experiments.parts.work.about")]
    for method in parts.SEARCHING:
        work = {
            unit: round(fmean(getattr(run, f"{method}_{unit}") for run in runs))
            for unit in ("searches", "looks")
        }
        lines.append("- " + say(f"experiments.parts.work.{method}", **work))
    st.markdown("\n".join(lines))


def _figure(methods: Sequence[str], spreads: Sequence[Spread], say: Translator) -> go.Figure:
    xs, first = list(range(len(spreads))), methods.index("grasp")  # the first that searches
    roles = {"constructed": slice(first), "searched": slice(first, None)}
    traces = [boxes.boxes(xs[i], spreads[i], role, say, width=WIDTH) for role, i in roles.items()]
    traces.append(boxes.bests(xs, spreads, say, legendrank=1001))
    traces += [
        boxes.means(xs[i], spreads[i], role, say, mode="markers") for role, i in roles.items()
    ]
    labels = go.Scatter(
        x=[x + 0.55 * WIDTH for x in xs],
        y=[spread.mean for spread in spreads],
        text=[say("experiments.chart.mean", mean=boxes.mean(spread, say)) for spread in spreads],
        mode="text",
        textposition="middle right",
        cliponaxis=False,  # on a phone, the last would lose a digit
        hoverinfo="skip",
        showlegend=False,
    )
    names = [say(f"experiments.parts.method.{method}") for method in methods]
    if len(methods) > len(parts.METHODS):  # a phone has no room for more than this
        names = [name.split("<br>")[0] for name in names]
        labels.text = [boxes.mean(spread, say) for spread in spreads]
    return charts.figure(
        [*traces, labels],
        "",
        "",
        xaxis={
            "tickvals": xs,
            "ticktext": names,
            "range": [-0.5, len(xs) - 0.4],
            "ticklabeloverflow": "allow",
        },
        yaxis=boxes.cost_axis(spreads, say("experiments.chart.best_of_run"), say),
    )


PAPERS = Repeated(
    name="parts",
    trial=parts.bests,
    starts_a_run=lambda iterations: parts.PASSES * (iterations + GREEDY_STARTS),
    draw=_draw,
    columns=parts.Bests._fields,
    rows=list,
)
WITH_ADDITIONS = Repeated(
    name="parts",
    trial=parts.bests_and_work,
    starts_a_run=parts.readable_starts,
    draw=_draw_with_work,
    columns=parts.BestsAndWork._fields,
    rows=list,
    readable=True,
    default_runs=20,
)


def show(choices: Choices, say: Translator) -> None:
    def switch(on: bool) -> None:
        session.set_option("past", 1 if on else None)

    on = bool(widgets.option("past", 0, (0, 1)))
    st.sidebar.toggle(say("experiments.parts.past"), **widgets.bound("past", on, switch))
    with st.sidebar.container():  # always there, so that the widgets below keep their places
        if on:
            st.caption(say("past.sidebar.readable"))
    (WITH_ADDITIONS if on else PAPERS).show(choices, say)
