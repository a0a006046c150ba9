"""Other ways to solve the problem, to set beside GRASP."""
