from playwright.sync_api import expect

from tests.browser.expected import GRAPH, check_construction, check_search, inside_of, picks
from tests.browser.player import Player
from tests.browser.test_phone import PHONE
from tests.browser.touch import double_click
from tests.browser.your_graph import YourGraph
from vbm.app import links
from vbm.core.graph import Graph
from vbm.graphs.families import generate
from vbm.graphs.formats import Reading, read_bytes
from vbm.graphs.formats.saved.saving import to_graphml
from vbm.scenes.choices import Choices

A, B, C, D, E, MOVED = (-150, -100), (0, -100), (0, 50), (-150, 50), (150, 50), (200, 150)
NAME = "<b>*r*</b>"


def test_a_drawn_and_an_opened_graph_are_stepped_through_on_other_pages(page, server):
    player, own = Player(page, server, "Construction"), YourGraph(page)
    own.visit()
    own.click(A, B, C, D)
    own.click(A, B, B, C, C, D, D, A, A, C, C, A, C, E)  # one edge twice; the last makes a vertex
    own.says("5 vertices, 6 edges.")
    own.click((-75, -25))
    page.keyboard.press("Delete")
    own.click(B)
    own.press("Remove")
    own.says("4 vertices, 3 edges.")
    page.keyboard.press("Control+z")
    own.rename(A, "2")
    expect(own.hint).to_contain_text("Another vertex has that name.")
    page.keyboard.press("Escape")
    own.rename(A, NAME)
    player.drag(own.spot(*E), own.spot(*MOVED))
    own.says("5 vertices, 5 edges.")

    edges = [(0, 1), (1, 2), (2, 3), (3, 0), (2, 4)]
    places = [(float(x), float(y)) for x, y in (A, B, C, D, MOVED)]
    drawn = Graph.from_edges([NAME, "2", "3", "4", "5"], edges, places)
    player.switch_to("Construction")
    check_construction(player.walk(), drawn, picks(drawn))
    own.visit()
    assert read_bytes(player.download("Save as CSV").encode(), "saved.csv").graph == drawn
    own.press("Undo")
    assert own.drawing()["vertices"][4] == {"name": "5", "x": E[0], "y": E[1]}
    kept = own.drawing()

    opened, inside = generate("grid:3x4"), {0, 2, 5, 7, 8, 10}
    own.way("Open")
    own.open("grid.graphml", to_graphml(opened, inside))
    own.says("12 vertices, 17 edges. Format: GraphML.")
    own.open("bad.txt", b"\0\1\2")
    expect(own.report.get_by_test_id("stAlertContentError")).to_be_visible()
    expect(own.heading).to_have_text("In use: grid.graphml")
    player.switch_to("Problem")
    assert inside_of(player.drawn()) == inside
    player.switch_to("Local search")
    check_search(player.walk(), opened, inside)

    own.visit()
    own.way("Draw")
    own.says("Use this graph")
    assert own.drawing() == kept
    own.press("Copy the graph in use")
    own.says("12 vertices, 17 edges.")
    page.reload()
    own.says("12 vertices, 17 edges.")


def test_typing_and_generating_keep_the_text_and_the_graph_through_mistakes(new_page, server):
    page = new_page(color_scheme="dark")
    player, own = Player(page, server), YourGraph(page)
    own.visit()
    own.way("Type or paste")
    own.press("Copy the graph in use")
    own.says(f"{GRAPH.n} vertices, {GRAPH.m} edges.")
    own.text.fill("1 2 3\n2 4 5\n")
    own.says("3 vertices, 2 edges. Format: edge list.")
    page.keyboard.type("8 9 7")  # reruns have left the cursor where it was
    own.says("5 vertices, 3 edges.")
    own.press("Read it as adjacency list instead")
    own.says("8 vertices, 6 edges. Format: adjacency list.")
    with double_click(page, page.get_by_text("Largest component only")):
        own.says("5 vertices, 4 edges.")
    own.text.press("Control+End")
    page.keyboard.type("\n5 6 10")  # an edit keeps both options
    own.says("7 vertices, 6 edges. Format: adjacency list.")
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollHeight <= main.clientHeight")

    mistake = f"%%MatrixMarket matrix coordinate pattern general\n3 3 1\n{NAME}"
    own.choose("Format", "Recognise it automatically")
    own.says("3 vertices, 2 edges.")
    own.choose("Format", "adjacency list")
    own.says("Format: adjacency list.")
    own.text.fill("a b\nc d\nd e")  # another text keeps neither
    own.says("5 vertices, 3 edges. Format: edge list.")
    own.text.fill("0,3,1\n1,3,2\n2,1,2\n3,1,4\n4,4,3")
    own.says("Is this the graph you meant?")
    own.choose("Column of the other", "3: 1, 2, …")
    own.says("Every page now uses this graph.")
    own.press("Go back to the first reading")
    own.says("Is this the graph you meant?")
    player.switch_to("Problem")  # the doubt follows the graph
    expect(page.locator(".st-key-notices img")).to_have_count(2)
    own.press("Use this one")
    expect(page.locator(".st-key-notices img")).to_have_count(0)
    own.visit()
    own.says("4 vertices, 5 edges.")
    own.text.fill("1 2\n2 3\n3 4")
    player.switch_to("Problem")  # at once, while the text is still on its way
    assert len(player.drawn()["sides"]) == 4
    page.wait_for_url(lambda address: "own=" in address)
    player.reload()
    own.visit()  # it opens on the text, not on an empty canvas
    own.text.fill(mistake)
    own.says(f"Line 3 reads “{NAME}”.")
    player.switch_to("Problem")
    assert len(player.drawn()["sides"]) == 4
    own.visit()
    expect(own.text).to_have_value(mistake)

    own.way("Generate")
    expect(own.heading).to_have_text("Preview: hypercube:4")
    own.press("Use this graph")
    expect(own.heading).to_have_text("In use: hypercube:4")
    own.way("Type or paste")
    own.press("Copy the graph in use")
    own.says("16 vertices, 32 edges.")
    own.press("Bring back my text")
    expect(own.text).to_have_value(mistake)

    own.way("Generate")
    for dimension, said in ((12, "4,096 vertices, 24,576 edges."), (17, "100,000 vertices")):
        page.get_by_role("spinbutton", name="Dimension").fill(str(dimension))
        page.keyboard.press("Enter")
        own.says(said)
        expect(own.heading).to_have_text("In use: hypercube:12")
        expect(page.locator(".vbm-notice")).to_contain_text("too large to draw")
    own.choose("Family", "Tree")
    expect(own.heading).to_have_text("In use: tree:15,2")


def test_a_linked_drawing_opens_on_a_phones_canvas_which_stays_under_the_finger(new_page, server):
    places = [(-100, 0), (0, 0), (50, 80)]
    linked = Reading(Graph.from_edges("abc", [(0, 1)], places), "link", ())
    query, _ = links.query(Choices().with_own_graph("Dibujo", linked))
    page = new_page(**PHONE)
    page.goto(f"{server}/Your_graph?{query}")
    own = YourGraph(page)
    own.says("3 vertices, 1 edge.")
    assert [(vertex["x"], vertex["y"]) for vertex in own.drawing()["vertices"]] == places
    expect(own.canvas).to_be_in_viewport(ratio=0.99)
    box = own.canvas.bounding_box()

    for place in places[1:]:
        page.touchscreen.tap(*own.spot(*place))
    own.says("3 vertices, 2 edges.")
    assert own.canvas.bounding_box() == box

    page.touchscreen.tap(*own.spot(*places[0]))  # it waits for the other end of an edge
    own.rename(places[2], "z")
    page.mouse.dblclick(*own.spot(0, -80))
    own.says("4 vertices, 2 edges.")
    assert [vertex["name"] for vertex in own.drawing()["vertices"]] == ["a", "b", "z", "1"]
    expect(own.hint).to_contain_text("Click an empty spot")


def test_careless_clicks_on_the_canvas_lose_neither_a_file_nor_a_drawing(page, server):
    page.goto(f"{server}/Your_graph?o.way=open&v=1")
    own = YourGraph(page)
    own.open("mine.txt", b"a b\nb c\n")
    own.uses("mine.txt (yours)")
    own.way("Draw")
    own.click(A, B)
    own.says("Your earlier graph, “mine.txt”")
    own.press("Undo")
    own.uses("mine.txt (yours)")

    own.click(B, C)
    own.says("3 vertices")
    own.press("Clear")
    own.click(D, E)
    own.uses("Drawing (2 vertices)")
    page.reload()
    own.uses("Drawing (2 vertices)")
    own.choose("Graph", "Drawing (3 vertices)")
    own.says("3 vertices")
    assert [(vertex["x"], vertex["y"]) for vertex in own.drawing()["vertices"]] == [A, B, C]
    own.choose("Graph", "mine.txt (yours)")
    own.uses("mine.txt (yours)")
    own.press("Español")
    expect(page.get_by_role("button", name="Deshacer")).to_be_enabled()
