"""Column heads and drop panels, against figures worked from the codes and against an independent checker."""

import json
import math
import os
import random

import punchgraph
import pytest
from audit_heads import Head, audit_head
from sample_case import BARE, COLUMN, checked, designed, numbers, sample

FULL = os.environ.get("PUNCHGRAPH_FULL") == "1"
EC2, ACI = "ec2-2004-uk", "aci318-19"
SLAB = {"h": 250, "fck": 30, "d": 210, "rho_x": 0.015, "rho_y": 0.015}
DROP = {"x": 2000, "y": 2000, "h": 400}
CAPITAL = {"x": 1000, "y": 1000, "h": 450}
WALL = {"shape": "wall_end", "thickness": 250, "towards": "west"}
FLOOR = {"outline": [[0, 0], [30000, 0], [30000, 30000], [0, 30000]]}


def headed(V=900, head=DROP, **sections):
    return sample(V, slab=SLAB, head=head) | sections


def by_id(result):
    return {finding.id: finding.verdict.utilisation for _, finding in result.checks}


def with_rails(case, result):
    """The case with the rails of a result's JSON, as they stand."""
    layout = result.layout.to_dict()
    given = {"pattern": layout["pattern"], "diameter": layout["rails"][0]["diameter"], "rails": layout["rails"]}
    return case | {"reinforcement": given}


def random_head(seed):
    """A bare head that is internal, beside an opening, or cut by edges."""
    rng = random.Random(seed)
    site = rng.choice(["internal", "internal", "opening", "edge", "corner"])
    cut = site in ("edge", "corner")
    column = {axis: rng.randrange(300, 700, 10) for axis in "xy"}
    h_H = rng.randrange(50, 300, 10)
    least = 2 * h_H + 10 if cut else 50
    head = {axis: size + 2 * rng.randrange(least, least + 900, 10) for axis, size in column.items()}
    if not cut and rng.random() < 0.3:
        head = {"diameter": max(head["x"], 1000)}
    around = {
        "internal": {},
        "opening": {"openings": [{"shape": "circle", "diameter": 250, "at": [rng.randrange(500, 2000), 300]}]},
        "edge": {"edges": {"west": rng.choice([0, 200, 600, 1200])}},
        "corner": {"edges": {"west": rng.choice([0, 200, 900]), "north": rng.choice([0, 400])}},
    }[site]
    load = {"V": 600} | rng.choice([{}, {"ex": rng.randrange(10, 400), "ey": rng.randrange(-200, 200)}])
    return headed(
        head=head | {"h": SLAB["h"] + h_H},
        code=rng.choice(["ec2-2004", EC2, ACI]),
        support=COLUMN | column,
        loads=[load],
        reinforcement=BARE,
        **around,
    )


@pytest.mark.parametrize(
    ("head", "d", "u_1"),
    [
        (CAPITAL, 210, 6158),  # (6.34); an offset of the head would give 6639
        ({"x": 600, "y": 1200, "h": 500}, 210, math.tau * (420 + 0.69 * 600)),  # (6.35)
        ({"diameter": 1000, "h": 450}, 210, math.tau * (420 + 500)),  # (6.33)
        ({"x": 2500, "y": 2500, "h": 400}, 205, 12576),
    ],
)
def test_the_perimeter_outside_a_head(head, d, u_1):
    assert numbers(checked(headed(head=head, slab=SLAB | {"d": d})))["u_1"] == pytest.approx(u_1, abs=0.5)


@pytest.mark.parametrize(("side", "inside"), [(1190, False), (1200, True), (1210, True)])
def test_the_section_inside_applies_from_a_projection_of_twice_the_depth(side, inside):
    result = checked(headed(head={"x": side, "y": side, "h": 450}))
    assert ("head_without_reinforcement" in by_id(result)) == inside
    assert "head_column_face" in by_id(result)
    assert (numbers(result)["u_1"] < 4 * side + math.tau * 420 - 1) == (side <= 1200)


@pytest.mark.parametrize("seed", range(300 if FULL else 16))
def test_no_section_is_stronger_than_the_checker_finds(seed):
    case = random_head(seed)
    found, expected = by_id(checked(case)), audit_head(case).checks
    # Where an edge cuts the head, k of Table 6.1 may be that of the whole head or of what is left.
    slack = 0.97 if "edges" in case else 0.99
    sections = [("bare slab", "without_reinforcement"), ("bare slab, inside", "head_without_reinforcement")]
    head = Head(case)
    if not head.ec2 and head.whole.outline.exterior.distance(head.column.outline) < head.d_H / 2:
        # ACI's section inside leaves the head, and we take it at a lesser depth or not at all. The worst must hold.
        worst = max(value for name, value in expected.items() if "flexural" not in name)
        assert max(found.get(check, 0) for _, check in sections) >= slack * worst
        sections.pop()
    for name, check in sections:
        if name in expected:
            assert found[check] >= slack * expected[name]
            if not {"edges", "openings"} & set(case) and "ex" not in case["loads"][0]:
                assert found[check] == pytest.approx(expected[name], rel=0.002)


@pytest.mark.parametrize("code", [EC2, ACI])
@pytest.mark.parametrize("seed", range(20 if FULL else 2))
def test_a_head_of_no_projection_gives_the_plain_result(code, seed):
    case = random_head(seed) | {"code": code}
    plain = by_id(checked(case | {"head": None}))
    flush = {axis: case["support"][axis] for axis in "xy"} | {"h": 500}
    for head in (flush, DROP | {"h": SLAB["h"]}):
        assert by_id(checked(case | {"head": head})) == pytest.approx(plain)


@pytest.mark.parametrize("code", [EC2, ACI])
@pytest.mark.parametrize("seed", range(20 if FULL else 1))
def test_turning_or_mirroring_changes_nothing(code, seed):
    rng = random.Random(seed)
    x, y, clear = rng.randrange(800, 2500), rng.randrange(800, 2500), rng.randrange(0, 1500)
    ex, ey, hole = rng.randrange(300), rng.randrange(-200, 200), (rng.randrange(500, 1500), rng.randrange(-600, 600))

    def placed(side, move):
        def pair(a, b):
            return dict(zip("xy", map(abs, move(a, b)), strict=True))

        case = headed(
            code=code,
            support=COLUMN | pair(350, 500),
            head=pair(x, y) | {"h": 400},
            edges={side: clear},
            openings=[{"shape": "circle", "diameter": 200, "at": move(*hole)}],
            loads=[{"V": 400} | dict(zip(("ex", "ey"), move(ex, ey), strict=True))],
        )
        return by_id(checked(case))

    expected = placed("west", lambda a, b: [a, b])
    assert expected
    assert placed("south", lambda a, b: [-b, a]) == pytest.approx(expected)
    assert placed("east", lambda a, b: [-a, b]) == pytest.approx(expected)


@pytest.fixture(scope="module")
def both_depths():
    """A drop that needs studs inside it and outside."""
    case = headed(1700)
    return case, punchgraph.design(case)


def assert_sound(case, result):
    given = with_rails(case, result)
    for again in (given, case | {"reinforcement": result.layout.to_dict()["reinforcement"]}):
        back = checked(again)
        assert back.status == "ok_reinforced"
        assert back.utilisation == pytest.approx(result.utilisation)
    assert audit_head(given).failures == []
    for inside, depth in ((True, case["head"]["h"]), (False, SLAB["h"])):
        assert {rail["height"] for rail in Head(given).rails(inside)} <= {depth - 50}


@pytest.mark.parametrize("seed", range(40 if FULL else 4))
def test_a_designed_layout_passes_when_given_back_and_satisfies_the_checker(seed):
    rng = random.Random(seed)
    sizes = [{"x": rng.randrange(1900, 2400, 100), "y": rng.randrange(1900, 2400, 100)}, {"diameter": 2000}]
    head = rng.choice([*sizes, CAPITAL]) if seed >= 4 else [sizes[0], sizes[1], CAPITAL, CAPITAL][seed]
    case = headed(code=(EC2, ACI)[seed % 2], head={"h": rng.randrange(350, 410, 10)} | head)
    if seed >= 4:
        case |= rng.choice(
            [{}, {"openings": [{"shape": "circle", "diameter": 150, "at": [rng.randrange(600, 1500), 0]}]}]
        )
    load = {"V": 1000, "ex": rng.randrange(20, 100)}
    bare = max(use for name, use in by_id(checked(case | {"loads": [load]})).items() if "without" in name)
    case["loads"] = [load | {"V": 1000 / bare * rng.uniform(1.02, 1.1)}]
    result = designed(case)
    if seed >= 4 and result.status == "fails":
        pytest.skip("no layout fits")
    assert_sound(case, result)


def test_studs_in_both_depths(both_depths):
    case, result = both_depths
    assert {rail["height"] for rail in result.connections[0].layout.to_dict()["rails"]} == {200, 350}
    assert_sound(case, result.connections[0])


def _lengthened(rail):
    (x_0, y_0), (x_1, y_1) = rail["studs"][-2:]
    return rail | {"studs": [*rail["studs"], *([x_1 + n * (x_1 - x_0), y_1 + n * (y_1 - y_0)] for n in (1, 2))]}


SPOILT = {
    "short inside": (lambda rail: rail | {"height": 200}, "limit: stud height"),
    "tall outside": (lambda rail: rail | {"height": 350}, "limit: stud height"),
    "none inside": (lambda rail: rail["height"] == 200 and rail, "bare slab, inside"),
    "none outside": (lambda rail: rail["height"] == 350 and rail, "bare slab"),
    "across the edge": (lambda rail: _lengthened(rail) if rail["height"] == 350 else rail, "limit: one depth"),
}


@pytest.mark.parametrize(("spoil", "failure"), SPOILT.values(), ids=SPOILT)
def test_the_program_and_the_checker_reject_a_spoilt_layout(both_depths, spoil, failure):
    case = with_rails(both_depths[0], both_depths[1].connections[0])
    case["reinforcement"]["rails"] = [rail for rail in map(spoil, case["reinforcement"]["rails"]) if rail]
    assert failure in audit_head(case).failures
    assert checked(case).status == "fails"


def test_a_stored_head_verifies_and_its_issued_rails_are_kept(both_depths, tmp_path):
    case, result = both_depths
    stored = tmp_path / "result.json"
    stored.write_text(json.dumps(result.to_dict()))
    assert punchgraph.verify(stored).exit_status == 0
    issued = result.connections[0].layout.schedule
    assert designed(case | {"loads": [{"V": 1300}]}, issued=stored).layout.schedule == issued
    deeper = case | {"head": DROP | {"h": 420}}
    assert_sound(deeper, designed(deeper, issued=stored))


@pytest.mark.parametrize("code", [EC2, ACI])
def test_the_drop_panel_remedy_passes_and_a_step_less_fails(code):
    case = headed(head=None, code=code, reinforcement=BARE, V=1000)
    (remedy,) = [found for found in checked(case).remedies if found.quantity == "drop_panel"]
    mended = case | remedy.change
    head = mended["head"]
    assert checked(mended).status == "ok_unreinforced"
    assert audit_head(mended).passed
    for less in ({"h": head["h"] - 25}, {"x": head["x"] - 100, "y": head["y"] - 100}):
        assert checked(mended | {"head": head | less}).status == "fails"


@pytest.mark.parametrize("code", [EC2, ACI])
def test_a_schedule_and_a_floor_give_the_same(code, tmp_path):
    case = headed(code=code, loads=[{"V": 450, "ex": 200}])
    expected = pytest.approx(by_id(checked(case | {"edges": {"west": 100}})))
    schedule = tmp_path / "heads.csv"
    schedule.write_text(
        "name,code,shape,x,y,h,fck,d,rho_x,rho_y,head_x,head_y,head_h,edge_west,V,ex\n"
        f"C1,{code},rectangle,400,400,250,30,210,0.015,0.015,2000,2000,400,100,450,200\n"
    )
    assert by_id(checked(schedule)) == expected
    assert by_id(checked(case | {"floor": FLOOR, "at": [300, 9000]})) == expected


REFUSED = {
    "smaller than its column": {"head": DROP | {"x": 300}},
    "shallower than the slab": {"head": DROP | {"h": 200}},
    "wall_end": {"support": WALL},
    "polygon": {"support": {"shape": "polygon", "points": [[-300, -300], [300, -300], [0, 400]]}},
    "step": {"method": "shearfix", "slab": SLAB | {"step": {"side": "east", "h": 400, "face": "bottom"}}},
    "footing": {"footing": {"kind": "raft"}},
    "links": {"loads": [{"V": 1700}], "reinforcement": {"kind": "links"}},
    "overrides d": {"overrides": {"d": 200}},
    "overrides u_1": {"overrides": {"u_1": 9000}},
    "1.5 to 2 times": {"code": "ec2-2004-de", "head": {"x": 920, "y": 920, "h": 400}},
    "head_at_edge": {"method": "linkstud", "edges": {"west": 0}},
    "ec2-2023": {"code": "ec2-2023"},
    "as3600-2018": {"code": "as3600-2018"},
}


@pytest.mark.parametrize(("cause", "sections"), REFUSED.items(), ids=REFUSED)
def test_a_refusal_names_its_cause(cause, sections):
    result = checked(headed(**sections))
    assert result.status == "invalid"
    assert any(cause in problem.message for problem in result.errors)


def test_a_head_that_is_close_to_another_support_is_refused():
    pair = [{"name": "C1", "at": [9000, 9000], "head": DROP}, {"name": "C2", "at": [10500, 9000]}]
    shared = {"code": EC2, "slab": SLAB, "support": COLUMN, "loads": [{"V": 400}], "floor": FLOOR}
    for result in punchgraph.check(shared | {"connections": pair}).connections:
        assert "heads are not covered" in result.errors[0].message


def test_a_rib_as_wide_as_its_column_does_not_deepen_the_whole_aci_section():
    case = headed(1300, {"x": 400, "y": 4000, "h": 400}, code=ACI, reinforcement=BARE)
    assert audit_head(case).checks["section across both depths"] == pytest.approx(1.264, abs=0.005)
    assert checked(case).status in ("fails", "invalid")


def test_rails_beyond_the_circle_of_a_long_narrow_head_give_it_no_strength():
    case = headed(1500, {"x": 400, "y": 4000, "h": 650}, code="ec2-2004")
    result = designed(case)
    assert result.layout is None or audit_head(with_rails(case, result)).failures == []


def test_the_aci_ratio_of_sides_is_that_of_what_an_edge_leaves_of_a_head():
    case = headed(
        head={"x": 1000, "y": 2400, "h": 500},
        code=ACI,
        edges={"west": 0},
        loads=[{"V": 900, "ex": 400}],
        reinforcement=BARE,
    )
    assert by_id(checked(case))["without_reinforcement"] >= 0.99 * audit_head(case).checks["bare slab"]
