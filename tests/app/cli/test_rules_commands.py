import json
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest
from command_line import run
from office_packs import CASE, GAMMA, design, printed, v_rd_c, write


def test_list_gives_each_version_with_its_origin(tmp_path):
    files = [write(tmp_path, version=version, file=f"{version}.yaml") for version in ("1.9.0", "1.10.0")]
    packs = printed("rules", "list", "--rules", tmp_path)["packs"]
    assert [pack["origin"] for pack in packs if pack["id"] == "office"] == list(map(str, files))
    assert re.search(r"linkstud .* ec2-2004, as the method linkstud +shipped", run("rules", "list").stdout)


@pytest.mark.long
def test_show_says_who_supplies_each_rule_and_what_is_withdrawn(tmp_path):
    write(tmp_path, GAMMA + "withdraw:\n  reach: {clause: OR 9}\n")
    stack = printed("rules", "show", "office+linkstud", "--rules", tmp_path)
    rules = {rule["name"]: rule for rule in stack["rules"]}
    assert [pack["id"] for pack in stack["packs"][-3:]] == ["ec2-2004-uk", "office", "linkstud"]
    assert [rules["gamma_c"][key] for key in ("says", "pack", "clause")] == ["1.4", "office", "OR 2.1"]
    assert rules["v_Rd_max"]["replaces"] == ["ec2-2004-ac", "ec2-2004"]
    text = run("rules", "show", "office", "--rules", tmp_path).stdout
    assert "Withdrawn: reach, by office, OR 9" in text and re.search("office +1.0.0 +provisional", text)


def test_national_parameters_are_tabled_across_the_annexes():
    (edition,) = printed("rules", "show", "ec2-2004-uk", "--national")["editions"]
    k_max = next(found["by_code"] for found in edition["parameters"] if found["name"] == "k_max")
    assert (k_max["ec2-2004"], k_max["ec2-2004-a1"]["says"], k_max["ec2-2004-uk"]["says"]) == (None, "1.5", "2")
    assert re.search(r" 2 +ec2-2004-uk +NA 6.4.5\(1\)", run("rules", "show").stdout)


def test_diff_gives_the_corrigendums_one_change_and_the_check_that_it_bears_on():
    text = run("rules", "diff", "ec2-2004", "ec2-2004-ac").stdout
    assert re.search(r"differ: 1\n\nv_Rd_max .*\n.* 0.5 \* nu \* f_cd .*\n.* 0.4 \* nu \* f_cd .*\n.*column_face", text)


@pytest.mark.parametrize(
    ("body", "change", "respects"),
    [
        ("replace:\n  v_Rd_max: {formula: (0.50*nu)*f_cd, clause: X}", "same_rule_other_clause", []),
        ("replace:\n  k_max: {value: 2.0000001, clause: X}", "changed", ["calculation"]),
        ("replace:\n  f_ck: {max: 50, clause: X}", "changed", ["range"]),
        ("replace:\n  cover_top: {default: 30, clause: X}", "changed", ["default"]),
        ("replace:\n  reach: {when: reinforcement == 'links', clause: X}", "changed", ["condition"]),
        ("withdraw:\n  reach: {clause: X}", "removed", []),
        ("checks:\n  deep: {demand: d, capacity: h, clause: X}", "added", []),
    ],
)
def test_diff_goes_by_what_a_rule_means(tmp_path, body, change, respects):
    write(tmp_path, body)
    (found,) = printed("rules", "diff", "ec2-2004-uk", "office", "--rules", tmp_path)["changes"]
    assert (found["change"], found["respects"]) == (change, respects)
    assert found["name"] in run("rules", "diff", "ec2-2004-uk", "office", "--rules", tmp_path).stdout


def test_impact_follows_a_rule_to_the_checks():
    found = printed("rules", "impact", "k_max", "--code", "ec2-2004-a1")["dependants"]
    chains = {rule["name"]: rule["through"] for rule in found}
    assert chains == {"v_Rd_cs": [], "k_max_limit": [], "with_reinforcement": ["v_Rd_cs"]}
    assert "ec2-2004" not in printed("rules", "impact", "k_max")["stacks"]
    assert re.search("check +with_reinforcement .* v_Rd_cs", run("rules", "impact", "k_max").stdout)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("show ec2-2004-uj", "there is no code 'ec2-2004-uj'. Did you mean"),
        ("diff ec2-2004 ec2-2004+linkstub", "Did you mean 'linkstud'"),
        ("impact gama_c --code ec2-2004", "Did you mean 'gamma_c'"),
        ("graph ec2-2004 --rule k_max", "there is no rule 'k_max'"),
        ("graph ec2-2004 --out rules.png", "names no format"),
        ("graph ec2-2004 --out absent/rules.dot", "cannot be written"),
        ("new ../escape --extends ec2-2004", "cannot be a pack's id"),
        ("new ec2-2004-uk --extends ec2-2004", "is taken"),
        ("new mine --extends linkstud", "is a method, not a code"),
        ("check absent", "is not a folder"),
    ],
)
def test_a_mistake_is_named_and_writes_nothing(tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(tmp_path)
    done = run("rules", *arguments.split(), "--json")
    assert (done.exit_code, words in done.stderr, list(tmp_path.iterdir())) == (2, True, [])
    assert json.loads(done.stdout)["errors"]


def test_the_picture_holds_every_rule_to_the_right_of_those_it_uses_and_no_two_overlap(tmp_path):
    write(tmp_path, GAMMA.replace("OR 2.1", "'</text> & \"x\"'"))
    arguments = ("rules", "graph", "office+linkstud", "--rules", tmp_path)
    graph, svg = printed(*arguments), ElementTree.fromstring(run(*arguments).stdout)
    boxes = {
        group.find("{*}text").text: [float(group.find("{*}rect").get(key)) for key in ("x", "y", "width", "height")]
        for group in svg.findall("{*}g[{*}title]")
    }
    assert boxes.keys() == {rule["name"] for rule in graph["rules"]} >= {"gamma_c", "column_face"}
    assert all(boxes[start][0] + boxes[start][2] < boxes[end][0] for start, end in graph["edges"])
    assert all(a[0] != b[0] or abs(a[1] - b[1]) > a[3] for a, b in combinations(boxes.values(), 2))
    assert all(x + w < float(svg.get("width")) and y + h < float(svg.get("height")) for x, y, w, h in boxes.values())


@pytest.mark.parametrize(("form", "edge"), [("dot", r'"(\w+)" -> "(\w+)"'), ("mermaid", r"r_(\w+) --> r_(\w+)")])
def test_a_neighbourhood_is_what_a_rule_uses_and_what_uses_it(form, edge):
    text = run("rules", "graph", "ec2-2004", "--rule", "v_Rd_max", "--depth", 1, "--format", form).stdout
    assert set(re.findall(edge, text)) == {("nu", "v_Rd_max"), ("f_cd", "v_Rd_max"), ("v_Rd_max", "column_face")}


def test_a_new_annex_loads_runs_and_has_an_example_that_holds(tmp_path):
    case = {key: value for key, value in CASE.items() if key != "code"}
    example = {"title": "One", "source": "(6.47)", "case": case, "expect": {"v_Rd_c": v_rd_c(1.4)}}
    write(tmp_path, GAMMA + f"examples: [{json.dumps(example)}]")
    assert run("rules", "new", "mine", "--extends", "office", "--rules", tmp_path, "--out", tmp_path).exit_code == 0
    report = printed("rules", "check", tmp_path)
    assert (report["errors"], report["failures"], [p["examples_held"] for p in report["packs"]]) == ([], [], [1, 1])
    assert design(tmp_path, code="mine").exit_code == 0


def test_a_new_annex_lists_each_national_parameter_as_its_base_has_it(tmp_path):
    run("rules", "new", "mine", "--extends", "ec2-2004-uk", "--out", tmp_path)
    path = tmp_path / "mine.yaml"
    path.write_text(re.sub(r"(?m)^  # ", "  ", path.read_text(encoding="utf-8")), encoding="utf-8")
    national = [rule["name"] for rule in printed("rules", "show", "ec2-2004-uk")["rules"] if rule["national"]]
    changes = printed("rules", "diff", "ec2-2004-uk", "mine", "--rules", tmp_path)["changes"]
    assert [(c["name"], c["change"]) for c in changes] == [(name, "same_rule_other_clause") for name in national]


def test_a_new_annex_never_writes_over_a_file(tmp_path):
    (tmp_path / "mine.yaml").write_text("a day's work")
    assert run("rules", "new", "mine", "--extends", "ec2-2004", "--out", tmp_path).exit_code == 2
    assert (tmp_path / "mine.yaml").read_text() == "a day's work"


def test_new_content_is_recorded_only_under_a_new_version(tmp_path):
    ledger = tmp_path / "versions.json"
    write(tmp_path)
    assert (run("rules", "record", tmp_path, "--check").exit_code, ledger.exists()) == (1, False)
    assert [run("rules", "record", tmp_path, *flag).exit_code for flag in ([], ["--check"])] == [0, 0]
    before = json.loads(ledger.read_text())
    write(tmp_path, GAMMA.replace("1.4", "1.3"))
    done = run("rules", "record", tmp_path)
    assert (done.exit_code, json.loads(ledger.read_text())) == (2, before)
    assert "office.yaml:2: version: the content of office has changed" in done.stderr
    write(tmp_path, GAMMA.replace("1.4", "1.3"), version="1.0.1")
    (entry,) = printed("rules", "record", tmp_path)["recorded"]
    assert json.loads(ledger.read_text())["office"] == before["office"] | {"1.0.1": entry["sha256"]}
