"""A floor load, tendons, integrity steel, and the ends and corners of walls."""

import math
import os
import random

import pytest
from audit_footings import Footing, aci_strength, closed, prestressed_strength
from audit_site import Site
from sample_case import BARE, LAYOUT, SLAB, U_1, V_RD_C, checked, numbers, sample

FULL = os.environ.get("PUNCHGRAPH_FULL") == "1"
EC2, ACI = "ec2-2004-uk", "aci318-19"
STRESSED = SLAB | {"nx": 450, "ny": 390}  # 1.5 and 1.3 MPa
WALL_END = {"shape": "wall_end", "thickness": 250, "towards": "west"}
WALL_CORNER = {"shape": "wall_corner", "thickness": 250, "towards": "south_west"}
BOTTOM_BARS = {"x": 2, "y": 2, "diameter": 16}


def relieved(V=900, load=(), **sections):
    return sample(loads=[{"V": V} | dict(load)]) | sections


def by_id(result):
    return {finding.id: finding.verdict.utilisation for _, finding in result.checks}


def test_ec2_relief_counts_once_at_u_1_and_not_at_the_face_or_outside():
    case = relieved(load={"pressure": 15, "V_pd": 60}, reinforcement=LAYOUT)
    found, plain = numbers(checked(case)), numbers(checked(relieved(reinforcement=LAYOUT)))
    _, area, _ = closed(Site(case), 500)
    assert found["v_Ed_1"] == pytest.approx(1.15 * (840e3 - 0.015 * area) / (U_1 * 250))
    assert (found["v_Ed_0"], found["u_out"]) == (plain["v_Ed_0"], plain["u_out"])


@pytest.mark.parametrize("pressure", [15, 200, 400])
@pytest.mark.parametrize("moment", [{}, {"ex": 200}])
def test_a_floor_load_is_deducted_as_soil_is_and_leaves_the_moment(pressure, moment):
    case = relieved(load={"pressure": pressure} | moment, reinforcement=BARE)
    assert by_id(checked(case))["without_reinforcement"] == pytest.approx(Footing(case).scan()[0], rel=1e-4)
    assert by_id(checked(case | {"code": ACI}))["without_reinforcement"] == pytest.approx(Footing(case).aci())


def test_no_floor_load_is_deducted_beyond_an_edge():
    found = numbers(checked(relieved(400, {"pressure": 20}, edges={"west": 0})))
    assert found["V_Ed_red"] == pytest.approx(400 - 20 * (0.4 * 1.4 + 0.5 * 0.4 + math.pi * 0.5**2 / 2), rel=1e-4)


@pytest.mark.parametrize("seed", range(150 if FULL else 8))
def test_more_relief_never_raises_a_utilisation(seed):
    rng = random.Random(seed)
    sections = rng.choice(
        [{}, {"edges": {"west": rng.randrange(600)}}, {"head": {"x": 1800, "y": 1400, "h": 450}}, {"slab": STRESSED}]
    )
    # The moment is too small to reverse a stress, to which relief under ACI 318 would add.
    load = rng.choice([{}, {"ex": rng.randrange(50, 200), "ey": rng.randrange(-50, 50)}])
    if "edges" in sections and seed % 2:
        load = {"ex": 150}
    key, steps = rng.choice([("pressure", (0, 10, 30, 60)), ("V_pd", (0, 40, 120, 250))])
    results = [
        by_id(checked(relieved(800, load | {key: step}, code=(EC2, ACI)[seed % 2], reinforcement=BARE, **sections)))
        for step in steps
    ]
    for name in results[0].keys() & results[-1].keys():
        used = [result[name] for result in results]
        assert used == pytest.approx(sorted(used, reverse=True), rel=1e-9)
        if "face" in name or (key == "V_pd" and name.startswith("head_")):
            assert used[-1] == pytest.approx(used[0])


@pytest.mark.parametrize(
    ("slab", "f_pc"), [(STRESSED, 1.4), (STRESSED | {"fck": 60}, 1.4), (SLAB | {"nx": 1500, "ny": 1500}, 5)]
)
def test_aci_prestress(slab, f_pc):
    case = relieved(load={"V_pd": 60}, code=ACI, slab=slab)
    found = numbers(checked(case))
    assert found["phi_v_c"] == pytest.approx(prestressed_strength(Site(case), 2600, f_pc, 60e3))
    assert found["v_u"] == pytest.approx(900e3 / (2600 * 250))


UNMET = {
    "too little one way": {"slab": STRESSED | {"ny": 265}},
    "none one way": {"slab": SLAB | {"nx": 900}},
    "no bars": {"slab": STRESSED | {"rho_x": None, "rho_y": None}},
    "an edge within 4h": {"edges": {"west": 1190}},
    "a notch within 4h": {"notch": {"corner": "north_west", "x": 800, "y": 800}},
    "turned off": {"options": {"prestressed": False}},
}


@pytest.mark.parametrize("sections", UNMET.values(), ids=UNMET)
def test_aci_prestress_and_its_tendons_need_their_conditions(sections):
    case = relieved(1000, {"V_pd": 60}, code=ACI, slab=STRESSED, reinforcement=BARE)
    assert checked(case).status == "ok_unreinforced"
    expected = 1000e3 / (2600 * 250) / aci_strength(Site(case), 2600)
    assert expected > 1
    assert by_id(checked(case | sections))["without_reinforcement"] == pytest.approx(expected)


def test_a_pressure_is_in_kpa_or_psf():
    expected = checked(relieved(load={"pressure": 14.364})).utilisation
    assert checked(relieved(load={"pressure": "300 psf"})).utilisation == pytest.approx(expected, rel=1e-5)
    slab = SLAB | {"h": "300 mm", "d": "250 mm", "fck": "30 MPa"}
    support = {"shape": "rectangle", "x": "400 mm", "y": "400 mm"}
    case = relieved("900 kN", {"pressure": 300}, units="us", slab=slab, support=support)
    assert checked(case).utilisation == pytest.approx(expected, rel=1e-5)


def test_a_schedule_and_a_floor_give_the_same(tmp_path):
    case = relieved(load={"pressure": 15, "V_pd": 60}, integrity=BOTTOM_BARS)
    expected = pytest.approx(by_id(checked(case)))
    schedule = tmp_path / "relief.csv"
    schedule.write_text(
        "name,code,shape,x,y,h,fck,d,rho_x,rho_y,integrity_x,integrity_y,integrity_diameter,V,pressure,V_pd\n"
        f"C1,{EC2},rectangle,400,400,300,30,250,0.01,0.01,2,2,16,900,15,60\n"
    )
    assert by_id(checked(schedule)) == expected
    floor = {"outline": [[0, 0], [30000, 0], [30000, 30000], [0, 30000]]}
    assert by_id(checked(case | {"floor": floor, "at": [15000, 15000]})) == expected


@pytest.mark.parametrize("code", [EC2, ACI])
@pytest.mark.parametrize(("x", "y", "passes"), [(2, 2, True), (1, 4, False), (4, 0, False)])
def test_two_bottom_bars_each_way(code, x, y, passes):
    result = checked(sample(300, code=code, integrity=BOTTOM_BARS | {"x": x, "y": y}))
    assert result.status == ("ok_unreinforced" if passes else "fails")


def test_the_area_of_integrity_steel_under_as_3600():
    result = checked(sample(400, code="as3600-2018", integrity=BOTTOM_BARS | {"diameter": 25}))
    assert numbers(result)["A_s_integrity"] == pytest.approx(2286, abs=0.5)
    assert result.status == "fails"


@pytest.mark.parametrize(
    ("support", "beta", "u_1", "b_o"),
    [
        (WALL_END, 1.4, 250 + 2 * 375 + math.pi * 500, 500 + 2 * 500),
        (WALL_END | {"thickness": 160}, 1.4, 160 + 2 * 320 + math.pi * 500, 410 + 2 * 445),
        (WALL_CORNER, 1.5, 2 * 375 + math.pi * 250, 2 * 500),
    ],
)
def test_a_wall_is_an_edge_or_a_corner_column(support, beta, u_1, b_o):
    case = sample(300, support=support)
    assert by_id(checked(case))["without_reinforcement"] == pytest.approx(beta * 300e3 / (u_1 * 250) / V_RD_C)
    assert numbers(checked(case | {"code": ACI}))["b_o"] == pytest.approx(b_o)


REFUSED = [
    ("greater than the load", {"load": {"V_pd": 910}}),
    ("greater than the load", {"load": {"V_pd": 600, "pressure": 200}}),
    ("greater than the load", {"load": {"pressure": 2200}, "code": ACI}),
    ("free edge", {"support": WALL_END, "edges": {"north": 0}}),
    ("no wall", {"support": WALL_END, "method": "linkstud"}),
    ("wall", {"support": WALL_END, "method": "tr060"}),
    ("wall", {"support": WALL_END, "code": "ec2-2023"}),
    ("ec2-2023", {"integrity": BOTTOM_BARS, "code": "ec2-2023"}),
    *(
        (code, {"load": {key: 10}, "code": code})
        for code in ("ec2-2023", "as3600-2018")
        for key in ("pressure", "V_pd")
    ),
]


@pytest.mark.parametrize(("cause", "sections"), REFUSED, ids=[cause for cause, _ in REFUSED])
def test_a_refusal_names_its_cause(cause, sections):
    result = checked(relieved(**sections))
    assert result.status == "invalid"
    assert any(cause in problem.message for problem in result.errors)
