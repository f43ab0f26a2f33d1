"""What a result says of inputs that are missing, implausible or unused, and of what it does not check."""

import pytest
from every_stack import CODES, stacked, under
from given_layouts import arms
from office_packs import write
from sample_case import SLAB, checked, faults, sample

BARS = {"h": 300, "fck": 30, "bars": [{"along": axis, "diameter": 16, "spacing": 150} for axis in "xy"]}
BLIND = "replace:\n  sigma_cp_ef: {formula: 0 * MPa, clause: OR 1}\n"


def said(words, case, **options):
    result = checked(case, **options)
    assert result.status != "invalid", result.errors
    return sum(words in warning for warning in result.warnings)


@under()
@pytest.mark.parametrize("edges", [{"west": 0}, {"west": 0, "south": 0}], ids=["edge", "corner"])
def test_no_moment_at_an_edge_or_a_corner_is_warned_of_where_the_rules_work_from_moments(stack, edges):
    case = sample(100, edges=edges, beta="calculated") | stack
    assert said("Give Mx and My", case | {"loads": [{"V": 100, "Mx": 0}, {"V": 150, "ex": 90}]}) == 1
    assert said("Give Mx and My", case | {"loads": [{"V": 150, "ex": 90}]}) == 0


@under()
def test_prestress_over_3_5_mpa_is_warned_of_once(stack):
    def warnings(**stress):
        return sum(said(words, sample(100, slab=SLAB | stress) | stack) for words in ("prestress is", "prestress of"))

    assert (warnings(sigma_cp=3.4), warnings(sigma_cp=3.6), warnings(nx=1100, ny=0)) == (0, 1, 1)


@under("ec2", "aci", "mc")
@pytest.mark.parametrize(("ratio", "count"), [(0.0001, 1), (0.002, 0), (0.02, 0), (0.08, 1)])
def test_an_implausible_steel_ratio_is_warned_of(stack, ratio, count):
    assert said("are unusual", sample(100, slab=SLAB | {"rho_y": ratio}) | stack) == count


@pytest.mark.parametrize("code", [code for code in CODES if not code.startswith("ec2-2004-")])
@pytest.mark.parametrize(("size", "count"), [(16, 1), (150, 0), (3000, 0), (6000, 1)])
def test_an_implausible_support_is_warned_of(code, size, count):
    spans = {"options": {"L_x": 15000, "L_y": 15000}} if code == "mc2010" else {}
    assert said("is unusual", sample(100, code=code, support={"shape": "circle", "diameter": size}, **spans)) == count


def test_aci_warns_of_heads_under_ten_shank_areas():
    case = sample(code="aci318-19", reinforcement={"diameter": 12, "rails": arms([6] * 4)})
    assert (said("shank's area", case), said("shank's area", case | {"overrides": {"head_ratio": 3.17}})) == (1, 0)


def test_aci_gives_the_steel_ratio_that_is_needed_where_no_steel_is_given():
    case = sample(700, code="aci318-19", slab={"h": 300, "fck": 30, "d": 250})
    ratio = 100 * 5 * 700e3 / (0.75 * 40 * 420 * 250**2)
    assert said(f"a steel ratio of {ratio:.5g} %", case) == 1
    assert said("a steel ratio of", case | {"loads": [{"V": 400}]}) == 0


@under()
def test_each_result_ends_with_one_line_on_what_is_not_checked(stack):
    warnings = checked(sample(100) | stack).warnings
    assert [warning for warning in warnings if warning.startswith("Not checked: bending")] == warnings[-1:]


@under("ec2", "aci", "mc")
def test_the_steel_ratio_says_what_width_it_is_a_mean_over(stack):
    width = "in the support strip" if stack["code"] == "mc2010" else "to each side"
    assert width in checked(sample(100) | stack).values["rho_x"].title


@pytest.mark.parametrize(
    ("sections", "line"),
    [
        ({"overrides": {"rho_l": 0.01}}, "slab.rho_x is unused: no check depends on it."),
        ({"overrides": {"d": 240}}, "slab.d is unused: d is overridden."),
        ({"overrides": {"rho_l": 0.01, "d": 240}, "slab": BARS}, "slab.bars is unused: no check depends on it."),
        ({"overrides": {"v_Rd_c": 0.7, "C_Rd_c": 0.1}}, "overrides.C_Rd_c is unused: no check depends on it."),
        ({"code": "as3600-2018", "method": "none", "slab": {"h": 300, "fck": 30, "d": 250, "cover_top": 30}},
         "slab.cover_top is unused: no check depends on it."),
    ],
)  # fmt: skip
def test_an_input_that_no_check_depends_on_is_reported(sections, line):
    assert line in checked(sample(100) | sections).warnings


@under()
def test_inputs_that_the_checks_use_are_not_reported(stack):
    case = sample(slab=BARS | {"cover_top": 30}, loads=[{"V": 100, "Mx": 5, "My": 0}], options={"cautious": True})
    assert said("unused", stacked(case, stack)) == 0


def test_compression_that_a_pack_ignores_is_unused_and_tension_is_refused(tmp_path):
    write(tmp_path, BLIND)
    assert said("slab.sigma_cp is unused", sample(code="office", slab=SLAB | {"sigma_cp": -0.0}), rules=tmp_path) == 0
    assert said("slab.nx is unused", sample(code="office", slab=SLAB | {"nx": 0.1, "ny": 0}), rules=tmp_path) == 1
    for stress in ({"sigma_cp": -1}, {"ny": -50}):
        result = checked(sample(100, code="office", slab=SLAB | stress), rules=tmp_path)
        assert faults(result) == [(f"slab.{next(iter(stress))}", "out_of_scope")]


@under()
def test_tension_weakens_the_slab_or_is_refused(stack):
    plain, pulled = (checked(sample(500, slab=SLAB | {"sigma_cp": stress}) | stack) for stress in (0, -1))
    assert pulled.status == "invalid" or pulled.unreinforced_utilisation > plain.unreinforced_utilisation
