"""A bisection's file: the names in B, and whatever else its author states. Nothing is judged."""

import json
import re
from collections.abc import Collection, Iterator
from functools import cached_property

from vbm.core.errors import InputError
from vbm.graphs.formats.choice import interpret
from vbm.graphs.formats.options import AUTOMATIC
from vbm.graphs.formats.saved import saved_csv
from vbm.graphs.formats.source import COMMENT_MARKS, PADDING, Source
from vbm.graphs.formats.tools import graphml
from vbm.graphs.formats.typed.decoration import without_latex
from vbm.graphs.formats.typed.lexer import BRACKETS, COMMENT, QUOTED
from vbm.graphs.formats.typed.rows import EXCEL_HINT
from vbm.text import LANGUAGES, Message, catalogue

Claim = dict[str, list[str]]  # By field. One that is no set of vertices has one word.

FIELDS = {
    "inside": "b|inside",
    "outside": "b['’′]|outside",
    "boundary": "boundary|frontera",
    "cost": "cost[oe]?",
    "n": "n|v[eé]rtices",
    "m": "m|edges|aristas",
    "seed": "seed|semilla",
    "sha256": "sha-?256",
}
LABELS = "(?i:{})".format("|".join(f"(?P<{field}>{words})" for field, words in FIELDS.items()))
STRING = rf"(?<!\w)(?:{QUOTED})"
LABEL = re.compile(rf"{STRING}|(?<![^\s,;]){LABELS}[ \t]*+[:=]")
STATED_IN_COMMENT = re.compile(r"(?i:cost[oe]? *[:=] *\d+|sha-?256 *[:=] *\w+)")
# A name may be a line, a cell or a word. The largest part that the graph knows is taken.
PARTS = [re.compile(rf"(?:{STRING}|\([^()]*+\)|[^{ends}])++") for ends in (r",;\t", r",;\s")]
JSON_OBJECT = re.compile(r'\{\s*"\w+"\s*:')
COMMENT_LINE = re.compile(rf"^[ \t]*+(?:{COMMENT}).*", re.MULTILINE)
SOLVES_REMARKS = ("exact.optimal", "exact.unproved", "cli.solve.interrupted_mark")


def read_claim(source: Source, names: Collection[str]) -> Claim:
    """`names` are the graph's. They tell a name with a space or a sign from two names."""
    if saved_csv.recognises(source) or graphml.recognises(source):
        return _from_saved(source)
    claim: Claim = {}
    is_json = JSON_OBJECT.match(source.opening)
    for field, words in _from_json(source) if is_json else _Typed(names).fields(source):
        if claim.setdefault(field, words) is not words:
            raise InputError("check.twice", what=Message(f"check.field.{field}"))
    return claim


def _from_saved(source: Source) -> Claim:
    saved = interpret(source, AUTOMATIC)
    graph = saved.graph
    if saved.inside is None:
        raise InputError("check.none_saved", half=graph.half)
    inside = [graph.names[v] for v in saved.inside]
    return {"inside": inside, "n": [str(graph.n)], "m": [str(graph.m)]}


def _from_json(source: Source) -> Iterator[tuple[str, list[str]]]:
    try:
        text = COMMENT_LINE.sub("", source.text)
        pairs = json.loads(text, object_pairs_hook=tuple, parse_int=str)
        for key, value in pairs:
            if (label := re.fullmatch(LABELS, key)) and label.lastgroup:
                yield label.lastgroup, list(map(str, value if isinstance(value, list) else [value]))
    except (ValueError, RecursionError) as error:
        raise InputError("check.json", line=getattr(error, "lineno", 1)) from None


class _Typed:
    def __init__(self, names: Collection[str]) -> None:
        self.names = names
        self.signed = tuple(name for name in names if name and not name[0].isalnum())
        self.has_spaces = any(" " in name for name in names)

    def fields(self, source: Source) -> Iterator[tuple[str, list[str]]]:
        """A set runs up to the next label. What follows no label is B."""
        text = "\n".join(self._uncommented(without_latex(source)))
        labels = [label for label in LABEL.finditer(text) if label.lastgroup]
        cuts = [0, *(at for label in labels for at in label.span()), len(text)]
        unlabelled, *values = (text[a:b] for a, b in zip(cuts[::2], cuts[1::2], strict=True))
        for label, value in zip(labels, values, strict=True):
            if label.lastgroup in ("inside", "outside", "boundary"):
                yield label.lastgroup, self._set(value)
            else:
                word, _, rest = value.partition("\n")
                yield str(label.lastgroup), [word.strip(PADDING + ".")]
                unlabelled += "\n" + rest
        if words := self._set(unlabelled):
            if any(label.lastgroup == "inside" for label in labels):
                raise InputError("check.stray", text=shown(words[0]))
            yield "inside", words

    def _uncommented(self, source: Source) -> Iterator[str]:
        """In a graph of hashtags, a comment's mark needs a space after it."""
        marks = "|".join(
            mark + r"(?!\S)" * any(name.startswith(mark) for name in self.signed)
            for mark in COMMENT_MARKS
        )
        comment = re.compile(rf"{STRING}|(?<!\S)({marks})")
        remarks = tuple(text.partition("{")[0] for text in _in_any_language(*SOLVES_REMARKS))
        for _, line in source.lines():
            if line in self.names:
                yield line
            elif not line.startswith(remarks) and not EXCEL_HINT.match(line):
                cut = next((at.start() for at in comment.finditer(line) if at[1]), len(line))
                stated = STATED_IN_COMMENT.fullmatch(line[cut:].strip("#%/." + PADDING))
                yield f"{line[:cut]} {stated[0]}" if stated else line[:cut]

    def _set(self, text: str) -> list[str]:
        text = text.strip(PADDING + "\n")
        bare = text.removesuffix(".")
        if bare and BRACKETS.get(bare[0]) == bare[-1] and not bare.startswith(self.signed):
            if text in _in_any_language("cli.solve.no_vertices"):
                return []
            text = bare[1:-1]
        lines = filter(str.strip, text.split("\n"))
        words = [word for line in lines for word in self._split(line, 0)]
        if words and words[-1] not in self.names:
            words[-1] = words[-1].removesuffix(".") or words[-1]
        if len(words) > 2 and words[-2] in ("and", "y") and words[-2] not in self.names:
            del words[-2]
        return words

    def _split(self, text: str, depth: int) -> list[str]:
        text = text.strip()
        if text in self.names:
            return [text]
        if re.fullmatch(QUOTED, text) or text in self._escaped:
            return [self._escaped.get(text, text[1:-1])]
        if depth == len(PARTS):
            return [text]
        words = [w for part in PARTS[depth].findall(text) for w in self._split(part, depth + 1)]
        # Where names have spaces, a misspelt one is best quoted whole.
        is_misspelt = depth and self.has_spaces and not any(word in self.names for word in words)
        return [text] if words and is_misspelt else words

    @cached_property
    def _escaped(self) -> dict[str, str]:
        """Each name with a sign, as Python, JSON and CSV quote it."""
        return {
            spelling: name
            for name in self.names
            if not (name.isascii() and name.isalnum())
            for spelling in (repr(name), ascii(name), json.dumps(name), _as_in_csv(name))
        }


def _as_in_csv(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _in_any_language(*keys: str) -> list[str]:
    return [catalogue(language)[key] for language in LANGUAGES for key in keys]


def shown(word: str) -> str:
    """Short enough for a message, and harmless in a terminal."""
    word = word if len(word) <= 70 else word[:69] + "…"
    return word if word.isprintable() else repr(word)[1:-1]
