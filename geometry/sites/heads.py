"""Measures a column's head or drop panel, and gives the sites inside and outside it."""

from collections.abc import Iterable
from dataclasses import replace

from ..shapes.outline import Outline
from ..shapes.plane import Point, bearing, heading
from ..shapes.polygon import AnyOutline
from .site import Column, Shape, Site


def projections(head: Outline, column: AnyOutline) -> list[float]:
    """From the column to the head's edge: along each axis, and for a round head past each corner too."""
    corners = [heading(bearing(corner)) for corner in column.core if head.radius and any(corner)]
    return [head.reach(way) - column.reach(way) for way in ((1.0, 0.0), (0.0, 1.0), *corners)]


def with_head(site: Site, head: Outline) -> Site:
    shape = Shape.CIRCLE if head.radius else Shape.RECTANGLE
    return replace(site, shape=shape, support=head, column=Column(site.shape, site.support))


def head_projection(site: Site, which: str) -> float | None:
    head, column = (site.support, site.column.outline) if site.column else (site.head, site.support)
    return (max if which == "greatest" else min)(projections(head, column)) if isinstance(head, Outline) else None


def inside_head(site: Site) -> Site | None:
    column = site.column
    return column and replace(site, shape=column.shape, support=column.outline, column=None, head=site.support)


def with_round_support(site: Site, diameter: float) -> Site:
    return replace(site, shape=Shape.CIRCLE, support=Outline.oval(diameter, diameter))


def depth_within_head(site: Site, studs: Iterable[Point]) -> float | None:
    """From the head's edge to the nearest stud; negative outside it."""
    head = site.head
    return min((-head.distance(stud) for stud in studs), default=None) if head else None
