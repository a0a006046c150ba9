import random
from fractions import Fraction

import pytest
from scipy.stats import ttest_rel

import vbm
from tests import definitions as d
from vbm.core.settings import Settings
from vbm.runs.experiments import limits, race

TOWNS = vbm.read_graph("towns")
PLAIN = Settings(rule=vbm.Rule("outside - inside"))
LONGEST = Settings(rule=vbm.Rule("change/size" + "+1" * 94))


def test_a_verdict_is_a_paired_t_statistic_against_three():
    rng, outcomes = random.Random(0), set()
    for _ in range(200):
        rival, shift = [rng.randint(5, 9) for _ in range(20)], rng.randint(-2, 2)
        own = [rng.randint(5, 9) + shift for _ in rival]
        t, verdict = ttest_rel(own, rival).statistic, race.verdict(own, rival)
        assert verdict.outcome == ("noise" if abs(t) <= 3 else "better" if t < 0 else "worse")
        assert verdict.difference == Fraction(abs(sum(own) - sum(rival)), 20)
        outcomes.add(verdict.outcome)
    assert len(outcomes) == 3
    assert race.verdict([4, 5], [4, 5]).outcome == "same"
    assert race.verdict([4, 5], [5, 6]).outcome == "better"


@pytest.mark.parametrize(
    ("rule", "twin"),
    [
        (vbm.Rule("outside", candidates="frontier", joins="neighbours"), 1),
        (vbm.Rule("inside", greedy="high"), 2),
    ],
)
def test_a_rule_of_the_papers_ties_with_itself_on_every_seed(rule, twin):
    heats = list(race.heats([TOWNS], Settings(seed=3, rule=rule), 8))
    assert [heat.seed for heat in heats] == list(range(3, 11))
    for stage in race.STAGES:
        costs = {c: [heat.costs[stage][c] for heat in heats] for c in race.CONTENDERS}
        assert costs[0] == costs[twin] != costs[3 - twin]


def test_a_fault_on_one_graph_leaves_the_others_racing():
    graphs = [d.lettered("abcd", "ab bc"), TOWNS]
    settings = Settings(rule=vbm.Rule("inside / degree"))
    failed, ran = race.heats(graphs, settings, 1)
    assert "At vertex d" in str(failed.fault)
    rows = list(race.rows(["lone", "=towns"], settings, [failed, ran]))
    assert [row[:3] for row in rows] == [("'=towns", 0, c) for c in (0, 1, 2)]
    assert all(built >= searched for built, searched in (row[3:5] for row in rows))


def test_the_csv_names_the_rule_and_the_settings_after_its_first_five_columns():
    settings = Settings(swaps="once", rule=vbm.Rule("-degree", greedy="high", joins="neighbours"))
    heats = list(race.heats([TOWNS], settings, 1))
    ours, *rivals = (
        dict(zip(race.COLUMNS, row, strict=True)) for row in race.rows(["towns"], settings, heats)
    )
    assert list(ours)[:5] == ["graph", "seed", "construction", "constructed", "cost"]
    assert dict(list(ours.items())[5:]) == {
        "rule": "'-degree",
        "rule_candidates": "outside",
        "rule_greedy": "high",
        "rule_joins": "neighbours",
        "candidates": "frontier",
        "swaps": "once",
    }
    assert [(row["rule"], row["rule_greedy"], row["swaps"]) for row in rivals] == [
        ("", "", "once")
    ] * 2


def test_the_work_is_bounded_by_the_graph_and_the_formula():
    small, large = vbm.read_graph("grid"), vbm.read_graph("grid:40x40")
    assert race.lineup(small, PLAIN)[:2] == [small, TOWNS]
    assert race.lineup(large, PLAIN) == race.lineup(TOWNS, PLAIN)
    usual = race.lineup(TOWNS, PLAIN)
    assert 10 <= race.most_runs(usual, LONGEST) < race.most_runs(usual, PLAIN) == race.RUNS

    medium = vbm.read_graph("grid:25x25")
    assert limits.affordable_run(TOWNS, PLAIN) == PLAIN
    cut = [limits.affordable_run(medium, each).iterations for each in (LONGEST, PLAIN)]
    assert cut[0] < cut[1] < 100
    assert limits.affordable_run(vbm.read_graph("grid:100x100"), PLAIN) is None
