"""The links of the class plan in docs/teaching.md open on the numbers that it gives."""

import re
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

from tests import definitions as d
from vbm.app import links
from vbm.app.experiments import EXPERIMENTS
from vbm.app.pages import PAGES
from vbm.runs.history import best_record, records
from vbm.scenes.construction import construction_scene
from vbm.scenes.search import search_scene
from vbm.text import ENGLISH

PLAN = (Path(__file__).parents[2] / "docs" / "teaching.md").read_text(encoding="utf-8")
# A link's words run to the end of its paragraph, or of its row in a table.
LINKS = re.findall(r"(?s)\[([^]]+)\]\((http://127[^)]+)\)(.*?)(?:\n\n|\|\n)", PLAN)
ROWS = {title: (address, " ".join(words.split())) for title, address, words in LINKS}


def opened(title):
    """The link's choices and step, and the words that follow it."""
    address, words = ROWS[title]
    link = links.parse(dict(parse_qsl(urlsplit(address).query)), "en")
    return link.choices, link.step or 0, words


def test_every_link_names_a_page():
    paths = {"/", *(f"/{Path(script).stem.partition('_')[2]}" for script in PAGES.values())}
    assert {urlsplit(address).path for address, _ in ROWS.values()} <= paths
    assert dict(opened("What each part adds")[0].options)["experiment"] in EXPERIMENTS


def test_the_costs_of_the_problem_the_trap_and_the_curve():
    c, _, words = opened("Problem")
    run = list(records(c.graph, c.settings))
    best = best_record(run)
    assert f"from {d.cost(c.graph, set(c.trail[0]))} to GRASP's {best.result.cost}" in words
    fall = f"{run[1].result.best} to {best.result.cost}, at iteration {best.iteration.index - 1}."
    assert fall in opened("the convergence curve")[2]
    c, _, words = opened("A greedy construction")
    trapped = d.cost(c.graph, set(c.recipe.result(c.graph)))
    assert f"cost {trapped}, where {d.optimum(c.graph)} is" in words


def test_the_rounds():
    c, step, words = opened("the candidate list")
    frames = construction_scene(c.graph, c.recipe, ENGLISH).frames
    sizes = frames[step].panel.rcl_sizes
    assert frames[step].stage == "rcl"
    assert f"from {sizes[0]} candidates to all {sizes[-1]}" in words
    _, step, words = opened("A prediction")
    [threshold] = (question.answer for question in frames[step + 1].questions)
    rcl = [v for v, f in frames[step + 1].panel.f.items() if f <= threshold]
    assert f"{threshold}, and the RCL is {' and '.join(c.graph.names[v] for v in rcl)}" in words


def test_the_swaps():
    c, step, words = opened("the local search")
    frames = search_scene(c.graph, c.search_start(), c.swaps, c.operator, ENGLISH).frames
    names, (v, u) = c.graph.names, frames[step].panel.chosen
    assert f"vertex {names[u]}, whose φ is {d.phi(c.graph, set(c.search_start()), u)}" in words
    assert f"swap of {names[v]} and {names[u]}" in words
    assert f"at cost {frames[-1].state.cost}," in words
    _, step, words = opened("ψ misleads")
    [v], [u] = frames[step].marks.values()
    psi, gain = frames[step].panel.psi_and_gain(v, u)
    assert f"{names[v]} and {names[u]}, with ψ = {psi}, gain {gain} " in words
