import json

from command_line import run
from sample_case import LAYOUT, sample


def written(tmp_path, *cases):
    path = tmp_path / "floor.json"
    path.write_text(json.dumps({"connections": cases}))
    return path


def test_a_rationalised_result_is_printed_and_verifies(tmp_path):
    path = written(tmp_path, sample(800, name="A"), sample(1100, name="B"), sample(520, name="C", edges={"west": 0}))
    found = run("design", path, "--json", "--rail-types", 1)
    assert (found.exit_code, json.loads(found.stdout)["rationalisation"]["types"]) == (0, 1)
    assert "1 type of rail in place of" in found.stderr
    (tmp_path / "result.json").write_text(found.stdout)
    assert run("verify", tmp_path / "result.json").exit_code == 0


def test_a_number_that_cannot_be_reached_is_said_on_the_screen_and_in_the_files(tmp_path):
    path = written(tmp_path, *(sample(name=f"C{size}", reinforcement=LAYOUT | {"diameter": size}) for size in (12, 16)))
    found = run("design", path, "--rail-types", 1, "--out", tmp_path / "out")
    assert found.exit_code == 2
    for text in (
        found.stdout,
        *((tmp_path / "out" / name).read_text("utf-8") for name in ("parts.csv", "report.html")),
    ):
        assert "at most 1 asked for, which cannot be reached" in text
