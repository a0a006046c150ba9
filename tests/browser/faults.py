"""Watch a browser context for what no page may ever do."""

import re

OTHER_HOST = re.compile(r"^(https?|wss?)://(?!127\.0\.0\.1[:/])")
# An observer also catches a box that the next rerun takes away.
REPORT_EXCEPTION_BOXES = """
const reportedBoxes = new WeakSet();
new MutationObserver(() => {
  const box = document.querySelector('[data-testid="stException"]');
  if (box && !reportedBoxes.has(box)) {
    reportedBoxes.add(box);
    window.reportExceptionBox(box.textContent);
  }
}).observe(document, { childList: true, subtree: true });
"""


def watch(context, faults):
    """Add a line to the set `faults` for each thing that goes wrong.

    The browser itself blocks other hosts: see chromium.py.
    """

    def note_other_host(request):
        if OTHER_HOST.match(request.url):
            faults.add(f"Request to another host: {request.url}")

    def note_error(event):
        faults.add(f"JavaScript error: {event.error.stack or event.error.message}")

    context.on("request", note_other_host)
    context.on("page", lambda page: page.on("websocket", note_other_host))
    context.on("weberror", note_error)
    context.expose_function(
        "reportExceptionBox", lambda text: faults.add(f"Streamlit exception: {text}")
    )
    context.add_init_script(REPORT_EXCEPTION_BOXES)
