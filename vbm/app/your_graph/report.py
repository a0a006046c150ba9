"""How the input was read, the other ways to read it, and whether its graph is in use."""

from functools import partial

import streamlit as st

from vbm.app import session
from vbm.app.markdown import literal
from vbm.app.widgets import bound
from vbm.app.your_graph import doubts
from vbm.app.your_graph.entries import Entry, InputKind
from vbm.app.your_graph.workspace import workspace
from vbm.core.graph import Graph
from vbm.graphs.formats import FORMAT_NAMES, Options, Reading, Table
from vbm.graphs.formats.source import excerpt
from vbm.text import Translator


def sentences(reading: Reading, say: Translator) -> list[str]:
    """Plain text, which may quote the user's own."""
    said = [say.message(note) for note in reading.notes]
    if reading.format in FORMAT_NAMES:
        said.insert(0, say("your_graph.read_as", format=say(f"formats.name.{reading.format}")))
    return said


def summary(graph: Graph, said: list[str], say: Translator) -> str:
    """Markdown: the graph's size, then the sentences as typed."""
    size = say("pages.graph.size", n=graph.n, count=graph.m)
    return " ".join([f"**{literal(size)}**", *map(literal, said)])


def show(kind: InputKind) -> None:
    say, entry = session.translator(), workspace().entries.get(kind)
    if entry is None:
        return
    if problem := entry.outcome.problem:
        # Every drawing starts with one vertex, which is no mistake.
        box = st.info if kind == "draw" else st.error
        box(literal(say.message(problem)))
    if reading := entry.outcome.reading:
        _show_use(kind, entry, reading)
    if entry.outcome.in_parts:  # above the summary, which it lengthens
        _offer_largest(kind, entry)
    if entry.outcome.table:
        _choose_columns(kind, entry.outcome.table, refused=reading is None)
    if reading:
        _show_reading(kind, entry, reading)
    if entry.answer:
        label = say("your_graph.doubt.undo")
        st.button(
            label, type="tertiary", on_click=workspace().use, args=(kind,), kwargs={"answer": None}
        )
    choices = session.choices()
    if entry.in_use(choices) and choices.earlier_graphs:
        st.caption(literal(say("your_graph.kept", name=choices.earlier_graphs[0].name)))


def _show_use(kind: InputKind, entry: Entry, reading: Reading) -> None:
    say = session.translator()
    if reading.doubts:
        doubts.ask(kind, reading)
    elif entry.in_use(session.choices()):
        st.success(say("your_graph.in_use"))
    else:
        label = say("your_graph.use")
        st.button(label, type="primary", width="stretch", on_click=workspace().use, args=(kind,))


def _show_reading(kind: InputKind, entry: Entry, reading: Reading) -> None:
    say = session.translator()
    said = sentences(reading, say)
    if reading.inside is not None:
        said.append(say("your_graph.bisection"))
    st.markdown(summary(reading.graph, said, say))
    offered = {doubt.options.format for doubt in reading.doubts if doubt.options}
    for other in (name for name in reading.alternatives if name not in offered):
        label = say("your_graph.instead", format=say(f"formats.name.{other}"))
        st.button(
            label, on_click=workspace().use, args=(kind,), kwargs={"format": other, "answer": None}
        )


def _offer_largest(kind: InputKind, entry: Entry) -> None:
    def changed(wanted: bool) -> None:
        workspace().use(kind, largest_only=wanted)

    binding = bound(f"largest_{kind}", entry.largest_only, changed)
    st.checkbox(session.translator()("your_graph.largest"), **binding)


def _choose_columns(kind: InputKind, table: Table, *, refused: bool) -> None:
    say = session.translator()
    titles = [f"{at}: {excerpt(text)}".rstrip(": ") for at, text in enumerate(table.headings, 1)]

    def changed(end: int, title: str) -> None:
        """Choosing the other end's column swaps the two."""
        ends, column = list(table.ends), titles.index(title)
        ends[1 - end] = ends[end] if ends[1 - end] == column else ends[1 - end]
        ends[end] = column
        use(*ends)

    def use(first: int, second: int) -> None:
        workspace().use(kind, answer=Options(columns=(str(first + 1), str(second + 1))))

    with st.container(key="columns", horizontal=True, wrap=False, gap="xsmall"):
        for end, label in enumerate(("your_graph.columns.first", "your_graph.columns.second")):
            binding = bound(
                f"column_{kind}_{end}_{hash(table.headings)}",
                titles[table.ends[end]],
                partial(changed, end),
            )
            st.selectbox(say(label), titles, **binding)
    if refused:
        st.button(say("your_graph.columns.use"), on_click=use, args=table.ends)
