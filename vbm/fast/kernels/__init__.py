"""`vbm.grasp` again, on arrays and for numba. docs/architecture.md says how the two relate."""
