"""The methods that `vbm.solve` offers. Each takes a graph, the settings and the seconds allowed."""

from collections.abc import Callable

from vbm import engine
from vbm.graph import Graph
from vbm.rivals import anneal, memetic
from vbm.rivals.answer import Answer
from vbm.rivals.exact import exact
from vbm.rivals.progress import as_method
from vbm.settings import Settings


def grasp(graph: Graph, settings: Settings, seconds: float) -> Answer:
    return Answer(engine.run(graph, settings, seconds).inside)


METHODS: dict[str, Callable[[Graph, Settings, float], Answer]] = {
    "grasp": grasp,
    "exact": exact,
    "anneal": as_method(anneal.search),
    "memetic": as_method(memetic.search),
    "memetic-tabu": as_method(memetic.tabu_search),
}
FILL_THEIR_TIME = ("anneal", "memetic", "memetic-tabu")
