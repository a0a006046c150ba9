"""The files that a browser with nothing cached fetches, as Chromium shows them to be."""

from urllib.parse import urlsplit

from playwright.sync_api import Browser

from benchmarks.school import PAGES
from tests.browser.serving import HOST

GRAPH_SHOWN = "document.querySelector('.vbm-canvas canvas')?.clientWidth > 400"
CURVE_SHOWN = f"document.querySelector('.vbm-plot .point') && {GRAPH_SHOWN}"
PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"
IDLE = '[data-test-script-state="notRunning"]'


def files_by_page(browser: Browser, port: int) -> dict[str, list[str]]:
    """The paths that each of the pages adds, when one visitor opens them in turn."""
    tab = browser.new_page(viewport={"width": 1366, "height": 768})
    paths: list[str] = []
    found: dict[str, list[str]] = {}
    tab.set_default_timeout(120_000)
    tab.on("response", lambda response: paths.append(response.url) if response.ok else None)
    for name in PAGES:
        if found:
            tab.locator(f'a[href*="{name}"]').click()
            tab.wait_for_url(f"**/{name}*")
        else:
            tab.goto(f"http://{HOST}:{port}/{name}")
        tab.wait_for_function(CURVE_SHOWN if name == "GRASP" else GRAPH_SHOWN)
        tab.wait_for_selector(IDLE)
        tab.wait_for_timeout(1000)  # for what Streamlit fetches once it has drawn
        found[name] = [urlsplit(url).path for url in paths if url.startswith("http")]
        paths.clear()
    tab.close()
    return found
