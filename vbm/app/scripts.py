"""Our scripts as files with addresses, which a browser fetches once and keeps.

Written into a page instead, they would be hashed on every run and sent to every new tab.
"""

import json
from collections.abc import Callable
from functools import cache, partial
from hashlib import sha256
from importlib.metadata import version

from vbm.player import assets

STYLES: dict[str, Callable[[], str]] = {
    "app/component": assets.player_styles,
    "app/course": assets.course_styles,
    "app/tab/tab": partial(assets.sheet, "app/forced_colours"),  # every page mounts it
}

_files: dict[str, Callable[[], bytes]] = {}


def find(name: str) -> Callable[[], bytes] | None:
    """What reads the file at `static/NAME`, if a page has named it."""
    return _files.get(name)


@cache
def component_script(module: str) -> str:
    """The few lines that a page carries. They load a module that exports `mount`."""
    libraries = json.dumps({name: _library_address(name) for name in assets.LIBRARIES})
    loading = f'await modules["app/loader"].load("{_module_address(module)}", {libraries})'
    return f"{assets.bundle('app/loader')}export default {loading};\n"


def of_the_player() -> list[str]:
    """The addresses of all that a page needs to show a graph."""
    modules = ("app/tab/tab", "app/tab/keeping", "app/component")
    return [*map(_module_address, modules), _library_address("vis")]


@cache
def _module_address(module: str) -> str:
    css = STYLES[module]() if module in STYLES else ""
    code = f"""{assets.bundle(module)}
export const {{ mount }} = modules["{module}"];
export const css = {json.dumps(css)};
""".encode()
    return _address(module.replace("/", "-"), code, lambda: code)


@cache
def _library_address(name: str) -> str:
    """By its package's version, so that a library is read only when a browser asks for it."""
    package, _ = assets.LIBRARIES[name]
    identity = f"{version(package)} {assets.LIBRARY_WRAPPER}".encode()
    return _address(name, identity, lambda: assets.library_script(name).encode())


def _address(stem: str, identity: bytes, read: Callable[[], bytes]) -> str:
    name = f"vbm/{stem}.{sha256(identity).hexdigest()[:12]}.js"
    _files[name] = read
    return f"static/{name}"
