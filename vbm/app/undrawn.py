"""The four lesson pages for a graph too large to draw: their numbers and charts, with no steps."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import plotly.graph_objects as go
import streamlit as st

from vbm.app import charts
from vbm.app.downloads import grasp_downloads
from vbm.app.runs import afforded, summary, wait_for_twin
from vbm.core.counts import counts
from vbm.core.events import GREEDY_STARTS
from vbm.core.graph import Graph
from vbm.core.results import Run
from vbm.player import palette
from vbm.player.convergence import convergence_chart
from vbm.runs.experiments import limits
from vbm.runs.past_optima import searched_past
from vbm.runs.results import searched
from vbm.scenes.choices import Choices
from vbm.scenes.scene import size_and_limits
from vbm.scenes.wording import for_construction, number
from vbm.text import Translator


def show_undrawn(page: str, choices: Choices, say: Translator) -> None:
    graph = choices.graph
    if page in ("problem", "construction"):  # they have no controls for these
        choices = replace(choices, search="paper", relink=False)
    st.info(say("undrawn.notice", **size_and_limits(graph)))
    if page == "problem":
        key = "undrawn.own" if choices.moves else "undrawn.first_half"
        _bisection(say(key), graph, choices.trail[-1], say)
    has_numba = wait_for_twin()
    if _most_starts(page, choices) < GREEDY_STARTS:
        st.warning(say("undrawn.too_slow" if has_numba else "undrawn.needs_numba"))
        return
    SOLVED[page](choices, say)


def _problem(choices: Choices, say: Translator) -> None:
    _bisection(say("undrawn.best"), choices.graph, _run(choices, say).inside, say)


def _construction(choices: Choices, say: Translator) -> None:
    for recipe in choices.recipes:
        iteration, alpha = recipe.iteration, number(recipe.iteration.alpha, say)
        entry = for_construction("undrawn.constructed", iteration.construction)
        title = say(entry, construction=iteration.construction, alpha=alpha)
        with st.spinner(say("undrawn.working")):
            inside = recipe.result(choices.graph)
        _bisection(title, choices.graph, inside, say)


def _local_search(choices: Choices, say: Translator) -> None:
    graph, settings = choices.graph, choices.settings
    with st.spinner(say("undrawn.working")):
        if settings.past_optima:
            inside, costs = searched_past(graph, choices.search_start(), settings)
        else:
            inside, costs = searched(graph, choices.search_start(), choices.operator, choices.swaps)
    own_start = choices.start == "own" and not choices.moves
    title = say("undrawn.searched_first_half" if own_start else "undrawn.searched")
    if settings.past_optima:
        title = say("past.undrawn.relink" if settings.relink else "past.undrawn.tabu")
    _bisection(title, graph, inside, say, start=costs[0], swaps=len(costs) - 1)
    if len(costs) == 1:
        st.markdown(say("past.end.no_guide" if settings.relink else "undrawn.no_swap"))
        return
    curve = go.Scatter(
        y=costs,
        mode="lines+markers" if len(costs) < 100 else "lines",
        line={"color": palette.SEARCHED, "width": 3},
        marker=palette.MARKERS["searched"] | {"size": 8},
        hovertemplate=say("undrawn.point", swap="%{x:,}", cost="%{y:,}") + "<extra></extra>",
    )
    figure = charts.figure(
        [curve],
        say("undrawn.swaps_made"),
        say("grasp.chart.cost"),
        xaxis=charts.whole_ticks(0, len(costs)),
        yaxis=charts.whole_ticks(min(costs), max(costs)),
        hovermode="x",
    )
    charts.show_chart(figure, "swaps", alt=title)


def _grasp(choices: Choices, say: Translator) -> None:
    run = _run(choices, say)
    greedy = int(run.costs[:GREEDY_STARTS].min())
    _bisection(say("undrawn.best"), choices.graph, run.inside, say, greedy=greedy)
    figure = go.Figure(convergence_chart(run, say)["figure"]).update_layout(
        template="none", yaxis_tickformat=",d", margin_l=70
    )
    charts.show_chart(figure, "convergence", alt=say("grasp.chart.best"))
    grasp_downloads(choices.graph, run.inside, run, choices.own_rule)


SOLVED: dict[str, Callable[[Choices, Translator], None]] = {
    "problem": _problem,
    "construction": _construction,
    "local_search": _local_search,
    "grasp": _grasp,
}


def _bisection(
    title: str, graph: Graph, inside: Sequence[int], say: Translator, **more: int
) -> None:
    st.markdown(f"**{title}**")
    numbers = counts(graph, inside)._asdict() | more
    for column, (name, value) in zip(st.columns(5), numbers.items(), strict=False):
        column.metric(say(f"undrawn.number.{name}"), say("undrawn.value", value=value))


def _most_starts(page: str, choices: Choices) -> int:
    """Far fewer if the page uses a rule or a search that only the readable solver knows."""
    plan, operator = [], Choices.operator
    if page == "construction":
        plan = [recipe.iteration for recipe in choices.recipes]
    elif page == "local_search":
        plan = [choices.recipe.iteration] if choices.start == "construction" else []
        operator = choices.operator
    compiled = limits.on_the_twin(choices.settings, plan, operator)
    return limits.unasked_iterations(choices.graph, choices.settings, compiled)


def _run(choices: Choices, say: Translator) -> Run:
    graph, wanted = choices.graph, choices.settings
    settings = afforded(wanted, limits.cut_down(graph, wanted, limits.on_the_twin(wanted)))
    with st.spinner(say("undrawn.working")):
        return summary(graph, settings)
