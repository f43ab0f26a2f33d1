"""Judges closed ties in the torsion strips under AS 3600:2009 and 2018, from their area, spacing and number."""

import math

import numpy as np
from audit_perimeters import candidates, offset, shortest
from audit_site import SIDES

PHI = 0.7
F_SY = 500


def readings(case, site, load):
    """The utilisations under each fair reading: the bare slab, and then the slab with its ties."""
    d, ties = site.d, case["reinforcement"]
    # Choice: an opening counts within 2.5 times its least width of the critical perimeter.
    shadows = site.shadows(lambda hole: d / 2 + 2.5 * (hole.get("diameter") or min(hole["x"], hole["y"])))
    f_cv = min(0.17 * (1 + 2 * site.size.min() / site.size.max()), 0.34) * math.sqrt(site.fck)
    for basic in shortest(candidates(site, offset(site.outline, d / 2, square=True), shadows)):
        u, a = basic.net.sum(), basic.widths
        # Choice: a moment is taken about the middle of its strips, and each direction is checked alone.
        e = np.abs(load.e - basic.bounds.mean(axis=0))
        if site.round and basic.location == "internal":
            e[:] = math.hypot(*e)
        demand = load.V / (PHI * u * d * f_cv)
        bare = demand * (1 + u * e / (8 * a * d))
        yield {"bare slab": bare.max()}
        if ties.get("kind") != "links":
            continue
        # Choice: a tie is as large as its strip, less the covers.
        y_1 = case["options"].get("y_1", np.maximum(a, site.h) - sum(site.covers))
        times_least = ties["area"] / ties["spacing"] / (0.2 * y_1 / F_SY)
        least = demand * (1 + u * e / (2 * a**2)) / 1.2
        slenderness = np.sqrt(np.minimum(a, site.h) / np.maximum(a, site.h))
        # Choice: with no moment, 9.3.3 stands and ties add nothing. With one, 9.3.4 serves both directions.
        tied = np.minimum(least / np.sqrt(times_least), bare) if e.max() > 1 else bare
        yield _detailing(case, site, ties) | {
            "reinforced zone": tied.max(),
            "greatest resistance": np.minimum(least / (3 * slenderness), bare).max(),
            "limit: least steel": 1 / np.min(times_least),
        }


def _detailing(case, site, ties):
    room = max(site.edges.get(side, math.inf) for side in SIDES.values())
    reach = ties["first"] + (ties["perimeters"] - 1) * ties["spacing"]
    return {
        "limit: pitch": ties["spacing"] / min(300, site.h),
        "limit: first tie": ties["first"] / (ties["spacing"] / 2),
        "limit: reach": min(case["options"]["L_t"] / 4, room) / reach,
    }
