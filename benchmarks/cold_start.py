"""From a cold start to the first graph on screen, beside an empty Streamlit page.

python -m benchmarks.cold_start [ROUNDS]
"""

import shutil
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import monotonic

from playwright.sync_api import Browser

from tests.browser.chromium import launched_browser
from tests.browser.serving import served
from vbm.paths import APP_ROOT

MOST_RATIO = 2.0
EMPTY_SCRIPT = "import streamlit as st\nst.write('Ready')\n"
TEXT_SHOWN = "document.querySelector('[data-testid=stMain] p')?.textContent === 'Ready'"
GRAPH_SHOWN = "document.querySelector('.vbm-canvas canvas')?.clientWidth > 400"
PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"


def main() -> None:
    rounds = int(sys.argv[1]) if sys.argv[1:] else 7
    with TemporaryDirectory() as folder, launched_browser() as browser:
        empty = Path(folder, "empty.py")
        empty.write_text(EMPTY_SCRIPT, encoding="utf-8")
        shutil.copytree(APP_ROOT / ".streamlit", empty.with_name(".streamlit"))
        sides = [(empty, TEXT_SHOWN), (APP_ROOT / "app.py", GRAPH_SHOWN)]
        # The first round is dropped, since it writes the bytecode and fills the disk's cache.
        times = [[time_start(browser, *side) for side in sides] for _ in range(1 + rounds)][1:]
    print(f"{'median seconds':<22}{'empty':>8}{'app':>8}{'ratio':>8}")
    ratios = []
    for clock, name in enumerate(("from the command", "from the request")):
        baseline, ours = (median(pair[side][clock] for pair in times) for side in (0, 1))
        ratios.append(ours / baseline)
        print(f"{name:<22}{baseline:>8.2f}{ours:>8.2f}{ratios[-1]:>8.2f}")
    if max(ratios) > MOST_RATIO:
        sys.exit(f"The app takes more than {MOST_RATIO:g} times as long.")


def time_start(browser: Browser, script: Path, shown: str) -> tuple[float, float]:
    """A new server and a browser with nothing cached: seconds since each was started."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    launched = monotonic()
    with served(script) as address:
        requested = monotonic()
        page.goto(address, wait_until="commit")
        page.wait_for_function(shown, polling=20, timeout=120_000)
        page.evaluate(PAINTED)
        painted = monotonic()
    page.close()
    return painted - launched, painted - requested


if __name__ == "__main__":
    main()
