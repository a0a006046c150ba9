"""The browser's scripts and styles as text. Their libraries come from installed packages."""

import re
from functools import cache
from importlib.metadata import distribution
from pathlib import Path

PLAYER = Path(__file__).parent / "player"
LIBRARIES = {
    "vis": ("pyvis", "pyvis/lib/vis-9.1.2/vis-network.min.js"),
    "Plotly": ("plotly", "plotly/package_data/plotly.min.js"),
}

IMPORT = re.compile(r'^import (\{[^}]*\}) from "(?:\.|\.\./(\w+))/([\w-]+)\.js";$', re.MULTILINE)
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
def bundle(entry: str, folder: str = "player") -> str:
    """A module and all it imports as one script, since inline code cannot import files.

    It defines `modules`, which maps each module's name to its exports. A module imported from
    another folder, as `../player/dom.js`, is named `player/dom`.
    """
    wrapped: dict[str, str] = {}

    def include(home: str, name: str) -> str:
        key = name if home == folder else f"{home}/{name}"
        if key not in wrapped:
            source = (PLAYER.parent / home / f"{name}.js").read_text(encoding="utf-8")
            body = IMPORT.sub(
                lambda line: f'const {line[1]} = modules["{include(line[2] or home, line[3])}"];',
                EXPORT.sub(r"\1", source),
            )
            exports = ", ".join(exported for _, exported in EXPORT.findall(source))
            wrapped[key] = f'modules["{key}"] = (() => {{\n{body}\nreturn {{ {exports} }};\n}})();'
        return key

    include(folder, entry)
    return "\n".join(["const modules = {};", *wrapped.values(), ""])


@cache
def styles() -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in sorted(PLAYER.glob("*.css")))
