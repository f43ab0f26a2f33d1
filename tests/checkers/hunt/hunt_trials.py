"""Runs the hunt: spoils a design, raises the load to the greatest that the program passes, and asks the audit there.

The program comes in as an argument, and is a black box. Its utilisation steers the search for that load, but only its
status and the coordinates of its studs are believed.
"""

import math
from dataclasses import dataclass
from itertools import count, islice
from random import Random

import numpy as np
from audit_site import Site
from audit_verdict import CODES, Verdict, audit
from hunt_cases import draw_case, draw_links, draw_pattern
from hunt_spoiling import LINK_SPOILINGS, SPOILINGS, buildable

KINDS = ["as designed", *SPOILINGS, "second load", "no reinforcement", *LINK_SPOILINGS]


@dataclass(frozen=True)
class Trial:
    name: str
    kind: str
    case: dict  # at the greatest load that the program passes, if there is one
    verdict: Verdict | None  # None if the program passes no load

    @property
    def false_pass(self):
        return self.verdict is not None and not self.verdict.passed


def hunt(program, layouts, seed, codes=tuple(CODES)):
    """That many trials, on connections that take the codes in turn. Each connection has a seed of its own."""
    trials = (
        trial for at in count() for trial in trials_of_connection(program, codes[at % len(codes)], f"{seed}-{at}")
    )
    return islice(trials, layouts)


def trials_of_connection(program, code, seed):
    random = Random(seed)
    case = draw_case(random, code)

    def trial(kind, at_limit, tried):
        return Trial(f"{code}-{seed}-{kind.replace(' ', '-')}", kind, at_limit or tried, at_limit and audit(at_limit))

    def tried(kind, loaded, reinforcement):
        given = loaded | {"reinforcement": reinforcement}
        return trial(kind, at_greatest_load(program, given), given)

    bare = at_greatest_load(program, case | {"reinforcement": {"kind": "none"}})
    if bare is None:  # outside the code's scope
        return
    yield trial("no reinforcement", bare, bare)
    if code.startswith("ec2-2004") and "method" not in case:
        links = draw_links(random, case, bare["loads"][0]["V"])
        for kind, spoil in LINK_SPOILINGS.items():
            yield tried(kind, scaled(bare, 1.2), spoil(random, links))

    designed = _designed(program, random, bare)
    if designed is None:
        return
    yield trial("as designed", at_greatest_load(program, designed) or designed, designed)
    given, site = designed["reinforcement"], Site(case)
    if "Mx" not in case["loads"][0]:
        # A light load with a moment must not change how a load with none is judged.
        V = designed["loads"][0]["V"]
        yield tried("second load", designed | {"loads": [{"V": V, "Mx": 0, "My": 0}, {"V": V / 9, "Mx": 1}]}, given)
    rails = [np.array(rail["studs"]) for rail in given["rails"]]
    for kind, spoil in SPOILINGS.items():
        spoilt = spoil(random, site, rails)
        if kind in ("lengthen one", "lengthen a side", "add outlying studs", "stretch the spacing"):
            spoilt = buildable(site, spoilt) if len(buildable(site, rails)) == len(rails) else spoilt
        spoilt = [{"studs": rail.round(3).tolist()} for rail in spoilt if len(rail)]
        if spoilt and spoilt != [{"studs": rail.round(3).tolist()} for rail in rails]:
            yield tried(kind, designed, given | {"rails": spoilt})


def scaled(case, factor):
    """The case with every force and moment multiplied."""
    return case | {"loads": [{key: value * factor for key, value in load.items()} for load in case["loads"]]}


def at_greatest_load(program, case):
    """The case at the greatest load that the program passes, to about 0.3 %. None if no load is found to pass."""
    passed, failed, factor, previous = 0, math.inf, 1.0, None
    for _ in range(12):
        (result,) = program.check(scaled(case, factor)).connections
        if result.status == "invalid":
            return None
        utilisation = result.utilisation or 2
        if result.status == "fails":
            failed = factor
        else:
            passed = factor
        if (passed == factor and utilisation > 0.997) or failed < 1.003 * passed:
            break
        # The utilisation is taken as a power of the load. A failure that the load does not move is one of detailing.
        power = math.log(utilisation / previous[1]) / math.log(factor / previous[0]) if previous else 1
        previous = (factor, utilisation)
        if not passed and abs(power) < 0.01:
            if factor < 0.6:
                break
            factor /= 2
            continue
        factor *= 0.999 * utilisation ** (-1 / min(max(power, 0.5), 4))
        if not passed * 1.001 < factor < failed:
            factor = (passed + failed) / 2 if failed < math.inf else passed * 1.01
    return scaled(case, passed) if passed else None


def _designed(program, random, bare):
    """The case under a load that needs studs, with the program's own design given back rail by rail."""
    pattern = draw_pattern(random, bare)
    most = 1.38 if bare["code"][-2:] in ("de", "a1", "pl", "se", "23") else 1.8
    for factor in (random.uniform(1.03, most), random.uniform(1.02, 1.12)):
        case = scaled(bare, factor) | {"reinforcement": {"pattern": pattern}}
        result = program.design(case)
        if result.connections[0].status == "ok_reinforced":
            rails = result.to_dict()["connections"][0]["layout"]["rails"]
            studs = [{"studs": [list(stud) for stud in rail["studs"]]} for rail in rails]
            return case | {"reinforcement": {"pattern": pattern, "diameter": rails[0]["diameter"], "rails": studs}}
    return None
