"""The `vbm` command. A module in COMMANDS has `add_arguments`, `run`, and `cli.NAME.help`."""

import argparse
import os
import sys
from collections.abc import Sequence
from traceback import clear_frames
from typing import Any, NoReturn

from vbm.cli import app, check, export, fetch, info, paper, solve, trace
from vbm.cli.interrupts import unmasking_ctrl_c
from vbm.cli.streams import flush_or_discard, is_closed_pipe, use_utf8, warnings_as_notes
from vbm.core import children
from vbm.core.errors import InputError
from vbm.core.memory import is_lack_of_memory
from vbm.text import Message, Translator, nearest_language

COMMANDS = (app, info, solve, check, trace, export, paper, fetch)

FAILED = 1
BAD_INPUT = 2
INTERRUPTED = 130  # this and the next are what shells report for SIGINT and SIGPIPE
PIPE_CLOSED = 141


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviation that works today would break when a similar flag is added.
        super().__init__(**options, allow_abbrev=False)

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        """Each command refuses its own unknown flags, so that the message names its help."""
        arguments, unknown = super().parse_known_args(_formula_attached(args), namespace)
        if unknown:
            raise InputError("cli.unknown_arguments", words=" ".join(unknown), command=self.prog)
        return arguments, unknown

    def error(self, message: str) -> NoReturn:
        raise InputError("cli.usage_error", problem=message, command=self.prog)


def _formula_attached(words: Sequence[str] | None) -> list[str]:
    """argparse would take a formula such as -degree for a flag."""
    attached: list[str] = []
    for word in sys.argv[1:] if words is None else words:
        if attached[-1:] == ["--rule"] and not word.startswith("--") and word != "-o":
            attached[-1] += f"={word}"
        else:
            attached.append(word)
    return attached


def build_parser(say: Translator) -> Parser:
    parser = Parser(prog="vbm", description=say("cli.description"))
    parser.set_defaults(run=lambda *_: parser.print_help())
    commands = parser.add_subparsers(title=say("cli.commands"), metavar="COMMAND")
    for command in COMMANDS:
        name = command.__name__.rpartition(".")[2]
        summary = say(f"cli.{name}.help")
        its_parser = commands.add_parser(name, help=summary, description=summary)
        its_parser.set_defaults(run=command.run)
        command.add_arguments(its_parser, say)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and give its exit status."""
    use_utf8()
    say = Translator(nearest_language(os.environ.get("VBM_LANG")), isolates=False)
    try:
        arguments = build_parser(say).parse_args(argv)
        with unmasking_ctrl_c(), warnings_as_notes(say):
            status: int | None = arguments.run(arguments, say)
        sys.stdout.flush()  # so that a failed write is met here, and not at exit
    except InputError as error:
        print(say("cli.error", cause=error.message), file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return _abandon_work(INTERRUPTED, argv)
    except OSError as error:
        if is_closed_pipe(error):
            return PIPE_CLOSED
        print(say("cli.error", cause=error), file=sys.stderr)
        return _abandon_work(FAILED, argv)
    except Exception as error:
        if not is_lack_of_memory(error):
            raise
        clear_frames(error.__traceback__)  # they hold the memory that the message needs
        print(say("cli.error", cause=Message("cli.out_of_memory")), file=sys.stderr)
        return _abandon_work(FAILED, argv)
    finally:
        flush_or_discard()
    return status or 0


def _abandon_work(status: int, argv: Sequence[str] | None) -> int:
    """Ends the process at once, if it is ours. A normal exit would wait for the runs in hand."""
    if argv is None:
        children.end_all()
        flush_or_discard()
        os._exit(status)
    return status
