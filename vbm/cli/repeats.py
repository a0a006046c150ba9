"""The options of the commands that repeat runs."""

from argparse import ArgumentParser, Namespace

from vbm.settings import MAX_SEED, whole_number
from vbm.text import Translator

MAX_RUNS = 10**6


def add_repeat_options(parser: ArgumentParser, runs: int, help_key: str, say: Translator) -> None:
    parser.add_argument(
        "--runs", type=int, default=runs, metavar="R", help=say(help_key, default=runs)
    )
    parser.add_argument("--scheduler", metavar="ADDRESS", help=say("cli.options.scheduler"))


def checked_runs(arguments: Namespace) -> int:
    """The last run's seed must be a seed too."""
    return whole_number("runs", arguments.runs, 1, min(MAX_RUNS, MAX_SEED - arguments.seed + 1))
