"""Every pass under tr060, mc2010, CSA A23.3, Spain's code and AS 3600's closed ties satisfies an independent checker.

The checkers see only the case and the studs' coordinates, or the ties' figures. PUNCHGRAPH_FULL=1 designs 150 seeded
connections for each pack.
"""

import math
import os
import random
from dataclasses import dataclass
from functools import cache

import audit_csa
import audit_ec2_2004
import audit_mc2010
import audit_ties
import audit_tr060
import pytest
from audit_site import SIDES, Site, loads_of
from audit_verdict import TOLERANCE
from sample_case import BARE, designed, sample

# The short run leaves out the first seeds, whose searches take seconds.
SEEDS = range(150) if os.environ.get("PUNCHGRAPH_FULL") else range(3, 9)
CHECKERS = {
    "tr060": audit_tr060.readings,
    "mc2010": audit_mc2010.readings,
    "csa": audit_csa.readings,
    "spain": audit_ec2_2004.readings,
    "ties": audit_ties.readings,
}


def audited(pack, case):
    """Each requirement's greatest utilisation over the loads, each load under its most favourable reading."""
    site, worst = Site(case), {}
    bare = case["reinforcement"] == BARE
    for given, load in zip(case["loads"], loads_of(case), strict=True):
        loaded = case | {"options": case.get("options", {}) | given.get("options", {})}
        readings = list(CHECKERS[pack](loaded, site, load))
        plain = [checks for checks in readings if "bare slab" in checks]
        others = [checks for checks in readings if "bare slab" not in checks]
        # A load that the bare slab carries asks nothing of the reinforcement.
        fair = plain if bare else others + [checks for checks in plain if max(checks.values()) <= 1]
        for name, value in min(fair, key=lambda checks: max(checks.values())).items():
            worst[name] = max(worst.get(name, 0), value)
    return worst


def violations(pack, case):
    return {name: round(float(use), 3) for name, use in audited(pack, case).items() if use > TOLERANCE}


def as_built(case, result):
    if result.status == "ok_unreinforced":
        return case | {"reinforcement": BARE}
    if result.layout is None:
        names = {"area": "link_area", "spacing": "link_spacing", "first": "link_first", "perimeters": "n_sr"}
        return case | {"reinforcement": {"kind": "links"} | {key: result.values[names[key]].value for key in names}}
    (diameter,) = {rail.diameter for rail in result.layout.rails}
    rails = [{"studs": [list(stud) for stud in rail.studs]} for rail in result.layout.rails]
    return case | {"reinforcement": {"pattern": result.layout.pattern, "diameter": diameter, "rails": rails}}


def random_site(rng, seed, with_openings):
    d = rng.choice([160, 190, 220, 250, 290, 340, 420])
    side = 10 * round(d * rng.uniform(0.1, 0.22))
    other = 10 * round(side * rng.uniform(0.06, min(0.19, 0.58 * d / side - 0.1)))
    case = {
        "slab": {"h": d + rng.choice([40, 50]), "d": d, "fck": rng.choice([25, 30, 40, 50])}
        | {name: round(rng.uniform(0.005, 0.018), 4) for name in ("rho_x", "rho_y")},
        "support": rng.choice([{"shape": "rectangle", "x": side, "y": other}] * 3 + [{"shape": "circle"}]),
    }
    if case["support"]["shape"] == "circle":
        case["support"] = {"shape": "circle", "diameter": side}
    sides = rng.sample([rng.choice(["east", "west"]), rng.choice(["north", "south"])], seed % 3)
    case["edges"] = {name: rng.choice([0, 0, 100, d, 2 * d]) for name in sides}
    if with_openings and rng.random() < 0.35:
        way = SIDES[rng.choice([name for name in SIDES if name not in sides])]
        away, aside = max(side, other) / 2 + 150 + d * rng.uniform(0.5, 4), rng.choice([0, 0, -250, 300])
        shape = rng.choice([{"shape": "circle", "diameter": 200}, {"shape": "rectangle", "x": 150, "y": 250}])
        case["openings"] = [shape | {"at": [round(away * unit) if unit else aside for unit in way]}]
    return case


def random_load(rng, case, with_moment):
    """A load of 100 kN, whose force tends to lie towards the interior."""
    if not with_moment:
        return {"V": 100}
    d = case["slab"]["d"]
    inwards = [-sum(SIDES[name][axis] for name in case["edges"]) for axis in (0, 1)]
    ex, ey = (round(d * (way * rng.uniform(-0.2, 1.2) + rng.uniform(-0.6, 0.6))) for way in inwards)
    return {"V": 100, "ex": ex, "ey": rng.choice([ey, ey, 0])}


def random_rules(rng, pack, d):
    if pack == "tr060":
        return {"code": rng.choice(list(audit_ec2_2004.ANNEXES)), "method": "tr060"}
    if pack == "ties":
        code = rng.choice(["as3600-2009", "as3600-2018"])
        return {"code": code, "options": {"L_t": rng.choice([4000, 6000, 7500])}}
    if pack == "mc2010":
        level, span = rng.choice(["I", "II", "II", "III"]), d * rng.randint(22, 32)
        spans = {"L_x": span, "L_y": round(span * rng.uniform(0.7, 1.3))}
        radii = {"r_s_x": round(0.22 * span), "r_s_y": round(0.2 * span)}
        options = {"level": level, "d_g": rng.choice([8, 16, 32])} | (radii if level == "III" else spans)
        return {"code": "mc2010", "options": options}
    return {"code": {"csa": "csa-a23.3-19", "spain": "ec2-2004-es"}[pack]}


def random_case(pack, seed):
    """A connection whose loads are scaled, by the checker, to between 0.9 and 1.7 times its bare strength."""
    rng = random.Random(f"{pack} {seed}")
    case = random_site(rng, seed, with_openings=pack != "ties")
    case |= random_rules(rng, pack, case["slab"]["d"])
    level_III = case.get("options", {}).get("level") == "III"
    loads = []
    for _ in range(rng.choice([1, 1, 2, 3])):
        load = random_load(rng, case, with_moment=pack == "ties" or rng.random() < 0.6)
        shares = {name: rng.uniform(0.12, 0.25) for name in ("m_Ed_x", "m_Ed_y")} if level_III else {}
        trial = case | {"loads": [_under(load, 100, shares)], "reinforcement": BARE}
        V = 100 / audited(pack, trial)["bare slab"] * rng.uniform(0.9, 1.45 if pack == "spain" else 1.7)
        loads.append(_under(load, round(V), shares))
    return case | {"loads": loads} | ({"reinforcement": {"kind": "links"}} if pack == "ties" else {})


def _under(load, V, shares):
    return load | {"V": V} | ({"options": {name: round(share * V) for name, share in shares.items()}} if shares else {})


@dataclass(frozen=True)
class Trial:
    seed: int
    status: str
    violations: dict


def trial_of(pack, seed):
    case = random_case(pack, seed)
    result = designed(case)
    passes = result.status in ("ok_reinforced", "ok_unreinforced")
    return Trial(seed, result.status, violations(pack, as_built(case, result)) if passes else {})


@pytest.mark.parametrize("pack", CHECKERS)
def test_every_pass_satisfies_the_checker(pack):
    trials = [trial_of(pack, seed) for seed in SEEDS]
    assert [trial for trial in trials if trial.violations] == []
    assert sum(trial.status == "ok_reinforced" for trial in trials) >= len(SEEDS) / 3


SOUND = {
    "tr060": sample(1200, method="tr060"),
    "mc2010": sample(1100, code="mc2010", options={"level": "II", "L_x": 7000, "L_y": 6000, "d_g": 16}),
    "csa": sample(1200, code="csa-a23.3-19"),
    "spain": sample(1050, code="ec2-2004-es"),
    "ties": sample(
        code="as3600-2018", loads=[{"V": 800, "Mx": 120}], options={"L_t": 6000}, reinforcement={"kind": "links"}
    ),
}


@cache
def sound(pack):
    return as_built(SOUND[pack], designed(SOUND[pack]))


def spoilt(pack, **changes):
    return sound(pack) | {"reinforcement": sound(pack)["reinforcement"] | changes}


def moved_out(studs, by):
    step = [(far - near) * by / math.dist(*studs[:2]) for near, far in zip(*studs[:2], strict=True)]
    return [[x + step[0], y + step[1]] for x, y in studs]


SPOILERS = {
    "short": lambda rails: [studs[:2] for studs in rails],
    "one side bare": lambda rails: [studs for studs in rails if studs[0][0] > -150],
    "late start": lambda rails: [moved_out(studs, 110) for studs in rails],
    "early start": lambda rails: [moved_out(studs, -55) for studs in rails],
    "rows left out": lambda rails: [studs[::2] for studs in rails],
}
STUDDED = [pack for pack in CHECKERS if pack != "ties"]


@pytest.mark.parametrize("pack", CHECKERS)
def test_the_checker_passes_a_sound_design_and_fails_it_bare_or_overloaded(pack):
    assert violations(pack, sound(pack)) == {}
    assert "bare slab" in violations(pack, sound(pack) | {"reinforcement": BARE})
    heavier = [load | {"V": 1.3 * load["V"]} for load in sound(pack)["loads"]]
    assert violations(pack, sound(pack) | {"loads": heavier})


@pytest.mark.parametrize("spoiler", SPOILERS)
@pytest.mark.parametrize("pack", STUDDED)
def test_the_checker_rejects_spoilt_rails(pack, spoiler):
    rails = SPOILERS[spoiler]([rail["studs"] for rail in sound(pack)["reinforcement"]["rails"]])
    assert violations(pack, spoilt(pack, rails=[{"studs": studs} for studs in rails]))


@pytest.mark.parametrize("pack", STUDDED)
def test_the_checker_rejects_thin_studs_and_a_new_opening(pack):
    assert {"zone C", "reinforced zone"} & set(violations(pack, spoilt(pack, diameter=6)))
    assert violations(pack, sound(pack) | {"openings": [{"shape": "rectangle", "x": 900, "y": 300, "at": [0, 900]}]})


@pytest.mark.parametrize(
    ("change", "requirement"),
    [
        ({"area": 30}, "limit: least steel"),
        ({"area": 80}, "reinforced zone"),
        ({"spacing": 320, "area": 300}, "limit: pitch"),
        ({"perimeters": 4}, "limit: reach"),
        ({"first": 200}, "limit: first tie"),
    ],
)
def test_the_checker_rejects_spoilt_ties(change, requirement):
    assert requirement in violations("ties", spoilt("ties", **change))
