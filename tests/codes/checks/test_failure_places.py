"""A check that fails is placed by the measures that it reads."""

import math

import pytest
from floors import ROUND, by_name, column, floor, polar
from punchgraph import check
from punchgraph.codes.checks.failure_places import GREATEST, LEAST, failure_places
from punchgraph.codes.packs.primitives import PRIMITIVES
from sample_case import SLAB, checked, sample


def spoke(degrees, radii=(300, 450, 600)):
    return {"studs": [polar(radius, degrees) for radius in radii]}


SPOKES = [spoke(30 * n) for n in range(12)]


def studded(rails, **sections):
    return sample(V=700, support=ROUND, reinforcement={"diameter": 12, "rails": rails}) | sections


def places(result):
    found = {finding.id: failure_places(finding) for _, finding in result.checks}
    return {name: own for name, own in found.items() if own}


def flat(points):
    return pytest.approx([part for point in points for part in point], abs=1e-6)


def coordinates(place):
    return [part for point in place.points for part in point]


def test_only_the_gaps_that_are_over_their_limit_are_placed():
    # The chord of 60 degrees is as long as the radius. The limits are 1.5d and 2d.
    found = places(checked(studded(SPOKES[1:])))
    assert {name: [(round(p.measure), p.limit) for p in own] for name, own in found.items()} == {
        "tangential_spacing_inner": [(600, 375), (450, 375)],
        "tangential_spacing_outer": [(600, 500)],
    }
    assert coordinates(found["tangential_spacing_inner"][1]) == flat([polar(450, -30), polar(450, 30)])


def test_a_gap_round_half_of_the_support_follows_its_row():
    worst = places(checked(studded(SPOKES[:7])))["tangential_spacing_inner"][0]
    assert worst.measure == pytest.approx(600 * math.pi)
    assert all(math.hypot(x, y) == pytest.approx(600) and y < 1e-6 for x, y in worst.points)


def test_a_layout_that_passes_or_lacks_only_strength_has_no_places():
    results = [checked(studded(SPOKES, loads=[{"V": V}])) for V in (700, 1100)]
    assert [(str(result.status), places(result)) for result in results] == [("ok_reinforced", {}), ("fails", {})]


def test_a_measure_that_is_overridden_is_not_placed():
    result = checked(studded(SPOKES, overrides={"s_t_inner": 900}))
    assert result.governing.id == "tangential_spacing_inner" and places(result) == {}


BESIDE = {"openings": [{"shape": "rectangle", "x": 100, "y": 100, "at": [670, 0]}]}
BETWEEN = {"openings": [{"shape": "circle", "diameter": 20, "at": [375, 30]}]}


# A head is 36 mm across, and its side cover is 25 mm.
@pytest.mark.parametrize(
    ("name", "case", "measure", "limit", "points"),
    [
        ("heads_apart", studded([*SPOKES, {"studs": [[600, 30]]}]), 30, 36, [(600, 0), (600, 30)]),
        ("rails_apart", studded([*SPOKES, {"studs": [[500, -50], [550, 50]]}]), 0, 20, [(525, 0)]),
        ("heads_clear_support", studded([spoke(0, (210, 360, 510)), *SPOKES[1:]]), 10, 18, [(210, 0)]),
        ("heads_clear_openings", studded(SPOKES, **BESIDE), 20, 43, [(600, 0)]),
        ("heads_clear_openings", studded(SPOKES, **BETWEEN), 20, 43, [(300, 0), (450, 0)]),
        ("heads_clear_edges", studded(SPOKES, edges={"west": 430}), 30, 43, [(-600, 0)]),
        ("radial_spacing", studded([spoke(0, (300, 450, 650)), *SPOKES[1:]]), 200, 187.5, [(450, 0), (650, 0)]),
        ("first_row_not_too_far", studded([spoke(0, (340, 490, 640)), *SPOKES[1:]]), 140, 125, [(340, 0)]),
    ],
)
def test_a_clash_is_placed_where_it_is_and_nowhere_else(name, case, measure, limit, points):
    (place,) = places(checked(case))[name]
    assert (place.measure, place.limit) == pytest.approx((measure, limit)) and coordinates(place) == flat(points)


def test_a_stud_over_the_line_halfway_to_a_neighbour_is_placed():
    own = column("A", 0, 0, reinforcement={"diameter": 12, "rails": [spoke(0, (300, 1990)), *SPOKES[1:]]})
    (place,) = places(by_name(check, floor(own, column("B", 4000, 0), support=ROUND))["A"])["heads_clear_neighbours"]
    assert (place.measure, place.limit, *place.points) == (pytest.approx(10), 18, (1990, 0))


def test_the_worst_place_of_each_measure_is_what_its_primitive_gives():
    rails = [
        {"at": at, "direction": direction, "studs": studs, "spacing": spacing}
        for at, direction, studs, spacing in [
            *[([300, y], 0, 4, 150 + y / 10) for y in (-170, 20, 190)],
            *[([x, 300], 90, 3, 160) for x in (-150, 120)],
            ([260, 280], 50, 2, 140),
        ]
    ]
    sections = {"edges": {"west": 100}, **BESIDE, "reinforcement": {"diameter": 12, "rails": rails}}
    evaluation = checked(sample(V=400, code="as3600-2018", slab=SLAB | {"fck": 32}, **sections)).evaluation
    known = {name: evaluation[name] for name in ("survey", "arms", "rails", "site")}
    more = {"radial_spacing_to_row": [2.0], "row_distance": [2.0], "rails_of_other_height": [18.0, 250.0, 300.0]}
    counts = ("stray_rails", "bare_sides", "rails_of_other_height")
    for name, locator in (GREATEST | LEAST).items():
        primitive = PRIMITIVES[name]
        arguments = [known[kind.name] for kind in primitive.parameters if kind.name in known]
        arguments += more.get(name, [350.0])[: len(primitive.parameters) - len(arguments)]
        measures = [place.measure for place in locator(*arguments)]
        worst = sum(measures) if name in counts else (max if name in GREATEST else min)(measures, default=None)
        assert worst == pytest.approx(primitive.function(*arguments)), name
