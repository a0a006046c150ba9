"""Reads what `record.py` wrote: one case a line, with what was given and what it gave."""

import json
import re
from pathlib import Path

import pytest

from tests.release.observe import digest, plain

RECORDED = Path(__file__).parent / "recorded"
LONGEST_NAME = 150
FOLDERS = {"b73ed59": RECORDED, "bf74b6e": RECORDED / "bf74b6e"}


def recorded(name):
    """The cases of every release that has a recording of this name."""
    paths = (folder / f"{name}.jsonl" for folder in FOLDERS.values())
    texts = (path.read_text(encoding="ascii") for path in paths if path.exists())
    return [json.loads(line) for text in texts for line in text.splitlines()]


def each(name, where=lambda **given: True):
    """Runs a test on each case of a recording, as `given` and `gives`."""
    cases = [case for case in recorded(name) if where(**case["given"])]
    assert cases
    return pytest.mark.parametrize(
        ("given", "gives"),
        [pytest.param(case["given"], case["gives"], id=_name(case["given"])) for case in cases],
    )


def as_recorded(seen, pinned):
    """What was seen, without the fields that the release did not have."""
    return _trimmed(plain(seen), pinned)


def _trimmed(seen, pinned):
    if isinstance(seen, dict) and isinstance(pinned, dict):
        return {key: _trimmed(seen[key], pinned[key]) for key in pinned if key in seen}
    if isinstance(seen, list) and isinstance(pinned, list) and len(seen) == len(pinned):
        return list(map(_trimmed, seen, pinned))
    # To Python, True is 1. To a program that reads our JSON, it is not.
    return seen if isinstance(seen, bool) == isinstance(pinned, bool) else repr(seen)


def _name(given):
    first, *others = given.items()
    name = " ".join([first[1], *(f"{key}={value}" for key, value in others)])
    name = re.sub(r"[\w-]{30,}", lambda packed: f"({digest(packed[0])})", name)
    return name if len(name) <= LONGEST_NAME else f"{name[:LONGEST_NAME]}({digest(name)})"
