"""Questions about GRASP, answered by many runs on the current graph."""

from vbm.ui import shell
from vbm.ui.experiments import show_experiments

choices, say = shell.open_page("experiments")
show_experiments(choices, say)
