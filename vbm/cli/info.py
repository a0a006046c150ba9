"""`vbm info`: how a graph was read."""

import json
from argparse import Namespace
from functools import partial

from vbm.cli.options import Commands, add_graph_command, add_json_option, read_with_notes
from vbm.text import Translator


def add_to(commands: Commands, say: Translator) -> None:
    parser = add_graph_command(commands, "info", say)
    add_json_option(parser, say)
    parser.set_defaults(run=partial(run, say=say))


def run(arguments: Namespace, say: Translator) -> None:
    reading = read_with_notes(arguments, say)
    facts = {"n": reading.graph.n, "m": reading.graph.m, "format": reading.format}
    if arguments.json:
        print(json.dumps({**facts, "notes": [say.message(note) for note in reading.notes]}))
    else:
        print(say("cli.info.result", **facts))
