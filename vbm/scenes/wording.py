"""Numbers and lists of vertices, as they appear in sentences."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate

from vbm.core.formula.arithmetic import Number
from vbm.core.formula.parser import parse
from vbm.core.formula.tokens import TOKEN
from vbm.core.graph import Graph
from vbm.grasp.construction import Rule
from vbm.grasp.rules import OWN
from vbm.text import Translator, isolated

MOST_NAMES_LISTED = 8
MOST_LETTERS_LISTED = 110  # so that the sentence fits the narration's two lines
DECIMALS = 3


def number(value: float | Fraction, say: Translator) -> str:
    """To two decimals, which is exact for α, since it moves in hundredths."""
    digits = f"{float(value):.2f}".rstrip("0").rstrip(".")
    return _in_print(digits, say)


def exactly(value: Number, say: Translator) -> str:
    """An f or a threshold. Nothing is rounded: two thirds is 0.666…"""
    if isinstance(value, int):
        return str(value).replace("-", "−")
    shown = as_shown(value)
    digits = f"{shown:f}".rstrip("0").rstrip(".") if shown == value else f"{shown:f}…"
    return _in_print(digits, say)


def _in_print(digits: str, say: Translator) -> str:
    return digits.replace(".", say("player.decimal_mark")).replace("-", "−")


def as_shown(value: Number) -> Decimal:
    """Cut after three decimals or, below 0.1, after three digits that are not leading zeros."""
    places = DECIMALS
    while 0 < abs(value) * 10**places < 10 ** (DECIMALS - 1):
        places += 1
    return Decimal(f"{int(value * 10**places)}e-{places}")


def operand(value: Number, say: Translator) -> str:
    """A number fit to follow a minus sign."""
    return f"({exactly(value, say)})" if value < 0 else exactly(value, say)


def typeset(formula: str, fillings: Mapping[str, str] | None = None) -> str:
    """On one line, with true minus signs, and with some of its names replaced."""
    signs = {"-": "−", **(fillings or {})}
    return " ".join(TOKEN.sub(lambda token: signs.get(token[0], token[0]), formula).split())


def for_construction(key: str, construction: int) -> str:
    """An entry that numbers a construction has a twin for the user's rule, which has no number."""
    return f"own_rule.{key}" if construction == OWN else key


def meaning_of_f(rule: Rule, say: Translator) -> str:
    """Fit to follow "its"."""
    if rule.formula:
        return say("rules.own.formula", formula=typeset(rule.formula))
    return say(f"rules.{rule.name}.f")


def meaning_of_terms(rule: Rule, say: Translator) -> list[str]:
    """A sentence for each name in the rule's formula, for readers who did not write it."""
    return [meaning_of_term(name, say) for name in parse(rule.formula or "0").terms]


def meaning_of_term(name: str, say: Translator) -> str:
    return f"{name}: {say(f'formula.term.{name}')}."


def cost_change(old: int, new: int, say: Translator) -> str:
    trend = "falls" if new < old else "rises" if new > old else "stays"
    return say(f"problem.cost.{trend}", old=old, new=new)


def listed(vertices: Sequence[int], graph: Graph, say: Translator, most: int | None = None) -> str:
    """The first `most` names, or else as many as a sentence has room for."""
    if most is None:
        letters = accumulate(len(isolated(graph.names[v])) for v in vertices[:MOST_NAMES_LISTED])
        most = max(1, sum(so_far <= MOST_LETTERS_LISTED for so_far in letters))
    names = ", ".join(isolated(graph.names[v]) for v in vertices[:most])
    more = len(vertices) - most
    return say("player.and_more", names=names, more=more) if more > 0 else names
