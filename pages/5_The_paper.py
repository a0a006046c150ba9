"""The paper's five tables, as published and computed now."""

from vbm.ui import shell
from vbm.ui.paper import show_paper

_, say = shell.open_page("paper")
show_paper(say)
