from tests import definitions
from tests.browser.expected import GRAPH, check_bisection, check_search, inside_of
from tests.browser.player import HOLD_ONE_ACTION, Player
from vbm.core.settings import Settings
from vbm.runs.history import best_record, records


def check_board(drawn, inside, target):
    check_bisection(drawn, GRAPH, inside)
    cut = sum((v in inside) != (w in inside) for v, w in GRAPH.edges.tolist())
    assert drawn["scores"] == {
        "cost": definitions.cost(GRAPH, inside),
        "target": target,
        "cut": cut,
    }


def test_clicks_swap_vertices_and_the_result_carries_on_to_local_search(page, server):
    best = best_record(records(GRAPH, Settings())).result
    player = Player(page, server)
    first = inside_of(player.drawn())
    for drawn in player.walk(pixels=True):
        check_board(drawn, first, best.cost)

    (other, v, *_), (u, *_) = sorted(first), sorted(definitions.outside(GRAPH, first))
    player.click_vertex(other)
    player.click_vertex(v)
    assert player.drawn()["marks"] == {"leaving": [v]}
    with player.new_scene():
        player.click_vertex(u)
    swapped = definitions.swapped(first, v, u)
    check_board(player.drawn(), swapped, best.cost)
    player.button("Previous step").click()
    check_board(player.drawn(), first, best.cost)

    player.switch_to("Local search")
    player.choose("Your own (Problem page)")
    check_bisection(player.drawn(), GRAPH, first)  # stepping back undid the swap
    player.reload()
    player.switch_to("Problem")
    check_board(player.drawn(), first, best.cost)
    player.button("Next step").click()
    player.switch_to("Local search")
    check_search(player.walk(), GRAPH, swapped)

    player.switch_to("Problem")
    check_board(player.drawn(), swapped, best.cost)
    player.act("Show GRASP's best")
    check_board(player.drawn(), set(best.inside), best.cost)
    player.act("Start again")
    check_board(player.drawn(), first, best.cost)


def test_slow_unsteady_and_hasty_clicks_all_count(page, server):
    player = Player(page, server)
    inside = inside_of(player.drawn())
    leavers, joiners = sorted(inside)[:2], sorted(definitions.outside(GRAPH, inside))[:2]
    page.mouse.click(*player.place(leavers[0]), delay=400)
    assert player.drawn()["marks"] == {"leaving": leavers[:1]}
    x, y = player.place(leavers[1])
    player.drag((x - 3, y), (x + 3, y))
    assert player.drawn()["marks"] == {"leaving": leavers[1:]}

    # Holding the first swap back stands in for a slow server.
    player.ask(HOLD_ONE_ACTION)
    for vertex in (joiners[0], joiners[1], leavers[0]):
        player.click_vertex(vertex)
    page.evaluate("release()")
    player.root.get_by_text(f"Vertex {GRAPH.names[leavers[0]]} leaves B").wait_for()
    check_bisection(player.drawn(), GRAPH, inside - set(leavers) | set(joiners))
