import json
import math
from itertools import product
from random import Random

import punchgraph
import pytest
from punchgraph.app.reports.rail_types import parts_of, rails_to_order
from punchgraph.codes.design.fewer_rail_types import rationalise
from punchgraph.codes.design.set_cover import Option, choose_options
from remeasuring_ec2 import violations
from sample_case import LAYOUT, checked, sample

CASES = [
    sample(500, name="bare"),
    sample(800, name="A"),
    sample(950, name="B"),
    sample(1150, name="C"),
    sample(520, name="D", edges={"west": 0}),
    sample(300, name="E", edges={"west": 0, "south": 100}),
    sample(3000, name="failing"),
]


@pytest.fixture(scope="module")
def building():
    return punchgraph.design({"connections": CASES})


@pytest.fixture(scope="module")
def two_types(building):
    return rationalise(building, 2, rails_to_order)


def test_a_building_keeps_to_the_number_of_types(building, two_types):
    done = two_types.rationalisation
    assert (done.types_before, done.types) == (len(parts_of(building)), len(parts_of(two_types)))
    assert done.met and done.types <= 2 < done.types_before
    assert [c.status for c in two_types.connections] == [c.status for c in building.connections]


def test_the_extra_steel_is_that_of_the_shanks_and_strips_in_the_parts_list(building, two_types):
    def volume(rail):
        return len(rail.stations) * math.pi / 4 * rail.diameter**2 * rail.height + rail.length * rail.section

    before, after = (sum(p.count * volume(p.rail) for p in parts_of(result)) for result in (building, two_types))
    assert after > before
    assert two_types.rationalisation.extra_steel == pytest.approx(after / before - 1, abs=1e-3)
    assert json.loads(json.dumps(two_types.to_dict()))["rationalisation"]["extra_steel"] > 0


def test_every_rationalised_layout_is_sound_when_measured_independently(two_types):
    for case, found in zip(CASES[1:-1], two_types.to_dict()["connections"][1:-1], strict=True):
        assert violations(case, found["layout"], [found["values"]["beta"]["value"]]) == {}
        assert checked(case | {"reinforcement": {"rails": found["layout"]["rails"]}}).status == "ok_reinforced"


def test_a_building_within_the_number_is_left_alone(building):
    result = rationalise(building, 50, rails_to_order)
    assert result.connections == building.connections
    assert (result.rationalisation.changed, result.rationalisation.extra_steel) == ((), 0)


def test_a_given_layout_stays_and_a_number_that_cannot_be_kept_is_reported():
    given = [sample(name=str(size), reinforcement=LAYOUT | {"diameter": size}) for size in (12, 16)]
    result = rationalise(punchgraph.design({"connections": given}), 1, rails_to_order)
    assert [found.layout.rails[0].diameter for found in result.connections] == [12, 16]
    assert (result.rationalisation.met, result.rationalisation.types) == (False, 2)


@pytest.mark.parametrize("seed", range(20))
def test_the_choice_keeps_to_the_number_wherever_one_kind_would_serve_all(seed):
    rng = Random(seed)
    options = [
        [Option(frozenset(rng.sample("abcdef", rng.randint(1, 2))), rng.uniform(1, 2)) for _ in range(3)]
        + [Option(frozenset("z"), 3)]
        for _ in range(4)
    ]
    chosen = [own[index] for own, index in zip(options, choose_options(options, 3), strict=True)]
    allowed = (c for c in product(*options) if len(frozenset().union(*(option.kinds for option in c))) <= 3)
    least = min(sum(option.cost for option in choice) for choice in allowed)
    assert len(frozenset().union(*(option.kinds for option in chosen))) <= 3
    assert least <= sum(option.cost for option in chosen) < 12
