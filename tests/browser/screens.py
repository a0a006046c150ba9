"""The windows that the player must fit, and what it means to fit."""

from pathlib import Path

from tests.browser.player import PAINTED, POLLING_MS

# In CSS pixels: two projectors, 1366×650 at 125% zoom, and two tablets either way up.
ROOMY = ((1280, 720), (1024, 768), (1093, 520), (768, 1024), (820, 1180), (1180, 820))
# 1366×650 and 1024×768 at 150% zoom, and a phone either way up.
TIGHT = ((911, 433), (683, 512), (390, 844), (844, 390))
LEAST_GRAPH = 300
FIT = (Path(__file__).parent / "fit.js").read_text(encoding="utf-8")
SETTLED = """([width, height]) => {
  const sidebar = document.querySelector("[data-testid=stSidebar]");
  const folded = Boolean(document.querySelector("[data-testid=stExpandSidebarButton]"));
  const moving = document.getAnimations().some((each) => each instanceof CSSTransition);
  const sized = innerWidth === width && innerHeight === height;
  return sized && !moving && (!sidebar || folded === width < 1200);
}"""


def resize(player, size):
    player.page.set_viewport_size({"width": size[0], "height": size[1]})
    player.page.evaluate(PAINTED)
    player.page.wait_for_function(SETTLED, arg=list(size), polling=POLLING_MS)
    player.page.evaluate(PAINTED)


def misfits(player):
    """What is wrong in any of the windows."""
    found = []
    for size in (*ROOMY, *TIGHT):
        resize(player, size)
        least = LEAST_GRAPH if size in ROOMY else 0
        found += [f"{size}: {fault}" for fault in misfits_now(player, least)]
    return found


def misfits_now(player, least_graph):
    script = f"(() => {{ {FIT}; return misfits(player.root, argument); }})()"
    return player.ask(script, least_graph)
