"""A long series of similar values, as changes. windows.js undoes it.

Each window begins with a whole value, so the player rebuilds only the window around its step.
A change is `[value]` for a new value, `[]` for none, or a mapping from keys or indices to changes.
"""

from collections.abc import Mapping, Sequence
from dataclasses import is_dataclass
from typing import Any

from vbm.core.stopping import stop_if_unwanted
from vbm.scenes.scene import differences

WINDOW = 32
MOST_CHANGED = 0.1  # of a list's entries; beyond this, the list itself is shorter


def in_windows(values: Sequence[object], window: int = WINDOW) -> dict[str, Any]:
    changes = []
    for place, value in enumerate(values):
        stop_if_unwanted()
        changes.append(_change(values[place - 1], value) if place % window else [value])
    return {"window": window, "changes": changes}


def _change(old: Any, new: Any) -> object:
    if is_dataclass(old) and is_dataclass(new):
        old, new = vars(old), vars(new)
    if isinstance(old, Mapping) and isinstance(new, Mapping):
        removed: dict[object, object] = {key: [] for key in old if key not in new}
        return removed | {
            key: _change(old[key], value) if key in old else [value]
            for key, value in new.items()
            if key not in old or (old[key] is not value and old[key] != value)
        }
    if isinstance(new, str | list) and type(old) is type(new) and len(old) == len(new):
        changed = {at: [new[at]] for at in differences(old, new)}
        if len(changed) <= MOST_CHANGED * len(new):
            return changed
    return [new]
