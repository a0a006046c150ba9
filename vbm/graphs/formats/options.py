"""What a user can say about how a file is to be read, and which doubts that answers."""

from dataclasses import dataclass, replace

from vbm.text import Message

# The causes of doubt that each option answers. Choosing columns also says that the text is a table.
OF_FORMAT = ("format", "counts", "lists", "marked_lists", "numbered", "incidence", "word")
OF_NOTATION = ("styles", "promised", "collapsed")
OF_COLUMNS = ("index", "columns", "headings", "unshared", "one_column", "few", "row", "collapsed")
ANSWERS = {
    "format": (*OF_FORMAT, *OF_NOTATION),
    "columns": (*OF_FORMAT, *OF_COLUMNS),
    "no_edge": ("no_edge", "zero", "end_mark"),
}


@dataclass(frozen=True)
class Options:
    format: str | None = None
    columns: tuple[str, str] | None = None  # Two headings, or two positions counted from 1.
    no_edge: str | None = None  # What stands for no edge, such as -1.
    accepted: tuple[str, ...] = ()  # The keys of doubts that the user has seen and waved through.
    # Each is a mistyped name and the right one. Only the app offers this, as it has no flag.
    respelled: tuple[tuple[str, str], ...] = ()

    def answers(self, cause: Message) -> bool:
        kind = cause.key.removeprefix("formats.doubt.")
        return any(kind in ANSWERS[name] for name in self._given())

    def also(self, more: "Options") -> "Options":
        """An answer to one doubt must not undo the answer to another."""
        return replace(self, **{name: getattr(more, name) for name in more._given()})

    def as_flags(self) -> str:
        words = ["--format", self.format] if self.format else []
        words += ["--columns", *self.columns] if self.columns else []
        words += ["--no-edge", self.no_edge] if self.no_edge else []
        return " ".join(word if word.replace("-", "").isalnum() else f'"{word}"' for word in words)

    def as_arguments(self) -> str:
        return ", ".join(f"{name}={getattr(self, name)!r}" for name in self._given())

    def _given(self) -> list[str]:
        return [name for name in ANSWERS if getattr(self, name)]


AUTOMATIC = Options()
