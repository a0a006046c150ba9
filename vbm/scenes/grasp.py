"""Frames for Algorithm 4: the whole run, or one of its iterations in full."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from zlib import crc32

from vbm.core.bisection import Bisection
from vbm.core.events import GREEDY_STARTS
from vbm.core.graph import Graph
from vbm.core.settings import Settings
from vbm.grasp.loop import schedule
from vbm.grasp.rules import OWN, RULES, rule_for
from vbm.grasp.searches.paper import ANY_PAIR
from vbm.grasp.searches.relinking import Optimum
from vbm.runs.history import Record, best_record
from vbm.scenes.construction import Recipe, construction_frames, new_f
from vbm.scenes.past_optima import relinking_frames, tabu_frames
from vbm.scenes.pseudocode import listing
from vbm.scenes.scene import Frame, Listing, Scene, State
from vbm.scenes.search import search_frames
from vbm.scenes.wording import for_construction, meaning_of_f, number
from vbm.text import Translator

PAPERS = Settings()
# The lines that a step lights, in Algorithm 4 and in the listing for the user's own rule.
LINES = {
    "greedy_1": ([1, 2], [1, 2]),
    "greedy_1_searched": ([3], [3]),
    "greedy_2": ([4, 5], [1, 2]),
    "greedy_2_searched": ([6, 7], [3, 4]),
    "first_half": ([11, 12, 15], [7]),
    "second_half": ([13, 14, 15], [7]),
    "better": ([16, 17, 18], [8, 9, 10]),
    "no_better": ([16, 17], [8, 9]),
    "done": ([23], [12]),
}


@dataclass(frozen=True)
class Curve:
    """A place on the convergence curve."""

    index: int
    kind: str = "curve"


def grasp_scene(
    graph: Graph, history: Sequence[Record], say: Translator, settings: Settings = PAPERS
) -> Scene:
    frames: list[Frame] = []
    code, best_before, construction = _listing(settings, say), None, 1
    for record in history:
        built, searched = _iteration_frames(graph, record, best_before, code, settings, say)
        if record.iteration.construction not in (construction, OWN):
            construction = record.iteration.construction
            built = replace(built, narration=f"{built.narration} {new_f(RULES[construction], say)}")
        frames += built, searched
        best_before = record.result.best
    best = best_record(history)
    name = iteration_name(best.iteration.index, say)
    greedy = history[GREEDY_STARTS - 1].result.best
    outcome = "improved" if best.result.cost < greedy else "flat"
    caption = say("grasp.caption.done", iteration=name)
    end = Frame(
        state=State.with_members(graph, best.result.inside),
        panel=Curve(best.iteration.index),
        stage="done",
        narration=say(f"grasp.done.{outcome}", best=best.result.cost, greedy=greedy),
        listing=code,
        lines=LINES["done"][bool(settings.rule)],
    )
    frames.append(end.as_moment(caption))
    return Scene(graph, frames, thread="grasp", actions=["open"], pace=500, history=history)


def iteration_scene(
    graph: Graph, settings: Settings, index: int, say: Translator, run: Sequence[Record] = ()
) -> Scene:
    """Only relinking needs the `run`, whose earlier iterations gave the guide."""
    iteration = next(islice(schedule(settings.iterations, settings.rule), index, None))
    b = Bisection(graph)
    recipe = Recipe(iteration, settings.candidates, settings.seed, settings.rule)
    *frames, full = construction_frames(b, recipe, say)
    frames.append(replace(full, narration=f"{full.narration} {say('grasp.to_search')}"))
    if settings.search == "tabu":
        frames += tabu_frames(b, say)
    else:
        frames += search_frames(b, ANY_PAIR, settings.swaps, say)
    if settings.relink and (ends := run[index].relink):
        frames += relinking_frames(b, Optimum(ends.guide, ends.guide_cost), settings, say)
    within = partial(say, "grasp.caption.within", iteration=iteration_name(index, say))
    named = [replace(frame, caption=within(part=frame.caption)) for frame in frames]
    # Only the very same iteration reopens where it was left.
    thread = f"iteration {index} {crc32(repr(settings).encode())}"
    return Scene(graph, named, thread=thread, actions=["close"])


def curve_step(index: int) -> int:
    """The step of the whole run at which that iteration has been searched."""
    return 2 * index + 1


def iteration_name(index: int, say: Translator) -> str:
    if index < GREEDY_STARTS:
        return say("grasp.name.greedy", number=index + 1)
    return say("grasp.name.iteration", number=index - GREEDY_STARTS + 1)


def _iteration_frames(
    graph: Graph,
    record: Record,
    best_before: int | None,
    code: Listing,
    settings: Settings,
    say: Translator,
) -> Iterator[Frame]:
    iteration, constructed, result = record.iteration, record.constructed, record.result
    name = iteration_name(iteration.index, say)
    improved = best_before is None or result.cost < best_before
    if iteration.index < GREEDY_STARTS:
        how = f"greedy_{iteration.index + 1}"
        building, searching = how, f"{how}_searched"
    else:
        how = "constructed"
        building = "first_half" if iteration.construction == 1 else "second_half"
        searching = "better" if improved else "no_better"
    tell = partial(
        say,
        construction=iteration.construction,
        alpha=number(iteration.alpha, say),
        constructed=constructed.cost,
        cost=result.cost,
        best=best_before,
    )
    built = Frame(
        state=State.with_members(graph, constructed.inside),
        panel=Curve(iteration.index),
        stage="constructed",
        caption=name,
        narration=tell(for_construction(f"grasp.{how}", iteration.construction)),
        listing=code,
        lines=LINES[building][bool(settings.rule)],
    )
    yield built
    verdict = "first" if best_before is None else "better" if improved else "no_better"
    yield replace(
        built,
        state=State.with_members(graph, result.inside),
        stage="searched",
        narration=f"{_searching(record, settings, say)} {tell(f'grasp.verdict.{verdict}')}",
        lines=LINES[searching][bool(settings.rule)],
        coarse=True,
        moment=say("grasp.new_best", iteration=name, cost=result.cost) if improved else "",
    )


def _searching(record: Record, settings: Settings, say: Translator) -> str:
    first, last = record.constructed.cost, record.result.cost
    searched = record.relink.cost if record.relink else last
    outcome = "lowered" if searched < first else "unchanged"
    search = "past.grasp" if settings.search == "tabu" else "grasp.search"
    sentences = [say(f"{search}.{outcome}", constructed=first, cost=searched)]
    if record.relink:
        sentences.append(
            say(f"past.grasp.{'relinked' if last < searched else 'in_vain'}", cost=last)
        )
    return " ".join(sentences)


def _listing(settings: Settings, say: Translator) -> Listing:
    code = listing("grasp", say)
    if settings.rule:
        f = meaning_of_f(rule_for(OWN, settings.candidates, settings.rule), say)
        greedy, _, first = (number(i.alpha, say) for i in schedule(1, settings.rule))
        code = listing("own_grasp", say, f=f, greedy=greedy, first=first)
    used = [("tabu", settings.search == "tabu"), ("relink", settings.relink)]
    if additions := "; ".join(say(f"past.grasp.{name}") for name, on in used if on):
        return replace(code, note=f"{code.note} {say('past.grasp.note', additions=additions)}")
    return code
