"""The routes by which the page keeps a building in step with its project."""

import io
import json
import zipfile

import pytest
import yaml
from command_line import EXAMPLES
from sample_case import U_1, V_RD_C, sample
from web_app import SCHEDULE, designed_rows, upload

FLOOR = {"outline": [[-6000, -6000], [26000, -6000], [26000, 6000], [-6000, 6000]]}
OPENING = {"shape": "rectangle", "x": 600, "y": 600, "at": [1500, 0]}
ANNEX = """
pack: mine
version: 1.0.0
title: Mine
extends: ec2-2004-uk
replace:
  gamma_c: {value: 1.8, clause: NA 1}
"""


def use(length=U_1, force=500):
    return 1.15 * force * 1e3 / (length * 250 * V_RD_C)


def placed(name, x):
    return {"key": name, "floor": "F", "case": sample(500, name=name, at=[x, 0])}


@pytest.fixture
def key(client):
    return client.post("/api/buildings/empty").json()["id"]


def put(client, key, connections, query="", **more):
    body = {"stamp": "s", "connections": connections, "floors": {"F": FLOOR}} | more
    return client.put(f"/api/buildings/{key}/contents{query}", json=body)


def uses(client, key):
    return {row["key"]: row["unreinforced"] and row["unreinforced"]["value"] for row in designed_rows(client, key)}


def test_only_what_an_opening_reaches_is_designed_again_and_every_output_has_it(client, key):
    both = [placed("A", 0), placed("B", 20000)]
    put(client, key, both)
    assert uses(client, key) == pytest.approx({"A": use(), "B": use()}, rel=1e-3)
    revision = client.get(f"/api/buildings/{key}").json()["revision"]
    put(client, key, both, floors={"F": FLOOR | {"openings": [OPENING]}})
    assert uses(client, key) == pytest.approx({"A": use(U_1 - 350), "B": use()}, rel=1e-3)
    assert [row["key"] for row in client.get(f"/api/buildings/{key}?since={revision}").json()["rows"]] == ["A"]
    saved = yaml.safe_load(client.post(f"/api/buildings/{key}/files/case", json={}).content)
    assert saved["floor"]["openings"] == [OPENING] and not any("floor" in each for each in saved["connections"])


def test_harm_is_found_without_changing_the_building(client, key):
    put(client, key, [placed("A", 0), placed("B", 20000)])
    body = {"floor": "F", "plan": FLOOR | {"openings": [OPENING]}, "index": 0}
    (harm,) = client.post(f"/api/buildings/{key}/harm", json=body).json()
    assert [harm[when]["value"] for when in ("before", "after")] == pytest.approx([use(), use(U_1 - 350)], rel=1e-3)
    assert uses(client, key)["A"] == pytest.approx(use(), rel=1e-3)
    assert client.post(f"/api/buildings/{key}/harm", json=body | {"index": 1}).status_code == 400


def test_a_deleted_neighbour_no_longer_joins_the_group(client, key):
    around = put(client, key, [placed("A", 0), placed("B", 900)], "?around=A").json()
    assert [each["name"] for each in around["floor"]["neighbours"]] == ["B"] and uses(client, key)["A"] > 1.2 * use()
    put(client, key, [placed("A", 0)])
    assert uses(client, key) == pytest.approx({"A": use()}, rel=1e-3)


@pytest.mark.parametrize("floors", [{}, {"F": {"outline": [[0, 0], [9, 9], [9, 0], [0, 9]]}}, {"F": {"reach": 5000}}])
def test_a_connection_on_a_floor_that_is_missing_or_unsound_is_not_checked(client, key, floors):
    assert put(client, key, [placed("A", 0)], "?around=A", floors=floors).json()["faults"]
    assert designed_rows(client, key)[0]["summary"]["status"] == "invalid"


def test_the_buildings_own_packs_count_for_it_alone(client, key):
    own = [{"key": "A", "case": sample(500, code="mine")}]
    put(client, key, own, pack_files={"mine.yaml": ANNEX})
    assert uses(client, key) == pytest.approx({"A": use() * 1.8 / 1.5}, rel=1e-3)
    everything = client.post(f"/api/buildings/{key}/files/all", json={}).content
    assert zipfile.ZipFile(io.BytesIO(everything)).read("rules/mine.yaml").decode() == ANNEX
    assert client.post("/api/view", json={"case": own[0]["case"]}).json()["status"] == "invalid"
    put(client, key, own)
    assert uses(client, key) == {"A": None}


def test_a_files_faults_stay_in_its_cases_and_bad_contents_change_nothing(client):
    key = upload(client, {"floor.csv": SCHEDULE.replace(b"3000", b"300")})["id"]
    cases = [each["case"] for each in client.get(f"/api/buildings/{key}/contents").json()["connections"]]
    assert ["unresolved" in case for case in cases] == [False, False, False, True]
    for bad in ([{"key": "A", "source": 4}], [{"key": "A", "source": 0}] * 2):
        assert put(client, key, bad).status_code == 400
    assert len(designed_rows(client, key)) == 4


def test_issued_layouts_pass_as_they_are_given_back(client):
    data = yaml.safe_load((EXAMPLES / "irregular-floor.yaml").read_text())
    data["connections"] = [each for each in data["connections"] if each["name"] in ("B6", "W2", "S2", "R1")]
    key = upload(client, {"floor.json": json.dumps(data).encode()})["id"]
    designed = [row["summary"] for row in designed_rows(client, key)]
    layouts = client.get(f"/api/buildings/{key}/layouts").json()
    assert len(layouts) == 4
    for index, layout in layouts.items():
        address = f"/api/buildings/{key}/connections/{index}"
        client.put(address, json={"case": client.get(address).json() | {"reinforcement": layout}})
    for before, row in zip(designed, designed_rows(client, key), strict=True):
        assert row["summary"]["status"] == "ok_reinforced"
        assert row["summary"]["governing"]["utilisation"] == pytest.approx(before["governing"]["utilisation"], rel=1e-3)


@pytest.mark.parametrize("fields", [{"layers": "[1]"}, {"layers": "{"}, {"earlier": "3"}])
def test_a_plan_with_malformed_settings_is_refused(client, fields):
    assert client.post("/api/plans", files={"file": ("plan.dxf", b"")}, data=fields).status_code == 422
