"""The course as one HTML file, which needs no Python and no network."""

from vbm.course.handouts.templates import filled
from vbm.course.payload import course_payload
from vbm.player import assets
from vbm.text import Translator

ENTRY = "course/script/standalone"


def course_file(seed: int, say: Translator) -> bytes:
    return filled(
        "course.html",
        say=say,
        styles=assets.course_styles(),
        payload=course_payload(seed, say),
        script=f'{assets.bundle(ENTRY)}modules["{ENTRY}"].start();',
    )
