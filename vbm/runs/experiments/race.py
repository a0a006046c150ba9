"""The user's rule against the paper's two, on the same graphs and seeds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product
from statistics import mean, variance
from typing import Literal

from vbm import fast
from vbm.core.errors import InputError
from vbm.core.events import Iteration
from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.graphs import samples
from vbm.grasp.construction import alpha_for
from vbm.grasp.rules import OWN, rule_for
from vbm.runs.csv_files import RULE_COLUMNS, as_text, rule_cells
from vbm.runs.experiments import limits
from vbm.runs.runner import Runner, seeded
from vbm.text import Message

RIVALS = (1, 2)
CONTENDERS = (OWN, *RIVALS)
SAMPLES = ("towns", "karate-club", "les-miserables", "southern-women")
STAGES = ("constructed", "searched")
RUNS = 40
STARTS = 6  # α goes from greedy to 0.5 in tenths, as it does for each rule in the paper's GRASP
STANDARD_ERRORS = 3  # a race makes eight comparisons, and by two of them luck would often win one
SETTINGS = ("candidates", "swaps")  # those that a race obeys, besides the seed and the rule
COLUMNS = ("graph", "seed", "construction", "constructed", "cost", *RULE_COLUMNS, *SETTINGS)


@dataclass(frozen=True)
class Heat:
    """One seed on one graph: each contender's best cost, unless the rule failed."""

    graph: int  # its place among the race's graphs
    seed: int
    costs: dict[str, dict[int, int]]  # by stage, then by construction
    fault: Message | None = None


@dataclass(frozen=True)
class Verdict:
    outcome: Literal["better", "worse", "noise", "same"]
    difference: Fraction  # between the means, without its sign


def most_runs(graphs: Sequence[Graph], settings: Settings) -> int:
    """As many seeds as an experiment's work allows."""
    compiled = limits.on_the_twin(replace(settings, rule=None))
    seconds = sum(
        limits.seconds_an_iteration(graph, settings, compiled=False)
        + len(RIVALS) * limits.seconds_a_start(graph, compiled)
        for graph in graphs
    )
    return min(RUNS, int(limits.MOST_SECONDS / (STARTS * seconds)))


def lineup(chosen: Graph, settings: Settings) -> list[Graph]:
    """The chosen graph comes first, unless it would cost the race half of its seeds."""
    usual = [samples.sample(name).graph for name in SAMPLES]
    wanted = list(dict.fromkeys([chosen, *usual]))[: len(usual)]
    return wanted if chosen in usual or 2 * most_runs(wanted, settings) >= RUNS else usual


def heats(graphs: Sequence[Graph], settings: Settings, runs: int) -> Iterator[Heat]:
    def heat(entry: tuple[Settings, int]) -> Heat:
        settings, place = entry
        try:
            return Heat(place, settings.seed, _bests(graphs[place], settings))
        except InputError as error:
            return Heat(place, settings.seed, {}, error.message)

    with Runner() as runner:
        yield from runner.map(heat, product(seeded(settings, runs), range(len(graphs))))


def verdict(own: Sequence[int], rival: Sequence[int]) -> Verdict:
    """Seed by seed, since the two share their random numbers. It needs two seeds or more."""
    gaps = [Fraction(ours - theirs) for ours, theirs in zip(own, rival, strict=True)]
    gap = mean(gaps)
    if not any(gaps):
        return Verdict("same", gap)
    if gap**2 <= STANDARD_ERRORS**2 * variance(gaps) / len(gaps):
        return Verdict("noise", abs(gap))
    return Verdict("better" if gap < 0 else "worse", abs(gap))


def rows(
    names: Sequence[str], settings: Settings, done: Sequence[Heat]
) -> Iterator[tuple[object, ...]]:
    """A row for each heat and contender. Only those of the user's rule name a rule."""
    names = list(map(as_text, names))
    shared = [getattr(settings, name) for name in SETTINGS]
    for heat in done:
        for number, built in heat.costs.get("constructed", {}).items():
            own = settings.rule if number == OWN else None
            rule = rule_cells(own) if own else [""] * len(RULE_COLUMNS)
            cost = heat.costs["searched"][number]
            yield names[heat.graph], heat.seed, number, built, cost, *rule, *shared


def _bests(graph: Graph, settings: Settings) -> dict[str, dict[int, int]]:
    runs = {}
    for number in CONTENDERS:
        end = rule_for(number, settings.candidates, settings.rule).prefers
        plan = [Iteration(k, number, alpha_for(end, Fraction(k, 10))) for k in range(STARTS)]
        its_own = settings if number == OWN else replace(settings, rule=None)  # so the twin runs
        runs[number] = fast.run(graph, its_own, plan)
    return {
        "constructed": {number: int(run.constructed.min()) for number, run in runs.items()},
        "searched": {number: run.cost for number, run in runs.items()},
    }
