"""A layout as it is built and ordered: each rail with its role, studs, height and designation."""

import math
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any

from ...geometry.measuring.survey import Role, Survey
from ...geometry.shapes.plane import Point, bearing
from ...geometry.sites.rails import on_thick_side, overhangs_of, span, strip_bearing
from ...kernel import SI, Evaluation, UnitSystem
from ..packs.required_rules import CUTTING_RULES, STEEL_RULES
from ..search import Proposal
from .decision import Outcome


@dataclass(frozen=True)
class PlacedRail:
    """One rail of a layout.

    `length` includes the overhang at each end. `foot` is the height of the studs' lower end above the thinner slab's
    soffit. `cut_off` is what has been cut from the usual overhang, at the inner end and at the outer.
    `strip_angle` is the bearing at which it is laid, which for a rail of one stud is square to the support.
    """

    role: Role
    diameter: float
    height: float
    studs: tuple[Point, ...]
    length: float
    foot: float | None
    units: UnitSystem = field(default=SI, compare=False)
    cut_off: tuple[float, float] = (0.0, 0.0)
    strip_angle: float = 0.0

    @property
    def stations(self) -> tuple[float, ...]:
        """Returns each stud's distance from the rail's inner end."""
        overhang = (self.length - span(self.studs) + self.cut_off[1] - self.cut_off[0]) / 2
        return tuple(overhang + math.dist(self.studs[0], stud) for stud in self.studs)

    @property
    def angle(self) -> float:
        """Returns the rail's bearing from its inner end to its outer end.

        A rail of one stud points away from the origin.
        """
        return bearing(self.studs[-1], self.studs[0] if len(self.studs) > 1 else (0.0, 0.0))

    @property
    def designation(self) -> str:
        """Returns diameter, studs, height and length: 12-4-275-910 in mm, or 0.5-6-6.5-21.25 in inches."""
        sizes = (self.diameter, self.height, self.length)
        diameter, height, length = (
            (f"{self.diameter:g}", f"{self.height:g}", f"{self.length:.0f}")
            if self.units is SI
            else map(self.units.figure, sizes)
        )
        return f"{diameter}-{len(self.studs)}-{height}-{length}"


@dataclass(frozen=True, order=True)
class RailSteel:
    """What the packs say of the studs' steel and of the strips, in MPa and mm. What they omit is zero or empty.

    `assumptions` are the packs' own words for whichever of these no document gives.
    """

    yield_strength: float = 0.0
    specification: str = ""
    head_thickness: float = 0.0
    strips: float = 0.0
    strip_thickness: float = 0.0
    assumptions: tuple[str, ...] = field(default=(), compare=False)


@dataclass(frozen=True)
class Layout:
    """The rails at one connection.

    `reinforcement` is this layout as a case would give it for checking. `rail_section` is a rail's steel area.
    `rails` are in the plan's axes, about `at`. `own_rails` are the same in the connection's own axes.
    """

    pattern: str
    rails: tuple[PlacedRail, ...]
    reinforcement: dict[str, Any]
    rail_width: float | None
    placing: str | None
    head_diameter: float
    rail_section: float
    steel: RailSteel = RailSteel()
    own_rails: tuple[PlacedRail, ...] = field(default=(), compare=False, repr=False)

    @property
    def stud_count(self) -> int:
        return sum(len(rail.studs) for rail in self.rails)

    @property
    def stud_area(self) -> float:
        return sum(len(rail.studs) * math.pi * rail.diameter**2 / 4 for rail in self.rails)

    @property
    def schedule(self) -> list[tuple[str, Role]]:
        """Returns a line for each group of identical rails, as in 12 No 12-4-275-910, with their role."""
        counts = Counter((rail.designation, rail.role) for rail in self.rails)
        return [(f"{count} No {designation}", role) for (designation, role), count in counts.items()]

    def to_dict(self) -> dict[str, Any]:
        rails = [
            {
                "role": str(rail.role),
                "diameter": rail.diameter,
                "height": rail.height,
                "studs": list(map(list, rail.studs)),
            }
            for rail in self.rails
        ]
        return {
            "pattern": self.pattern,
            "rails": rails,
            "stud_count": self.stud_count,
            "stud_area": self.stud_area,
            "designations": [line for line, _ in self.schedule],
            "rail_lengths": [rail.length for rail in self.rails],
            "rail_feet": [rail.foot for rail in self.rails],
            "rail_width": self.rail_width,
            "placing": self.placing,
            "reinforcement": self.reinforcement,
        }


def whole_layout_of(evaluation: Evaluation, outcome: Outcome, units: UnitSystem = SI) -> Layout | None:
    """Returns the layout in an evaluation of the outcome, with the rails of its zones."""
    own = layout_of(evaluation, outcome.proposal, units)
    judged = (zone.outcome.judgement.evaluations[0][1] for zone in outcome.zones if zone.outcome.judgement)
    inner = [_lowered(layout_of(each, None, units), each["h"] - evaluation["h"]) for each in judged]
    if not any(inner):
        return own
    layouts = list(filter(None, (own, *inner)))
    rails, own_rails = (tuple(r for each in layouts for r in getattr(each, key)) for key in ("rails", "own_rails"))
    listed = [{"studs": list(map(list, rail.studs)), "height": rail.height} for rail in rails]
    given = {"pattern": layouts[0].pattern, "diameter": rails[0].diameter, "rails": listed}
    return replace(layouts[0], rails=rails, own_rails=own_rails, reinforcement=given)


def _lowered(layout: Layout | None, depth: float) -> Layout | None:
    """Returns a zone's layout with its studs' feet measured from the soffit of the slab, which is that much higher."""

    def lowered(rails: tuple[PlacedRail, ...]) -> tuple[PlacedRail, ...]:
        return tuple(rail if rail.foot is None else replace(rail, foot=rail.foot - depth) for rail in rails)

    return layout and replace(layout, rails=lowered(layout.rails), own_rails=lowered(layout.own_rails))


def layout_of(evaluation: Evaluation, proposal: Proposal | None, units: UnitSystem = SI) -> Layout | None:
    """Returns the layout in an evaluation, or None if it has no rails.

    `units` apply only to the designations: every number is in mm.
    """
    survey: Survey | None = evaluation.get("survey")
    if survey is None:
        return None
    diameter, head = evaluation["stud_diameter"], evaluation["head_diameter"] / 2
    overhang = evaluation.get("rail_overhang") or 0.0
    clearance = evaluation.setting("step_clearance") or head
    cover, cut = map(evaluation.setting, CUTTING_RULES)
    placed = []
    width, placing = evaluation.get("rail_width"), evaluation.get("rail_placing")
    ends = [(overhang, overhang)] * len(survey.rails)
    if cover is not None and cut is not None:
        ends = overhangs_of(evaluation["placed"], survey.rails, overhang, cover, cut, width or 0.0)
    for rail, role, (inner, outer) in zip(survey.rails, survey.roles, ends, strict=True):
        suffix = "_thick" if on_thick_side(evaluation["placed"], rail, clearance) else ""
        height, foot = evaluation.get(f"stud_height{suffix}") or 0.0, evaluation.get(f"stud_foot{suffix}")
        length, cut_off = span(rail) + (inner + outer), (overhang - inner, overhang - outer)
        laid_at = strip_bearing(evaluation["placed"], rail)
        placed.append(PlacedRail(role, diameter, height, rail, length, foot, units, cut_off, laid_at))
    placed.sort(key=lambda rail: (list(Role).index(rail.role), round(bearing(rail.studs[0]), 9) % math.tau))
    own, axes = tuple(placed), evaluation["site"].axes
    if not axes.are_the_plans:
        placed = [
            replace(rail, studs=tuple(map(axes.to_plan, rail.studs)), strip_angle=rail.strip_angle + axes.angle)
            for rail in own
        ]

    given: dict[str, Any] = {"pattern": evaluation["pattern"], "diameter": diameter}
    if "stud_height" in evaluation.inputs:
        given["height"] = evaluation["stud_height"]
    if proposal:
        studding = proposal.studding
        given |= {"rails": len(survey.mains), "per_rail": studding.per_rail, "first": studding.first}
        given |= {"spacing": studding.spacing, "secondary": studding.secondary, "arrangement": proposal.arrangement}
    else:
        stepped = "stud_height_thick" in evaluation.inputs
        heights = [{"height": rail.height} if stepped else {} for rail in placed]
        given["rails"] = [{"studs": list(map(list, r.studs))} | own for r, own in zip(placed, heights, strict=True)]
    section = evaluation["rail_section"]
    return Layout(given["pattern"], tuple(placed), given, width, placing, 2 * head, section, _steel_of(evaluation), own)


def _steel_of(evaluation: Evaluation) -> RailSteel:
    found = {name: value for name in STEEL_RULES if (value := evaluation.setting(name))}
    section = found.get("rail_strips", 0) * found.get("rail_thickness", 0) * (evaluation.get("rail_width") or 0)
    if not math.isclose(section, evaluation["rail_section"]):
        # A pack that replaces only the section has strips of some other size, which it does not state.
        found = {name: value for name, value in found.items() if name not in ("rail_strips", "rail_thickness")}
    stack = evaluation.stack
    readings = (stack.rules[stack.shipped_name(name)].reading for name in found)
    return RailSteel(
        round(found.get("stud_yield_strength", 0.0), 6),
        str(found.get("stud_specification", "")),
        round(found.get("head_thickness", 0.0), 6),
        found.get("rail_strips", 0.0),
        round(found.get("rail_thickness", 0.0), 6),
        tuple(filter(None, readings)),
    )
