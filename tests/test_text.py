import re
from string import Formatter

import pytest

from vbm.paths import APP_ROOT
from vbm.text import ENGLISH, Message, catalogue

ENTRIES = catalogue("en")


def quoted_keys(pattern, call):
    files = [path for folder in ("vbm", "pages") for path in (APP_ROOT / folder).rglob(pattern)]
    sources = (path.read_text(encoding="utf-8") for path in files)
    return {key for source in sources for key in re.findall(call, source)}


def test_every_key_written_in_the_source_has_an_entry():
    python = quoted_keys("*.py", r'\b(?:say|Message|InputError)\(\s*"(\w+\.[\w.-]+)"')
    browser = {f"player.{key}" for key in quoted_keys("*.js", r'\.say\(\s*"([\w.]+)"')}
    assert python
    assert browser
    assert {key for key in python | browser if not {key, f"{key}.other"} & ENTRIES.keys()} == set()


def test_the_browsers_entries_have_plain_placeholders_only():
    for template in ENGLISH.templates("player").values():
        assert not any(spec for _, _, spec, _ in Formatter().parse(template)), template


@pytest.mark.parametrize(("count", "ending"), [(1, "only one."), (0, "has 0.")])
def test_the_count_chooses_the_form(count, ending):
    assert str(Message("graph.too_small", count=count)).endswith(ending)


def test_braces_in_a_users_text_are_not_placeholders():
    assert ENGLISH("player.and_more", names="{more}", more=2) == "{more} and 2 more"
