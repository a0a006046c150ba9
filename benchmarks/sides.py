"""What the app is measured beside: an empty Streamlit page, and another checkout."""

import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from vbm.core.paths import APP_ROOT

EMPTY_SCRIPT = "import streamlit as st\nst.write('Ready')\n"


@contextmanager
def empty_app(source: str = EMPTY_SCRIPT, pages: int = 0) -> Iterator[Path]:
    """The script of a page with one word on it, which has the app's configuration."""
    with TemporaryDirectory() as folder:
        script = Path(folder, "empty.py")
        script.write_text(source, encoding="utf-8")
        for page in range(pages):
            Path(folder, "pages").mkdir(exist_ok=True)
            Path(folder, "pages", f"{page}.py").touch()
        shutil.copytree(APP_ROOT / ".streamlit", script.with_name(".streamlit"))
        yield script


def checkout(folder: Path) -> Path:
    if not (folder / "vbm" / "__init__.py").is_file():
        sys.exit(f"{folder} is not a checkout of vbm.")
    return folder.absolute()
