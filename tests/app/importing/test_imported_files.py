"""The files that an import writes, and what becomes of them when the plan is revised."""

import csv
import json
import os
import re
import shlex
import shutil
from pathlib import Path
from xml.etree import ElementTree

import punchgraph
import pytest
from built_models import Model
from command_line import EXAMPLES, ROOT, run
from drawn_plans import SQUARE, Plan, corners, names, only_floor
from floor_folder import data_in, imported
from punchgraph.app.importing.cautions import NO_DEPTH
from punchgraph.app.importing.revisions import revised

A1, B1 = (6000, 6000, "A1"), (12000, 6000, "B1")
SLAB = {"h": 300, "fck": 30, "d": 250, "rho_x": 0.01, "rho_y": 0.01}


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def rows_in(path="floors/slab.csv", delimiter=","):
    return list(csv.reader(Path(path).read_text(encoding="utf-8-sig").splitlines(), delimiter=delimiter))


def texts_in(path):
    return ["".join(each.itertext()) for each in ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")]


def add_to_floor(text):
    with open("floors/slab.yaml", "a", encoding="utf-8") as file:
        file.write(text)


def cases():
    drafts = punchgraph.read("floors/slab.yaml")
    assert [problem for draft in drafts for problem in draft.problems] == []
    return {draft.name: draft.case for draft in drafts}


def test_with_no_layers_named_each_is_listed_with_what_it_holds_and_a_role():
    plan = Plan(slab=None, columns=())
    for layer in ("S-SLAB", "Stützen", "S-WALL", "S-OPNG", "Trees", "Trees"):
        plan.circle(layer, 0, 0, 400)
    plan.space.add_text("A1", dxfattribs={"layer": "S-COLS-IDEN"})
    file = plan.save(Path())[0]
    done = run("import", file)
    assert done.exit_code == 2 and '--layer "slab=S-SLAB"' in done.stderr and re.search("Trees +2 CIRCLE", done.stdout)
    assert {each["name"]: each["proposed"] for each in json.loads(run("import", file, "--json").stdout)["layers"]} == {
        **{"S-SLAB": "slab", "Stützen": "columns", "S-WALL": "walls", "S-OPNG": "openings"},
        **{"S-COLS-IDEN": "labels", "Trees": None},
    }


def test_without_out_nothing_is_written_and_the_summary_gives_the_columns_width():
    arguments = Plan(unit="cm").save(Path())
    assert "Read in cm, which makes the middle column 400 mm wide." in run("import", *arguments).stdout
    found = json.loads(run("import", *arguments, "--json").stdout)
    assert found.keys() >= {"floors", "left_out", "units", "layers", "notes", "errors", "changes"}
    assert (found["units"], os.listdir()) == ("cm", ["plan.dxf"])


def test_each_floor_has_a_case_file_a_schedule_and_a_picture_that_marks_what_is_left_out():
    plan = Plan(columns=[A1, B1, (25000, 6000)])
    imported(plan)
    assert sorted(os.listdir("floors")) == ["slab.csv", "slab.imported", "slab.svg", "slab.yaml"]
    assert data_in() == only_floor(plan.read()) | {"schedule": "slab.csv"}
    head, *rows = rows_in()
    assert {"V (kN)", "h (mm)", "d (mm)", "rho_x"} < set(head) and [row[0] for row in rows] == ["A1", "B1"]
    texts = texts_in("floors/slab.svg")
    assert {"A1", "B1", "1"} < set(texts) and "Column: It is under no slab." in " ".join(texts)


def test_a_models_schedule_asks_for_no_depth_and_what_has_no_floor_has_a_picture_of_its_own():
    model = Model()
    model.column(25000, 6000)
    imported(model)
    assert "h (mm)" not in rows_in("floors/3.00-m.csv")[0]
    assert "Column: It is under no slab." in " ".join(texts_in("floors/left-out.svg"))


def test_defaults_fill_what_a_floor_lacks_and_the_files_that_they_name_are_still_found():
    Path("office").mkdir()
    shared = {"code": "ec2-2004", "slab": SLAB | {"h": 250}, "loads_from": {"file": "loads.csv"}}
    Path("office/defaults.yaml").write_text(json.dumps(shared | {"title_block": {"logo": "logo.png"}}))
    imported(Model(), "--defaults", "office/defaults.yaml")
    found = data_in("floors/3.00-m.yaml")
    assert (found["code"], found["slab"]) == ("ec2-2004", SLAB)
    assert (found["loads_from"]["file"], found["title_block"]["logo"]) == ("../office/loads.csv", "../office/logo.png")


@pytest.mark.parametrize("text", ["units: us", "connections: []", "- code", "slab: {h: 200}\nslab: {h: 300}"])
def test_defaults_that_cannot_serve_are_refused(text):
    Path("defaults.yaml").write_text(text)
    assert "defaults.yaml" in imported(Plan(), "--defaults", "defaults.yaml", status=2).stderr
    assert not Path("floors").exists()


def test_a_file_that_no_import_wrote_is_not_overwritten():
    Path("floors").mkdir()
    Path("floors/slab.yaml").write_text("code: ec2-2004")
    assert "is no imported floor" in imported(Plan(), status=2).stderr
    assert data_in() == {"code": "ec2-2004"}


def test_a_schedules_rows_complete_the_connections_by_name_in_any_order_and_case():
    imported(Plan(columns=[A1, B1]))
    add_to_floor("code: ec2-2004\nslab: {h: 300, fck: 30, rho_x: 0.01, rho_y: 0.01}\n")
    Path("floors/slab.csv").write_text("name,load,V (kN),d (mm)\nb1,U1,700,240\nA1,U1,500,250\nb1,U2,650,\n")
    found = {name.upper(): (c.at, c.slab.d, [load.V for load in c.loads]) for name, c in cases().items()}
    assert found == {"A1": ((6000, 6000), 250, [500]), "B1": ((12000, 6000), 240, [700, 650])}


@pytest.mark.parametrize(
    ("rows", "words"),
    [("name,V (kN)\nA1,\n", "V"), ("name,V (kN),at_x (mm),at_y (mm)\nA1,500,0,0\n", "is given at")],
    ids=["not filled in", "given twice"],
)
def test_a_row_that_lacks_a_load_or_contradicts_the_floor_does_not_pass(rows, words):
    imported(Plan(columns=[A1]))
    add_to_floor(f"code: ec2-2004\nslab: {json.dumps(SLAB)}\n")
    Path("floors/slab.csv").write_text(rows)
    (result,) = punchgraph.check("floors/slab.yaml").connections
    assert result.status is punchgraph.Status.INVALID and words in str(result.errors[0])


def test_text_stays_text_in_the_case_file_the_schedule_the_picture_and_the_summary():
    labels = ["=1+1", "@COS(A1)", "+A", "-1", "no", "null", "010", "1e3", "1.10", "1.1", "*a", "{a: 1} # b", "!!set"]
    labels += ['"a",b;c', "<script>&amp;", "[bold]x[/y]", "2020-01-01", "'q", "# 1", "name", "~"]
    plan = Plan(columns=[(1000 + 3000 * (n % 6), 1000 + 3000 * (n // 6), text) for n, text in enumerate(labels)])
    plan.label("../../[red]up", 8000, -3000)
    assert "../../[red]up" in imported(plan).stdout
    assert sorted(os.listdir()) == ["floors", "plan.dxf"]
    (file,) = Path("floors").glob("*.yaml")
    assert [each["name"] for each in data_in(file)["connections"]] == labels
    assert set(labels) < set(texts_in(file.with_suffix(".svg")))
    _, *rows = rows_in(file.with_suffix(".csv"))
    assert [row[0] for row in rows] == ["'" * (text[0] in "=@+-") + text for text in labels]
    with file.with_suffix(".csv").open("w", newline="") as schedule:
        csv.writer(schedule).writerows([["name", "V (kN)"], *([row[0], 1000 + n] for n, row in enumerate(rows))])
    file.write_text(file.read_text() + f"code: ec2-2004\nslab: {json.dumps(SLAB)}\n")
    found = {draft.name: draft.problems or draft.case.loads[0].V for draft in punchgraph.read(file)}
    assert found == {text: 1000 + n for n, text in enumerate(labels)}


def test_control_characters_in_a_models_names_reach_neither_the_terminal_nor_the_picture():
    model = Model(empty=True)
    model.slab(storey="L\x1b[2J\n1")
    model.column(6000, 6000, Name="C\x07\t1")
    assert "\x1b" not in imported(model).output
    (picture,) = Path("floors").glob("*.svg")
    assert {"C 1", "L [2J 1"} < set(texts_in(picture))


# A revised plan


def test_an_unchanged_plan_leaves_every_file_untouched():
    plan = Plan(columns=[A1, B1])
    imported(plan)
    add_to_floor("code: ec2-2004  # Agreed with the client\n")
    Path("floors/slab.csv").write_text("name;V (kN)\nA1;500,5\nB1;700\n")

    def state():
        return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in Path("floors").iterdir()}

    before = state()
    assert "Nothing has changed." in imported(plan).stdout
    assert state() == before


def test_a_revision_keeps_what_was_filled_in_and_lists_what_has_changed():
    first = Plan(columns=[A1, B1, (17000, 6000, "C1")])
    for at in ((3000, 3000), (9000, 3000), (15000, 3000)):
        first.outline("openings", corners(*at, 600))
    imported(first)
    add_to_floor(f"code: ec2-2004  # Agreed\nslab: {json.dumps(SLAB)}\ntitle_block: {{revision: 1.10}}\n")
    Path("floors/slab.csv").write_text("name;load;V (kN)\nA1;U1;500,5\nB1;U1;700\nC1;U1;300\nC1;U2;350\n")
    before = {suffix: Path(f"floors/slab{suffix}").read_bytes() for suffix in (".yaml", ".csv")}
    second = Plan(corners(10000, 6500, 20000, 13000), [(6300, 6400, "A1"), (*B1, (400, 600)), (3000, 9000, "=D1")])
    for at, size in (((3000, 3250), 600), ((9000, 3000), 800), ((15000, 10000), 600)):
        second.outline("openings", corners(*at, size))
    second.outline("walls", corners(10000, 10000, 3000, 200))
    assert json.loads(imported(second, "--json").stdout)["changes"] == {
        "slab": [
            "B1 has another size or shape.",
            "A1 has moved by 500 mm, to (6300 mm, 6400 mm). Check its loads.",
            "=D1 is new, at (3000 mm, 9000 mm).",
            "C1 is gone, from (17000 mm, 6000 mm).",
            "The opening at (3000 mm, 3250 mm) has moved by 250 mm.",
            "The opening at (9000 mm, 3000 mm) has another size or shape.",
            "The opening at (15000 mm, 10000 mm) is new.",
            "The opening at (15000 mm, 3000 mm) is gone.",
            "The slab's outline has changed.",
            "The walls have changed.",
        ]
    }
    kept = {"schedule": "slab.csv", "code": "ec2-2004", "slab": SLAB, "title_block": {"revision": "1.10"}}
    assert data_in() == only_floor(second.read()) | kept
    assert rows_in(delimiter=";")[1:] == [["A1", "U1", "500,5"], ["B1", "U1", "700"], ["'=D1", "", ""]]
    assert {suffix: Path(f"floors/superseded/slab-1{suffix}").read_bytes() for suffix in before} == before
    assert "Agreed" not in Path("floors/slab.yaml").read_text()


def test_a_floor_that_the_revised_plan_lacks_is_named_and_kept():
    imported(Plan())
    second = Plan()
    second.label("Roof", 8000, -2000)
    assert "slab.yaml is of an earlier import" in imported(second).stderr
    assert Path("floors/slab.yaml").exists()


def test_a_schedule_that_cannot_be_brought_up_to_date_is_left_with_a_note():
    imported(Plan(columns=[A1]))
    Path("floors/slab.csv").write_text("Mark,V (kN)\nA1,500\n")
    assert "is left as it is" in imported(Plan(columns=[A1, B1])).stderr
    assert rows_in() == [["Mark", "V (kN)"], ["A1", "500"]]


def test_a_floors_file_with_a_key_twice_is_refused_and_not_written_with_one_of_them():
    imported(Plan(columns=[A1]))
    add_to_floor("slab: {d: 200}\nslab: {h: 300}\n")
    assert "slab" in imported(Plan(columns=[A1, B1]), status=2).stderr
    assert names(data_in()) == {(6000, 6000): "A1"}


def floor_with(*connections, form="DXF", **more):
    """Each connection is its name, its x and any further keys."""
    listed = [{"name": name, "at": [x, 0], "support": SQUARE, **dict(*keys)} for name, x, *keys in connections]
    return {"floor": {"source": {"format": form}, "outline": []}, "connections": listed, **more}


def loaded(V, label=None):
    return {"loads": [{"V": V}]} | ({"source": {"label": label}} if label else {})


@pytest.mark.parametrize(
    ("now", "expected"),
    [
        ([("B", 0), ("A", 6000)], [("A", 0, loaded(1, "B")), ("B", 6000, loaded(2, "A"))]),
        ([("Z", 1000), ("B", 6000)], [("A", 1000, loaded(1, "Z")), ("B", 6000, loaded(2))]),
        ([("Z", 1001), ("B", 6000)], [("Z", 1001), ("B", 6000, loaded(2))]),
        ([("A", 3000), ("b", 9000)], [("A", 3000, loaded(1)), ("B", 9000, loaded(2))]),
        (
            [("a", -6000), ("B", 0), ("C", 6000)],
            [("a (new)", -6000, {"source": {"label": "a"}}), ("A", 0, loaded(1, "B")), ("B", 6000, loaded(2, "C"))],
        ),
    ],
    ids=["swapped", "within 1 m", "beyond 1 m", "the same label", "renumbered"],
)
def test_loads_stay_with_a_place_or_else_with_a_label(now, expected):
    found, changes = revised(floor_with(*now), floor_with(("A", 0, loaded(1)), ("B", 6000, loaded(2))))
    assert found == floor_with(*expected) and changes


def test_a_plan_that_is_renumbered_twice_gives_no_name_twice():
    earlier = floor_with(("A (new)", 0), ("A", 6000))
    found, _ = revised(floor_with(("A", -6000), ("B", 0), ("C", 6000)), earlier)
    assert list(names(found).values()) == ["A (new 2)", "A (new)", "A"]


def test_a_connections_own_keys_and_those_added_on_walls_stay_however_they_are_typed():
    own = {"slab": {"h": 250, "d": 200}, "head": {"x": 900, "y": 900, "h": 400}, "loads": []}
    on_wall = {"name": "W1", "at": ["9 m", "3 m"], "support": {"shape": "Wall_End"}, **loaded(400)}
    earlier = floor_with(("A", "6 m", own))
    earlier["connections"].append(on_wall)
    found, changes = revised(floor_with(("A", 6000)), earlier)
    assert (found["connections"], changes) == ([*floor_with(("A", 6000, own))["connections"], on_wall], [])


def test_a_models_depths_and_heads_replace_the_earlier_ones_and_are_listed():
    own = {"slab": {"h": 280, "d": 230}, "head": {"x": 900, "y": 900, "h": 400}}
    earlier = floor_with(("A", 0, own), form="IFC4", slab={"h": 300, "fck": 30})
    found, changes = revised(floor_with(("A", 0), form="IFC4", slab={"h": 250}), earlier)
    assert "from 280 mm to 250 mm. Check d" in found["connections"][0].pop("source")["cautions"][0]
    assert found == floor_with(("A", 0, {"slab": {"d": 200}}), form="IFC4", slab={"h": 250, "fck": 30})
    assert changes == [
        "A has another head.",
        "A has another depth.",
        "A has a new caution.",
        "The slab's depth was 300, and is 250 mm. Check d.",
    ]


def test_a_depth_that_the_model_leaves_to_the_user_stays():
    unknown = {"source": {"cautions": [NO_DEPTH]}}
    earlier = floor_with(("A", 0, unknown | {"slab": {"h": 220}}), form="IFC4", slab={"h": 300})
    assert revised(floor_with(("A", 0, unknown), form="IFC4"), earlier) == (earlier, [])


def test_a_depth_that_the_model_gave_and_no_longer_gives_is_taken_out():
    found, changes = revised(floor_with(("A", 0), form="IFC4"), floor_with(("A", 0), form="IFC4", slab=SLAB))
    assert "h" not in found["slab"] and "no longer gives" in changes[0]


def test_a_plan_that_has_moved_by_one_bay_keeps_each_columns_loads():
    earlier = only_floor(Plan(columns=[A1, B1]).read())
    earlier["connections"][1] |= loaded(2)
    found, _ = revised(only_floor(Plan(columns=[A1, B1], origin=(6000, 0)).read()), earlier)
    assert [(each["name"], each.get("loads")) for each in found["connections"]] == [("A1", None), ("B1", [{"V": 2}])]


def test_after_relabelling_an_export_gives_no_loads_by_name_until_the_two_are_paired():
    Path("loads.csv").write_text("Column,Case,Fz (kN)\nA1,ULS,400\nB1,ULS,600\n")
    layout = {"name": "Column", "combination": "Case", "V": "+Fz", "Mx": "none", "My": "none"}
    export = {"file": "../loads.csv", "combinations": ["ULS"], "layout": layout}
    imported(Plan(columns=[A1, B1]))
    swapped = Plan(columns=[(6000, 6000, "B1"), (12000, 6000, "A1")])
    for _ in range(2):
        imported(swapped)
    floor = data_in() | {"code": "ec2-2004", "slab": SLAB}
    Path("floors/slab.yaml").write_text(json.dumps(floor | {"loads_from": export}))
    assert ["now labelled" in str(each.problems[0]) for each in punchgraph.read("floors/slab.yaml")] == [True, True]
    Path("floors/slab.yaml").write_text(
        json.dumps(floor | {"loads_from": export | {"names": {"A1": "B1", "B1": "A1"}}})
    )
    assert {case.at: case.loads[0].V for case in cases().values()} == {(6000, 6000): 600, (12000, 6000): 400}


def test_another_untitled_drawing_has_files_of_its_own_unless_it_is_said_to_revise():
    _, *layers = Plan().save(Path())
    imported(Plan())
    add_to_floor("code: ec2-2004\n")

    def imported_as(name, *options):
        shutil.copy("plan.dxf", name)
        return run("import", name, *layers, "--out", "floors", *options).output

    assert "slab.yaml came from plan.dxf" in imported_as("roof.dxf")
    assert "code" not in data_in("floors/slab-roof.yaml") and data_in()["floor"]["source"]["file"] == "plan.dxf"
    assert "now comes from plan_revB.dxf" in imported_as("plan_revB.dxf")
    assert "now comes from other.dxf" in imported_as("other.dxf", "--revise") and "code" in data_in()


def test_what_was_added_or_corrected_by_hand_stays_until_the_model_is_thinner_still():
    def model(depth):
        made = Model(empty=True)
        made.slab(low=3000 - depth, storey="slab")
        made.column(6000, 6000, high=3000 - depth)
        return made

    imported(model(300))
    floor = data_in()
    floor["slab"]["h"] = "0.25 m"
    floor["floor"]["openings"] = [{"shape": "circle", "diameter": 300, "at": [7000, 6000]}]
    floor["connections"][0]["support"] = SQUARE | {"x": 350}
    floor["connections"].append({"name": "added", "at": [12000, 6000], "support": SQUARE})
    Path("floors/slab.yaml").write_text(json.dumps(floor))
    assert "Nothing has changed" in imported(model(300)).stdout and data_in() == floor
    assert "Yours, 250 mm, stays" in imported(model(280)).stdout and data_in() == floor
    imported(model(220))
    assert (data_in()["slab"], data_in()["floor"], len(data_in()["connections"])) == ({"h": 220}, floor["floor"], 2)


def test_a_thinner_connection_loses_as_much_of_the_floors_d_and_its_cautions_reach_its_result():
    floor = only_floor(Plan(columns=[A1, B1]).read()) | {"code": "ec2-2004", "slab": SLAB, **loaded(500)}
    floor["connections"][0] |= {"slab": {"h": 275}, "source": {"cautions": ["Look here."]}}
    assert [draft.case.slab.d for draft in punchgraph.read(floor)] == [225, 250]
    assert ["Look here." in each.warnings for each in punchgraph.check(floor).connections] == [True, False]
    floor["connections"][0]["source"] = {"top": "high"}
    assert "source" in str(punchgraph.read(floor)[0].problems[0])


def test_a_support_that_is_labelled_total_is_no_row_of_totals():
    imported(Plan(columns=[A1, (12000, 6000, "Total")]))
    add_to_floor(f"code: ec2-2004\nslab: {json.dumps(SLAB)}\n")
    Path("floors/slab.csv").write_text("name,V (kN)\nA1,500\nTotal,500\nSum,1000\n")
    assert list(cases()) == ["A1", "Total"]


# The documents


def test_the_readmes_two_commands_give_a_floor_sheet_with_rails():
    shutil.copytree(EXAMPLES / "plan", "examples/plan")
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    sheet, block = re.search(r"with rails, `(.*?)`:\s+```\n(.*?)```", text, re.DOTALL).groups()
    assert [run(*shlex.split(line.removeprefix("python run"))).exit_code for line in block.splitlines()] == [0, 0]
    assert Path(sheet).read_bytes().startswith(b"%PDF") and Path(sheet.replace(".pdf", "-rails.dxf")).exists()
    found = json.loads(Path("out/result.json").read_text(encoding="utf-8"))["connections"]
    assert any(each["layout"] for each in found)
    # The export's origin lies 10 m west and 20 m south of the drawing's.
    exported = rows_in("examples/plan/reactions.csv")[1:]
    assert {(*c["inputs"]["case"]["at"], e["name"], e["V"]) for c in found for e in c["inputs"]["case"]["loads"]} == {
        (1000 * float(x) - 10000, 1000 * float(y) - 20000, name, float(V)) for _, x, y, name, V in exported
    }


def test_the_pages_python_prints_as_many_connections_as_the_examples_export_has_joints(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    exec(re.search(r"```python\n(.*?)```", Path("docs/import.md").read_text(encoding="utf-8"), re.DOTALL)[1], {})
    joints = {row[0] for row in rows_in("examples/plan/reactions.csv")[1:]}
    assert capsys.readouterr().out.startswith(f"{len(joints)} [")
