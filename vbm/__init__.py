"""GRASP for Vertex Bisection Minimization (Moreno Ramírez, 2018).

The four names below are public, and described in docs/reference.md. All else is private.
"""

from vbm.api import read_graph, solve, trace
from vbm.errors import InputError

__all__ = ["InputError", "read_graph", "solve", "trace"]
