"""Round a circular column, a shadow takes the perimeter's radius times its angle."""

import math

import pytest
from punchgraph.geometry.perimeters.control import control_perimeters
from punchgraph.geometry.perimeters.plan import cast_shadows
from punchgraph.geometry.perimeters.shadows import Widening
from punchgraph.geometry.shapes.outline import Outline
from punchgraph.geometry.shapes.pieces import Cause
from punchgraph.geometry.sites.site import Shape, Site

RADIUS, OFFSET, REACH = 700, 500, 1500


def perimeter(*openings, widening=Widening.NEVER, offset=OFFSET):
    site = Site(Shape.CIRCLE, Outline.oval(400, 400), openings=openings)
    return control_perimeters(cast_shadows(site, REACH, widening), offset).shortest


def angle_lost(*openings, **options):
    return math.tau - perimeter(*openings, **options).length / RADIUS


def hole(bearing, distance=1000, diameter=400):
    return Outline.oval(diameter, diameter, (distance * math.cos(bearing), distance * math.sin(bearing)))


@pytest.mark.parametrize("bearing", [0, 0.1, math.pi / 2, math.pi, -3.1])
def test_a_round_opening_takes_the_angle_between_its_tangents(bearing):
    assert angle_lost(hole(bearing)) == pytest.approx(2 * math.asin(0.2))


@pytest.mark.parametrize("second", [hole(0), hole(0, 1500, 200)], ids=["the same", "behind it"])
def test_a_shadow_within_another_takes_nothing_more(second):
    assert angle_lost(hole(0), second) == pytest.approx(2 * math.asin(0.2))


@pytest.mark.parametrize("bearing", [0, math.pi - 0.1])
def test_overlapping_shadows_are_taken_once_and_put_down_to_the_first(bearing):
    found = perimeter(hole(bearing), hole(bearing + 0.25))
    lost = [found.lost(Cause.SHADOW, f"opening {number}") for number in (1, 2)]
    assert lost == pytest.approx([RADIUS * 2 * math.asin(0.2), RADIUS * 0.25])
    assert found.length == pytest.approx(math.tau * RADIUS - sum(lost))


def test_shadows_that_just_meet_leave_no_sliver():
    found = perimeter(hole(1), hole(1 + 2 * math.asin(0.2)))
    assert found.lost(Cause.SHADOW) == pytest.approx(RADIUS * 4 * math.asin(0.2))
    assert min(piece.length for piece in found.effective) > 1


@pytest.mark.parametrize(
    ("radial", "across", "widening", "width"),
    [
        (400, 100, Widening.NEVER, 100),
        (400, 100, Widening.RADIAL, 200),
        (400, 100, Widening.ALWAYS, 200),
        (100, 400, Widening.RADIAL, 400),
        (100, 400, Widening.ALWAYS, 400),
    ],
)
def test_a_long_opening_is_as_wide_as_the_square_of_its_area(radial, across, widening, width):
    opening = Outline(radial / 2, across / 2, 0, (800 + radial / 2, 0))
    assert angle_lost(opening, widening=widening) == pytest.approx(2 * math.atan(width / 2 / 800))


def test_an_opening_exactly_at_the_reach_counts_and_one_beyond_it_does_not():
    assert angle_lost(hole(1, 400 + REACH)) == pytest.approx(2 * math.asin(200 / 1900))
    assert angle_lost(hole(1, 400.01 + REACH)) == pytest.approx(0)


def test_a_distant_opening_counts_once_a_perimeter_reaches_it():
    found = perimeter(hole(0, 2000), offset=1800)
    assert found.lost(Cause.SHADOW) == pytest.approx(2000 * 2 * math.asin(0.1))


@pytest.mark.parametrize(
    ("opening", "angle"),
    [
        (hole(0.7, 400), 2 * math.asin(0.5)),
        (Outline(100, 100, 0, (300, 0)), 2 * math.atan(0.5)),
        (Outline(1e5, 50, 0, (0, 250)), 2 * math.atan(1e5 / 200)),
    ],
    ids=["round", "square", "endless slot"],
)
def test_an_opening_that_touches_the_column_casts_its_whole_shadow(opening, angle):
    assert angle_lost(opening) == pytest.approx(angle)


def test_a_ring_of_openings_leaves_nothing():
    assert perimeter(*(hole(n * math.tau / 8, 500) for n in range(8))).length == 0
