"""A pass that rests on a step in its code says so, with the utilisation on the other side of the step."""

import math
from unittest.mock import ANY

import pytest
from every_stack import label, under, with_studs
from given_layouts import arms
from office_packs import write
from sample_case import BARE, SLAB, U_1, V_RD_C, checked, designed, faults, numbers, sample

LEVEL_II = "mc2010+none+II"
CAUTIOUS = {"options": {"cautious": True}}
STEEL = SLAB | {"rho_x": 0.02, "rho_y": 0.02}
VOID = {"shape": "rectangle", "x": 4000, "y": 9000, "at": [-2200, 0]}
# A quarter circle at 2d or d/2. The other codes have square corners, of d.
ROUND_A_CORNER = {"ec2-2004": 250 * math.pi, "ec2-2023": 62.5 * math.pi, "mc2010": 62.5 * math.pi}


def cautions(result):
    return {caution.rule.name: caution.utilisation for caution in result.cautions}


def at_limit(stack, load=None, **sections):
    """A bare slab at a utilisation of 0.99. Moments are given as eccentricities, so that they grow with the force."""
    case = sample(reinforcement=BARE, **{"slab": STEEL} | sections) | stack
    use = checked(case | {"loads": [{"V": 100} | (load or {})]}).unreinforced_utilisation
    return case | {"loads": [{"V": 99 / use} | (load or {})]}


def use_with(case, **sections):
    return checked(case | sections).unreinforced_utilisation


@under()
@pytest.mark.parametrize("edges", [{}, {"west": 0}, {"west": 0, "south": 0}], ids=["internal", "edge", "corner"])
def test_an_ordinary_connection_at_its_limit_has_none(stack, edges):
    result = checked(at_limit(stack, {"ex": 700, "ey": 650} if edges else {"ex": 60, "ey": 40}, edges=edges))
    # At the Model Code's level II, a flush edge narrows the support strips.
    expected = ["narrow_strip"] if edges and label(stack) == LEVEL_II else []
    assert (result.status, list(cautions(result))) == ("ok_unreinforced", expected)


@under("ec2", "mc")
def test_a_moment_of_next_to_nothing_is_judged_again_with_none(stack):
    case = at_limit(stack, {"ex": 0.1})
    without = use_with(case, loads=[{"V": case["loads"][0]["V"]}])
    if label(stack) == LEVEL_II:
        # The approximate k_e applies, but the moment still bends the support strips.
        without = use_with(case, beta="recommended")
    # The least German beta is the recommended one, so there is no step.
    assert cautions(checked(case)) == ({} if stack["code"].endswith("de") else {"small_moment": pytest.approx(without)})


def test_that_caution_has_the_utilisation_of_the_closed_form():
    result = checked(sample(reinforcement=BARE, loads=[{"V": 800, "Mx": 0.5}]))
    (entry,) = result.to_dict()["cautions"]
    assert (result.status, entry["id"], entry["check"]) == ("ok_unreinforced", "small_moment", "without_reinforcement")
    assert entry["utilisation"] == pytest.approx(1.15 * 800e3 / (U_1 * 250 * V_RD_C))


@pytest.mark.parametrize("code", ["ec2-2004", "ec2-2004-uk", "ec2-2004-se"])
@pytest.mark.parametrize("method", ["none", "linkstud"])
def test_a_force_just_inward_of_an_edge_column_is_judged_again_on_its_axis(code, method):
    case = at_limit({"code": code, "method": method}, {"ex": 5}, edges={"west": 0})
    outward = use_with(case, loads=[case["loads"][0] | {"ex": -1e-6}])
    assert cautions(checked(case))["force_near_axis"] == pytest.approx(outward, rel=0.01)


@pytest.mark.parametrize(("inside", "name"), [(3, "force_near_axis"), (150, "inward_of_centre")])
def test_shearfix_with_the_force_short_of_the_centroid_is_judged_again_by_the_reduced_perimeter(inside, name):
    site = {"edges": {"west": 400, "south": 400}}
    x_0 = numbers(checked(sample(method="shearfix", beta="calculated", **site)))["x_0"]
    result = checked(at_limit({"method": "shearfix"}, {"ex": x_0 - inside, "ey": x_0 - inside}, **site))
    beta = (1600 + 250 * math.pi) / (400 + 250 * math.pi)
    assert cautions(result)[name] == pytest.approx(0.99 * beta / numbers(result)["beta"])


def test_one_moment_on_a_long_column_is_judged_again_by_the_formula_for_two():
    case = at_limit({}, {"ex": 900}, support={"shape": "rectangle", "x": 1500, "y": 200})
    two = use_with(case, loads=[case["loads"][0] | {"ey": 1e-6}])
    assert cautions(checked(case))["second_moment"] == pytest.approx(two)


@under()
def test_an_edge_just_too_far_to_count_is_judged_again_nearer(stack):
    # The overhang at which the perimeter to the edge is as long as the closed one.
    gap = 200 + ROUND_A_CORNER.get(stack["code"][:8], 250)
    case = at_limit(stack, edges={"west": gap + 2})
    nearer = use_with(case, edges={"west": gap - 23})
    result = checked(case)
    assert (result.location, checked(case | {"edges": {"west": gap - 23}}).location) == ("internal", "edge")
    # LinkStudPSR's beta has no step there, and Shearfix has already deducted the edge as an opening.
    if stack["method"] != "linkstud":
        assert nearer > 1.04
    expected = {"edge_nearer": pytest.approx(nearer)} if nearer > 0.99 * 1.05 else {}
    # At level II, a load with no moments has a caution of its own.
    assert cautions(result) == expected | ({"implied_moment": ANY} if label(stack) == LEVEL_II else {})


@under()
def test_each_edge_of_a_corner_is_moved_alone(stack):
    # The overhang at which the perimeter to both edges is as long as that to the nearer one.
    gap = 500 + ROUND_A_CORNER.get(stack["code"][:8], 250)
    case = at_limit(stack, {"ex": 150, "ey": 100}, edges={"west": 100, "south": gap + 2})
    nearer = {"edges": {"west": 100, "south": gap - 23}}
    assert (checked(case).location, checked(case | nearer).location) == ("edge", "corner")
    use = use_with(case, **nearer)
    assert cautions(checked(case)).get("second_edge_nearer") == (pytest.approx(use) if use > 0.99 * 1.05 else None)


@pytest.mark.parametrize(("code", "y"), [("ec2-2004-uk", -900), ("ec2-2023", -525)])
def test_a_notch_that_cuts_past_a_face_is_moved_too(code, y):
    notch = {"corner": "north_east", "x": 100, "y": y}
    case = at_limit({"code": code}, {"ex": -50}, notch=notch)
    assert cautions(checked(case))["second_edge_further"] == pytest.approx(use_with(case, notch=notch | {"y": y + 25}))


def test_a_notch_in_line_with_a_face_is_judged_again_past_it():
    notch = {"corner": "north_east", "x": 0, "y": 200}
    case = at_limit({"code": "ec2-2023"}, slab=STEEL | {"h": 250, "d": 200}, notch=notch)
    assert cautions(checked(case))["edge_nearer"] == pytest.approx(use_with(case, notch=notch | {"x": -25}))


def test_an_opening_that_leaves_two_routes_nearly_equal_is_judged_again_by_the_other():
    hole = {"shape": "rectangle", "x": 400, "y": 799, "at": [-600, 0]}
    case = at_limit({"code": "as3600-2018"}, {"ex": 50}, edges={"west": 700}, openings=[hole])
    wider = use_with(case, openings=[hole | {"y": 801}])
    assert cautions(checked(case))["other_route"] == pytest.approx(wider, rel=0.002)


def test_a_shear_just_under_that_which_calls_for_the_least_steel_is_judged_again_as_over_it():
    slab = {"h": 250, "fck": 30, "d": 200, "rho_x": 0.0022, "rho_y": 0.0022}
    result = checked(sample(335, code="aci318-19", slab=slab, reinforcement=BARE))
    assert cautions(result) == {"least_steel_near": pytest.approx(5 * 335e3 / 200 / (0.75 * 40 * 420) / 0.44)}


@under()
@pytest.mark.parametrize(
    "voids",
    [[VOID], [VOID | {"y": 500, "at": [-2200, y]} for y in range(-1500, 1501, 500)]],
    ids=["whole", "in strips"],
)
def test_a_void_at_the_face_is_no_stronger_than_a_free_edge(stack, voids):
    case = at_limit(stack, {"ex": -300}, openings=voids)
    assert checked(case).utilisation >= use_with(case, openings=[], edges={"west": 0}) - 1e-9
    assert "opening_as_edge" not in cautions(checked(case))


def test_a_void_to_one_side_is_checked_as_a_notch_and_the_result_says_so():
    void = {"shape": "rectangle", "x": 5000, "y": 5000, "at": [-2700, 2700]}
    result = checked(sample(600, openings=[void], reinforcement=BARE))
    # Three quarters of the closed perimeter, with the beta of an edge.
    assert (result.status, result.location) == ("fails", "reentrant")
    assert result.utilisation == pytest.approx(1.4 * 600e3 / (1600 + 750 * 3.141593) / 250 / 0.70637, rel=1e-4)
    assert any("worse as a free edge" in warning for warning in result.warnings)


@with_studs("as3600-2009", "aci", "csa", "mc", "ec2-2004-uk")
def test_an_opening_just_too_far_to_count_is_judged_again_nearer(stack):
    # 6d, 4h, 10h, 5d, and 2.5 times its width beyond the perimeter.
    reach = {"ec2": 1500, "aci": 1200, "csa": 3000, "mc2": 1250, "as3": 125 + 2.5 * 600}[stack["code"][:3]]
    # From 10h, a narrower one would cast too little shadow to matter.
    width = 1200 if stack["code"].startswith("csa") else 600

    def opening(gap):
        return [{"shape": "rectangle", "x": 200, "y": width, "at": [sign * (300 + gap), 0]} for sign in (-1, 1)]

    case = at_limit(stack, openings=opening(reach + 1))
    assert cautions(checked(case))["opening_nearer"] == pytest.approx(use_with(case, openings=opening(reach)), rel=1e-3)


@pytest.mark.parametrize("code", ["ec2-2004", "ec2-2004-a1", "ec2-2004-uk", "ec2-2004-pl"])
@pytest.mark.parametrize("method", ["none", "linkstud", "shearfix"])
def test_a_large_support_is_judged_again_on_3d_of_each_side(code, method):
    large = {"support": {"shape": "rectangle", "x": 1800, "y": 1800}, "options": {"large_columns": "ec2"}}
    result = checked(at_limit({"code": code, "method": method}, **large))
    expected = 0.99 * (7200 + 1000 * math.pi) / (3000 + 1000 * math.pi)
    assert cautions(result) == {"long_faces": pytest.approx(expected)}


@under("as3600")
def test_a_large_support_under_as_3600_is_judged_again_by_acis_limit(stack):
    result = checked(at_limit(stack, support={"shape": "rectangle", "x": 1800, "y": 1800}))
    assert cautions(result) == {"long_faces": pytest.approx(0.99 * 0.34 / (0.17 + 0.083 * 40 * 250 / 8200))}


def test_the_method_of_2009_is_judged_again_outside_the_studs():
    held = {"diameter": 16, "rails": arms([5] * 4, places=(-190, 0, 190), start=325, spacing=130)}
    result = checked(sample(1500, code="as3600-2009", reinforcement=held))
    outer = 4 * 380 + 4 * math.sqrt(2) * (845 - 190) + 250 * math.pi
    assert result.status == "ok_reinforced"
    assert cautions(result) == {"no_outer_check": pytest.approx(1500e3 / (0.7 * outer * 250 * 0.17 * 30**0.5))}


def test_there_is_none_where_the_other_values_pass_or_are_hardly_worse_or_where_the_connection_fails():
    def under_a_slight_moment(V, **sections):
        return checked(sample(reinforcement=BARE, loads=[{"V": V, "Mx": 0.5}], **sections))

    assert under_a_slight_moment(720).cautions == []
    assert under_a_slight_moment(900).cautions == []
    assert under_a_slight_moment(830, overrides={"beta_internal": 1.04}).cautions == []
    assert list(cautions(under_a_slight_moment(830, overrides={"beta_internal": 1.06}))) == ["small_moment"]


def test_any_load_can_raise_one():
    result = checked(sample(reinforcement=BARE, loads=[{"V": 690}, {"name": "slight", "V": 780, "Mx": 1}, {"V": 720}]))
    assert (result.governing.load.name, result.cautions[0].finding.load.name) == ("load 3", "slight (no moment)")


def test_designed_links_are_not_sized_afresh_for_a_caution():
    result = designed(sample(loads=[{"V": 1200, "Mx": 1}], reinforcement={"kind": "links"}))
    assert cautions(result)["small_moment"] > 1.14


def test_a_cautious_check_is_judged_by_the_worst():
    case = sample(reinforcement=BARE, loads=[{"V": 800, "Mx": 0.5}]) | CAUTIOUS
    result = checked(case)
    assert (result.status, result.governing.load.name) == ("fails", "load 1 (no moment)")
    assert result.utilisation == pytest.approx(1.15 * 800e3 / (U_1 * 250 * V_RD_C))
    assert numbers(result)["beta"] < 1.01
    assert all(checked(case | remedy.change).status.passed for remedy in result.remedies) and result.remedies


CAUTIONED = {
    "slight moment": sample(loads=[{"V": 1150, "Mx": 1}]),
    "bare by the code": sample(loads=[{"V": 800, "Mx": 1}]),
    "links": sample(loads=[{"V": 1200, "Mx": 1}, {"V": 900}], reinforcement={"kind": "links"}),
    "large support": sample(1500, support={"shape": "rectangle", "x": 1500, "y": 1500}),
    "edge": sample(520, code="ec2-2023", edges={"west": 400}, slab=STEEL, options={"D_lower": 16}),
    "no outer check": sample(1300, code="as3600-2009"),
}


@pytest.mark.parametrize("case", CAUTIONED.values(), ids=CAUTIONED)
def test_a_cautious_design_leaves_no_caution(case):
    assert designed(case).cautions
    result = designed(case | {"options": case.get("options", {}) | {"cautious": True}})
    assert (result.status, result.cautions) == ("ok_reinforced", [])
    found = numbers(result)
    built = result.layout.reinforcement if result.layout else None
    built = built or {"kind": "links", "area": found["link_area"], "perimeters": found["n_sr"]}
    again = checked(case | {"reinforcement": built})
    assert (again.status, again.cautions) == ("ok_reinforced", [])


def test_being_cautious_changes_no_ordinary_design():
    assert designed(sample() | CAUTIOUS).layout == designed(sample()).layout


@under()
def test_two_voids_that_leave_a_strip_are_refused_by_name(stack):
    voids = [VOID | {"at": [x, 0]} for x in (-2200, 2200)]
    result = checked(sample(1, openings=voids, reinforcement=BARE, **stack))
    assert result.status == "invalid" and "opening_as_edge" in result.errors[0].message


def test_a_caution_that_cannot_be_judged_warns_and_stops_a_cautious_pass():
    # Across the slab is 2 x 1395 mm, and round the column 2771 mm. With the edge 25 mm nearer it is a strip.
    case = sample(50, edges={"west": 0, "east": 995}, reinforcement=BARE)
    result = checked(case)
    assert (result.status, result.cautions) == ("ok_unreinforced", [])
    assert any("nearer than is stated. These rules cannot assess that" in warning for warning in result.warnings)
    assert set(faults(checked(case | CAUTIOUS))) == {("options.cautious", "out_of_scope")}


OWN = """cautions:
  weak_concrete:
    when: f_ck > 25 * MPa
    suppose: {gamma_c: 1.8, f_ck_shear: {formula: f_ck - 5 * MPa}}
    message: Cubes of this {f_ck} mix have been low.
    clause: OR 7
"""


def test_an_annex_adds_its_own(tmp_path):
    write(tmp_path, OWN)
    (caution,) = checked(sample(700, code="office"), rules=tmp_path).cautions
    assert caution.message == "Cubes of this 30 MPa mix have been low."
    assert caution.utilisation == pytest.approx(1.15 * 700e3 / (U_1 * 250 * V_RD_C * 1.5 / 1.8 * (25 / 30) ** (1 / 3)))


@pytest.mark.parametrize(
    ("suppose", "code"),
    [
        ("{gama_c: 1.8}", "unknown_name"),
        ("{gamma_c: 0.5}", "range"),
        ("{d: {formula: f_ck}}", "unit"),
        ("{beta_method: guessed}", "choice"),
        ("{site: 3}", "type"),
        ("{column_face: 1}", "type"),
        ("{}", "missing"),
    ],
)
def test_a_caution_that_supposes_the_impossible_is_refused_at_load(tmp_path, suppose, code):
    write(tmp_path, f"cautions:\n  odd:\n    suppose: {suppose}\n    message: Odd.\n    clause: OR 7\n")
    (problem,) = checked(sample(code="office"), rules=tmp_path).errors
    assert (problem.code, problem.place.field.startswith("cautions.odd"), bool(problem.place.line)) == (
        code,
        True,
        True,
    )
