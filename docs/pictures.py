"""Take the manual's screenshots from the running app.

python -m docs.pictures
"""

from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page

from docs.tour import picture
from tests.browser.chromium import launched_browser
from tests.browser.serving import served

FOLDER = Path(__file__).with_name("pictures")
WHOLE = "body"
GRAPH = ".vbm-stage"
EXAMPLE = "graph=greedy-trap&alpha=0"  # the worked example of learning.md


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    with served() as address, launched_browser() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
        page.set_default_timeout(120_000)
        for name, part in screens(page, address):
            shot = picture(page)
            if part != WHOLE and (box := page.locator(part).bounding_box()):
                x, y = box["x"], box["y"]
                shot = shot.crop((x, y, x + box["width"], y + box["height"]))
            shot.save(FOLDER / f"{name}.png", optimize=True)


def screens(page: Page, address: str) -> Iterator[tuple[str, str]]:
    """Yields a picture's name, and the part of the screen that it shows."""

    def visit(link: str, ready: str) -> None:
        page.goto(f"{address}/{link}&v=1")
        page.locator(ready).first.wait_for()

    visit("?graph=greedy-trap&step=0", GRAPH)
    yield "bisection", GRAPH
    visit(f"Local_search?{EXAMPLE}&step=4", ".vbm-psi")
    yield "swap", WHOLE
    visit(f"GRASP?{EXAMPLE}&iterations=10&step=24", ".scatterlayer")
    yield "optimum", GRAPH
    visit("Construction?step=26", GRAPH)
    yield "construction", WHOLE
    visit("GRASP?step=204", ".scatterlayer")
    yield "grasp", WHOLE
    visit("Experiments?o.experiment=parts", "text=Finished: 100 of 100.")
    yield "experiment", WHOLE


if __name__ == "__main__":
    main()
