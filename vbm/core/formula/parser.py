"""From a formula's text to a tree. Signs bind as they do in Python."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from fractions import Fraction
from functools import lru_cache

from vbm.core.errors import InputError
from vbm.core.formula.arithmetic import NoValueError, Number, calculate
from vbm.core.formula.terms import TERMS
from vbm.core.formula.tokens import Token, tokens

MOST_DEPTH = 30

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
FUNCTIONS = ("min", "max", "abs")
MEANT = {"^": "**", "=": "==", "[": "(", "]": ")", "{": "(", "}": ")", ";": ",", ":": "/"}


@dataclass(frozen=True)
class Operation:
    sign: str
    operands: tuple["Tree", ...]


Tree = Operation | str | Number
"""A string is a term's name."""


@dataclass(frozen=True)
class Formula:
    tree: Tree
    terms: tuple[str, ...]  # those that it uses
    size: int  # in tokens
    never_fractional: bool


@lru_cache(maxsize=64)
def parse(text: str) -> Formula:
    parser = _Parser(tokens(text))
    tree = parser.comparison()
    if parser.next.kind != "end":
        raise parser.unexpected("unopened" if parser.next.text == ")" else "needs_sign")
    used = {token.text for token in parser.tokens}
    never_fractional = not used & {"/", "**"} and "." not in text
    return Formula(
        tree, tuple(name for name in TERMS if name in used), len(parser.tokens), never_fractional
    )


def value_of(tree: Tree, terms: Mapping[str, int]) -> Number:
    """Raises NoValueError."""
    if isinstance(tree, Operation):
        return calculate(tree.sign, *(value_of(each, terms) for each in tree.operands))
    return terms[tree] if isinstance(tree, str) else tree


class _Parser:
    """A method for each level of binding, the loosest first."""

    def __init__(self, found: list[Token]) -> None:
        self.tokens, self.at, self.depth = found, 0, 0

    @property
    def next(self) -> Token:
        return self.tokens[self.at]

    def take(self, *signs: str) -> Token | None:
        if self.next.text not in signs:
            return None
        self.at += 1
        return self.tokens[self.at - 1]

    def comparison(self) -> Tree:
        """1 if it holds, and otherwise 0."""
        left = self.sum()
        if token := self.take(*COMPARISONS):
            left = _operation(token, token.text, left, self.sum())
        if token := self.take(*COMPARISONS):
            raise token.fault("chained")
        return left

    def sum(self) -> Tree:
        return self._from_the_left(self.product, "+", "-")

    def product(self) -> Tree:
        return self._from_the_left(self.factor, "*", "/", "//", "%")

    def factor(self) -> Tree:
        """A sign, a power or an atom. All nesting passes through here, and is counted."""
        if self.depth > MOST_DEPTH:
            opener = self.tokens[self.at - 1]
            raise opener.fault("too_deep", most=MOST_DEPTH)
        self.depth += 1
        if token := self.take("-", "+"):
            tree = _operation(token, "negative" if token.text == "-" else "number", self.factor())
        else:
            tree = self.atom()
            if token := self.take("**"):
                tree = _operation(token, "**", tree, self.factor())
        self.depth -= 1
        return tree

    def atom(self) -> Tree:
        token = self.next
        if token.kind == "number":
            self.at += 1
            return _operation(token, "number", Fraction(token.text))
        if self.take(*TERMS):
            return token.text
        if self.take(*FUNCTIONS):
            return self._call(token)
        if self.take("("):
            tree = self.comparison()
            self._close(token)
            return tree
        if token.kind != "name":
            raise self.unexpected("needs_value")
        known = [*TERMS, *FUNCTIONS]
        if close := get_close_matches(token.text.lower(), known, n=1):
            raise token.fault("misspelt", meant=close[0])
        raise token.fault("unknown", names=", ".join(known))

    def unexpected(self, fault: str) -> InputError:
        token = self.next
        if token.text in MEANT:
            return token.fault("misspelt", meant=MEANT[token.text])
        special = {"": "cut_short", ",": "comma"}
        return token.fault(special.get(token.text, fault))

    def _from_the_left(self, operand: Callable[[], Tree], *signs: str) -> Tree:
        tree = operand()
        while token := self.take(*signs):
            tree = _operation(token, token.text, tree, operand())
        return tree

    def _call(self, name: Token) -> Tree:
        operands: list[Tree] = []
        if bracket := self.take("("):
            operands.append(self.comparison())
            while self.take(","):
                operands.append(self.comparison())
            self._close(bracket)
        if not operands or (len(operands) == 1) != (name.text == "abs"):
            raise name.fault("takes_one" if name.text == "abs" else "takes_more")
        return _operation(name, name.text, *operands)

    def _close(self, bracket: Token) -> None:
        if self.next.kind == "end":
            raise bracket.fault("unclosed")
        if not self.take(")"):
            raise self.unexpected("needs_sign")


def _operation(token: Token, sign: str, *operands: Tree) -> Tree:
    """What needs no vertex is worked out now, so that its fault is found at once."""
    tree = Operation(sign, operands)
    known = [isinstance(each, int | Fraction) for each in operands]
    try:
        if all(known):
            return value_of(tree, {})
        if sign in ("/", "//", "%", "**") and known[1]:
            value_of(Operation(sign, (2, operands[1])), {})
    except NoValueError as error:
        raise token.fault("no_value", cause=error.cause) from None
    return tree
