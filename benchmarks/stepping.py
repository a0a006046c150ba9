"""Click to paint: the player, beside a new pyvis page for each step.

python -m benchmarks.stepping [GRAPH_FILE ...] [--release CHECKOUT]

With a checkout of the first release, the two players also take turns.
"""

from argparse import ArgumentParser
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, Page

from benchmarks.first_visit import IDLE
from benchmarks.targets import Targets
from tests.browser.chromium import launched_browser
from tests.browser.serving import served
from vbm.core.paths import APP_ROOT
from vbm.graphs.formats import read_path

STEPS = 20
WARM_UP = 3
TURNS = 3
MOST_SLOWDOWN = 1.25
MOST_GROWTH = 2  # from 200 vertices to 2,000
PAGES = ("Construction", "Local_search", "GRASP")
LEAST_RATIO = 15  # on the grid of 200 vertices

# A timer set inside an animation frame fires once that frame has been painted.
TIME_A_CLICK = """async (button, redrawn) => {
  const drawn = redrawn && new Promise((done, fail) => {
    setTimeout(() => fail(new Error("The page was not redrawn.")), 30000);
    addEventListener("message", ({ data }) => data === "drawn" && done());
  });
  const began = performance.now();
  button.click();
  await drawn;
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - began;
}"""


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--release", type=Path)
    arguments = parser.parse_args()
    targets = Targets()
    with TemporaryDirectory() as folder, launched_browser() as browser:
        grid = write_grid(Path(folder), 10, 20)
        for file in [grid, *(file.resolve() for file in arguments.files)]:
            slow, quick = time_redrawing(browser, file), time_player(browser, file, APP_ROOT)
            print(
                f"{file.name}: {slow:.0f} ms redrawn, {quick:.1f} ms in the player: "
                f"{slow / quick:.0f} times"
            )
            if file == grid:
                targets.at_least(
                    "A redrawn page over the player, at 200 vertices", slow / quick, LEAST_RATIO
                )
            if arguments.release:
                ratio = over_the_release(browser, file, arguments.release.resolve())
                targets.at_most(f"A step over the release's, on {file.name}", ratio, MOST_SLOWDOWN)
        large = write_grid(Path(folder), 40, 50)
        for name in PAGES:
            small_ms, large_ms = at_two_sizes(browser, grid, large, name)
            print(f"{name}: {small_ms:.1f} ms at 200 vertices, {large_ms:.1f} ms at 2,000")
            what = f"A step at 2,000 vertices over one at 200, in {name}"
            targets.at_most(what, large_ms / small_ms, MOST_GROWTH)
    targets.finish()


def at_two_sizes(browser: Browser, small: Path, large: Path, name: str) -> list[float]:
    turns = [
        [time_player(browser, file, APP_ROOT, name) for file in (small, large)]
        for _ in range(TURNS)
    ]
    return [median(times) for times in zip(*turns, strict=True)]


def over_the_release(browser: Browser, file: Path, release: Path) -> float:
    return median(
        time_player(browser, file, APP_ROOT) / time_player(browser, file, release)
        for _ in range(TURNS)
    )


def write_grid(folder: Path, rows: int, columns: int) -> Path:
    n = rows * columns
    across = [f"{v} {v + 1}" for v in range(n) if (v + 1) % columns]
    down = [f"{v} {v + columns}" for v in range(n - columns)]
    file = folder / f"grid-{rows}x{columns}.txt"
    file.write_text("\n".join(across + down), encoding="utf-8")
    return file


def time_redrawing(browser: Browser, file: Path) -> float:
    script = Path(__file__).with_name("redrawn_page.py")
    with served(script, "--browser.gatherUsageStats=false", "--", str(file)) as address:
        page = open_page(browser, address)
        page.frame_locator("iframe").locator("canvas").wait_for()
        return median_step(page, redrawn=True)


def time_player(browser: Browser, file: Path, checkout: Path, name: str = PAGES[0]) -> float:
    with served(checkout / "app.py") as address:
        # From a random start, a search has enough steps.
        page = open_page(browser, f"{address}/{name}?start=random&v=1")
        page.get_by_role("button", name="Open a file").click()
        page.locator("input[type=file]").set_input_files(file)
        page.wait_for_function(
            "(n) => document.querySelector('.vbm-player')?.player.words.names.length === n",
            arg=read_path(file).graph.n,
        )
        page.keyboard.press("Escape")
        page.wait_for_selector(IDLE)
        return median_step(page, redrawn=False)


def open_page(browser: Browser, address: str) -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(120_000)
    page.goto(address)
    return page


def median_step(page: Page, *, redrawn: bool) -> float:
    button = page.get_by_role("button", name="Next step")
    times: list[float] = []
    for _ in range(WARM_UP + STEPS):
        page.wait_for_timeout(150)
        times.append(button.evaluate(TIME_A_CLICK, redrawn))
    page.close()
    return median(times[WARM_UP:])


if __name__ == "__main__":
    main()
