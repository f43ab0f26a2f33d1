"""The control perimeter on random floors, against a graph search that shares no code or method with the product."""

import math
import os
from dataclasses import dataclass

import punchgraph
import pytest
import shapely
from floor_generator import SUPPORTS, random_floor
from floor_paths import shortest_path
from floor_shapes import grown
from floor_site import Site

SEEDS = range(1000 if os.environ.get("PUNCHGRAPH_FULL") == "1" else 30)
# The search's chords make it up to 0.01 % short, and the spacing of its nodes up to 0.1 % long.
LONGER, SHORTER = 1.0005, 0.998
# A square perimeter that ends at the two sides of a narrow bay, and leaves out 3.5 % that the search counts.
SHORT_AT_A_BAY = 999
COLUMN = shapely.box(-200, -200, 200, 200)


@dataclass(frozen=True)
class Comparison:
    seed: int
    kind: str
    found: float | None  # the product's length; None where it refuses the site
    errors: list
    shortest: float
    without_crossing: float  # where the way between two voids is left out

    def __str__(self):
        return f"seed {self.seed}, {self.kind}: {self.found:.0f} against {self.shortest:.0f}"


def floor_case(seed):
    """Three in four are under EC2, at 2 d with round corners. The rest are under ACI 318, at d / 2 with square ones."""
    square = seed % 4 == 3
    kind, case = random_floor(seed, ("rectangle",) if square else SUPPORTS)
    return kind, case | {"code": "aci318-19" if square else "ec2-2004", "loads": [{"V": 10}]}, square


def compared(seed):
    kind, case, square = floor_case(seed)
    (result,) = punchgraph.check(case).connections
    # On the floor as it is stated. A slot is also tried as an opening, which can only make the verdict worse.
    judgement = result.outcome.judgement
    found = judgement.evaluations[0][1]["b_o" if square else "u_1"] if judgement else None
    site = Site(case)
    region = grown(site.hull, site.d * (0.5 if square else 2), square)
    shortest = least = shortest_path(site.slab, region, site.support).length
    if found and found < SHORTER * shortest:
        least = shortest_path(site.slab, region, site.support, free_between_voids=True).length
    return Comparison(seed, kind, found, result.errors, shortest, least)


@pytest.fixture(scope="module")
def comparisons():
    return [compared(seed) for seed in SEEDS]


@pytest.mark.parametrize(
    ("slab", "length"),
    [
        (shapely.box(-3e4, -3e4, 3e4, 3e4), 1600 + 1000 * math.pi),
        (shapely.box(-3e4, -500, 3e4, 3e4), 400 + 2 * 700 + 500 * math.pi),
        (shapely.box(-200, -1200, 3e4, 3e4), 400 + 1400 + 250 * math.pi),
        (shapely.box(-3e4, -3e4, 3e4, 3e4) - shapely.box(200, 200, 3e4, 3e4), 1600 + 750 * math.pi),
    ],
    ids=["internal", "edge", "corner", "re-entrant"],
)
def test_the_search_gives_the_lengths_of_the_eurocodes_figures(slab, length):
    assert shortest_path(slab, grown(COLUMN, 500), COLUMN).length == pytest.approx(length, rel=5e-4)


def test_nine_sites_in_ten_are_checked_and_not_refused(comparisons):
    assert sum(each.found is not None for each in comparisons) >= 0.9 * len(comparisons)


def test_the_control_perimeter_is_never_longer_than_the_shortest_path(comparisons):
    assert not [str(each) for each in comparisons if each.found and each.found > LONGER * each.shortest]


def test_the_control_perimeter_is_shorter_only_by_the_way_between_two_voids(comparisons):
    short = [each for each in comparisons if each.found and each.found < SHORTER * each.without_crossing]
    assert not [str(each) for each in short if each.seed != SHORT_AT_A_BAY]
