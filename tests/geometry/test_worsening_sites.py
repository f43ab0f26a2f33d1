"""Under every code and method, a site that gets worse does not get stronger, on a limit or a hair either side of it.

PUNCHGRAPH_FULL=1 runs every series round every support; otherwise each code and method takes a seeded few.
"""

import json
import math
import os
import random
from dataclasses import replace
from itertools import product

import pytest
from every_stack import STACKS, label
from sample_case import BARE, checked, designed, sample
from worsening import SERIES, SUPPORTS

FULL = os.environ.get("PUNCHGRAPH_FULL") == "1"
LOADINGS = {"usual": {}, "fixed beta": {"beta": 1.2}, "eccentric": {"loads": [{"V": 100, "ex": 60, "ey": -40}]}}

# Where the rules as they are read let strength rise, by the start of a pack's id and the series. The shares are as
# measured, and stand here so that no rise is added or grows unseen. Even so, no site is stronger than a free one.
RISES = {
    # The force has a moment about the centroid of an open or shadowed perimeter, and that moment can fall.
    "as3600": {
        "an edge nears": 0.04,
        "an edge nears and crosses an opening": 0.09,
        "an edge nears opposite an opening": 0.02,
        "two openings grow into each other": 0.01,
    },
    "aci318": {
        "an edge nears and crosses an opening": 0.21,
        "a notch slides past at a distance": 0.01,
        "two openings grow into each other": 0.02,
        "an opening grows across an edge": 0.04,
    },
    # The factor k_pb grows as the face loses length, and can outrun the loss of the control perimeter.
    "ec2-2023": {
        "an edge nears and crosses an opening": 0.04,
        "a notch slides past a face": 0.28,
        "a notch slides past at a distance": 0.07,
        "an opening widens on a face": 0.18,
        "an opening grows on the diagonal": 0.05,
    },
    # A virtual opening takes more from the closed perimeter than is lost once the perimeter runs to the edge.
    "shearfix": {
        "an edge nears": 0.06,
        "a second edge nears": 0.07,
        "a corner nears": 0.05,
        "an edge nears and crosses an opening": 0.05,
        "an edge nears opposite an opening": 0.06,
        "a notch nears": 0.12,
        "a notch slides past a face": 0.05,
        "a notch slides past at a distance": 0.13,
    },
}


def runs(stack, count):
    every = list(product(SERIES, SUPPORTS))
    return every if FULL else random.Random(label(stack)).sample(every, count)


def bare(stack, support, loading="usual", **sections):
    return checked(sample(100, reinforcement=BARE, support=SUPPORTS[support], **stack, **sections) | LOADINGS[loading])


def strict_json(result):
    return json.loads(json.dumps(replace(result, find_remedies=None).to_dict(), allow_nan=False))


def allowed_rise(stack, series, loading):
    family = next((name for name in RISES if stack["code"].startswith(name)), None)
    if not family and stack["method"] == "shearfix" and loading == "fixed beta":
        family = "shearfix"
    return RISES.get(family, {}).get(series, 0) + 1e-5


@pytest.mark.parametrize("stack", STACKS, ids=label)
@pytest.mark.sampled
def test_strength_does_not_rise_as_a_site_gets_worse(stack):
    for (series, support), loading in product(runs(stack, 1), ("usual", "fixed beta")):
        free = worst = bare(stack, support, loading).utilisation
        for sections in SERIES[series]:
            result, where = bare(stack, support, loading, **sections), (series, support, loading, sections)
            assert {problem.code for problem in result.errors} <= {"out_of_scope", "range"}, where
            if not result.errors:
                assert free * (1 - 1e-9) <= result.utilisation < math.inf, where
                assert worst / result.utilisation - 1 <= allowed_rise(stack, series, loading), where
                worst = max(worst, result.utilisation)


def clearance(stud, support, sections):
    """From a stud's centre to the nearest edge, notch or opening; negative beyond one."""
    x, y = stud
    half_x, half_y = (support.get(axis, support.get("diameter")) / 2 for axis in "xy")
    beyond = {"west": -x - half_x, "east": x - half_x, "north": y - half_y}
    gaps = [gap - beyond[side] for side, gap in sections.get("edges", {}).items()]
    if notch := sections.get("notch"):
        gaps.append(max(notch["x"] - beyond["east"], notch["y"] - beyond["north"]))
    for opening in sections.get("openings", ()):
        dx, dy = abs(x - opening["at"][0]), abs(y - opening["at"][1])
        is_round = "diameter" in opening
        gaps.append(
            math.hypot(dx, dy) - opening["diameter"] / 2
            if is_round
            else max(dx - opening["x"] / 2, dy - opening["y"] / 2)
        )
    return min(gaps)


@pytest.mark.parametrize("stack", STACKS, ids=label)
@pytest.mark.sampled
def test_a_design_on_a_limit_is_finite_and_keeps_its_studs_in_the_slab(stack):
    chance = random.Random(label(stack))
    for series, support in runs(stack, 1):
        sections = chance.choice(SERIES[series])
        found = strict_json(bare(stack, support, "eccentric", **sections))
        if found["errors"]:
            continue
        loads = [{"V": 115 / found["utilisation"], "ex": 60, "ey": -40}]
        design = strict_json(designed(sample(support=SUPPORTS[support], loads=loads, **stack, **sections)))
        assert design["status"] != "ok_unreinforced", (series, support, sections)
        studs = [stud for rail in (design["layout"] or {"rails": []})["rails"] for stud in rail["studs"]]
        assert all(clearance(stud, SUPPORTS[support], sections) > 0 for stud in studs), (series, support, sections)
