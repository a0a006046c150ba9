import ast
import random
import re
from fractions import Fraction

import pytest

import vbm
from vbm.core.formula.arithmetic import TOO_LARGE, NoValueError
from vbm.core.formula.parser import MOST_DEPTH, parse, value_of
from vbm.core.formula.terms import TERMS
from vbm.core.formula.tokens import MOST_CHARACTERS
from vbm.text import Translator

SIGNS = ["+", "-", "*", "/", "//", "%"]
COMPARISONS = ["<", "<=", ">", ">=", "==", "!="]
PIECES = [*TERMS, *SIGNS, *COMPARISONS, *"(),.09 \n\0'\"[]_é²٣", "**", "min", "abs", "\ud800"]


def random_formula(rng, depth=4):
    """Mostly without brackets, so that it matters how the signs bind."""
    if depth == 0 or rng.random() < 0.15:
        return rng.choice([*TERMS, "0", "1", "2", "7", "0.1", ".25", "3."])
    a, b = random_formula(rng, depth - 1), random_formula(rng, depth - 2 + (depth == 1))
    return rng.choice(
        [
            *(f"{a} {sign} {b}" for sign in SIGNS),
            f"({a}){rng.choice(SIGNS)}({b})",
            f"({a} {rng.choice(COMPARISONS)} {b})",
            f"-{a}",
            f"(-{rng.choice([*TERMS])} ** {rng.choice(['2', '-1', '0', '2 ** 2', '-size'])})",
            f"abs({a})",
            f"min({a}, {b})",
            f"max({a},{b}, 1)",
        ]
    )


class WithFractions(ast.NodeTransformer):
    """Makes a fraction of every number and of every result."""

    def visit(self, node):
        if isinstance(node, ast.Constant):
            return ast.parse(f"Fraction('{node.value}')", mode="eval").body
        node = self.generic_visit(node)
        if isinstance(node, ast.BinOp | ast.Compare):
            return ast.Call(ast.Name("Fraction", ast.Load()), [node], [])
        return node


def by_python(text, terms):
    exact = ast.unparse(WithFractions().visit(ast.parse(text, mode="eval")))
    return eval(exact, {"Fraction": Fraction, **{k: Fraction(v) for k, v in terms.items()}})


def test_a_formula_has_the_value_that_python_gives_it_with_fractions():
    rng, values, faults = random.Random(0), 0, 0
    for _ in range(1500):
        text, terms = random_formula(rng), {name: rng.randint(-2, 5) for name in TERMS}
        try:
            expected = by_python(text, terms)
        except ZeroDivisionError:
            faults += 1
            with pytest.raises((vbm.InputError, NoValueError)):
                value_of(parse(text).tree, terms)
        else:
            values += 1
            found = value_of(parse(text).tree, terms)
            assert found == expected, text
            assert type(found) is (int if Fraction(expected).denominator == 1 else Fraction)
    assert values > 1000
    assert faults > 50


def test_any_text_is_a_formula_or_gets_a_message_with_a_place_in_it():
    rng, accepted = random.Random(1), 0
    for _ in range(3000):
        text = list(random_formula(rng, 3))
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text) + 1)
            text[at : at + rng.randint(0, 2)] = rng.choice(PIECES)
        text = "".join(text)
        try:
            value = value_of(parse(text).tree, dict.fromkeys(TERMS, 3))
        except NoValueError:
            continue
        except vbm.InputError as error:
            message = error.message
        else:
            accepted += 1
            assert abs(value) < TOO_LARGE
            continue
        assert not text.strip() or 1 <= message.values["place"] <= len(text) + 1
        assert Translator("es", isolates=False).message(message).isprintable()
    assert 100 < accepted < 2000


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1 + 0.2 == 0.3", 1),
        ("10 ** 30 + inside - 10 ** 30", 3),
        ("1 / inside * 3", 1),
        ("2 ** 3 ** 2", 512),
        ("−2 × inside ≤ 6 ÷ 2", 1),
        ("(-1) ** (inside * 10 ** 30 + 1)", -1),
        ("(" * MOST_DEPTH + "inside" + ")" * MOST_DEPTH, 3),
        ("abs(" * MOST_DEPTH + "inside" + ")" * MOST_DEPTH, 3),
        ("-" * MOST_DEPTH + "inside", 3),
        ("1**" * MOST_DEPTH + "inside", 1),
        ("size" + "+1" * (MOST_CHARACTERS // 2 - 2), 101),
    ],
)
def test_values(text, value):
    assert value_of(parse(text).tree, dict.fromkeys(TERMS, 3)) == value


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("outside - 2 * insde", "At character 15, the formula has “insde”. Did you mean “inside”?"),
        ("Degree", "Did you mean “degree”?"),
        ("print(1)", "At character 1, the formula has “print”, which it does not know"),
        ("inside.real", "At character 7, the formula needs a sign"),
        ("inside(2)", "At character 7, the formula needs a sign"),
        ("2 inside", "At character 3, the formula needs a sign"),
        ("1e999", "At character 2, the formula needs a sign"),
        ("'a' * 3", "At character 1, the formula needs a number"),
        ("inside ^ 2", "Did you mean “**”?"),
        ("0,5 * inside", "decimals take a point"),
        ("inside - ", "At character 9, the formula ends too soon"),
        ("2 * (inside", "At character 5, the formula opens a bracket"),
        ("inside)", "At character 7, the formula closes a bracket"),
        ("0 < inside < 3", "At character 12, the formula compares a second time"),
        ("min(inside)", "min needs two or more values"),
        ("abs(1, 2)", "abs needs one value"),
        ("abs", "abs needs one value"),
        ("inside / (2 - 2)", "At character 8, the formula divides by zero"),
        ("inside ** 0.5", "not a whole number"),
        ("9 ** 9 ** 9", "At character 3, the formula reaches a number of more than 40 digits"),
        ("inside ** 9 ** 9", "more than 40 digits"),
        ("9" * 41, "more than 40 digits"),
        ("(" * 500 + "1" + ")" * 500, "has 1,001 characters"),
        ("(" * 50 + "1" + ")" * 50, "At character 31, the formula is nested more than 30 deep"),
        ("(" * 31 + "1" + ")" * 31, "At character 31, the formula is nested more than 30 deep"),
        ("abs(" * 31 + "1" + ")" * 31, "At character 124, the formula is nested more than 30"),
        ("-" * 199 + "1", "nested more than 30 deep"),
        (" ", "empty"),
    ],
    ids=lambda text: text[:20],
)
def test_a_fault_is_refused_at_once_with_its_place(text, words):
    with pytest.raises(vbm.InputError, match=re.escape(words)):
        vbm.Rule(text)
