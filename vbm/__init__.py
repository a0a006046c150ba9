"""GRASP for Vertex Bisection Minimization (Moreno Ramírez, 2018)."""
