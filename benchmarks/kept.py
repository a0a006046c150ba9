"""The best bisection found on each G-set graph, as a file that `vbm check` reads.

A file's heading also says which graph it is for, and what cost was published.
"""

import hashlib
import re
from math import ceil, inf
from pathlib import Path
from textwrap import fill

from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.methods import anneal
from vbm.methods.anneal.restarts import Restarts

FOLDER = Path(__file__).parent / "gset"
FIELD = re.compile(r"^(?:# )?(\w+): (.*)", re.MULTILINE)
FOUND_BY = "# found: "  # This line and those below it are rewritten.


class Kept:
    def __init__(self, path: Path) -> None:
        self.path, self.name = path, path.stem
        self.fields: dict[str, str] = dict(FIELD.findall(path.read_text(encoding="utf-8")))
        self.file_name = self.fields["path"].rpartition("/")[2]
        self.published = int(self.fields["published"])
        self.cost = float(self.fields.get("cost", inf))  # A new graph has only its heading.

    def is_for(self, file: Path) -> bool:
        found = file.is_file() and hashlib.sha256(file.read_bytes()).hexdigest()
        return found == self.fields["sha256"]

    def improve(self, graph: Graph, seed: int, cost: int) -> None:
        """Keep a lower cost. The run is made again by iterations, which any machine can repeat."""
        if cost >= self.cost:
            return
        iterations = iterations_to_reach(graph, seed, cost)
        *_, found = anneal.search(graph, Settings(seed, iterations), inf)
        heading = self.path.read_text(encoding="utf-8").partition(FOUND_BY)[0]
        options = f"--method anneal --seed {seed} --iterations {iterations}"
        names = fill(" ".join(graph.names[v] for v in found.inside), 100)
        body = f"{FOUND_BY}vbm solve {self.file_name} {options}\ncost: {found.cost}\nB:\n{names}\n"
        self.path.write_text(heading + body, encoding="utf-8", newline="\n")
        self.cost = found.cost
        print(f"    kept {found.cost} in {self.path.name}")


def all_kept() -> list[Kept]:
    return [Kept(path) for path in sorted(FOLDER.glob("*.txt"))]


def iterations_to_reach(graph: Graph, seed: int, cost: int) -> int:
    """The seed must be known to reach that cost."""
    restarts, work = Restarts(graph, seed, anneal.SLICE_WORK), 0
    slices = restarts.slices()
    while restarts.cost > cost:
        work += next(slices)
    return ceil(work / anneal.work_of_an_iteration(graph))
