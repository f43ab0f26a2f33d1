"""Judges headed studs under CSA A23.3-19, 13.3, without prestress."""

import math
from dataclasses import replace

import numpy as np
from audit_aci318 import stress
from audit_perimeters import candidates, offset, round_studs, shortest
from audit_zone import MEASURED, Limits, credited_studs, rails_of, zone_of

PHI_C = 0.65
PHI_S = 0.85
F_YV = 345


def readings(case, site, load):
    """The utilisations under each fair reading: the bare slab, and then the slab with its studs."""
    d, shadows = site.d, site.shadows(lambda _: 10 * site.h)
    root = PHI_C * min(math.sqrt(site.fck), 8)
    size = min(1300 / (1000 + d), 1)
    aspect = site.size.max() / site.size.min()
    # Choice: the least section is chosen before its overhangs are cut, or any column would be a corner column.
    for whole in shortest(candidates(site, offset(site.outline, d / 2, square=True), shadows)):
        basic = _cut_back(site, whole)
        alpha_s = {"edge": 3, "corner": 2}.get(basic.location, 4)  # Choice: a re-entrant corner is internal
        v_f = stress(basic, load, d)
        v_c = size * root * min(0.19 * (1 + 2 / aspect), 0.19 + alpha_s * d / basic.net.sum(), 0.38)
        yield {"bare slab": v_f / v_c}
        for framing in site.framings(basic.open_to) if "rails" in case["reinforcement"] else []:
            yield _with_studs(case, framing, load, basic, shadows, v_f, root, size)


def _cut_back(site, found):
    """The section without what lies in an overhang beyond d."""
    keep = np.ones(len(found.points), bool)
    for side in found.open_to if not site.notch else ():
        keep &= found.points @ side <= site.half[abs(side[1])] + site.d
    if keep.all():
        return found
    points = found.points[keep]
    pieces = {name: getattr(found, name)[keep] for name in ("tangents", "lengths", "lit", "on_leg", "from_corner")}
    return replace(found, points=points, bounds=np.array([points.min(axis=0), points.max(axis=0)]), **pieces)


def _with_studs(case, site, load, basic, shadows, v_f, root, size):
    d, given = site.d, case["reinforcement"]
    pitch = 0.5 * d if v_f > 0.56 * root * MEASURED else 0.75 * d
    limits = Limits(0.4 * d, pitch, 2 * d, 0.41 * d, 2 * d, arms=True)
    zone = zone_of(site, rails_of(site, given, limits.first), limits, shadows, basic.open_to)
    if not zone.rails:
        return {"limit: first row": math.inf}
    # v_s = phi_s A_vs f_yv / (b_o s) stands for d / s rows. Choice: a rail wholly in a shadow gives nothing.
    steel = math.pi * given["diameter"] ** 2 / 4 * credited_studs(zone.rails, d, shadows)
    v_s = PHI_S * steel * case.get("options", {}).get("f_yv", F_YV) / (basic.net.sum() * d)

    def outside(studs):
        # Choice: the outer section's corners may be sharp or round, and it may keep or lose the overhang beyond d.
        outer = [found for square in (True, False) for found in round_studs(site, studs, d / 2, shadows, square)]
        outer += [_cut_back(site, found) for found in outer if found.open_to]
        return min(stress(found, load, d) for found in outer) / (0.19 * size * root)

    return {
        "greatest resistance": v_f / (0.75 * root),
        "reinforced zone": v_f / (0.28 * size * root + v_s),
        "outside": zone.least_over_rows(outside),
        "limit: first row": 0.35 * d / min(rail.reach[0] for rail in zone.rails),
        "limit: reach": 2 * d / zone.reach,
    }
