"""Words for the failures of a page that are no fault in the code."""

import streamlit as st

from vbm.app import session
from vbm.core.memory import is_lack_of_memory
from vbm.text import ENGLISH


def explain(error: Exception) -> bool:
    """Says that memory ran out, if it did. Otherwise gives False, which leaves it to Streamlit."""
    if not is_lack_of_memory(error):
        return False
    say = session.translator() if "choices" in st.session_state else ENGLISH
    st.error(say("jobs.page_out_of_memory"))
    return True
