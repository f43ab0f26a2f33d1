import json
import re

import pytest
from command_line import run
from floors import column, floor
from office_packs import CASE, GAMMA, v_rd_c
from sample_case import U_1
from web_app import designed_rows, upload

HEAD = "pack: office\nversion: 1.0.0\ntitle: Office rules\nextends: ec2-2004-uk\n"
PACKS = {"office.yaml": HEAD + GAMMA}


def ask(client, route, **body):
    reply = client.post(f"/api/rules/{route}", json=body)
    assert reply.status_code == 200, reply.text
    return reply.json()


def rules_of(sheet):
    return {rule["name"]: rule for section in sheet["sections"] for rule in section["rules"]}


def plain(math):
    return re.sub("<[^>]*>", "", math)


def building_of(client, data, packs):
    key = upload(client, {"floor.json": json.dumps(data).encode()})["id"]
    put(client, key, packs, [{} for _ in data["connections"]])
    return key


def put(client, key, packs, changes):
    filed = client.get(f"/api/buildings/{key}/contents").json()["connections"]
    listed = [
        {"key": str(at), "source": at, "case": filed[at]["case"] | change if change else None}
        for at, change in enumerate(changes)
    ]
    body = {"stamp": "", "connections": listed, "pack_files": packs}
    assert client.put(f"/api/buildings/{key}/contents", json=body).status_code == 200


def effect(client, key, pack="office"):
    total, rows = len(designed_rows(client, key)), []
    revision = client.get(f"/api/buildings/{key}").json()["revision"]
    while len(rows) < total:
        found = ask(client, "effect", building=key, revision=revision, pack=pack, start=len(rows))
        assert not found["outdated"]
        rows += found["rows"]
    assert client.get(f"/api/buildings/{key}").json()["revision"] == revision
    return rows


def test_a_rule_is_set_out_with_its_clause_its_pack_and_what_it_replaced(client):
    sheet = ask(client, "sheet", pack="ec2-2004-uk", only="ec2-2004-uk")
    rule = rules_of(sheet)["v_Rd_max"]
    assert (rule["clause"], rule["unit"], rule["national"]) == ("NA 6.4.5(3)", "MPa", True)
    assert plain(rule["lines"][0]["math"]) == "0.5\u22c5\u03bd\u22c5fcd" and "#rule/f_cd" in rule["lines"][0]["math"]
    assert (rule["replaced"][0]["pack"], rule["replaced"][0]["says"]) == ("ec2-2004-ac", "0.4 * nu * f_cd")
    assert {rule["pack"] for rule in rules_of(sheet).values()} == {"ec2-2004-uk"}
    assert rules_of(sheet)["least_reach"]["interpretation"].startswith("The annex asks for this")


@pytest.mark.parametrize(
    ("typed", "name"),
    [("vRd,c", "v_Rd_c"), ("\u03b3c", "gamma_c"), ("K_MAX", "k_max"), ("6.4.4", "C_Rd_c"), ("6.47", "v_Rd_c")],
)
def test_a_rule_is_found_by_its_name_its_symbol_or_its_clause(client, typed, name):
    found = rules_of(ask(client, "sheet", pack="ec2-2004-uk", find=typed))
    assert name in found and "h" not in found


def test_a_table_a_withdrawal_and_a_packs_own_words_are_set_out_as_text(client):
    body = """replace:
  k_max: {table: {of: h, rows: {200 mm: 1.5, 400 mm: 1.8}, outside: hold}, clause: OR 1}
notes:
  deep: {when: "reinforcement == 'studs'", message: "<b>It is {h} deep.", clause: OR 2}
withdraw:
  reach: {clause: OR 3}
"""
    packs = {"office.yaml": HEAD + body}
    sheet = ask(client, "sheet", pack="office", only="office", pack_files=packs)
    (line,) = rules_of(sheet)["k_max"]["lines"]
    assert [list(map(plain, row)) for row in line["rows"]] == [["200\u202fmm", "1.5"], ["400\u202fmm", "1.8"]]
    assert rules_of(sheet)["deep"]["message"].startswith("&lt;b&gt;It is <math")
    assert [gone["name"] for gone in sheet["withdrawn"]] == ["reach"] and sheet["packs"][-1]["provisional"]
    changes = {each["name"]: each for each in ask(client, "changes", pack="office", pack_files=packs)["rules"]}
    assert {name: each["change"] for name, each in changes.items()} == {
        "k_max": "changed",
        "reach": "withdrawn",
        "deep": "added",
    }
    assert "k_max_limit" in changes["k_max"]["checks"]


@pytest.mark.parametrize("pack", ["ec2-2023", "shearfix"])
def test_every_name_on_a_sheet_links_to_a_rule_on_it(client, pack):
    sheet = ask(client, "sheet", pack=pack)
    assert len(rules_of(sheet)) == sheet["total"]
    assert set(re.findall(r"#rule/(\w+)", json.dumps(sheet))) <= rules_of(sheet).keys()


def test_a_new_annex_is_not_used_until_each_change_has_a_clause(client):
    assert "is taken" in ask(client, "start", id="ec2-2004", extends="ec2-2004-uk", title="T")["refusal"]
    assert "cannot be a pack's id" in ask(client, "start", id="../x", extends="ec2-2004-uk", title="T")["refusal"]
    text = ask(client, "start", id="xx", extends="ec2-2004-uk", title="T")["text"]
    text = ask(client, "write", text=text, parameters={"k_max": {"values": ["1.8"]}})["text"]
    library = ask(client, "library", drafts={"xx.yaml": text})
    (error,) = library["files"][0]["errors"]
    assert not library["pack_files"] and error["field"] == "replace.k_max.clause"
    assert "k_max" in text.splitlines()[error["line"] - 1]


def test_a_shipped_method_is_extended_by_a_method(client):
    text = ask(client, "start", id="ours", extends="linkstud", title="Our studs")["text"]
    (file,) = ask(client, "library", drafts={"ours.yaml": text})["files"]
    assert (file["errors"], file["pack"]["method"], file["pack"]["parent"]) == ([], "ours", "linkstud")


def test_a_sent_pack_does_not_outlast_its_request(client):
    assert client.post("/api/view", json={"case": CASE, "pack_files": PACKS}).json()["status"] == "ok_unreinforced"
    ask(client, "library", pack_files=PACKS)
    assert client.post("/api/view", json={"case": CASE}).json()["status"] == "invalid"
    assert client.post("/api/design", json=CASE).json()["connections"][0]["status"] == "invalid"
    assert "office" not in [code["id"] for code in client.get("/api/form").json()["codes"]]
    assert "no code 'office'" in ask(client, "sheet", pack="office")["faults"][0]


def test_no_request_of_the_rules_view_names_a_path(client, tmp_path):
    (path := tmp_path / "office.yaml").write_text(HEAD + GAMMA)
    for route in ("sheet", "changes", "texts", "review"):
        for body in ({"pack": str(path)}, {"pack": "office", "pack_files": {str(path): ""}}):
            assert "Office rules" not in client.post(f"/api/rules/{route}", json=body).text
        assert client.post(f"/api/rules/{route}", json={"pack": "office", "rules": str(tmp_path)}).status_code == 422
    library = ask(client, "library", drafts={str(path): HEAD})
    assert not library["pack_files"] and "not a plain name" in library["files"][0]["errors"][0]["text"]
    reply = client.post("/api/rules/form", content='{"text": "\\ud800"}', headers={"Content-Type": "application/json"})
    assert reply.status_code == 422


def test_a_result_under_a_sent_pack_verifies_only_with_that_text(client, tmp_path):
    result = client.post("/api/files/result", json={"case": CASE, "pack_files": PACKS})
    (stored := tmp_path / "result.json").write_bytes(result.content)
    (tmp_path / "office.yaml").write_text(HEAD + GAMMA)
    assert run("verify", stored, "--rules", tmp_path).exit_code == 0
    assert run("verify", stored).exit_code == 2
    (tmp_path / "office.yaml").write_text(HEAD + GAMMA.replace("1.4", "1.45"))
    assert run("verify", stored, "--rules", tmp_path).exit_code == 1


def test_the_effect_is_given_for_each_connection_and_changes_nothing(client):
    # Without reinforcement the column carries 728 kN at a gamma_c of 1.5, and 607 kN at 1.8.
    packs, bare = {"office.yaml": HEAD + GAMMA.replace("1.4", "1.8")}, {"kind": "none"}
    data = floor(
        column("A", 0, V=650, reinforcement=bare),
        column("B", 8000, V=300, code="ec2-2004-a1@1.3.0"),
        column("C", 16000, V=300, code="ec2-2023"),
        column("D", 24000, V=300, code="office"),
    )
    key = building_of(client, data, packs)
    rows = effect(client, key)
    assert [row["outcome"] for row in rows] == ["now_fails", "other_figures", "unrelated", "other_figures"]
    for side, gamma_c in (("before", 1.5), ("after", 1.8)):
        for row, V in ((rows[0], 650e3), (rows[3], 300e3)):
            assert row[side]["unreinforced"]["value"] == pytest.approx(1.15 * V / (U_1 * 250 * v_rd_c(gamma_c)))
    (changed,) = (each for each in rows[0]["values"] if each["name"] == "v_Rd_c")
    assert float(changed["after"].split()[0]) == pytest.approx(v_rd_c(1.8), rel=1e-4)
    pinned = {"code": "office", "packs": {"ec2-2004-a1": "1.3.0"}}
    assert [row["change"] for row in rows] == [{"code": "office"}, pinned, {}, {}]
    assert "does not build on its code: Eurocode 2, second" in rows[2]["note"] and "Already under it" in rows[3]["note"]
    assert ask(client, "effect", building=key, revision=0, pack="office")["outdated"]


def test_close_supports_are_put_under_an_annex_together(client):
    # The two share a perimeter of 2 x (1300 + 400) + 2 pi x 500, which governs.
    data = floor(column("A", 0, V=450), column("B", 900, V=450), reinforcement={"kind": "none"})
    key = building_of(client, data, PACKS)
    rows = effect(client, key)
    for row in rows:
        uses = [row[side]["governing"]["utilisation"] for side in ("before", "after")]
        assert uses == pytest.approx([1.15 * 900e3 / ((U_1 + 1800) * 250 * v_rd_c(gamma)) for gamma in (1.5, 1.4)])
    put(client, key, PACKS, [row["change"] for row in rows])
    assert [row["summary"]["governing"] for row in designed_rows(client, key)] == [
        row["after"]["governing"] for row in rows
    ]


def test_the_effect_of_an_earlier_version_is_of_that_version(client):
    packs = PACKS | {"later.yaml": (HEAD + GAMMA).replace("1.0.0", "2.0.0").replace("1.4", "1.3")}
    earlier = ask(client, "library", pack_files=packs)["files"][1]
    assert "2.0.0 of office is newer" in earlier["remark"]
    (row,) = effect(client, building_of(client, floor(column(V=300)), packs), earlier["pack"]["ref"])
    assert row["change"] == {"code": "office", "packs": {"office": "1.0.0"}}
    assert row["after"]["unreinforced"]["value"] == pytest.approx(1.15 * 300e3 / (U_1 * 250 * v_rd_c(1.4)))


def test_a_method_is_tried_as_the_connections_method(client):
    packs = {"m.yaml": "pack: acme\nversion: 1.0.0\ntitle: Studs\napplies_to: ec2-2004\n"}
    data = floor(column("A"), column("B", 9000, code="ec2-2023"))
    rows = effect(client, building_of(client, data, packs), "acme")
    assert [(row["outcome"], row["change"]) for row in rows] == [("unchanged", {"method": "acme"}), ("unrelated", {})]
