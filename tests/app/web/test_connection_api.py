import io
import json
import math
import zipfile
from typing import get_args

import ezdxf
import pytest
from command_line import EXAMPLES, run
from every_stack import SPANS
from office_packs import CASE, v_rd_c, write
from punchgraph.app import api
from punchgraph.app.web.routes import result_schema
from punchgraph.app.web.routes.downloads import Download
from punchgraph.app.web.views.audit_view import typeset_step
from punchgraph.codes.case import model
from punchgraph.codes.case.field_types import Section
from punchgraph.codes.packs.catalogue import catalogue_for
from pydantic import TypeAdapter
from web_app import client_of, upload

BARE = CASE | {"code": "ec2-2004-uk"}
STUDDED = BARE | {"loads": [{"name": "light", "V": 500}, {"name": "heavy", "V": 900}]}
CRUSHED = BARE | {"loads": [{"V": 900}], "reinforcement": {"kind": "none"}}
CODES = sorted({pack.id for pack in catalogue_for().packs if not pack.header.applies_to})


def post(client, path, case, **more):
    response = client.post(f"/api/{path}", json={"case": case, **more})
    assert response.status_code == 200, response.text
    return response if path.startswith("files") else response.json()


def form_fields(fields):
    for field in fields:
        yield field
        yield from form_fields(field["fields"])


def sections_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, Section):
        yield annotation
    for inner in get_args(annotation):
        yield from sections_in(inner)


def test_design_answers_as_the_command_does_and_as_described(client, tmp_path):
    project = {"connections": [STUDDED, CRUSHED | {"name": "C2"}]}
    (tmp_path / "case.json").write_text(json.dumps(project))
    answer = client.post("/api/design", json=project).json()
    assert answer == json.loads(run("design", tmp_path / "case.json", "--json").stdout)
    described = result_schema.ResultDocument.model_validate(answer)
    assert described.model_dump(mode="json", exclude_unset=True) == answer


def test_check_does_not_search(client):
    assert client.post("/api/check", json=STUDDED).json()["connections"][0]["status"] == "fails"


def test_the_description_types_every_body_and_no_page_of_it_needs_the_internet(client):
    paths = client.get("/api/openapi.json").json()["paths"]
    bodies = [
        part["content"]["application/json"]["schema"]
        for operations in paths.values()
        for operation in operations.values()
        for part in (operation.get("requestBody", {}), *operation["responses"].values())
        if "application/json" in part.get("content", {})
    ]
    assert len(bodies) > 20 and all(bodies)
    assert paths["/api/design"]["post"]["requestBody"]["content"]["application/json"]["schema"]["$ref"].endswith(
        "/Case"
    )
    assert [client.get(path).status_code for path in ("/docs", "/redoc")] == [404, 404]


def test_the_form_has_every_key_of_a_case_in_the_unit_that_the_case_reads(client):
    def walk(fields, section):
        # A floor, and what an import says, come from a file and are kept as they are.
        offered = set(section.model_fields) - {"format", "floor", "source"}
        assert {field["key"] for field in fields if field["kind"] != "ways"} == offered
        for field in (
            field for field in fields if field["kind"] != "ways" and field["key"] not in ("options", "packs")
        ):
            info = section.model_fields[field["key"]]
            adapter = TypeAdapter(info.rebuild_annotation())
            if field["fields"]:
                yield from walk(field["fields"], next(sections_in(info.annotation)))
            elif field["kind"] == "number":
                unit = "" if field["unit"] in ("ratio", "no.") else field["unit"]
                assert adapter.validate_python(f"12 {unit}") == pytest.approx(12)
                with pytest.raises(ValueError, match="cannot be converted"):
                    adapter.validate_python("12 mm" if not unit else "12 s")
                yield field["key"]

    assert {"V", "nx", "area", "direction"} <= set(walk(client.get("/api/form").json()["fields"], model.Case))


@pytest.mark.parametrize("code", CODES)
def test_every_code_has_a_form_a_view_and_a_trace(client, code):
    form = client.get("/api/form", params={"code": code}).json()
    offered = {field["key"]: field for field in form["fields"]}
    stack = catalogue_for().stack(code)
    assert code in [choice["value"] for choice in offered["code"]["choices"]]
    assert {field["key"] for field in offered["options"]["fields"]} == {n for n, r in stack.rules.items() if r.option}
    options = {name: value for name, value in (SPANS | {"D_lower": 16}).items() if name in stack.rules}
    case = BARE | {"code": code, "loads": [{"V": 100}], "options": options}
    view, trace = post(client, "view", case), post(client, "trace", case)
    assert (view["status"], trace["step"]["name"]) == ("ok_unreinforced", view["governing"]["name"])


def test_a_pack_of_ones_own_appears_with_its_option_and_is_read_again_when_it_changes(tmp_path):
    body = "inputs:\n  care: {title: Care taken, option: true, choices: [usual, special], default: usual}\n"
    with client_of([write(tmp_path, body).parent]) as client:
        fields = form_fields(client.get("/api/form", params={"code": "office"}).json()["fields"])
        care = next(field for field in fields if field["key"] == "care")
        assert (care["label"], care["blank"], len(care["choices"])) == ("Care taken", "usual", 2)
        assert post(client, "trace", CASE, name="v_Rd_c")["step"]["pin"] == pytest.approx(v_rd_c(1.5))
        write(tmp_path)
        assert post(client, "trace", CASE, name="v_Rd_c")["step"]["pin"] == pytest.approx(v_rd_c(1.4))
        (tmp_path / "office.yaml").write_text("pack: [")
        broken = client.post("/api/view", json={"case": CASE})
        assert broken.status_code == 409 and "office.yaml" in broken.json()["detail"]


def test_the_view_leaves_the_remedies_for_later(client, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("punchgraph.ConnectionResult.remedies", property(lambda _: 1 / 0))
        assert post(client, "view", CRUSHED)["status"] == "fails"
    remedies = post(client, "remedies", CRUSHED)
    assert remedies and all(
        post(client, "view", CRUSHED | r["change"])["status"] == "ok_unreinforced" for r in remedies
    )


def test_each_fault_names_its_field(client):
    view = post(client, "view", BARE | {"slab": BARE["slab"] | {"h": "3OO"}, "loads": [{"V": 1}, {"V": "1,070"}]})
    assert (view["status"], view["governing"]) == ("invalid", None)
    assert {fault["field"] for fault in view["faults"]} == {"slab.h", "loads[1].V"}


def test_a_plan_whose_openings_are_not_all_drawn_cannot_be_dragged(client):
    openings = [{"shape": "circle", "at": [0, 900]}, {"shape": "circle", "diameter": 100, "at": [900, 0]}]
    movable = [
        post(client, "view", BARE | {"openings": some})["picture"]["movable"] for some in (openings, openings[1:])
    ]
    assert movable == [False, True]


@pytest.mark.parametrize("way", ["figures", "rails"])
def test_a_designed_layout_passes_when_it_is_fixed(client, way):
    layout = post(client, "view", STUDDED)["layout"]
    fixed = post(client, "view", STUDDED | {"reinforcement": layout[way]})
    assert (fixed["status"], fixed["layout"]["lines"]) == ("ok_reinforced", layout["lines"])


def test_an_empty_field_is_told_what_was_taken(client):
    implied = post(client, "view", STUDDED | {"reinforcement": {"kind": "links"}})["implied"]
    assert (implied["slab.cover_top"], implied["reinforcement.angle"]) == ("25", "90")


def test_a_trace_gives_the_clause_what_was_replaced_and_both_neighbours(client):
    step = post(client, "trace", STUDDED, name="v_Rd_max")["step"]
    assert step["pack"].startswith("ec2-2004-uk ") and step["replaced"][-1]["pack"] == "ec2-2004"
    assert {entry["name"] for entry in step["uses"]} == {"nu", "f_cd"}
    assert "column_face" in [entry["name"] for entry in step["used_by"]]
    assert 'href="#audit/f_cd"' in step["typeset"]["working"] and "<mn>5.28</mn>" in step["typeset"]["working"]


def test_a_trace_follows_the_load_that_is_asked_for(client):
    stresses = [post(client, "trace", STUDDED, name="v_Ed_1", load=load)["step"]["pin"] for load in ("light", None)]
    assert stresses == pytest.approx([1.15e3 * V / (250 * (1600 + 1000 * math.pi)) for V in (500, 900)])


def test_every_entry_of_a_trace_can_be_opened(client):
    result = client.app.state.server.result(STUDDED | {"method": "shearfix", "overrides": {"k_max": 1.9}}, {})
    steps = [*result.values.values(), *(found for found, finding in result.checks if finding.load.name == "heavy")]
    assert all("<math" in typeset_step(result, result.evaluation, found).working for found in steps)


@pytest.mark.parametrize(
    ("asked", "said"),
    [({"name": "v_rd_c"}, "'v_Rd_c'"), ({"load": "heavi"}, "'heavy'"), ({"name": "h_thick"}, "h_thick")],
)
def test_what_cannot_be_traced_is_explained(client, asked, said):
    trace = post(client, "trace", STUDDED, **asked)
    assert trace["step"] is None and said in trace["message"]


def test_words_of_a_case_are_never_markup(client):
    case = BARE | {"name": "<img src=x>", "overrides": {"gamma_c": {"value": 1.4, "reason": "<img src=x>"}}}
    markup = [post(client, "view", case)["picture"], post(client, "trace", case, name="gamma_c")["step"]["typeset"]]
    assert all("&lt;img" in str(part) and "<img" not in str(part) for part in markup)


def test_a_comparison_names_the_clause_behind_a_difference(client):
    compared = post(client, "compare", BARE, codes=["ec2-2004-uk", "ec2-2004-ac"])
    row = next(row for row in compared["values"] if row["name"] == "v_Rd_max")
    # 0.5 and 0.4 of nu f_cd, with nu = 0.6 (1 - 30 / 250).
    assert [cell["shown"] for cell in row["cells"]] == ["5.28 MPa", "4.224 MPa"]
    causes = {cause["name"]: cause for cause in compared["contrasts"][0]["causes"]}
    assert causes[row["causes"][0]]["first"]["pack"] == "ec2-2004-uk"


@pytest.mark.parametrize("name", ["1e3", "no", "0x10", "Stütze: #1", None])
def test_a_saved_case_runs_the_same_from_the_command_line(client, tmp_path, name):
    case = BARE | {"name": name, "slab": BARE["slab"] | {"h": "0.3 m", "sigma_cp": 1e-7}}
    case["packs"] = {"ec2-2004": catalogue_for().pack("ec2-2004").version}
    case = {key: value for key, value in case.items() if value is not None}
    (tmp_path / "saved.yaml").write_bytes(post(client, "files/case", case).content)
    done = run("design", tmp_path / "saved.yaml", "--json")
    assert (done.exit_code, json.loads(done.stdout)) == (0, post(client, "files/result", case).json())


@pytest.mark.parametrize(
    "path", sorted(set(EXAMPLES.glob("*.yaml")) - set(EXAMPLES.glob("*floor.yaml"))), ids=lambda p: p.stem
)
def test_a_case_file_comes_back_from_the_form_as_it_went_in(client, path):
    key = upload(client, {path.name: path.read_bytes()})["id"]
    case = client.get(f"/api/buildings/{key}/connections/0").json()
    client.delete(f"/api/buildings/{key}")
    (saved,), (original,) = api.read(api.Upload("saved.yaml", post(client, "files/case", case).content)), api.read(path)
    assert saved.case.model_dump(exclude_unset=True) == {"name": original.name} | original.case.model_dump(
        exclude_unset=True, exclude={"format"}
    )


def test_every_download_is_in_the_archive_of_everything(client):
    block = {"project": "Quay House"}
    archive = zipfile.ZipFile(io.BytesIO(post(client, "files/all", STUDDED, block=block).content))
    assert archive.read("report.pdf").startswith(b"%PDF") and b"Quay House" in archive.read("report.html")
    assert ezdxf.read(io.StringIO(archive.read("drawings/C1.dxf").decode(), newline=None)).modelspace()
    names = [
        post(client, f"files/{kind}", STUDDED).headers["content-disposition"].split("''")[1]
        for kind in Download
        if kind not in ("all", "pdf", "dxf")
    ]
    assert names == [
        *(
            "C1.yaml",
            "C1-report.html",
            "C1-svg.zip",
            "C1-parts.xlsx",
            "C1-parts.csv",
            "C1-summary.xlsx",
            "C1-result.json",
        )
    ]


def test_a_case_with_a_fault_can_be_saved_but_not_drawn(client):
    case = BARE | {"loads": [{"V": "much"}]}
    assert b"much" in post(client, "files/case", case).content
    assert client.post("/api/files/dxf", json={"case": case}).status_code == 409
