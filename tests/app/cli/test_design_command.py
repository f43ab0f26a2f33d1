import json
import re

import punchgraph
import pytest
from command_line import EXAMPLES, run
from punchgraph.app.reports.files.folder import write_folder
from sample_case import BARE, LAYOUT, sample


@pytest.fixture
def design(tmp_path):
    def written_and_run(case, *options):
        (tmp_path / "case.json").write_text(json.dumps(case))
        return run("design", tmp_path / "case.json", *options)

    return written_and_run


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
@pytest.mark.sampled
def test_every_example_passes(path):
    done = run("design", path)
    verdict = "PASSES: no shear reinforcement" if path.stem in ("pad", "post-tensioned") else "PASSES with"
    assert (done.exit_code, verdict in done.stdout, "error" in done.stderr) == (0, True, False)


def test_a_summary_gives_one_verdict_then_the_governing_check_and_the_layout(design):
    printed = design(sample(reinforcement=LAYOUT, overrides={"k_max": 1.4})).stdout
    verdict, governs = printed.splitlines()[:2]
    assert verdict == "C1: PASSES with shear reinforcement"
    # 0.92163 MPa at u_1, against 1.4 times 0.70637 MPa.
    assert re.search(r"Governs .*\(6\.4\.5\(1\)\) under load 1, utilisation 0\.93", governs)
    for words in ("12 No 12-4-250-780", "k_max is overridden: 1.4", "cover_top = 25 mm", "ec2-2004-uk", "4741.6 mm"):
        assert words in printed


def test_a_failure_exits_with_1_and_says_what_would_pass(design):
    done = design(sample(reinforcement=BARE))
    assert (done.exit_code, done.stdout.splitlines()[0]) == (1, "C1: FAILS")
    assert re.search(r"without_reinforcement .* FAIL", done.stdout)
    assert re.search(r"Passes with +a slab \d+ mm deep", done.stdout)


@pytest.mark.parametrize(("forces", "status"), [((300, 400), 0), ((300, 950), 1), ((950, 0, 300), 2)])
def test_the_exit_status_is_that_of_the_worst_connection(design, forces, status):
    done = design(sample(reinforcement=BARE, connections=[{"loads": [{"V": V}]} for V in forces]))
    assert (done.exit_code, f"{len(forces)} connections: " in done.stdout) == (status, True)


def test_json_is_all_that_goes_to_standard_output_and_is_what_the_api_gives(design):
    case = sample(reinforcement=LAYOUT)
    printed = json.loads(design(case, "--json").stdout)
    assert (printed["format"], printed) == (1, json.loads(json.dumps(punchgraph.design(case).to_dict())))


def test_the_code_and_the_method_on_the_command_line_replace_the_files(design):
    printed = design(sample(300, method="linkstud"), "--json", "--code", "ec2-2004-ac", "--method", "none").stdout
    assert [pack["id"] for pack in json.loads(printed)["connections"][0]["packs"]] == ["ec2-2004", "ec2-2004-ac"]


def test_a_name_is_never_read_as_markup(design):
    assert design(sample(300, name="[/bold] :smile:")).stdout.startswith("[/bold] :smile:: PASSES")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("heading.csv", "name,code,h,fkc,V\nC1,ec2-2004,300,30,300"),
        ("empty.csv", ""),
        ("syntax.yaml", "slab: {"),
        ("key.yaml", "code: ec2-2004\nslab: {h: 300, fck: 30, d: 250}\nsuport: {}\nloads: [{V: 300}]"),
    ],
)
def test_a_file_that_is_refused_as_a_whole_leaves_the_last_outputs_alone(tmp_path, name, text):
    out = tmp_path / "out"
    write_folder(out, {"drawings/C1.dxf": lambda: b"drawn", "result.json": lambda: b"{}"}, [], lambda *_: None)
    before = {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}
    (tmp_path / name).write_text(text)
    done = run("design", tmp_path / name, "--out", out)
    assert (done.exit_code, "is left as it was" in done.stderr) == (2, True)
    assert {path: path.read_bytes() for path in out.rglob("*") if path.is_file()} == before
