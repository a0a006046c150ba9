import csv
import re
import statistics
from base64 import b64decode

from playwright.sync_api import expect

from tests.browser.expected import GRAPH
from vbm.core.settings import Settings
from vbm.player.palette import PALETTE
from vbm.runs.history import records

TITLES = ["What α does", "What each part adds", "Time to target", "Stability"]
IDLE = '[data-test-script-state="notRunning"]'


def enter(page, label, value):
    field = page.get_by_role("spinbutton", name=label)
    field.fill(str(value))
    field.press("Enter")


def downloaded(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    return list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))


def test_experiments_fit_the_screen_give_the_solvers_numbers_and_stop(new_page, server):
    page = new_page(color_scheme="dark")
    page.goto(f"{server}/Experiments")
    enter(page, "Runs", 4)
    page.get_by_role("radio", name="Stability").click()
    enter(page, "Iterations", 10)  # little enough to start without a click, even without numba
    axes = ["α in construction 2", "Construction alone", "chance of a cost", "best cost of a run"]
    for title, axis in zip(TITLES, axes, strict=True):
        expect(page.get_by_text("Finished: 4 of 4.")).to_be_visible()
        page.get_by_role("radio", name=title).click()
        chart = page.get_by_test_id("stPlotlyChart").filter(has_text=axis)
        expect(chart.locator(".xtick text").first).to_have_css("fill", "rgb(233, 237, 243)")
        expect(chart).to_be_in_viewport(ratio=1)

    costs = [list(records(GRAPH, Settings(seed, 10)))[-1].result.best for seed in range(4)]
    numbers = [min(costs), f"{statistics.mean(costs):g}", max(costs)]
    numbers.append(f"{costs.count(min(costs))} of 4")
    expect(page.get_by_test_id("stMetricValue")).to_have_text(list(map(str, numbers)))
    assert [int(row["cost"]) for row in downloaded(page)] == costs

    page.get_by_role("radio", name="Time to target").click()
    expect(page.get_by_role("spinbutton", name="Target cost")).to_have_value(str(min(costs)))
    page.locator(IDLE).wait_for()
    arrivals = [(int(row["target"]), row["reached_at"] != "") for row in downloaded(page)]
    assert arrivals == [(min(costs), cost == min(costs)) for cost in costs]
    enter(page, "Target cost", 0)
    expect(page.get_by_text("Runs that never did: 4.")).to_be_visible()
    expect(page).to_have_url(re.compile(r"o\.experiment=target&o\.runs=4&o\.target_\w+=0"))
    assert [(row["target"], row["reached_at"]) for row in downloaded(page)] == [("0", "")] * 4

    enter(page, "Runs", 5000)
    enter(page, "Iterations", 1000)
    expect(page.get_by_text("runs instead of 5,000")).to_be_visible()
    expect(page.get_by_test_id("stPlotlyChart")).to_have_count(0)
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.get_by_text(re.compile("Running: [1-9]"))).to_be_visible()
    page.get_by_test_id("stMainBlockContainer").get_by_role("button", name="Stop").click()
    done, total = re.findall(r"[\d,]+", page.get_by_text("Stopped:").inner_text())
    page.locator(IDLE).wait_for()
    assert done != total
    assert len(downloaded(page)) == int(done.replace(",", ""))


def test_a_link_opens_the_comparison_and_its_numbers_match_its_file(page, server):
    page.goto(f"{server}/Experiments?graph=cube&o.experiment=compare&o.seconds=0.1&o.seeds=9&v=1")
    expect(page.get_by_role("spinbutton", name="Runs of each method")).to_have_value("9")
    expect(page.get_by_text("not the original authors’ programs")).to_be_visible()
    enter(page, "Runs of each method", 2)
    expect(page).to_have_url(re.compile(r"o\.seconds=0\.1&o\.seeds=2"))
    page.locator(IDLE).wait_for()
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.get_by_text("Finished: 8 of 8.")).to_be_visible(timeout=300_000)  # may compile
    page.locator(IDLE).wait_for()
    expect(page.get_by_test_id("stPlotlyChart")).to_contain_text("optimum 3 (proved)")
    expect(page.get_by_text("Best 3 (runs: 2 of 2), mean 3")).to_have_count(4)
    expect(page.get_by_text("Each picture is")).to_be_in_viewport(ratio=1)

    pictures = page.get_by_role("img", name="The best bisection")
    expect(pictures).to_have_count(4)
    for picture in pictures.all():
        svg = b64decode(picture.get_attribute("src").partition(",")[2]).decode()
        shapes = [svg.count(each) for each in (PALETTE["boundary"], "<rect", "<circle")]
        assert shapes == [3, 4, 4]

    last = {(row["method"], row["seed"]): row for row in downloaded(page)}
    methods = ["grasp", "memetic", "memetic-tabu", "anneal"]
    assert last.keys() == {(method, seed) for method in methods for seed in "01"}
    assert {row["cost"] for row in last.values()} == {"3"}
