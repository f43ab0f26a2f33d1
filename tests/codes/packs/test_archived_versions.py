import json
import subprocess
import sys

import pytest
from command_line import EXAMPLES, run
from every_stack import STACKS, label
from office_packs import CASE, design, printed, v_rd_c, write
from punchgraph import check
from punchgraph.codes.packs.archive import first_release, releases
from punchgraph.codes.packs.catalogue import Catalogue
from punchgraph.codes.packs.shipped import SHIPPED, shipped_pack
from punchgraph.kernel import read_pack
from web_app import client_of

LEDGER = json.loads((SHIPPED / "versions.json").read_text())
LIGHT = CASE | {"loads": [{"V": 100}]}


def versions(**sections):
    (result,) = check(LIGHT | sections).connections
    assert result.status == "ok_unreinforced", result.errors
    return {pack.id: pack.version for pack in result.packs}


def newest(pack_id):
    return shipped_pack(pack_id).version


def test_each_archived_pack_has_the_hash_that_was_recorded_for_it():
    for release in releases():
        packs = [read_pack(path, release.parts) for path in release.folder.glob("*/pack.yaml")]
        assert {pack.id: pack.version for pack in packs} == release.versions
        assert [pack.id for pack in packs if pack.sha256 != LEDGER[pack.id][pack.version]] == []


@pytest.mark.parametrize("stack", STACKS, ids=label)
@pytest.mark.sampled
def test_any_one_pack_of_a_stack_may_be_pinned_and_brings_those_above_it(stack):
    ids, released = list(versions(**stack)), first_release().versions
    for index, pinned in enumerate(ids):
        if released.get(pinned) not in (None, newest(pinned)):
            if (stack["method"], pinned) == ("tr060", "ec2-2004"):
                # The method came after that release, and uses rules that the code has gained since.
                errors = check(LIGHT | stack | {"packs": {pinned: released[pinned]}}).errors
                assert any("was written for a later ec2-2004" in error.message for error in errors)
                continue
            expected = [*map(newest, ids[:index]), *(released.get(above, newest(above)) for above in ids[index:])]
            if stack["method"] == "shearfix" and ids[0] == "ec2-2004":
                # Its first version has rules for walls, as the newest code has. So the code goes back with it.
                expected = [released[each] for each in ids]
            assert list(versions(**stack, packs={pinned: released[pinned]}).values()) == expected


def test_a_pin_on_a_version_that_is_still_current_brings_nothing():
    pins = {"ec2-2004-ac": newest("ec2-2004-ac")}
    assert versions(code="ec2-2004-uk", packs=pins) == versions(code="ec2-2004-uk")


def test_the_result_says_what_a_pin_brought():
    (result,) = check(LIGHT, code="ec2-2004-a1@1.0.0", method="linkstud").connections
    assert "The pin on ec2-2004-a1 1.0.0 brings linkstud 1.0.0, of the same release." in result.warnings


def test_pins_that_cannot_go_together_are_named():
    pins = {"ec2-2004": "1.0.0", "ec2-2004-a1": newest("ec2-2004-a1")}
    (result,) = check(LIGHT | {"code": "ec2-2004-a1", "packs": pins}).connections
    assert any("packs.ec2-2004: " in str(e) and "written for a later ec2-2004" in str(e) for e in result.errors)


@pytest.mark.parametrize("pinned", ["ec2-2004", "ec2-2004-a1", "ec2-2004-uk", "linkstud"])
def test_a_users_annex_stands_on_an_archived_version(tmp_path, pinned):
    write(tmp_path)
    (result,) = json.loads(design(tmp_path, method="linkstud", packs={pinned: "1.0.0"}).stdout)["connections"]
    assert result["values"]["v_Rd_c"]["value"] == pytest.approx(v_rd_c(1.4))
    assert {pack["id"]: pack["version"] for pack in result["packs"]}[pinned] == "1.0.0"


def test_a_users_method_above_an_archived_version_takes_the_parts_of_that_release(tmp_path):
    write(tmp_path, "parts: [step]\n", "stepped", link="applies_to: ec2-2004")
    stacks = [Catalogue([tmp_path]).stack(code, "stepped") for code in ("ec2-2004", "ec2-2004@1.0.0")]
    assert ["step_clearance" in stack.rules for stack in stacks] == [True, False]


@pytest.mark.long
def test_no_archived_pack_and_no_erratum_is_opened_unless_it_is_wanted():
    script = f"""
import sys, punchgraph
from punchgraph.app.web.views.form_description import form_for
from punchgraph.codes.packs.catalogue import catalogue_for
sys.addaudithook(lambda event, arguments: event == "open" and print(arguments[0]))
punchgraph.design({str(EXAMPLES / "internal.yaml")!r}).to_dict()
form_for(catalogue_for(), "ec2-2004-uk", None)
"""
    opened = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    files = [line for line in opened.splitlines() if line.endswith(".yaml") and str(SHIPPED) in line]
    assert files and [file for file in files if any(word in file for word in ("archive", "errata", "examples"))] == []


def test_lists_name_each_pack_once_and_offer_its_versions():
    rows = [row.split() for row in run("rules", "list").stdout.splitlines() if row.startswith("linkstud ")]
    assert [(row[1], row[-1]) for row in rows] == [(newest("linkstud"), "1.0.0")]
    listed = [(p["version"], p["archived"]) for p in printed("rules", "list")["packs"] if p["id"] == "linkstud"]
    assert (listed[0], listed[-1]) == (("1.0.0", True), (newest("linkstud"), False))
    codes = [code["id"] for code in client_of().get("/api/form?code=ec2-2004").json()["codes"]]
    assert len(codes) == len(set(codes))


def test_two_versions_can_be_set_side_by_side():
    changes = printed("rules", "diff", "ec2-2004@1.0.0", "ec2-2004")["changes"]
    assert {change["name"]: change["change"] for change in changes}["v_Rd_cs"] == "changed"
