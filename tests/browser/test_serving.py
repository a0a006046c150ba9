"""What a browser is sent, and what it may keep."""

import gzip
import re
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

from tests.browser.player import Player
from tests.browser.serving import served
from vbm.app.streamlit_internals import frontend_files


def get(server, path, **headers):
    with closing(HTTPConnection(urlsplit(server).netloc)) as connection:
        connection.request("GET", path, headers=headers)
        response = connection.getresponse()
        return response.headers, response.read()


def test_streamlits_own_files_are_sent_whole_and_compressed_only_if_wanted(server):
    names = re.findall(r'"\./static/([^"]+\.(?:js|css))"', get(server, "/")[1].decode())
    assert len(names) > 2
    for name in (names[0], names[-1]):
        get(server, f"/static/{name}")  # the first answer is never compressed
        headers, body = get(server, f"/static/{name}", **{"Accept-Encoding": "br, gzip"})
        assert headers["Content-Encoding"] == "gzip"
        assert "immutable" in headers["Cache-Control"]
        content = frontend_files()[name].read_bytes()
        assert gzip.decompress(body) == get(server, f"/static/{name}")[1] == content


def test_a_file_that_is_not_listed_is_left_to_streamlit(server):
    for path in ("/static/vbm/app/loader.js", "/static/vbm/vis.000000000000.js"):
        assert get(server, path)[1] == get(server, "/")[1]


def test_scripts_are_fetched_once_and_plotly_only_for_a_curve(page, server):
    sizes = []
    page.on("websocket", lambda socket: socket.on("framereceived", lambda m: sizes.append(len(m))))

    def fetched():
        entries = page.evaluate("performance.getEntriesByType('resource').map((e) => e.toJSON())")
        ours = (entry for entry in entries if "/static/vbm/" in entry["name"])
        return {re.findall(r"vbm/([\w-]+)", e["name"])[-1]: e["transferSize"] for e in ours}

    player = Player(page, server, "Construction")
    assert fetched()["vis"] > 0
    assert "Plotly" not in fetched()
    player.switch_to("GRASP")
    assert fetched()["Plotly"] > 0
    Player(page, server, "GRASP")
    assert {"vis", "Plotly", "app-component"} <= fetched().keys()
    assert set(fetched().values()) == {0}
    assert max(sizes) < 30_000


def test_scripts_come_after_a_lost_connection_and_under_a_base_path(page):
    lost = set()

    def lose_once(route):
        name = urlsplit(route.request.url).path
        route.continue_() if name in lost else route.abort()
        lost.add(name)

    page.route("**/static/vbm/*", lose_once)
    with served(base="/course/vbm") as server:
        player = Player(page, server, "GRASP")
        assert not player.drawn()["clipped"]
    assert sum(name.startswith("/course/vbm/static/vbm/") for name in lost) == len(lost) == 5
