"""Shows a scene in the player. Each scene is built once, for all visitors."""

import gc
from collections.abc import Callable

import streamlit as st

from vbm.app import session
from vbm.app.component import show_player
from vbm.app.superseded import hesitation
from vbm.core.cache import shared
from vbm.core.stopping import pause
from vbm.player.payload import payload
from vbm.scenes.scene import Scene
from vbm.text import Translator


def show_scene(build: Callable[..., Scene], *arguments: object) -> None:
    """`build` gets the arguments and then the translator, and must depend on nothing else."""
    say = session.translator()
    with st.container(key="waiting"), st.spinner(say("pages.working")), hesitation() as seconds:
        text = _payload(build, arguments, say, after_seconds=seconds)
    show_player(text)


@shared(megabytes=40, size=len)
def _payload(
    build: Callable[..., Scene],
    arguments: tuple[object, ...],
    say: Translator,
    *,
    after_seconds: float,
) -> str:
    pause(after_seconds)
    # A scene makes many objects and no cycles. With the collector on, a search from a random
    # start on grid:45x46 takes about 1.15 times as long to build. The switch is the whole
    # server's, so any build that ends or is stopped turns it on again, even if others go on.
    gc.disable()
    try:
        return payload(build(*arguments, say), say)
    finally:
        gc.enable()
