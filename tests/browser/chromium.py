"""Find, install and launch the browser of the tests and benchmarks.

`python -m tests.browser.chromium` installs one if there is none. The environment variable
VBM_BROWSER names a Chromium-based browser to use instead of the one that is found.
"""

import os
import platform
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager

from playwright.sync_api import Browser, sync_playwright

USUAL_BROWSERS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
)
DEBIAN_PACKAGES = ("chromium", "fonts-liberation")  # the handouts are laid out for Arial's widths
OFFLINE_FLAGS = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)
# A browser obeys only the last such list, so this repeats the entries of Playwright's that we need.
UNWANTED_FEATURES = (
    "HttpsUpgrades,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,"
    "AimEnabled,LensOverlay,PreconnectToSearch,SuppressFullscreenFromUnfocusedView,"
    # Each new window would spend two seconds drawing an address bar that nobody sees.
    "InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
    "WebUIOmniboxPopup,WebUIReloadButton"
)


@contextmanager
def launched_browser() -> Iterator[Browser]:
    """A headless browser that can reach 127.0.0.1 and nothing else."""
    with sync_playwright() as playwright:
        flags = [*OFFLINE_FLAGS, f"--disable-features={UNWANTED_FEATURES}"]
        browser = playwright.chromium.launch(executable_path=find_browser(), args=flags)
        with closing(browser):
            yield browser


def find_browser() -> str | None:
    """The path of an installed browser, or None to use Playwright's own."""
    if chosen := os.environ.get("VBM_BROWSER"):
        if path := shutil.which(chosen):
            return path
        raise FileNotFoundError(f"VBM_BROWSER is {chosen!r}, and there is no such program.")
    return next(filter(None, map(shutil.which, USUAL_BROWSERS)), None)


def install_browser() -> None:
    if _is_root_on_debian():
        unattended = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        for action in (
            ["update"],
            ["install", "--yes", "--no-install-recommends", *DEBIAN_PACKAGES],
        ):
            subprocess.run(["apt-get", "-qq", *action], check=True, env=unattended)
    else:
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


def _is_root_on_debian() -> bool:
    if sys.platform != "linux" or os.geteuid() != 0 or not shutil.which("apt-get"):
        return False
    # Ubuntu has apt-get too, but its Chromium is a snap, which containers cannot run.
    return platform.freedesktop_os_release()["ID"] == "debian"


if __name__ == "__main__":
    try:
        if find_browser() is None:
            install_browser()
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"{error}\nThe tests need Chromium or Chrome: put one on PATH or in VBM_BROWSER.")
