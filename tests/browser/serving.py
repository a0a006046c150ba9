"""Run a real Streamlit server on a free loopback port, for tests and benchmarks."""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from tempfile import TemporaryFile

from vbm.core.paths import APP_ROOT

HOST = "127.0.0.1"
PATIENCE_SECONDS = 120


@contextmanager
def served(
    script: Path = APP_ROOT / "app.py", *more_options: str, port: int = 0, base: str = ""
) -> Iterator[str]:
    """The address, with no final slash, of `streamlit run SCRIPT`."""
    port = port or free_port()
    options = [
        f"--server.address={HOST}",
        f"--server.port={port}",
        "--server.headless=true",
        "--server.fileWatcherType=none",
        f"--server.baseUrlPath={base}",
        *more_options,
    ]
    command = [sys.executable, "-m", "streamlit", "run", str(script), *options]
    with running(command, port, script.parent, base):
        yield f"http://{HOST}:{port}{base}"


@contextmanager
def running(
    command: Sequence[str], port: int, folder: Path, base: str = ""
) -> Iterator[subprocess.Popen[bytes]]:
    """A server's process, once it answers. Its output goes to standard error when it ends."""
    with TemporaryFile() as log:
        process = subprocess.Popen(
            command, cwd=folder, stdin=subprocess.DEVNULL, stdout=log, stderr=log
        )
        try:
            _wait_until_healthy(process, port, base)
            yield process
        finally:
            process.kill()
            process.wait()
            log.seek(0)
            sys.stderr.write(log.read().decode(errors="replace"))


def free_port() -> int:
    with socket.create_server((HOST, 0)) as listener:
        return int(listener.getsockname()[1])


def _wait_until_healthy(process: subprocess.Popen[bytes], port: int, base: str) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not _is_healthy(port, base):
        if process.poll() is not None:
            raise RuntimeError(f"The server ended with status {process.returncode}.")
        if time.monotonic() > deadline:
            raise TimeoutError(f"The server did not answer in {PATIENCE_SECONDS} seconds.")
        time.sleep(0.1)


def _is_healthy(port: int, base: str) -> bool:
    with closing(HTTPConnection(HOST, port, timeout=10)) as connection:
        try:
            connection.request("GET", f"{base}/_stcore/health")
            return connection.getresponse().status == 200
        except (OSError, HTTPException):
            return False
