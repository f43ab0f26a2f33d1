"""Writes a result's reinforcement as a case gives it, in so much detail that nothing is left to design."""

import math
from typing import Any

from ....codes.case.given_rails import given_studs
from ....codes.case.rule_inputs import LINK_INPUTS
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.built_layout import Layout
from ....geometry.shapes.pieces import Line
from ....geometry.shapes.plane import Point, bearing
from ....geometry.sites.rails import Rail, span
from ....kernel import UnitSystem
from .case_data import CaseData, as_typed

# A designed layout stands exactly at some of its limits, so its figures keep more decimals than any check can feel.
_DECIMALS = 10
# Studs that are within this many mm of even spacing are written by their number and spacing.
_EVEN = 1e-8


def frozen_reinforcement(result: ConnectionResult) -> CaseData | None:
    """Returns the whole layout as a case's `reinforcement`, in the case's units and the plan's axes.

    Studs are listed rail by rail with their heights, those of zones included, and links by all their figures. A
    result with no reinforcement gives None. Where no layout passes, it is the nearest one.
    """
    layout = result.layout or result.nearest_layout
    return _frozen_rails(result, layout) if layout else _frozen_links(result)


def typed_reinforcement(reinforcement: dict[str, Any], units: UnitSystem) -> CaseData:
    return dict(as_typed({"reinforcement": reinforcement}, units)["reinforcement"])


def _frozen_rails(result: ConnectionResult, layout: Layout) -> CaseData:
    assert result.connection and result.evaluation
    units, rails = result.case_units, _rails_with_heights(result, layout)
    usual = min((height for _, height in rails if height), default=None)
    if result.connection.case.slab.step and usual != result.evaluation.get("stud_height"):
        # At a step, the layout's own height is that of the thinner part, and no rail stands there.
        usual = None
    shared = {"pattern": layout.pattern, "diameter": layout.rails[0].diameter} | ({"height": usual} if usual else {})
    listed = [
        _typed_rail(studs, units)
        | (typed_reinforcement({"height": height}, units) if height and height != usual else {})
        for studs, height in rails
    ]
    return typed_reinforcement(shared, units) | {"rails": listed}


def _rails_with_heights(result: ConnectionResult, layout: Layout) -> list[tuple[Rail, float | None]]:
    """Rails that the case lists keep their order and their stated heights, even where a height does not suit."""
    assert result.connection and result.connection.site
    fixed, site = result.connection.case.reinforcement, result.connection.site
    if not isinstance(fixed.rails, tuple):
        return [(rail.studs, rail.height) for rail in layout.rails]
    taken = {frozenset(rail.studs): rail.height for rail in layout.own_rails}
    given = ((given_studs(rail, fixed, site), rail.height or fixed.height) for rail in fixed.rails)
    return [(tuple(map(site.axes.to_plan, studs)), height or taken.get(frozenset(studs))) for studs, height in given]


def _typed_rail(studs: Rail, units: UnitSystem) -> CaseData:
    def typed(point: Point) -> list[float]:
        return [_tidy(part / units.length.scale) for part in point]

    line, gaps = Line(studs[0], studs[-1]), len(studs) - 1
    if not gaps or any(math.dist(stud, line.point(n / gaps)) > _EVEN for n, stud in enumerate(studs)):
        return {"studs": list(map(typed, studs))}
    direction = _tidy(math.degrees(bearing(studs[-1], studs[0]))) % 360
    spacing = typed_reinforcement({"spacing": _tidy(span(studs) / gaps)}, units)
    return {"at": typed(studs[0]), "direction": _tidy(direction), "studs": len(studs)} | spacing


def _tidy(number: float) -> float:
    rounded = round(number, _DECIMALS)
    return int(rounded) if float(rounded).is_integer() else rounded


def _frozen_links(result: ConnectionResult) -> CaseData | None:
    """The area is a minimum, and is rounded up. Legs that are drawn may stand in more perimeters than the least."""
    evaluation, units = result.evaluation, result.case_units
    if not (evaluation and result.connection) or evaluation.get("reinforcement") != "links":
        return None
    taken = (name for name in LINK_INPUTS.values() if name in evaluation.stack.rules)
    values = {name: evaluation.get(name) for name in taken if evaluation.stack.rules[name].takes_input}
    figures = {key: values[name] for key, name in LINK_INPUTS.items() if values.get(name) is not None}
    if not (figures.get("area") and figures.get("perimeters")):
        return None
    area = figures.pop("area")
    figures["perimeters"] = max(round(figures["perimeters"]), len(result.legs.perimeters) if result.legs else 0)
    if "angle" in figures:
        figures["angle"] = _tidy(math.degrees(figures["angle"]))
    if result.connection.case.reinforcement.area:
        return typed_reinforcement({"kind": "links", **figures, "area": area}, units)
    finer = 10 ** (units.places - 1)
    least = _tidy(math.ceil(area / units.unit("mm2").scale * finer - 1e-9) / finer)
    return typed_reinforcement({"kind": "links", **figures}, units) | {"area": least}
