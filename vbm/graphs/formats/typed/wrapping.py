"""Running text that a narrow page, or a stray key, has broken into lines."""

import re
from dataclasses import replace

import numpy as np

from vbm.graphs.formats.reading import Reading
from vbm.graphs.formats.source import Source

# A comma after an edge or a list, or inside a bracket that its line leaves open.
SEVERAL_ITEMS = re.compile(
    r"[)\]}],|[-–—>→][\w ]{1,60},|\w \w+, \w+ \w|[({][^)}\n,]*+,[^)}\n]*+$|\} \w", re.MULTILINE
)
TABLE_ROW = re.compile(r"[\w.-]++(?:, ?[\w.-]++){1,3}")


def may_be_wrapped(source: Source) -> bool:
    """Whether it has several lines, and something else than their ends parts its items."""
    lines = source.opening_lines
    is_table = 2 * sum(bool(TABLE_ROW.fullmatch(text)) for text in lines) > len(lines)
    return len(lines) > 1 and not is_table and SEVERAL_ITEMS.search(source.opening) is not None


def unwrapped(source: Source) -> Source:
    """All the content on its first line."""
    text = "\n".join(line for _, line in source.content())
    text = "\n" * (source.first_line - 1) + re.sub(r"(?<=\w-)\n", "", text).replace("\n", " ")
    return replace(source, text=text, notes=(*source.notes, *source.comment_notes()))


def is_running_text(source: Source, reading: Reading) -> bool:
    """Pairs and lists in brackets need no line ends, as tables and matrices do."""
    are_lists = reading.format == "adjacency-list" and ("{" in source.text or "[" in source.text)
    return are_lists or any(note.key == "formats.note.notation" for note in reading.notes)


def may_have_cut_names(source: Source, reading: Reading) -> bool:
    """It ends as a sentence does, or a vertex with no edges shares its line."""
    graph = reading.graph
    lone = {graph.names[v] for v in np.flatnonzero(np.diff(graph.offsets) == 0)}
    return source.opening.endswith(".\n") or bool(lone - set(source.opening_lines))
