import csv
from math import comb

from playwright.sync_api import expect

from tests.browser.your_graph import YourGraph
from vbm.app import links
from vbm.app.paper.results import ROW_HEIGHT
from vbm.graphs.families import generate
from vbm.graphs.formats import Reading
from vbm.scenes.choices import Choices

HEADING_HEIGHT = 35
OPTIMA = {f"Q{d}": comb(d, d // 2) for d in range(3, 11)}


def test_a_table_is_computed_when_asked_and_a_row_opens_its_graph(page, server):
    mine = Choices().with_own_graph("mine", Reading(generate("cycle:5"), "link", ()))
    page.goto(f"{server}/The_paper?{links.query(mine)[0]}")
    table, sidebar = page.get_by_test_id("stDataFrame"), page.get_by_test_id("stSidebar")
    computed = table.locator("tbody td:nth-child(6)")  # the canvas's copy for screen readers
    expect(computed).to_have_text([""] * len(OPTIMA))
    expect(page.get_by_role("button", name="Download CSV")).to_be_disabled()

    for name, value in (("Runs of each graph", "2"), ("Seed", "7")):
        sidebar.get_by_role("spinbutton", name=name).fill(value)
        sidebar.get_by_role("spinbutton", name=name).press("Enter")
    page.get_by_role("button", name="Compute").click()
    expect(page.get_by_text("Finished: 16 of 16")).to_be_visible()
    expect(computed).to_have_text([str(optimum) for optimum in OPTIMA.values()])
    expect(page.get_by_text("8 graphs: 8 equal, 0 better, 0 worse")).to_be_visible()
    expect(page.locator(".scatterlayer .point")).to_have_count(len(OPTIMA))

    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    rows = list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))
    assert {row["graph"]: int(row["best"]) for row in rows} == OPTIMA
    assert {(row["seed"], row["swaps"]) for row in rows} == {("7", "once")}

    sidebar.get_by_text("Outside B").click()
    expect(computed).to_have_text([""] * len(OPTIMA))
    sidebar.get_by_text("Boundary (paper").click()
    expect(computed.first).to_have_text("3")

    for order in ("ascending", "descending"):  # a sorted row must still open its own graph
        table.click(position={"x": 125, "y": HEADING_HEIGHT / 2}, delay=100)
        expect(computed.first).to_have_text("3" if order == "ascending" else "252")
        page.wait_for_timeout(600)  # or the next click would make a double click
    name_of_q4 = {"x": 22, "y": HEADING_HEIGHT + 6.5 * ROW_HEIGHT}
    table.hover(position=name_of_q4)
    table.click(position=name_of_q4, delay=100)
    expect(sidebar.get_by_text("16 vertices, 32 edges")).to_be_visible()
    expect(sidebar.get_by_role("spinbutton", name="Iterations")).to_have_value("100")
    expect(sidebar.get_by_role("spinbutton", name="Seed")).to_have_value("7")
    expect(sidebar.get_by_role("radio", name="One only")).to_be_checked()
    expect(sidebar.get_by_role("combobox", name="Graph")).to_have_value("Q4 (the paper’s)")
    YourGraph(page).choose("Graph", "mine (yours)")
    expect(sidebar.get_by_text("5 vertices, 5 edges")).to_be_visible()
