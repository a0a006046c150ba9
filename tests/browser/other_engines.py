"""Firefox and WebKit behind one small interface. Playwright cannot drive Debian's builds."""

import os
import shutil
from contextlib import contextmanager
from functools import partial
from tempfile import TemporaryDirectory
from time import monotonic, sleep

from tests.browser.serving import PATIENCE_SECONDS, free_port

# A page that asks for any other host gets nowhere, and Firefox's own services stay off.
FIREFOX_SETTINGS = {"network.dns.disabled": True, "network.captive-portal-service.enabled": False}

SHIELD = "body > [data-react-aria-top-layer][style*=border-radius]"  # see vbm/player/taps.js


class Tab:
    def __init__(self, driver, go, picture, click_twice):
        self._driver, self.go, self.picture, self._click_twice = driver, go, picture, click_twice

    def run(self, script):
        # Firefox runs a script apart from the page, where the player cannot be seen.
        return self._driver.execute_script(f"return window.eval({script!r})")

    def wait_for(self, script):
        deadline = monotonic() + PATIENCE_SECONDS
        while not self.run(f"Boolean({script})"):
            assert monotonic() < deadline, script
            sleep(0.1)

    def find(self, selector):
        self.wait_for(f"document.querySelector({selector!r})")
        return self._driver.find_element("css selector", selector)

    def click(self, selector):
        """Waits until a click would not count as the second half of a double one."""
        self.wait_for(f"!document.querySelector({SHIELD!r})")
        self.find(selector).click()

    def double_click(self, selector):
        self._click_twice(self.find(selector))

    def resize(self, width, height):
        """To that size inside the browser's own bars."""
        across, down = self.run("[outerWidth - innerWidth, outerHeight - innerHeight]")
        self._driver.set_window_rect(width=width + across, height=height + down)
        self.wait_for(f"innerWidth === {width} && innerHeight === {height}")


@contextmanager
def firefox():
    from marionette_driver.marionette import Marionette

    program = shutil.which("firefox-esr") or shutil.which("firefox")
    assert program, "Firefox is not on PATH."
    with TemporaryDirectory() as folder:
        driver = Marionette(
            bin=program,
            port=free_port(),
            headless=True,
            prefs=FIREFOX_SETTINGS,
            gecko_log=os.devnull,
            workspace=folder,
        )
        driver.start_session()

        def click_twice(element):
            mouse = driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
            mouse.click(element).click().perform()

        try:
            picture = partial(driver.screenshot, format="binary", full=False)
            yield Tab(driver, driver.navigate, picture, click_twice)
        finally:
            driver.quit(in_app=False)
            driver.cleanup()


@contextmanager
def webkit():
    from selenium.webdriver import ActionChains, WebKitGTK, WebKitGTKOptions, WebKitGTKService

    program = shutil.which("WebKitWebDriver")
    assert program, "WebKitWebDriver is not on PATH."
    with WebKitGTK(options=WebKitGTKOptions(), service=WebKitGTKService(program)) as driver:

        def click_twice(element):
            ActionChains(driver).double_click(element).perform()

        yield Tab(driver, driver.get, driver.get_screenshot_as_png, click_twice)
