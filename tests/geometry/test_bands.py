"""Rails round a 400 mm square support, measured at and between distances from its faces."""

import math

import pytest
from punchgraph.geometry.measuring.bands import rail_spacing_to, row_distance, studs_between
from punchgraph.geometry.measuring.stud_zone import StudZone
from punchgraph.geometry.measuring.survey import Survey
from punchgraph.geometry.perimeters.control import control_perimeters
from punchgraph.geometry.perimeters.plan import Plan
from punchgraph.geometry.shapes.outline import Outline
from punchgraph.geometry.sites.site import Shape, Site

GROUND = StudZone(control_perimeters(Plan(Site(Shape.RECTANGLE, Outline(200, 200))), 500).shortest)


def fans(count=3, middle_count=3):
    """On each face, a square rail in the middle and one at 30 degrees to each side, all starting 100 mm out."""

    def rail(y, degrees, studs):
        angle = math.radians(degrees)
        return [complex(300 + 200 * n * math.cos(angle), y + 200 * n * math.sin(angle)) for n in range(studs)]

    east = (rail(-100, -30, count), rail(0, 0, middle_count), rail(100, 30, count))
    turned = ([stud * 1j**quarter for stud in each] for quarter in range(4) for each in east)
    return Survey(tuple(tuple((stud.real, stud.imag) for stud in each) for each in turned), GROUND)


def test_a_slanting_rail_has_a_stud_in_a_band_that_its_row_is_beyond():
    # The second studs stand 300 mm out on the square rails, and 100 + 200 cos 30 = 273 mm on the others.
    assert row_distance(fans(), 2) == pytest.approx(300)
    assert [studs_between(fans(), 0, far) for far in (99, 100, 280, 300)] == [0, 12, 20, 24]


@pytest.mark.parametrize("level", [150, 250, 273])
def test_rails_are_measured_where_each_crosses_the_level(level):
    # The widest gap is across a corner, between a slanting rail and its mirror image.
    x, y = 200 + level, 100 + (level - 100) * math.tan(math.radians(30))
    assert rail_spacing_to(fans(), level) == pytest.approx((x - y) * math.sqrt(2))


def test_a_rail_that_ends_before_the_level_does_not_narrow_the_gap_there():
    y = 100 + 150 * math.tan(math.radians(30))
    assert rail_spacing_to(fans(middle_count=1), 250) == pytest.approx(2 * y)


def test_rails_are_not_measured_beyond_the_last_row():
    assert rail_spacing_to(fans(2, 2), 900) == pytest.approx(fans(2, 2).widest_gap())
