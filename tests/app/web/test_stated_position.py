from schedules import COLUMN, as_csv
from web_app import designed_rows, upload


def test_an_edge_column_without_its_edge_stays_invalid_until_the_edge_is_given(client):
    key = upload(client, {"s.csv": as_csv({"name": "A1", **COLUMN, "V": 200, "Position": "Edge"}).content})["id"]
    address = f"/api/buildings/{key}/connections/0"

    def status_with(case):
        client.put(address, json={"case": case})
        return designed_rows(client, key)[0]["summary"]["status"]

    case = client.get(address).json()
    assert client.post("/api/view", json={"case": case}).json()["status"] == "invalid"
    assert "no edge is given" in case.pop("unresolved")[0]
    assert status_with(case) == "invalid"
    assert status_with(case | {"edges": {"west": 0}}) == "ok_unreinforced"
