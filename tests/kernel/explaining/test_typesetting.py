import ast

import pytest
from punchgraph.kernel.explaining.typeset_formula import Form, formula_box, quantity_box, symbol_box
from punchgraph.kernel.formulas.parser import parse_formula

LINEAR = {Form.FRACTION: "[{}|{}]", Form.POWER: "{}^[{}]", Form.SUBSCRIPT: "{}_[{}]", Form.ROOT: "root[{}]"}
ASCII = str.maketrans({"\u22c5": "*", "\u2212": "-", "\u00d7": "x", "\u2217": "*", "\u2032": "'"})


def linear(box):
    parts = list(map(linear, box.parts))
    if box.form in LINEAR:
        return LINEAR[box.form].format(*parts)
    return parts[0].join(box.text) if box.form is Form.BRACKETS else "".join(parts) or box.text.translate(ASCII)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a - (b - c) - d", "a-(b-c)-d"),
        ("(a + b) * c / d / e", "[(a+b)*c|d*e]"),
        ("a / (b / c)", "[a|[b|c]]"),
        ("(a / b) ** 2 + (a ** 2) ** 3", "([a|b])^[2]+(a^[2])^[3]"),
        ("-(a + b)", "-(a+b)"),
        ("a * 3 * mm", "a*3mm"),
        ("hypot(a + b, n)", "root[(a+b)^[2]+(-2)^[2]]"),
        ("a - n * q ** 2", "a-(-2*(5mm)^[2])"),
        ("0.1234567 * a", "0.1234567*a"),
    ],
)
def test_brackets_keep_a_formulas_meaning_when_numbers_are_put_in(formula, expected):
    numbers = {"n": quantity_box(-2), "q": quantity_box(5, "mm")}
    box = formula_box(parse_formula(formula).tree, lambda node: isinstance(node, ast.Name) and numbers.get(node.id))
    assert linear(box) == expected


def test_a_solved_equation_is_set_without_the_range_that_brackets_it():
    box = formula_box(parse_formula("solve(x == a / (1 + x), 0, a)").tree, lambda node: None)
    assert linear(box) == "solution of\u00a0(x=[a|1+x])"


@pytest.mark.parametrize(
    ("symbol", "expected"),
    [
        ("v_Rd_max", "v_[Rd,max]"),
        ("u_1_star", "u_[1]^[*]"),
        ("f'c", "f_[c]^[']"),
        ("M_v*_x", "M_[v,x]^[*]"),
        ("phi_V_u", "\u03c6V_[u]"),
        ("phi_x1", "\u03c6_[x1]"),
        ("two_rows", "two rows"),
    ],
)
def test_a_symbol_is_set_as_it_is_printed(symbol, expected):
    assert linear(symbol_box(symbol)) == expected


def test_a_very_large_or_small_number_has_a_power_of_ten():
    assert [linear(quantity_box(number)) for number in (2.5e12, -3e-7)] == ["2.5x10^[12]", "-3x10^[-7]"]
