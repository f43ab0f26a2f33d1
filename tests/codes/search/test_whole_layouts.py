"""Given figures name one set of coordinates, whatever the load."""

import json

import punchgraph
import pytest
from every_stack import with_studs
from random_cases import loaded, random_ec2_case
from sample_case import LAYOUT, SLAB, checked, designed, sample

OPENING = {"shape": "rectangle", "x": 250, "y": 200, "at": [400, 1050]}
STEEL = SLAB | {"rho_x": 0.02, "rho_y": 0.02}


def coordinates(result):
    return [rail.studs for rail in result.layout.rails]


def needing_studs(stack):
    case = sample(500, slab=STEEL, openings=[OPENING]) | stack
    return case | {"loads": [{"V": 1.15 * 500 / checked(case).unreinforced_utilisation}]}


def given_back(case, result):
    return checked(case | {"reinforcement": json.loads(json.dumps(result.layout.reinforcement))})


@with_studs()
@pytest.mark.sampled
def test_a_result_given_back_gives_its_own_rails_and_its_figures_give_the_same_under_any_load(stack):
    case = needing_studs(stack)
    result = designed(case)
    assert given_back(case, result).layout.rails == result.layout.rails
    figures = {key: value for key, value in result.layout.reinforcement.items() if key != "arrangement"}
    loads = [{"V": case["loads"][0]["V"] * factor} for factor in (0.3, 1, 1.04, 3)] + [{"V": 500, "Mx": 150}]
    first, *others = (coordinates(checked(case | {"reinforcement": figures, "loads": [load]})) for load in loads)
    assert others == [first] * 4


# The first four seeds are cruciforms whose figures fit two arrangements.
@pytest.mark.parametrize("seed", [22, 23, 25, 69, *range(1, 9)])
@pytest.mark.sampled
def test_a_random_design_given_back_gives_its_own_rails(seed):
    case = loaded(random_ec2_case(seed), punchgraph.check, seed, most=1.45)
    result = designed(case)
    layout = result.layout or result.nearest_layout
    if layout:
        assert checked(case | {"reinforcement": layout.reinforcement}).layout.rails == layout.rails
    else:
        assert result.outcome.reason == "No layout can make it pass."


def test_a_stated_height_comes_back():
    case = sample(reinforcement={"height": 245})
    assert {rail.height for rail in given_back(case, designed(case)).layout.rails} == {245}


def test_the_arrangement_tells_apart_two_that_share_their_figures():
    case = sample(support={"shape": "rectangle", "x": 400, "y": 450})
    names = ("rails at 30 degrees", "12 evenly spaced rails")
    fanned, even = (checked(case | {"reinforcement": LAYOUT | {"arrangement": name}}) for name in names)
    assert [result.layout.reinforcement["arrangement"] for result in (fanned, even)] == list(names)
    assert coordinates(fanned) != coordinates(even)


def test_an_arrangement_that_does_not_fit_the_figures_is_reported_as_unused():
    result = checked(sample(reinforcement=LAYOUT | {"arrangement": "rails at 45 degrees"}))
    assert coordinates(result) == coordinates(checked(sample(reinforcement=LAYOUT)))
    assert any(warning.startswith("reinforcement.arrangement is unused") for warning in result.warnings)
