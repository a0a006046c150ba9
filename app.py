"""Where the app starts: `streamlit run app.py`."""

import streamlit as st

from vbm.app import server
from vbm.app.problem import show_problem
from vbm.app.server.failures import explain

if __name__ == "__main__":  # Streamlit runs this file as the first page,
    show_problem()
else:  # and imports it once, to start the server.
    app = st.App(
        __file__, lifespan=server.lifespan, middleware=server.MIDDLEWARE, on_script_error=explain
    )
