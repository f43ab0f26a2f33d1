import csv
import io
import math

import pytest
from output_cases import building, connection
from punchgraph import Result
from punchgraph.app.reports.files.outputs import parts_csv, parts_xlsx, summary_xlsx
from punchgraph.app.reports.rail_types import parts_of, rails_with_types
from python_calamine import CalamineWorkbook
from sample_case import LAYOUT, checked, sample


def rows_of(content, sheet):
    head, *rows = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_name(sheet).to_python()
    return [dict(zip(head, row, strict=True)) for row in rows]


def csv_rows(result):
    return list(csv.DictReader(io.StringIO(parts_csv(result).decode("utf-8-sig"))))


def test_identical_rails_are_merged_counted_and_weighed():
    result = Result(tuple(checked(sample(name=name, reinforcement=LAYOUT)) for name in "AB"))
    # Four studs of 12 x 250, on two strips of 20 x 3 that are 780 long.
    each = (4 * math.pi * 36 * 250 + 780 * 120) * 7850e-9
    wanted = {"Mark": "R1", "Designation": "12-4-250-780", "Connections": "A (12), B (12)"}
    wanted |= {"Along the rail, outwards (mm)": "120 + 3 \u00d7 180 + 120"}
    for row in (csv_rows(result)[0], rows_of(parts_xlsx(result), "Parts")[0]):
        assert wanted.items() <= row.items()
        assert [float(row[key]) for key in ("Rails", "Studs", "Mass (kg)")] == pytest.approx(
            [24, 96, 24 * each], abs=0.005
        )


@pytest.mark.parametrize("name", ["edge", "stepped", "long"])
def test_the_mass_is_that_of_the_steel_by_which_the_layout_was_chosen(name):
    mass = sum(part.mass for part in parts_of(building(name)))
    assert mass == pytest.approx(connection(name).values["layout_steel"].value * 7850e-9, rel=1e-4)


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
            "links: its reinforcement is not rails",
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
    assert (failing["Verdict"], failing["Studs"], invalid["Utilisation"]) == ("FAILS", "", "")
    assert len(rows_of(content, "Checks")) == sum(len(found.checks) for found in result.connections)
    assert [row["Load"] for row in rows_of(content, "Loads")] == ["Gravity", "Wind", "load 1"]
    assert {"Error", "Would pass with"} <= {row["Kind"] for row in rows_of(content, "Messages")}
