import inspect
import sys
from xml.etree import ElementTree

import pytest
from pumping import PUMP, evaluate, write_pack
from punchgraph.kernel import (
    Absence,
    Evaluation,
    InputError,
    Kind,
    Origin,
    Override,
    Primitive,
    RuleError,
    Verdict,
    number,
    resolve,
    step,
    typeset,
)
from punchgraph.kernel.evaluating.expected_values import unmet_expectations


def layered(folder, body, primitives=None, **inputs):
    return evaluate(resolve([PUMP, write_pack(folder, body)], primitives), **inputs)


@pytest.mark.parametrize("example", PUMP.examples, ids=lambda example: example.spec.title)
def test_a_pack_about_pumps_reproduces_its_examples(example):
    assert list(unmet_expectations(example.spec, evaluate(**example.spec.case))) == []


def test_an_example_that_is_not_met_says_how():
    found = list(unmet_expectations(PUMP.examples[0].spec, evaluate(flow=3, lift=-1)))
    assert "speed is 2.3873 m/s, expected 1.5915" in found
    assert any(line.startswith("erosion should pass") for line in found)
    assert any("refused by ['downhill']" in line for line in found)


def test_missing_not_applicable_and_refused_are_different_things():
    evaluation = evaluate(flow=None, lift=-2)
    assert (evaluation["erosion"].kind, evaluation["erosion"].origin) == (Absence.MISSING, "flow")
    assert (evaluation["drive"].kind, evaluation["drive"].origin) == (Absence.NOT_APPLICABLE, "drive")
    assert evaluation.raised(Kind.LIMIT) == ["downhill"]
    assert evaluation.fill(evaluation.stack.rules["downhill"].message) == "a lift of -2 m needs no pump"
    with pytest.raises(TypeError):
        bool(evaluation["erosion"])


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("sqrt(1 - loss)", "not a finite real number"),
        ("(1 - loss) ** 0.5", "not a finite real number"),
        ("1 / (loss - loss)", "divides by zero"),
        ("loss ** 1e9", "not a finite real number"),
        ("min(2, loss * 1e308 * 10 - loss * 1e308 * 10)", "not a finite real number"),
    ],
)
def test_an_impossible_result_is_an_error_that_names_the_rule_and_its_operands(tmp_path, formula, cause):
    body = f"values:\n  bad: {{formula: '{formula}', clause: X}}\n  asks: {{formula: given(bad), clause: Y}}"
    evaluation = layered(tmp_path, body)
    assert evaluation["bad"].kind is Absence.ERROR
    assert all(words in evaluation["bad"].reason for words in ("bad (layer, X)", cause, "loss = 1.3"))
    assert evaluation["asks"] == evaluation["bad"]


def test_a_gap_between_cases_is_an_error(tmp_path):
    evaluation = layered(tmp_path, "values:\n  new: {cases: [{when: loss > 2, value: 1}], clause: X}")
    assert "none of its cases holds" in evaluation["new"].reason


def test_a_negative_demand_is_an_error_and_not_a_pass(tmp_path):
    evaluation = layered(tmp_path, "checks:\n  new: {demand: -loss, capacity: 1, clause: X}")
    assert evaluation["new"].kind is Absence.ERROR


def test_a_check_passes_on_its_limit_and_fails_with_no_capacity():
    assert Verdict(0.1 + 0.2, 0.3).passed
    assert not Verdict(1.000001, 1).passed
    assert not Verdict(1, -2).passed
    assert Verdict(1, 0).utilisation == float("inf")


@pytest.mark.parametrize(
    ("options", "bore", "expected"),
    [("", 30, 1.5), ("between: step", 39, 1), ("outside: hold", 90, 2), ("", 90, None), ("between: refuse", 30, None)],
)
def test_a_table_interpolates_steps_holds_or_refuses(tmp_path, options, bore, expected):
    body = f"values:\n  new: {{table: {{of: bore, rows: {{2 cm: 1, 4 cm: 2}}, {options}}}, clause: X}}"
    assert layered(tmp_path, body, bore=bore).get("new") == expected


def test_only_what_depends_on_a_change_is_evaluated_again(tmp_path):
    calls = []
    counted = Primitive("counted", lambda x: calls.append(x) or x, (number("mm"),), number("mm"), "")
    body = "values:\n  new: {formula: counted(bore), unit: mm, clause: X}"
    first = layered(tmp_path, body, {"counted": counted})
    assert (first["new"], first["fill_time"]) == (40, 3000)
    faster = first.changed({"flow": 4e6})
    assert (faster["new"], faster["fill_time"], calls) == (40, 1500, [40])
    assert (faster.changed({"bore": 50.0})["new"], calls) == (50, [40, 50])
    assert first["fill_time"] == 3000


def test_a_value_that_a_search_worked_out_on_the_way_can_be_explained(tmp_path):
    body = """inputs:
  spare: {title: Spare, optional: true}
values:
  base: {cases: [{when: given(spare), formula: spare}, {title: no spare, value: 6}], clause: X}
  falling: {formula: base / (1 + root), clause: X}
  root: {formula: "solve(root == falling, 0, 10)", clause: X}"""
    evaluation = layered(tmp_path, body)
    assert evaluation["root"] == pytest.approx(2)
    assert step(evaluation, "base").branch == "no spare"


def test_a_stated_value_survives_a_change_to_what_would_have_given_it(tmp_path):
    evaluation = layered(tmp_path, "replace:\n  head: {input: true, clause: X}", head=9)
    assert evaluation.changed({"lift": 1000.0})["head"] == 9000
    assert evaluation.changed({"head": None})["head"] == pytest.approx(6500)


def test_a_chain_longer_than_the_recursion_limit_evaluates(tmp_path):
    count, limit = 900, sys.getrecursionlimit()
    lines = "".join(f"  x{i + 1}: {{formula: x{i} + 1, clause: X}}\n" for i in range(count))
    stack = resolve([write_pack(tmp_path, f"inputs:\n  x0: {{}}\nvalues:\n{lines}", link="")])
    sys.setrecursionlimit(len(inspect.stack(0)) + 100)
    try:
        assert Evaluation(stack, {"x0": 0.0})[f"x{count}"] == count
    finally:
        sys.setrecursionlimit(limit)


def test_the_trace_keeps_operands_the_branch_and_the_side_that_governed():
    evaluation = evaluate(lift=1)
    head = step(evaluation, "head")
    assert (head.substituted, head.governs, head.uses) == (
        "max(1.3 * 1 m, 2000 * mm)",
        ("max: 2000 * mm",),
        ("loss", "lift"),
    )
    top = step(evaluation, "top_speed")
    assert (top.branch, top.condition, top.clause) == ("soft pipe", "pipe == 'copper'", "3.3a")
    assert step(evaluation, "area").substituted == "pi * (40 mm) ** 2 / 4"
    assert step(evaluation, "clips").substituted == "ceil(sqrt(1000 / 40))"
    assert step(evaluation, "efficiency").clause == "2.10"
    assert [step(evaluation, name).origin for name in ("lift", "pipe")] == [Origin.GIVEN, Origin.DEFAULT]


def test_the_same_formula_is_typeset():
    tree = ElementTree.fromstring(typeset(evaluate(), "area"))
    assert [node.tag for node in tree.find("mfrac/mrow")] == ["mi", "mo", "msup"]
    assert "".join(tree.itertext()) == "area=\u03c0\u22c5bore24"


def test_an_override_pins_a_value_and_keeps_what_it_replaced():
    stack = resolve([PUMP]).overridden(
        [Override("head", "1300 cm", reason="surveyed"), Override("loss", formula="2 * efficiency")]
    )
    evaluation = evaluate(stack)
    assert step(evaluation, "power").value == pytest.approx(10 * 13 * 0.002 / 0.8)
    assert evaluation["loss"] == pytest.approx(1.6)
    head = step(evaluation, "head")
    assert (head.pack, head.reading, head.replaced[0].clause) == ("override", "surveyed", "3.5")


def test_every_faulty_override_is_reported():
    overrides = [
        Override("hed", 1),
        Override("head", "3 kN"),
        Override("erosion", 1),
        Override("bore", 1),
        Override("area", formula="flow / speed"),
        Override("power", formula="flow"),
    ]
    with pytest.raises(InputError) as caught:
        resolve([PUMP]).overridden(overrides)
    assert [p.code for p in caught.value.problems] == ["unknown_name", "unit", "type", "type", "cycle", "unit"]


@pytest.mark.parametrize(
    ("name", "value"), [("bore", 5), ("bore", True), ("bore", [40]), ("pipe", "lead"), ("flow", 0)]
)
def test_an_input_outside_its_range_or_type_is_refused(name, value):
    with pytest.raises(RuleError):
        resolve([PUMP]).convert(name, value)
