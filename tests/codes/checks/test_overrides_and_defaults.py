import math

import pytest
from every_stack import under
from sample_case import SLAB, V_RD_C, checked, faults, numbers, sample


def values(case):
    return checked(case).to_dict()["values"]


def test_a_pinned_value_is_used_flagged_and_shows_what_it_replaced():
    result = checked(sample(overrides={"u_1": {"value": "4 m", "reason": "from the model"}, "gamma_c": 1.2})).to_dict()
    pinned = result["values"]["u_1"]
    assert (pinned["value"], pinned["pack"], pinned["reason"]) == (4000, "override", "from the model")
    assert pinned["replaced"][0]["clause"] == "6.4.2" != pinned["clause"]
    assert result["values"]["v_Ed_1"]["value"] == pytest.approx(1.15 * 950e3 / (4000 * 250))
    assert result["values"]["v_Rd_c"]["value"] == pytest.approx(V_RD_C * 1.5 / 1.2)
    assert sorted(result["warnings"][:2]) == [
        "gamma_c is overridden: 1.2.",
        "u_1 is overridden: 4000 mm (from the model).",
    ]


def test_an_override_may_be_a_formula():
    found = values(sample(overrides={"v_Rd_max": {"formula": "0.3 * nu * f_cd"}}))["v_Rd_max"]
    assert (found["value"], found["pack"]) == (pytest.approx(0.3 * 0.528 * 20), "override")


def test_an_override_does_not_outlive_its_case():
    checked(sample(overrides={"gamma_c": 1.2}))
    assert values(sample())["gamma_c"]["value"] == 1.5


@pytest.mark.parametrize(
    ("name", "pin", "code"),
    [
        ("gama_c", 1.4, "unknown_name"),
        ("gamma_c", 0.9, "range"),
        ("u_1", "4 kN", "unit"),
        ("u_1", {"formula": "d * d"}, "unit"),
        ("u_1", {"formula": "u_1 * 0.9"}, "cycle"),
        ("u_1", {"reason": "none"}, "missing"),
        ("d", 400, "out_of_scope"),
        ("patterns_tried", ["spiral"], "choice"),
        ("h", 400, "type"),
        ("column_face", 0, "type"),
    ],
    ids=str,
)
def test_a_bad_override_is_refused_at_its_place(name, pin, code):
    assert faults(checked(sample(overrides={name: pin}))) == [(f"overrides.{name}", code)]


def test_a_default_is_shown_as_one_and_the_same_figure_given_is_not():
    found = values(sample(slab=SLAB | {"cover_top": 25}, method="shearfix"))
    defaults = {name: entry["value"] for name, entry in found.items() if entry.get("default")}
    expected = {"cover_bottom": 25, "situation": "persistent", "beta_method": "recommended"}
    assert defaults.items() >= (expected | {"large_columns": "best_practice"}).items()
    assert (found["cover_top"]["pack"], found["cover_top"]["origin"]) == ("input", "given")
    assert "cover_top" not in defaults


def test_an_option_of_another_method_is_warned_of_and_a_misspelt_one_is_refused():
    assert any(
        "options.large_columns is unused" in w for w in checked(sample(options={"large_columns": "ec2"})).warnings
    )
    misspelt = checked(sample(method="shearfix", options={"large_column": "ec2"}))
    assert faults(misspelt) == [("options.large_column", "unknown_key")]
    assert "large_columns" in misspelt.errors[0].remedy


@under("ec2", "aci", "mc")
@pytest.mark.parametrize(
    ("overrides", "d_x", "d_y"), [({"d": 285}, 293, 277), ({"d": 230}, 238, 222), ({"d_x": 280}, 280, 251)]
)
def test_an_overridden_depth_carries_the_steel_ratio_of_the_bars(stack, overrides, d_x, d_y):
    slab = {"h": 300, "fck": 30, "bars": [{"along": axis, "diameter": 16, "spacing": 150} for axis in "xy"]}
    found = numbers(checked(sample(300, slab=slab, overrides=overrides) | stack))
    area = 64 * math.pi / 150
    assert (found["rho_x"], found["rho_y"]) == pytest.approx((area / d_x, area / d_y))


def test_a_stated_steel_ratio_stays_under_an_overridden_depth_with_a_warning():
    result = checked(sample(300, overrides={"d": 270}))
    assert numbers(result)["rho_l"] == pytest.approx(0.01)
    assert any("taken as given, though the effective depth is overridden" in line for line in result.warnings)
