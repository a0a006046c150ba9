"""`vbm export`: a lesson, or the course, in one HTML file."""

import errno
import os
import shutil
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from vbm.cli import options
from vbm.cli.progress import Progress
from vbm.cli.streams import print_note
from vbm.core.errors import InputError
from vbm.core.events import GREEDY_STARTS
from vbm.core.settings import whole_number
from vbm.text import LANGUAGES, Message, Translator

if TYPE_CHECKING:
    from vbm.scenes.choices import Choices

COURSE_ARGUMENTS = ("course", "output", "lang", "seed")
BAD_PLACE = (FileNotFoundError, IsADirectoryError, NotADirectoryError, PermissionError)
BAD_NAME = (errno.EINVAL, errno.EILSEQ, errno.ENAMETOOLONG)  # Windows gives the first for ? or *


def add_arguments(parser: ArgumentParser, say: Translator) -> None:
    options.add_graph_arguments(parser, say, nargs="?")
    parser.add_argument("--course", action="store_true", help=say("export.course"))
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help=say("export.output"))
    language = say("export.lang", default=say.language)
    parser.add_argument("--lang", choices=LANGUAGES, default=say.language, help=language)
    options.add_settings_options(parser, say)
    parser.set_defaults(default_of=parser.get_default)


def run(arguments: Namespace, say: Translator) -> None:
    output = Path(arguments.output)
    content = _course(arguments, say) if arguments.course else _lesson(arguments, say)
    try:
        _write_whole(output, content)
    except OSError as error:
        if not isinstance(error, BAD_PLACE) and error.errno not in BAD_NAME:
            raise
        raise InputError("export.unwritable", path=output, reason=error.strerror) from None
    written = "export.course_written" if arguments.course else "export.written"
    print_note(Message(written, path=output, size=len(content) / 1e6), say)


def _course(arguments: Namespace, say: Translator) -> bytes:
    from vbm.course.handouts.course_file import course_file
    from vbm.scenes.choices import MAX_SEED

    for name, value in vars(arguments).items():
        if name not in COURSE_ARGUMENTS and value != arguments.default_of(name):
            flag = "GRAPH" if name == "graph" else "--" + name.replace("_", "-")
            raise InputError("export.not_for_course", flag=flag)
    seed = whole_number("seed", arguments.seed, 0, MAX_SEED)
    with Progress("export.making_course", say):
        return course_file(seed, Translator(arguments.lang))


def _lesson(arguments: Namespace, say: Translator) -> bytes:
    from vbm.course.handouts.lesson_file import lesson_file

    if arguments.graph is None:
        raise InputError("export.no_graph")
    with suppress(OSError):  # either may be no file
        if Path(arguments.output).samefile(arguments.graph):
            raise InputError("export.same_file", path=Path(arguments.output))
    choices = _choices(arguments, say)
    with Progress("export.making_lesson", say, GREEDY_STARTS + choices.iterations) as progress:
        return lesson_file(choices, watch=progress.counting)


def _choices(arguments: Namespace, say: Translator) -> "Choices":
    """What a visitor of the app would have after choosing this graph and these settings."""
    from vbm.scenes.choices import MAX_ITERATIONS, Choices

    whole_number("iterations", arguments.iterations, 0, MAX_ITERATIONS)
    choices = Choices.of(options.checked_settings(arguments), language=arguments.lang)
    reading = options.read_with_notes(arguments, say)
    if reading.format == "sample":
        sample = choices.with_source(arguments.graph)
        if sample.graph == reading.graph:  # --largest-component may have cut it down
            return sample
    title = os.fsencode(Path(arguments.graph).name).decode(errors="replace")
    return choices.with_own_graph(title, reading)


def _write_whole(path: Path, content: bytes) -> None:
    """A file that is there stays as it was until all of the new one is on the disk."""
    if path.exists() and not path.is_file():  # a pipe or a device must not be replaced
        path.write_bytes(content)
        return
    path = Path(os.path.realpath(path))  # a link keeps pointing at the lesson
    draft = path.with_name(f".vbm-{os.getpid()}.part")
    try:
        draft.write_bytes(content)
        if path.exists():
            path.open("ab").close()  # renaming would ignore that it is read-only
            with suppress(OSError):  # a USB stick may have no modes
                shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
