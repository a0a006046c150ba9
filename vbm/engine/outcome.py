"""What is kept of a GRASP run."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class Run:
    """The costs before and after local search, one an iteration that ran, and the best B."""

    constructed: NDArray[np.int64]
    costs: NDArray[np.int64]
    inside: tuple[int, ...]  # the first of the cheapest

    @property
    def cost(self) -> int:
        return int(self.costs.min())

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Run)
            and self.inside == other.inside
            and np.array_equal(self.constructed, other.constructed)
            and np.array_equal(self.costs, other.costs)
        )

    def __hash__(self) -> int:
        return hash(self.inside)
