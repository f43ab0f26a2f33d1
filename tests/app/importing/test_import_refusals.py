"""The files that an import refuses, its limits, and the files that it does not open."""

import io
import json
import random
import re
import sys
import time
import zipfile

import pytest
from built_models import SCHEMAS, Model
from command_line import ROOT, run
from damage import damaged
from drawn_plans import SQUARE, Plan, corners, only_floor, only_left_out, refusal_of, supports
from punchgraph import Upload, import_plan
from punchgraph.app.importing import dxf_entities, ifc_elements, ifc_records, plans
from punchgraph.app.importing.picture import pictures_of

PLAN, MODEL = Plan(), Model()
DRAWN, BUILT = PLAN.content(), MODEL.content()


def zipped(content):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("model.ifc", content)
    return stream.getvalue()


REFUSED = {
    "is a DWG": b"AC1032" + bytes(200),
    "is in UTF-16": DRAWN.decode().encode("utf-16"),
    "is a zip archive": zipped(BUILT),
    "is neither a DXF plan nor an IFC model": b"",
    "is cut short, or is no DXF": DRAWN[: len(DRAWN) // 2],
    "is cut short: it lacks its end": BUILT[: len(BUILT) // 2],
    "is not a sound DXF": DRAWN.replace(b"\n  0\nPOLYLINE", b"\nzero\nPOLYLINE"),
    "IFC 2X3 or 4": BUILT.replace(b"'IFC4'", b"'IFC9'"),
}


@pytest.mark.parametrize("words", REFUSED)
def test_a_file_is_refused_for_what_it_holds_and_nothing_is_written(words, tmp_path):
    (tmp_path / "plan.dxf").write_bytes(REFUSED[words])
    done = run("import", tmp_path / "plan.dxf", "--out", tmp_path / "floors")
    assert (done.exit_code, words in done.stderr, (tmp_path / "floors").exists()) == (2, True, False), done.stderr


def test_a_file_that_is_not_there_gives_errors_and_raises_nothing(tmp_path):
    assert "absent.dxf" in refusal_of(import_plan(tmp_path / "absent.dxf"))


@pytest.mark.parametrize("schema", SCHEMAS)
def test_an_analysis_model_is_refused_by_name(schema):
    model = Model(schema, empty=True)
    model.rooted("IfcStructuralSurfaceMember", PredefinedType="SHELL", Thickness=300.0)
    model.rooted("IfcStructuralCurveMember", PredefinedType="RIGID_JOINED_MEMBER")
    assert "is an analysis model" in refusal_of(model.read())


def test_without_the_extra_a_model_is_refused_with_the_way_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    assert "pip install '.[ifc]'" in refusal_of(MODEL.read(BUILT))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--layer", "slab"], "Write ROLE=NAME"),
        (["--layer", "slabs=slab"], "there is no role 'slabs'"),
        (["--layer", "slab=slob"], "no such layer"),
        (["--layer", "slab=*", "--layer", "columns=columns"], "is for slab too"),
        (["--layer", "slab=slab", "--units", "yd"], "cannot be 'yd'"),
        (["--layer", "slab=slab", "--defaults", "defaults.yaml"], "without --out"),
    ],
)
def test_a_bad_option_is_refused(options, words, tmp_path):
    done = run("import", PLAN.save(tmp_path)[0], *options)
    assert (done.exit_code, words in done.stderr) == (2, True), done.stderr


def test_a_stray_point_a_thousand_kilometres_off_refuses_the_plan():
    assert "whose outline cannot be used" in refusal_of(Plan([(0, 0), (2e9, 0), (0, 12000)]).read())


def test_layers_are_refused_for_a_model():
    assert "has no meaning for an IFC model" in refusal_of(MODEL.read(layers={"slab": "slab"}))


def test_a_refusal_is_in_the_json_too(tmp_path):
    done = run("import", *Plan(slab=None).save(tmp_path), "--json")
    found = json.loads(done.stdout)
    assert (done.exit_code, found["floors"]) == (2, []) and "has no closed slab" in found["errors"][0]


@pytest.mark.parametrize("schema", SCHEMAS)
@pytest.mark.parametrize("fault", ["is missing", "cannot be made"])
def test_a_slab_is_never_read_without_an_opening_that_the_model_gives_it(schema, fault):
    model = Model(schema, empty=True)
    opening = model.void(model.slab(), corners(7000, 6000, 600))
    model.column(6000, 6000)
    opening.Representation.Representations[0].Items[0].Depth = 0.0 if fault == "cannot be made" else 2000.0
    lost = re.sub(rb"#\d+=IFCOPENINGELEMENT.*\n", b"", model.content())
    imported = model.read(lost if fault == "is missing" else None)
    assert ("is not a sound model" if fault == "is missing" else "has no slab") in refusal_of(imported)


@pytest.mark.parametrize("loop", ["placement", "mapped item", "aggregate"])
def test_a_model_whose_parts_refer_to_themselves_is_refused(loop):
    model = Model()
    column = model.element("IfcColumn", item := model.mapped(model.cylinder(0, 0, 400, 0, 2700), 9000, 6000))
    if loop == "placement":
        model.placement.PlacementRelTo = column.ObjectPlacement
    elif loop == "mapped item":
        item.MappingSource.MappedRepresentation.Items = [item]
    else:
        model.rooted("IfcRelAggregates", RelatingObject=column, RelatedObjects=[column])
    assert "is not a sound model" in refusal_of(model.read())


def test_an_element_of_too_many_mapped_items_is_refused():
    model = Model()
    items = [model.cylinder(0, 0, 400, 0, 2700)]
    for _ in range(14):
        item = model.mapped(items[0], 0, 0)
        item.MappingSource.MappedRepresentation.Items, items = items, [item, item]
    model.element("IfcColumn", *items)
    assert "over 10,000 mapped items" in refusal_of(model.read())


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (b"=IFCCOLUMN(", b"=IFCCOLUMN[", "is damaged"),
        (b"\n#2=", b"\n#1=", "#1 is there twice"),
        (b"(('IFC4'))", b"($)", "names no schema"),
        (b"=IFCSLAB(", b"=IFCSLAB(0.,", "GlobalId"),
        (b"=IFCCOLUMN(", b"=IFCCOLUM(", "which IFC4 lacks"),
        (b"2700.)", b"2700.,.)", "is damaged"),
    ],
)
def test_a_damaged_record_refuses_the_model_and_is_not_passed_over(old, new, words):
    assert words in refusal_of(MODEL.read(BUILT.replace(old, new)))


def test_damage_gives_a_floor_or_a_refusal_and_never_an_exception():
    chance, refused = random.Random(1), []
    start = DRAWN.index(b"ENTITIES")
    for _ in range(10):
        entities = damaged(DRAWN[start : start + 1200], chance)
        for imported in (
            PLAN.read(DRAWN[:start] + entities + DRAWN[start + 1200 :]),
            MODEL.read(damaged(BUILT, chance)),
        ):
            assert bool(imported.errors) != bool(imported.floors)
            assert len(list(pictures_of(imported))) >= len(imported.floors)
            refused.append(bool(imported.errors))
    assert set(refused) == {True, False}


# Other files


@pytest.mark.parametrize("flag", [4, 8], ids=["attached", "overlaid"])
def test_a_reference_to_another_drawing_is_listed_and_not_followed(flag, tmp_path):
    (tmp_path / "other.dxf").write_bytes(Plan(columns=[(12000, 6000)]).content())
    plan = Plan()
    plan.document.add_xref_def(str(tmp_path / "other.dxf"), "other", flags=flag)
    plan.insert("columns", "other", 100, 200)
    imported = import_plan(plan.save(tmp_path)[0], layers=plan.layers())
    assert supports(only_floor(imported)) == {(6000, 6000): SQUARE}
    entry = only_left_out(imported, "block", "refers to another file")
    assert (entry["name"], entry["at"]) == ("other", [100, 200])


def test_a_models_reference_to_another_is_not_followed(tmp_path):
    other, model = Model(), Model()
    other.column(12000, 6000)
    (tmp_path / "other.ifc").write_bytes(other.content())
    document = model.new("IfcDocumentReference", str(tmp_path / "other.ifc"))
    model.rooted("IfcRelAssociatesDocument", RelatedObjects=model.file.by_type("IfcSlab"), RelatingDocument=document)
    assert supports(only_floor(import_plan(*model.save(tmp_path)))) == {(6000, 6000): SQUARE}


# Limits


def test_the_limits_are_those_on_the_page():
    section = (ROOT / "docs/limits.md").read_text(encoding="utf-8").split("## Plans and models")[1].split("##")[0]
    found = re.findall(r"\| ([\d,]+)( MB)? \|", section)
    assert [int(figure.replace(",", "")) * (1_000_000 if mb else 1) for figure, mb in found] == [
        *(dxf_entities.MOST_BYTES, dxf_entities.MOST_ENTITIES, dxf_entities.MOST_NESTING, dxf_entities.MOST_POINTS),
        *(ifc_elements.MOST_BYTES, ifc_elements.MOST_ELEMENTS, ifc_records.MOST_DEPTH, ifc_records.MOST_COPIES),
    ]


@pytest.mark.parametrize(
    ("source", "module", "limit", "has", "words"),
    [
        (PLAN, dxf_entities, "MOST_BYTES", len(DRAWN), "MB"),
        (PLAN, dxf_entities, "MOST_POINTS", 10, "points"),
        (PLAN, plans, "MOST_FLOOR_POINTS", 4, "points in the outline"),
        (MODEL, ifc_elements, "MOST_BYTES", len(BUILT), "MB"),
        (MODEL, ifc_elements, "MOST_ELEMENTS", 2, "slabs, columns, walls and beams"),
    ],
    # A drawing holds the time at which it was written, so its size differs between the workers that collect the tests.
    ids=["bytes of a plan", "points", "outline", "bytes of a model", "elements"],
)
def test_a_file_at_a_limit_is_read_and_one_beyond_it_refused(source, module, limit, has, words, monkeypatch):
    content = DRAWN if source is PLAN else BUILT
    monkeypatch.setattr(module, limit, has)
    assert source.read(content).floors
    monkeypatch.setattr(module, limit, has - 1)
    assert words in refusal_of(source.read(content))


def test_a_blocks_entities_count_each_time_that_it_is_inserted(monkeypatch):
    plan = Plan()
    block = plan.document.blocks.new("dots")
    for x in range(9):
        block.add_point((x, 0))
    for y in range(10):
        plan.space.add_blockref("dots", (0, y))
    monkeypatch.setattr(dxf_entities, "MOST_ENTITIES", 2 + 10 * (1 + 9))
    assert plan.read().floors
    plan.space.add_point((0, 0))
    assert "102 entities" in refusal_of(plan.read())


def test_a_file_of_too_many_entities_is_refused_before_it_is_parsed():
    content = DRAWN.replace(b"ENTITIES\n", b"ENTITIES\nnot a code" + b"\n  0\nPOINT" * 400_001 + b"\n")
    assert "200,000 entities" in refusal_of(import_plan(Upload("plan.dxf", content)))


def nested(levels, copies=1):
    plan = Plan(columns=())
    plan.document.blocks.new("1").add_circle((0, 0), 200)
    for level in range(2, levels + 1):
        block = plan.document.blocks.new(str(level))
        for _ in range(copies):
            block.add_blockref(str(level - 1), (0, 0))
    plan.insert("columns", str(levels), 6000, 6000)
    return plan


def test_blocks_may_be_nested_16_deep():
    assert list(supports(only_floor(nested(16).read()))) == [(6000, 6000)]
    assert "nested over 16 deep" in refusal_of(nested(17).read())


def within_itself():
    plan = nested(2, 5)
    plan.document.blocks["1"].add_blockref("2", (0, 0))
    return plan


def in_a_grid(spacing):
    plan = nested(1)
    plan.insert("columns", "1", 0, 0).grid((30_000, 30_000), spacing)
    return plan


def of_many_points():
    plan = nested(6, 10)
    plan.document.blocks["1"].delete_all_entities()
    plan.document.blocks["1"].add_lwpolyline([(x, x % 2) for x in range(500)])
    plan.document.blocks["6"].delete_all_entities()
    plan.document.blocks["6"].add_blockref("5", (0, 0))
    return plan


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: nested(12, 10), "200,000 entities"),
        (within_itself, "within itself"),
        (lambda: in_a_grid((1, 1)), "200,000 entities"),
        (lambda: in_a_grid((0, 1)), "200,000 entities"),
        (of_many_points, "1,000,000 points"),
    ],
)
def test_a_small_file_whose_blocks_stand_for_too_much_is_refused_at_once(make, words):
    plan, start = make(), time.process_time()
    assert words in refusal_of(plan.read()) and time.process_time() - start < 3
