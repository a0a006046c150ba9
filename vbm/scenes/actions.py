"""What the player's buttons and clicks do to a visitor's choices."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from vbm.core.events import GREEDY_STARTS
from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.grasp.rules import OWN
from vbm.runs.history import Record, best_record
from vbm.scenes.choices import MAX_SEED, Choices
from vbm.scenes.problem import after_swap, checksum, extended
from vbm.scenes.round_panel import ALPHA_STEPS

Action = Mapping[str, Any]
History = Callable[[Graph, Settings], Iterable[Record]]


def after_action(choices: Choices, action: Action, history: History) -> Choices:
    """Gives the choices after an action. One that no longer fits them does nothing."""
    match action:
        case {"type": "alpha", "hundredths": int(steps)} if 0 <= steps <= ALPHA_STEPS:
            return replace(choices, alpha=Fraction(steps, ALPHA_STEPS))
        case {"type": "own_rule"}:
            options = tuple(option for option in choices.options if option[0] != "race")
            return replace(choices, construction=OWN, opened=None, options=options)
        case {"type": "open", "index": int(index)}:
            if index in range(GREEDY_STARTS + choices.iterations):
                return replace(choices, opened=index)
        case {"type": "close"}:
            return replace(choices, opened=None)
        case {"type": "test_seed", "seed": int(seed)} if 0 <= seed <= MAX_SEED:
            return replace(choices, test_seed=seed)
        case {"type": "swap" | "undo" | "reveal" | "restart"}:
            return _after_move(choices, action, history)
    return choices


def _after_move(choices: Choices, action: Action, history: History) -> Choices:
    """The actions of the Problem page, which change the visitor's own bisection."""
    trail = choices.whole_trail
    match action:
        case {"type": "swap", "index": int(index), "v": int(v), "u": int(u)}:
            if index in range(len(trail)) and u in range(choices.graph.n):
                return choices.with_trail(after_swap(trail, index, v, u))
        case {"type": "undo", "trail": int(mark), "count": int(count)}:
            if mark == checksum(trail) and count in range(len(trail)):
                return choices.with_trail(trail, undone=count)
        case {"type": "reveal"}:
            best = best_record(history(choices.graph, choices.papers_settings))
            return choices.with_trail(extended(choices.trail, best.result.inside))
        case {"type": "restart"}:
            return choices.with_trail(())
    return choices
