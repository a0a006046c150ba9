"""Formats with no reader, recognised so that they are refused by name."""

import re

from vbm.core.errors import InputError
from vbm.graphs.formats.source import Source
from vbm.text import Message

XML = re.compile(r"<(\?xml|!doctype|!--|html|svg)", re.IGNORECASE)
# Each name has its file suffix, and what the start of a line shows.
SIGNATURES = {
    "GDF": (".gdf", r"(?i:nodedef|edgedef)>"),
    "SIF": (".sif", r"\S++[ \t]++p[pd](?:[ \t]++[^\s\d]\S*+){2}"),
    "LGL": (".lgl", r"\A# ?\S++\n(?:[^#\s]++(?: [\d.]++)?\n)++# ?(\S++)\n"),
    "TikZ": (".tikz", r"\\(?:begin\{tikzpicture\}|draw\b|path\b|node\b|graph\b|Edges?\b|Vertex\b)"),
    "SteinLib (STP)": (".stp", r"(?i:33D32945|SECTION (?:Graph|Comment))\b"),
    "TSPLIB": (".tsp", r"(?:NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION\b"),
    "UCINET DL": (".dl", r"\A(?i:dl,?\s++n ?=)"),
    "LEDA": (".gw", r"LEDA\.GRAPH\b"),
    "Tulip": (".tlp", r"\A\(tlp\b"),
    "PlantUML": (".puml", r"@startuml\b"),
}
# What a text may be that no reader has explained. Each is named in `formats.lookalike`.
NUMBERS = r"(?:\d++[ ,]++){3,}+\d++"
LOOP = r"^for (?:.* in .*:$|\(.*[;:].*\))"
LOOKALIKES = {
    "sideways": rf"\A\D*+{NUMBERS}\][,\s]*+\[{NUMBERS}\D*+\Z"
    r"|(?i:\A(?:from|source)\b.*\n(?:to|target)\b)",
    "run": r"\A\D*+(?:\d++[ ,]++){6,}+\d++\D*+\Z",
    "letters": r"(?:^(?:[TFYN.#] ?){3,}+\n){2}",
    "outline": r"(?:^[-*] \w++\n){3}",
    "program": rf"{LOOP}|^(?:def|void|public|MATCH|CREATE)\b.*[:;{{)]$|\)-\[",
    "sentence": r"^(?:\S++ )*?(?:[a-záéíóú]{2,}+ ){3}.*[.:?!]$",
}
SIGNATURE_CHARACTERS = 20_000


def refuse_other_formats(source: Source) -> None:
    if XML.match(source.opening):
        raise InputError("formats.file.xml", line=source.first_line)
    if re.search(LOOP, source.opening, re.MULTILINE):  # Its `add_edge(u, v)` is no single edge.
        refuse_lookalikes(source)
    start = source.text[:SIGNATURE_CHARACTERS]
    stripped = "".join(text.strip() + "\n" for text in start.split("\n"))
    for name, (suffix, signature) in SIGNATURES.items():
        found = re.search(f"^(?:{signature})", stripped, re.MULTILINE)
        if found and name == "LGL" and not _is_lgl(stripped):
            continue
        if found or (source.suffix == suffix and name != "SIF"):
            line = stripped.count("\n", 0, found.start()) + 1 if found else source.first_line
            raise InputError("formats.file.foreign", line=line, name=name)


def refuse_lookalikes(source: Source) -> None:
    for kind, signature in LOOKALIKES.items():
        if found := re.search(signature, source.opening, re.MULTILINE):
            line, _ = source.head[source.opening.count("\n", 0, found.start())]
            name = Message(f"formats.lookalike.{kind}")
            raise InputError("formats.edges.lookalike", line=line, name=name)


def _is_lgl(text: str) -> bool:
    """What looks like a comment names a vertex, and its neighbours follow."""
    heads = re.findall(r"^# ?(\S+)$", text, re.MULTILINE)
    return not set(heads).isdisjoint(re.findall(r"^[^#\s]+", text, re.MULTILINE))
