"""Everything that a visitor has chosen. Pages are functions of this one value."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Literal

from vbm.core.events import Iteration
from vbm.core.graph import Graph
from vbm.core.randomness import Stream
from vbm.core.settings import Candidates, OwnRule, SearchName, Settings, Swaps
from vbm.graphs import samples
from vbm.graphs.formats import Reading
from vbm.grasp.construction import alpha_for
from vbm.grasp.rules import OWN, RULES
from vbm.scenes.construction import Recipe
from vbm.scenes.problem import Trail, first_bisection
from vbm.scenes.scene import drawable
from vbm.text import Translator

Start = Literal["construction", "random", "own"]
Versus = Literal["nothing", "alpha", "construction"]

OWN_GRAPH = "own"
PAPERS_DRAFT = "paper"  # the graphs of its tables replace each other, and no other
MAX_SEED = 2**53 - 1  # the largest whole number that a browser holds exactly
MAX_ITERATIONS = 1_000
MOST_EARLIER_GRAPHS = 6
FIRST_RULE = OwnRule("outside - inside")


@dataclass(frozen=True)
class OwnGraph:
    """A graph that is not a sample. Those from one `draft` are versions of one piece of work."""

    name: str
    reading: Reading
    draft: str = ""

    def is_copy_of(self, other: "OwnGraph") -> bool:
        return (self.name, self.reading.graph) == (other.name, other.reading.graph)


@dataclass(frozen=True)
class Choices:
    source: str = samples.DEFAULT  # a sample's name, or OWN_GRAPH
    own_graph: OwnGraph | None = None  # kept while a sample is shown
    earlier_graphs: tuple[OwnGraph, ...] = ()  # those that it pushed aside, the latest first
    seed: int = Settings.seed
    iterations: int = Settings.iterations
    candidates: Candidates = Settings.candidates
    swaps: Swaps = Settings.swaps
    search: SearchName = Settings.search
    relink: bool = Settings.relink
    construction: int = 1
    rule: OwnRule = FIRST_RULE  # in use if the construction is OWN, and kept while it is not
    alpha: Fraction = Fraction(3, 10)
    versus: Versus = "nothing"  # what a second construction beside the first differs in
    second_alpha: Fraction = Fraction(9, 10)
    start: Start = "construction"
    operator: str = "any_pair"
    moves: Trail = ()  # empty until the user changes the first bisection
    redo: tuple[str, Trail] = ("", ())  # a graph's digest, and its moves with the undone ones
    shelf: tuple[tuple[str, Trail], ...] = ()  # the moves made on other graphs, by digest
    opened: int | None = None  # the GRASP iteration being stepped through
    test_seed: int | None = None  # of the course's test, which follows `seed` until it is opened
    stop: str | None = None  # this and `guided` come only from older links: see course/old_stops.py
    guided: bool = False
    language: str = "en"
    options: tuple[tuple[str, str], ...] = ()  # controls that belong to one page, as text

    @classmethod
    def of(cls, settings: Settings, **others: Any) -> "Choices":
        """Those whose `settings` these are."""
        chosen = {name: value for name, value in vars(settings).items() if name != "rule"}
        if settings.rule:
            alpha = alpha_for(settings.rule.greedy, cls.alpha)
            chosen |= {"construction": OWN, "rule": settings.rule, "alpha": alpha}
        return cls(**chosen | others)

    @property
    def own(self) -> OwnGraph | None:
        """The visitor's own graph, while it is the one in use."""
        return self.own_graph if self.source == OWN_GRAPH else None

    @property
    def own_graphs(self) -> tuple[OwnGraph, ...]:
        """All that the visitor can go back to, the latest first."""
        return (self.own_graph, *self.earlier_graphs) if self.own_graph else ()

    @property
    def graph(self) -> Graph:
        return self.own.reading.graph if self.own else samples.sample(self.source).graph

    @property
    def translator(self) -> Translator:
        return Translator(self.language)

    @property
    def title(self) -> str:
        return self.own.name if self.own else self.translator(f"samples.{self.source}.title")

    @property
    def own_rule(self) -> OwnRule | None:
        """The visitor's own rule, while it is the one in use."""
        return self.rule if self.construction == OWN else None

    @property
    def settings(self) -> Settings:
        swaps = "repeat" if self.search == "tabu" else self.swaps  # the pages then hide this choice
        return Settings(
            self.seed,
            self.iterations,
            self.candidates,
            swaps,
            self.search,
            self.relink,
            self.own_rule,
        )

    @property
    def papers_settings(self) -> Settings:
        """For the pages that are about the paper's GRASP, whatever the visitor is building."""
        return Settings(self.seed, self.iterations, self.candidates, self.swaps)

    @property
    def recipe(self) -> Recipe:
        iteration = Iteration(0, self.construction, self.alpha)
        return Recipe(iteration, self.candidates, self.seed, self.own_rule)

    @property
    def second_recipe(self) -> Recipe:
        other = next(number for number in RULES if number != self.construction)
        construction = other if self.versus == "construction" else self.construction
        return replace(self.recipe, iteration=Iteration(0, construction, self.second_alpha))

    @property
    def recipes(self) -> tuple[Recipe, ...]:
        """Those on the Construction page."""
        return (self.recipe,) if self.versus == "nothing" else (self.recipe, self.second_recipe)

    @property
    def trail(self) -> Trail:
        return self.moves or (self._suggested() or first_bisection(self.graph),)

    @property
    def whole_trail(self) -> Trail:
        """The trail, and then the sets that were undone by stepping back."""
        digest, whole = self.redo
        goes_on = self.moves and whole[: len(self.moves)] == self.moves
        return whole if goes_on and digest == self.graph.digest else self.trail

    @property
    def undone(self) -> int:
        return len(self.whole_trail) - len(self.moves) if self.moves else 0

    def with_trail(self, whole: Trail, undone: int = 0) -> "Choices":
        """Those moves on this graph, of which the last few may be undone and not in use."""
        redo = (self.graph.digest, whole) if undone else Choices.redo
        return replace(self, moves=whole[: len(whole) - undone], redo=redo)

    def search_start(self) -> tuple[int, ...]:
        graph = self.graph
        if self.start == "construction":
            return self.recipe.result(graph)
        if self.start == "random":
            return tuple(Stream(self.seed).sample(range(graph.n), graph.half))
        return self.trail[-1]

    def with_source(self, source: str, own_graph: OwnGraph | None = None) -> "Choices":
        """Another graph. The settings stay, and each graph keeps the swaps that were made on it."""
        graphs = (own_graph, *self.own_graphs) if own_graph else self.own_graphs
        other = replace(self, source=source, opened=None).with_own_graphs(graphs)
        moved = other.with_moves_of(self)
        if moved._suggested():
            return replace(moved, start="own")
        return replace(moved, start="construction") if self.start == "own" else moved

    def with_own_graph(self, name: str, reading: Reading, draft: str = "") -> "Choices":
        """Puts that graph in use. It replaces its draft's last version, and pushes others aside.

        A bisection in the file becomes the visitor's own, and the local search's start.
        """
        own = OwnGraph(name, reading, draft)
        others = [other for other in self.own_graphs if not draft or other.draft != draft]
        # A copy stays with the original's draft, so that editing it will not replace the original.
        original = next(filter(own.is_copy_of, others), own)
        own = replace(own, draft=original.draft)
        chosen = self.with_source(OWN_GRAPH, own).with_own_graphs([own, *others])
        if reading.inside is None:
            return chosen
        return replace(chosen, moves=(reading.inside,), start="own")

    def with_own_graphs(self, graphs: Iterable[OwnGraph]) -> "Choices":
        """Keeps the first of these and a few more, each once."""
        kept: list[OwnGraph] = []
        for own in graphs:
            # A graph too large to draw takes much memory, so only one is kept.
            large = [each for each in (*kept, own) if not drawable(each.reading.graph)]
            if len(large) < 2 and not any(map(own.is_copy_of, kept)):
                kept.append(own)
        while len(kept) > 1 + MOST_EARLIER_GRAPHS:
            # The oldest of the commonest name goes, so that many pastes do not push a file out.
            names = [own.name for own in kept]
            del kept[max(range(1, len(kept)), key=lambda at: (names.count(names[at]), at))]
        return replace(self, own_graph=next(iter(kept), None), earlier_graphs=tuple(kept[1:]))

    def with_moves_of(self, earlier: "Choices") -> "Choices":
        """The swaps made earlier on this graph come back, and all others are put by."""
        shelf = dict(earlier.shelf)
        if earlier.moves:
            shelf[earlier.graph.digest] = earlier.moves
        moves = shelf.pop(self.graph.digest, ())
        return replace(self, moves=moves, shelf=tuple(shelf.items()))

    def _suggested(self) -> tuple[int, ...] | None:
        return None if self.own else samples.sample(self.source).start
