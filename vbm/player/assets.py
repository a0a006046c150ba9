"""The browser's scripts and styles as text. Their libraries come from installed packages."""

import posixpath
import re
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from string import Template

FOLDER = Path(__file__).parents[1]  # modules and sheets are named from here, as `player/dom`
# In the cascade's order: the last three sheets override the others for unusual screens.
PLAYER_SHEETS = (
    "layout",
    "stage",
    "code",
    "controls",
    "round",
    "survey",
    "panels",
    "quiz",
    "screens",
    "lanes",
    "print",
)
LIBRARIES = {
    "vis": ("pyvis", "pyvis/lib/vis-9.1.2/vis-network.min.js"),
    "Plotly": ("plotly", "plotly/package_data/plotly.min.js"),
}
LIBRARY_WRAPPER = """if (!globalThis.vbm_$name) {
  const module = { exports: {} };
  (function (module, exports, define) {
$source
  }).call(globalThis, module, module.exports);
  globalThis.vbm_$name = module.exports;
  dispatchEvent(new Event("vbm_$name"));
}
"""

IMPORT = re.compile(r'^import (\{[^}]*\}) from "([\w./]+)\.js";$', re.MULTILINE)
EXPORT = re.compile(r"^export ((?:async )?(?:function|class|const) (\w+))", re.MULTILINE)


@cache
def library_script(name: str) -> str:
    """Runs a library once, and hands it to `libraries.js`."""
    package, file = LIBRARIES[name]
    source = Path(str(distribution(package).locate_file(file))).read_text(encoding="utf-8")
    return Template(LIBRARY_WRAPPER).substitute(name=name, source=source)


@cache
def bundle(entry: str) -> str:
    """A module and all it imports as one script, since inline code cannot import files.

    It defines `modules`, which maps each module's name, such as `player/dom`, to its exports.
    """
    wrapped: dict[str, str] = {}

    def include(name: str) -> str:
        if name not in wrapped:
            source = (FOLDER / f"{name}.js").read_text(encoding="utf-8")
            body = IMPORT.sub(
                lambda line: f'const {line[1]} = modules["{include(_beside(name, line[2]))}"];',
                EXPORT.sub(r"\1", source),
            )
            exports = ", ".join(exported for _, exported in EXPORT.findall(source))
            wrapped[name] = f'modules["{name}"] = (() => {{\n{body}\nreturn {{{exports}}};\n}})();'
        return name

    include(entry)
    return "\n".join(["const modules = {};", *wrapped.values(), ""])


@cache
def styles(*names: str) -> str:
    """The named sheets, between the two that all our parts share."""
    return "\n".join(map(sheet, ("player/styles/base", *names, "player/styles/forced_colours")))


def sheet(name: str) -> str:
    return (FOLDER / f"{name}.css").read_text(encoding="utf-8")


def player_styles() -> str:
    return styles(*(f"player/styles/{name}" for name in PLAYER_SHEETS))


def course_styles() -> str:
    return styles("course/script/course", "course/script/charts")


def _beside(module: str, relative: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(module), relative))
