"""The formula's box, examples and options. They stand above the player, since the sidebar folds."""

from dataclasses import replace

import streamlit as st

from vbm.app import session, widgets
from vbm.app.markdown import literal
from vbm.app.pages import PAGES
from vbm.core.errors import InputError
from vbm.core.formula.terms import TERMS
from vbm.core.settings import RULE_OPTIONS, OwnRule
from vbm.scenes.choices import FIRST_RULE, Choices
from vbm.text import Message

# None of these sets an option, which would stay in force for the next formula typed.
EXAMPLES = {
    "balance": FIRST_RULE,
    "change": OwnRule("change"),
    "share": OwnRule("outside / max(degree, 1)"),
    "papers": OwnRule("-inside"),
    "popular": OwnRule("-degree"),  # the poor one
}
MENU_WIDTH = 330
CHARACTERS_AROUND_A_FAULT = 16


def formula_bar() -> None:
    choices, say = session.choices(), session.translator()
    text, fault = _draft()
    with st.container(key="formula_bar", horizontal=True, vertical_alignment="center"):
        with st.container(key="formula", horizontal=True, vertical_alignment="center"):
            st.markdown(f"**{say('own_rule.bar.label')}**", width="content")
            st.text_input(
                say("own_rule.bar.formula"),
                label_visibility="collapsed",
                autocomplete="off",
                **widgets.bound("formula", text, _typed),
            )
        _examples()
        _options()
        if st.button(say(f"own_rule.bar.{'steps' if racing() else 'race'}"), type="primary"):
            session.set_option("race", None if racing() else 1)
            if session.page() != "construction":
                st.switch_page(PAGES["construction"])
            st.rerun()
    with st.container(key="formula_notes"):
        if in_force := _options_in_force(choices.rule):
            st.caption(f":blue-background[**{say('own_rule.bar.options')}:** {in_force}]")
        if fault:
            _show_fault(text, fault, str(choices.rule.f))
        elif not racing() and not in_force:
            note = "short" if session.page() == "construction" else "readable"
            st.caption(say(f"own_rule.bar.{note}"))


def racing() -> bool:
    on_its_page = session.page() == "construction" and session.choices().own_rule
    return bool(on_its_page and widgets.option("race", 0, [1]))


def _options_in_force(rule: OwnRule) -> str:
    """Names the options that differ from the usual ones, since their menu is closed."""
    return "; ".join(
        session.translator()(f"own_rule.in_force.{getattr(rule, name)}")
        for name in RULE_OPTIONS
        if getattr(rule, name) != getattr(FIRST_RULE, name)
    )


def _draft() -> tuple[str, Message | None]:
    """What the box holds: a text with a typo stays there, until another formula is in use."""
    in_use = str(session.choices().rule.f)
    typed_over, text, fault = st.session_state.get("draft", (None, "", None))
    return (text, fault) if typed_over == in_use else (in_use, None)


def _typed(text: str) -> None:
    rule = session.choices().rule
    try:
        _use(replace(rule, f=text))
    except InputError as error:
        st.session_state["draft"] = rule.f, text, error.message
    else:
        st.session_state.pop("draft", None)


def _use(rule: OwnRule) -> None:
    """α stays as near to greedy as it was."""
    choices = session.choices()
    alpha = choices.alpha if rule.greedy == choices.rule.greedy else 1 - choices.alpha
    session.change(rule=rule, alpha=alpha, opened=None)


def _show_fault(text: str, fault: Message, in_use: str) -> None:
    st.error(literal(session.translator()("own_rule.fault.typo", cause=fault, formula=in_use)))
    if isinstance(place := fault.values.get("place"), int):
        start = max(0, place - 1 - CHARACTERS_AROUND_A_FAULT)
        near = text[start : place + CHARACTERS_AROUND_A_FAULT]
        shown = "…" * (start > 0) + "".join(c if c.isprintable() else " " for c in near)
        st.code(f"{shown}\n{'^':>{place - start + (start > 0)}}", language=None)


def _examples() -> None:
    def choose(rule: OwnRule) -> None:
        st.session_state.pop("draft", None)
        st.session_state["examples_chosen"] = chosen + 1
        _use(rule)

    say, chosen = session.translator(), st.session_state.get("examples_chosen", 0)
    # A new key closes the menu, which would hide the result.
    with (
        st.popover(say("own_rule.bar.examples"), key=f"examples_{chosen}"),
        st.container(width=MENU_WIDTH, gap="xsmall"),
    ):
        for name, rule in EXAMPLES.items():
            label = f"`{rule.f}` {say(f'own_rule.example.{name}')}"
            st.button(label, on_click=choose, args=(rule,), width="stretch")
        names = (f"- `{name}`: {say(f'formula.term.{name}')}" for name in TERMS)
        st.markdown("\n".join([say("own_rule.bar.names"), *names]))
        st.caption(say("own_rule.bar.signs"))


def _options() -> None:
    def changed(name: str, key: str) -> None:
        _use(replace(session.choices().rule, **{name: st.session_state[key]}))

    rule, say = session.choices().rule, session.translator()
    with st.popover(say("own_rule.bar.options")), st.container(width=MENU_WIDTH):
        for name, options in RULE_OPTIONS.items():
            words = say.templates(f"own_rule.option.{name}")
            # Not `bound`: a widget in a closed menu misses the value that it is sent.
            value = getattr(rule, name)
            key = f"rule_{name}_{value}_{say.language}"
            st.radio(
                words["label"],
                options,
                options.index(value),
                format_func=words.__getitem__,
                key=key,
                on_change=changed,
                args=(name, key),
            )
        back = {"construction": Choices.construction, "opened": None}
        st.button(say("own_rule.bar.papers"), on_click=session.change, kwargs=back)
        st.caption(say("own_rule.bar.readable"))
