"""A GRASP run boiled down to one record an iteration."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from vbm.graph import Graph
from vbm.settings import Settings
from vbm.solver.events import Constructed, Iteration, Result
from vbm.solver.grasp import grasp


@dataclass(frozen=True)
class Record:
    iteration: Iteration
    constructed: Constructed[int]
    result: Result[int]


def records(graph: Graph, settings: Settings) -> Iterator[Record]:
    for event in grasp(graph, settings):
        match event:
            case Iteration():
                iteration = event
            case Constructed():
                constructed = event
            case Result():
                yield Record(iteration, constructed, event)


def best_record(history: Iterable[Record]) -> Record:
    """The first of the cheapest: only a strictly lower cost replaces the best."""
    return min(history, key=lambda record: record.result.cost)
