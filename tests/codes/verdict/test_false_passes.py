"""Punchgraph passes no spoilt layout that an independent checker rejects, and that checker is able to reject.

The checker and the hunt are in tests/checkers. benchmarks/false_passes.py runs the hunt at any length.
"""

import math
from itertools import cycle
from types import SimpleNamespace

import punchgraph
import pytest
from audit_verdict import CODES, audit
from hunt_trials import KINDS, at_greatest_load, hunt, scaled, trials_of_connection
from sizes import FULL

CONNECTIONS = len(CODES) * (10 if FULL else 1)  # each gives some 14 layouts
SLAB = {"h": 280, "d": 240, "fck": 30, "rho_x": 0.01, "rho_y": 0.01}
SQUARE = {"shape": "rectangle", "x": 360, "y": 360}
CIRCLE = {"shape": "circle", "diameter": 360}
BARE = {"kind": "none"}


def rail(x, y, degrees, studs, pitch, skip=0):
    """A rail whose first stud is `skip` mm along from (x, y)."""
    along = [skip + at * pitch for at in range(studs)]
    angle = math.radians(degrees)
    return {"studs": [[x + run * math.cos(angle), y + run * math.sin(angle)] for run in along]}


def fan(radius, first, pitch, studs, angles=range(0, 360, 30)):
    """Rails that radiate from a circle. `studs` is a number, or a function of the angle."""
    counts = {angle: studs(angle) if callable(studs) else studs for angle in angles}
    return [rail(0, 0, angle, count, pitch, radius + first) for angle, count in counts.items() if count]


def fan_on_square(half, first, pitch, angles):
    """Rails of four studs that radiate from the centre of a square, with `first` measured along each."""
    slants = {angle: max(abs(math.cos(math.radians(angle))), abs(math.sin(math.radians(angle)))) for angle in angles}
    return [rail(0, 0, angle, 4, pitch, half / slant + first) for angle, slant in slants.items()]


def cross(studs, pitch=110, offsets=(-180, 0, 180)):
    """Parallel rails on each face of SQUARE. `studs` is a number, or a function of the angle and the offset."""
    rails = []
    for angle in (0, 90, 180, 270):
        x, y = -math.sin(math.radians(angle)), math.cos(math.radians(angle))
        counts = {offset: studs(angle, offset) if callable(studs) else studs for offset in offsets}
        rails += [rail(x * at, y * at, angle, count, pitch, 300) for at, count in counts.items() if count]
    return rails


def case(code, V, reinforcement, support=CIRCLE, diameter=16, pattern=None, **more):
    if isinstance(reinforcement, list):
        pattern = pattern or ("radial" if code.startswith("ec2") else "orthogonal")
        reinforcement = {"pattern": pattern, "diameter": diameter, "rails": reinforcement}
    load = V if isinstance(V, dict) else {"V": V}
    return {"code": code, "slab": SLAB, "support": support, "loads": [load], "reinforcement": reinforcement} | more


def links(spacing, perimeters, area):
    return {"kind": "links", "first": 120, "spacing": spacing, "perimeters": perimeters, "area": area}


# Sections 14 to 17 of the LinkStudPSR design manual, v3.2.


def manual(h, d, fck, rho, support, V, rails, diameter=12, **more):
    slab = {"h": h, "d": d, "fck": fck, "rho_x": rho, "rho_y": rho}
    return case("ec2-2004-uk", V, rails, support, diameter, method="linkstud", slab=slab, **more)


def square(side):
    return {"shape": "rectangle", "x": side, "y": side}


def manual_internal():
    return manual(325, 284, 30, 0.00405, square(350), 1070, fan_on_square(175, 140, 210, range(0, 360, 30)))


def manual_edge():
    # The studs and spacings are the manual's. The rails beside the opening and on the overhang are placed here.
    rails = [*fan(150, 125, 175, 4, range(-90, 61, 30)), rail(-137, 238, 90, 4, 175)]
    rails += [rail(x, 0, angle, 4, 175, 275) for x in (-375, -750) for angle in (90, 270)]
    site = {"edges": {"west": 750}, "openings": [{"shape": "rectangle", "x": 200, "y": 100, "at": [0, 550]}]}
    return manual(300, 254, 30, 0.00528, {"shape": "circle", "diameter": 300}, 610, rails, 10, **site)


def manual_corner():
    rails = fan_on_square(150, 175, 260, range(0, 91, 30))
    return manual(400, 354, 30, 0.00379, square(300), 320, rails, edges={"west": 0, "south": 0})


def manual_notch(pitch):
    rails = fan_on_square(200, 150, pitch, range(90, 361, 30))
    # The manual counts twelve rails. Ten radiate, and two more stand beside the notch's edges.
    rails += [rail(150, 0, 90, 4, pitch, 350), rail(0, 150, 0, 4, pitch, 350)]
    return manual(350, 305, 40, 0.00589, square(400), 1100, rails, notch={"corner": "north_east", "x": 0, "y": 0})


@pytest.mark.parametrize(
    ("worked", "face", "steel"),
    [
        # Each figure is the manual's v_Ed,0 over 5.28 or 6.72 MPa, and its v_Ed,1 over (6.52) with the studs provided.
        (manual_internal(), 3.09 / 5.28, 0.872 / (0.75 * 0.507 + 1.5 * 1357.2 * 321 / (210 * 4968.8))),
        (manual_edge(), 3.23 / 5.28, 0.791 / (0.75 * 0.569 + 1.5 * 7 * 78.5 * 313.5 / (175 * 3605.7))),
        (manual_corner(), 2.26 / 5.28, 0.792 / (0.75 * 0.473 + 1.5 * 452.4 * 338.5 / (260 * 1712.1))),
        (manual_notch(228), 2.87 / 6.72, 1.028 / (0.75 * 0.623 + 1.5 * 1357.2 * 326.3 / (228 * 4474.6))),
    ],
    ids=["internal", "edge", "corner", "notch"],
)
def test_the_checker_accepts_the_manuals_layouts_and_not_a_fifth_more_load(worked, face, steel):
    verdict = audit(worked)
    assert verdict.passed and verdict.needs_reinforcement
    assert verdict.checks["face"] == pytest.approx(face, rel=0.005)
    assert verdict.checks["reinforced zone"] == pytest.approx(steel, rel=0.005)
    assert not audit(scaled(worked, 1.2)).passed


def test_the_checker_rejects_the_manuals_pitch_of_230_where_the_limit_is_228_75():
    assert "limit: two rows" in audit(manual_notch(230)).failures


FULL_FAN = fan(180, 120, 170, 4)
CRUCIFORM = cross(7, 170) + [rail(0, 0, angle, 2, 170, 520) for angle in range(45, 360, 90)]
NOTCH = {"corner": "north_east", "x": 0, "y": 0}
THICK = {"h": 900, "d": 850, "fck": 30, "rho_x": 0.01, "rho_y": 0.01}
WIDE = {"shape": "circle", "diameter": 1400}
CORNER = {"west": 0, "south": 0}

# By name: a sound case, the same with one thing wrong, and the check that must then fail.
SPOILT = {
    "a rail dropped": (
        case("ec2-2004-uk", 900, FULL_FAN),
        {"rails": FULL_FAN[1:]},
        "limit: reach",
    ),
    "a side dropped": (
        case("aci318-19", 900, cross(8), SQUARE),
        {"rails": cross(lambda angle, _: 8 if angle else 0)},
        "limit: first row",
    ),
    "three sides bare at a notch": (
        case("ec2-2004-a1", 600, fan(180, 120, 170, 4, range(90, 361, 30)), notch=NOTCH),
        {"rails": fan(180, 120, 170, 4, [330, 360])},
        "limit: first row",
    ),
    "half of the rails cut short": (
        case("ec2-2004", 950, FULL_FAN),
        {"rails": fan(180, 120, 170, lambda angle: 2 if angle < 180 else 7)},
        "outside",
    ),
    "half of the rails cut short, 2023": (
        case("ec2-2023", 950, FULL_FAN, options={"D_lower": 16}),
        {"rails": fan(180, 120, 170, lambda angle: 2 if angle < 180 else 7)},
        "outside",
    ),
    "one long rail": (
        case("as3600-2018", 1000, cross(8), SQUARE),
        {"rails": cross(lambda angle, offset: 40 if angle == offset == 0 else 3)},
        "outside",
    ),
    "two long arms": (
        case("aci318-19", 1000, cross(8), SQUARE),
        {"rails": cross(lambda angle, _: 3 if angle % 180 else 20)},
        "outside",
    ),
    "a ring beyond a bare band": (
        case("ec2-2004", 950, FULL_FAN),
        {"rails": fan(180, 120, 170, 2) + fan(180, 800, 170, 1, range(0, 360, 20))},
        "outside",
    ),
    "rows squeezed and credited as more": (
        case("ec2-2004", 7200, fan(700, 400, 400, 5, range(0, 360, 15)), WIDE, 16, slab=THICK),
        {"rails": fan(700, 400, 100, 2, range(0, 360, 15)), "diameter": 10},
        "reinforced zone",
    ),
    "rows too far apart": (
        case("ec2-2004", 900, FULL_FAN),
        {"rails": fan(180, 120, 185, 4)},
        "limit: two rows",
    ),
    "rows over 0.5 d apart at a high stress": (
        case("aci318-19", 1300, cross(14), SQUARE),
        {"rails": cross(10, 170)},
        "outside",
    ),
    "the first row too far out": (
        case("ec2-2004", 900, FULL_FAN),
        {"rails": fan(180, 130, 170, 4)},
        "limit: first row",
    ),
    "rails too far apart on a face": (
        case("as3600-2018", 900, cross(8), SQUARE),
        {"rails": cross(8, offsets=(-180, 180))},
        "limit: first row",
    ),
    "an arm short of 2.5 d": (
        case("as3600-2009", 900, cross(6), SQUARE),
        {"rails": cross(lambda angle, _: 6 if angle else 3)},
        "limit: reach",
    ),
    "too few links": (case("ec2-2004-a1", 850, links(170, 4, 900)), {"perimeters": 2}, "outside"),
    "links squeezed and credited as more": (
        case("ec2-2004-a1", 700, links(170, 3, 700)),
        {"spacing": 40, "area": 170},
        "reinforced zone",
    ),
}


@pytest.mark.parametrize(("sound", "change", "check"), SPOILT.values(), ids=SPOILT)
def test_the_checker_rejects_a_spoilt_layout_and_accepts_the_sound_one(sound, change, check):
    assert audit(sound).passed
    assert check in audit(sound | {"reinforcement": sound["reinforcement"] | change}).failures


def test_lone_studs_between_the_ends_of_a_cruciforms_arms_add_nothing():
    plain = case("ec2-2004", 1200, CRUCIFORM, SQUARE, pattern="cruciform")
    ring = fan(0, 1330, 170, 1, [angle + quarter for angle in (26, 45, 64) for quarter in range(0, 360, 90)])
    ringed = case("ec2-2004", 1200, CRUCIFORM + ring, SQUARE, pattern="cruciform")
    assert audit(ringed).checks["outside"] == pytest.approx(audit(plain).checks["outside"])
    assert audit(ringed).failures == ["outside"]


@pytest.mark.parametrize(
    "obstacle", [{"edges": {"east": 420}}, {"openings": [{"shape": "rectangle", "x": 400, "y": 500, "at": [800, 0]}]}]
)
def test_a_short_arm_is_excused_only_where_an_edge_or_an_opening_stops_it(obstacle):
    short = case("as3600-2009", 700, cross(lambda angle, _: 6 if angle else 2), SQUARE)
    assert audit(short).failures == ["limit: reach"]
    assert audit(short | obstacle).passed


# v_Rd,c of SLAB is 0.12 * 1.913 * 30^(1/3) = 0.7133 MPa.
@pytest.mark.parametrize(
    ("bare", "utilisation"),
    [
        # Beta is raised from 1.002 to 1.10, and u_1 = pi (360 + 960).
        (case("ec2-2004-de", {"V": 700, "Mx": 1}, BARE), 1.1 * 700e3 / (0.7133 * 4146.9 * 240)),
        # u_1* = 2228, whose W_1 is 407,400 about its centroid: beta = 1 + 0.45 * 300 * 2228 / 407,400 on u_1 = 2588.
        (
            case("ec2-2004-uk", {"V": 300, "ex": 300}, BARE, SQUARE, method="linkstud", edges={"west": 0}),
            (1 + 0.45 * 300 * 2228 / 407_400) * 300e3 / (0.7133 * 2588 * 240),
        ),
        # The resultant eccentricity is 250 mm, and u / a = pi.
        (
            case("as3600-2018", {"V": 450, "ex": 150, "ey": 200}, BARE),
            450e3 * (1 + math.pi * 250 / (8 * 240)) / (0.7 * math.pi * 600 * 240 * 0.34 * 30**0.5),
        ),
        # Of each side that runs to the edge 360 mm counts: b_0 = 1080, b_0.5 = 1457, k_pb = 1.831, tau_Rd,c = 1.246.
        (
            case("ec2-2023", 330, BARE, SQUARE, options={"D_lower": 16}, edges={"west": 200}),
            1.4 * 330e3 / (1457 * 240 * 1.246),
        ),
        # 8.6.1.2: rho >= 5 V / (phi alpha_s f_y d^2).
        (
            case("aci318-19", 700, BARE, SQUARE, slab=SLAB | {"rho_x": 0.004}),
            5 * 700e3 / (0.75 * 40 * 420 * 240**2) / 0.004,
        ),
    ],
    ids=["German beta", "LinkStudPSR inward moment", "AS circle", "2023 edge", "ACI flexural steel"],
)
def test_the_checker_matches_hand_arithmetic_on_a_bare_slab(bare, utilisation):
    assert audit(bare).strength == pytest.approx(utilisation, rel=0.005)
    assert not audit(bare).passed


@pytest.fixture(scope="module")
def trials():
    codes = zip(range(CONNECTIONS), cycle(CODES))
    return [trial for at, code in codes for trial in trials_of_connection(punchgraph, code, f"1-{at}")]


def test_no_spoilt_layout_is_a_false_pass(trials):
    assert {trial.name: trial.verdict.failures for trial in trials if trial.false_pass} == {}


def test_the_hunt_reaches_every_code_and_every_kind_of_spoiling(trials):
    assert {trial.case["code"] for trial in trials if trial.verdict} == set(CODES)
    assert {trial.kind for trial in trials} == set(KINDS)


def test_spoilt_layouts_are_often_passed_and_then_judged_near_the_checkers_own_limit(trials):
    spoilt = [trial for trial in trials if trial.kind not in ("as designed", "second load", "no reinforcement")]
    judged = [trial.verdict for trial in spoilt if trial.verdict and trial.verdict.needs_reinforcement]
    assert len(judged) > 0.15 * len(spoilt)
    assert sum(verdict.strength > 0.95 for verdict in judged) > 0.6 * len(judged)


def test_the_hunt_catches_a_program_that_allows_five_percent_too_much():
    lenient = SimpleNamespace(
        check=lambda given: punchgraph.check(scaled(given, 1 / 1.05)),
        design=lambda given: punchgraph.design(scaled(given, 1 / 1.05)),
    )
    caught = {trial.kind for trial in hunt(lenient, 20, seed=1) if trial.false_pass}
    assert "as designed" in caught and len(caught) > 3


def test_the_load_is_raised_to_the_programs_limit():
    greatest = at_greatest_load(punchgraph, case("ec2-2004-uk", 300, FULL_FAN))
    assert punchgraph.check(greatest).connections[0].status == "ok_reinforced"
    assert punchgraph.check(scaled(greatest, 1.005)).connections[0].status == "fails"
