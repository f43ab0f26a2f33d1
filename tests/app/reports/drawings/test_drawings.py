import io
import math
import re
from collections import Counter
from xml.etree import ElementTree

import ezdxf
import punchgraph
import pytest
from output_cases import JUDGED, building, connection
from punchgraph.app.reports.drawings.drawing_files import drawing_files
from punchgraph.app.reports.drawings.plan import plan_of
from punchgraph.app.reports.drawings.section import section_of
from punchgraph.app.reports.drawings.shapes import Dimension, Label, Layer, Path, text_width
from punchgraph.app.reports.drawings.sheet.plan_sheet import sheet_of
from punchgraph.app.reports.drawings.svg import svg
from punchgraph.app.reports.rail_types import marks_of, parts_of
from random_cases import loaded, random_ec2_case
from sample_case import designed, sample

SVG = "{http://www.w3.org/2000/svg}"


def read_dxf(result, marks=None):
    return ezdxf.read(io.StringIO(drawing_files(result, None, marks)[".dxf"].decode()))


def model_of(drawing):
    return ElementTree.fromstring(svg(drawing)).find(f"{SVG}g[@class='model']")


def dxf_length(document, layer):
    def length(entity):
        if entity.dxftype() == "LINE":
            return entity.dxf.start.distance(entity.dxf.end)
        sweep = (entity.dxf.end_angle - entity.dxf.start_angle) % 360 if entity.dxftype() == "ARC" else 360
        return entity.dxf.radius * math.radians(sweep)

    return sum(map(length, document.modelspace().query(f'*[layer=="{layer}"]')))


def svg_length(model, name):
    total, pen = 0.0, None
    for command, text in re.findall(r"([MLA])([^MLA]+)", model.find(f"{SVG}path[@class='{name}']").get("d")):
        numbers = list(map(float, text.split()))
        chord = math.dist(pen, numbers[-2:]) if command != "M" else 0
        total += 2 * numbers[0] * math.asin(chord / 2 / numbers[0]) if command == "A" else chord
        pen = numbers[-2:]
    return total


def figures(drawing):
    return Counter(shape.text for shape in drawing.shapes if isinstance(shape, Dimension))


@pytest.mark.parametrize("name", JUDGED)
@pytest.mark.sampled
def test_a_drawing_passes_the_audit_and_shows_the_lengths_and_studs_calculated(name):
    result = connection(name)
    document, model = read_dxf(result), model_of(plan_of(result))
    audit = document.audit()
    assert (audit.errors, audit.fixes, document.units) == ([], [], ezdxf.units.MM)

    names = ("u", "u_out") if name == "as3600" else ("u_1", "u_out_ef")[: 1 + bool(result.layout)]
    for layer, value in zip(("perimeter", "outer-perimeter"), names, strict=False):
        assert dxf_length(document, layer.upper()) == pytest.approx(result.values[value].value, abs=1e-6)
        assert svg_length(model, layer) == pytest.approx(result.values[value].value, abs=0.2)

    studs = [stud for rail in (result.layout.rails if result.layout else ()) for stud in rail.studs]
    inserted = (entity for rail in document.modelspace().query("INSERT") for entity in rail.virtual_entities())
    in_dxf = [tuple(entity.dxf.center.vec2) for entity in inserted if entity.dxftype() == "CIRCLE"]
    in_svg = [(float(head.get("cx")), float(head.get("cy"))) for head in model.iter(f"{SVG}circle")]
    for drawn in (in_dxf, in_svg):
        assert all(math.dist(*pair) < 0.11 for pair in zip(drawn, studs, strict=True))


def test_the_ineffective_length_drawn_is_what_the_openings_removed():
    result = connection("edge")
    removed = sum(opening.removed for opening in result.openings)
    assert removed > 100
    assert dxf_length(read_dxf(result), "INEFFECTIVE") == pytest.approx(removed)


def test_tangents_touch_a_round_opening():
    tangents = read_dxf(connection("edge")).modelspace().query('LINE[layer=="TANGENT"]')
    bearings = sorted(line.dxf.end.angle for line in tangents)[:2]
    middle, half = math.atan2(-450, 700), math.asin(75 / math.hypot(700, 450))
    assert bearings == pytest.approx([middle - half, middle + half])


def test_the_parts_list_counts_the_studs_drawn_under_the_same_marks():
    result = building("internal", "twin", "edge", "stepped", "long", "failing")
    rails, studs = Counter(), Counter()
    for found in result.connections[:-1]:
        document = read_dxf(found, marks_of(result))
        marks = [insert.dxf.name.split("_")[0] for insert in document.modelspace().query("INSERT")]
        rails.update(marks)
        for rail in model_of(plan_of(found, marks_of(result))).iterfind(f"{SVG}g[@data-mark]"):
            studs[rail.get("data-mark")] += len(rail.findall(f"{SVG}circle"))
    assert rails == {part.mark: part.count for part in parts_of(result)}
    assert studs == {part.mark: part.studs for part in parts_of(result)}


def test_dimensions_are_entities_that_measure_the_case():
    dimensions = read_dxf(connection("round")).modelspace().query("DIMENSION")
    assert {750, 300, 500, 100, 250, 25} <= {round(dimension.get_measurement(), 6) for dimension in dimensions}
    assert {dimension.dxf.text for dimension in dimensions} == {"<>"}


def test_a_stepped_section_shows_both_depths_and_both_stud_heights():
    section = section_of(connection("stepped"))
    assert {"300", "400", "250", "350"} <= figures(section).keys()
    studs = [shape for shape in section.shapes if isinstance(shape, Path) and shape.layer is Layer.STUD]
    levels = {tuple(f(piece.start[1] for piece in stud.pieces) for f in (min, max)) for stud in studs}
    assert levels == {(25, 275), (-75, 275)}


def test_openings_and_edges_can_be_found_by_a_page_with_a_strict_policy():
    model = model_of(plan_of(connection("edge")))
    assert model.get("transform") == "scale(1 -1)"
    assert [group.attrib for group in model.iterfind("*[@data-opening]")] == [
        {"data-opening": "0", "data-x": "0", "data-y": "550"},
        {"data-opening": "1", "data-x": "700", "data-y": "-450"},
    ]
    assert model.find("*[@data-edge='west']").get("data-gap") == "150"
    assert not re.search(r"<(style|script)| (style|id|on\w+)=", svg(plan_of(connection("edge"))))


def test_a_failing_layout_is_not_for_construction_and_has_no_order_mark():
    text = svg(plan_of(connection("failing"), marks_of(building("internal", "failing"))))
    assert "NOT FOR CONSTRUCTION" in text
    assert set(re.findall(r'data-mark="(.)', text)) == {"X"}
    assert b"NOT FOR ORDERING" in drawing_files(connection("failing"))["-plan.svg"]


def test_a_connection_that_was_not_judged_shows_its_site_alone():
    text = svg(plan_of(connection("invalid")))
    assert "NOT CHECKED" in text and 'class="support"' in text and 'class="perimeter"' not in text
    assert section_of(connection("invalid")) is None


def test_a_plan_says_that_the_calculation_does_not_use_the_length_drawn():
    assert "u_1 = 4000 mm" in svg(plan_of(designed(sample(300, overrides={"u_1": 4000}))))


def test_what_lies_beyond_the_view_is_named():
    far = {"edges": {"east": 30000}, "openings": [{"shape": "circle", "diameter": 100, "at": [0, 30000]}]}
    plan = plan_of(designed(sample(400, **far)))
    assert plan.window().size(1) < 3000
    words = " ".join(label.text for label in plan.legend if isinstance(label, Label))
    assert "Beyond the view: the east edge, 1 opening" in words


def text_boxes(drawing):
    for shape in (*drawing.flattened(), *drawing.legend):
        if isinstance(shape, Label | Dimension):
            # Figures and capitals are narrower than the estimate that leaves room for them.
            size = [0.85 * text_width(shape.text) * drawing.em, 0.75 * drawing.em]
            if isinstance(shape, Dimension):
                yield shape.text, shape.text_at, size[::-1] if shape.axis else size
            else:
                yield shape.text, (shape.at[0] + size[0] / 2 * (shape.anchor == "start"), shape.at[1]), size


@pytest.mark.parametrize("seed", range(6))
def test_no_text_covers_another(seed):
    result = designed(loaded(random_ec2_case(seed), punchgraph.check, seed, most=1.3))
    for drawing in filter(None, (plan_of(result), section_of(result), sheet_of(result))):
        boxes = list(text_boxes(drawing))
        for index, (text, at, size) in enumerate(boxes):
            for other, there, extent in boxes[:index]:
                assert any(abs(at[n] - there[n]) >= (size[n] + extent[n]) / 2 for n in (0, 1)), (text, other)


@pytest.mark.parametrize("name", JUDGED)
def test_a_compact_plan_has_lettering_of_6_pt_in_95_by_70_mm(name):
    plan = plan_of(connection(name), compact=True)
    scale = min(95 / plan.window().size(0), 70 / plan.window().size(1))
    assert 6 <= plan.em * scale * 72 / 25.4 < 8 and not plan.legend
