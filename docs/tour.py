"""Record the README's animation from the running app.

python -m docs.tour
"""

from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page

from tests.browser.chromium import launched_browser
from tests.browser.serving import served

FILE = Path(__file__).with_name("tour.gif")
SECONDS_A_FRAME = 1.6


def main() -> None:
    with served() as address, launched_browser() as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
        page.set_default_timeout(120_000)
        first, *rest = (picture(page) for _ in tour(page, address))
    first.save(FILE, save_all=True, append_images=rest, duration=1000 * SECONDS_A_FRAME, loop=0)


def tour(page: Page, address: str) -> Iterator[None]:
    """Yields wherever the screen is worth a frame."""
    step = page.get_by_role("slider", name="Step", exact=True)
    page.goto(f"{address}/Construction?step=26&v=1")
    step.wait_for()
    yield
    for alpha in ("0.6", "1"):
        page.get_by_role("slider", name="Drag α").fill(alpha)
        yield
    page.get_by_role("link", name="Local search").click()
    page.locator(".vbm-psi").wait_for()
    for place in (3, 4, 5):
        step.fill(str(place))
        yield
    page.get_by_role("link", name="GRASP").click()
    page.locator(".scatterlayer").wait_for()
    for place in (57, 204):
        step.fill(str(place))
        yield


def picture(page: Page) -> Image.Image:
    page.mouse.move(1365, 0)
    page.evaluate("document.activeElement.blur()")
    page.locator('[data-test-script-state="notRunning"]').wait_for()
    page.wait_for_timeout(1000)  # the sidebar's widgets load after the page
    shot = Image.open(BytesIO(page.screenshot())).convert("RGB")
    return shot.quantize()


if __name__ == "__main__":
    main()
