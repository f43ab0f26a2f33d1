import json
import queue
import re
import socket

import pytest
from command_line import run
from office_packs import CASE, write
from punchgraph.app.web import guards
from punchgraph.app.web.server import STATIC
from web_app import SCHEDULE, designed_rows, upload


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "localhost:9000", "Origin": "http://localhost:9000"}, 200),
        ({"Host": "other.example"}, 403),
        ({"Host": "127.0.0.1.other.example"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:9000"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
def test_only_the_apps_own_page_is_answered(client, headers, status):
    """The test client calls the app directly: these names are never looked up."""
    assert client.post("/api/view", json={"case": {}}, headers=headers).status_code == status


def test_a_link_on_another_site_opens_the_page(client):
    assert client.get("/", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 200


@pytest.mark.parametrize("path", ["/", "/static/main.js", "/api/form", "/nothing"])
def test_every_reply_carries_the_policy(client, path):
    policy = client.get(path).headers["content-security-policy"]
    assert policy.startswith("default-src 'none'") and "unsafe" not in policy and "frame-ancestors 'none'" in policy


def test_the_page_names_no_other_address_and_has_no_inline_script_or_style():
    files = [path for path in STATIC.rglob("*") if path.is_file() and path.suffix != ".svg"]
    texts = {path.relative_to(STATIC).as_posix(): path.read_text(encoding="utf-8") for path in files}
    assert not [name for name, text in texts.items() if re.search(r"https?://", text)]
    assert not re.search(r"<style|\sstyle=|\son\w+=|<script(?![^>]*src=)", texts["index.html"])


@pytest.mark.parametrize("stated", [True, False], ids=["with a length", "chunked"])
@pytest.mark.parametrize(("path", "limit"), [("buildings", "MOST_UPLOAD_BYTES"), ("design", "MOST_JSON_BYTES")])
def test_a_request_over_the_limit_is_refused(client, monkeypatch, path, limit, stated):
    monkeypatch.setattr(guards, limit, 1000)
    replies = [
        client.post(f"/api/{path}", content=body if stated else iter([body])) for body in (b" " * 1000, b" " * 1001)
    ]
    assert ("content-length" in replies[1].request.headers) == stated
    assert [reply.status_code for reply in replies] == [422, 413]


def test_no_request_can_name_a_file(client, tmp_path):
    schedule, pack = tmp_path / "private.csv", write(tmp_path)
    schedule.write_bytes(SCHEDULE.replace(b"A1", b"PRIVATE"))
    stored = {"format": 1, "connections": [{"inputs": {"task": "design", "rules": [str(tmp_path)], "case": CASE}}]}
    exported = {"loads_from": {"file": str(schedule), "layout": "robot-reactions"}, "connections": [CASE]}
    naming = [
        {"schedule": str(schedule)},
        exported,
        stored,
        CASE | {"rules": [str(tmp_path)]},
        CASE | {"code": str(pack)},
    ]
    for data in naming:
        answer = client.post("/api/design", json=data).json()["connections"]
        answer.append(client.post("/api/view", json={"case": data}).json())
        if key := upload(client, {"project.json": json.dumps(data).encode()})["id"]:
            answer += [row["summary"] for row in designed_rows(client, key)]
        assert {found["status"] for found in answer} == {"invalid"}
        assert "PRIVATE" not in str(answer) and "Office rules" not in str(answer)
    assert client.post("/api/design", json=str(schedule)).status_code == 422
    assert upload(client, {str(schedule): b""})["id"] is None
    assert client.get("/static/%2e%2e/server.py").status_code == 404


@pytest.mark.parametrize(
    "body", ["{", "[]", '{"case": 3}', '{"case": {"name": "\\ud800"}}', '{"case": ' + '{"a":' * 99 + "1" + "}" * 100]
)
def test_a_malformed_request_is_refused_in_words(client, body):
    reply = client.post("/api/view", content=body, headers={"Content-Type": "application/json"})
    assert reply.status_code == 422 and reply.json()["detail"].startswith("body")


def test_a_port_in_use_is_said_to_be():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = run("serve", "--port", port, "--no-browser")
    assert done.exit_code == 2 and f"port {port} is in use" in done.stderr


def test_serve_listens_on_loopback_alone_and_opens_the_browser_there(monkeypatch):
    opened, bound = queue.Queue(), []
    monkeypatch.setattr("webbrowser.open", opened.put)
    monkeypatch.setattr("uvicorn.Server.run", lambda _, sockets: bound.extend(s.getsockname() for s in sockets))
    assert run("serve", "--port", 0).exit_code == 0
    ((host, port),) = bound
    assert (host, opened.get(timeout=30)) == ("127.0.0.1", f"http://127.0.0.1:{port}/")


def test_serve_refuses_a_folder_without_packs(tmp_path):
    done = run("serve", "--rules", tmp_path, "--port", 0, "--no-browser")
    assert done.exit_code == 2 and tmp_path.name in done.stderr
