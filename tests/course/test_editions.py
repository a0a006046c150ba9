from dataclasses import replace

from vbm.course.payload import course_tries, edition
from vbm.text import ENGLISH, Translator


def test_an_edition_follows_the_right_answers_and_not_the_language():
    english, spanish = (course_tries(say).values() for say in (ENGLISH, Translator("es")))
    assert list(map(edition, english)) == list(map(edition, spanish))
    first, *others = next(iter(english))
    buttons = [*first.question.buttons[1:], first.question.buttons[0]]
    shifted = replace(first, question=replace(first.question, buttons=buttons))
    assert edition([shifted, *others]) != edition([first, *others])
