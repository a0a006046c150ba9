"""The player's scripts and styles as text. Its libraries come from installed packages."""

import re
from functools import cache
from importlib.metadata import distribution
from pathlib import Path

PLAYER = Path(__file__).parent / "player"
LIBRARIES = {
    "vis": ("pyvis", "pyvis/lib/vis-9.1.2/vis-network.min.js"),
    "Plotly": ("plotly", "plotly/package_data/plotly.min.js"),
}

IMPORT = re.compile(r'^import (\{[^}]*\}) from "\./([\w-]+)\.js";$', re.MULTILINE)
EXPORT = re.compile(r"^export ((?:async )?(?:function|class|const) (\w+))", re.MULTILINE)


@cache
def library_script(name: str) -> str:
    """Runs a library once, and hands it to `libraries.js`."""
    package, file = LIBRARIES[name]
    source = Path(str(distribution(package).locate_file(file))).read_text(encoding="utf-8")
    return f"""if (!globalThis.vbm_{name}) {{
  const module = {{ exports: {{}} }};
  (function (module, exports, define) {{
{source}
  }}).call(globalThis, module, module.exports);
  globalThis.vbm_{name} = module.exports;
  dispatchEvent(new Event("vbm_{name}"));
}}
"""


@cache
def bundle(entry: str) -> str:
    """A module and all it imports as one script, since inline code cannot import files.

    It defines `modules`, which maps each module's name to its exports.
    """
    wrapped: dict[str, str] = {}

    def include(name: str) -> None:
        if name in wrapped:
            return
        source = (PLAYER / f"{name}.js").read_text(encoding="utf-8")
        for _, imported in IMPORT.findall(source):
            include(imported)
        exports = ", ".join(exported for _, exported in EXPORT.findall(source))
        body = EXPORT.sub(r"\1", IMPORT.sub(r'const \1 = modules["\2"];', source))
        wrapped[name] = f'modules["{name}"] = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();'

    include(entry)
    return "\n".join(["const modules = {};", *wrapped.values(), ""])


@cache
def styles() -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in sorted(PLAYER.glob("*.css")))
