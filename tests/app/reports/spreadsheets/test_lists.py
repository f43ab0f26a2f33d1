import csv
import hashlib
import io
import math
import re

import pytest
from output_cases import building, connection
from punchgraph import Result
from punchgraph.app.reports.files.outputs import parts_csv, parts_xlsx, summary_xlsx
from punchgraph.app.reports.rail_types import RailType, marks_at, marks_of, rails_with_types
from python_calamine import CalamineWorkbook
from sample_case import LAYOUT, checked, sample


def rows_of(content, sheet):
    head, *rows = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_name(sheet).to_python()
    return [dict(zip(head, row, strict=True)) for row in rows]


def csv_rows(result):
    return list(csv.DictReader(io.StringIO(parts_csv(result).decode("utf-8-sig"))))


def test_identical_rails_are_merged_counted_and_weighed():
    result = Result(tuple(checked(sample(name=name, reinforcement=LAYOUT)) for name in "AB"))
    # Four studs of 12 x 250, on two strips of 20 x 3 that are 780 long. Each head is a disc of 36 x 6.
    each = (4 * math.pi * (36 * 238 + 2 * 18**2 * 6) + 780 * 120) * 7850e-9
    wanted = {
        "Steel grade": "fy 500 MPa",
        "Strips (mm)": "2 No 20 \u00d7 3",
        "Designation": "12-4-250-780",
        "Connections": "A (12), B (12)",
    }
    wanted |= {"Along the rail, outwards (mm)": "120 + 3 \u00d7 180 + 120"}
    for row in (csv_rows(result)[0], rows_of(parts_xlsx(result), "Parts")[0]):
        assert wanted.items() <= row.items()
        assert [float(row[key]) for key in ("Rails", "Studs", "Mass (kg)")] == pytest.approx(
            [24, 96, 24 * each], abs=0.005
        )


def test_rails_are_totalled_by_their_level_or_else_by_the_floor_that_starts_their_name():
    given = {"L1-A": {}, "L1-B": {}, "L1-C": {"level": "Roof"}, "B2-north": {}}
    result = Result(tuple(checked(sample(name=name, reinforcement=LAYOUT, **more)) for name, more in given.items()))
    totals = [(row["Floor"], row["Rails"], row["Studs"]) for row in rows_of(parts_xlsx(result), "Floor totals")]
    assert totals == [("L1", 24, 96), ("Roof", 12, 48), ("No level given", 12, 48), ("", "", ""), ("Total", 48, 192)]
    rows = csv_rows(result)
    assert rows[0]["Floors"] == "L1 (24), Roof (12), No level given (12)"
    assert rows[1]["Designation"].startswith("L1: 24 rails, 96 studs, ")
    assert sum(float(row["Rails"] or 0) for row in rows) == 48


def test_the_grade_is_the_one_designed_with_and_what_is_assumed_is_said():
    rows = csv_rows(Result((checked(sample(reinforcement=LAYOUT, options={"f_ywk": 550})),)))
    assert rows[0]["Steel grade"] == "fy 550 MPa"
    assert [row["Designation"].split(".")[0] for row in rows if row["Mark"] == "Assumed"] == [
        "No document gives the thickness of a head",
        "No document gives the thickness of a rail's strips",
    ]


def test_packs_that_do_not_describe_the_steel_leave_blanks():
    pinned = sample(code="ec2-2004", packs={"ec2-2004": "1.0.0"}, reinforcement=LAYOUT)
    row = csv_rows(Result((checked(pinned),)))[0]
    assert [row[key] for key in ("Steel grade", "Strips (mm)", "Head thickness (mm)")] == ["", "", ""]
    assert float(row["Mass each (kg)"]) == pytest.approx((4 * math.pi * 36 * 250 + 780 * 120) * 7850e-9, abs=0.005)
    other_section = checked(sample(reinforcement=LAYOUT, overrides={"rail_section": 150}))
    assert csv_rows(Result((other_section,)))[0]["Strips (mm)"] == ""


def test_a_mark_is_the_same_alone_in_a_building_and_in_other_units():
    alone = marks_at(connection("edge"))
    assert alone.items() <= marks_of(building("internal", "edge", "stepped")).items()
    assert marks_at(connection("edge").shown_in("us")) == alone
    assert all(re.fullmatch(r"R\w{3}-\w{4}", mark) for mark in alone.values())


def test_a_mark_is_the_documented_digest_of_the_rail():
    numbers = (12, 250, 780, 36, 20, 120, 500, 6, 2, 3, 120, 300, 480, 660)
    digest = int(hashlib.sha256(("\n" * 3 + "\n".join(f"{n}.000000" for n in numbers)).encode()).hexdigest(), 16)
    code = "".join("0123456789CDFGHJKLMNPTVW"[digest // 24**place % 24] for place in range(7))
    assert list(marks_at(checked(sample(reinforcement=LAYOUT))).values()) == [f"R{code[:3]}-{code[3:]}"]


def test_two_types_whose_codes_agree_still_get_different_marks(monkeypatch):
    code = RailType.code
    monkeypatch.setattr(RailType, "code", lambda kind, length=0: code(kind, length) if length else "000-0000")
    marks = marks_of(building("edge", "internal"))
    assert len(set(marks.values())) == len(marks) > 1


def test_rails_of_one_designation_but_another_spacing_or_maker_are_different_parts():
    def rails(middle, **more):
        studs = [[[sx * r, sy * r] for r in (320, middle, 660)] for sx, sy in ((1, 0), (0, 1), (-1, 0), (0, -1))]
        return checked(sample(400, reinforcement={"diameter": 12, "rails": [{"studs": s} for s in studs]}, **more))

    kinds = {
        kind for found in (rails(490), rails(480), rails(490, method="linkstud")) for _, kind in rails_with_types(found)
    }
    assert (len(kinds), {kind.designation for kind in kinds}) == (3, {"12-3-250-580"})


def test_only_what_passes_is_ordered_and_the_list_says_what_is_not():
    result = building("internal", "bare", "links", "failing", "invalid")
    for rows in (csv_rows(result), rows_of(parts_xlsx(result), "Parts")):
        assert [row["Connections"].split()[0] for row in rows if row["Connections"]] == ["internal"]
        assert [row["Designation"] for row in rows if row["Mark"] == "Left out"] == [
            f"links: its reinforcement is not rails: {len(building('links').connections[0].legs.points)} legs of links",
            "failing: it fails",
            "invalid: it was not checked",
        ]
        assert "7850 kg/m3" in rows[-1]["Designation"]


def test_the_summary_workbook_gives_the_results_own_figures():
    result = building("edge", "failing", "invalid")
    content = summary_xlsx(result)
    edge, failing, invalid = rows_of(content, "Summary")
    assert (edge["Utilisation"], edge["u_1 (mm)"]) == pytest.approx(
        (connection("edge").utilisation, connection("edge").values["u_1"].value)
    )
    assert (failing["V (kN)"], failing["h (mm)"]) == (1300, 300)
    assert edge["Utilisation without reinforcement"] == pytest.approx(connection("edge").unreinforced_utilisation)
    assert (failing["Verdict"], failing["Studs"], invalid["Utilisation"]) == ("FAILS", "", "")
    assert len(rows_of(content, "Checks")) == sum(len(found.checks) for found in result.connections)
    assert [row["Load"] for row in rows_of(content, "Loads")] == ["Gravity", "Wind", "load 1"]
    assert {"Error", "Would pass with"} <= {row["Kind"] for row in rows_of(content, "Messages")}
