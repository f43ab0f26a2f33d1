"""The title block and the length of the report, in the web app's uploads and downloads."""

import io
import zipfile

from logos import data_uri, png
from punchgraph.app.web.routes import downloads
from sample_case import sample
from web_app import designed_rows, upload

LIGHT = sample(loads=[{"V": 100}])


def test_a_saved_case_holds_the_block_and_opening_it_brings_it_back(client):
    block = {"job": "0412", "date": "2026-03-01", "revision": "2", "logo": data_uri(png(100, 100))}
    saved = client.post("/api/files/case", json={"case": LIGHT, "block": block}).content
    opened = upload(client, {"saved.yaml": saved})
    assert opened["title_block"] == block
    designed_rows(client, opened["id"])
    files = f"/api/buildings/{opened['id']}/files/case"
    assert b"0412" in client.post(files, json={}).content
    assert b"title_block" not in client.post(files, json={"block": {}}).content


def test_a_logo_may_be_sent_with_the_file_that_names_it_but_is_no_building_alone(client):
    case = client.post("/api/files/case", json={"case": LIGHT}).content + b"title_block: {logo: logo.png}\n"
    assert upload(client, {"case.yaml": case, "logo.png": png()})["title_block"] == {"logo": data_uri(png())}
    assert "is an image" in upload(client, {"logo.png": png()})["faults"][0]["text"]


def test_a_posted_case_may_have_a_title_block(client):
    (found,) = client.post("/api/design", json=LIGHT | {"title_block": {"revision": 2}}).json()["connections"]
    assert found["status"] == "ok_unreinforced"


def test_a_download_refuses_a_logo_that_is_no_data_uri(client):
    reply = client.post("/api/files/html", json={"case": LIGHT, "block": {"logo": "logo.png"}})
    assert reply.status_code == 422 and "logo: is not the data URI" in reply.json()["detail"]


def test_the_html_download_takes_every_page_of_the_report_that_was_chosen(client, monkeypatch):
    def pages(result, block, *, full):
        return dict.fromkeys(("report.html", "report-2.html", "report.pdf"), lambda: b"full" if full else b"short")

    monkeypatch.setattr(downloads, "files_of", pages)
    for body, content in (({}, b"short"), ({"report": "full"}, b"full")):
        archive = zipfile.ZipFile(io.BytesIO(client.post("/api/files/html", json={"case": LIGHT, **body}).content))
        assert (archive.namelist(), archive.read("report-2.html")) == (["report.html", "report-2.html"], content)
