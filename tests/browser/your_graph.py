"""Drives the Your graph page, in a tab that a `Player` has opened."""

from playwright.sync_api import expect

from tests.browser.player import IDLE, PAINTED, POLLING_MS

EDITOR = 'document.querySelector(".vbm-editor").editor'
SIGNS = {
    "Draw": ".vbm-editor",
    "Type or paste": ".vbm-typing",
    "Generate": ".st-key-parameters",
    "Open": ".st-key-inputs [data-testid=stFileUploader]",
}


class YourGraph:
    def __init__(self, page):
        self.page = page
        self.report = page.locator(".st-key-report")
        self.canvas = page.locator(".vbm-editor canvas")
        self.hint = page.locator(".vbm-editor").get_by_role("status")
        self.text = page.locator(".vbm-typing textarea")
        self.heading = page.locator(".vbm-preview h2")

    def visit(self):
        self.page.get_by_role("link", name="Your graph", exact=True).click()
        self.page.locator(".vbm-easel").wait_for()
        self.settle()

    def settle(self):
        self.page.wait_for_function(f"() => {IDLE}", polling=POLLING_MS)
        self.page.evaluate(PAINTED)

    def way(self, name):
        # The help below names a way too, and shows before the control's script has loaded.
        self.page.locator('[class*="st-key-your_graph_way_"]').get_by_text(name, exact=True).click()
        self.page.locator(SIGNS[name]).first.wait_for()
        self.settle()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def choose(self, label, option):
        box = self.page.get_by_role("combobox", name=label)
        box.scroll_into_view_if_needed()
        self.settle()  # a scroll that arrives after the click closes the list
        box.click()
        self.page.get_by_role("option", name=option, exact=True).click()

    def uses(self, title):
        # While the page runs, the old list may still stand below the new one.
        expect(self.page.get_by_role("combobox", name="Graph").first).to_have_value(title)
        self.settle()

    def says(self, text):
        expect(self.report).to_contain_text(text)
        self.settle()

    def open(self, name, content):
        file = {"name": name, "mimeType": "text/plain", "buffer": content}
        self.page.locator(".st-key-inputs input[type=file]").set_input_files(file)

    def open_from_sidebar(self, name, content):
        self.page.get_by_role("button", name="Open a file").click()
        file = {"name": name, "mimeType": "text/plain", "buffer": content}
        self.page.locator("[data-testid=stPopoverBody] input[type=file]").set_input_files(file)

    def drawing(self):
        return self.page.evaluate(f"{EDITOR}.drawing")

    def spot(self, x, y):
        """Where a place of the drawing is in the window."""
        pixel = self.page.evaluate(f"(place) => {EDITOR}.sheet.toPixel(place)", {"x": x, "y": y})
        box = self.canvas.bounding_box()
        return box["x"] + pixel["x"], box["y"] + pixel["y"]

    def click(self, *places):
        for place in places:
            self.page.mouse.click(*self.spot(*place))

    def rename(self, place, name):
        self.page.mouse.dblclick(*self.spot(*place))
        self.page.keyboard.type(name)
        self.page.keyboard.press("Enter")
