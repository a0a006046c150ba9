"""Stored traces stay true."""

import hashlib
from pathlib import Path

GOLDEN = Path(__file__).with_name("golden_trace.jsonl").read_text(encoding="ascii")


def test_the_golden_trace_is_unchanged(command):
    Path("tree.txt").write_text("a b\nb c\nc d\nb e\nb f\n")
    assert command("trace", "tree.txt", "--iterations=1").out == GOLDEN


def test_whole_runs_are_unchanged(command):
    """Users have stored such runs: a change to this digest breaks their traces and links."""
    Path("chords.txt").write_text(
        "".join(f"v{v} v{v + 1}\nv{v} v{v * v % 31}\n" for v in range(30))
    )
    runs = [
        command("trace", "chords.txt", "--seed=2018", "--iterations=20", *flags).out
        for flags in ([], ["--candidates=outside", "--swaps=once"])
    ]
    digest = hashlib.sha256("".join(runs).encode()).hexdigest()
    assert digest[:16] == "b67977684555f92a"
