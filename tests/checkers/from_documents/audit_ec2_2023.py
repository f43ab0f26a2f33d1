"""Judges studs under EN 1992-1-1:2023, 8.4, with d_v taken as d."""

import math
from itertools import product

import numpy as np
from audit_perimeters import beside_studs, candidates, offset, round_studs, shortest
from audit_site import in_shadow
from audit_zone import Limits, credited_studs, rails_of, zone_of

GAMMA_V = 1.4
F_YD = 500 / 1.15


def readings(case, site, load):
    """The utilisations under each fair reading: the bare slab, and then the slab with its studs."""
    d, shadows = site.d, site.shadows()
    options = candidates(site, offset(site.outline, d / 2), shadows)
    # The location is chosen before the sides that run to an edge are cut. Choice: before or after the others are.
    chosen = shortest(options) + shortest(options, lambda found: found.net @ (_counts(found, d) | found.on_leg))
    for basic in {found.open_to: found for found in chosen}.values():
        b_05 = basic.net @ _counts(basic, d)
        tau_Ed = _beta(case, site, basic, load) * load.V / (b_05 * d)
        for b_0 in _lengths_at_face(site, basic, shadows):
            D_lower = case["options"]["D_lower"] * min(60 / site.fck, 1) ** 2
            d_dg = min(16 + D_lower, 40)
            k_pb = min(max(3.6 * math.sqrt(max(1 - b_0 / b_05, 0)), 1), 2.5)
            rho = math.sqrt(math.prod(site.rho))
            tau_c = min(0.6 * k_pb * (100 * rho * site.fck * d_dg / d) ** (1 / 3), 0.5 * math.sqrt(site.fck)) / GAMMA_V
            yield {"bare slab": tau_Ed / max(tau_c, 11 / GAMMA_V * math.sqrt(site.fck * d_dg / (F_YD * d)))}
            for framing in site.framings(basic.open_to) if "rails" in case["reinforcement"] else []:
                eta_sys = max(0.7 + 0.63 * (b_0 / d) ** 0.25, 1)
                yield {"greatest resistance": tau_Ed / (eta_sys * tau_c)} | _with_studs(
                    case["reinforcement"], framing, basic, shadows, tau_Ed, tau_c, k_pb, d_dg
                )


def _lengths_at_face(site, basic, shadows):
    """b_0, which is b_0.5 drawn in to the face: straight sides keep their length, and arcs shrink with their radius.

    Choice: it may be net of shadows or not.
    """
    radius = site.half[0] if site.round else 0
    straight = basic.on_leg if site.round else np.abs(basic.tangents).min(axis=1) < 1e-6
    lengths = basic.lengths * _counts(basic, site.d) * np.where(straight, 1, radius / (radius + site.d / 2))
    return {lengths.sum(), lengths @ ~in_shadow(basic.points - basic.normals * site.d / 2, shadows)}


def _counts(found, d):
    """A straight side counts for 1.5 d from each corner, and an end at a free edge is no corner."""
    return found.from_corner <= 1.5 * d


def _past_cut(site, basic):
    """Marks the points opposite the part of a side, running to a free edge, that does not count.

    Choice: nothing says how near to an edge a row must run, so it may stop where the perimeter stops counting. A gap
    between two studs has no such excuse: the limit on s_t is stated without exception.
    """

    def marks(points):
        past = np.zeros(len(points), bool)
        for side in basic.open_to:
            corner = 0 if site.round else -site.half[abs(side[1])]
            beside = points @ np.subtract(site.notch, side) > 0 if site.notch else True
            past |= beside & (points @ side > corner + 1.5 * site.d)
        return past

    return marks


def _beta(case, site, basic, load):
    if "beta" in case:
        return case["beta"]
    # Choice: Table 8.3 has no re-entrant corner, which is taken as internal.
    if not load.states_moment:
        return {"edge": 1.4, "corner": 1.5}.get(basic.location, 1.15)
    e_b = math.inf
    # Choice: the centroid may be that of the whole perimeter or of what counts of it, and the widths are the whole's.
    for lengths, counts in product((basic.lengths, basic.net), (1, _counts(basic, site.d))):
        e = np.abs(load.e - basic.centroid(lengths * counts))
        if basic.location == "edge":
            e_b = min(e_b, e.sum() - 0.5 * e[abs(basic.open_to[0][1])])
        else:
            e_b = min(e_b, 0.27 * e.sum() if basic.location == "corner" else math.hypot(*e))
    return max(1 + 1.1 * e_b / math.sqrt(basic.widths.prod()), 1.05)


def _with_studs(given, site, basic, shadows, tau_Ed, tau_c, k_pb, d_dg):
    d = site.d
    # Choice: no limit on gaps beyond 2 d is known, save that a straight length counts for 3 d at most.
    limits = Limits(0.5 * d, 0.75 * d, 1.5 * d, 2 * d, 3 * d, arms=True, ineffective=_past_cut(site, basic))
    zone = zone_of(site, rails_of(site, given, limits.first), limits, shadows, basic.open_to)
    if not zone.rails:
        return {"limit: first row": math.inf}
    b_05 = basic.net @ _counts(basic, d)
    eta_c = tau_c / tau_Ed
    eta_s = min(d / (150 * given["diameter"]) + math.sqrt(15 * d_dg / d) * (eta_c * k_pb) ** -1.5, 0.8)
    # Choice: s_t is the mean, b_0.5 over the number of rails. rho_w f_ywd on b_0.5 d stands for d / s_r rows.
    rho_w = math.pi * given["diameter"] ** 2 / 4 * credited_studs(zone.rails, d, shadows) / (b_05 * d)
    needed = b_05 * (d / ((d - site.covers[1]) * eta_c)) ** 2

    def outside(studs):
        outer = round_studs(site, studs, d / 2, shadows)
        # The length needed goes with the square of the load, so the root puts this on the scale of the other checks.
        return math.sqrt(
            needed / max(found.net @ beside_studs(found, studs, d / 2, 3 * d, limits.pitch / 2) for found in outer)
        )

    return {
        "reinforced zone": tau_Ed / max(eta_c * tau_c + eta_s * rho_w * F_YD, rho_w * F_YD),
        "outside": zone.least_over_rows(outside),
        "limit: two rows": 2 / zone.rows,
        "limit: slab depth": 200 / site.h,
    }
