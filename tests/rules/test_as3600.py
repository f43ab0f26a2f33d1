"""AS 3600 as a user meets it. The figures of its formulas are in the packs' examples."""

import json
import math
from functools import cache

import punchgraph
import pytest
from command_line import EXAMPLES, run
from random_as3600 import random_as3600_case
from random_cases import loaded
from sample_case import BARE, checked, designed, failures, uses

EDITIONS = ("as3600-2018", "as3600-2009")
SLAB = {"h": 250, "fck": 32, "d": 200}
EXAMPLE = EXAMPLES / "as3600.yaml"
editions = pytest.mark.parametrize("code", EDITIONS)


def column(code, **sections):
    support, loads = {"shape": "rectangle", "x": 400, "y": 600}, [{"V": 750, "Mx": 60, "My": 40}]
    return {"code": code, "slab": SLAB, "support": support, "loads": loads} | sections


def warned(result):
    return " ".join(map(str, result.warnings))


@cache
def reinforced():
    cases = [loaded(random_as3600_case(seed), punchgraph.check, seed, most=1.3) for seed in range(7)]
    found = [(case, result) for case in cases if (result := designed(case)).status == "ok_reinforced"]
    assert len(found) >= 5
    return found


def image(sizes, at, force_at, **boundary):
    """A site with one opening and an eccentric force."""
    return {
        "support": {"shape": "rectangle", "x": sizes[0], "y": sizes[1]},
        "openings": [{"shape": "circle", "diameter": 300, "at": at}],
        "loads": [{"V": 540, "ex": force_at[0], "ey": force_at[1]}],
    } | boundary


# Each site as it stands, mirrored from east to west, and turned a quarter anticlockwise.
IMAGES = [
    ((400, 600), [700, 350], (180, 60)),
    ((400, 600), [-700, 350], (-180, 60)),
    ((600, 400), [-350, 700], (-60, 180)),
]
CORNERS = [("west", "south"), ("east", "south"), ("south", "east")]
NOTCHES = [("south_west", -100, 20), ("south_east", -100, 20), ("south_east", 20, -100)]
BOUNDARIES = {
    "edge": [{"edges": {side: 300}} for side in ("west", "east", "south")],
    "corner": [{"edges": {first: 300, second: 100}} for first, second in CORNERS],
    "reentrant": [{"notch": {"corner": corner, "x": x, "y": y}} for corner, x, y in NOTCHES],
}


@pytest.mark.parametrize(("code", "location"), list(zip(EDITIONS * 2, BOUNDARIES, strict=False)))
@pytest.mark.parametrize(
    "support", [{}, {"support": {"shape": "circle", "diameter": 600}}], ids=["rectangle", "circle"]
)
@pytest.mark.sampled
def test_mirroring_or_turning_changes_no_design(code, location, support):
    sites = (image(*site, **boundary) | support for site, boundary in zip(IMAGES, BOUNDARIES[location], strict=True))
    own, *others = (designed(column(code) | site) for site in sites)
    assert (own.status, own.location) == ("ok_reinforced", location)
    for other in others:
        assert sorted(uses(other).values()) == pytest.approx(sorted(uses(own).values()))
        assert other.evaluation["layout_steel"] == pytest.approx(own.evaluation["layout_steel"])


@pytest.mark.parametrize("form", ["reinforcement", "rails"])
def test_a_designed_layout_passes_when_given_back(form):
    for case, own in reinforced():
        layout = json.loads(json.dumps(own.layout.to_dict()))
        again = checked(case | {"reinforcement": layout[form] if form == "reinforcement" else {form: layout[form]}})
        assert (again.status, uses(again)) == ("ok_reinforced", pytest.approx(uses(own))), case["name"]


@editions
@pytest.mark.parametrize(
    "held", [{"diameter": 20}, {"spacing": 100}, {"per_rail": 9}, {"rails": 16}, {"diameter": 16, "spacing": 90}]
)
def test_what_is_given_is_held_and_the_rest_designed(code, held):
    result = designed(column(code, reinforcement=held))
    assert result.status == "ok_reinforced"
    assert held.items() <= result.layout.to_dict()["reinforcement"].items()


@editions
def test_a_held_spacing_beyond_the_limit_is_not_mended(code):
    result = designed(column(code, reinforcement={"spacing": 150}))
    assert (result.status, "stud_spacing" in failures(result)) == ("fails", True)


@editions
def test_inputs_with_no_meaning_are_reported_and_change_nothing(code):
    plain = column(code, reinforcement=BARE)
    more = {"beta": 1.4, "slab": SLAB | {"rho_x": 0.01, "rho_y": 0.01}, "options": {"large_columns": "ec2"}}
    result = checked(plain | more)
    for field in ("beta", "slab.rho_x", "slab.rho_y", "options.large_columns"):
        assert f"{field} is unused" in warned(result)
    assert uses(result) == uses(checked(plain))


def test_another_codes_pattern_is_reported_and_the_rails_are_orthogonal():
    result = designed(column("as3600-2018", reinforcement={"pattern": "radial"}))
    assert (result.layout.pattern, "reinforcement.pattern is unused" in warned(result)) == ("orthogonal", True)


def test_the_own_limit_is_reported_as_unused_in_2009():
    assert "strength_limit is unused" in warned(checked(column("as3600-2009", options={"strength_limit": 1.1})))


@editions
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"support": {"shape": "oval", "x": 300, "y": 600}}, "oval (support_not_covered"),
        ({"support": {"shape": "wall_end", "thickness": 200, "towards": "west"}}, "wall_end (support_not_covered"),
        ({"support": {"shape": "wall_corner", "thickness": 200, "towards": "south_west"}}, "wall_corner (support_not"),
        ({"method": "linkstud"}, "no method 'linkstud'"),
        ({"method": "none", "reinforcement": {"diameter": 12}}, "reinforcement.diameter: is not covered"),
        ({"method": "none", "slab": SLAB | {"step": {"side": "east", "h": 300, "face": "top"}}}, "slab.step"),
    ],
)
def test_what_the_documents_do_not_cover_is_refused_by_name(code, changes, words):
    result = designed(column(code) | changes)
    assert (result.status, [words in str(problem) for problem in result.errors]) == ("invalid", [True])


@editions
def test_with_no_method_the_bare_slab_is_judged_and_no_studs_are_offered(code):
    printed = run("design", EXAMPLE, "--code", code, "--method", "none", "--json")
    (result,) = json.loads(printed.stdout)["connections"]
    assert (printed.exit_code, result["layout"], result["governing_check"]) == (1, None, "without_reinforcement")
    assert [pack["id"] for pack in result["packs"]] == [code]


@pytest.mark.parametrize(
    ("code", "method", "lost"),
    [("as3600-2018", "shearfix", 200 * 400 / 1950), ("as3600-2018", "none", 0), ("as3600-2009", "shearfix", 0)],
)
def test_only_the_2018_method_deducts_a_far_opening_and_says_so(code, method, lost):
    far = [{"shape": "rectangle", "x": 200, "y": 100, "at": [0, 2000]}]
    result = checked(column(code, method=method, openings=far))
    assert result.values["u"].value == pytest.approx(2800 - lost)
    assert ("beyond 2.5 b_o" in warned(result)) == bool(lost)


def test_an_opening_is_near_if_it_is_near_the_run_to_an_edge():
    support, on_run = {"shape": "rectangle", "x": 1000, "y": 1000}, {"x": 100, "y": 100, "at": [-1050, 600]}
    case = column("as3600-2009", support=support, edges={"west": 650}, openings=[{"shape": "rectangle"} | on_run])
    assert checked(case).values["u"].value == pytest.approx(4700 - (1150 - 1000 * 600 / 650))


@editions
@pytest.mark.parametrize(("grade", "strength"), [("N20", 20), ("N32", 32), ("S65", 65), ("C30/37", 30)])
def test_a_grade_gives_the_strength(code, grade, strength):
    result = checked(column(code, slab={"h": 250, "concrete": grade, "d": 200}))
    assert result.values["f_cv"].value == pytest.approx(0.34 * math.sqrt(strength))


def test_an_explanation_uses_the_standards_symbols():
    printed = run("explain", EXAMPLE, "phi_V_u", "--depth", "0").stdout
    assert [
        symbol for symbol in ("V* = 480 kN", "M_v*", "f'c = 32 MPa", "d_om = 200 mm") if symbol not in printed
    ] == []


@editions
def test_the_trace_tells_the_standards_rules_from_the_methods(code):
    values = punchgraph.design(EXAMPLE, code=code).connections[0].to_dict()["values"]
    assert {values[name]["pack"] for name in ("f_cv", "V_uo", "phi_V_u", "phi_V_u_max")} == {code}
    assert {values[name]["pack"] for name in ("k_x", "phi_V_u_studs", "s_r_max")} == {f"shearfix-{code}"}
