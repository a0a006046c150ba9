"""Frames for the problem itself: a short tour, then the user's own swaps."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from zlib import crc32

from vbm.core.bisection import Bisection
from vbm.core.graph import Graph
from vbm.graphs.layout import positions
from vbm.scenes.scene import Frame, Scene, State, drawable
from vbm.scenes.wording import cost_change
from vbm.text import Translator

Trail = tuple[tuple[int, ...], ...]
"""The sets B that the user has passed through, oldest first."""

LONGEST_TRAIL = 100


@dataclass(frozen=True)
class Board:
    index: int  # into the trail
    undone: int  # how many sets follow it there
    trail: int  # the trail's `checksum`
    cut: int
    target: int
    verdict: str
    kind: str = "board"


def problem_scene(graph: Graph, trail: Trail, target: int, say: Translator) -> Scene:
    """`target` is GRASP's cost."""
    bisections = [Bisection(graph, inside) for inside in trail]
    last, mark = len(trail) - 1, checksum(trail)
    plain = [
        _frame(b, Board(index, last - index, mark, _cut(b), target, _verdict(b, target, say)), say)
        for index, b in enumerate(bisections)
    ]
    frames = list(_tour(bisections[0], plain[0], say))
    for (before, after), frame in zip(pairwise(bisections), plain[1:], strict=True):
        frames.append(_move(before, after, frame, target, say))
    start = len(frames) - 1 if len(trail) > 1 else 0
    return Scene(graph, frames, start, actions=["restart", "reveal"], pace=3000)


def after_swap(trail: Trail, index: int, v: int, u: int) -> Trail:
    """Swapping from an earlier step replaces the later ones, as typing does after an undo."""
    inside = trail[index]
    if v not in inside or u in inside:
        return trail
    return extended(trail[: index + 1], tuple(sorted({*inside, u} - {v})))


def extended(trail: Trail, inside: tuple[int, ...]) -> Trail:
    return trail if trail[-1] == inside else (*trail, inside)[-LONGEST_TRAIL:]


def checksum(trail: Trail) -> int:
    """Tells one trail from another, for news from the player that may arrive late."""
    return crc32(repr(trail).encode())


def _verdict(b: Bisection, target: int, say: Translator) -> str:
    standing = "behind" if b.cost() > target else "level" if b.cost() == target else "ahead"
    return say(f"problem.verdict.{standing}", gap=abs(b.cost() - target))


def _frame(b: Bisection, board: Board, say: Translator) -> Frame:
    return Frame(State.of(b), board, "shown", say("problem.caption.own"), "", coarse=True)


def _tour(b: Bisection, frame: Frame, say: Translator) -> Iterator[Frame]:
    graph, cost = b.graph, frame.state.cost
    yield replace(frame, narration=say("problem.split", half=graph.half, n=graph.n, count=cost))
    busiest = max(b.inside(), key=b.out.__getitem__)
    if b.out[busiest] > 1:
        name = graph.names[busiest]
        narration = say("problem.cut", cut=_cut(b), cost=cost, v=name, edges=b.out[busiest])
        yield replace(frame, narration=narration, marks={"counted_once": [busiest]})
    else:
        yield replace(frame, narration=say("problem.cut_equal", cost=cost))
    yield replace(frame, narration=say("problem.invitation"))


def _move(before: Bisection, after: Bisection, frame: Frame, target: int, say: Translator) -> Frame:
    leaving = [v for v in before.inside() if not after.in_b[v]]
    entering = [u for u in after.inside() if not before.in_b[u]]
    old, new = before.cost(), after.cost()
    if len(leaving) == 1:
        names = before.graph.names
        what = say("search.swap", v=names[leaving[0]], u=names[entering[0]])
        frame = replace(frame, stage="swap", marks={"leaving": leaving, "entering": entering})
        if new == target:  # a trail does not say whether the user or the button made this swap
            frame = replace(frame, caption=say("problem.caption.level"))
    else:
        what = say("problem.revealed")
        frame = replace(frame, caption=say("problem.caption.revealed"))
    effect = cost_change(old, new, say)
    cut = say("problem.cut_change", old=_cut(before), new=_cut(after))
    return replace(frame, narration=f"{what} {effect} {cut}", moment=effect if new < old else "")


def _cut(b: Bisection) -> int:
    return sum(b.out[v] for v in b.inside())


def first_bisection(graph: Graph) -> tuple[int, ...]:
    """A straight cut through the drawing, which is easy to read; with none, the first vertices."""
    order = list(range(graph.n))
    if drawable(graph):
        order.sort(key=positions(graph).__getitem__)
    return tuple(sorted(order[: graph.half]))
