"""Values that solve an equation, or find where an expression is greatest."""

import math
import random

import pytest
from pumping import PUMP, evaluate, write_pack
from punchgraph.kernel import InputError, Unknown, resolve, step
from punchgraph.kernel.evaluating.range_search import least_root, where_greatest

LOOP = """values:
  drop: {formula: depth ** 2 / lift, unit: m, clause: 1}
  depth: {formula: "solve(depth + drop == lift, 0, lift)", unit: m, clause: 2}
"""


def stack_with(folder, body):
    return resolve([PUMP, write_pack(folder, body)])


def test_an_equation_is_solved_through_the_rules_that_use_its_answer(tmp_path):
    found, golden = evaluate(stack_with(tmp_path, LOOP)), (math.sqrt(5) - 1) / 2
    assert (found["depth"], found["drop"]) == pytest.approx((5000 * golden, 5000 * golden**2), rel=1e-10)


def test_the_answer_is_the_same_whichever_rule_is_asked_for_first(tmp_path):
    stack = stack_with(tmp_path, LOOP)
    assert evaluate(stack)["drop"] == pytest.approx(5000 - evaluate(stack)["depth"])


def test_a_search_is_one_step_that_uses_only_what_does_not_depend_on_it(tmp_path):
    found = step(evaluate(stack_with(tmp_path, LOOP)), "depth")
    assert (found.uses, found.at_answer, found.shown) == (("lift",), ("drop",), "3.0902 m")


def test_the_worst_of_a_range_is_where_the_derivative_is_zero(tmp_path):
    body = 'values:\n  x: {formula: "where_greatest(x * (lift - x) ** 2, 0, lift)", unit: m, clause: 1}\n'
    assert evaluate(stack_with(tmp_path, body))["x"] == pytest.approx(5000 / 3, rel=1e-5)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("solve(x == 2 * lift, 0, lift)", "no solution in its range"),
        ("solve(ceil(x / lift * 2) == 1.5, 0, lift)", "jump past one another"),
        ("solve(x == lift, lift, 0)", "ends below where it starts"),
        ("solve(x * motor == lift * power, 0, lift)", "motor"),
    ],
)
def test_a_search_that_has_no_answer_is_unknown(tmp_path, formula, words):
    found = evaluate(stack_with(tmp_path, f'values:\n  x: {{formula: "{formula}", unit: m, clause: 1}}\n'))["x"]
    assert isinstance(found, Unknown) and words in f"{found.origin} {found.reason}"


@pytest.mark.parametrize(
    "rules",
    [
        {"x": "2 * solve(x == lift, 0, lift)"},
        {"x": "solve(x - lift, 0, lift)"},
        {"x": "solve(x == flow, 0, lift)"},
        {"x": "solve(x == lift, 0, 2 * x)"},
        {"x": "solve(bore == lift, 0, lift)"},
        {"x": "solve(y == lift, 0, lift)", "y": "solve(y == x, 0, lift)"},
    ],
    ids=["part of a formula", "no equation", "units", "bound on the answer", "no unknown", "nested"],
)
def test_a_malformed_search_is_refused_at_load(tmp_path, rules):
    body = "".join(f'  {name}: {{formula: "{formula}", unit: m, clause: 1}}\n' for name, formula in rules.items())
    with pytest.raises(InputError, match=r"layer.yaml:\d+: values\.[xy]"):
        stack_with(tmp_path, "values:\n" + body)


def test_the_least_of_several_roots_is_found_within_the_stated_trials():
    trials = []
    root = least_root(lambda x: (trials.append(x) or math.sin(x), 0.5), 0, 10)
    assert root == pytest.approx(math.pi / 6) and len(trials) <= 109


@pytest.mark.parametrize("seed", range(20))
def test_the_highest_of_two_peaks_is_found_as_a_fine_scan_finds_it(seed):
    rng = random.Random(seed)
    peaks = [(rng.uniform(-0.1, 1.1), rng.uniform(0.05, 0.3), rng.uniform(0.9, 1.1)) for _ in range(2)]

    def height(x):
        return max(top - abs(x - at) / width for at, width, top in peaks)

    assert height(where_greatest(height, 0, 1)) >= max(height(n / 2000) for n in range(2001)) - 1e-4
