"""Random draws that are the same on every machine and in every version."""

from collections.abc import Sequence
from typing import TypeVar

T = TypeVar("T")

MASK = 2**64 - 1
GOLDEN_GAMMA = 0x9E3779B97F4A7C15


def mix(z: int) -> int:
    z = ((z ^ z >> 30) * 0xBF58476D1CE4E5B9) & MASK
    z = ((z ^ z >> 27) * 0x94D049BB133111EB) & MASK
    return z ^ z >> 31


class Stream:
    """SplitMix64. Library samplers may change between releases, and saved runs must not."""

    def __init__(self, seed: int, index: int = 0) -> None:
        """Each index gives a stream of its own, so that any iteration replays alone."""
        self.state = mix((mix(seed) + index) & MASK)

    def raw(self) -> int:
        self.state = (self.state + GOLDEN_GAMMA) & MASK
        return mix(self.state)

    def choice(self, items: Sequence[T]) -> T:
        return items[self.raw() % len(items)]

    def sample(self, vertices: Sequence[int], size: int) -> list[int]:
        """A uniform subset, by the first steps of a Fisher–Yates shuffle."""
        pool = list(vertices)
        for i in range(size):
            j = self.choice(range(i, len(pool)))
            pool[i], pool[j] = pool[j], pool[i]
        return sorted(pool[:size])
