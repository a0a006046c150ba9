"""Edges as notes and programs write them: `a-b, b-c`, `E = {ab, bc}` or `[(1, 2), (2, 3)]`."""

import re
from collections.abc import Iterator
from dataclasses import replace

from vbm.core.errors import InputError
from vbm.graphs.formats.reading import Doubt, Draft, Fit
from vbm.graphs.formats.source import Source, excerpt, remembered, unless_refused
from vbm.graphs.formats.typed.lexer import NAME, WORD, Level, parsed, sample
from vbm.graphs.formats.typed.pairs.scan import Scan, Style
from vbm.graphs.formats.typed.pairs.spellings import SPELLINGS
from vbm.graphs.formats.typed.table.columns import other_ends
from vbm.graphs.formats.typed.vocabulary import MOST_SLIPS, WIDEST_EDGE, is_number, is_short

LINKED = {Style.MARKED, Style.HYPHEN, Style.SPACED}
TWO_WORDS = re.compile("[hw][,;]?[hw]")
TABLE_ROW = re.compile(f"{NAME}(?:[,;]?{NAME})?(?:[,;]?n)*[,;]?")


def fit(source: Source) -> Fit:
    """Where pairs are likely, they are what the edge list reads, and no second reading."""
    sampled(source)  # Raises why the text is no list of pairs.
    return Fit.PLAUSIBLE if likelihood(source) == Fit.PLAUSIBLE else Fit.NONE


def read(source: Source) -> Draft:
    scan = _scanned(source, parsed(source))
    scan.note("notation")
    scan.doubts += _doubts(scan)
    return replace(scan.draft(), exact_names=not scan.has_unquoted_names)


@remembered
def sampled(source: Source) -> Scan:
    """Two names with no sign between them may be a slip among linked edges, but no habit."""
    scan = _scanned(source, sample(source))
    unlinked, others = scan.styles[Style.UNLINKED], set(scan.styles) - {Style.LONE, Style.UNLINKED}
    if others and unlinked and not _linked(scan) > unlinked <= MOST_SLIPS:
        level, at = scan.examples[Style.UNLINKED]
        level.refuse("formats.edges.notation", at)
    return scan


def _linked(scan: Scan) -> int:
    return scan.styles[Style.MARKED] + scan.styles[Style.HYPHEN]


def _scanned(source: Source, top: Level) -> Scan:
    scan = Scan(source, top, SPELLINGS)
    scan.walk(top)
    for word, (level, at) in scan.asides.items():
        if word in scan.numbers:  # It was no mere label, as in `a: (b, 3)`.
            level.refuse("formats.edges.notation", at)
    if scan.widths == {WIDEST_EDGE} and scan.styles.total() == 2:  # Sources, then targets.
        raise InputError("formats.edges.uneven", line=top.line(0), count=WIDEST_EDGE)
    styles = set(scan.styles) - {Style.LONE}
    if scan.sources or not (styles or scan.declared):
        top.refuse("formats.edges.notation", len(top.shape) - len(top.shape.lstrip("/")))
    return scan


def _doubts(scan: Scan) -> Iterator[Doubt]:
    if scan.declared and (extra := [name for name in scan.numbers if name not in scan.declared]):
        yield Doubt.of("undeclared", name=excerpt(extra[0]))
    styles = [style for style, _ in scan.styles.most_common() if style is not Style.LONE]
    if styles[1:] and not set(styles) <= LINKED:
        level, at = scan.examples[styles[-1]]
        text = level.lexed.text[level.offset(at) :][:200].partition("\n")[0]
        yield Doubt.of("styles", line=level.line(at), text=excerpt(text))
    yield from other_ends(scan.triples)
    chains = scan.chains
    if len(chains) > 2 and all(len(names) == 3 and is_number(names[2]) for names in chains):
        yield Doubt.of("chain", text="-".join(chains[0]))


@remembered
def likelihood(source: Source) -> Fit:
    """A table's names may hold hyphens or be two letters, so these must stand as no table's do."""
    if not (scan := unless_refused(sampled, source)):
        return Fit.NONE
    styles, lines = scan.styles, re.findall("[^/]+", scan.top.shape)
    rows = lines[1:] if lines[2:] and "h" not in lines[0] else lines  # Below any header.
    two_columns = all(map(TABLE_ROW.fullmatch, rows)) and (
        2 * sum(bool(TWO_WORDS.match(row)) for row in rows) >= len(rows)
    )
    if scan.repeats_a_word:  # Then the word is a name, if it stands beside another.
        two_a_row = two_columns or max(row.count("h") for row in rows) == 2
        several_a_line = any(len(re.findall(NAME, line)) > 1 for line in lines)
        if (styles[Style.JOINED] and several_a_line) or (two_a_row and len(lines) > 1):
            return Fit.NONE
    if styles[Style.SPACED] and styles[Style.SPACED] >= _linked(scan):
        return _fit_of_spaced(scan, lines)
    has_title = styles[Style.UNLINKED] and re.fullmatch("[wfk]*:?", lines[0])
    announced = scan.announced and not (has_title and not lines[-1].endswith("."))
    if styles[Style.MARKED] or announced or scan.declared or scan.claimed:
        return Fit.LIKELY
    if styles[Style.LONE] > max(styles[Style.HYPHEN] - 1, 0):
        return Fit.NONE
    if styles[Style.UNLINKED] and not _linked(scan):
        return _fit_of_unlinked(scan, lines)
    return _fit_of_two_columns(scan, lines) if two_columns else Fit.LIKELY


def _fit_of_spaced(scan: Scan, lines: list[str]) -> Fit:
    """`Lima-La Paz` may be two towns, or two names of a table. Fewer names speak for the towns."""
    if len(scan.numbers) >= len(set(scan.top.names())) + bool(_linked(scan)):
        return Fit.NONE
    return Fit.PLAUSIBLE if set(map(len, lines)) == {2} else Fit.LIKELY


def _fit_of_unlinked(scan: Scan, lines: list[str]) -> Fit:
    """`a b, b c` runs on as no table does."""
    short = list(map(is_short, scan.numbers))
    runs_on = any(re.search(f"(?:{WORD}{{2}}n?,){{2}}|;.*;", line) for line in lines)
    brief = all(short) and len(lines) == 1 < scan.styles[Style.UNLINKED]
    is_mixed = len(lines) > 1 and any(short) and not all(short)
    return Fit.LIKELY if (runs_on or brief) and not is_mixed else Fit.NONE


def _fit_of_two_columns(scan: Scan, lines: list[str]) -> Fit:
    """`a-b b-c` may be two edges, or the two ends of one."""
    hyphenated = scan.styles[Style.HYPHEN]
    if len(lines) == 1 and hyphenated == 2:
        parts = sorted(map(len, scan.cut_words.values()))
        if parts[0] == 2 or parts[0] < parts[-1]:  # Two dates have equally many, and more than two.
            return Fit.LIKELY
    if scan.repeats_a_word or len(scan.numbers) >= 2 * scan.styles.total():
        return Fit.NONE
    are_letters = all(is_short(name) and not is_number(name) for name in scan.numbers)
    return Fit.LIKELY if hyphenated and are_letters else Fit.PLAUSIBLE
