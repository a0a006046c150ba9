"""Keeps numba's files on disk true.

numba misses edits to the functions that one calls, and trusts a damaged file until it crashes.
"""

import hashlib
from contextlib import suppress
from functools import cache
from pathlib import Path

FAST = Path(__file__).parent
KERNELS = FAST / "kernels"


class CompiledFiles:
    """numba's files for one function, and a stamp that names their source and their checksum."""

    def __init__(self, folder: Path, source: Path, function: str) -> None:
        self._folder, self._prefix = folder, f"{source.stem}.{function}-"
        self._stamp = folder / f"{self._prefix}{digest(source.parent)}.stamp"

    def are_sound(self) -> bool:
        """Whether they were compiled from today's source, and are as they were written."""
        try:
            return self._stamp.read_bytes() == self._checksum()
        except OSError:
            return False

    def stamp(self) -> None:
        """Vouches for the files as they are now. If it cannot, the next process compiles again."""
        with suppress(OSError):
            self._stamp.write_bytes(self._checksum())

    def delete(self) -> None:
        for file in self._folder.glob(f"{self._prefix}*"):
            file.unlink(missing_ok=True)

    def _checksum(self) -> bytes:
        files = sorted(self._folder.glob(f"{self._prefix}*.nb[ic]"))
        return hashlib.sha256(b"".join(file.read_bytes() for file in files)).digest()


def twin_is_on_disk() -> bool:
    """A guess, made without importing numba, from the place that it tries first."""
    return CompiledFiles(KERNELS / "__pycache__", KERNELS / "grasp.py", "iterate").are_sound()


@cache
def digest(folder: Path) -> str:
    """Covers all that a compiled function in this folder may call, and how it is compiled."""
    folders = (folder, KERNELS, FAST, FAST.parent / "core", FAST.parent / "grasp")
    files = [path for each in folders for path in sorted(each.glob("*.py"))]
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:12]
