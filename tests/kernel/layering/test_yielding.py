"""Methods that change a rule only where it exists, give way to an annex, or set a national rule aside."""

import pytest
from pumping import PUMP, evaluate, write_pack
from punchgraph.kernel import InputError, resolve, step

ANNEX = """parameters:
  margin: {value: 1.2, clause: NA 1}
replace:
  longest_fill: {value: 3, clause: NA 2}
"""


def stack_of(folder, method, annex=ANNEX):
    annexes = [write_pack(folder, annex, "annex")] if annex else []
    return resolve([PUMP, *annexes, write_pack(folder, method, "maker", "applies_to: pump")])


def test_a_change_if_present_is_made_only_where_the_rule_is(tmp_path):
    method = "withdraw:\n  margin: {if_present: true, sets_aside: [margin], clause: M 1}\n"
    assert "margin" in stack_of(tmp_path, method).withdrawn
    assert "margin" not in stack_of(tmp_path, method, annex=None).withdrawn
    with pytest.raises(InputError, match="margin"):
        stack_of(tmp_path, "withdraw:\n  margin: {clause: M 1}\n", annex=None)


@pytest.mark.parametrize(("keys", "hours"), [("yields: true", 3), ("sets_aside: [longest_fill]", 1)])
def test_a_method_must_say_whether_it_or_the_annex_prevails(tmp_path, keys, hours):
    method = "replace:\n  longest_fill: {value: 1, clause: M 2, %s}\n"
    found = step(evaluate(stack_of(tmp_path, method % keys)), "longest_fill")
    assert (found.value, "maker" in found.yielded) == (hours, hours == 3)
    with pytest.raises(InputError, match="annex"):
        stack_of(tmp_path, method % "title: Longest")


def test_a_new_rule_that_yields_fills_only_a_gap(tmp_path):
    method = "parameters:\n  margin: {value: 1.5, yields: true, clause: M 3}\n"
    assert [evaluate(stack_of(tmp_path, method, annex))["margin"] for annex in (ANNEX, None)] == [1.2, 1.5]


def test_a_check_cites_the_pack_that_replaced_its_limit(tmp_path):
    found = step(evaluate(resolve([PUMP, write_pack(tmp_path, ANNEX, "annex")])), "filling")
    assert (found.pack, found.clause, found.check_cited.clause) == ("annex", "NA 2", "4.2")
    assert step(evaluate(), "filling").check_cited is None
