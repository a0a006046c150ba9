"""The prover in a process of its own, because HiGHS can overrun its own time limit many times over.

It is a plain subprocess: multiprocessing would run the caller's script again.
"""

import json
import os
import pickle
import sys
from collections.abc import Generator, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from queue import Empty, SimpleQueue
from subprocess import PIPE, STDOUT, Popen
from threading import TIMEOUT_MAX, Event, Thread, Timer
from typing import IO

from vbm.core import children
from vbm.core.graph import Graph
from vbm.core.stopping import SECONDS_BETWEEN_LOOKS, stop_if_unwanted
from vbm.text import Message

COMMAND = (sys.executable, "-P", "-m", "vbm.methods.exact.prover")


def findings(
    graph: Graph, start: Sequence[int], seconds: float
) -> Generator[int | list[int], None, None]:
    """Lower bounds and better bisections, as they come. Closing this ends the process."""
    task = pickle.dumps((replace(graph), start, seconds))  # the copy has no cached properties
    variables = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))}
    with children.started(
        COMMAND, stdin=PIPE, stdout=PIPE, stderr=STDOUT, env=variables
    ) as process:
        yield from _heard(process, task, seconds)


def _heard(process: Popen[bytes], task: bytes, seconds: float) -> Iterator[int | list[int]]:
    assert process.stdin
    assert process.stdout
    timed_out = Event()

    def time_is_up() -> None:
        timed_out.set()
        process.kill()

    timer = Timer(min(seconds, TIMEOUT_MAX), time_is_up)
    timer.daemon = True
    last_words, lines = "", SimpleQueue[bytes]()
    Thread(target=_pass_on, args=(process.stdout, lines), daemon=True).start()
    try:
        timer.start()
        with suppress(OSError):  # it has ended already, and its status will say why
            process.stdin.write(task)
            process.stdin.flush()
        while (line := _next_of(lines)).endswith(b"\n"):  # the kill may cut the last one short
            try:
                finding = json.loads(line)
            except ValueError:  # a warning or a traceback
                last_words = line.decode(errors="replace").strip()
            else:
                yield finding
        if process.wait() and not timed_out.is_set():
            cause = last_words or Message("exact.status", status=process.returncode)
            raise ChildProcessError(str(Message("exact.failed", cause=cause)))
    finally:
        timer.cancel()
        process.kill()  # or closing its input could wait for it to read
        with suppress(OSError):
            process.stdin.close()


def _pass_on(output: IO[bytes], lines: SimpleQueue[bytes]) -> None:
    """Queues each line, and then an empty one. A wait for a queue can be stopped, unlike a read."""
    try:
        with output:
            for line in output:
                lines.put(line)
    finally:
        lines.put(b"")


def _next_of(lines: SimpleQueue[bytes]) -> bytes:
    while True:
        stop_if_unwanted()
        with suppress(Empty):
            return lines.get(timeout=SECONDS_BETWEEN_LOOKS)
