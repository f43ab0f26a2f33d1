"""What a workbook can hold that a text file cannot."""

import datetime
import re

import punchgraph
import pytest
from punchgraph.app.api import Upload
from schedules import COLUMN, as_csv, cases, faults, grid, refusal, rewritten, workbook

A = {"name": "A", "load": "U1", "V": 300, "Mx": 10, **COLUMN}
A2 = {"name": "A", "load": "U2", "V": 310, "Mx": 20}
B = {**A, "name": "B"}
ROWS = grid(A, A2, B)
CLEAN = as_csv(A, A2, B)


def changed(change, rows=ROWS):
    return workbook({"S": rows}, change)


def with_cell(xml):
    """In place of A's second Mx, in a workbook that has been calculated."""
    file = rewritten(changed(None), "workbook.xml", lambda part: part.replace(b' fullCalcOnLoad="1"', b""))
    return rewritten(file, "sheet1.xml", lambda part: re.sub(rb'<c r="D3".*?</c>', xml, part))


def warnings(file):
    return {c.name: " ".join(w for w in c.warnings if "s.xlsx" in w) for c in punchgraph.check(file).connections}


def test_a_formula_gives_its_saved_result():
    assert cases(with_cell(b'<c r="D3"><f>2*D2</f><v>20</v></c>')) == cases(CLEAN)
    assert cases(with_cell(b'<c r="D3"><f>0*D2</f><v>0</v></c>'))[0].loads[1].Mx == 0
    assert cases(with_cell(b'<c r="D3" t="str"><f>""</f><v></v></c>'))[0].loads[1].Mx is None


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (with_cell(b'<c r="D3"><f>2*D2</f></c>'), "is a formula whose result was not saved"),
        (with_cell(b'<c r="D3"><f t="shared" si="0"/><v/></c>'), "is a formula whose result was not saved"),
        (changed(lambda _, sheet: sheet.write_formula("D3", "=2*D2")), "is a formula whose result was not saved"),
        (with_cell(b'<c r="D3" t="e"><f>1/0</f><v>#DIV/0!</v></c>'), "holds the error #DIV/0!"),
        (with_cell(b'<c t="e" r="D3"><v>#N/A</v></c>'), "holds the error #N/A"),
        (with_cell(b'<c r="D3" t="b"><v>1</v></c>'), "'True' is not a number"),
        (changed(lambda _, sheet: sheet.write_string("D3", "1,070")), "'1,070' could be 1070 or 1.07"),
        (changed(lambda _, sheet: sheet.merge_range("C3:D3", 310)), "is merged with the cell to its left"),
        (
            changed(lambda book, s: s.write("D3", datetime.date(2024, 5, 1), book.add_format({"num_format": "d.mmm"}))),
            "holds a date or time (2024-05-01)",
        ),
    ],
)
def test_a_cell_that_would_pass_for_a_blank_or_a_number_is_a_fault(file, cause):
    found = faults(file)
    assert found["B"] == [] and found["A"][0].startswith(f"s.xlsx, sheet 'S', row 3, column Mx: {cause}")


def test_a_last_row_of_nothing_but_uncalculated_formulas_is_not_lost():
    row = b'<row r="9"><c r="A9"><f>A4</f></c><c r="C9"><f>2*C4</f></c></row></sheetData>'
    found = faults(rewritten(changed(None), "sheet1.xml", lambda part: part.replace(b"</sheetData>", row)))
    assert "row 9, column name: is a formula" in found["B"][0]


def test_elements_with_a_namespace_prefix_are_searched_too():
    def prefixed(part):
        return re.sub(rb"<(/?)(\w)", rb"<\1x:\2", part).replace(b"xmlns=", b"xmlns:x=")

    file = rewritten(with_cell(b'<c r="D3"><f>2*D2</f></c>'), "sheet1.xml", prefixed)
    assert "column Mx: is a formula" in faults(file)["A"][0]


def test_cells_need_not_state_their_place():
    full = grid(A, B)
    file = rewritten(changed(None, full), "sheet1.xml", lambda part: re.sub(rb' r="\w+"', b"", part))
    assert cases(file) == cases(as_csv(A, B))


def test_a_table_may_start_anywhere_and_keeps_its_row_numbers():
    rows = [[], [], [], *(["", "", *row] for row in grid(A, A2 | {"V": "x"}))]
    assert "row 6, column V" in faults(changed(None, rows))["A"][0]


def test_a_name_that_is_a_number_has_no_decimals():
    assert list(faults(changed(None, grid(A | {"name": 12}, A2 | {"name": "12"})))) == ["12"]


@pytest.mark.parametrize("heading", ["rho_x", "rho_x (%)"])
@pytest.mark.parametrize("style", [10, "0.000%"])
def test_a_cell_shown_as_a_percentage_is_what_it_shows(heading, style):
    def change(book, sheet):
        sheet.write("L1", heading)
        sheet.write("L2", 0.007, book.add_format({"num_format": style}))

    assert cases(changed(change, grid(A)))[0].slab.rho_x == 0.007


def test_a_name_merged_down_over_its_rows_names_each():
    assert cases(changed(lambda _, sheet: sheet.merge_range("A2:A3", "A"))) == cases(CLEAN)


def test_a_heading_merged_down_over_the_row_of_units_is_no_unit():
    rows = [ROWS[0], ["", "", "kN", "kNm"], *ROWS[1:]]
    assert cases(changed(lambda _, sheet: sheet.merge_range("A1:A2", "name"), rows)) == cases(CLEAN)


def test_a_hidden_row_is_read_and_its_connection_is_told():
    file = changed(lambda _, sheet: sheet.set_row(2, None, None, {"hidden": True}))
    assert cases(file) == cases(CLEAN)
    assert warnings(file) == {"A": "s.xlsx, sheet 'S': hidden rows were read: 3.", "B": ""}


def test_a_hidden_column_is_read_and_pointed_out():
    file = changed(lambda _, sheet: sheet.set_column("D:D", None, None, {"hidden": True}))
    assert cases(file) == cases(CLEAN) and "hidden columns were read: Mx" in warnings(file)["B"]


def test_every_sheet_is_read_and_a_name_is_one_connection_on_those_that_are_no_floors():
    file = workbook({"Gravity": grid(A), "Wind": grid(A2, B)}, lambda book, _: book.worksheets()[1].hide())
    assert cases(file) == cases(CLEAN)
    assert "adds to A of sheet 'Gravity'" in warnings(file)["A"] and "'Wind' is hidden" in warnings(file)["B"]


def test_one_name_for_different_columns_on_two_sheets_is_a_contradiction():
    (fault,) = faults(workbook({"East": grid(A), "West": grid(A | {"load": "U2", "x": 500})}))["A"]
    assert "sheet 'West', row 2, column x: is 500, but row 2 of sheet 'East' gives 400" in fault


def test_descriptions_and_loads_may_have_a_sheet_each():
    loads = grid(*({key: row[key] for key in A2} for row in (A, A2, B)))
    file = workbook({"Columns": grid({"name": "A", **COLUMN}, {"name": "B", **COLUMN}), "Loads": loads})
    assert cases(file) == cases(CLEAN) and warnings(file) == {"A": "", "B": ""}


def test_a_sheet_without_a_header_is_named_unless_it_is_empty_or_notes():
    file = workbook({"Cover": [["Job", 12]], "S": ROWS, "Sheet3": [], "Notes on grid": [["name", "x", "y", "z"]]})
    assert warnings(file)["A"] == "s.xlsx: not read, for want of a schedule's header: sheet 'Cover'."


def test_a_damaged_workbook_is_refused():
    assert "is a damaged workbook" in refusal(Upload("s.xlsx", changed(None).content[:-40]))
