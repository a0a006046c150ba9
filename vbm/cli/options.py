"""The arguments that several commands share."""

from argparse import ArgumentParser, Namespace, _SubParsersAction
from collections.abc import Collection
from typing import Any, TypeAlias, get_args

from vbm.cli.streams import print_note
from vbm.formats import FORMAT_NAMES, Reading
from vbm.settings import Candidates, Settings, Swaps
from vbm.sources import read_source
from vbm.text import Message, Translator

Commands: TypeAlias = "_SubParsersAction[Any]"


def add_graph_command(
    commands: Commands, name: str, say: Translator, summary: str | None = None
) -> ArgumentParser:
    summary = summary or say(f"cli.{name}.help")
    parser: ArgumentParser = commands.add_parser(name, help=summary, description=summary)
    parser.add_argument("graph", metavar="GRAPH", help=say("cli.options.graph"))
    formats = say("formats.command.format", names=", ".join(FORMAT_NAMES))
    parser.add_argument("--format", metavar="FORMAT", help=formats)
    largest = say("formats.command.largest_component")
    parser.add_argument("--largest-component", action="store_true", help=largest)
    return parser


def read_with_notes(arguments: Namespace, say: Translator) -> Reading:
    reading = read_source(
        arguments.graph, format=arguments.format, largest_component=arguments.largest_component
    )
    for note in reading.notes:
        print_note(note, say)
    for other in () if arguments.format else reading.alternatives:
        print_note(Message("formats.command.alternative", taken=reading.format, other=other), say)
    return reading


def add_json_option(parser: ArgumentParser, say: Translator) -> None:
    parser.add_argument("--json", action="store_true", help=say("cli.options.json"))


def add_run_options(parser: ArgumentParser, methods: Collection[str], say: Translator) -> None:
    _add(parser, say, "method", "grasp", choices=tuple(methods))
    add_settings_options(parser, say)
    _add(parser, say, "time_limit", None, type=float, metavar="SECONDS")


def add_settings_options(parser: ArgumentParser, say: Translator) -> None:
    _add(parser, say, "seed", Settings.seed, type=int, metavar="S")
    _add(parser, say, "iterations", Settings.iterations, type=int, metavar="N")
    _add(parser, say, "candidates", Settings.candidates, choices=get_args(Candidates))
    _add(parser, say, "swaps", Settings.swaps, choices=get_args(Swaps))


def checked_settings(arguments: Namespace) -> Settings:
    return Settings(arguments.seed, arguments.iterations, arguments.candidates, arguments.swaps)


def _add(parser: ArgumentParser, say: Translator, name: str, default: object, **how: Any) -> None:
    text = say(f"cli.options.{name}", default=default)
    parser.add_argument("--" + name.replace("_", "-"), default=default, help=text, **how)
