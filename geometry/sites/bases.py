"""Measures a pad footing round its column."""

from dataclasses import replace

from ..shapes.pieces import HalfPlane
from ..shapes.plane import TOUCH, Side
from .boundary import Void
from .site import Site


def _gaps(site: Site) -> dict[Side, float]:
    base = site.base
    return {side: base.extent(side) - site.support.extent(side) for side in Side} if base else {}


def base_gap(site: Site, least: float) -> float | None:
    """From the support to the nearest edge of the base that is at least this far away."""
    return min((gap for gap in _gaps(site).values() if gap >= least - TOUCH), default=None)


def with_base_edges(site: Site, reach: float) -> Site:
    """The base's edges that are nearer than `reach` are free edges."""
    near = ((side, gap) for side, gap in _gaps(site).items() if gap < reach - TOUCH)
    voids = tuple(Void.beyond(HalfPlane(*side.normal, site.support.extent(side) + gap)) for side, gap in near)
    return replace(site, voids=(*site.voids, *voids)) if voids else site
