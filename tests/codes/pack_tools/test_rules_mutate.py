import json

import pytest
from command_line import run
from office_packs import CASE, printed, v_rd_c, write

# The example has d = 250 mm and h = 300 mm, so it reads the table halfway between its first two rows.
RULES = """\
replace:
  gamma_c: {value: 1.4, min: 1, clause: OR 2.1}
values:
  margin:
    cases:
      - {when: d > 100 * mm and v_Ed_0 < f_cd, formula: 2 * d / h + 0}
      - {value: 7}
    clause: OR 3
  gap:
    table:
      of: h
      rows:
        200 mm: 1 cm
        400 mm: 30
        410 mm: 50
    unit: mm
    clause: OR 4
"""


def with_example(folder, expect, rules=RULES):
    example = {"title": "One", "source": "Arithmetic", "case": CASE, "expect": expect}
    write(folder, f"{rules}examples:\n  - {json.dumps(example)}\n")
    return folder


def mutated(folder):
    return printed("rules", "check", folder, "--mutate")


def survivors(found):
    return [(w["place"]["line"], w["message"]) for w in found["warnings"] if w["code"] == "survivor"]


@pytest.mark.long
def test_each_change_that_no_example_catches_is_listed_with_its_line(tmp_path):
    found = mutated(with_example(tmp_path, {"v_Rd_c": v_rd_c(1.4), "margin": 500 / 300, "gap": 20}))
    assert [line for line, _ in survivors(found)] == [10, 10, 11, 11, 19, 19, 19]
    assert survivors(found)[0][1] == "every example holds with the 100 in d > [100] * mm and v_Ed_ raised by 5 %"
    # Ten coefficients, less the two changes that would swap the table's last two keys.
    assert found["mutation"] == [{"owner": "office", "changes": 18, "caught": 11, "zeros": 1, "bounds": 1}]


def test_an_example_that_does_not_hold_catches_nothing(tmp_path):
    assert "0 of 18" in run("rules", "check", with_example(tmp_path, {"v_Rd_c": 9}), "--mutate").stdout


@pytest.mark.long
def test_a_survivor_fails_only_a_strict_check(tmp_path):
    with_example(tmp_path, {"d": 250}, RULES.partition("values:")[0])
    options = (["--strict"], ["--mutate"], ["--mutate", "--strict"])
    assert [run("rules", "check", tmp_path, *given).exit_code for given in options] == [0, 0, 1]


def test_a_pack_that_does_not_load_is_not_changed(tmp_path):
    found = mutated(with_example(tmp_path, {"d": 250}, RULES.replace("2 * d", "2 * dd")))
    assert found["errors"] and found["mutation"] == []
