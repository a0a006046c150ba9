"""Scenes for tabu search and path relinking."""

from collections.abc import Callable, Sequence
from zlib import crc32

from vbm.core.bisection import Bisection
from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.grasp.local_search import local_search
from vbm.grasp.searches.relinking import Optimum, relink
from vbm.grasp.searches.tabu import TABU
from vbm.runs.past_optima import two_ends
from vbm.scenes.choices import Choices
from vbm.scenes.journey import Teller
from vbm.scenes.scene import Frame, Scene
from vbm.scenes.search import search_scene
from vbm.text import Translator


def chosen_search(choices: Choices) -> tuple[Callable[..., Scene], tuple[object, ...]]:
    """What builds the Local search scene, and only the arguments that decide it, for caching."""
    graph, start = choices.graph, choices.search_start()
    if choices.settings.past_optima:
        return past_optima_scene, (graph, start, choices.settings)
    return search_scene, (graph, start, choices.swaps, choices.operator)


def past_optima_scene(
    graph: Graph, inside: Sequence[int], settings: Settings, say: Translator
) -> Scene:
    b = Bisection(graph, inside)
    if not settings.relink:
        frames = tabu_frames(b, say)
    elif guide := two_ends(b, settings):
        frames = relinking_frames(b, guide, settings, say)
    else:
        frames = Teller(b, "relinking", settings.search, say).end(say("past.end.no_guide"))
    # Only the very same search reopens where it was left.
    ends = crc32("".join(frame.state.sides for frame in frames[:2]).encode())
    return Scene(
        graph, frames, thread=f"{settings.search} {settings.relink} {settings.swaps} {ends}"
    )


def tabu_frames(b: Bisection, say: Translator) -> list[Frame]:
    """Makes the search's swaps on `b`."""
    teller = Teller(b, "tabu", "tabu", say)
    teller.start()
    teller.follow(local_search(Bisection(b.graph, b.inside()), TABU, "repeat"))
    paper = teller.first_stuck or b.cost()
    outcome = "paid" if b.cost() < paper else "unpaid"
    return teller.end(say(f"past.end.{outcome}", cost=b.cost(), paper=paper))


def relinking_frames(
    b: Bisection, guide: Optimum, settings: Settings, say: Translator
) -> list[Frame]:
    own, teller = Optimum.of(b), Teller(b, "relinking", settings.search, say)
    teller.follow(relink(Bisection(b.graph, own.inside), guide, settings))
    outcome = "kept" if b.cost() == own.cost else "both" if b.cost() < guide.cost else "own"
    return teller.end(say(f"past.end.{outcome}", cost=b.cost(), own=own.cost, guide=guide.cost))
