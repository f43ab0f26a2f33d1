"""The eccentricity factor beta of EN 1992-1-1:2004, by the code's own rules and by each method's."""

import math

import numpy as np


def recommended_beta(site, location, method, internal):
    if method == "linkstud" and site.edges:
        return _interpolated(site, internal)
    if location == "reentrant":
        # Choice: the only figure for a notch is LinkStudPSR's, halfway to an edge's. It is kept for a flush notch.
        return internal if site.notch_clear.any() else (internal + 1.4) / 2
    return {"internal": internal, "edge": 1.4, "corner": 1.5}[location]


def calculated_beta(site, basic, counts, e, method, reduced_allowed):
    """Beta for a force at `e`. `counts` marks the pieces of the basic perimeter that are not too far from a corner."""
    e = np.array(e)
    gross = basic.lengths * counts
    net = gross * basic.lit
    # Choice: only Shearfix says whether u_1 and W_1 of (6.39) are net of shadows. Otherwise the least beta holds.
    readings = [(gross, gross)] if method == "shearfix" else [(gross, gross), (gross, net), (net, net)]
    return min(
        beta
        for lengths, total in readings
        for beta in _betas(site, basic, net, lengths, total.sum(), e, method, reduced_allowed)
    )


def _betas(site, basic, net, lengths, u_1, e, method, reduced_allowed):
    centroid = basic.centroid(lengths)
    W = lengths @ np.abs(basic.points - centroid)
    terms = np.array([_k(site, axis) for axis in (0, 1)]) * np.abs(e - centroid) * u_1 / W
    if basic.location == "internal":
        if site.round:
            yield 1 + math.hypot(*terms)
        else:
            both = 1.8 * math.hypot(*(e / (site.size[::-1] + 4 * site.d))) if e.all() else 0
            yield 1 + max(*terms, both)
        return
    inwards = [-np.dot(e - centroid if method == "shearfix" else e, side) for side in basic.open_to]
    special = reduced_allowed and basic.location != "reentrant"
    # Choice: a force that lies on the dividing line may be taken to either side of it.
    if not special or min(inwards) <= 1:
        yield 1 + terms.sum()
    if not special or min(inwards) < -1:
        return
    reduced = _reduced(site, basic, method)
    beta = net.sum() / max((net * reduced).sum(), 1)
    if basic.location == "edge":
        across = abs(basic.open_to[0][1])
        k = _k(site, across, 0.5)
        beta += k * u_1 / W[1 - across] * abs(e[1 - across])
        if method == "linkstud":
            star = lengths * reduced
            W_star = star @ np.abs(basic.points - basic.centroid(star))[:, across]
            beta = max(beta, 1 + k * abs(e[across]) * star.sum() / W_star)
    yield max(beta, 1 + terms.max()) if method == "shearfix" else beta


def _k(site, axis, scale=1.0):
    """Table 6.1, for an eccentricity along an axis. Choice: a circle's ratio is halved at an edge, like a square's."""
    return np.interp(scale * site.size[axis] / site.size[1 - axis], [0.5, 1, 2, 3], [0.45, 0.6, 0.7, 0.8])


def _reduced(site, basic, method):
    """Which pieces make up u_1* of Figure 6.20."""
    keep = np.ones(len(basic.points), bool)
    for side in basic.open_to:
        half = site.half[abs(side[1])]
        keep &= -(basic.points @ side) >= (0 if site.round else half - min(half, 1.5 * site.d))
    if site.round and method:
        inwards = -np.sum(basic.open_to, axis=0)
        cosine = basic.points @ inwards / np.hypot(*basic.points.T) / np.hypot(*inwards)
        spread = 1.5 * site.d / (site.half[0] + 2 * site.d) + (math.pi / 4 if basic.location == "edge" else 0)
        keep &= cosine >= math.cos(spread)
    return keep


def _interpolated(site, internal):
    """LinkStudPSR, sections 4a and 4b. Choice: it runs down to the annex's value for an internal column."""
    d, betas, fall = site.d, [internal], 1.4 - internal
    from_centre = site.half[0] if site.round else 0
    around = math.pi * (site.size[0] + 4 * d)
    for side, clear in site.edges.items():
        if not site.round:
            betas.append(1.4 - 2 * fall * clear / (site.size[abs(side[0])] + 2 * math.pi * d))
        elif len(site.edges) == 1:
            betas.append(1.4 - fall * clear / (around / 4 - from_centre))
        else:
            betas.append(1.4 - 4 * fall * (clear + from_centre) / around)
    if len(site.edges) == 2:
        span = 0.75 * around if site.round else site.size.sum() + 3 * math.pi * d
        betas.append(1.5 - (1.5 - internal) * (sum(site.edges.values()) + 2 * from_centre) / span)
    return max(betas)
