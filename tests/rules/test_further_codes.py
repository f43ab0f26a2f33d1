"""The provisional annexes and codes: what a result says of them, and their layouts against independent checkers."""

import cmath
import json
import math
import random
import re
from functools import cache
from itertools import product

import punchgraph
import pytest
from command_line import run
from every_stack import SPANS
from random_cases import loaded, random_ec2_case
from remeasuring_beta import least_beta
from remeasuring_ec2 import Connection, depth_and_ratio
from remeasuring_further import (
    concrete_2023,
    least_ratio_aci,
    section_2023,
    section_aci,
    violations_2023,
    violations_aci,
    violations_german,
)
from sample_case import BARE, checked, designed, failures, sample, uses
from sizes import FULL, crossed

ANNEXES = ("ec2-2004-de", "ec2-2004-se", "ec2-2004-sg", "ec2-2004-pl", "ec2-2004-es")
PACKS = (*ANNEXES, "ec2-2023", "aci318-19", "csa-a23.3-19", "mc2010", "tr060")
CHOICES = {"mc2010": {"code": "mc2010", "options": SPANS}, "tr060": {"method": "tr060"}}
METHODS = [*product(["shearfix", "linkstud"], ["studs", "links"]), ("tr060", "studs")]
CHECKERS = {"ec2-2004-de": violations_german, "ec2-2023": violations_2023, "aci318-19": violations_aci}
# Seed 33 is a corner that every code can reinforce.
SEEDS = (*(range(6, 20) if FULL else (6, 7, 8, 9, 10, 12, 18)), 33)


def random_case(code, seed):
    """A random case of EC2 2004, less what the code or its checker does not cover. None if the code refuses it."""
    case = random_ec2_case(seed) | {"code": code}
    dropped = {"sigma_cp", "nx", "ny"} if code != "ec2-2023" else set()
    if code not in ANNEXES:
        dropped.add("step")
        case = {key: value for key, value in case.items() if key not in ("method", "options")}
    if code == "ec2-2023":
        case["options"] = {"D_lower": random.Random(seed).choice([8, 16, 22])}
    if code == "aci318-19":
        # The random steel is mostly too light for 8.6.1.2, which no studs can mend.
        del case["beta"], case["reinforcement"]
        case["slab"]["d"] = depth_and_ratio(case["slab"])[0]
        dropped |= {"bars", "rho_x", "rho_y"}
    case["slab"] = {key: value for key, value in case["slab"].items() if key not in dropped}
    if checked(case | {"reinforcement": BARE}).status == "invalid":
        return None
    return loaded(case, punchgraph.check, seed, most=1.6 if code == "aci318-19" else 1.38)


@cache
def designs(code):
    cases = filter(None, (random_case(code, seed) for seed in SEEDS))
    return [(case, designed(case)) for case in cases]


def reinforced(code):
    return [(case, result) for case, result in designs(code) if result.status == "ok_reinforced"]


def violations(case, layout):
    bare = (checked(case | {"loads": [load], "reinforcement": BARE}).values for load in case["loads"])
    return CHECKERS[case["code"]](case, layout, [values["beta"].value for values in bare if "beta" in values])


def mirrored(case):
    """East and west change places."""
    text = re.sub("east|west", lambda side: "west" if side[0] == "east" else "east", json.dumps(case))
    image = json.loads(text)
    for opening in image.get("openings", []):
        opening["at"][0] *= -1
    for load in image["loads"]:
        if "ex" in load:
            load["ex"] *= -1
    if "step" in image["slab"] and image["slab"]["step"]["side"] in ("east", "west"):
        image["slab"]["step"]["at"] *= -1
    return image


@pytest.mark.parametrize("code", PACKS)
def test_a_provisional_pack_says_so_in_the_summary_and_the_json(code, tmp_path):
    (tmp_path / "case.json").write_text(json.dumps(sample(100) | CHOICES.get(code, {"code": code})))
    command = ("design", tmp_path / "case.json")
    (result,) = json.loads(run(*command, "--json").stdout)["connections"]
    assert {pack["id"]: pack["status"] for pack in result["packs"]}[code] == "provisional"
    assert any(code in warning and "provisional" in warning for warning in result["warnings"])
    assert any(code in line and "provisional" in line for line in run(*command).stdout.splitlines())


@pytest.mark.parametrize(("code", "choice"), crossed(ANNEXES, METHODS), ids=str)
def test_an_annex_designs_studs_and_links_with_each_method(code, choice):
    method, kind = choice
    result = designed(sample(850, code=code, method=method, reinforcement={"kind": kind}))
    assert result.status == "ok_reinforced"


@pytest.mark.parametrize("code", CHECKERS)
@pytest.mark.long
def test_most_connections_get_a_layout_and_every_location_does(code):
    assert len(reinforced(code)) >= 0.7 * len(designs(code))
    assert {result.location for _, result in reinforced(code)} >= {"internal", "edge", "corner", "reentrant"}


@pytest.mark.parametrize("code", CHECKERS)
@pytest.mark.long
def test_no_designed_layout_breaks_a_rule(code):
    found = {case["name"]: violations(case, result.to_dict()["layout"]) for case, result in reinforced(code)}
    assert {name: broken for name, broken in found.items() if broken} == {}


@pytest.mark.parametrize("code", CHECKERS)
@pytest.mark.sampled
def test_the_checker_finds_fault_with_a_layout_under_twice_its_load(code):
    case, result = reinforced(code)[0]
    doubled = case | {"loads": [load | {"V": 2 * load["V"]} for load in case["loads"]]}
    assert {"greatest resistance", "area of a row", "outer perimeter"} <= set(
        violations(doubled, result.to_dict()["layout"])
    )


def test_the_perimeter_and_gradient_factor_of_2023_are_as_remeasured():
    for case, result in reinforced("ec2-2023"):
        section = section_2023(case)
        expected = section.lines.length, concrete_2023(case, section)[1]
        found = result.values["b_05"].value, result.values["k_pb"].value
        assert found == pytest.approx(expected, rel=1e-3), case["name"]


def test_the_least_flexural_steel_of_aci_is_as_remeasured():
    ratios = [(case, result, least_ratio_aci(case, section_aci(case))) for case, result in reinforced("aci318-19")]
    assert {least > 0 for _, _, least in ratios} == {True, False}
    for case, result, least in ratios:
        layout = result.layout.to_dict()
        rails = {"diameter": layout["rails"][0]["diameter"], "rails": [{"studs": r["studs"]} for r in layout["rails"]]}
        for ratio in (1.01 * least, 0.99 * least) if least else (0.0005,):
            light = case | {"slab": case["slab"] | {"rho_x": 0.03, "rho_y": ratio}, "reinforcement": rails}
            expected = ({"flexural steel"}, {"least_flexural_steel"}) if ratio < least else (set(), set())
            assert (set(violations(light, layout)), failures(checked(light))) == expected, case["name"]


# With d = 250, a column of 400 square or round.
SLAB = {"h": 300, "fck": 30, "d": 250, "rho_x": 0.01, "rho_y": 0.01}
SQUARE = {"slab": SLAB, "support": {"shape": "rectangle", "x": 400, "y": 400}}
ROUND = {"slab": SLAB, "support": {"shape": "circle", "diameter": 400}, "beta": 1.15}
CORNER = SQUARE | {"edges": {"west": 0, "south": 0}}


def arms(sides, places, distances):
    """`sides` are turns from the east, as complex numbers."""
    return [[complex(out, place) * side for out in distances] for side in sides for place in places]


def fan(count, radii):
    return [[cmath.rect(radius, math.tau * n / count) for radius in radii] for n in range(count)]


def given(rails, diameter):
    studs = [[[stud.real, stud.imag] for stud in rail] for rail in rails]
    return {"rails": [{"studs": rail, "diameter": diameter, "height": 250} for rail in studs]}


AT_CORNER = arms([1], (-120, 200), (325, 475, 625, 775)) + arms([1j], (-200, 120), (325, 475, 625, 775))
# The code, the case, the layout, the rule that the checker must name, the check that the product must fail, and a load
# that is within it by less than 3 %.
LIMITS = {
    "two rows in ACI 318": (
        "aci318-19", SQUARE, given(arms((1, 1j, -1, -1j), (-200, 200), (325, 400)), 10),
        "area of a row", "with_reinforcement", {"V": 1050},
    ),
    "principal axes in ACI 318": (
        "aci318-19", CORNER, given(AT_CORNER, 14),
        "outer perimeter", "outside_reinforcement", {"V": 231, "ex": 280, "ey": 280},
    ),
    "two rows in 2023": (
        "ec2-2023", ROUND | {"options": {"D_lower": 16}}, given(fan(8, (275, 350)), 10),
        "area of a row", "with_reinforcement", {"V": 870},
    ),
    "two rows in Germany": (
        "ec2-2004-de", ROUND, given(fan(12, (320, 420)), 14) | {"pattern": "radial"},
        "area of a row", "first_row_area", {"V": 900},
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", LIMITS)
def test_both_find_the_same_limit_for_a_given_layout(name):
    code, case, layout, rule, check, load = LIMITS[name]
    for factor in (1, 1.03):
        case = case | {"code": code, "loads": [load | {"V": factor * load["V"]}], "reinforcement": layout}
        assert (rule in violations(case, layout), check in failures(checked(case))) == (factor > 1, factor > 1)


@pytest.mark.parametrize(
    ("edges", "load", "unbounded"),
    [
        ({}, {"ex": 20}, 1.025),
        ({"west": 0}, {"ex": 100}, 1.169),
        ({"west": 0, "south": 0}, {"ex": 90, "ey": 150}, 1.337),
    ],
    ids=["internal", "edge", "corner"],
)
def test_the_german_bounds_on_beta_are_as_remeasured(edges, load, unbounded):
    """`unbounded` is by (6.39), (6.44) and (6.46) in turn."""
    case = SQUARE | {"code": "ec2-2004-de", "edges": edges, "beta": "calculated", "loads": [load | {"V": 100}]}
    least = least_beta(Connection(case), case["loads"][0])
    assert checked(case).values["beta"].value == pytest.approx(least, rel=1e-3)
    assert least > 1.05 * unbounded


@pytest.mark.parametrize("code", CHECKERS)
def test_mirroring_changes_no_design(code):
    for case, own in designs(code)[: 4 if FULL else 2]:
        image = designed(mirrored(case))
        assert (image.status, image.location) == (own.status, own.location), case["name"]
        assert uses(image) == pytest.approx(uses(own)), case["name"]
