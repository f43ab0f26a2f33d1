import json

import pytest
from command_line import EXAMPLES, run
from sample_case import checked, sample

OFFICE = """\
pack: office-annex            # id
version: 1.0.0                # of this file; the edition of the standard is in the id and title
title: Office rules on top of the UK annex
extends: ec2-2004-uk
status: provisional           # checked: reproduces published worked examples. Default provisional.
replace:                      # a replacement names its target and brings its own clause
  gamma_c: {value: 1.4, clause: "OR 2.1"}
  v_Rd_max: {formula: 0.45 * nu * f_cd, clause: "OR 6.2"}
"""


def under(folder):
    return run("design", EXAMPLES / "internal.yaml", "--json", "--rules", folder, "--code", "office-annex")


@pytest.mark.parametrize("shipped", [False, True], ids=["in a folder", "the example"])
def test_an_office_annex_changes_the_result_under_the_cases_method(tmp_path, shipped):
    (tmp_path / "office-annex.yaml").write_text(OFFICE)
    done = under(EXAMPLES / "office" if shipped else tmp_path)
    (result,) = json.loads(done.stdout)["connections"]
    found = result["values"]["v_Rd_max"]
    assert (done.exit_code, found["value"]) == (0, pytest.approx(0.45 * 0.528 * 30 / 1.4))
    assert (found["pack"], found["clause"]) == ("office-annex", "OR 6.2")
    assert [pack["id"] for pack in result["packs"][-3:]] == ["ec2-2004-uk", "office-annex", "linkstud"]
    assert any("office-annex is provisional" in warning for warning in result["warnings"])


def test_every_fault_in_a_pack_is_reported_with_its_line(tmp_path):
    (tmp_path / "office.yaml").write_text(OFFICE.replace("gamma_c", "gama_c").replace("nu * f_cd", "nu * d"))
    done = under(tmp_path)
    first, second = done.stderr.splitlines()
    assert done.exit_code == 2
    assert "office.yaml:7: replace.gama_c" in first and "Did you mean 'gamma_c'" in first
    assert "office.yaml:8: replace.v_Rd_max" in second and "units do not match" in second


def test_an_edited_pack_is_read_again(tmp_path):
    results = []
    for factor in ("1.4", "1.3"):
        (tmp_path / "office.yaml").write_text(OFFICE.replace("1.4", factor))
        results.append(checked(sample(), code="office-annex", rules=tmp_path))
    assert [result.values["gamma_c"].value for result in results] == [1.4, 1.3]
    assert results[0].packs[-1].sha256 != results[1].packs[-1].sha256


def test_a_pack_cannot_take_the_id_of_a_shipped_one(tmp_path):
    (tmp_path / "office.yaml").write_text(OFFICE.replace("pack: office-annex", "pack: ec2-2004"))
    assert [problem.code for problem in checked(sample(), rules=tmp_path).errors] == ["conflict"]


def test_a_folder_that_is_not_there_is_named(tmp_path):
    assert f"{tmp_path / 'absent'}: is not a folder" in under(tmp_path / "absent").stderr
