"""Pads and rafts, against published figures and an independent scan over the distance from the face."""

import os
import random

import punchgraph
import pytest
from audit_footings import Footing
from sample_case import BARE, COLUMN, LAYOUT, checked, numbers, sample

FULL = os.environ.get("PUNCHGRAPH_FULL") == "1"
EC2, ACI = "ec2-2004-uk", "aci318-19"
BASE = {"h": 520, "fck": 30, "d": 452, "rho_x": 0.00597, "rho_y": 0.00597}
PAD = {"x": 2900, "y": 2900}
RAFT = {"kind": "raft"}


def pad(V=1815, **sections):
    return sample(V, slab=BASE, footing=PAD) | sections


def by_id(result):
    return {finding.id: finding.verdict.utilisation for _, finding in result.checks}


def random_pad(seed):
    """A pad with no edge within d that is nearer than the opposite one, and its resultant in the middle third."""
    rng = random.Random(seed)
    d, rho = rng.randrange(250, 900, 10), rng.uniform(0.0015, 0.012)
    column = [rng.randrange(250, 900, 10) for _ in "xy"]
    support = COLUMN | dict(zip("xy", column, strict=True))
    if rng.random() < 0.25:
        column, support = [column[0]] * 2, {"shape": "circle", "diameter": column[0]}
    overhangs = [d * rng.uniform(0.55, 4.5) for _ in "xy"]
    sizes = [c + 2 * overhang for c, overhang in zip(column, overhangs, strict=True)]
    at = [rng.choice([0, rng.uniform(-1, 1) * max(overhang - 1.05 * d, 0)]) for overhang in overhangs]
    e = [centre + rng.choice([0, rng.uniform(-1, 1) * size / 12.5]) for centre, size in zip(at, sizes, strict=True)]
    return pad(
        code=rng.choice(["ec2-2004", EC2]),
        slab={"h": d + 70, "d": d, "fck": rng.choice([25, 30, 40, 60]), "rho_x": rho, "rho_y": rho * 0.9},
        support=support,
        footing={"x": sizes[0], "y": sizes[1], "at": at},
        loads=[{"V": rng.uniform(4, 12) * d * d / 1e3} | (dict(zip(("ex", "ey"), e, strict=True)) if any(e) else {})],
    )


def test_the_published_pad():
    result = checked(pad())
    found = numbers(result)
    assert found["u_1"] == pytest.approx(7280, abs=0.5)
    assert found["A_1"] == pytest.approx(4.17, abs=0.005)
    assert found["V_Ed_red"] == pytest.approx(915, abs=1)
    assert found["v_Ed_1"] == pytest.approx(0.28, abs=0.005)
    assert found["v_Ed_0"] == pytest.approx(1815e3 / (1600 * 452))
    for used, a in ((result.utilisation, found["a_crit"]), Footing(pad()).scan()):
        assert used == pytest.approx(0.710, abs=0.001)
        assert a == pytest.approx(490, abs=2)


def test_the_published_aci_footing():
    case = pad(912, code=ACI, units="us", slab={"h": 32, "d": 28, "fck": 3000}, footing={"x": 134, "y": 134})
    found = numbers(checked(case | {"support": COLUMN | {"x": 18, "y": 18}}))
    assert found["V_Ed_red"] == pytest.approx(805, abs=0.5)
    assert found["v_u"] == pytest.approx(156, abs=0.5)
    assert found["phi_v_c"] == pytest.approx(164, rel=0.01)  # the SI edition has 3.97 for 4


@pytest.mark.parametrize("seed", range(500 if FULL else 40))
@pytest.mark.sampled
def test_the_search_finds_the_worst_distance(seed):
    case = random_pad(seed)
    found, (expected, _) = by_id(checked(case))["without_reinforcement"], Footing(case).scan()
    assert found >= expected * (1 - 1e-4)
    if case["support"]["shape"] == "rectangle":  # a circle may have the terms of its two moments added
        assert found == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("seed", range(100 if FULL else 5))
def test_an_aci_pad_has_one_section_and_no_size_factor(seed):
    case = random_pad(seed) | {"code": ACI}
    if case["support"]["shape"] == "circle":
        case["support"] = COLUMN | dict.fromkeys("xy", case["support"]["diameter"])
    assert by_id(checked(case))["without_reinforcement"] == pytest.approx(Footing(case).aci())


@pytest.mark.parametrize(("clear", "ex", "ey"), [(0, 800, 0), (100, 900, 100), (440, 400, -50)])
def test_perimeters_that_run_to_the_edge_of_a_pad(clear, ex, ey):
    case = pad(footing=PAD | {"at": [1250 - clear, 0]}, loads=[{"V": 900, "ex": ex, "ey": ey}])
    assert by_id(checked(case))["footing_punching_edge"] == pytest.approx(Footing(case).scan_to_edge("west"), rel=0.003)


@pytest.mark.parametrize("load", [{"pressure": 50}, {"pressure": 250}, {"pressure": 250, "ex": 150, "ey": -80}])
def test_a_raft(load):
    case = pad(footing=RAFT, loads=[{"V": 1815} | load])
    assert by_id(checked(case))["without_reinforcement"] == pytest.approx(Footing(case).scan()[0], rel=1e-4)
    assert by_id(checked(case | {"code": ACI}))["without_reinforcement"] == pytest.approx(Footing(case).aci())


def test_the_program_and_the_checker_reject_a_pad_that_passes_at_2d_alone():
    case = pad(2800)
    found = numbers(result := checked(case))
    assert found["v_Ed_1"] < found["v_Rd_c"]
    assert result.status == "fails"
    assert Footing(case).scan()[0] > 1
    assert Footing(case).aci() > 1


@pytest.mark.parametrize("code", [EC2, ACI])
@pytest.mark.parametrize("at", [(300, -200), (1150, 100)])
def test_turning_or_mirroring_changes_nothing(code, at):
    def placed(move):
        def pair(a, b):
            return dict(zip("xy", map(abs, move(a, b)), strict=True))

        load = {"V": 900} | dict(zip(("ex", "ey"), move(at[0] - 150, at[1] + 90), strict=True))
        footing = pair(2900, 2400) | {"at": move(*at)}
        return by_id(checked(pad(code=code, support=COLUMN | pair(350, 500), footing=footing, loads=[load])))

    expected = placed(lambda a, b: [a, b])
    assert expected
    assert placed(lambda a, b: [-b, a]) == pytest.approx(expected, rel=1e-5)
    assert placed(lambda a, b: [-a, b]) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("code", [EC2, ACI])
def test_the_least_depth_passes_and_a_step_less_fails(code):
    case = pad(2800, code=code, reinforcement=BARE)
    (remedy,) = [found for found in checked(case).remedies if found.quantity == "slab_depth"]
    slab = remedy.change["slab"]
    less = slab | {"h": slab["h"] - 5, "d": slab["d"] - 5}
    for depth, passes in ((slab, True), (less, False)):
        footing = Footing(case | {"slab": depth})
        assert (checked(case | {"slab": depth}).status == "ok_unreinforced") == passes
        assert ((footing.aci() if code == ACI else footing.scan()[0]) <= 1) == passes


@pytest.mark.parametrize("code", [EC2, ACI])
def test_a_schedule_and_a_floor_give_the_same(code, tmp_path):
    case = pad(code=code, footing=PAD | {"at": [200, -100]}, loads=[{"V": 1500, "ex": 300}])
    expected = pytest.approx(by_id(checked(case)))
    schedule = tmp_path / "pads.csv"
    schedule.write_text(
        "name,code,shape,x,y,h,fck,d,rho_x,rho_y,footing_x,footing_y,footing_at_x,footing_at_y,V,ex\n"
        f"C1,{code},rectangle,400,400,520,30,452,0.00597,0.00597,2900,2900,200,-100,1500,300\n"
    )
    assert by_id(checked(schedule)) == expected
    floor = {"outline": [[0, 0], [30000, 0], [30000, 30000], [0, 30000]]}
    assert by_id(checked(case | {"floor": floor, "at": [200, 9000]})) == expected


REFUSED = [
    ("middle third", {"loads": [{"V": 1815, "ex": 490}]}),
    ("middle third", {"loads": [{"V": 1815, "ex": 250, "ey": 250}]}),
    ("as well as a pad", {"edges": {"west": 0}}),
    ("narrow_base", {"footing": {"x": 840, "y": 5000}}),
    ("narrow_base", {"footing": {"x": 840, "y": 1500}, "code": ACI}),
    ("shear reinforcement in a footing", {"reinforcement": LAYOUT}),
    ("ec2-2004-de", {"code": "ec2-2004-de"}),
    ("no rule for footings", {"method": "tr060"}),
    ("ec2-2023", {"code": "ec2-2023"}),
    ("as3600-2018", {"code": "as3600-2018", "footing": RAFT}),
]


@pytest.mark.parametrize(("cause", "sections"), REFUSED, ids=[cause for cause, _ in REFUSED])
def test_a_refusal_names_its_cause(cause, sections):
    result = checked(pad(**sections))
    assert result.status == "invalid"
    assert any(cause in problem.message for problem in result.errors)


@pytest.mark.parametrize("pressure", [0, 1, 100, 900])
def test_a_stated_pressure_counts_only_if_it_is_the_less(pressure):
    case = pad(loads=[{"V": 1815, "pressure": pressure}])
    assert checked(case).utilisation == pytest.approx(Footing(case).scan()[0], rel=1e-4)


def test_the_full_report_of_a_pad():
    assert punchgraph.outputs.report_pdf(punchgraph.check(pad()), full=True).startswith(b"%PDF")
