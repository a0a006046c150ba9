"""What the repeated experiments share: settings, the bound on work, the job and its download."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Generic

import streamlit as st

from vbm.app import widgets
from vbm.app.downloads import results_download
from vbm.app.jobs import show_job
from vbm.app.runs import wait_for_twin
from vbm.core.events import GREEDY_STARTS
from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.runs.experiments import limits
from vbm.runs.runner import Outcome, repeated
from vbm.scenes.choices import Choices
from vbm.text import Translator

DEFAULT_RUNS = 100
MAX_RUNS = 5_000
SECONDS_WITHOUT_ASKING = 3.0  # less work than this starts without a click
CHART_HEIGHT = 440


@dataclass(frozen=True)
class Repeated(Generic[Outcome]):
    """Experiments with the same `trial` share their results."""

    name: str
    trial: Callable[[Graph, Settings], Outcome]
    draw: Callable[[Sequence[Outcome], Settings, Translator], None]
    columns: Sequence[str]
    rows: Callable[[Sequence[Outcome]], Iterable[Sequence[object]]]
    starts_a_run: Callable[[int], int] = lambda iterations: iterations + GREEDY_STARTS
    has_iterations: bool = True
    readable: bool = False  # whether the trial does without the twin
    default_runs: int = DEFAULT_RUNS

    def show(self, choices: Choices, say: Translator) -> None:
        graph, wanted = choices.graph, self._sidebar(choices)
        notices = st.container()  # always there, so that what follows keeps its place
        with notices:
            has_numba = wait_for_twin()
        compiled = not self.readable and limits.on_the_twin(choices.papers_settings)
        size = limits.fitted(wanted, self.starts_a_run, limits.most_starts(graph, compiled))
        if size != wanted:
            notices.info(_limit(wanted, size, has_numba, say))
        if size is None:
            return
        settings = replace(choices.papers_settings, iterations=size.iterations)
        quick = limits.most_starts(graph, compiled, SECONDS_WITHOUT_ASKING)
        show_job(
            name=f"{self.trial.__module__}.{self.trial.__name__}",
            key=(graph.digest, settings, size.runs),
            work=partial(repeated, self.trial, graph, settings, size.runs),
            total=size.runs,
            show=lambda outcomes: self.draw(outcomes, settings, say) if outcomes else None,
            at_once=size.runs * self.starts_a_run(size.iterations) <= quick,
            beside=partial(results_download, self.name, self.columns, self.rows),
        )

    def _sidebar(self, choices: Choices) -> limits.Size:
        with st.sidebar:
            runs = widgets.runs(
                "runs", "experiments.runs.label", self.default_runs, MAX_RUNS, step=50
            )
            widgets.seed()
            if self.has_iterations:
                widgets.iterations()
            widgets.candidates()
            widgets.swaps()
        return limits.Size(runs, choices.iterations if self.has_iterations else 0)


def _limit(wanted: limits.Size, size: limits.Size | None, has_numba: bool, say: Translator) -> str:
    if size is None:
        notice = say("experiments.limit.nothing")
    elif size.iterations < wanted.iterations:
        notice = say("experiments.limit.iterations", count=size.runs, iterations=size.iterations)
    else:
        notice = say("experiments.limit.runs", count=size.runs, wanted=wanted.runs)
    return notice if has_numba else f"{notice} {say('experiments.limit.no_numba')}"
