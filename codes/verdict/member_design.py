"""Designs a member of a group, and gives it the longer rails, closer rows or thicker studs that the group lacks."""

import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from ...geometry.shapes.plane import ROUNDING
from ..checks.case_binding import Connection, LoadCombination
from ..packs.required_rules import EXTENT
from ..search.family import coarse_step
from .decision import Effort, Outcome, Status, decide_alone
from .group_checks import Group, checked_with_rails, evaluation_with_rails, reach_of

# A member that needs no studs of its own is first designed for this utilisation.
_JUST_FAILING = 1.02
_SCALED_INPUTS = ("V_Ed", "M_x", "M_y")
_MOST_FURTHER_ROWS = 10


@dataclass(frozen=True)
class _Design:
    """A member's design, which is the same whichever connection asks for it."""

    key: Hashable
    member: Connection = field(compare=False)
    effort: Effort


@lru_cache(maxsize=64)
def _decided(design: _Design) -> Outcome:
    return decide_alone(design.member, design.effort)


def member_outcome(member: Connection, effort: Effort) -> Outcome:
    """Returns `decide_alone`, which is kept for a while since each member of a group designs them all."""
    loads = tuple((load.name, *sorted(load.inputs.items())) for load in member.loads)
    key = (
        member.stack,
        member.name,
        member.reinforcement,
        loads,
        *sorted(member.inputs.items()),
        member.site and member.site.axes,
    )
    found = _decided(_Design(key, member, effort))
    # Its errors must name this connection's places.
    return decide_alone(member, effort) if found.problems else found


def just_failing(outcome: Outcome) -> float:
    """Returns the factor on a member's loads at which it begins to need studs."""
    return _JUST_FAILING / outcome.unreinforced.strength_utilisation if outcome.unreinforced else 1.0


def scaled(member: Connection, factor: float) -> Connection:
    def times(load: LoadCombination) -> LoadCombination:
        names = (name for name in _SCALED_INPUTS if isinstance(load.inputs.get(name), float))
        return replace(load, inputs=load.inputs | {name: load.inputs[name] * factor for name in names})

    return replace(member, loads=list(map(times, member.loads)))


def designed_as(stand_in: Connection, member: Connection, effort: Effort) -> Outcome | None:
    """Returns the member with the rails that are designed for its stand-in, if it passes with them."""
    # The stand-in is only a guess at what the group needs, and is not worth a long search.
    found = member_outcome(stand_in, Effort.USUAL)
    proposal = found.proposal if found.status is Status.OK_REINFORCED else None
    again = decide_alone(member, effort, proposal) if proposal else None
    return again if again and again.status.passed else None


def refitted(group: Group, outcomes: Mapping[str, Outcome], effort: Effort) -> dict[str, Outcome]:
    """Returns the rails of a close group's members at the spacing and the length that it needs, or nothing."""
    designs = dict(outcomes)
    for _ in range(_MOST_FURTHER_ROWS if group.close and group.needs_studs else 0):
        rails = [(m, each) for m in group.members if (each := evaluation_with_rails(designs[m.name]))]
        if len(rails) < len(group.members) or not (checks := checked_with_rails(group, designs)):
            break
        widest = min(each.get("s_r_max") or math.inf for _, each in checks.evaluations) if checks.failures else math.inf
        short = any(EXTENT in each.check.tags for each in checks.failures)
        least = min(reach_of(each) for _, each in rails) + 2 * ROUNDING if short else 0.0
        changed = False
        for member, each in rails:
            studding, held = designs[member.name].studding, member.reinforcement
            if reach_of(each) >= least and (not studding or studding.spacing <= widest + ROUNDING):
                continue
            if not studding or held.per_rail or (held.spacing or 0.0) > widest + ROUNDING:
                return {}
            step = coarse_step(each)
            spacing = min(studding.spacing, held.spacing or max(math.floor(widest / step + 1e-9), 1) * step)
            reach = studding.reach + 2 * ROUNDING * (reach_of(each) < least)
            per_rail = math.ceil((reach - studding.first) / spacing - 1e-9) + 1
            fixed = held.model_validate(
                held.model_dump(exclude_unset=True) | {"spacing": spacing, "per_rail": per_rail}
            )
            stand_in = scaled(member, max(just_failing(designs[member.name]), 1.0)).holding(fixed)
            if stand_in.problems or not (again := designed_as(stand_in, member, effort)):
                return {}
            designs[member.name], changed = again, True
        if not changed:
            return designs
    return {}


def thickened(group: Group, outcomes: Mapping[str, Outcome], effort: Effort) -> dict[str, Outcome]:
    """Returns the members' rails with the thinnest studs that give the group the area that it lacks, if any do.

    A group counts every stud as the thinnest of them.
    """

    def lacks_area(designs: Mapping[str, Outcome]) -> bool:
        checks, sized = checked_with_rails(group, designs), group.connection.stack.affected_by(["stud_diameter"])
        return bool(checks and any(each.check.name in sized for each in checks.failures))

    rails = {member.name: evaluation_with_rails(outcomes[member.name]) for member in group.members if group.needs_studs}
    if not (group.close and rails and all(rails.values()) and lacks_area(outcomes)):
        return {}
    sizes = {name: each["stud_diameter"] for name, each in rails.items() if each}
    for diameter in sorted(group.connection.unreinforced().get("stud_diameters") or ()):
        thicker = {}
        for member in (member for member in group.members if sizes[member.name] < diameter):
            proposal = outcomes[member.name].proposal
            if not proposal or member.reinforcement.diameter or member.reinforcement.complete:
                return {}
            thicker[member.name] = decide_alone(member, effort, replace(proposal, diameter=diameter))
        if thicker and all(each.status.passed for each in thicker.values()) and not lacks_area({**outcomes, **thicker}):
            return thicker
    return {}
