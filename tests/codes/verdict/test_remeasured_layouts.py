"""Layouts, designed and given, against a checker that shares no code with the product."""

import math
import os
import random
from collections import Counter
from dataclasses import dataclass

import punchgraph
import pytest
from random_cases import disturbed, loaded, random_ec2_case
from remeasuring_beta import across_edge
from remeasuring_ec2 import Connection, violations

FULL = os.environ.get("PUNCHGRAPH_FULL") == "1"
# These have searches of over a second, and are left to the full run.
SLOW = {2, 10, 15, 20, 53, 54, 68, 69, 70, 78, 95, 96}
# Seeds 31 and 73 are cruciforms. It takes twenty connections with openings to tell a share of 95 %.
QUICK = {*range(28), 31, 73, *(seed for seed in range(100) if "openings" in random_ec2_case(seed))}
SEEDS = range(2000) if FULL else sorted(QUICK - SLOW)
STRENGTH_LIMITS = {"column_face", "k_max_limit"}


@dataclass(frozen=True)
class Design:
    case: dict
    result: object

    @property
    def betas(self):
        bare = [self.case | {"loads": [load], "reinforcement": {"kind": "none"}} for load in self.case["loads"]]
        return [punchgraph.check(case).connections[0].values["beta"].value for case in bare]

    @property
    def failed(self):
        return {step.name for step, finding in self.result.checks if not finding.verdict.passed}


@pytest.fixture(scope="module")
def designs():
    cases = [loaded(random_ec2_case(seed), punchgraph.check, seed) for seed in SEEDS]
    return [Design(case, punchgraph.design(case).connections[0]) for case in cases]


@pytest.fixture(scope="module")
def reinforced(designs):
    """The case, the result as JSON and the betas of each design that has a layout."""
    return [(d.case, d.result.to_dict(), d.betas) for d in designs if d.result.status == "ok_reinforced"]


def test_the_layouts_cover_every_shape_location_pattern_and_method(reinforced):
    def met(feature):
        return {feature(case, result) for case, result, _ in reinforced}

    walls = {"wall_end", "wall_corner"}
    assert met(lambda case, _: case["support"]["shape"]) == {"rectangle", "circle", "oval"} | walls
    assert met(lambda _, result: result["location"]) == {"internal", "edge", "corner", "reentrant"} | walls
    assert met(lambda case, result: (case.get("method"), result["layout"]["pattern"])) == {
        (method, pattern) for method in (None, "shearfix", "linkstud") for pattern in ("radial", "cruciform")
    }
    assert met(lambda case, _: len(case["loads"])) == {1, 2, 3}
    assert met(lambda case, _: len(case.get("openings", []))) == {0, 1, 2, 3}
    assert met(lambda _, result: len({rail["height"] for rail in result["layout"]["rails"]})) == {1, 2}
    assert {"bars", "sigma_cp", "nx"} <= {key for case, _, _ in reinforced for key in case["slab"]}


def test_no_designed_layout_breaks_a_rule(reinforced):
    found = {case["name"]: violations(case, result["layout"], betas) for case, result, betas in reinforced}
    assert {name: broken for name, broken in found.items() if broken} == {}


def test_location_depth_resistance_and_basic_perimeter_are_as_remeasured(reinforced):
    for case, result, _ in reinforced:
        connection = Connection(case)
        expected = {"d": connection.d, "v_Rd_c": connection.v_Rd_c, "u_1": connection.u_1}
        reported = {name: result["values"][name]["value"] for name in expected}
        assert reported == pytest.approx(expected, rel=5e-4), case["name"]
        assert result["location"] == connection.route.location, case["name"]


@pytest.mark.parametrize(("openings", "share"), [(False, 0.99), (True, 0.95)])
def test_nearly_every_connection_within_the_strength_limits_gets_a_layout(designs, openings, share):
    # A cruciform's outer perimeter stops growing with its arms, so a case that insists on one may have no layout.
    free = [design for design in designs if design.case["reinforcement"]["pattern"] != "cruciform"]
    possible = [d for d in free if ("openings" in d.case) == openings and not d.failed & STRENGTH_LIMITS]
    without = [d.case["name"] for d in possible if d.result.status != "ok_reinforced"]
    assert len(possible) > len(SEEDS) / 5
    assert len(without) <= (1 - share) * len(possible), without


def test_a_connection_without_a_layout_says_why(designs):
    without = [design for design in designs if design.result.status != "ok_reinforced"]
    assert without
    for design in without:
        assert design.result.errors or (design.failed and design.result.outcome.reason), design.case["name"]


def test_a_disturbed_layout_that_the_product_passes_breaks_no_rule(reinforced):
    statuses, found = Counter(), {}
    for case, result, betas in reinforced:
        rng = random.Random(case["name"])
        for attempt in range(3):
            given = disturbed(result["layout"], result["values"]["d"]["value"], rng)
            (checked,) = punchgraph.check(case | {"reinforcement": given}).connections
            statuses[checked.status] += 1
            if checked.status == "ok_reinforced" and (broken := violations(case, checked.layout.to_dict(), betas)):
                found[case["name"], attempt] = broken
    assert found == {}
    assert min(statuses["ok_reinforced"], statuses["fails"]) > statuses.total() / 10


# With d = 250: rows from 75 to 125 out and 187.5 apart, gaps of 375 and 500, and v_Rd,c = 0.706 MPa on u_1 = 4398.
SLAB = {"h": 300, "fck": 30, "d": 250, "rho_x": 0.01, "rho_y": 0.01}
COLUMN = {
    "code": "ec2-2004-uk",
    "slab": SLAB,
    "support": {"shape": "circle", "diameter": 400},
    "loads": [{"V": 900}],
    "beta": 1.15,
}
SQUARE = {"support": {"shape": "rectangle", "x": 400, "y": 400}}
NOTCH = {"notch": {"corner": "north_east", "x": 0, "y": 600}}
STRONG = {"slab": SLAB | {"fck": 90}, "code": "ec2-2004"}
ROUND = range(0, 360, 30)


def fan(angles=ROUND, radii=(320, 500, 680)):
    return [[[r * math.cos(math.radians(a)), r * math.sin(math.radians(a))] for r in radii] for a in angles]


def across(xs, ys=(320, 500, 680)):
    """Rails that run north and south."""
    return [[[x, sign * y] for y in ys] for x in xs for sign in (1, -1)]


def cross(count):
    """Four arms of three rails round SQUARE, and a short rail on each diagonal."""
    arms = across((-200, 0, 200), [320 + 180 * n for n in range(count)])
    return arms + [[stud[::-1] for stud in rail] for rail in arms] + fan(range(45, 360, 90), (583, 763))


def load(force):
    return {"loads": [{"V": force}]}


def hole(diameter, x, y):
    return {"openings": [{"shape": "circle", "diameter": diameter, "at": [x, y]}]}


def verdicts(rails, changes, diameter=12, height=250, pattern="radial"):
    """The rules broken according to the checker, and the product's result."""
    case = COLUMN | changes
    rails = [{"studs": studs, "diameter": diameter, "height": height} for studs in rails]
    layout = {"pattern": pattern, "rails": rails}
    return violations(case, layout, [1.15]), punchgraph.check(case | {"reinforcement": layout}).connections[0]


LIGHT = load(400)
FOUR_ROWS = fan(radii=(320, 500, 680, 860))
HALF_FAN = fan(range(-90, 91, 30))
WEST_EDGE = {"edges": {"west": 600}} | load(600)
LATE_START = HALF_FAN + across((-300, -600), (405, 585, 765))
FAR_EDGE = {"edges": {"west": 950}} | load(775)
BARE_RUN = [rail for rail in cross(7) if rail[0][0] > -201] + across((-550, -850))
SHEARFIX = {"method": "shearfix"} | LIGHT
SOUND = {
    "a fan": (fan(), {}, {}),
    "a fan at an edge": (HALF_FAN + across((-300, -600)), WEST_EDGE, {}),
    "a fan with a gap in a shadow": (fan(ROUND[1:]), hole(600, 1100, 0) | LIGHT, {}),
    "a cross": (cross(4), SQUARE, {"pattern": "cruciform"}),
}
# The rule that the checker must name, the check that the product must fail, the rails, and what else differs.
TAMPERED = [
    ("first stud too near", "first_row_not_too_near", fan(radii=(270, 450, 630)), {}, {}),
    ("first stud too far", "first_row_not_too_far", fan(radii=(330, 500, 680)), {}, {}),
    ("tangential spacing inside u_1", "first_row_not_too_far", LATE_START, WEST_EDGE, {}),
    ("radial spacing", "radial_spacing", fan(ROUND[1:]) + fan([0], (320, 510, 700)), {}, {}),
    ("two rows", "two_rows", fan(radii=[320]), LIGHT, {}),
    ("reach", "reach", fan(radii=(320, 500)), LIGHT, {}),
    ("tangential spacing inside u_1", "tangential_spacing_inner", fan([*ROUND[1:], 4]), {}, {}),
    ("tangential spacing inside u_1", "tangential_spacing_inner", HALF_FAN + across([-300]), WEST_EDGE, {}),
    ("tangential spacing inside u_1", "tangential_spacing_inner", fan(ROUND[1:]), hole(200, 1100, 0) | LIGHT, {}),
    ("tangential spacing outside u_1", "tangential_spacing_outer", fan(radii=range(320, 1100, 180)), {}, {}),
    ("area of a row", "with_reinforcement", FOUR_ROWS, load(1100), {"diameter": 10}),
    ("area of a row", "with_reinforcement", FOUR_ROWS, hole(600, 1250, 0) | load(970), {"diameter": 10}),
    ("area of a row", "with_reinforcement", fan(radii=(320, 400)), load(1100), {"diameter": 10}),
    ("least stud area", "least_stud_area", FOUR_ROWS, STRONG, {"diameter": 10}),
    ("k_max", "k_max_limit", fan(), {"code": "ec2-2004-a1"} | load(1050), {"diameter": 16}),
    ("outer perimeter", "outside_reinforcement", fan(), load(1050), {}),
    ("outer perimeter", "outside_reinforcement", fan(), {"edges": {"west": 900}}, {}),
    ("outer perimeter", "outside_reinforcement", fan(), NOTCH | load(960), {}),
    ("outer perimeter", "outside_reinforcement", fan(ROUND[1:]), hole(600, 1100, 0) | load(960), {}),
    ("outer perimeter", "outside_reinforcement", cross(8), SQUARE | load(1000), {"pattern": "cruciform"}),
    ("outer perimeter", "outside_reinforcement", BARE_RUN, SQUARE | FAR_EDGE, {"pattern": "cruciform", "diameter": 16}),
    ("least tangential spacing", "least_tangential_spacing", fan(), SHEARFIX, {}),
    ("least distance to an edge", "stud_to_edge", fan(), SHEARFIX | {"edges": {"west": 650}}, {}),
    ("cover at an edge", "heads_clear_edges", fan(), LIGHT | {"edges": {"west": 500}}, {}),
    ("cover at an edge", "heads_clear_edges", fan(), LIGHT | {"edges": {"west": 400}}, {}),
    ("cover at an opening", "heads_clear_openings", fan(), LIGHT | hole(100, 500, 80), {}),
    ("heads clear of the support", "heads_clear_support", [*fan(), *fan([15], (210, 390))], {}, {}),
    ("heads clash", "heads_apart", fan([*ROUND, 5]), {}, {}),
    ("stud too tall", "stud_fits_slab", fan(), {}, {"height": 255}),
    ("stud too short", "stud_spans_slab", fan(), {}, {"height": 240}),
    ("slab depth", "depth_for_reinforcement", fan(), {"slab": SLAB | {"h": 195, "d": 160}}, {"height": 145}),
]


@pytest.mark.parametrize("name", SOUND)
def test_both_pass_a_sound_layout(name):
    rails, changes, studs = SOUND[name]
    broken, result = verdicts(rails, changes, **studs)
    assert broken == {}
    assert result.status == "ok_reinforced"


@pytest.mark.parametrize(("rule", "check", "rails", "changes", "studs"), TAMPERED, ids=[row[0] for row in TAMPERED])
@pytest.mark.sampled
def test_both_fail_a_layout_that_was_tampered_with(rule, check, rails, changes, studs):
    broken, result = verdicts(rails, changes, **studs)
    assert rule in broken
    assert result.status == "fails"
    assert check in Design(COLUMN, result).failed


def test_both_reject_a_diameter_outside_the_range():
    broken, result = verdicts(fan(), {"method": "linkstud"}, diameter=14)
    assert list(broken) == ["diameter"]
    assert result.status == "invalid"


def test_both_reject_one_height_for_both_sides_of_a_step():
    step = {"side": "east", "at": 0, "h": 380, "face": "top"}
    broken, result = verdicts(fan(range(0, 360, 36), (320, 450, 580)), SHEARFIX | {"slab": SLAB | {"step": step}})
    assert list(broken) == ["stud too short"]
    assert result.status != "ok_reinforced"


@pytest.mark.parametrize(("at", "height"), [(-43.5, 330), (-42.5, 250)])
def test_both_give_a_rail_tall_studs_only_with_their_cover_at_a_step(at, height):
    """The rails at x = 0 need 18 + 25 mm."""
    step = {"side": "east", "at": at, "h": 380, "face": "top"}
    case = COLUMN | SHEARFIX | {"slab": SLAB | {"step": step}}
    for stated in (250, 330):
        rails = [(studs, 330 if studs[0][0] > 1 else 250 if studs[0][0] < -1 else stated) for studs in fan()]
        layout = {"pattern": "radial", "rails": [{"studs": s, "diameter": 12, "height": h} for s, h in rails]}
        result = punchgraph.check(case | {"reinforcement": layout}).connections[0]
        broken = violations(case, layout, [1.15]).keys() & {"stud too tall", "stud too short"}
        assert (bool(broken), "stated_heights" in Design(case, result).failed) == (stated != height, stated != height)


@pytest.mark.parametrize(
    ("support", "side", "eccentricity"),
    [
        (SQUARE["support"], "west", {"ex": 250}),
        ({"shape": "rectangle", "x": 300, "y": 900}, "north", {"ey": -400, "ex": 50}),
        (COLUMN["support"], "east", {"ex": -250}),
    ],
    ids=["square", "deep", "circle"],
)
def test_linkstuds_beta_for_a_large_inward_moment_is_as_remeasured(support, side, eccentricity):
    case = COLUMN | {
        "support": support,
        "edges": {side: 100},
        "beta": "calculated",
        "loads": [{"V": 100} | eccentricity],
    }
    plain, own = (
        punchgraph.check(case | {"method": m}).connections[0].values["beta"].value for m in ("none", "linkstud")
    )
    case |= {"method": "linkstud"}
    assert own == pytest.approx(across_edge(Connection(case), case["loads"][0]), rel=1e-3)
    layout = {"pattern": "radial", "rails": [{"studs": studs, "diameter": 12, "height": 250} for studs in fan()]}
    assert ["beta" in violations(case, layout, [beta]) for beta in (plain, own)] == [True, False]


def test_the_basic_perimeter_does_not_jump_where_it_stops_meeting_a_notch():
    cases = [COLUMN | SQUARE | {"notch": {"corner": "north_east", "x": 0, "y": gap}} for gap in (500, 501)]
    for case in cases:
        (result,) = punchgraph.check(case).connections
        # LinkStudPSR 7a
        assert result.values["u_1"].value == pytest.approx(1600 + 750 * math.pi + case["notch"]["y"], abs=0.1)
