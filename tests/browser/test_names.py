from dataclasses import replace
from itertools import combinations, pairwise

import pytest

from tests.browser.player import GRAPH_VIEW, PAINTED, Player
from vbm.core.graph import Graph
from vbm.course.handouts.lesson_file import lesson_file
from vbm.graphs.formats import Reading, read_bytes
from vbm.scenes.choices import Choices

# The box of each text on the canvas, in the screen's pixels.
WRITTEN = f"""(() => {{
  const {{ vis }} = {GRAPH_VIEW};
  const [ctx, boxes] = [player.root.querySelector("canvas").getContext("2d"), []];
  vis.moveTo({{ scale: argument * vis.getScale() }});
  ctx.fillText = (text, x, y) => {{
    const sizes = [ctx.measureText(text).width, parseFloat(ctx.font.match(/[\\d.]+px/)[0])];
    const centre = vis.canvasToDOM({{ x, y }});
    boxes.push([text, centre.x, centre.y, ...sizes.map((length) => length * vis.getScale())]);
  }};
  vis.redraw();
  delete ctx.fillText;
  return boxes;
}})()"""
# The signs of the narration that stand to the left of the one before them, on the same line.
OUT_OF_ORDER = """(() => {
  const text = player.root.querySelector(".vbm-narration").firstChild;
  const signs = [...text.data.matchAll(/[=−,(){}.]/g)].map(({ index }) => {
    const range = new Range();
    range.setStart(text, index);
    range.setEnd(text, index + 1);
    return range.getBoundingClientRect();
  });
  const turned = signs.some((box, i) => box.top === signs[i - 1]?.top && box.x < signs[i - 1].x);
  return turned ? [text.data] : [];
})()"""


def test_long_names_are_legible_and_apart_and_zooming_shows_them_all(page, tmp_path):
    choices = replace(Choices().with_source("southern-women"), iterations=0)
    (file := tmp_path / "lesson.html").write_bytes(lesson_file(choices))
    player = Player(page, None, link=file.as_uri())
    boxes = player.ask(WRITTEN, 1)
    assert len(boxes) > choices.graph.n / 2
    for (_, x, y, width, height), (_, other_x, other_y, other_width, _) in combinations(boxes, 2):
        assert height >= 11.99
        assert abs(x - other_x) >= (width + other_width) / 2 or abs(y - other_y) >= 0.99 * height

    hidden = min(set(choices.graph.names) - {text for text, *_ in boxes})
    page.mouse.move(*player.place(choices.graph.names.index(hidden)))
    page.evaluate(PAINTED)
    assert hidden in [text for text, *_ in player.ask(WRITTEN, 1)]
    page.mouse.move(0, 0)
    assert len(player.ask(WRITTEN, 8)) == choices.graph.n


@pytest.mark.parametrize(("rows", "columns"), [(4, 2), (9, 2), (2, 4), (2, 12)])
def test_no_name_runs_off_the_canvas(page, tmp_path, rows, columns):
    names = [f"Western Meadow {v}" for v in range(rows * columns)]
    places = [f"{name},,{v % columns},{v // columns}" for v, name in enumerate(names)]
    ring = [f"{name},{names[v - 1]},," for v, name in enumerate(names)]
    reading = read_bytes("\n".join(["source,target,x,y", *places, *ring]).encode(), "grid.csv")
    choices = Choices(iterations=0).with_own_graph("grid", reading)
    (file := tmp_path / "lesson.html").write_bytes(lesson_file(choices))
    player = Player(page, None, link=file.as_uri())
    canvas = player.root.locator("canvas").bounding_box()
    for step in (0, 2):  # at the second, every vertex has a ring that its name must clear
        player.go_to(step)
        boxes = [box for box in player.ask(WRITTEN, 1) if box[0] in names]
        assert len(boxes) >= len(names) / 3
        for _, x, y, width, height in boxes:
            assert width / 2 <= x <= canvas["width"] - width / 2
            assert height / 2 <= y <= canvas["height"] - height / 2


def test_a_sentence_lists_fewer_long_names_and_counts_the_rest(page, tmp_path):
    names = [f"Universidad Nacional de la Región {v:02}" for v in range(24)]
    ring = "".join(f"{name},{names[v - 1]}\n" for v, name in enumerate(names))
    reading = read_bytes(ring.encode(), "ring.csv")
    choices = Choices(iterations=0, language="es").with_own_graph("ring", reading)
    (file := tmp_path / "lesson.html").write_bytes(lesson_file(choices))
    player = Player(page, None, link=file.as_uri())
    player.press("ArrowRight", "ArrowRight")
    from_python = player.drawn()
    page.get_by_role("slider", name="Mueve α").fill("1")
    for drawn in (from_python, player.drawn()):
        assert f"{{{', '.join(reading.graph.names[:3])} y 21 más}}" in drawn["narration"]
        assert drawn["clipped"] == []


# Each group of bars: its left, its right, and half the width of its f, if that is written.
OVER_THE_BARS = """[...player.root.querySelectorAll(".vbm-group")].map((group) => {
  const { display, width } = getComputedStyle(group, "::before");
  const { left, right } = group.getBoundingClientRect();
  const reach = display === "none" ? null : parseFloat(width) / 2;
  return [left, right, reach];
})"""


@pytest.mark.parametrize(("n", "all_written"), [(14, True), (120, False)])
def test_the_values_over_the_bars_never_cover_each_other(page, tmp_path, n, all_written):
    """Nearly every vertex of the first n has a degree of its own, beside a crowd of degree 2."""
    edges = [(v, w) for v, w in combinations(range(n), 2) if v + w >= n - 1]
    edges += [(n + v, n + (v + 1) % 30) for v in range(30)]
    reading = read_bytes("".join(f"{v} {w}\n" for v, w in edges).encode(), "steps.txt")
    choices = Choices(iterations=0).with_own_graph("steps", reading)
    (file := tmp_path / "lesson.html").write_bytes(lesson_file(choices))
    player = Player(page, None, link=file.as_uri())
    groups = player.ask(OVER_THE_BARS)
    labels = [((left + right) / 2, reach) for left, right, reach in groups if reach]
    assert len(labels) == (len(groups) if all_written else 2)
    for (x, reach), (next_x, next_reach) in pairwise(labels):
        assert x + reach <= next_x - next_reach
    panel = player.root.locator(".vbm-panel").bounding_box()
    assert panel["x"] < groups[0][0] < groups[-1][1] < panel["x"] + panel["width"]


def test_right_to_left_names_leave_the_narration_in_its_order(page, tmp_path):
    names = [
        "חיפה",
        "עכו",
        "תל אביב",
        "بيروت",
        "صيدا",
        "عمان 2",
        "ab\N{RIGHT-TO-LEFT OVERRIDE}c",
        "דן",
    ]
    graph = Graph.from_edges(names, [*pairwise(range(8)), (0, 4), (2, 7)])
    reading = Reading(graph, "link", (), inside=(0, 2, 4, 6))
    (file := tmp_path / "lesson.html").write_bytes(
        lesson_file(Choices(iterations=0).with_own_graph("towns", reading))
    )
    player = Player(page, None, link=file.as_uri())
    for tab in ("Construction", "Local search"):
        player.act(tab)
        for step in range(6):
            player.go_to(step)
            assert player.ask(OUT_OF_ORDER) == []
    player.go_to(3)
    for vertex in (0, 1):
        player.click_vertex(vertex)
        assert names[vertex] in player.drawn()["narration"]
        assert player.ask(OUT_OF_ORDER) == []
