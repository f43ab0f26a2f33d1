"""No hint leads to a less safe input, and what is real but not covered is refused by its name."""

import punchgraph
import pytest
from punchgraph.kernel import suggest
from sample_case import sample

SLAB = {"h": 275, "d": 234, "rho_x": 0.008, "rho_y": 0.008}


def errors(**keys):
    (connection,) = punchgraph.check(sample() | keys).connections
    assert connection.status == "invalid"
    return " ".join(map(str, connection.errors))


@pytest.mark.parametrize(
    ("typed", "known"),
    [
        ("C40", "N40"),
        ("fcu", "fck"),
        ("beams", "beta"),
        ("Vk", "V"),
        ("Mz", "Mx"),
        ("k", "kN"),
        ("gamma_m", "gamma_c"),
        ("aci318-14", "aci318-19"),
        ("ULS12", "ULS1"),
        ("edge_beam", "edge_east"),
        ("north", "south"),
    ],
)
def test_a_name_that_is_only_alike_is_not_offered(typed, known):
    assert "Did you mean" not in suggest(typed, [known])


@pytest.mark.parametrize(
    ("typed", "known"),
    [("egdes", "edges"), ("fkc", "fck"), ("Rho X", "rho_x"), ("suport", "support"), ("reenforcment", "reinforcement")],
)
def test_a_slip_of_the_keyboard_is_mended(typed, known):
    assert suggest(typed, [known, "slab"]) == f"Did you mean {known!r}?"


@pytest.mark.parametrize("code", ["ec2-2004-uk", "as3600-2018", "aci318-19"])
@pytest.mark.parametrize("grade", ["C40", "c 40", "M40", "Grade 40", 40, "40 MPa"])
def test_a_grade_with_one_strength_may_be_a_cube_strength(code, grade):
    said = errors(code=code, slab=SLAB | {"concrete": grade})
    assert "may be a cube strength" in said and "C32/40 or C40/50" in said and "N40" not in said


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"slab": SLAB | {"fcu": 40}}, "cube strength"),
        ({"slab": SLAB | {"fck_cube": 40}}, "cube strength"),
        ({"slab": SLAB | {"fcm": 40}}, "mean"),
        ({"slab": SLAB | {"concrete": "LC30/33"}}, "lightweight concrete"),
        ({"slab": SLAB | {"concrete": "C30/35"}}, "not a grade of these rules"),
        ({"slab": SLAB | {"fck": 30, "D": 275}}, "overall depth"),
        ({"slab": SLAB | {"fck": 30, "tendons": 4}}, "tendons"),
        ({"beams": []}, "beams, which are not covered"),
        ({"drop_panel": {}}, "drop panels"),
        ({"capital": {}}, "Give a concrete head as head"),
        ({"raft": {}}, "piles are not covered"),
        ({"loads": [{"Vk": 500}]}, "unfactored"),
        ({"loads": [{"V_sls": 500}]}, "unfactored"),
        ({"loads": [{"V": 500, "Mz": 5}]}, "which plan axis"),
        ({"loads": [{"V": 500, "situation": "seismic"}]}, "seismic design"),
        ({"options": {"situation": "fire"}}, "fire design"),
        ({"options": {"drift": 0.02}}, "drift"),
        ({"options": {"lambda": 0.75}}, "lightweight concrete"),
        ({"overrides": {"f_cu": 40}}, "cube strength"),
        ({"code": "ec2-2004-dk"}, "national annex that is not covered"),
        ({"support": {"shape": "L-shaped", "x": 400, "y": 400}}, "is written as a polygon"),
        ({"reinforcement": {"kind": "bent-up bars"}}, "not covered"),
    ],
)
def test_what_is_not_covered_is_named_and_nothing_is_offered_for_it(keys, named):
    said = errors(**keys)
    assert named in said and "Did you mean" not in said and "Choose from" not in said
