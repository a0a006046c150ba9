"""The table, whose rows open their graphs, and the chart of differences beside it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import pandas as pd  # type: ignore[import-untyped]
import streamlit as st

from vbm.app import session
from vbm.app.charts import show_chart
from vbm.app.markdown import literal
from vbm.app.pages import PAGES
from vbm.app.paper.chart import MARKERS, differences
from vbm.core.errors import InputError
from vbm.runs.paper import files, report
from vbm.runs.paper.columns import columns, heading, shown, signed, spread_columns
from vbm.runs.paper.reproduce import Plan, Row
from vbm.scenes.choices import PAPERS_DRAFT, Choices
from vbm.text import Translator

HEIGHT = 480
ROW_HEIGHT = 28
CHART_MARGINS = 130
WIDTHS = {"n": 48, "computed": 52, "published_mavbmp": 86, "best_known": 88, "difference": 80}
USUAL_WIDTH = 74
SPREAD_WIDTH = 112


def show_results(plan: Plan, rows: Sequence[Row], say: Translator, can_open: bool = True) -> None:
    left, right = st.columns([5, 3])
    with left:
        _table(plan, rows, say, can_open)
        st.caption(literal(say("paper.key" if can_open else "paper.marks")))
    with right:
        verdict = say.message(report.summary(rows)) if rows else say("paper.no_rows")
        st.markdown(f"**{verdict}**" if rows else verdict)
        if rows:
            height = min(HEIGHT, CHART_MARGINS + ROW_HEIGHT * len(plan.entries))
            show_chart(differences(plan, rows, say), "paper_chart", height, alt=verdict)


def _table(plan: Plan, rows: Sequence[Row], say: Translator, can_open: bool) -> None:
    table, listed = plan.table, [*rows, *(Row(plan, entry) for entry in plan.entries[len(rows) :])]
    looks: dict[str, Any] = {column: _look(table, column, say) for column in columns(table)}
    key, label = f"paper_open_{table}", heading("graph", say)
    # A phone scrolls the table sideways, and the names must stay beside their numbers.
    looks["graph"] = st.column_config.Column(label, pinned=True)
    if can_open:
        looks["graph"] = st.column_config.ButtonColumn(
            label, width=104, alignment="left", pinned=True, key=key
        )
    st.dataframe(
        _styled(table, listed, say),
        placeholder="",
        column_config=looks,
        hide_index=True,
        height=HEIGHT if len(listed) * ROW_HEIGHT > HEIGHT else "content",
        row_height=ROW_HEIGHT,
        key=f"paper_rows_{table}",
    )
    if can_open and (click := st.session_state.get(key)):
        _open(listed[click.row], say)


def _styled(table: int, rows: Sequence[Row], say: Translator) -> Any:
    """Numbers stay numbers, so that a click on a heading sorts them properly."""
    records = pd.DataFrame([report.record(row) for row in rows])
    cells = records.rename(columns={"best": "computed"})[["graph", *columns(table)]]
    for column in (*spread_columns(table), "best_known"):
        cells[column] = [shown(column, row, say) for row in rows]
    styled = cells.style.format(precision=0, na_rep="")
    styled.format(partial(signed, table, say=say), subset="difference", na_rep="")
    styled.set_properties(subset=["computed"], **{"font-weight": "bold"})
    return styled.map(_tint, subset="difference")


def _tint(difference: Any) -> str:
    if pd.isna(difference) or not difference:
        return ""
    return f"background-color: {MARKERS['lower' if difference < 0 else 'higher']['color']}44"


def _look(table: int, column: str, say: Translator) -> Any:
    width = SPREAD_WIDTH if column in spread_columns(table) else WIDTHS.get(column, USUAL_WIDTH)
    tip = say(f"paper.column_help.{column}")
    return st.column_config.Column(heading(column, say), width=width, help=tip, alignment="right")


def _open(row: Row, say: Translator) -> None:
    """Go to the GRASP page, with the settings of the row's best run."""
    try:
        reading = files.read(row.entry, row.plan.local)
    except InputError as error:
        st.error(literal(say.message(error.message)))
        return
    choices = session.choices().with_own_graph(row.entry.name, reading, PAPERS_DRAFT)
    if choices.own_rule:  # GRASP would run it in place of the paper's two
        choices = replace(choices, construction=Choices.construction)
    best_run: dict[str, Any] = vars(row.plan.first) | {"seed": row.best_seed, "rule": choices.rule}
    session.store(replace(choices, **best_run))
    st.switch_page(PAGES["grasp"])
