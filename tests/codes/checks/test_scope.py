import pytest
from every_stack import SPANS
from sample_case import SLAB, designed, sample

WALL = {"shape": "wall_end", "thickness": 250, "towards": "west"}
NOTCH = {"corner": "north_west", "x": 0, "y": 0}
REFUSED = [
    ("opposite_edges", {"edges": {"west": 200, "east": 200}}),
    ("opposite_edges", {"edges": {"west": 0, "east": 0, "north": 0}, "method": "linkstud"}),
    ("opposite_edges", {"edges": dict.fromkeys(("west", "east", "north", "south"), 100), "method": "shearfix"}),
    ("wall", {"support": WALL, "edges": {"north": 300}}),
    ("wall", {"support": WALL, "code": "ec2-2023"}),
    ("wall", {"support": WALL, "code": "csa-a23.3-19"}),
    ("wall", {"support": WALL, "code": "mc2010", "options": SPANS}),
    ("wall", {"support": WALL, "method": "linkstud"}),
    ("wall", {"support": WALL, "method": "tr060"}),
    ("wall_near_edge", {"support": WALL, "edges": {"north": 300}, "method": "shearfix"}),
    ("oval", {"support": {"shape": "oval", "x": 600, "y": 300}, "method": "linkstud"}),
    ("support_too_small", {"support": {"shape": "circle", "diameter": 150}, "method": "shearfix"}),
    ("no_recommended_beta", {"notch": NOTCH, "method": "shearfix"}),
    ("notch_beyond_table", {"notch": NOTCH | {"x": -50, "y": -50}, "method": "shearfix", "beta": 1.3}),
    ("no_concrete_resistance", {"slab": SLAB | {"sigma_cp": -8}}),
    ("crushed_in_plane", {"slab": SLAB | {"sigma_cp": 300}}),
    ("stud_not_in_range", {"reinforcement": {"diameter": 13}}),
]


@pytest.mark.parametrize(("limit", "sections"), REFUSED, ids=[limit for limit, _ in REFUSED])
def test_what_the_rules_cannot_judge_is_refused_by_name_even_under_a_light_load(limit, sections):
    result = designed(sample(10, **sections))
    (problem,) = result.errors
    assert (result.status, result.utilisation, problem.code) == ("invalid", None, "out_of_scope")
    assert f"({limit};" in problem.message
    assert problem.place.field and problem.remedy


def test_an_opposite_edge_too_far_away_to_matter_changes_nothing():
    near, both = (designed(sample(300, edges={"west": 0} | far)) for far in ({}, {"east": 5000}))
    assert (both.location, both.utilisation) == ("edge", near.utilisation)


def test_a_strip_too_narrow_for_the_outer_perimeter_never_passes():
    """Two cuts across this strip are 6000 mm long, and equation (6.54) asks for 7163 mm."""
    for kind in ("studs", "links"):
        held = {"kind": kind} | ({"rails": 12} if kind == "studs" else {})
        assert not designed(sample(1100, edges={"west": 1300, "east": 1300}, reinforcement=held)).status.passed
