import io
import math
import re
from xml.etree import ElementTree

import ezdxf
import punchgraph
import pytest
from floors import column, floor, transformed, wall
from punchgraph.app.reports.files.outputs import files_of
from sample_case import BARE

DATA = transformed(
    floor(
        column("A", 200, 4000, 480),
        column("B", 6000, 4000, 900, reinforcement=BARE),
        column("C<1>", 90000, 0),
        column("D", 11000, 4000, 600),
        column("E", 11900, 4000, 600),
        outline=[[0, 0], [16000, 0, 0.3], [16000, 8000], [0, 8000]],
        openings=[{"shape": "polygon", "points": [[2000, 1000], [3000, 1000], [2500, 1800]]}],
        walls=[wall((3000, 7000), (8000, 7000))],
        level="L3",
    ),
    degrees=20,
    shift=(500000, 200000),
)


@pytest.fixture(scope="module")
def result():
    return punchgraph.design(DATA)


@pytest.fixture(scope="module")
def files(result):
    return files_of(result)


def test_the_dxf_has_the_outline_and_every_stud_in_the_plans_coordinates(result, files):
    document = ezdxf.read(io.StringIO(files["drawings/floor-L3.dxf"]().decode()))
    assert not document.audit().errors
    space = document.modelspace()
    drawn = [
        e.dxf.center.vec2
        for insert in space.query("INSERT")
        for e in insert.virtual_entities()
        if e.dxftype() == "CIRCLE"
    ]
    expected = [
        (at[0] + x, at[1] + y)
        for found, at in zip(result.connections, (each["at"] for each in DATA["connections"]), strict=True)
        for rail in (found.layout.rails if found.layout else ())
        for x, y in rail.studs
    ]
    assert len(drawn) == len(expected) > 40
    assert all(min(math.dist(stud, other) for other in drawn) < 0.5 for stud in expected)
    ends = [end.vec2 for line in space.query("LINE[layer=='EDGE']") for end in (line.dxf.start, line.dxf.end)]
    assert all(min(math.dist(corner[:2], end) for end in ends) < 0.01 for corner in DATA["floor"]["outline"])
    assert len(space.query("ARC[layer=='EDGE']")) == 1 and space.query("*[layer=='GROUP-PERIMETER']")


def test_the_sheet_names_every_connection_with_its_verdict(files):
    texts = [
        element.text for element in ElementTree.fromstring(files["drawings/floor-L3.svg"]()).iter() if element.text
    ]
    # 1.15 x 900 kN on 4742 x 250 mm, over 0.706 MPa.
    assert {"B  1.24 FAILS", "C<1>  NOT CHECKED"} <= set(texts)
    assert "5 connections: 3 pass, 1 fail, 1 not checked. NOT FOR CONSTRUCTION" in texts


def test_the_pdf_is_one_page_of_the_sheets_paper(files):
    content = files["drawings/floor-L3.pdf"]()
    assert content.startswith(b"%PDF") and b"/Count 1" in content
    (width,) = re.findall(rb'width="([0-9]+)mm"', files["drawings/floor-L3.svg"]())
    assert float(re.findall(rb"/MediaBox ?\[0 0 ([0-9.]+)", content)[0]) == pytest.approx(
        int(width) / 25.4 * 72, abs=0.1
    )


def test_a_members_report_and_plan_show_its_group_and_its_turned_axes(files):
    report = files["report.html"]()
    assert b"for the group" in report and b"Verdict(" not in report
    plan = files["drawings/D-plan.svg"]().decode()
    assert "Group D + E" in plan and ">N<" in plan and "20\u00b0" in plan
    assert "data-edge" not in files["drawings/A-plan.svg"]().decode()


def test_each_level_has_its_own_sheet_and_a_case_without_a_floor_has_none():
    data = floor(column("A", level="1"), column("B", level="2"), column("C", floor=None, at=None))
    names = [name for name in files_of(punchgraph.check(data)) if "floor" in name and name.endswith("pdf")]
    assert names == ["drawings/floor-1.pdf", "drawings/floor-2.pdf"]
