"""`vbm check`: count a bisection again, or say why it is not one."""

import hashlib
import json
import os
import sys
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path

from vbm.cli.options import add_graph_arguments, add_json_option, read_with_notes
from vbm.cli.streams import listed, print_note
from vbm.core.errors import InputError
from vbm.core.graph import Graph
from vbm.graphs.checking import check
from vbm.graphs.formats import contents
from vbm.graphs.formats.claim import Claim, read_claim
from vbm.graphs.formats.limits import DEFAULT_LIMITS
from vbm.graphs.formats.saved.bisection_table import stated_sets
from vbm.graphs.formats.unpack.unpacking import sources
from vbm.text import Message, Translator

MOST_LISTED = 20


def add_arguments(parser: ArgumentParser, say: Translator) -> None:
    add_graph_arguments(parser, say)
    parser.add_argument("bisection", metavar="BISECTION", help=say("check.argument"))
    add_json_option(parser, say)


def run(arguments: Namespace, say: Translator) -> None:
    graph = read_with_notes(arguments, say).graph
    claim = _read(arguments.bisection, graph, say)
    sha256 = _checksum(arguments.graph, say) if "sha256" in claim else None
    boundary, confirmed = check(graph, claim, sha256)
    facts = {"n": graph.n, "m": graph.m, "cost": len(boundary)}
    if arguments.json:
        print(json.dumps({**facts, "boundary": boundary}))
        return
    names = listed(boundary[:MOST_LISTED], say)
    if len(boundary) > MOST_LISTED:
        names = say("player.and_more", names=names, more=len(boundary) - MOST_LISTED)
    print(say("check.result", **facts, half=graph.half, boundary=names))
    if confirmed:
        fields = ", ".join(say(f"check.field.{field}") for field in confirmed)
        print(say("check.confirmed", fields=fields))


def _read(name: str, graph: Graph, say: Translator) -> Claim:
    limits = DEFAULT_LIMITS
    try:
        if name == "-":
            data = sys.stdin.buffer.read(limits.file_bytes + 1) if sys.stdin else b""
        else:
            data = contents(Path(name), limits)
        limits.check_bytes(len(data))
        # Reading it as people's text would tidy the odd names that earlier releases wrote bare.
        with suppress(UnicodeDecodeError):
            if sets := stated_sets(data.decode("utf-8-sig")):
                return sets
        source = next(sources(data, name, limits))
        for note in source.notes:
            print_note(note, say)
        return stated_sets(source.text) or read_claim(source, set(graph.names))
    except InputError as error:
        # The readers' messages do not say which of the two files they mean.
        raise InputError("check.unreadable", cause=error.message) from None


def _checksum(name: str, say: Translator) -> str | None:
    """A pipe cannot be read a second time, and a sample has no file."""
    if not os.path.isfile(name):  # noqa: PTH113 (it never raises)
        print_note(Message("check.no_checksum"), say)
        return None
    with Path(name).open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
