"""The manual is true: its examples run, and what it links to or names exists.

A `console` or `pycon` block must print what it shows, where `...` stands for anything, and
`$ cat FILE` makes that file. A `python` block must run. So must each `vbm` line of an `sh` block,
with little work, if it can here. Every command, in a block or in backticks, must parse.
"""

import doctest
import json
import pkgutil
import re
import shlex
import subprocess
import sys
from argparse import ArgumentParser
from importlib import import_module
from pathlib import Path

import pytest

import vbm
from vbm.cli import COMMANDS, build_parser, main
from vbm.runs.paper import report
from vbm.text import ENGLISH

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
REFERENCE = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
FOLDERS = ("vbm", "pages", "tests", "benchmarks", "docs", "sample_graphs", ".ci", ".streamlit")
BLOCK = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.DOTALL | re.MULTILINE)
LITTLE_WORK = {
    "solve": ["--iterations=1", "--time-limit=0"],
    "trace": ["--time-limit=0"],
    "export": ["--iterations=1"],
    "paper": ["--runs=1"],
}
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def is_recipe(text):
    """test_recipes.py follows those."""
    return text.startswith("# New file:")


def blocks(page, *languages):
    found = BLOCK.findall(page.read_text(encoding="utf-8"))
    return "".join(
        text for language, text in found if language in languages and not is_recipe(text)
    )


def prose(page):
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def in_backticks(page):
    return [" ".join(text.split()) for text in re.findall(r"`([^`]+)`", prose(page))]


def console(page):
    """Each command, with what it prints."""
    parts = re.split(r"^\$ ", blocks(page, "console"), flags=re.MULTILINE)
    return [part.split("\n", 1) for part in parts[1:]]


def words(line):
    """Of the first command on a line, without variables or the brackets of optional flags."""
    command = re.sub(r"^ *(\w+=\S* +)*|[][]| [|>&].*", "", line)
    return shlex.split(command, comments=True) if re.match("vbm |python", command) else []


def parsed(arguments):
    return build_parser(ENGLISH).parse_args(arguments)


def can_run(line):
    """Not a server, a download, a cluster, or a command that needs the reader's own files."""
    match words(line):
        case ["vbm", *arguments] if "--help" not in arguments:
            options = vars(parsed(arguments))
            if graph := options.get("graph"):
                is_own = graph.isupper() or "." in graph or "/" in graph
                return not options.get("scheduler") and (not is_own or Path(graph).exists())
            return not options.get("scheduler") and set(options.get("table") or [1]) <= {3, 4}
    return False


@each_page
def test_the_examples_give_what_they_show(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for line, shown in console(page):
        if line.startswith("cat "):
            Path(line.removeprefix("cat ")).write_text(shown, encoding="utf-8")
        elif can_run(line):
            assert main(words(line)[1:]) == 0, line
            out = capsys.readouterr().out
            if script := line.partition(" | python ")[2]:
                out = subprocess.check_output([sys.executable, script], input=out, text=True)
            assert re.fullmatch("(?s:.*)".join(map(re.escape, shown.split("..."))), out), out
    for line in filter(can_run, blocks(page, "sh").splitlines()):
        arguments = words(line)[1:]
        little_work = [] if "--course" in arguments else LITTLE_WORK.get(arguments[0], [])
        assert main(arguments + little_work) == 0, line
    exec(blocks(page, "python"), {})
    session = doctest.DocTestParser().get_doctest(blocks(page, "pycon"), {}, page.name, None, 0)
    assert doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS).run(session)[0] == 0


def test_the_examples_are_found():
    page = ROOT / "docs" / "reference.md"
    assert can_run("vbm solve towns  # a remark")
    assert ["vbm", "solve", "tree.txt"] in [words(line) for line, _ in console(page)]
    assert "vbm app" in in_backticks(page)
    assert ">>> import vbm" in blocks(page, "pycon")


@each_page
def test_every_command_parses(page, monkeypatch):
    def parse_and_stop(parser, parse=ArgumentParser.parse_args):
        parse(parser)
        raise SystemExit(0)

    lines = [*blocks(page, "sh").splitlines(), *(line for line, _ in console(page))]
    for line in lines + in_backticks(page):
        match [word for word in words(line) if word != "--help"]:
            case ["vbm", name]:  # often only named
                assert import_module(f"vbm.cli.{name}") in COMMANDS
            case ["vbm", *arguments] | [_, "-m", "vbm", *arguments]:
                parsed(arguments)
            case [_, "run.py", *arguments] if arguments[:1] != ["test"]:
                parsed(["app", *arguments])
            case [_, "-m", name, *arguments] if name.startswith("benchmarks."):
                source = (ROOT / f"{name.replace('.', '/')}.py").read_text(encoding="utf-8")
                if "parse_args()" not in source:
                    assert not any(word.startswith("-") for word in arguments), line
                elif arguments:
                    with monkeypatch.context() as patch, pytest.raises(SystemExit, match=r"^0$"):  # noqa: PT012
                        patch.setattr(sys, "argv", [name, *arguments])
                        patch.setattr(ArgumentParser, "parse_args", parse_and_stop)
                        import_module(name).main()


def anchors(page):
    """As GitHub makes them."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """To our own files, pictures included."""
    return re.findall(r'(?:\]\(|<img src=")(?!\w+:)([^) "]+)', prose(page))


@each_page
def test_every_link_leads_somewhere(page):
    for link in links(page):
        path, _, anchor = link.partition("#")
        target = page.parent / (path or page.name)
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page_and_every_picture_is_shown():
    assert {f"docs/{page.name}" for page in PAGES[1:]} <= set(links(PAGES[0]))
    shown = {page.parent / link for page in PAGES for link in links(page)}
    assert set((ROOT / "docs" / "pictures").iterdir()) <= shown


@each_page
def test_every_path_and_python_name_exists(page):
    """A path is ours if it names source or starts with one of our folders, at any depth."""
    paths = [*ROOT.iterdir(), *(path for name in FOLDERS for path in (ROOT / name).rglob("*"))]
    folders = tuple({f"{path.name}/" for path in paths if path.is_dir()} - {".venv/"})
    known = [path.as_posix() for path in paths]
    known += [line.replace("cat ", "/") for line, _ in console(page)]
    for text in in_backticks(page):
        if re.fullmatch(r"vbm(\.\w+)+", text):
            pkgutil.resolve_name(text)
        elif re.fullmatch(r"\.?\w[\w./-]*", text) and (
            text.endswith((".py", ".js", ".css", ".toml", ".md")) or text.startswith(folders)
        ):
            assert any(path.endswith("/" + text.rstrip("/")) for path in known), text


def test_every_public_name_is_documented():
    assert set(re.findall(r"^### vbm\.(\w+)", REFERENCE, re.MULTILINE)) == set(vbm.__all__)


@pytest.mark.parametrize("name", [module.__name__.split(".")[-1] for module in COMMANDS])
def test_every_flag_is_documented(capsys, name):
    with pytest.raises(SystemExit):
        main([name, "--help"])
    flags = set(re.findall(r"--[a-z-]+", capsys.readouterr().out))
    assert flags - set(re.findall(r"--[a-z-]+", REFERENCE)) == {"--help"}


def test_every_field_of_a_trace_and_of_the_papers_rows_is_documented():
    trace = (ROOT / "tests" / "cli" / "golden_trace.jsonl").read_text(encoding="ascii")
    events = map(json.loads, trace.splitlines())
    fields = {(event["event"], field) for event in events for field in list(event)[1:]}
    past_optima = vbm.trace(vbm.read_graph("towns"), iterations=0, search="tabu", relink=True)
    fields |= {(e.event, field) for e in past_optima for field in vars(e) if field != "event"}
    assert set(re.findall(r"^\| `(\w+)` \| `(\w+)` \|", REFERENCE, re.MULTILINE)) == fields
    assert set(report.FIELDS) <= set(re.findall(r"`(\w+)`", REFERENCE))
