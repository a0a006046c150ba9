import json
import re
from dataclasses import replace
from functools import reduce
from pathlib import Path

import pytest
from streamlit.testing.v1 import AppTest

from vbm.app import thumbnail
from vbm.app.links import Link
from vbm.app.links.packing import packed_graph, packed_trail
from vbm.app.links.stored import completed, stored
from vbm.app.your_graph import page, save
from vbm.app.your_graph.entries import Entry, encoded
from vbm.graphs.families import generate
from vbm.graphs.formats import Options, read_bytes
from vbm.graphs.formats.saved.saving import to_csv
from vbm.scenes.choices import Choices
from vbm.text import ENGLISH


def path_drawing(names="abcd", x=0.0):
    vertices = [{"name": name, "x": x + 50 * v, "y": -0.4} for v, name in enumerate(names)]
    return {"vertices": vertices, "edges": [[v, v + 1] for v in range(len(names) - 1)]}


ONE, TWO, FOUR = path_drawing("a"), path_drawing("ab"), path_drawing()
FILE = ("file", 3)


def test_a_drawing_keeps_its_names_and_whole_positions():
    graph = Entry("Drawing", path_drawing(["007", "7", "\ud83d"], x=0.6)).applied(Choices()).graph
    assert graph.names == ("007", "7", "?")
    assert repr(graph.positions) == "((1.0, 0.0), (51.0, 0.0), (101.0, 0.0))"


def test_a_bisection_outlives_moving_and_renaming_but_not_a_change_of_edges():
    chosen = replace(Entry("", path_drawing()).applied(Choices()), moves=((0, 3),), start="own")
    moved = Entry("", path_drawing("abcz", x=9)).applied(chosen)
    assert (moved.graph.names[3], moved.trail[-1], moved.start) == ("z", (0, 3), "own")
    assert Entry("", path_drawing() | {"edges": [[0, 1]]}).applied(chosen).moves == ()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (path_drawing("a"), "at least 2 vertices"),
        ("cycle:100001", "100,000 vertices"),
        (b"%%MatrixMarket matrix coordinate pattern general\n100001 100001 0\n", "100,000 vert"),
        (encoded("\ud83d"), "no edges"),
    ],
)
def test_a_refusal_leaves_the_choices_alone(content, cause):
    entry, before = Entry("name", content), Choices(moves=((1, 2),))
    assert cause in str(entry.outcome.problem)
    assert entry.applied(before) is before
    assert not entry.in_use(before)


def test_the_largest_component_is_offered_only_where_there_is_one():
    entry = Entry("name", b"x y\na b\nb c\n", largest_only=True)
    assert (entry.outcome.in_parts, entry.outcome.reading.graph.names) == (True, ("a", "b", "c"))
    for text in ("cycle:5", "random:5,0"):
        outcome = Entry(text, text, largest_only=True).outcome
        assert (outcome.in_parts, outcome.reading.graph.n) == (False, 5)


def test_an_answer_outlives_an_edit_but_not_another_text():
    answered = Entry("", b"3 2\n1 2\n1 3\n", "first", answer=Options("counted-edges"))
    edited = answered.followed_by(Entry("", b"3 2\n1 2\n2 3\n", "first"))
    assert edited.outcome.reading.graph.m == 2
    other = answered.followed_by(Entry("", b"4 3\n1 2\n2 3\n2 4\n", "second")).outcome.reading
    assert [doubt.graph.m for doubt in other.doubts] == [3]


@pytest.mark.parametrize(
    ("old", "new", "draft", "kept"),
    [
        (b"u,v\n1,2\n3,4", b"from,to\n1,2", "first", True),
        (b"u,v\n1,2\n3,4", b"u,v\r\n1,2\r\n3,5\r\n", "corrected elsewhere", True),
        (b"u,v\n1,2\n3,4", b"u,v\n1,2\n5,6\n7,8", "second", False),
        ("random:9,3", "random:9,4", "first", True),
        ("random:9,3", "tree:9", "first", False),
        (path_drawing(), path_drawing("abc"), "first", True),
        (path_drawing(), path_drawing("abc"), "second", False),
    ],
)
def test_every_reading_option_stays_with_its_own_text_family_or_drawing(old, new, draft, kept):
    options = {"format": "edge-list", "answer": Options(no_edge="-1"), "largest_only": True}
    followed = Entry("", old, "first", **options).followed_by(Entry("", new, draft))
    assert followed == Entry("", new, draft, **options if kept else {})


def after(*entries):
    return reduce(lambda choices, entry: entry.applied(choices), entries, Choices())


def listed(choices):
    return [(own.name, own.reading.graph.n) for own in choices.own_graphs]


def test_a_graph_replaces_its_own_last_version_and_pushes_others_aside():
    edits = [Entry("edited", f"cycle:{n}", "one") for n in range(4, 20)]
    choices = after(Entry("linked", "cycle:3"), *edits, Entry("edited", "cycle:5", "two"))
    assert listed(choices) == [("edited", 5), ("edited", 19), ("linked", 3)]
    back = choices.with_source("own", choices.own_graphs[2])
    assert (back.graph.n, listed(back)[1:]) == (3, listed(choices)[:2])


def test_editing_a_copy_leaves_the_original():
    original, copy, edit = [("cycle:3", "one"), ("cycle:3", "two"), ("cycle:4", "two")]
    choices = after(*(Entry("same", *each) for each in (original, copy, edit)))
    assert listed(choices) == [("same", 4), ("same", 3)]


def test_the_list_of_graphs_is_bounded_and_has_one_too_large_to_draw():
    sizes = [*range(3, 12), 3000, 3001]
    choices = after(*(Entry("", f"cycle:{n}") for n in sizes))
    assert [n for _, n in listed(choices)] == [3001, 11, 10, 9, 8, 7, 6]


def test_a_tab_keeps_the_earlier_graphs_with_their_drafts_and_swaps():
    first = replace(after(Entry("first", "cycle:4", "one")), moves=((0, 2),))
    choices = Entry("second", "cycle:5", "two").applied(first)
    linked = after(Entry("linked", "cycle:6"))
    back = completed(Link(linked), stored(choices)).choices
    assert [(own.name, own.draft) for own in back.own_graphs] == [
        ("linked", ""),
        ("second", "two"),
        ("first", "one"),
    ]
    assert back.with_source("own", back.own_graphs[2]).moves == first.moves


def test_what_an_older_tab_stored_still_opens():
    graph = generate("cycle:4")
    text = json.dumps([packed_graph("old", graph), {graph.digest: packed_trail(((0, 2),))}])
    back = completed(Link(Choices()), text).choices.with_source("own")
    assert (back.title, back.graph.m, back.moves) == ("old", 4, ((0, 2),))


def drawing_over_a_file(steps):
    from vbm.app import session
    from vbm.app.your_graph.workspace import workspace

    session.enter("your_graph")
    workspace().put("draw", "Drawing", *steps[0])
    workspace().edit("open", "file", b"a b\nb c", "file")
    for drawing, draft, undoing in steps[1:]:
        workspace().redraw("Drawing", drawing, draft, undoing=undoing)


def choosing_each_drawing(one, other):
    import streamlit as st

    from vbm.app import session
    from vbm.app.your_graph.workspace import workspace

    session.enter("your_graph")
    workspace().redraw("Drawing", one, "one", undoing=False)
    workspace().redraw("Drawing", other, "other", undoing=False)
    for drawing in (one, other):
        session.store(session.choices().with_source("own", session.choices().earlier_graphs[0]))
        missing = workspace().drawing_to_show()
        workspace().put("draw", "Drawing", drawing, missing.draft)
        st.text(f"{missing.draft} {workspace().drawing_to_show()}")


def test_a_drawing_chosen_from_the_list_goes_to_the_canvas_once():
    app = AppTest.from_function(choosing_each_drawing, args=(TWO, FOUR), default_timeout=60).run()
    assert [text.value for text in app.text] == ["one None", "other None"]


@pytest.mark.parametrize(
    ("steps", "graphs"),
    [
        ([(None, "x"), (TWO, "x", False), (ONE, "x", True)], [FILE]),
        ([(TWO, "x"), (FOUR, "x", False), (TWO, "x", True)], [FILE, ("Drawing", 2)]),
        ([(None, "x"), (FOUR, "copy", False), (None, "x", True)], [FILE]),
        ([(None, "x"), (FOUR, "x", False), (TWO, "x", True)], [("Drawing", 2), FILE]),
        (
            [(None, "x"), (FOUR, "x", False), (ONE, "cleared", False), (None, "cleared", True)],
            [("Drawing", 4), FILE],
        ),
    ],
)
def test_undo_gives_back_the_graph_that_a_drawing_pushed_aside(steps, graphs):
    app = AppTest.from_function(drawing_over_a_file, args=(steps,), default_timeout=60).run()
    assert not app.exception
    choices = app.session_state["choices"]
    assert (listed(choices), choices.title) == (graphs, graphs[0][0])


def test_a_refused_table_offers_its_columns():
    entry = Entry("", b"a,b,red\nb,c,blue\n")
    assert (entry.outcome.reading, entry.outcome.table.headings[2]) == (None, "red, blue, …")
    assert replace(entry, answer=Options(columns=("1", "2"))).outcome.reading.graph.m == 2


def test_a_thumbnail_has_every_vertex_and_edge_inside_its_frame():
    picture = thumbnail.svg(generate("grid:2x5"))
    left, top, width, height = map(int, re.search(r'viewBox="(.*?)"', picture)[1].split())
    dots = [tuple(map(float, dot)) for dot in re.findall(r'cx="(.*?)" cy="(.*?)"', picture)]
    assert (len(set(dots)), picture.count("L")) == (10, 13)
    assert all(0 < x - left < width and 0 < y - top < height for x, y in dots)


@pytest.mark.parametrize("kind", save.WRITERS)
def test_what_is_saved_opens_with_the_users_bisection(kind):
    write = save.WRITERS[kind]
    chosen = replace(Entry("", "random:6,2").applied(Choices()), moves=((0, 1, 2), (1, 2, 5)))
    opened = Entry(f"saved.{kind}", save.saved(chosen, write)).applied(Choices())
    assert (opened.graph, opened.moves) == (chosen.graph, ((1, 2, 5),))
    assert opened.search_start() == (1, 2, 5)


def test_a_graph_too_large_to_draw_is_saved_alone():
    chosen = Entry("", "cycle:3000").applied(Choices())
    reading = read_bytes(save.saved(chosen, to_csv), "saved.csv")
    assert (reading.graph, reading.inside) == (generate("cycle:3000"), None)


@pytest.mark.parametrize(
    ("name", "stem"), [("grid:5,6", "grid-5-6"), ("año 1.mtx.gz", "año-1"), ("../?", "graph")]
)
def test_a_saved_file_has_a_name_that_any_system_takes(name, stem):
    assert save.file_stem(Entry(name, "cycle:3").applied(Choices())) == stem


@pytest.mark.parametrize("part", ["editor", "typing", "preview"])
def test_every_word_that_a_script_asks_for_has_an_entry(part):
    script = Path(page.__file__).with_name(f"{part}.js").read_text(encoding="utf-8")
    asked = set(re.findall(r"\bwords\.(\w+)", script))
    assert asked
    assert asked <= ENGLISH.templates(f"your_graph.{part}").keys()


def asking(text):
    from vbm.app import session
    from vbm.app.your_graph.doubts import ask_about_graph_in_use
    from vbm.app.your_graph.workspace import workspace

    session.enter("problem")
    if not workspace().entries:
        workspace().put("type", "typed", text)
        workspace().use("type")
    ask_about_graph_in_use("problem")


@pytest.mark.parametrize(
    "text", [b"1 7 8\n2 8 9\n3 7 9\n", b"3 2\n1 2\n1 3\n", b"Lima,Cali\nCali,LIMA\n"]
)
def test_keeping_the_reading_ends_the_question_and_keeps_the_graph(text):
    app = AppTest.from_function(asking, args=(text,), default_timeout=60).run()
    assert "Is this the graph you meant?" in app.warning[0].value
    graph = app.session_state["choices"].graph
    app.button(key="reading_0").click().run()
    assert (list(app.warning), list(app.exception)) == ([], [])
    assert app.session_state["choices"].graph == graph
