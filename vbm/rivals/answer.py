"""What a method gives."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Answer:
    inside: tuple[int, ...]
    lower_bound: int | None = None  # no bisection costs less; None if the method cannot tell
