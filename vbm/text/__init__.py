"""Everything that users read: one folder a language, one TOML file an area.

The key `graph.too_small` is the entry `too_small` of `graph.toml`. An entry is a `str.format`
template, or a table of two, `one` and `other`, chosen by the placeholder `count`.
Floats, and numbers with a spec such as `{n:,}`, are written with the language's separators.
"""

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from numbers import Number
from pathlib import Path
from string import Formatter
from typing import Any

FOLDER = Path(__file__).parent
LANGUAGES = sorted(path.parent.name for path in FOLDER.glob("*/pages.toml"))
# The blocks of the scripts that run from right to left, and the marks that set a direction.
TURNS_TEXT = re.compile(
    "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff"
    "\u200f\u202a-\u202e\u2066-\u2069]"
)
ISOLATE = re.compile("\u2068[^\u2066-\u2069]*\u2069")
ISOLATE_MARK = re.compile("[\u2066-\u2069]")


def isolated(name: str) -> str:
    """Wraps a right-to-left name in unseen marks, or it would reorder the numbers beside it."""
    if name.isascii() or not TURNS_TEXT.search(ISOLATE.sub("", name)):
        return name
    return f"\N{FIRST STRONG ISOLATE}{ISOLATE_MARK.sub('', name)}\N{POP DIRECTIONAL ISOLATE}"


class Message:
    """A catalogue entry with its values, to be worded once the reader's language is known."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def __str__(self) -> str:
        return Translator("en", isolates=False).message(self)

    def __repr__(self) -> str:
        return f"Message({self.key!r}, {self.values!r})"


@dataclass(frozen=True)
class Translator:
    """Words catalogue entries in one language: `say("graph.too_small", count=1)`."""

    language: str
    isolates: bool = True  # False for a terminal, from which names are copied and read again

    def __call__(self, key: str, /, **values: object) -> str:
        entries = catalogue(self.language)
        if key not in entries:
            key += ".one" if values.get("count") == 1 else ".other"
        template = entries[key]
        names, needs_separators = _placeholders(template)
        for name in names:
            value = values.get(name)
            if isinstance(value, Message):
                values[name] = self.message(value)
            elif isinstance(value, str) and self.isolates and not value.isascii():
                values[name] = isolated(value)
            elif isinstance(value, float):
                needs_separators = True
        if needs_separators:  # a Formatter is slow, and the narration never needs one
            return _LocalNumbers(self.separators).vformat(template, (), values)
        return template.format_map(values)

    @property
    def separators(self) -> str:
        """The decimal mark, then the mark between thousands, which is how plotly takes them."""
        decimal = catalogue(self.language)["player.decimal_mark"]
        return decimal + ("," if decimal == "." else "\N{NARROW NO-BREAK SPACE}")

    def message(self, message: Message) -> str:
        return self(message.key, **message.values)

    def templates(self, prefix: str) -> dict[str, str]:
        """The unfilled entries under a prefix, for the browser to fill."""
        return dict(_entries_under(self.language, prefix))


ENGLISH = Translator("en")


def nearest_language(locale: str | None) -> str:
    """`es-MX` gives Spanish; a language that we lack gives English."""
    language = (locale or "")[:2].lower()
    return language if language in LANGUAGES else ENGLISH.language


@cache
def catalogue(language: str) -> Mapping[str, str]:
    areas = {
        path.stem: tomllib.loads(path.read_text(encoding="utf-8"))
        for path in sorted((FOLDER / language).glob("*.toml"))
    }
    return dict(_flattened(areas, ""))


@cache
def _entries_under(language: str, prefix: str) -> Mapping[str, str]:
    return {
        key.removeprefix(f"{prefix}."): template
        for key, template in catalogue(language).items()
        if key.startswith(f"{prefix}.")
    }


class _LocalNumbers(Formatter):
    """Changes the separators in numbers only, so that a vertex called "1.5" keeps its name."""

    def __init__(self, separators: str) -> None:
        self.marks = str.maketrans(".,", separators)

    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.translate(self.marks) if isinstance(value, Number) else text


@cache
def _placeholders(template: str) -> tuple[list[str], bool]:
    """Their names, and whether any has a spec."""
    fields = [(name, spec) for _, name, spec, _ in Formatter().parse(template) if name]
    return [name for name, _ in fields], any(spec for _, spec in fields)


def _flattened(table: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, str]]:
    for key, entry in table.items():
        if isinstance(entry, str):
            yield prefix + key, entry
        else:
            yield from _flattened(entry, f"{prefix}{key}.")
