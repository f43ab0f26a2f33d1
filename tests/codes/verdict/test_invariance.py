"""What must hold for any connection, tried on seeded random ones."""

import json
import subprocess
import sys
from functools import cache

import punchgraph
import pytest
from random_cases import SIDES, loaded, random_ec2_case
from sample_case import BARE, checked, designed, sample, uses
from sizes import FULL

# In seed 59 two studs of one secondary rail lie near the same row.
DESIGNED = (*(range(12) if FULL else (0, 1, 4, 5, 6, 11)), 59, 159)
# Where each takes the point (x, y).
MOVES = {"mirrored": lambda x, y: (-x, y), "turned": lambda x, y: (-y, x)}


@cache
def design(seed):
    case = loaded(random_ec2_case(seed), punchgraph.check, seed, most=1.45)
    return case, designed(case)


def reinforced():
    found = [(case, result) for case, result in map(design, DESIGNED) if result.status == "ok_reinforced"]
    assert len(found) >= len(DESIGNED) / 2
    return found


def moved(case, move):
    def sides(words):
        found = (next(name for name in SIDES if SIDES[name] == move(*SIDES[word])) for word in words.split("_"))
        return "_".join(sorted(found, key=lambda name: name in ("east", "west")))

    def part(section):
        swapped = {"x": "y", "y": "x", "rho_x": "rho_y", "rho_y": "rho_x"} if move(1, 0)[1] else {}
        section = {swapped.get(key, key): value for key, value in section.items()}
        section |= {key: sides(section[key]) for key in ("towards", "corner") if key in section}
        if "ex" in section:
            section["ex"], section["ey"] = move(section["ex"], section["ey"])
        return section | ({"at": move(*section["at"])} if "at" in section else {})

    image = case | {key: part(case[key]) for key in ("slab", "support", "notch") if key in case}
    image |= {key: list(map(part, case[key])) for key in ("openings", "loads") if key in case}
    return image | {"edges": {sides(side): gap for side, gap in case.get("edges", {}).items()}}


def verdict(result):
    return result.status, result.location, result.governing and result.governing.check.name


def rail_shapes(result):
    return sorted((rail.role, rail.diameter, len(rail.studs), round(rail.length)) for rail in result.layout.rails)


@pytest.mark.parametrize("move", MOVES.values(), ids=MOVES)
def test_mirroring_or_turning_changes_no_check_of_the_bare_slab(move):
    for seed in range(100 if FULL else 50):
        case = random_ec2_case(seed) | {"reinforcement": BARE}
        own, image = checked(case), checked(moved(case, move))
        assert (verdict(image), uses(image)) == (verdict(own), pytest.approx(uses(own))), seed


@pytest.mark.parametrize("move", MOVES.values(), ids=MOVES)
@pytest.mark.sampled
def test_mirroring_or_turning_changes_no_design(move):
    for case, own in reinforced():
        image = designed(moved(case, move))
        assert (verdict(image), uses(image)) == (verdict(own), pytest.approx(uses(own))), case["name"]
        assert rail_shapes(image) == rail_shapes(own), case["name"]


@pytest.mark.parametrize("move", MOVES.values(), ids=MOVES)
def test_a_given_layout_is_measured_the_same_when_mirrored_or_turned(move):
    for case, own in reinforced():
        rails = [
            {"studs": [move(*stud) for stud in rail.studs], "diameter": rail.diameter} for rail in own.layout.rails
        ]
        image = checked(moved(case, move) | {"reinforcement": {"pattern": own.layout.pattern, "rails": rails}})
        assert uses(image) == pytest.approx(uses(own)), case["name"]


@pytest.mark.parametrize("form", ["reinforcement", "rails"])
def test_a_designed_layout_passes_when_given_back(form):
    for case, own in reinforced():
        layout = json.loads(json.dumps(own.layout.to_dict()))
        given = layout[form] if form == "reinforcement" else {key: layout[key] for key in ("pattern", "rails")}
        again = checked(case | {"reinforcement": given})
        assert (again.status, uses(again)) == ("ok_reinforced", pytest.approx(uses(own))), case["name"]
        assert rail_shapes(again) == rail_shapes(own), case["name"]


def test_with_beta_and_the_layout_held_more_load_never_lowers_a_utilisation():
    for case, own in reinforced():
        held = case | {"beta": own.values["beta"].value, "reinforcement": own.layout.to_dict()}
        held["reinforcement"] = {key: held["reinforcement"][key] for key in ("pattern", "rails")}
        results = [checked(held | {"loads": [{"V": f * case["loads"][0]["V"]}]}) for f in (0.3, 1, 1.05, 4)]
        for name in uses(own):
            rising = [round(uses(result)[name], 9) for result in results]
            assert rising == sorted(rising), (case["name"], name)
        assert [result.utilisation for result in results] == sorted(result.utilisation for result in results)
        assert results[-1].status == "fails"


def test_an_opening_never_lengthens_u_0_or_u_1():
    seeds = range(300 if FULL else 120)
    cases = [case | {"reinforcement": BARE} for case in map(random_ec2_case, seeds) if "openings" in case]
    pairs = [(checked(case), checked(case | {"openings": case["openings"][:-1]})) for case in cases]
    judged = [pair for pair in pairs if all(result.evaluation for result in pair)]
    assert len(judged) > len(seeds) / 3
    for more, fewer in judged:
        assert all(more.evaluation[u] <= fewer.evaluation[u] + 1e-6 for u in ("u_0", "u_1")), more.name


@pytest.mark.long
def test_another_process_finds_the_same_layout():
    """Python orders sets of text differently in each process."""
    case = sample(700, method="shearfix", edges={"west": 300})
    script = f"import json, punchgraph; print(json.dumps(punchgraph.design({case}).to_dict()))"
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout
    own = designed(case)
    assert own.layout
    assert json.loads(printed)["connections"] == json.loads(json.dumps([own.to_dict()]))
