"""What one visitor has chosen, kept across pages."""

from dataclasses import replace
from typing import Any

import streamlit as st

from vbm.lesson.choices import Choices
from vbm.text import ENGLISH, Translator


def choices() -> Choices:
    current: Choices = st.session_state.setdefault("choices", Choices())
    return current


def store(chosen: Choices) -> None:
    st.session_state["choices"] = chosen


def change(**fields: Any) -> None:
    store(replace(choices(), **fields))


def translator() -> Translator:
    return ENGLISH
