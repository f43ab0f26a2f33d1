"""What the Design view says of a connection's rails or links."""

from collections import Counter
from typing import Any

from pydantic import BaseModel

from ....codes.case.rule_inputs import LINK_INPUTS
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.built_layout import Layout
from ....geometry.sites.rails import Rail
from ...reports import wording
from ...reports.rail_types import drawn_layout, marks_at, rails_with_types
from .frozen_layout import frozen_reinforcement, typed_reinforcement
from .traced_loads import Working, load_name, shown_load_name

_HEIGHTS = {"stud_height", "stud_height_thick"}


class LayoutView(BaseModel):
    """A layout of rails or links. A `nearest` layout is one that fails. Each of the `lines` has one of the `workings`.

    `rails` gives it as a case's `reinforcement` that leaves nothing to design, and it is `frozen` if the case's own
    does so. `figures` gives it by its pattern's figures, from which it is set out again when the site changes.
    `designed_neighbours` are the close supports whose rails its checks count, and whose cases do not list them.
    """

    nearest: bool
    lines: list[str]
    workings: list[Working]
    figures: dict[str, Any]
    rails: dict[str, Any]
    frozen: bool
    designed_neighbours: list[str] = []


def layout_view_of(result: ConnectionResult) -> LayoutView | None:
    frozen, layout = frozen_reinforcement(result), drawn_layout(result)
    if not (frozen and result.connection):
        return None
    case = result.connection.case
    fixed = case.reinforcement
    if layout:
        lines, figures = _schedule_lines(result), _figures_of(result, layout)
        whole = isinstance(fixed.rails, tuple) and all(rail.height or fixed.height for rail in fixed.rails)
    else:
        words = wording.provision(result) or "links"
        lines = {words[0].upper() + words[1:]: Working(name=LINK_INPUTS["area"], load=shown_load_name(result))}
        figures, whole = frozen, all(getattr(fixed, key) for key in frozen)
    neighbours = {each.name: each.reinforcement for each in case.floor.neighbours} if case.floor else {}
    listed = {name for name, own in neighbours.items() if own and isinstance(own.rails, tuple)}
    return LayoutView(
        nearest=bool(layout and not result.layout),
        lines=list(lines),
        workings=list(lines.values()),
        figures=figures,
        rails=frozen,
        frozen=whole,
        designed_neighbours=[name for name in result.outcome.neighbour_layouts if name not in listed],
    )


def has_wrong_heights(result: ConnectionResult) -> bool:
    failures = result.outcome.judgement.failures if result.outcome.judgement else ()
    faults = (problem.place.field for problem in result.outcome.problems)
    return any(_HEIGHTS.intersection(finding.check.uses) for finding in failures) or any(
        field.startswith("reinforcement.") and field.endswith(".height") for field in faults
    )


def _schedule_lines(result: ConnectionResult) -> dict[str, Working]:
    """Returns a line for each type of rail in each role and zone."""
    own = ("", shown_load_name(result))
    zones: dict[Rail, tuple[str, str]] = {}
    for zone in result.outcome.zones:
        finding = next((found for _, found in result.checks if found.load.zone == zone.rule.name), None)
        if finding and (rails := finding.evaluation.get("rails")):
            zones |= dict.fromkeys(rails.rails, (f", {zone.rule.title}", load_name(result, finding)))
    marks = marks_at(result)
    counts = Counter((kind, rail.role, zones.get(rail.studs, own)) for rail, kind in rails_with_types(result))
    return {
        f"{marks[kind]}: {count} No {kind.designation}, {role}{where}": Working(name="rails", load=load)
        for (kind, role, (where, load)), count in counts.items()
    }


def _figures_of(result: ConnectionResult, layout: Layout) -> dict[str, Any]:
    """One height is among them, unless a step gives the layout two."""
    heights = {rail.height for rail in layout.rails}
    stepped = result.connection and result.connection.case.slab.step
    height = {} if stepped or len(heights) > 1 else {"height": heights.pop()}
    return typed_reinforcement(layout.reinforcement | height, result.case_units)
