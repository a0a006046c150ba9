"""Every way to write an edge, or something around one, in the order in which they are tried.

The shapes are patterns over the kinds of tokens, whose letters `lexer.py` explains.
"""

import re

from vbm.graphs.formats.typed.lexer import NAME, WORD
from vbm.graphs.formats.typed.pairs.bracketed import call, group
from vbm.graphs.formats.typed.pairs.groups import PHRASE
from vbm.graphs.formats.typed.pairs.prose import conjunction, count, label, sentence, setting, title
from vbm.graphs.formats.typed.pairs.scan import Spelling
from vbm.graphs.formats.typed.pairs.unbracketed import (
    hyphenated,
    hyphenated_phrase,
    joined,
    linked,
    lone,
    unlinked,
)

FIRST_LINE = r"(?<![^/])(?<!.{9})(?<![^/]/)"
END_OF_SETTING = r"(?=[;/]|,?[wqk][:=]|,?$|,/)"
FIRST_END = f"(?:{PHRASE}[ga]?|g)"
# An `and` belongs to the name in `Cuba - Trinidad and Tobago`, but not in `a - b and b - c`.
LATER_END = (
    f"(?:{NAME}(?:[wnqhkf](?<!nw)|p(?<!np)(?![:=]?n)|&(?={NAME})(?!{PHRASE}[->])){{0,12}}+[ga]?|g)"
)
SPACED_ENDS = "(?<![^,;/:])(?P<ends>w[wf&]{0,5}h(?:[wf&]{0,5}w)?|h[wf&]{0,5}w)"
# A number after a comma is a weight only where each edge has a line of its own.
WEIGHT = (
    r"(?<=n)p|(?:,?p[:=]?n|w=n|[:=]g|[:=]?n(?![->]))p?"
    r"|,n(?=[/;])|(?:(?<=/h)|(?<=/...)|(?<=/....)),n$"
)

SPELLINGS: list[Spelling] = [
    (re.compile(shape), explain)
    for shape, explain in (
        (r"[,;./]+", lambda scan, found: True),
        (r"(?<=[^/;:=])&(?=[wnqhgkf&])", conjunction),  # and
        (rf"(?P<key>[wfkp]{{0,9}}[wqkf&]a?)(?P<mark>[:=])[wnq]{END_OF_SETTING}", setting),  # n = 6
        (r"[wf&]{0,20}(?P<count>n)k(?=[&,;.:/]|$):?", count),  # The graph has 6 vertices
        (r"w(?P<weight>[:=]n)(?=[,;./]|$)", joined),  # ab = 12
        (rf"(?P<label>{WORD}{{1,40}}+[ag]?)/?[:=]+", label),  # E(G) =
        (r"(?<![^/.])(?P<words>[wf][wnfp&]{1,60}+)\.", sentence),  # Find a bisection.
        (r"(?P<label>[wf]{0,40}k)f*+(?![->a])", label),  # The edges are
        (rf"{FIRST_LINE}(?P<title>(?:{WORD},?){{1,40}}+)\.?/", title),  # Exercise 3
        (rf"(?P<chain>{FIRST_END}(?:[->]{LATER_END})++)(?P<weight>{WEIGHT})?", linked),  # a -> b
        (r"w?[wk]a", call),  # G.add_edge(a, b)
        (rf"g(?P<weight>{WEIGHT})?", group),  # (a, b): 12
        (rf"{SPACED_ENDS}(?P<weight>:?n)?(?![^,;./])", hyphenated_phrase),  # Lima-La Paz
        (rf"h(?P<weight>{WEIGHT}|[ga])?", hyphenated),  # a-b 12
        (rf"(?P<u>{WORD}),(?P<v>{WORD})(?P<weight>,n)?(?=[;/]|$)", unlinked),  # a,b;
        (r"(?:[wqfp](?P<weight>n(?=[,;/]|$))?|n(?!n))", joined),  # ab
        (rf"(?P<u>{WORD})(?P<v>{WORD})(?P<weight>n)?(?=[,;./&]|$)", unlinked),  # a b,
        (NAME, lone),  # a
    )
]
