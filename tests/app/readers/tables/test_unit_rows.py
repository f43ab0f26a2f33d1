"""A row of units is found wherever it stands, and is never taken for a title or a load. 1 kip is 4.448222 kN."""

import pytest
from punchgraph.app.api import Upload
from schedules import cases, faults, refusal, workbook

HEADER = "name,code,shape,x,y,h,fck,d,rho_x,rho_y,V"
ROW = "C1,ec2-2004-uk,rectangle,400,400,275,32,234,0.008,0.008,170"
OTHER = ROW.replace("C1", "C2")
KIPS, SI = ",,,mm,mm,mm,MPa,mm,,,kip", ",,,mm,mm,mm,MPa,mm,,,kN"
ONLY_V = ",,,,,,,,,,"


def schedule(*lines):
    return Upload("s.csv", "\n".join(lines).encode())


@pytest.mark.parametrize(
    "lines",
    [
        (KIPS, HEADER, ROW),
        (KIPS, "Level 3", "", HEADER, ROW),
        (ONLY_V + "[kip]", HEADER, ROW),
        (KIPS, HEADER, KIPS, ROW),
        (HEADER, "# from the model", KIPS, ROW),
        (HEADER, "Text,Text,Yes/No,mm,mm,mm,MPa,mm,Unitless,Unitless,Kip", ROW),
        (HEADER, "Units,-,-,-,-,-,-,-,-,-,kip", ROW),
        (KIPS, HEADER, ROW, KIPS, HEADER, OTHER),
        (HEADER, KIPS, ROW, HEADER.upper(), ONLY_V + "(KIP)", OTHER),
        ("All loads in kips", HEADER, ROW + " kip"),
    ],
)
def test_the_unit_is_taken_from_wherever_it_stands(lines):
    forces = [case.loads[0].V for case in cases(schedule(*lines))]
    assert forces == pytest.approx([170 * 4.448222] * (1 + (OTHER in lines)))


@pytest.mark.parametrize("unit", ["ton", "t", "Mp", "Tons", "poods"])
@pytest.mark.parametrize("others", [ONLY_V, SI.removesuffix("kN")], ids=["alone", "among known ones"])
@pytest.mark.parametrize("position", [0, 1, 2, 3])
def test_an_unknown_unit_is_refused_by_its_name(unit, others, position):
    lines = [HEADER, ROW, OTHER]
    lines.insert(position, others + unit)
    if position > 1:
        lines.insert(1, SI)
    told = refusal(schedule(*lines))
    assert "column V" in told and repr(unit) in told


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ((KIPS, HEADER, SI, ROW), "column V: is in both kN and kip"),
        ((HEADER, SI, ROW, HEADER, KIPS, OTHER), "row 5, column V: changes the unit from kN to kip"),
        ((HEADER + " (kN)", ROW, HEADER + " (kip)", OTHER), "row 3, column V: changes the unit from kN to kip"),
        ((HEADER, ROW, OTHER, ONLY_V + "kip"), "row 4, column V: states the unit kip, but the rows above it have none"),
        ((HEADER, ROW, HEADER.replace("h,fck,d", "d,fck,h"), OTHER), "row 3: is a second header"),
        (("All loads in kips", HEADER, ROW), "row 1: speaks of kips, but column V would be read in kN"),
        ((ONLY_V + "Loads (tonf)", HEADER, ROW), "row 1: speaks of tonf"),
        ((SI.replace("kN", "1000 kN"), HEADER, ROW), "'1000 kN' is not a known unit"),
        ((HEADER, SI, ROW, SI.replace("kN", "10^3 kN"), OTHER), "row 4, column V: '10^3 kN' is neither"),
        ((HEADER + " tons", ROW), "'tons' is not a known unit"),
        ((HEADER + "_k", ROW), "column V_k"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_units_that_disagree_refuse_the_table(lines, message):
    assert message in refusal(schedule(*lines))


@pytest.mark.parametrize(
    "title", [",,,Column,,Slab,,,,,Loads", ONLY_V + "ULS", "Job,Tower,,Rev,A,By,Dan", "Loads in kN", "Block,N,Level,M"]
)
def test_a_title_is_no_row_of_units(title):
    assert cases(schedule(title, HEADER, ROW))[0].loads[0].V == 170


@pytest.mark.parametrize("row", ["W1,,wall_end", "N", "C9,-,-,-,-", "T,,,,,,,,,,tbc"])
def test_a_connection_without_numbers_is_no_row_of_units(row):
    name = row.split(",")[0]
    assert name in faults(schedule(HEADER, row, ROW)) and name in faults(schedule(HEADER, ROW, row))


def test_a_unit_merged_over_several_columns_is_not_passed_over():
    rows = [[], HEADER.split(","), ROW.split(",")]
    book = workbook({"S": rows}, lambda _, sheet: sheet.merge_range(0, 3, 0, 5, "in"))
    assert "is merged with the cell to its left" in refusal(book)
