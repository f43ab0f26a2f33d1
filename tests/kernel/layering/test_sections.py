"""Rules that are written once and applied to several sections."""

import math

import pytest
from pumping import PUMP, evaluate, write_pack
from punchgraph.kernel import InputError, Unknown, resolve

VALVE = """values:
  throat: {formula: bore / 2, unit: mm, clause: 6}
sections:
  valve: {title: at the valve, using: {bore: throat}, repeat: [erosion, noise], clause: 6%s}
"""
SPEED = 2e6 / (math.pi * 400)


def layered(folder, *bodies):
    links = ["pump", *(f"layer{n}" for n in range(len(bodies)))]
    return resolve([PUMP, *(write_pack(folder, b, f"layer{n}", f"extends: {links[n]}") for n, b in enumerate(bodies))])


def test_the_rules_between_what_differs_and_what_is_wanted_are_repeated_and_no_others(tmp_path):
    stack = layered(tmp_path, VALVE % "")
    assert {name for name in stack.rules if name.endswith("_valve")} == {
        f"{name}_valve" for name in ("area", "speed", "erosion", "noise")
    }
    found = evaluate(stack)
    assert (found["speed"], found["speed_valve"]) == pytest.approx((SPEED, 4 * SPEED))
    assert (found["erosion"].passed, found["erosion_valve"].passed) == (True, False)


def test_a_section_applies_only_where_its_condition_holds(tmp_path):
    stack = layered(tmp_path, VALVE % ", when: pipe == 'steel'")
    assert isinstance(evaluate(stack)["erosion_valve"], Unknown)
    assert not evaluate(stack, pipe="steel")["erosion_valve"].passed


@pytest.mark.parametrize(("keys", "factor"), [("", 8), (", follows: false", 4)])
def test_a_later_change_reaches_the_copies_unless_the_section_says_not(tmp_path, keys, factor):
    stack = layered(tmp_path, VALVE % keys, "replace:\n  speed: {formula: 2 * flow / area, clause: 7}\n")
    assert evaluate(stack)["speed_valve"] == pytest.approx(factor * SPEED)


def test_a_later_change_that_brings_a_new_rule_between_repeats_that_too(tmp_path):
    change = """values:
  clear: {formula: bore - 10 * mm, unit: mm, clause: 7}
replace:
  area: {formula: pi * clear ** 2 / 4, clause: 7}
"""
    assert evaluate(layered(tmp_path, VALVE % "", change))["speed_valve"] == pytest.approx(16 * SPEED)


def test_a_copy_can_be_replaced_alone_and_a_withdrawal_takes_the_copies_with_it(tmp_path):
    change = "replace:\n  speed_valve: {formula: speed, clause: 7}\nwithdraw:\n  noise: {clause: 7}\n"
    stack = layered(tmp_path, VALVE % "", change)
    assert evaluate(stack)["erosion_valve"].passed and "noise_valve" not in stack.rules


def test_a_list_of_numbers_gives_a_section_for_each(tmp_path):
    body = """values:
  pumps: {value: 1, clause: 6}
  shared: {formula: flow / pumps, unit: litre/s, clause: 6}
sections:
  by: {title: with pumps, using: {pumps: [2, 4]}, repeat: [shared], clause: 6}
"""
    found = evaluate(layered(tmp_path, body))
    assert (found["shared"], found["shared_by2"], found["shared_by4"]) == pytest.approx((2e6, 1e6, 5e5))


@pytest.mark.parametrize(
    ("using", "repeat", "words"),
    [
        ("{bor: lift}", "[erosion]", "bor is no input"),
        ("{bore: lift}", "[erosoin]", "Did you mean 'erosion'"),
        ("{bore: lift}", "[filling]", "depends on nothing under 'using'"),
        ("{bore: flow}", "[erosion]", "unit"),
    ],
)
def test_a_faulty_section_is_refused_at_load(tmp_path, using, repeat, words):
    with pytest.raises(InputError, match=words):
        layered(tmp_path, f"sections:\n  b: {{title: there, using: {using}, repeat: {repeat}, clause: 6}}\n")
