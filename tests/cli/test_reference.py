"""docs/reference.md is true, and stored traces stay true."""

import doctest
import hashlib
import json
import re
from pathlib import Path

import pytest

import vbm
from vbm.cli import COMMANDS

REFERENCE = (Path(__file__).parents[2] / "docs" / "reference.md").read_text(encoding="utf-8")
GOLDEN = Path(__file__).with_name("golden_trace.jsonl").read_text(encoding="ascii")


def blocks(language):
    return "".join(re.findall(rf"```{language}\n(.*?)```", REFERENCE, re.DOTALL))


def test_the_examples_give_what_they_show(command):
    for example in blocks("console").split("$ ")[1:]:
        line, shown = example.split("\n", 1)
        program, *arguments = line.split()
        if program == "cat":
            Path(*arguments).write_text(shown, encoding="utf-8")
        else:
            out = command(*arguments).out
            assert out.startswith(shown[:-4]) if shown.endswith("...\n") else out == shown
    session = doctest.DocTestParser().get_doctest(blocks("pycon"), {}, "reference", None, 0)
    outcome = doctest.DocTestRunner(verbose=False).run(session)
    assert outcome.attempted > 0
    assert outcome.failed == 0


def test_every_public_name_is_documented():
    assert set(re.findall(r"^### vbm\.(\w+)", REFERENCE, re.MULTILINE)) == set(vbm.__all__)


@pytest.mark.parametrize("name", [module.__name__.split(".")[-1] for module in COMMANDS])
def test_every_flag_is_documented(command, capsys, name):
    with pytest.raises(SystemExit):
        command(name, "--help")
    flags = set(re.findall(r"--[a-z-]+", capsys.readouterr().out))
    assert flags - set(re.findall(r"--[a-z-]+", REFERENCE)) == {"--help"}


def test_every_event_and_field_is_documented():
    events = map(json.loads, GOLDEN.splitlines())
    fields = {(event["event"], field) for event in events for field in list(event)[1:]}
    assert set(re.findall(r"^\| `(\w+)` \| `(\w+)` \|", REFERENCE, re.MULTILINE)) == fields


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
