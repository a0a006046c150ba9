"""From a cold start to the first graph on screen, beside an empty Streamlit page.

python -m benchmarks.cold_start [ROUNDS]
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from time import perf_counter

import numpy as np
from playwright.sync_api import Browser

from benchmarks.first_visit import GRAPH_SHOWN, PAINTED
from benchmarks.sides import empty_app
from benchmarks.targets import Targets
from tests.browser.chromium import launched_browser
from tests.browser.serving import HOST, free_port, running, served
from vbm.core.paths import APP_ROOT

Server = Callable[[], AbstractContextManager[str]]

MOST_RATIO = 2.0
TEXT_SHOWN = "document.querySelector('[data-testid=stMain] p')?.textContent === 'Ready'"


def main() -> None:
    rounds = int(sys.argv[1]) if sys.argv[1:] else 7
    with empty_app() as empty, launched_browser() as browser:
        sides: dict[str, tuple[Server, str]] = {
            "an empty page": (partial(served, empty), TEXT_SHOWN),
            "streamlit run app.py": (served, GRAPH_SHOWN),
            "vbm app": (served_by_vbm, GRAPH_SHOWN),
        }
        # The first round is dropped, since it writes the bytecode and fills the disk's cache.
        times = np.array(
            [[time_start(browser, *side) for side in sides.values()] for _ in range(1 + rounds)]
        )[1:]
    medians = np.median(times, axis=0)
    ratios = medians / medians[0]
    print(f"{'':<22}{'from the command':>20}{'from the request':>20}")
    for name, seconds, its_ratios in zip(sides, medians, ratios, strict=True):
        cells = (f"{s:>11.2f} s {r:>5.2f}×" for s, r in zip(seconds, its_ratios, strict=True))
        print(f"{name:<22}{''.join(cells)}")
    targets = Targets()
    for name, its_ratios in list(zip(sides, ratios, strict=True))[1:]:
        for clock, ratio in zip(("command", "request"), its_ratios, strict=True):
            targets.at_most(f"{name} over an empty page, from the {clock}", ratio, MOST_RATIO)
    targets.finish()


@contextmanager
def served_by_vbm() -> Iterator[str]:
    port = free_port()
    command = [sys.executable, "-m", "vbm", "app", "--no-browser", f"--port={port}"]
    with running(command, port, APP_ROOT):
        yield f"http://{HOST}:{port}"


def time_start(browser: Browser, server: Server, shown: str) -> tuple[float, float]:
    """A new server and a browser with nothing cached: seconds since each was started."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.wait_for_timeout(1000)  # until the new tab and the last server are quiet
    launched = perf_counter()
    with server() as address:
        requested = perf_counter()
        page.goto(address, wait_until="commit")
        page.wait_for_function(shown, polling=20, timeout=120_000)
        page.evaluate(PAINTED)
        painted = perf_counter()
    page.close()
    return painted - launched, painted - requested


if __name__ == "__main__":
    main()
