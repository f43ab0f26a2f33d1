"""A position that a schedule states is held against the edges, and against the location that is found."""

import punchgraph
import pytest
from schedules import COLUMN, as_csv, project

A1 = {"name": "A1", **COLUMN, "h": 275, "fck": 32, "d": 234, "rho_x": 0.008, "rho_y": 0.008, "V": 450}


def judged(cells, **keys):
    (result,) = punchgraph.check(project(as_csv(A1 | cells), **keys)).connections
    return result


def said(result):
    return [warning for warning in result.warnings if " says " in warning]


@pytest.mark.parametrize(
    ("cells", "asked"),
    [
        ({"Position": "Edge"}, "Give edge_west or edge_east or edge_north or edge_south"),
        ({"Location": "External column"}, "no edge is given"),
        ({"Position": "Corner"}, "Give edge_west or edge_east, and edge_north or edge_south"),
        ({"Position": "corner", "edge_west": 0}, "Give edge_north or edge_south:"),
        ({"Position": "corner", "edge_west": 0, "edge_east": 9000}, "Give edge_north or edge_south:"),
        ({"Position": "NE corner", "edge_west": 0, "edge_north": 0}, "Give edge_east:"),
        ({"Position": "Re-entrant corner"}, "Give notch_corner"),
        ({"Position": "Wall end"}, "Give the shape wall_end"),
        ({"Position": "B/2"}, "Write internal, edge, corner"),
        ({"Position": "C"}, "Write internal, edge, corner"),
        ({"Notes (position)": "Corner"}, "column notes: says 'Corner', but no edge is given"),
        ({"Comments": "check riser; edge col."}, "reword the note"),
        ({"Remarks": "Corner column next to the stair"}, "no edge is given"),
        ({"Position": "Internal", "notes": "Edge"}, "no edge is given"),
    ],
)
def test_a_position_without_its_geometry_is_invalid_and_asks_for_it(cells, asked):
    result = judged(cells)
    (error,) = result.errors
    assert result.status == "invalid" and asked in str(error)


def test_a_column_that_is_passed_over_is_heeded_as_notes_are():
    assert judged({"Type": "CORNER"}, headings={"Type": "ignore"}).status == "invalid"


def test_a_corner_with_its_edges_is_judged_as_one():
    """1.5 x 450 kN / (u_1 d), with u_1 = 800 + 234 pi, against v_Rd_c = 0.6806 MPa."""
    result = judged({"Position": "Corner"}, edges={"west": 0, "south": 0})
    assert (result.location, said(result)) == ("corner", [])
    assert result.unreinforced_utilisation == pytest.approx(675e3 / (1535.1 * 234) / 0.6806, rel=1e-3)


@pytest.mark.parametrize(
    ("cells", "found"),
    [
        ({"Position": "Edge", "edge_west": 5000}, "internal"),
        ({"Position": "Internal", "edge_west": 0}, "edge"),
        ({"notes": "Corner", "edge_west": 0, "edge_south": 5000}, "edge"),
        ({"notes": "2 m from the slab edge"}, "internal"),
        ({"notes": "not a corner column"}, "internal"),
    ],
)
def test_another_location_than_was_stated_is_judged_as_found_with_a_warning(cells, found):
    result = judged(cells)
    (warning,) = said(result)
    assert result.location == found and f"the location is {found}" in warning


@pytest.mark.parametrize("note", ["Internal", "check riser", "External", "Knowledge centre", "north side"])
def test_other_notes_change_nothing(note):
    result = judged({"notes": note})
    assert (result.status, said(result)) == ("ok_unreinforced", [])
