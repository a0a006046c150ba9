"""Drives the app as a visitor does, and reads back what is drawn."""

import json
from contextlib import contextmanager
from pathlib import Path

from vbm.text import ENGLISH

ADDRESSES = {
    "Problem": "",
    "Construction": "Construction",
    "Local search": "Local_search",
    "GRASP": "GRASP",
}
POLLING_MS = 50  # by default Playwright polls on every frame, which makes the browser draw them
PLAYER = 'document.querySelector(".vbm-player")?.player'
GRAPH_VIEW = "player.lanes[0].graph"
READ = (Path(__file__).parent / "drawn.js").read_text(encoding="utf-8")
# A saved lesson has no script to wait for.
IDLE = """(location.protocol === "file:"
  || document.querySelector('[data-test-script-state="notRunning"]'))"""
NEW_SCENE = f"""() => {{
  const player = {PLAYER};
  if (!player || player.payload === window.oldScene || !{IDLE}) return false;
  return !player.payload.chart || Boolean(player.root.querySelector(".scatterlayer .trace"));
}}"""
# A canvas takes its size, and is fitted, in the frame after it is mounted.
PAINTED = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
NO_STORAGE = "Storage.prototype.setItem = () => { throw new DOMException('full'); };"
# Stands in for a slow server: the next action waits until the test calls `release()`.
HOLD_ONE_ACTION = """(({ host }) => {
  const send = (action) => {
    player.host = host;
    window.release = () => host.send(action);
  };
  player.host = { ...host, send };
})(player)"""


def saved(page, label):
    """The bytes of the file that a button saves."""
    with page.expect_download() as started:
        page.get_by_role("button", name=label, exact=True).click()
    return Path(started.value.path()).read_bytes()


class Player:
    """One visitor's tab. Vertices are numbers, as in the solver."""

    def __init__(self, page, server, name="Problem", link=None):
        """`link` is a whole address to open, in place of the named page."""
        self.page = page
        self.root = page.locator(".vbm-player")
        self.sidebar = page.get_by_test_id("stSidebar")
        self.sent = []  # the messages that the browser has sent to the server
        page.on("websocket", lambda socket: socket.on("framesent", self._note_sent))
        with self.new_scene():
            page.goto(link or f"{server}/{ADDRESSES[name]}")

    def _note_sent(self, message):
        self.sent.append(message)

    @contextmanager
    def new_scene(self):
        """Waits until what the block does has put another scene on the screen."""
        self.page.evaluate(f"() => {{ window.oldScene = {PLAYER}?.payload; }}")
        yield
        self.wait_for_new_scene()

    def wait_for_new_scene(self):
        self.page.wait_for_function(NEW_SCENE, polling=POLLING_MS)
        self.page.evaluate(PAINTED)

    def ask(self, expression, argument=None):
        """The value of JavaScript that may use `player` and `argument`."""
        script = f"(argument) => {{ const player = {PLAYER}; return {expression}; }}"
        return self.page.evaluate(script, argument)

    def drawn(self, pixels=False, lane=0):
        """What is on the screen: see drawn.js."""
        script = f"(() => {{ {READ}; return drawn(player, argument); }})()"
        return self.ask(script, {"pixels": pixels, "lane": lane})

    def walk(self, pixels=False, lane=0):
        """What is on the screen at each step, from the first to the last."""
        # As one string, since Playwright is slow to carry thousands of small objects.
        script = f"(() => {{ {READ}; return JSON.stringify(walk(player, argument)); }})()"
        return json.loads(self.ask(script, {"pixels": pixels, "lane": lane}))

    @property
    def step(self):
        return int(self.root.get_by_role("slider", name="Step", exact=True).input_value())

    def go_to(self, step):
        self.root.get_by_role("slider", name="Step", exact=True).fill(str(step))

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def act(self, name):
        """Clicks a button that the server answers."""
        with self.new_scene():
            self.button(name).click()

    def switch_to(self, name):
        with self.new_scene():
            self.page.get_by_role("link", name=name, exact=True).click()

    def choose(self, label):
        """Clicks one of the sidebar's radio buttons."""
        with self.new_scene():
            self.sidebar.get_by_text(label, exact=True).click()

    def enter(self, label, number):
        field = self.sidebar.get_by_role("spinbutton", name=label)
        with self.new_scene():
            field.fill(str(number))
            field.press("Enter")

    def choose_sample(self, name):
        title = ENGLISH(f"samples.{name}.title")
        with self.new_scene():
            self.sidebar.get_by_role("combobox", name="Graph").click()
            self.sidebar.get_by_role("combobox", name="Graph").fill(title)
            self.page.get_by_role("option", name=title, exact=True).click()

    def send_file(self, name, content):
        """Offers a file, which the app may refuse."""
        field = self.page.locator("input[type=file]")
        if not field.count():
            self.sidebar.get_by_test_id("stPopoverButton").click()
        field.set_input_files({"name": name, "mimeType": "text/plain", "buffer": content.encode()})

    def upload(self, name, content):
        with self.new_scene():
            self.send_file(name, content)

    def saved(self, label):
        return saved(self.page, label)

    def download(self, label):
        return self.saved(label).decode("utf-8-sig").replace("\r\n", "\n")

    def from_menu(self, label):
        self.button("More").click()
        self.button(label).click()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def reload(self):
        with self.new_scene():
            self.page.reload()

    def place(self, vertex):
        """Where a vertex is in the window."""
        self.page.evaluate(PAINTED)
        point = self.ask(
            f"{GRAPH_VIEW}.vis.canvasToDOM({GRAPH_VIEW}.painter.places[argument])", vertex
        )
        box = self.root.locator("canvas").first.bounding_box()
        return box["x"] + point["x"], box["y"] + point["y"]

    def click_vertex(self, vertex):
        self.page.mouse.click(*self.place(vertex))

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=4)
        self.page.mouse.up()
