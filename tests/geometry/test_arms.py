"""Arms round a 400 mm support, with the perimeter 100 mm from its faces."""

import math

import pytest
from punchgraph.geometry.measuring.arms import Arms, side_lengths
from punchgraph.geometry.measuring.stud_zone import StudZone
from punchgraph.geometry.measuring.survey import Survey
from punchgraph.geometry.perimeters.control import control_perimeters
from punchgraph.geometry.perimeters.plan import Plan
from punchgraph.geometry.shapes.outline import Outline
from punchgraph.geometry.shapes.pieces import HalfPlane
from punchgraph.geometry.shapes.plane import Side
from punchgraph.geometry.sites.boundary import Void
from punchgraph.geometry.sites.site import Shape, Site


def beyond(side, distance):
    return Void.beyond(HalfPlane(*side.normal, distance))


SQUARE = Site(Shape.RECTANGLE, Outline(200, 200))
CIRCLE = Site(Shape.CIRCLE, Outline.oval(400, 400))
CORNER = Site(Shape.RECTANGLE, Outline(200, 200), (beyond(Side.WEST, 350), beyond(Side.SOUTH, 200)))


def perimeter(site):
    return control_perimeters(Plan(site, square_corners=True), 100).shortest


def arms(site, *rails):
    return Arms(Survey(rails, StudZone(perimeter(site))), 0.5)


def east(y, count=4, start=300, spacing=100):
    return tuple((start + n * spacing, y) for n in range(count))


def turned(rail, quarters=1):
    return turned(tuple((-y, x) for x, y in rail), quarters - 1) if quarters else rail


def test_a_circles_sides_are_its_quarters():
    assert side_lengths(perimeter(CIRCLE)) == pytest.approx(dict.fromkeys(Side, 150 * math.pi))


def test_a_side_includes_its_run_to_an_edge_and_a_side_at_an_edge_does_not_act():
    assert side_lengths(perimeter(CORNER)) == {Side.EAST: 500, Side.NORTH: 650, Side.WEST: 0, Side.SOUTH: 0}
    assert arms(CORNER, east(0)).acting == [Side.EAST, Side.NORTH]


@pytest.mark.parametrize(("degrees", "strays"), [(0.9, 0), (1.1, 1)])
def test_a_rail_within_a_degree_of_square_is_square(degrees, strays):
    assert arms(SQUARE, ((300, 0), (400, 100 * math.tan(math.radians(degrees))))).strays == strays


def test_a_rail_that_starts_late_or_runs_along_a_face_is_a_stray():
    assert arms(SQUARE, east(0), east(100, start=400), ((-300, -50), (-300, 50))).strays == 2


def test_a_rail_along_an_overhang_closes_a_gap_but_gives_no_area():
    found = arms(CORNER, east(0), east(200), *(turned(east(y)) for y in (-200, 0, 180, 280)))
    assert (found.least_studs(1), found.widest_spacing, found.least_spacing) == (3, 200, 100)


def test_rails_of_one_length_beside_a_circle_all_give_area():
    side = [east(y, 20, math.sqrt(300**2 - y**2), 50) for y in (-140, 0, 140)]
    assert arms(CIRCLE, *(turned(rail, n) for rail in side for n in range(4))).least_studs(0) == 3


def test_a_rail_that_ends_early_gives_no_area_and_leaves_a_gap():
    found = arms(CORNER, east(-140), east(30, 3), east(200), turned(east(-200, 2)), turned(east(0, 2)))
    assert (found.least_studs(0), found.widest_spacing, found.shortest) == (2, 350, 100)


def test_a_corner_is_measured_the_way_round():
    found = arms(CORNER, east(-100), east(100), *(turned(east(y)) for y in (-150, 50, 250)))
    assert found.widest_corner == pytest.approx(100 + 50 * math.pi + 50)


def test_an_edge_ahead_excuses_a_short_rail_but_an_edge_alongside_does_not():
    ahead = Site(Shape.RECTANGLE, Outline(200, 200), (beyond(Side.EAST, 650),))
    assert arms(ahead, east(0, 3), turned(east(0, 5))).reach(60) == 500
    assert arms(CORNER, east(-150, 2), east(0, 5)).reach(60) == 200
