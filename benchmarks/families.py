"""Processor time to generate each family, at two sizes: `python -m benchmarks.families`."""

import time
from statistics import median

from benchmarks.targets import Targets
from vbm.graphs.families import generate

MOST_GROWTH = 2  # of the time for each vertex and edge
ROUNDS = 7  # the system's time to hand out fresh memory varies tenfold from one to the next
PAIRS = (
    ("hypercube:16", "hypercube:19"),
    ("bipartite:5,99995", "bipartite:5,999995"),
    ("grid:100x1000", "grid:1000x1000"),
    ("tree:100000", "tree:1000000"),
    ("cycle:100000", "cycle:1000000"),
    ("random:100000,300000", "random:1000000,3000000"),
    ("geometric:100000,300000", "geometric:1000000,3000000"),
    ("communities:100000,300000,100", "communities:1000000,3000000,1000"),
)


def measured(text: str) -> tuple[int, float]:
    """Vertices plus edges, and seconds."""
    began = time.process_time()
    graph = generate(text)
    return graph.n + graph.m, time.process_time() - began


def in_turns(*texts: str) -> list[tuple[int, float]]:
    """Each graph's size, and its median seconds."""
    rounds = [[measured(text) for text in texts] for _ in range(ROUNDS)]
    return [
        (samples[0][0], median(seconds for _, seconds in samples))
        for samples in zip(*rounds, strict=True)
    ]


def main() -> None:
    generate("geometric:4,2")  # loads scipy
    targets = Targets()
    for small, large in PAIRS:
        (size, seconds), (more_size, more_seconds) = in_turns(small, large)
        ratios = f"{more_size / size:4.1f}x the size, {more_seconds / seconds:4.1f}x the time"
        print(f"{large:34} {ratios} ({more_seconds:.1f} s)")
        growth = (more_seconds / more_size) / max(seconds / size, 1e-12)
        targets.at_most(f"{large}, growth of the time for each element", growth, MOST_GROWTH)
    targets.finish()


if __name__ == "__main__":
    main()
