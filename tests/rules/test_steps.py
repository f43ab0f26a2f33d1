import pytest
from given_layouts import arms
from random_cases import SIDES
from sample_case import SLAB, checked, designed, failures, faults, numbers, sample


def stepped(method="shearfix", **step):
    return sample(method=method, slab=SLAB | {"step": {"side": "east", "h": 400, "face": "top"} | step})


def test_strength_is_that_of_the_thinner_slab():
    step, flat = numbers(checked(stepped())), numbers(checked(sample(method="shearfix")))
    assert all(step[name] == flat[name] for name in ("d", "u_0", "u_1", "v_Rd_c", "v_Ed_1"))


@pytest.mark.parametrize(
    ("side", "at", "face"), [("east", 0, "top"), ("south", 150, "bottom"), ("east", -20, "bottom")]
)
def test_a_rail_has_tall_studs_only_where_all_its_heads_have_cover_in_the_thicker_part(side, at, face):
    case = stepped(side=side, at=at, face=face)
    layout = designed(case).layout
    x, y = SIDES[side]
    for rail in layout.rails:
        clear = min((stud[0] - at) * x + (stud[1] - at) * y for stud in rail.studs)
        assert rail.height == (350 if clear >= 1.5 * rail.diameter + 25 else 250)
        assert rail.foot == (-75 if (rail.height, face) == (350, "bottom") else 25)
    assert {rail.height for rail in layout.rails} == {250, 350}
    given = {key: layout.to_dict()[key] for key in ("pattern", "rails")}
    assert checked(case | {"reinforcement": given}).status == "ok_reinforced"


@pytest.mark.parametrize(
    ("case", "fault"),
    [
        (stepped(method="none"), ("slab.step", "out_of_scope")),
        (stepped(h=300), ("slab.step.h", "range")),
        (stepped(at=201), ("slab.step.at", "range")),
    ],
    ids=["no method", "no thicker", "beyond the column"],
)
def test_a_step_that_is_not_covered_is_refused(case, fault):
    assert faults(checked(case)) == [fault]


@pytest.mark.parametrize("code", ["ec2-2004-uk", "as3600-2009", "as3600-2018"])
@pytest.mark.parametrize(("cover", "fails"), [(24, True), (25, False)])
def test_given_tall_studs_need_their_side_cover_at_the_step(code, cover, fails):
    tall, short = (340, 240) if code == "as3600-2009" else (350, 250)
    rails = [rail | {"height": tall if rail["at"][0] > 0 else short} for rail in arms([4] * 4, start=325)]
    case = stepped(at=190 - 18 - cover, face="bottom") | {
        "code": code,
        "reinforcement": {"diameter": 12, "rails": rails},
    }
    assert ("stated_heights" in failures(checked(case))) == fails
