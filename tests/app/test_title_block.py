"""The title block on its way from a case file, through flags, to the outputs."""

import datetime
import json

import jsonschema
import punchgraph
import pytest
from command_line import EXAMPLES, run
from logos import data_uri, jpeg, png
from punchgraph import TitleBlock, Upload
from punchgraph.app.json_schemas import case_schema
from punchgraph.app.reports.files import outputs
from punchgraph.app.reports.title_block import title_block_of
from sample_case import sample

LIGHT = sample(loads=[{"V": 100}])
LOGO = data_uri(png())


def case_text(block, case=LIGHT):
    return f"title_block: {block}\n" + "".join(f"{key}: {json.dumps(value)}\n" for key, value in case.items())


@pytest.fixture
def saved(tmp_path):
    def save(block, case=LIGHT):
        (tmp_path / "case.yaml").write_text(case_text(block, case))
        return tmp_path / "case.yaml"

    (tmp_path / "office").mkdir()
    (tmp_path / "office" / "logo.png").write_bytes(png())
    return save


@pytest.fixture
def asked(monkeypatch):
    """What the outputs were last asked for. None is made."""
    found = {}
    monkeypatch.setattr(outputs, "files_of", lambda _, block, **options: found.update(options, block=block) or {})
    return found


def test_fields_stay_as_typed_and_the_logo_is_found_from_the_files_folder(saved):
    result = punchgraph.design(saved("{job: 0412, date: 2026-03-01, revision: 1.10, by: true, logo: office/logo.png}"))
    expected = {"job": "0412", "date": "2026-03-01", "revision": "1.10", "by": "true", "logo": LOGO}
    assert result.title_block == result.shown_in("us").title_block == expected
    assert punchgraph.rationalise(result, 1).title_block == expected
    assert result.exit_status == 0 and "0412" not in json.dumps(result.to_dict()["connections"][0]["inputs"])


def test_an_override_that_is_named_like_a_field_is_still_a_number(saved):
    (draft,) = punchgraph.read(saved("{revision: 2}", LIGHT | {"overrides": {"revision": 2}}))
    assert "'2'" not in repr(draft.case.overrides) and draft.title_block == {"revision": "2"}


def test_a_mapping_may_give_dates_numbers_and_a_logo_in_pieces():
    uri = data_uri(jpeg(), "jpeg")
    block = {"date": datetime.date(2026, 3, 1), "revision": 2, "by": None, "logo": [uri[:40], uri[40:]]}
    found = punchgraph.check({"title_block": block, "connections": [LIGHT]}).title_block
    assert found == {"date": "2026-03-01", "revision": "2", "logo": uri}


def test_a_project_file_has_a_title_block_and_an_upload_brings_its_logo():
    files = {path.name: path.read_bytes() for path in (EXAMPLES / "project").iterdir()}
    project = files.pop("project.yaml") + b"\ntitle_block: {logo: office/logo.png}\n"
    drafts = punchgraph.read(Upload("project.yaml", project, files | {"logo.png": png()}))
    assert drafts[0].title_block == {"logo": LOGO} and not any(draft.problems for draft in drafts)


def test_an_upload_cannot_name_a_logo_on_this_machine(saved, tmp_path):
    text = case_text(json.dumps({"logo": str(tmp_path / "office" / "logo.png")}))
    (error,) = punchgraph.design(Upload("case.yaml", text.encode())).errors
    assert "did not come with" in error.message


@pytest.mark.parametrize(
    ("block", "field", "said"),
    [
        ("Mill Lane", "", "has the wrong form"),
        ("{revison: B}", ".revison", "revision"),
        ("{by: [A, B]}", ".by", "Write text"),
        (f"{{project: {'x' * 201}}}", ".project", "more than 200 characters"),
        ("{logo: absent.png}", ".logo", "there is no file"),
        ("{logo: case.yaml}", ".logo", "is not a PNG or JPEG"),
        ("{logo: 'data:image/svg+xml;base64,AAAA'}", ".logo", "is not the data URI"),
        (f"{{logo: '{data_uri(png()[:-30])}'}}", ".logo", "damaged or incomplete PNG"),
        (f"{{logo: '{data_uri(png()[:60] + bytes(4) + png()[64:])}'}}", ".logo", "damaged or incomplete PNG"),
        (f"{{logo: '{data_uri(jpeg()[:-2], 'jpeg')}'}}", ".logo", "damaged or incomplete JPEG"),
        (f"{{logo: '{data_uri(png(80, 80))}'}}", ".logo", "a list of shorter pieces"),
    ],
    ids=lambda value: value[:24],
)
def test_a_fault_in_the_title_block_is_named_at_its_place(saved, block, field, said):
    (error,) = punchgraph.design(saved(block)).errors
    assert (error.place.line, error.place.field) == (1, f"title_block{field}") and said in str(error)


@pytest.mark.parametrize(("size", "said"), [((420, 420), "more than 500 kB"), ((4001, 1), "4001 by 1 pixels")])
def test_a_logo_that_is_too_large_is_refused_before_any_design(saved, tmp_path, size, said):
    (tmp_path / "large.png").write_bytes(png(*size))
    done = run("design", saved("{}"), "--logo", tmp_path / "large.png")
    assert (done.exit_code, done.stdout) == (2, "") and "--logo" in done.stderr and said in done.stderr


def test_a_connection_cannot_have_a_title_block_of_its_own():
    (error,) = punchgraph.check({"connections": [LIGHT | {"title_block": {}}]}).errors
    assert "belongs to a whole file" in error.message


def test_a_given_block_replaces_only_the_fields_that_it_fills_in(saved, tmp_path, asked):
    result = punchgraph.check(saved("{project: Mill Lane, revision: A}"))
    assert title_block_of(result) == TitleBlock(project="Mill Lane", revision="A")
    punchgraph.write_outputs(result, tmp_path / "out", TitleBlock(revision="B"), report="full")
    assert asked == {"block": TitleBlock(project="Mill Lane", revision="B"), "full": True, "ahead": True}
    for block, report in ((None, "long"), (TitleBlock(logo="logo.png"), "short")):
        with pytest.raises(punchgraph.InputError):
            punchgraph.write_outputs(result, tmp_path / "out", block, report=report)


def test_flags_replace_the_files_fields_and_choose_the_report(saved, tmp_path, asked):
    file, out = saved("{project: Mill Lane, checked: CD, date: 2026-03-01, revision: A}"), tmp_path / "out"
    run("design", file, "--out", out, "--revision", "B", "--checked", "", "--logo", tmp_path / "office" / "logo.png")
    expected = TitleBlock(project="Mill Lane", date="2026-03-01", revision="B", logo=LOGO)
    assert asked == {"block": expected, "full": False, "ahead": True}
    run("design", saved("{}"), "--out", out, "--report", "full")
    assert asked["full"] and datetime.date.fromisoformat(asked["block"].date)


@pytest.mark.parametrize(
    "command", ["study --vary slab.h=300,350", "compare --code ec2-2004 --code ec2-2004-uk", "explain d"]
)
def test_the_other_commands_accept_a_title_block(saved, command):
    name, *rest = command.split()
    assert run(name, saved("{revision: 2, logo: office/logo.png}"), *rest).exit_code == 0


def test_the_schema_knows_the_title_blocks_keys():
    validator = jsonschema.Draft202012Validator(case_schema())
    assert validator.is_valid(LIGHT | {"title_block": {"revision": 2, "logo": "logo.png"}})
    assert not validator.is_valid(LIGHT | {"title_block": {"revison": 2}})
