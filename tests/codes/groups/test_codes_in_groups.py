"""Close supports under a code whose strength depends on more than a perimeter's length."""

import punchgraph
from sample_case import BARE, COLUMN, SLAB, checked, sample

FLOOR = {"outline": [[-9000, -9000], [9000, -9000], [9000, 9000], [-9000, 9000]]}
LEVEL_III = {"level": "III", "r_s_x": 1500, "r_s_y": 1500}
MOMENTS = {"m_Ed_x": 70, "m_Ed_y": 70}


def pair(apart, load, options):
    shared = {"code": "mc2010", "options": options, "slab": SLAB, "support": COLUMN, "reinforcement": BARE}
    members = [{"name": name, "at": [x, 0], "loads": [load]} for name, x in (("A", 0), ("B", apart))]
    return punchgraph.check(shared | {"floor": FLOOR, "connections": members}).connections[0]


def test_a_pair_that_is_just_too_far_apart_to_be_a_group_is_pointed_out():
    spans = {"level": "II", "L_x": 7000, "L_y": 7000, "d_g": 16}
    near, further = (pair(apart, {"V": 680}, spans) for apart in (1185, 1200))
    assert (near.status, further.status) == ("fails", "ok_unreinforced")
    assert "whether they act together" in str(further.warnings)


def test_loads_with_options_of_their_own_are_not_summed():
    assert "cannot be summed" in str(pair(900, {"V": 500, "options": MOMENTS}, LEVEL_III).errors[0])


def test_one_moment_from_an_analysis_cannot_serve_two_loads():
    case = sample(code="mc2010", options=LEVEL_III | MOMENTS, loads=[{"V": 500}, {"V": 950}], reinforcement=BARE)
    assert "belongs to one load" in str(checked(case).errors[0])
    assert checked(case | {"loads": [{"V": 500}]}).status == "ok_unreinforced"
