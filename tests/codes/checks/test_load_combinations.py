import math

import pytest
from every_stack import under
from sample_case import BARE, U_1, V_RD_C, checked, designed, faults, numbers, sample

# Equation (6.41) for the sample's square column.
W_1 = 400**2 / 2 + 400**2 + 4 * 400 * 250 + 16 * 250**2 + 2 * math.pi * 250 * 400


def bare_use(V, M=0):
    """Equations (6.38) and (6.39)."""
    return (1 + 0.6 * M / V * 1e3 * U_1 / W_1) * V * 1e3 / (U_1 * 250) / V_RD_C


def test_each_force_stays_with_its_own_moment():
    loads = [{"name": "gravity", "V": 800, "Mx": 10}, {"name": "wind", "V": 500, "Mx": 260}]
    assert bare_use(800, 260) > 1
    result = checked(sample(loads=loads, reinforcement=BARE)).to_dict()
    assert [load["utilisation"] for load in result["loads"]] == pytest.approx([bare_use(800, 10), bare_use(500, 260)])
    assert (result["status"], result["governing_load"]) == ("ok_unreinforced", "wind")
    assert result["values"]["V_Ed"]["value"] == 500


def test_nothing_of_one_load_leaks_into_the_next():
    loads = [{"V": 500, "ex": 200, "situation": "accidental"}, {"V": 600, "My": 30}, {"V": 400, "beta": 2}, {"V": 700}]

    def uses(loads):
        return [f.verdict.utilisation for f in checked(sample(loads=loads)).outcome.judgement.governing_by_load()]

    alone = [use for load in loads for use in uses([load])]
    assert uses(loads) == pytest.approx(alone)
    assert uses(loads[::-1]) == pytest.approx(alone[::-1])


@pytest.mark.parametrize("order", [1, -1])
def test_one_layout_serves_loads_that_govern_different_checks(order):
    """The accidental load needs the more steel; the persistent load needs the longer rails."""
    loads = [{"name": "persistent", "V": 1130}, {"name": "accidental", "V": 1400, "situation": "accidental"}][::order]
    result = designed(sample(loads=loads))
    assert result.status == "ok_reinforced"
    for load in loads:
        assert checked(sample(loads=[load], reinforcement=result.layout.reinforcement)).status == "ok_reinforced"
    worst = {found.name: finding.load.name for found, finding in result.checks}
    assert (worst["outside_reinforcement"], worst["with_reinforcement"]) == ("persistent", "accidental")


def test_one_failing_load_fails_the_connection():
    result = designed(sample(loads=[{"V": 300}, {"V": 3000}, {"V": 900}]))
    assert (result.status, result.governing.load.name) == ("fails", "load 2")


def test_a_moment_and_its_eccentricity_are_the_same_load():
    by_moment, by_arm = (
        numbers(checked(sample(edges={"west": 0}, loads=[{"V": 400} | load])))
        for load in ({"Mx": 20, "My": -60}, {"ex": 150, "ey": 50})
    )
    assert (by_moment["e_x"], by_moment["e_y"], by_moment["beta"]) == pytest.approx((150, 50, by_arm["beta"]))


@pytest.mark.parametrize(
    ("load", "method"),
    [({}, "recommended"), ({"Mx": 0, "My": 0}, "recommended"), ({"Mx": 40}, "calculated")],
)
def test_beta_is_calculated_only_where_a_moment_is_given(load, method):
    assert numbers(checked(sample(loads=[{"V": 500} | load])))["beta_method"] == method


def test_a_moment_that_beta_ignores_is_warned_of():
    result = checked(sample(loads=[{"V": 500, "Mx": 40}], beta=1.3))
    assert result.values["beta"].value == 1.3
    assert any("moments are not used" in warning for warning in result.warnings)


@pytest.mark.parametrize("names", [("ULS", "ULS"), ("load 2", None)])
def test_two_loads_cannot_share_a_name(names):
    loads = [{"name": name, "V": 500} for name in names]
    assert faults(checked(sample(loads=loads))) == [("loads[1].name", "repeated_key")]


@under("ec2", "mc")
@pytest.mark.parametrize("zeros", [{"Mx": 0, "My": 0}, {"ex": 0}, {}])
def test_another_loads_moment_does_not_change_a_loads_beta(stack, zeros):
    result = checked(sample(loads=[{"V": 600} | zeros, {"V": 50, "Mx": 2}]) | stack)
    assert result.governing.load.name == "load 1"
    assert result.values["beta"].value == {"ec2-2004-de": 1.1, "mc2010": 1 / 0.9}.get(stack["code"], 1.15)
