import io
import json
import threading
import zipfile

import pytest
from command_line import EXAMPLES, run
from floors import column, floor
from office_packs import write
from punchgraph.app import api
from web_app import SCHEDULE, client_of, designed_rows, upload

PROJECT = {path.name: path.read_bytes() for path in (EXAMPLES / "project").iterdir()}
LIGHT = b"\n".join(line for line in SCHEDULE.splitlines() if not line.startswith((b"A2", b"A3")))


def statuses(client, key):
    return [row["summary"]["status"] for row in designed_rows(client, key)]


def case_at(client, key, index):
    return client.get(f"/api/buildings/{key}/connections/{index}").json()


def put(client, key, index, case):
    assert client.put(f"/api/buildings/{key}/connections/{index}", json={"case": case}).status_code == 204


def download(client, key, kind):
    return client.post(f"/api/buildings/{key}/files/{kind}", json={})


def test_a_schedule_is_designed_row_by_row_and_a_bad_row_names_its_cell(client):
    key = upload(client, {"floor.csv": SCHEDULE})["id"]
    assert statuses(client, key) == ["ok_unreinforced", "ok_reinforced", "fails", "invalid"]
    assert "floor.csv, row 5, column edge_west" in designed_rows(client, key)[3]["summary"]["faults"][0]["text"]
    revision = client.get(f"/api/buildings/{key}").json()["revision"]
    assert client.get(f"/api/buildings/{key}", params={"since": revision}).json()["rows"] == []


def test_an_edit_reaches_the_table_and_the_downloads_and_can_be_taken_back(client, tmp_path):
    key = upload(client, {"floor.csv": LIGHT})["id"]
    put(client, key, 0, case_at(client, key, 0) | {"loads": [{"V": 900}]})
    assert statuses(client, key) == ["ok_reinforced", "invalid"]
    assert [bool(row["edit"]) for row in designed_rows(client, key)] == [True, False]
    assert b"A1" in download(client, key, "parts-csv").content
    (tmp_path / "floor.yaml").write_bytes(download(client, key, "case").content)
    saved, shown = json.loads(run("design", tmp_path / "floor.yaml", "--json").stdout), download(client, key, "result")
    assert saved["connections"][0] == shown.json()["connections"][0]
    assert saved["connections"][1]["status"] == "invalid"
    client.delete(f"/api/buildings/{key}/connections/0/edit")
    assert statuses(client, key) == ["ok_unreinforced", "invalid"]


@pytest.mark.parametrize(
    "files",
    [
        {"a.csv": LIGHT},
        {"a.csv": LIGHT.replace(b"A4", b"A1").replace(b"flush", b"0")},
        {"a.yaml": (EXAMPLES / "internal.yaml").read_bytes() + b"\nedgs: {west: 0}\n"},
    ],
    ids=["unreadable cell", "rows that disagree", "misspelt key"],
)
def test_what_a_reader_dropped_keeps_an_opened_connection_from_passing(client, files):
    opened = upload(client, files)
    case = case_at(client, opened["id"], opened["total"] - 1)
    assert client.post("/api/view", json={"case": case}).json()["status"] == "invalid"
    assert case["unresolved"]


def test_an_unreadable_cell_does_not_become_a_blank(client):
    assert case_at(client, upload(client, {"a.csv": LIGHT})["id"], 1)["edges"] == {"west": "?"}


def test_an_edit_cannot_take_the_name_of_another_connection(client):
    key = upload(client, {"floor.csv": LIGHT})["id"]
    first = case_at(client, key, 0)
    put(client, key, 1, first)
    assert statuses(client, key) == ["ok_unreinforced", "invalid"]
    put(client, key, 0, first | {"name": "B1"})
    assert statuses(client, key) == ["ok_unreinforced", "ok_unreinforced"]


def test_a_design_that_was_under_way_is_not_taken_for_the_edits(client, monkeypatch):
    started, go, run_connection = threading.Event(), threading.Event(), api.run_connection

    def held_up(*arguments):
        started.set()
        go.wait(30)
        return run_connection(*arguments)

    monkeypatch.setattr(api, "run_connection", held_up)
    key = upload(client, {"floor.csv": LIGHT})["id"]
    assert started.wait(30)
    put(client, key, 0, case_at(client, key, 0) | {"loads": [{"V": 3000}]})
    assert download(client, key, "parts-csv").status_code == 409
    assert [row["summary"] for row in client.get(f"/api/buildings/{key}").json()["rows"]] == [None, None]
    go.set()
    assert statuses(client, key) == ["fails", "invalid"]


def test_a_building_follows_a_change_to_ones_own_pack(tmp_path):
    with client_of([write(tmp_path).parent]) as client:
        key = upload(client, {"floor.csv": LIGHT.replace(b"ec2-2004-uk", b"office")})["id"]
        assert statuses(client, key)[0] == "ok_unreinforced"
        write(tmp_path, "replace:\n  v_Rd_max: {formula: 0.01 * f_cd, clause: OR 6.2}\n")
        assert statuses(client, key)[0] == "fails"


def test_a_project_takes_its_loads_from_the_export_that_came_with_it(client):
    key = upload(client, PROJECT)["id"]
    expected = api.read(EXAMPLES / "project" / "project.yaml")[2].case.loads
    assert [load["V"] for load in case_at(client, key, 2)["loads"]] == [load.V for load in expected]
    designed_rows(client, key)
    drawings = zipfile.ZipFile(io.BytesIO(download(client, key, "dxf").content))
    assert drawings.namelist() == [f"drawings/C{number}.dxf" for number in range(1, 5)]


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({"project.yaml": PROJECT["project.yaml"]}, "did not come with the project"),
        ({"a.csv": LIGHT, "b.csv": LIGHT}, "cannot be read as one building"),
        ({"a/x.csv": LIGHT, "b/x.csv": LIGHT}, "names two of the files"),
        ({"empty.csv": b""}, "empty.csv"),
        ({"photo.png": b"\x89PNG\r\n\x1a\n\x00\xff"}, "photo.png"),
    ],
)
def test_files_that_make_no_building_are_refused_by_name(client, files, said):
    opened = upload(client, files)
    assert opened["id"] is None and said in opened["faults"][0]["text"]


def test_a_building_or_a_row_that_is_not_held_is_refused(client):
    key = upload(client, {"floor.csv": LIGHT})["id"]
    assert [client.get(f"/api/buildings/{key}/connections/{n}").status_code for n in (-1, 2)] == [400, 400]
    client.delete(f"/api/buildings/{key}")
    assert client.get(f"/api/buildings/{key}").status_code == 404


def test_the_template_opens_as_a_building(client):
    assert upload(client, {"schedule.xlsx": client.get("/api/buildings/template").content})["total"] > 0


def test_an_edit_on_a_floor_reaches_its_neighbours_and_the_saved_file(client):
    data = floor(column("A", 0, 0, 400), column("B", 900, 0, 400), reinforcement={"kind": "none"})
    key = upload(client, {"floor.json": json.dumps(data).encode()})["id"]
    assert statuses(client, key) == ["ok_unreinforced"] * 2
    put(client, key, 1, case_at(client, key, 1) | {"loads": [{"V": 700}]})
    assert statuses(client, key) == ["fails"] * 2
    saved = download(client, key, "case").content
    assert saved.count(b"outline") == 1 and b"neighbours" not in saved
    assert [each.status for each in api.check(api.Upload("saved.yaml", saved)).connections] == ["fails"] * 2
    put(client, key, 1, case_at(client, key, 1) | {"at": [9000, 0]})
    assert statuses(client, key) == ["ok_unreinforced"] * 2
    client.delete(f"/api/buildings/{key}")
