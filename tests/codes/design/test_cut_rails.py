"""A rail's strip runs as far beyond its end studs as the first stud is from the face, unless it must be cut."""

import pytest
from sample_case import SLAB, checked, sample

OTHERS = [[[0, 320], [0, 500]], [[-320, 0], [-500, 0]], [[0, -320], [0, -500]]]


def with_east_rail(studs, **more):
    rails = [{"studs": each} for each in (studs, *OTHERS)]
    return checked(sample(reinforcement={"diameter": 12, "rails": rails}, **more))


def is_noted(result):
    return any("cut short" in warning for warning in result.warnings)


@pytest.mark.parametrize(("clear", "outer"), [(145, 120), (144, 18), (50, 18)])
@pytest.mark.parametrize("obstacle", ["edge", "opening"])
def test_an_end_that_would_lack_25_of_cover_is_cut_back_to_the_head(obstacle, clear, outer):
    opening = {"shape": "circle", "diameter": 100, "at": [550 + clear, 0]}
    site = {"edges": {"east": 300 + clear}} if obstacle == "edge" else {"openings": [opening]}
    result = with_east_rail([[320, 0], [500, 0]], **site)
    (rail,) = (rail for rail in result.layout.rails if rail.studs[0] == (320, 0))
    assert (rail.length, rail.stations, rail.designation) == (300 + outer, (120, 300), f"12-2-250-{300 + outer}")
    assert sorted(result.to_dict()["layout"]["rail_lengths"]) == [300 + outer, 420, 420, 420]
    assert is_noted(result) == (outer == 18)


@pytest.mark.parametrize(("step_at", "inner"), [(175, 120), (176, 18), (200, 18)])
def test_a_tall_rail_keeps_25_of_cover_from_a_step(step_at, inner):
    step = {"side": "east", "at": step_at, "h": 400, "face": "bottom"}
    result = with_east_rail([[320, 0], [500, 0]], method="shearfix", slab=SLAB | {"step": step})
    (rail,) = (rail for rail in result.layout.rails if rail.studs[0] == (320, 0))
    assert (rail.height, rail.stations, rail.length) == (350, (inner, inner + 180), inner + 300)


def test_an_inner_end_stops_at_the_support():
    result = with_east_rail([[290, 0], [470, 0]])
    (rail,) = (rail for rail in result.layout.rails if rail.studs[0] == (290, 0))
    assert (rail.length, rail.stations, is_noted(result)) == (90 + 180 + 120, (90, 270), True)


def test_a_pinned_release_orders_its_rails_as_it_did():
    result = with_east_rail([[320, 0], [500, 0]], edges={"east": 400}, code="ec2-2004", packs={"ec2-2004": "1.0.0"})
    assert {rail.length for rail in result.layout.rails} == {420}
