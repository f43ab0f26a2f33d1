"""Judges double-headed studs under EOTA TR 060, over any annex of EN 1992-1-1:2004, with the factors of ETA-12/0454."""

import math

import numpy as np
from audit_ec2_2004 import ANNEXES
from audit_ec2_beta import calculated_beta, recommended_beta
from audit_perimeters import beside_studs, candidates, offset, round_studs, shortest
from audit_rows import studs_in_band, widest_gap
from audit_zone import Limits, rails_of, zone_of

K_PU = 1.96
F_YD = 500 / 1.15


def readings(case, site, load):
    """The utilisations under each fair reading: the bare slab, and then the slab with its studs."""
    d, annex = site.d, ANNEXES[case["code"]]
    shadows = site.shadows(lambda _: 6 * d, lambda radial, across: radial > across)
    scope = {
        "limit: slab depth": 180 / site.h,
        "limit: concrete": max(20 / site.fck, site.fck / 50),
        "limit: support": max(site.outline.length / (12 * d), site.size.max() / site.size.min() / 2),
    }
    for basic in shortest(candidates(site, offset(site.outline, 2 * d), shadows)):
        beta = _beta(case, site, load, basic, annex)
        # Choice: u_0 is the whole outline at every location, so only a small support lowers C.
        C = 0.18 * np.clip(0.1 * site.outline.length / d + 0.6, 0.15 / 0.18, 1)
        bare = beta * load.V / (_v_c(site, annex, C) * basic.net.sum() * d)
        yield scope | {"bare slab": bare}
        for framing in site.framings(basic.open_to) if "rails" in case["reinforcement"] else []:
            studs = _with_studs(case["reinforcement"], framing, load.V, beta, basic, shadows, annex)
            yield scope | {"greatest resistance": bare / K_PU} | studs


def _beta(case, site, load, basic, annex):
    """Choice: an annex's beta is a national rule, and so stands in place of the report's 1.10."""
    if "beta" in case:
        return case["beta"]
    if not load.states_moment:
        return recommended_beta(site, basic.location, None, 1.1 if annex.german else 1.15)
    everywhere = np.ones(len(basic.points), bool)
    return max(calculated_beta(site, basic, everywhere, load.e, None, not annex.german), 1.1 if annex.german else 1)


def _v_c(site, annex, C):
    f_cd = (0.85 if annex.german else 1) * site.fck / annex.gamma_c
    k, rho = min(1 + math.sqrt(200 / site.d), 2), min(math.sqrt(math.prod(site.rho)), 0.02, 0.5 * f_cd / F_YD)
    least = np.interp(site.d, [600, 800], [0.0525, 0.0375]) * k**1.5 * math.sqrt(site.fck)
    return max(C * k * (100 * rho * site.fck) ** (1 / 3), least) / annex.gamma_c


def _with_studs(given, site, V, beta, basic, shadows, annex):
    d = site.d
    # Choice: a gap over 3.5 d ends the reinforced zone, in a cruciform too.
    limits = Limits(0.5 * d, 0.75 * d, 1.7 * d, d, 3.5 * d, arms=False)
    zone = zone_of(site, rails_of(site, given, limits.first), limits, shadows, basic.open_to)
    if not zone.rails:
        return {"limit: first row": math.inf}
    first_row = [rail for rail in zone.rails if rail.from_first_row]
    # Choice: the second stud is measured square to the face, and rails that end within d are measured at their ends.
    seconds = [site.from_face(rail.studs)[0][1] for rail in first_row if len(rail.studs) > 1]
    stud = math.pi * given["diameter"] ** 2 / 4 * F_YD / np.interp(d, [200, 800], [1, 1.6])
    n = {"edge": 20, "corner": 15}.get(basic.location, 40)

    def outside(studs):
        l_s = site.from_face(np.vstack(studs))[0].max()
        u_out = max(
            found.net @ beside_studs(found, studs, 1.5 * d, limits.outer_gap, limits.pitch / 2)
            for found in round_studs(site, studs, 1.5 * d, shadows)
        )
        return max(beta / (1.2 + beta * l_s / (n * d)), 1.1) * V / (_v_c(site, annex, 0.15) * u_out * d)

    return {
        "zone C": beta * V / (stud * max(studs_in_band(site, zone.rails, 0, 1.125 * d, shadows), 1e-9)),
        "outside": zone.least_over_rows(outside),
        "limit: first row": 0.35 * d / min(rail.reach[0] for rail in first_row),
        "limit: second row": max(seconds, default=math.inf) / (1.125 * d),
        "limit: gap at d": widest_gap(site, zone.rails, min(d, zone.reach), basic.open_to, shadows) / (1.7 * d),
        "limit: reach": annex.least_reach * d / zone.reach,
    }
