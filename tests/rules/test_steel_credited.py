"""No formula is credited with more rows of reinforcement than there are."""

import math

import pytest
from every_stack import under, with_studs
from given_layouts import arms, spokes
from sample_case import SLAB, checked, designed, failures, numbers, sample

THICK = SLAB | {"h": 650, "d": 600}
ROUND = {"shape": "circle", "diameter": 600}
STUD = 25 * math.pi
# 250 + 0.25 d, and the perimeter at 2d.
F_YWD_EF, U_1 = 400, 3000 * math.pi


def thick(stack, V=2500, **reinforcement):
    return sample(V, slab=THICK, support=ROUND, reinforcement=reinforcement) | stack


def force_in_steel(result):
    found = numbers(result)
    return (found["v_Rd_cs"] - 0.75 * found["v_Rd_c"]) * U_1 * 600


@under("ec2-2004", but=["tr060"])
@pytest.mark.parametrize(("studs", "rows"), [(2, 2), (5, 5), (8, 900 / 150)])
def test_equation_6_52_counts_the_rows_of_studs_up_to_one_and_a_half_depths(stack, studs, rows):
    result = checked(thick(stack, diameter=10, rails=spokes(8, 600, 150, studs)))
    assert force_in_steel(result) == pytest.approx(rows * 8 * STUD * F_YWD_EF)


@under("ec2-2004", but=["tr060"])
def test_equation_6_52_counts_the_perimeters_of_links_that_are_there(stack):
    result = checked(thick(stack, kind="links", first=300, spacing=100, perimeters=3, area=500))
    assert force_in_steel(result) == pytest.approx(3 * 500 * F_YWD_EF)


def test_links_in_few_perimeters_are_sized_for_those_perimeters():
    found = numbers(designed(thick({}, 3500, kind="links", first=300, spacing=100, perimeters=5)))
    needed = 1.15 * 3500e3 - 0.75 * 0.12 * (1 + (1 / 3) ** 0.5) * 30 ** (1 / 3) * U_1 * 600
    assert found["link_area"] == pytest.approx(needed / (5 * F_YWD_EF))


def test_the_german_factors_apply_to_the_area_that_the_rows_there_need():
    result = checked(thick({"code": "ec2-2004-de"}, 3200, diameter=10, rails=spokes(8, 600, 150, 2)))
    needed = 1.1 * 3200e3 - 0.75 * 0.12 * (0.1 * math.pi + 0.6) * (1 + (1 / 3) ** 0.5) * 30 ** (1 / 3) * U_1 * 600
    (first,) = (found.value for found, _ in result.checks if found.name == "first_row_area")
    assert first.demand == pytest.approx(2.5 * needed / (2 * F_YWD_EF))


def test_the_ratio_of_2023_stands_for_no_more_studs_than_there_are():
    found = numbers(checked(thick({"code": "ec2-2023"}, diameter=10, rails=spokes(8, 480, 100, 2))))
    assert found["rho_w"] * (1200 * math.pi) * 600 == pytest.approx(2 * 8 * STUD)


def square(stack, studs):
    held = {"diameter": 12, "rails": arms([studs] * 4, start=500)}
    return checked(sample(1500, slab=THICK, reinforcement=held) | stack)


@pytest.mark.parametrize(("studs", "rows"), [(2, 2), (9, 6)])
@pytest.mark.parametrize(("code", "stress"), [("aci318-19", 420), ("csa-a23.3-19", 0.85 * 345)])
def test_aci_and_csa_count_the_rows_up_to_one_depth(code, stress, studs, rows):
    v_s = numbers(square({"code": code}, studs))["v_s"]
    assert v_s * 4000 * 600 == pytest.approx(rows * 8 * 36 * math.pi * stress)


@pytest.mark.parametrize(("studs", "rows"), [(2, 2), (3, 3), (8, 3)])
def test_tr060_counts_the_studs_within_zone_c(studs, rows):
    """It ends 675 mm from the face, and eta is 1.4."""
    result = checked(thick({"method": "tr060"}, diameter=10, rails=spokes(8, 600, 150, studs)))
    assert numbers(result)["v_Rd_cs"] * U_1 * 600 == pytest.approx(rows * 8 * STUD * 500 / (1.15 * 1.4))


@under("mc")
@pytest.mark.parametrize(("studs", "rows"), [(2, 2), (3, 3), (8, 3)])
def test_the_model_code_counts_the_studs_within_one_depth(stack, studs, rows):
    result = checked(thick(stack, diameter=10, rails=spokes(8, 550, 150, studs)))
    assert numbers(result)["A_sw"] == pytest.approx(rows * 8 * STUD)


@with_studs("as3600")
def test_lim_and_rangans_factor_needs_the_rows_that_it_counts(stack):
    assert "rows_for_stud_factor" in failures(square(stack, 5))
    assert "rows_for_stud_factor" not in failures(square(stack, 6))


def test_a_design_for_a_thick_slab_has_the_steel_that_equation_6_52_needs():
    result = designed(sample(3300, code="ec2-2004-a1", slab=THICK, support=ROUND))
    mains = [rail for rail in result.layout.rails if rail.role == "main"]
    rows = min(len(mains[0].studs), 900 / result.layout.reinforcement["spacing"])
    steel = rows * len(mains) * math.pi * mains[0].diameter ** 2 / 4 * F_YWD_EF
    assert 0.75 * 0.12 * (1 + (1 / 3) ** 0.5) * 30 ** (1 / 3) * U_1 * 600 + steel >= 1.15 * 3300e3
