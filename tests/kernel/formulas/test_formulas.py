import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from punchgraph.kernel import RuleError
from punchgraph.kernel.formulas.compiler import Compiler
from punchgraph.kernel.formulas.parser import parse_formula
from punchgraph.kernel.formulas.reference_evaluator import evaluate_reference
from punchgraph.kernel.formulas.values import Values
from sizes import FULL

terms = st.recursive(
    st.sampled_from(["a", "b", "c", "pi", "kN", "2", "0.5", "0"]),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from(["+", "-", "*", "/", "**"]), inner),
        st.builds("{} {} {}".format, inner, st.sampled_from(["+", "-", "*", "/"]), inner),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max", "hypot"]), inner, inner),
        st.builds("{}({})".format, st.sampled_from(["-", "abs", "sqrt", "ceil", "sin", "ln"]), inner),
    ),
    max_leaves=8,
)
comparisons = st.builds("{} {} {}".format, terms, st.sampled_from(["<", "<=", ">", "==", "!="]), terms)
conditions = st.builds("{} {} not {} or a in (b, 2)".format, comparisons, st.sampled_from(["and", "or"]), comparisons)


@settings(max_examples=400 if FULL else 120)
@given(terms | conditions, st.lists(st.integers(-40, 40), min_size=3, max_size=3))
def test_a_compiled_formula_gives_what_simpleeval_gives(text, numbers):
    formula = parse_formula(text)
    values = {name: number / 4 for name, number in zip("abc", numbers, strict=True)}
    compiled = Compiler({}).compile(formula)
    try:
        expected = evaluate_reference(formula.tree, values)
    except (ArithmeticError, ValueError):
        expected = math.nan
    if math.isfinite(expected):
        assert compiled(Values(values, {})) == expected
    else:
        with pytest.raises((ArithmeticError, ValueError)):
            compiled(Values(values, {}))


@settings(max_examples=300)
@given(st.text("ab1.e()[]{},'\"*^+-/<=! \\:_#\0λ", max_size=14))
def test_any_text_is_a_formula_or_our_own_error(text):
    try:
        found = parse_formula(text).text
    except RuleError as error:
        found = error.remedy
    assert found
