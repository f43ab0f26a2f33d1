import json
import re

import pytest
from command_line import run
from office_packs import GAMMA, design, write


def formula(text):
    return {"body": f"replace:\n  v_Rd_max: {{formula: {json.dumps(text)}, clause: X}}\n"}


BOMB = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(12))
SMALL_BOMB = f"values:\n  v: &v {{clause: X, cases: [&c {{value: 1}}{', *c' * 90}]}}\n" + "".join(
    f"  v{n}: *v\n" for n in range(300)
)
HOSTILE = {
    "cycle": (formula("v_Rd_max"), "cycle"),
    "unit clash": (formula("f_cd + d"), "units do not match"),
    "attribute": (formula("f_cd.__class__"), "attributes"),
    "call": (formula("open('ran', 'w')"), "no function open"),
    "import": (formula("__import__('os').mkdir('ran')"), "attributes"),
    "tag": ({"body": "source: !!python/object/apply:os.mkdir [ran]\n"}, "uses the tag"),
    "tower": (formula("9**9**9 * MPa"), "no finite real value"),
    "alias bomb": ({"body": BOMB}, "aliases expand"),
    "alias bomb within the parser's bound": ({"body": SMALL_BOMB}, "more than 10,000 values"),
    "deep": ({"body": "values: " + "[" * 50}, "nests deeper"),
    "other folder": ({"body": "include: [../case.yaml]\n"}, "must match"),
    "includes itself": ({"body": "include: [office.yaml]\n"}, "does not belong"),
    "extends itself": ({"link": "extends: office"}, "office extends office"),
    "built-in id": ({"pack": "ec2-2004-uk", "link": "extends: ec2-2004", "file": "office.yaml"}, "is taken"),
    "built-in method": ({"link": "applies_to: ec2-2004-uk\nmethod: shearfix", "body": ""}, "is taken"),
}


@pytest.mark.parametrize(("pack", "words"), HOSTILE.values(), ids=HOSTILE)
def test_a_hostile_pack_is_refused_with_file_and_line_and_nothing_in_it_runs(tmp_path, monkeypatch, pack, words):
    monkeypatch.chdir(tmp_path)
    write(tmp_path, **pack)
    for done in (run("rules", "check", tmp_path), design(tmp_path)):
        assert done.exit_code == 2
        assert re.search(rf"office\.yaml:\d+: .*{words}", done.stderr), done.stderr
    assert not (tmp_path / "ran").exists()


def test_a_method_that_applies_to_itself_is_refused(tmp_path):
    write(tmp_path, "", link="applies_to: office")
    assert "office.yaml:4: applies_to: the methods form a cycle" in run("rules", "check", tmp_path).stderr
    assert design(tmp_path, code="ec2-2004", method="office").exit_code == 2


@pytest.mark.parametrize(
    "text",
    [
        "pack: office\nversion: 1.1.0\ntitle: T\nreplace: [\n",
        "pack: office\nversion: 1.1\ntitle: T\nextends: ec2-2004-uk\n",
        "Pack: office\nversion: 1.1.0\ntitle: T\nextends: ec2-2004-uk\n",
        "pack: ec2-2004-uk\n" + GAMMA,
        GAMMA,
        "",
    ],
    ids=["syntax", "version", "misspelt key", "no header", "left out of include", "emptied"],
)
@pytest.mark.parametrize("code", ["office", "ec2-2004-uk"])
def test_a_file_that_may_hold_the_rules_that_were_meant_stops_the_design(tmp_path, text, code):
    write(tmp_path)
    (tmp_path / "newer.yaml").write_text(text)
    done = design(tmp_path, code=code)
    assert (done.exit_code, "newer.yaml:" in done.stderr) == (2, True)


def test_cases_and_included_files_may_share_the_folder(tmp_path):
    write(tmp_path, "include: [factors.yaml]\n")
    (tmp_path / "factors.yaml").write_text(GAMMA)
    (tmp_path / "column.yaml").write_text("code: office\nslab: {h: 300}\n")
    assert json.loads(design(tmp_path).stdout)["connections"][0]["values"]["gamma_c"]["value"] == 1.4


def test_a_folder_without_packs_is_refused(tmp_path):
    assert "holds no pack" in design(tmp_path, code="ec2-2004").stderr


def test_a_design_that_uses_none_of_the_users_packs_says_so(tmp_path):
    write(tmp_path)
    (result,) = json.loads(design(tmp_path, code="ec2-2004-uk").stdout)["connections"]
    assert "None of your own packs (office) is used: the case is under ec2-2004-uk." in result["warnings"]
