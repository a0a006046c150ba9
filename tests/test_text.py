import re
from string import Formatter

import pytest

from vbm.core.paths import APP_ROOT
from vbm.grasp.rules import RULES
from vbm.grasp.searches import SEARCHES
from vbm.runs.history import best_record, records
from vbm.scenes.choices import Choices
from vbm.scenes.construction import construction_scene
from vbm.scenes.grasp import grasp_scene, iteration_scene
from vbm.scenes.problem import problem_scene
from vbm.scenes.search import search_scene
from vbm.scenes.side_by_side import side_by_side_scene
from vbm.text import (
    ENGLISH,
    FOLDER,
    LANGUAGES,
    Message,
    Translator,
    catalogue,
    isolated,
    nearest_language,
)

ENTRIES = catalogue("en")
SPANISH = Translator("es")
GAP = "\N{NARROW NO-BREAK SPACE}"
# An entry may be the same in both languages only if it has no words but these.
SAME_IN_SPANISH = {
    *("GRASP", "AMAGP", "MAVBMP", "vbm", "fmin", "fmax", "No"),
    *("Matrix", "Market", "DOT", "GML", "METIS", "Pajek", "GraphML", "GEXF", "Mermaid", "TGF"),
    *("Ana", "Bruno", "Carla", "Diego"),
}


def placeholders(template):
    return {tuple(field) for _, *field in Formatter().parse(template) if field[0] is not None}


def words(template):
    text = " ".join(literal for literal, *_ in Formatter().parse(template))
    return set(re.findall(r"[A-Za-z]{2,}", text))


def in_both():
    spanish = catalogue("es")
    return [(key, english, spanish[key]) for key, english in ENTRIES.items() if key in spanish]


def quoted_keys(pattern, call):
    files = [path for folder in ("vbm", "pages") for path in (APP_ROOT / folder).rglob(pattern)]
    sources = (path.read_text(encoding="utf-8") for path in files)
    return {key for source in sources for key in re.findall(call, source)}


def test_every_key_written_in_the_source_has_an_entry():
    python = quoted_keys("*.py", r'\b(?:say|Message|InputError)\(\s*"(\w+\.[\w.-]+)"')
    python |= {
        f"course.screen.{key}" for key in quoted_keys("script/*.js", r'\btell\(\s*"([\w.]+)"')
    }
    browser = {f"player.{key}" for key in quoted_keys("*.js", r'\.say\(\s*"([\w.]+)"')}
    assert python
    assert browser
    assert {key for key in python | browser if not {key, f"{key}.other"} & ENTRIES.keys()} == set()


def test_every_rule_and_search_has_its_sentences():
    wanted = {
        f"rules.{rule.name}.{key}" for rule in RULES.values() for key in ("label", "f", "round")
    }
    wanted |= {f"searches.{name}.{key}" for name in SEARCHES for key in ("label", "note", "start")}
    assert wanted - ENTRIES.keys() == set()


def test_the_browsers_entries_have_plain_placeholders_only():
    for template in ENGLISH.templates("player").values():
        assert not any(spec for _, _, spec, _ in Formatter().parse(template)), template


@pytest.mark.parametrize(("count", "ending"), [(1, "only one."), (0, "has 0.")])
def test_the_count_chooses_the_form(count, ending):
    assert str(Message("graph.too_small", count=count)).endswith(ending)


def test_braces_in_a_users_text_are_not_placeholders():
    assert ENGLISH("player.and_more", names="{more}", more=2) == "{more} and 2 more"


def test_the_browsers_language_chooses_ours():
    assert LANGUAGES == ["en", "es"]
    locales = ["es", "es-MX", "ES-419", "en-GB", "fr", None]
    assert [nearest_language(locale) for locale in locales] == ["es"] * 3 + ["en"] * 3


def test_spanish_has_the_same_files():
    english, spanish = ({path.name for path in (FOLDER / name).iterdir()} for name in ("en", "es"))
    assert spanish == english


def test_spanish_has_the_same_entries_and_plural_forms():
    assert catalogue("es").keys() ^ ENTRIES.keys() == set()


def test_spanish_has_the_same_placeholders_and_specs():
    assert [key for key, en, es in in_both() if placeholders(en) != placeholders(es)] == []


def test_no_entry_is_left_in_english():
    assert [key for key, en, es in in_both() if en == es and words(en) - SAME_IN_SPANISH] == []
    assert [key for key, _, es in in_both() if words(es) & {"the", "and", "RCL"}] == []


@pytest.mark.parametrize(
    "algorithm",
    [key.split(".")[1] for key in ENTRIES if re.fullmatch(r"pseudocode\.\w+\.lines", key)],
)
def test_pseudocode_keeps_its_lines_and_their_indents(algorithm):
    english, spanish = (
        [
            len(line) - len(line.lstrip())
            for line in catalogue(say.language)[f"pseudocode.{algorithm}.lines"].split("\n")
        ]
        for say in (ENGLISH, SPANISH)
    )
    assert spanish == english


@pytest.mark.parametrize("say", [ENGLISH, SPANISH], ids=["en", "es"])
@pytest.mark.parametrize(
    ("entry", "label"),
    [
        ("your_graph.gestures", "your_graph.way.type"),
    ],
)
def test_an_entry_quotes_a_button_by_its_label(say, entry, label):
    assert say(label) in say(entry)


@pytest.mark.parametrize(
    ("key", "values", "english", "spanish"),
    [
        ("undrawn.value", {"value": 1234567}, "1,234,567", f"1{GAP}234{GAP}567"),
        ("undrawn.value", {"value": 1234.5}, "1,234.5", f"1{GAP}234,5"),
        ("player.round.alpha", {"alpha": 0.25}, "α = 0.25", "α = 0,25"),
        ("grasp.name.iteration", {"number": 1000}, "Iteration 1000", "Iteración 1000"),
    ],
)
def test_numbers_follow_the_readers_convention(key, values, english, spanish):
    assert (ENGLISH(key, **values), SPANISH(key, **values)) == (english, spanish)


def test_a_users_text_keeps_its_points_and_commas():
    note = Message("formats.note.lone", count=2000, name="1,234.5")
    assert SPANISH("cli.note", note=note) == (
        f"Nota: Hay 2{GAP}000 vértices sin aristas, y se conservaron. El primero es «1,234.5»."
    )


def default_frames(say):
    first, second = Choices(), Choices(construction=2)
    graph, start = first.graph, first.search_start()
    history = list(records(graph, first.settings))
    best = best_record(history)
    scenes = [
        problem_scene(graph, (*first.trail, best.result.inside), best.result.cost, say),
        construction_scene(graph, first.recipe, say),
        construction_scene(graph, second.recipe, say),
        side_by_side_scene(graph, first.recipe, second.recipe, say),
        *(search_scene(graph, start, first.swaps, operator, say) for operator in SEARCHES),
        grasp_scene(graph, history, say),
        iteration_scene(graph, first.settings, best.iteration.index, say),
    ]
    return [frame for scene in scenes for frame in (*scene.frames, *scene.rival_frames)]


def test_every_scene_tells_the_same_numbers_in_spanish():
    def sentences(frame):
        yield frame.narration
        for q in frame.questions:
            yield from (q.prompt, q.why, q.hints.over, q.hints.under, *dict(q.hints.slips).values())

    for english, spanish in zip(default_frames(ENGLISH), default_frames(SPANISH), strict=True):
        assert (spanish.state, spanish.lines) == (english.state, english.lines)
        if spanish.listing:
            assert spanish.listing.title.startswith("Algoritmo")
        for en, es in zip(sentences(english), sentences(spanish), strict=True):
            assert es != en
            numbers = {number.replace(".", ",") for number in re.findall(r"\d+(?:\.\d+)?", en)}
            assert set(re.findall(r"\d+(?:,\d+)?", es)) == numbers, es


def test_only_a_name_that_turns_text_around_is_isolated_and_only_once():
    start, end = "\N{FIRST STRONG ISOLATE}", "\N{POP DIRECTIONAL ISOLATE}"
    assert [isolated(name) for name in ("Ñandú", "東京", "7")] == ["Ñandú", "東京", "7"]
    assert isolated(f"עכו{end} 2") == f"{start}עכו 2{end}"
    listed = f"{isolated('עכו')}, {isolated('صيدا')}"
    assert ENGLISH("player.and_more", names=listed, more=2) == f"{listed} and 2 more"
    assert ENGLISH("player.and_more", names="עכו", more=2) == f"{start}עכו{end} and 2 more"
    assert str(Message("player.and_more", names="עכו", more=2)) == "עכו and 2 more"
