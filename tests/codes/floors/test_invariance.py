"""Turning, mirroring or moving a whole floor changes no result, and half a degree changes little."""

import math
import random

import punchgraph
import pytest
from every_stack import ALL_STACKS, label
from floors import ELL, ROUND, alone, by_name, column, floor, transformed, turn, wall
from sample_case import BARE, checked, designed, numbers, sample
from sizes import FULL, crossed

BY_LABEL = {label(stack): stack for stack in ALL_STACKS}
FAMILIES = [
    BY_LABEL[name]
    for name in ("ec2-2004-uk+none", "ec2-2004+linkstud", "ec2-2004+shearfix", "ec2-2004+tr060", "ec2-2023+none",
                 "aci318-19+none", "as3600-2018+shearfix", "csa-a23.3-19+none", "mc2010+none+II")
]  # fmt: skip
families = pytest.mark.parametrize("stack", ALL_STACKS if FULL else FAMILIES, ids=label)


def name_of(parameter):
    return label(parameter) if isinstance(parameter, dict) else None


def awkward(stack):
    def at(name, x, y, V, moments=None, **more):
        return column(name, x, y, **more) | {"loads": [{"V": 1.35 * V} | (moments or {})]}

    return floor(
        at("corner", 200, 300, 170, {"ex": 90, "ey": 40}),
        at("skew", 23250, 4000, 330, {"Mx": 10, "My": 30}),
        at("curve", 17900, 15700, 330, {"ex": 20, "ey": -90}, support=ROUND),
        at("past", 0, 5000, 240, {"ex": 150}),
        at("notch", 8200, 9800, 520, {"ex": 30, "ey": -50}),
        at("ell", 16000, 9000, 880, {"ex": 30, "ey": 70}, support=ELL),
        at("turned", 5000, 4000, 720, {"Mx": 25}, support={"shape": "rectangle", "x": 300, "y": 500, "angle": 25}),
        at("left", 12000, 4000, 480),
        at("right", 13000, 4000, 400),
        outline=[[0, 0], [22000, 0], [26000, 10000, 0.4], [8000, 15000], [8000, 10000], [0, 10000]],
        openings=[{"shape": "rectangle", "x": 500, "y": 200, "at": [5800, 4800], "angle": 50}],
        walls=[wall((16000, 10300), (20000, 11000))],
        **stack,
    )


def images(seed, count):
    rng = random.Random(seed)
    return [
        (rng.uniform(-180, 180), bool(n % 2), (rng.uniform(-1e8, 1e8), rng.uniform(-1e6, 1e6))) for n in range(count)
    ]


def verdicts(results):
    return {
        name: (r.status, r.location, r.utilisation and pytest.approx(r.utilisation, rel=1e-5))
        for name, r in results.items()
    }


@families
@pytest.mark.sampled
def test_no_check_changes(stack):
    # Spans are stated along the plan's axes, and so do not turn with the floor.
    data = awkward(stack | {"options": stack["options"] | {"L_y": 7200}} if stack["code"] == "mc2010" else stack)
    own = by_name(punchgraph.check, data)
    # TR 060 and the German annex cover no support of 12d or more round.
    too_large = {"ell", "left", "right"} if stack["method"] == "tr060" or stack["code"] == "ec2-2004-de" else set()
    assert len({name for name, result in own.items() if result.status == "invalid"} - too_large) <= 1
    for image in [(90, False), (0, True), *images(label(stack), 8 if FULL else 1)]:
        # Under Model Code 2010 it matters whether a support is square to the bars, which run along those axes too.
        if stack["code"] == "mc2010" and abs(math.remainder(image[0] + (-25 if image[1] else 25), 90)) <= 5:
            continue
        found = by_name(punchgraph.check, transformed(data, *image))
        assert {name: (r.status, r.location, r.utilisation) for name, r in found.items()} == verdicts(own), image


@pytest.mark.parametrize("stack", FAMILIES if FULL else FAMILIES[:1], ids=label)
def test_designed_studs_turn_with_the_floor(stack):
    data = awkward(stack)
    own = by_name(punchgraph.design, data)
    assert sum(bool(result.layout) for result in own.values()) >= 4
    for degrees, mirrored, shift in images(1, 4 if FULL else 2)[not FULL :]:
        for name, result in by_name(punchgraph.design, transformed(data, degrees, mirrored, shift)).items():
            assert result.status == own[name].status, name
            studs = [stud for rail in result.layout.rails for stud in rail.studs] if result.layout else []
            expected = (
                [turn(s, degrees, mirrored) for rail in own[name].layout.rails for s in rail.studs] if studs else []
            )
            assert len(studs) == len(expected), name
            assert all(min(math.dist(stud, other) for other in studs) < 0.01 for stud in expected), name


SQUARE_SITES = {
    "internal": ({}, [[-30000, -30000], [30000, -30000], [30000, 30000], [-30000, 30000]]),
    "flush edge": ({"edges": {"west": 0}}, [[-200, -30000], [30000, -30000], [30000, 30000], [-200, 30000]]),
    "overhang": ({"edges": {"west": 300}}, [[-500, -30000], [30000, -30000], [30000, 30000], [-500, 30000]]),
    "corner": ({"edges": {"west": 0, "south": 100}}, [[-200, -300], [30000, -300], [30000, 30000], [-200, 30000]]),
    "notch": (
        {"notch": {"corner": "north_west", "x": 0, "y": 50}},
        [[-30000, -30000], [30000, -30000], [30000, 30000], [-200, 30000], [-200, 250], [-30000, 250]],
    ),
}
LOADINGS = [{"V": 200}, {"V": 200, "ex": 120, "ey": 60}, {"V": 200, "ex": -80, "ey": -30}]
sites = pytest.mark.parametrize(("stated", "outline"), SQUARE_SITES.values(), ids=SQUARE_SITES)


@families
@sites
def test_a_floor_gives_what_edges_and_notch_give(stack, stated, outline):
    for load in LOADINGS:
        expected = checked(sample(loads=[load], **stated, **stack))
        found = alone(floor(column(loads=[load]), outline=outline, **stack))
        assert (found.status, found.location) == (expected.status, expected.location)
        assert found.utilisation == pytest.approx(expected.utilisation)


@families
@pytest.mark.parametrize(("site", "shape"), crossed(SQUARE_SITES, ["square", "round"]))
@pytest.mark.sampled
def test_no_result_jumps_at_half_a_degree(stack, site, shape):
    """The slab is turned about the column, or sheared, and the loads stay."""
    (stated, outline), support = SQUARE_SITES[site], ROUND if shape == "round" else sample()["support"]
    lean = math.tan(math.radians(0.5))
    skewed = [[turn(point, way * 0.5) for point in outline] for way in (1, -1)]
    skewed += [[[x + way * lean * y, y] for x, y in outline] for way in (1, -1)]
    # The Shearfix manual has no recommended beta at a notch.
    shearfix_to_ec2 = stack["method"] == "shearfix" and stack["code"].startswith("ec2")
    for load in LOADINGS[shearfix_to_ec2 and "notch" in stated :]:
        square, *others = (
            alone(floor(column(loads=[load], support=support), outline=points, reinforcement=BARE, **stack))
            for points in (outline, *skewed)
        )
        for other in others:
            assert (other.location, other.status == "invalid") == (square.location, square.status == "invalid")
            assert other.utilisation == pytest.approx(square.utilisation, rel=0.025), load


@pytest.mark.parametrize(("stack", "site"), crossed(FAMILIES, ["corner", "flush edge"]), ids=name_of)
def test_a_design_needs_about_the_same_studs_at_half_a_degree(stack, site):
    stated, outline = SQUARE_SITES[site]
    load = {"V": round(125 / checked(sample(100, **stated, **stack)).utilisation)}
    square = designed(sample(loads=[load], **stated, **stack))
    skewed = alone(floor(column(loads=[load]), outline=[turn(p, 0.5) for p in outline], **stack), punchgraph.design)
    assert skewed.status == square.status == "ok_reinforced"
    assert skewed.layout.stud_area == pytest.approx(square.layout.stud_area, rel=0.35)


def test_moments_are_turned_into_the_supports_axes():
    """Mx = 20 kNm on 100 kN puts the force 200 mm north, which is 30 degrees from the turned y axis."""
    support = {"shape": "rectangle", "x": 400, "y": 600, "angle": 120}
    found = numbers(checked(sample(support=support, loads=[{"V": 100, "Mx": 20}])))
    assert (found["c_x"], found["c_y"], found["axes_angle"]) == pytest.approx((600, 400, 30))
    assert (found["e_x"], found["e_y"]) == pytest.approx((100, 100 * math.sqrt(3)))


def test_a_polygons_force_acts_at_the_point_where_it_is_placed():
    triangle = {"shape": "polygon", "points": [[0, 0], [900, 0], [0, 600]]}
    found = numbers(checked(sample(support=triangle, loads=[{"V": 100, "ex": 50}])))
    assert (found["e_x"], found["e_y"]) == pytest.approx((-250, -200))
