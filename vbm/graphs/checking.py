"""Whether a claim is a bisection of a graph, and is right in what it states about it."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from vbm.core.errors import InputError
from vbm.core.graph import Graph
from vbm.graphs.formats.claim import Claim, shown
from vbm.text import Message


class Checked(NamedTuple):
    boundary: list[str]
    confirmed: list[str]  # The fields that were stated, and are right.


def check(graph: Graph, claim: Claim, sha256: str | None) -> Checked:
    """Counts from the definition, with none of the solver's code. Raises the first fault."""
    # Another graph would explain every later fault, so these come first.
    facts = {"sha256": sha256, "n": str(graph.n), "m": str(graph.m)}
    confirmed = [field for field, fact in facts.items() if fact and _agrees(claim, field, fact)]
    numbers = {name: v for v, name in enumerate(graph.names)}
    inside = _inside(graph, claim.get("inside", []), numbers)
    boundary = [graph.names[v] for v in sorted(inside) if set(graph.neighbours[v]) - inside]
    outside = [name for name, v in numbers.items() if v not in inside]
    for field, names in {"outside": outside, "boundary": boundary}.items():
        if field in claim:
            _require_same(field, claim[field], names)
            confirmed.append(field)
    if _agrees(claim, "cost", str(len(boundary))):
        confirmed.append("cost")
    return Checked(boundary, confirmed)


def _agrees(claim: Claim, field: str, fact: str) -> bool:
    """False if nothing is stated."""
    stated = " ".join(claim.get(field, [fact]))
    if stated.lower().removesuffix(".0") != fact:
        raise InputError(f"check.wrong.{field}", stated=shown(stated), fact=fact)
    return field in claim


def _inside(graph: Graph, words: list[str], numbers: Mapping[str, int]) -> set[int]:
    if not words:
        raise InputError("check.empty")
    if len(words) == graph.n > 2 and set(words) == {"0", "1"}:
        raise InputError("check.sides")
    if unknown := [word for word in words if word not in numbers]:
        hint = _hint(graph, words, unknown, numbers)
        raise InputError("check.unknown", name=shown(unknown[0]), count=len(unknown), hint=hint)
    name, times = Counter(words).most_common(1)[0]
    if times > 1:
        raise InputError("check.repeated", name=shown(name), times=times)
    if len(words) != graph.half:
        key = "check.other_half" if len(words) == graph.n - graph.half else "check.size"
        raise InputError(key, size=len(words), half=graph.half, n=graph.n)
    return {numbers[word] for word in words}


def _hint(
    graph: Graph, words: list[str], unknown: list[str], numbers: Mapping[str, int]
) -> Message:
    for first, stray in ((1, 0), (0, graph.n)):
        # A list that has both 0 and n fits neither way of counting.
        is_shifted = unknown == [str(stray)] and str(graph.n - stray) not in words
        if is_shifted and all(str(first + v) in numbers for v in range(graph.n)):
            return Message(f"check.hint.from_{first}")
    if re.search(r"[:=]", "".join(unknown)):
        return Message("check.hint.label")
    if re.search(r"[][{}]", "".join(unknown)):
        return Message("check.hint.brackets")
    spaced = next((name for name in graph.names if unknown[0] in name.split()), None)
    if spaced:
        return Message("check.hint.spaces", name=shown(spaced))
    return Message("check.hint.names", first=shown(graph.names[0]), last=shown(graph.names[-1]))


def _require_same(field: str, stated: list[str], names: list[str]) -> None:
    ours, theirs = Counter(names), Counter(stated)
    for kind, differing in (("extra", theirs - ours), ("lacking", ours - theirs)):
        if differing:
            what, name = Message(f"check.field.{field}"), shown(next(iter(differing)))
            raise InputError(f"check.wrong.{kind}", what=what, name=name, size=len(names))
