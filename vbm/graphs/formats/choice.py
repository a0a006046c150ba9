"""The one place that chooses a reading: it takes one, takes one and doubts it, or refuses."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from vbm.core.errors import InputError
from vbm.graphs.formats.accounting import unaccounted
from vbm.graphs.formats.oddities import has_broken_names, is_far_fetched
from vbm.graphs.formats.options import Options
from vbm.graphs.formats.reading import Doubt, Draft, Fit, Reading
from vbm.graphs.formats.registry import SHAPED, SIGNED
from vbm.graphs.formats.source import Source
from vbm.graphs.formats.tools import foreign
from vbm.graphs.formats.typed import wrapping
from vbm.graphs.formats.typed.decoration import undecorated
from vbm.graphs.formats.typed.table.columns import columns_of
from vbm.text import Message

LONGEST_TEXT_WITH_ALTERNATIVES = 200_000  # In a longer one, only doubts are worth the wait.
# These have a reason against any other text. The rest give one only for a text of their own kind.
CATCH_ALLS = ("edge-list", "pairs")
SECOND_TRIES = ("pairs", "counted-edges")  # These give way to a table that only seems to fit.
WITH_COLUMNS = ("benchmark", "counted-edges", "edge-list")
# These say only that a line is no edge. What the text looks like helps more.
VAGUE_REFUSALS = ("too_wide", "uneven", "none", "mixed", "sign", "notation")


def interpret(source: Source, options: Options) -> Reading:
    source = replace(source, options=options)
    name = _named(source)
    if name in SIGNED:
        reading = SIGNED[name].read(source).finish(name, source)
    else:
        reading = _typed(source, name)
    doubts = (doubt for doubt in reading.doubts if not options.answers(doubt.cause))
    unseen = tuple(doubt for doubt in doubts if doubt.cause.key not in options.accepted)
    return replace(reading, doubts=unseen, options=options)


def _named(source: Source) -> str | None:
    """The format that the user or the text itself names."""
    options = _with_content(source).options
    if options.columns and options.format not in (None, *WITH_COLUMNS):
        raise InputError("formats.columns.not_a_table", name=options.format)
    if options.columns or options.format:
        return options.format
    name = next((name for name, reader in SIGNED.items() if reader.recognises(source)), None)
    if name is None:
        foreign.refuse_other_formats(source)
    return name


def _with_content(source: Source) -> Source:
    if not source.head:
        raise InputError("formats.file.empty")
    return source


def _typed(source: Source, chosen: str | None) -> Reading:
    """The end of a line parts two items, unless the text is sound only with a space there."""
    plain = _with_content(undecorated(source))
    try:
        reading = _by_shape(plain, chosen)
    except InputError as refusal:
        if running := _as_one_line(source, chosen):
            return running
        if refusal.message.key.removeprefix("formats.edges.") in VAGUE_REFUSALS:
            foreign.refuse_lookalikes(plain)
        raise
    if reading.doubts:
        return _as_one_line(source, chosen) or reading
    running = _as_one_line(source, chosen) if wrapping.may_have_cut_names(source, reading) else None
    return running if running and running.graph.n < reading.graph.n else reading


def _as_one_line(source: Source, chosen: str | None) -> Reading | None:
    """None unless that reading leaves no doubt."""
    if len(source.text) <= LONGEST_TEXT_WITH_ALTERNATIVES and wrapping.may_be_wrapped(source):
        with suppress(InputError):
            reading = _by_shape(_with_content(undecorated(wrapping.unwrapped(source))), chosen)
            if wrapping.is_running_text(source, reading) and not reading.doubts:
                return reading
    return None


def _by_shape(source: Source, chosen: str | None) -> Reading:
    fits, refusals = _fits(source)
    if columns := source.options.columns:
        columns_of(source)  # Raises if the text has no such columns.
        names = WITH_COLUMNS if "".join(columns).isdecimal() else ()
        chosen = chosen or next((name for name in names if fits[name] >= Fit.LIKELY), "edge-list")
    name = chosen or _best(fits, refusals)
    draft = _drafted(name, source)
    reading = draft.finish(name, source)
    if refusals and not (chosen or draft.exact_names) and has_broken_names(reading.graph):
        raise next(iter(refusals.values()))  # Another reader knows this notation, and its fault.
    doubtful = Fit.SURE if fits[name] == Fit.SURE else Fit.PLAUSIBLE
    least = doubtful if len(source.text) > LONGEST_TEXT_WITH_ALTERNATIVES else Fit.POSSIBLE
    in_any_format = replace(source.options, columns=None)
    others = {
        other: doubt
        for other in fits
        if other != name and fits[other] >= least
        for doubt in _tried(source, reading, in_any_format.also(Options(other)), draft.premise)
    }
    rivals = [doubt for other, doubt in others.items() if fits[other] >= doubtful and not chosen]
    doubts = _with_own_doubts(source, reading, rivals)
    if not doubts and fits[name] == Fit.PLAUSIBLE and not chosen:
        doubts = [_with_likely_reading(source, reading, Doubt(draft.premise or _may_be(name)))]
    if not doubts and (doubt := unaccounted(draft, reading)):
        doubts = [_with_likely_reading(source, reading, doubt)]
    return replace(reading, alternatives=tuple(others), doubts=tuple(doubts))


def _with_own_doubts(source: Source, reading: Reading, doubts: list[Doubt]) -> list[Doubt]:
    """Adds the reader's own that are still open. No graph is offered twice."""
    for doubt in reading.doubts:
        if source.options.answers(doubt.cause):
            continue
        if not doubt.options:
            doubts.append(doubt)
            continue
        offers = _tried(source, reading, source.options.also(doubt.options), doubt.cause)
        doubts += [new for new in offers if all(new.graph != old.graph for old in doubts)]
    return doubts


def _with_likely_reading(source: Source, taken: Reading, doubt: Doubt) -> Doubt:
    """The doubt, with another reading if there is one that accounts for the whole text."""
    given = source.options
    if doubt.options:
        options = replace(given, respelled=given.respelled + doubt.options.respelled)
        return next(_tried(source, taken, options, doubt.cause), Doubt(doubt.cause))
    for name in () if given.format or given.columns else SECOND_TRIES:
        options = given.also(Options(name))
        with suppress(InputError):
            draft = _drafted(name, replace(source, options=options))
            other = draft.finish(name, source)
            is_whole = all(options.answers(d.cause) for d in draft.doubts)
            if other.graph != taken.graph and is_whole and not unaccounted(draft, other):
                return Doubt(doubt.cause, options, other.graph)
    return doubt


def _drafted(name: str, source: Source) -> Draft:
    return SHAPED[name].read(source).respelled(source.options.respelled)


def _fits(source: Source) -> tuple[dict[str, Fit], dict[str, InputError]]:
    fits, refusals = dict.fromkeys(SHAPED, Fit.NONE), {}
    for name, reader in SHAPED.items():
        try:
            fits[name] = reader.fit(source)
        except InputError as refusal:
            refusals[name] = refusal
    return fits, refusals


def _best(fits: dict[str, Fit], refusals: dict[str, InputError]) -> str:
    """A text that is no edge list always has a reason, so one is at hand if nothing fits."""
    best = max(fits, key=fits.__getitem__)
    if fits[best] == Fit.SURE:
        return best
    for name, refusal in refusals.items():
        if name not in CATCH_ALLS or refusal.message.key.startswith("formats.limit"):
            raise refusal
    if fits[best] < Fit.PLAUSIBLE:
        raise next(iter(refusals.values()))
    return best


def _tried(
    source: Source, taken: Reading, options: Options, cause: Message | None
) -> Iterator[Doubt]:
    """The doubt, if those options give another graph that is worth offering."""
    is_table = taken.format in WITH_COLUMNS or not options.columns
    name = options.format or (taken.format if is_table else "edge-list")
    with suppress(InputError):
        draft = _drafted(name, replace(source, options=options))
        graph = draft.graph(source)
        if graph != taken.graph and not is_far_fetched(graph):
            own = draft.premise if name != taken.format else None
            yield Doubt(own or cause or _may_be(name), options, graph)


def _may_be(name: str) -> Message:
    return Message("formats.doubt.format", format=Message(f"formats.name.{name}"))
