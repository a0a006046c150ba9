"""Asks which graph a doubtful text means, with a small picture of each reading."""

import streamlit as st

from vbm.app import session, thumbnail
from vbm.app.markdown import literal
from vbm.app.your_graph.entries import InputKind
from vbm.app.your_graph.workspace import workspace
from vbm.graphs.formats import Options, Reading
from vbm.graphs.formats.source import excerpt
from vbm.text import Translator

WIDTH = 166
MOST_VERTICES, MOST_EDGES = 300, 3000  # More would be a blot, and slow to place.
UNCONCERNED = ("your_graph", "paper", "course")  # The first asks itself; the others bring graphs.


def ask_about_graph_in_use(page: str) -> None:
    """Above the page, since a folded sidebar would hide the doubt."""
    if page in UNCONCERNED:
        return
    for kind, entry in workspace().entries.items():
        reading = entry.outcome.reading
        if reading and reading.doubts and entry.in_use(session.choices()):
            ask(kind, reading)
            return


def ask(kind: InputKind, reading: Reading) -> None:
    say = session.translator()
    causes = (literal(say.message(doubt.cause)) for doubt in reading.doubts)
    st.warning(" ".join([f"**{say('your_graph.doubt.question')}**", *causes]))
    offers = [(reading.as_accepted(), reading.graph)]
    offers += [
        (doubt.options, doubt.graph) for doubt in reading.doubts if doubt.options and doubt.graph
    ]
    with st.container(key="readings", horizontal=True, gap="xsmall"):
        for place, (options, graph) in enumerate(offers):
            with st.container(border=True, width=WIDTH, gap="xxsmall"):
                if graph.n <= MOST_VERTICES and graph.m <= MOST_EDGES:
                    st.image(thumbnail.svg(graph), width="stretch")
                size = say("pages.graph.size", n=graph.n, count=graph.m)
                how = _described(options, say) if place else say("your_graph.doubt.as_read")
                st.caption(f"**{literal(size)}**  \n{literal(how)}")
                st.button(
                    say("your_graph.doubt.choose" if place else "your_graph.doubt.keep"),
                    key=f"reading_{place}",
                    width="stretch",
                    on_click=workspace().use,
                    args=(kind,),
                    kwargs={"answer": options},
                )


def _described(options: Options, say: Translator) -> str:
    if options.respelled:
        name, other = map(excerpt, options.respelled[-1])
        return say("formats.doubt.respelled", name=name, other=other)
    if options.columns:
        return say("your_graph.doubt.columns", first=options.columns[0], second=options.columns[1])
    if options.no_edge:
        return say("your_graph.doubt.no_edge", text=options.no_edge)
    return say("your_graph.doubt.format", format=say(f"formats.name.{options.format}"))
