"""Turns the solver's events into scenes: the frames, numbers and sentences that a player shows."""
