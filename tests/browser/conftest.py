from contextlib import suppress

import pytest
from playwright.sync_api import Error, expect

from tests.browser.chromium import launched_browser
from tests.browser.faults import watch
from tests.browser.serving import served
from vbm.course.handouts.course_file import course_file
from vbm.course.handouts.lesson_file import lesson_file
from vbm.scenes.choices import Choices
from vbm.text import ENGLISH

PROJECTOR = {"width": 1366, "height": 768}
PATIENCE_MS = 60_000

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def server():
    """The address of the app, with no final slash."""
    with served() as address:
        yield address


@pytest.fixture
def fresh_server():
    """The address of an app that nobody has visited."""
    with served() as address:
        yield address


@pytest.fixture(scope="session")
def browser():
    with launched_browser() as browser:
        yield browser


@pytest.fixture(scope="session")
def lesson(tmp_path_factory):
    """The address of the default graph's lesson in one file: the player, without a server."""
    path = tmp_path_factory.mktemp("lesson") / "lesson.html"
    path.write_bytes(lesson_file(Choices()))
    return path.as_uri()


@pytest.fixture(scope="session")
def course(tmp_path_factory):
    """The address of the course in one file, in English and with seed 0."""
    path = tmp_path_factory.mktemp("course") / "course.html"
    path.write_bytes(course_file(0, ENGLISH))
    return path.as_uri()


@pytest.fixture
def faults():
    """Requests to other hosts, JavaScript errors and exception boxes. Any fails the test."""
    found = set()
    yield found
    if found:
        pytest.fail("\n".join(sorted(found)), pytrace=False)


@pytest.fixture
def new_page(browser, faults):
    """Opens a watched page as a new visitor: `new_page(color_scheme="dark")`."""
    contexts = []

    def open_page(**context_options):
        context = browser.new_context(**{"viewport": PROJECTOR, **context_options})
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        watch(context, faults)
        return context.new_page()

    yield open_page
    for context in contexts:
        for page in context.pages:
            # A round trip delivers the faults still on their way. It fails in mid-navigation.
            with suppress(Error):
                page.evaluate("new Promise((done) => setTimeout(done))")
        context.close()


@pytest.fixture
def page(new_page):
    return new_page()
