"""Judges headed studs under ACI 318-19, in SI units and without prestress."""

import math

import numpy as np
from audit_perimeters import candidates, offset, round_studs, shortest
from audit_zone import Limits, credited_studs, rails_of, zone_of

PHI = 0.75
F_Y = 420


def readings(case, site, load):
    """The utilisations under each fair reading: the bare slab, and then the slab with its studs."""
    d, shadows = site.d, site.shadows(lambda _: 4 * site.h)
    root = min(math.sqrt(site.fck), 8.3) * min(math.sqrt(2 / (1 + 0.004 * d)), 1)  # with the size factor
    aspect = site.size.max() / site.size.min()
    for basic in shortest(candidates(site, offset(site.outline, d / 2, square=True), shadows)):
        b_o = basic.net.sum()
        alpha_s = {"edge": 30, "corner": 20}.get(basic.location, 40)  # Choice: a re-entrant corner is internal
        v_u = stress(basic, load, d)
        always = {}
        if site.rho and load.V / (b_o * d) > PHI * 0.17 * root * 1.01:  # 8.6.1.2; the 1 % allows for b_o in pieces
            always["flexural steel"] = 5 * load.V / (PHI * alpha_s * F_Y * d * d) / min(site.rho)
        v_c = root * min(0.33, 0.17 + 0.33 / aspect, 0.17 + 0.083 * alpha_s * d / b_o)
        yield always | {"bare slab": v_u / (PHI * v_c)}
        for framing in site.framings(basic.open_to) if "rails" in case["reinforcement"] else []:
            v_c = root * min(0.25, 0.17 * (1 + 2 / aspect), 0.083 * (2 + alpha_s * d / b_o))
            yield always | _with_studs(case["reinforcement"], framing, load, basic, shadows, v_u, v_c, root)


def _with_studs(given, site, load, basic, shadows, v_u, v_c, root):
    d, b_o = site.d, basic.net.sum()
    pitch = 0.5 * d if v_u > PHI * 0.5 * math.sqrt(site.fck) * 1.01 else 0.75 * d
    limits = Limits(0.5 * d, pitch, 2 * d, 0.51 * d, 2 * d, arms=True)
    zone = zone_of(site, rails_of(site, given, limits.first), limits, shadows, basic.open_to)
    if not zone.rails:
        return {"limit: first row": math.inf}
    # v_s = A_v f_yt / (b_o s) stands for d / s rows. Choice: nothing says that studs in a shadow do not count.
    area = math.pi * given["diameter"] ** 2 / 4
    v_s = area * credited_studs(zone.rails, d, []) * F_Y / (b_o * d)
    provided = sum(area / rail.pitch for rail in zone.rails if rail.from_first_row)

    def outside(studs):
        # Choice: the outer polygon's corners may be sharp or round. At a slab's corner gamma_v is sensitive to that.
        outer = [found for square in (True, False) for found in round_studs(site, studs, d / 2, shadows, square)]
        return min(stress(found, load, d, found.location == "corner") for found in outer) / (PHI * 0.17 * root)

    return {
        "greatest resistance": v_u / (PHI * 0.66 * math.sqrt(site.fck)),
        "reinforced zone": v_u / (PHI * (v_c + v_s)),
        "outside": zone.least_over_rows(outside),
        "limit: least steel": 0.17 * min(math.sqrt(site.fck), 8.3) * b_o / F_Y / provided,
    }


def stress(section, load, d, on_principal_axes=False):
    """The greatest shear stress on a section, with the moment taken about its centroid.

    Choice: shadows may or may not enter the centroid and J_c; J_c includes its d^3 term; and the product of inertia is
    left out, save where the principal axes are asked for.
    """
    stresses = []
    for lengths in (section.net, section.lengths):
        centroid = section.centroid(lengths)
        points, tangents, e = section.points - centroid, section.tangents, load.e - centroid
        if on_principal_axes:
            _, axes = np.linalg.eigh((points * lengths[:, None]).T @ points)  # across the strip, then along it
            points, tangents, e = points @ axes, tangents @ axes, e @ axes
            short, long = np.ptp(points, axis=0)
            gamma_v = np.array([_gamma_v(max(short / long - 0.2, 0)), 0.4])
        else:
            gamma_v = _gamma_v(section.widths / section.widths[::-1])
        J_c = d * lengths @ points**2 + d**3 / 12 * lengths @ tangents**2
        bending = points[section.lit] @ (gamma_v * e / J_c)
        stresses.append(load.V * (1 / (section.net.sum() * d) + bending.max()))
    return min(stresses)


def _gamma_v(ratio):
    return 1 - 1 / (1 + 2 / 3 * np.sqrt(ratio))
