"""Finds the shadows that fall on a plan's perimeters, and draws their tangents."""

from collections.abc import Iterable, Iterator

from ....geometry.perimeters.perimeter import Perimeter
from ....geometry.perimeters.shadows import virtual_opening
from ....geometry.shapes.pieces import Cause
from ....geometry.shapes.plane import moved
from ....geometry.shapes.polygon import AnyOutline
from ....geometry.shapes.regions import Region
from .shapes import Layer, Path, Window, polyline


def shadows_on(perimeters: Iterable[Perimeter]) -> dict[str, list[Region]]:
    """Returns the wedges of each opening or edge that casts a shadow, by its name.

    A distant opening is included if its shadow falls on one of the perimeters.
    """
    found = {}
    for perimeter in perimeters:
        plan = perimeter.plan
        for name in dict.fromkeys(region.loss.source for region in plan.shadows):
            found[name] = [region for region in plan.shadows if region.loss.source == name]
        found |= {
            plan.site.opening_name(index): plan.shadow_of(index)
            for index in plan.distant
            if perimeter.lost(Cause.SHADOW, plan.site.opening_name(index))
        }
    return found


def virtual_openings(perimeter: Perimeter) -> Iterator[AnyOutline]:
    plan, site = perimeter.plan, perimeter.plan.site
    for edges in filter(None, [*((edge,) for edge in site.edges), site.notch] if plan.shadows else []):
        if plan.with_virtual_opening(edges).shadows[-1] in plan.shadows:
            yield virtual_opening(site, edges)


def tangents(shadows: Iterable[list[Region]], window: Window) -> Iterator[Path]:
    """Yields the two tangents that bound each shadow, from the support's centre to the edge of the view.

    A wide shadow is made of two wedges, of which only the outer sides are drawn.
    """
    centre, frame = (0.0, 0.0), window.outline()
    for wedges in shadows:
        low, high = wedges[0].planes[0], wedges[-1].planes[1]
        for direction in ((low.ny, -low.nx), (-high.ny, high.nx)):
            yield polyline(Layer.TANGENT, centre, moved(centre, direction, frame.exit(centre, direction) or 0.0))
