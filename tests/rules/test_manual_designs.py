"""Our designs beside the LinkStudPSR manual's, and the annex parameters that the Shearfix manual lets a user alter."""

from math import pi, sqrt

import punchgraph
import pytest
from punchgraph.codes.packs.catalogue import catalogue_for

EXAMPLES = {example.spec.title: example.spec.case for example in catalogue_for().pack("linkstud").examples}


def designed(title):
    (result,) = punchgraph.design(EXAMPLES[title], method="linkstud").connections
    return result


@pytest.mark.parametrize(
    ("title", "studs", "diameter"),
    [
        ("Example 14, internal column", 48, 12),
        ("Example 15, circular edge column with a hole", 58, 10),
        ("Example 16, corner column", 16, 12),
        ("Example 17, re-entrant corner", 48, 12),
    ],
)
def test_our_design_uses_no_more_stud_area_than_the_manual(title, studs, diameter):
    result = designed(title)
    assert result.status == "ok_reinforced"
    assert 0 < result.layout.stud_area <= studs * pi * diameter**2 / 4 + 1e-6


@pytest.mark.parametrize(
    ("title", "designation", "studs"),
    [
        ("Example 14 with the manual's layout", "12 No 12-4-275-910", 48),
        ("Example 16 with the manual's layout", "4 No 12-4-340-1130", 16),
        ("Example 17 with the manual's layout", "12 No 12-4-300-990", 48),
    ],
)
def test_a_layout_of_the_manual_has_the_designation_printed_there(title, designation, studs):
    layout = designed(title).layout.to_dict()
    assert (layout["designations"], layout["stud_count"]) == ([designation], studs)


# With d = 200, k is 2, and the cube root of 100 rho f_ck is 3. The rows of studs stand at 100, 220 and 340 mm.
CASE = {
    "code": "ec2-2004-uk",
    "method": "shearfix",
    "slab": {"h": 250, "fck": 27, "d": 200, "rho_x": 0.01, "rho_y": 0.01, "sigma_cp": 1},
    "support": {"shape": "circle", "diameter": 400},
    "loads": [{"V": 700}],
    "reinforcement": {
        "diameter": 12,
        "rails": [
            {"at": [300 * x, 300 * y], "direction": angle, "studs": 3, "spacing": 120}
            for angle, (x, y) in ((0, (1, 0)), (90, (0, 1)), (180, (-1, 0)), (270, (0, -1)))
        ],
    },
}
V_RD_C = 0.12 * 2 * 3 + 0.1
NU_F_CD = 0.6 * (1 - 27 / 250) * 27 / 1.5


def sides(overrides, check, side):
    (result,) = punchgraph.check(CASE | {"overrides": overrides}).connections
    assert all(any(w.startswith(f"{name} is overridden") for w in result.warnings) for name in overrides)
    return getattr(result.evaluation[check], side)


@pytest.mark.parametrize(
    ("overrides", "check", "side", "before", "after"),
    [
        ({"C_Rd_c": 0.1}, "k_max_limit", "capacity", 2 * V_RD_C, 2 * (0.1 * 2 * 3 + 0.1)),
        ({"C_Rd_c": {"formula": "0.15 / gamma_c"}}, "k_max_limit", "capacity", 2 * V_RD_C, 2 * (0.1 * 2 * 3 + 0.1)),
        (
            {"v_min": {"formula": "0.0525 * k ** 1.5 * sqrt(f_ck)"}},
            *("k_max_limit", "capacity", 2 * V_RD_C, 2 * (0.0525 * sqrt(8 * 27) + 0.1)),
        ),
        ({"k_1": 0.15}, "k_max_limit", "capacity", 2 * V_RD_C, 2 * (V_RD_C + 0.05)),
        ({"v_Rd_max": {"formula": "0.4 * nu * f_cd"}}, "column_face", "capacity", 0.5 * NU_F_CD, 0.4 * NU_F_CD),
        ({"k_max": 1.6}, "k_max_limit", "capacity", 2 * V_RD_C, 1.6 * V_RD_C),
        # Four rails far apart: each counts a quarter turn of radius k d, and d on either side.
        ({"k_out": 2}, "outside_reinforcement", "capacity", 2 * pi * 300 + 8 * 200, 2 * pi * 400 + 8 * 200),
        ({"least_reach": 0}, "reach", "demand", 1.5 * 200, 0),
    ],
)
def test_an_annex_parameter_of_shearfix_section_12_can_be_overridden(overrides, check, side, before, after):
    assert (sides({}, check, side), sides(overrides, check, side)) == pytest.approx((before, after))
