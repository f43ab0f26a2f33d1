import json

import pytest
from command_line import run
from office_packs import CASE, GAMMA, design, printed, v_rd_c, write
from punchgraph.codes.pack_tools.worked_examples import example_differences
from punchgraph.codes.packs.catalogue import catalogue_for
from punchgraph.codes.packs.shipped import shipped_packs
from sizes import FULL

# For each shipped pack that is checked: the document, and figures of its worked example as the document prints them.
LINKSTUD = ("Section 14", {"d": 284, "u_0": 1400, "v_Rd_max": 5.28})
PUBLISHED = {
    "ec2-2004": ("LinkStudPSR design manual", LINKSTUD[1]),
    "ec2-2004-ac": ("AxisVM X6 sample report", {"v_Rd_max": 2.3962}),
    "ec2-2004-a1": ("AxisVM X6 sample report", {"v_Rd_c": 0.49455}),
    "ec2-2004-uk": ("LinkStudPSR design manual", {"v_Rd_max": 5.28}),
    "linkstud": LINKSTUD,
}


def examples(gamma_c=1.4, code=None, **keys):
    case = {key: value for key, value in (CASE | {"code": code}).items() if value}
    example = {"title": "One", "source": "Handbook, page 4", "case": case, "expect": {"v_Rd_c": v_rd_c(gamma_c)}}
    return f"examples:\n  - {json.dumps(example | keys)}\n"


def statuses(folder):
    (result,) = json.loads(design(folder).stdout)["connections"]
    return {
        catalogue_for(folder).pack("office").status,
        result["packs"][-1]["status"],
        "provisional" if any("office is provisional" in warning for warning in result["warnings"]) else "checked",
        *(pack["status"] for pack in printed("rules", "list", "--rules", folder)["packs"] if pack["id"] == "office"),
        printed("rules", "check", folder)["packs"][0]["status"],
    }


def test_a_pack_that_says_so_and_has_an_example_that_holds_is_checked(tmp_path):
    write(tmp_path, "status: checked\n" + GAMMA + examples())
    assert statuses(tmp_path) == {"checked"}
    assert run("rules", "check", tmp_path, "--strict").exit_code == 0


def test_an_example_does_not_make_a_pack_checked_that_does_not_say_so(tmp_path):
    write(tmp_path, GAMMA + examples())
    assert statuses(tmp_path) == {"provisional"}


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("", "it has no example"),
        (examples(published=False), "none of its examples is a published one"),
        (examples(source="TODO"), "none of its examples is a published one"),
        (examples(1.3), "none of its published examples holds"),
        (examples(1.5, code="ec2-2004"), "none of its published examples holds under its own rules"),
    ],
    ids=["none", "unpublished", "no source", "does not hold", "of another code"],
)
@pytest.mark.sampled
def test_otherwise_it_is_provisional_in_every_output_and_rules_check_says_why(tmp_path, text, why):
    write(tmp_path, "status: checked\n" + GAMMA + text)
    # Every output asks the pack, so by default one cause is followed through them all.
    found = statuses(tmp_path) if FULL or why.endswith("holds") else {catalogue_for(tmp_path).pack("office").status}
    assert found == {"provisional"}
    assert (
        f"office.yaml:5: status: says that it is checked, but is provisional: {why}"
        in run("rules", "check", tmp_path).stdout
    )


@pytest.mark.long
def test_a_worker_finds_the_same_status(tmp_path):
    write(tmp_path, "status: checked\n" + GAMMA, file="office/pack.yaml")
    (tmp_path / "office" / "examples.yaml").write_text(examples())
    done = design(tmp_path, "--jobs", 2, connections=[{"name": f"C{number}"} for number in range(40)])
    assert {each["packs"][-1]["status"] for each in json.loads(done.stdout)["connections"]} == {"checked"}


@pytest.mark.parametrize("pack", [pack for pack in shipped_packs() if pack.status == "checked"], ids=lambda p: p.id)
def test_a_shipped_pack_that_is_checked_reproduces_a_documents_example(pack):
    document, figures = PUBLISHED[pack.id]
    cited = [each for each in pack.examples if each.spec.published and each.spec.source.startswith(document)]
    quoting = [each for each in cited if figures.items() <= each.spec.expect.items()]
    assert quoting and example_differences(pack, quoting[0], catalogue_for()) == []
