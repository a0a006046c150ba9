"""Fingers on a phone. Unlike Playwright's own taps, they land on whatever is there."""

from contextlib import contextmanager

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}
# A busy machine may take longer than any finger over two taps, so the page's timers wait for both.
HOLD_TIMERS = """() => {
  const [onTime, held] = [setTimeout, []];
  window.setTimeout = (call, delay, ...more) =>
    delay === 500 ? held.push([call, delay, ...more]) : onTime(call, delay, ...more);
  window.releaseTimers = () => {
    window.setTimeout = onTime;
    for (const timer of held) onTime(...timer);
  };
}"""


def touch(page, *paths):
    """Moves one finger along each path, from its first point to its second."""
    devtools = page.context.new_cdp_session(page)
    for kind, way in (("touchStart", 0), *(("touchMove", step / 8) for step in range(1, 9))):
        points = [
            {"x": x + way * (to_x - x), "y": y + way * (to_y - y), "id": finger}
            for finger, ((x, y), (to_x, to_y)) in enumerate(paths)
        ]
        devtools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    page.wait_for_timeout(150)  # a finger that has stopped gives no fling
    devtools.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def middle(control):
    """Where to press a control, once nothing covers it."""
    control.hover()
    box = control.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


@contextmanager
def between_two(page, press, x, y):
    page.evaluate(HOLD_TIMERS)
    press(x, y)
    yield
    press(x + 3, y - 2)
    page.evaluate("releaseTimers()")


def twice(page, press, x, y):
    """A double tap, whose second half lands a little aside. `press` is a finger or the mouse."""
    with between_two(page, press, x, y):
        pass


def double_click(page, control):
    """A block that runs between the halves of a double click, to let the page answer the first."""
    return between_two(page, page.mouse.click, *middle(control))
