"""The race of the visitor's rule against the paper's two: a chart and two verdicts a graph."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial

import plotly.graph_objects as go
import streamlit as st

from vbm.app import charts, widgets
from vbm.app.downloads import results_download
from vbm.app.jobs import show_job
from vbm.app.markdown import literal
from vbm.app.runs import wait_for_twin
from vbm.core.settings import Settings
from vbm.graphs import samples
from vbm.player import palette
from vbm.runs.experiments import race
from vbm.runs.experiments.race import STAGES, Heat
from vbm.scenes.choices import Choices
from vbm.scenes.wording import exactly, for_construction
from vbm.text import Translator

CHART_HEIGHT = 108
LARGEST_DOT = 22  # less than the distance between rows
OURS, THEIRS = palette.PALETTE["candidate"], palette.CONSTRUCTED


def show_race(choices: Choices, say: Translator) -> None:
    notices = st.container()  # always there, so that what follows keeps its place
    with notices:
        wait_for_twin()
    settings = replace(choices.papers_settings, iterations=0, rule=choices.rule)
    graphs = race.lineup(choices.graph, settings)
    if choices.graph not in graphs:
        notices.info(literal(say("own_rule.race.left_out", name=choices.title)))
    titles = {samples.sample(name).graph: say(f"samples.{name}.title") for name in race.SAMPLES}
    names = [titles.get(graph, choices.title) for graph in graphs]
    runs = race.most_runs(graphs, settings)
    with st.container(horizontal=True, vertical_alignment="center"):
        stage = widgets.tabs("stage", "own_rule.race.stage", "own_rule.race.{}", STAGES, "searched")
        method = say("own_rule.race.method", runs=runs, starts=race.STARTS)
        st.caption(" ".join([method, *_unusual_settings(settings, say)]))
    show_job(
        name="race",
        key=(*(graph.digest for graph in graphs), settings),
        work=partial(race.heats, graphs, settings, runs),
        total=runs * len(graphs),
        show=partial(_results, names, runs, stage, say),
        at_once=True,
        beside=partial(results_download, "race", race.COLUMNS, partial(race.rows, names, settings)),
    )


def _unusual_settings(settings: Settings, say: Translator) -> list[str]:
    """Names those that change the race, although their controls are on other pages."""
    return [
        f"**{say(f'pages.{name}.label')}: {say(f'pages.{name}.{getattr(settings, name)}')}.**"
        for name in race.SETTINGS
        if getattr(settings, name) != getattr(Settings, name)
    ]


def _results(
    names: Sequence[str], runs: int, stage: str, say: Translator, done: Sequence[Heat]
) -> None:
    if len(done) < runs * len(names):  # redrawing four charts on the way would slow the race down
        st.markdown(say("own_rule.race.unfinished"))
        return
    summary = st.empty()
    outcomes: dict[int, list[str]] = {rival: [] for rival in race.RIVALS}
    for place, name in enumerate(names):
        if place % 2 == 0:
            columns = st.columns(2)
        heats = [heat for heat in done if heat.graph == place]
        with columns[place % 2].container(gap=None):
            st.markdown(f"**{literal(name)}**")
            if fault := next((heat.fault for heat in heats if heat.fault), None):
                st.error(literal(say("own_rule.race.failed", cause=fault)))
            else:
                costs = {c: [heat.costs[stage][c] for heat in heats] for c in race.CONTENDERS}
                _chart(costs, f"race_{place}", name, say)
                for rival in race.RIVALS:
                    verdict = race.verdict(costs[race.CONTENDERS[0]], costs[rival])
                    outcomes[rival].append(verdict.outcome)
                    gap = exactly(verdict.difference, say)
                    entry = f"own_rule.race.{verdict.outcome}"
                    st.markdown(say(entry, rival=_name(rival, say), difference=gap))
    tallies = [_tally(rival, found, say) for rival, found in outcomes.items() if found]
    summary.markdown("  \n".join(tallies))
    st.caption(say("own_rule.race.noise_means", errors=race.STANDARD_ERRORS))


def _tally(rival: int, outcomes: Sequence[str], say: Translator) -> str:
    counts = Counter(outcomes)
    return say(
        "own_rule.race.tally",
        rival=_name(rival, say),
        better=counts["better"],
        worse=counts["worse"],
        noise=counts["noise"] + counts["same"],
        count=len(outcomes),
    )


def _name(construction: int, say: Translator) -> str:
    return say(for_construction("grasp.chart.construction", construction), number=construction)


def _chart(costs: Mapping[int, Sequence[int]], key: str, title: str, say: Translator) -> None:
    """A dot's area counts the seeds with that cost. With so few costs, a box would collapse."""
    traces = []
    for row, found in enumerate(costs.values()):
        counts = Counter(found)
        tips = [say("own_rule.race.dot", cost=cost, count=seeds) for cost, seeds in counts.items()]
        sizes = [max(3, LARGEST_DOT * (seeds / len(found)) ** 0.5) for seeds in counts.values()]
        marker = {"size": sizes, "color": THEIRS if row else OURS, "opacity": 1}
        dots = {"x": list(counts), "y": [row] * len(counts), "hovertext": tips, "marker": marker}
        traces.append(go.Scatter(**dots, mode="markers", hoverinfo="text"))
    means = [exactly(Fraction(sum(found), len(found)), say) for found in costs.values()]
    labels = [
        say("own_rule.race.row", name=_name(construction, say), mean=mean)
        for construction, mean in zip(costs, means, strict=True)
    ]
    low, high = min(map(min, costs.values())), max(map(max, costs.values()))
    room = max(0.5, (high - low) / 12)
    # An automatic margin would take the rows' room for a title that is not there.
    span = {"range": [low - room, high + room], "automargin": False}
    figure = charts.figure(
        traces,
        "",
        "",
        xaxis=charts.whole_ticks(low, high) | span,
        yaxis={"tickvals": list(range(len(costs))), "ticktext": labels, "range": [2.6, -0.6]},
        margin={"t": 0, "b": 30},
        showlegend=False,
    )
    charts.show_chart(figure, key, CHART_HEIGHT, alt=f"{title}: {'; '.join(labels)}")
