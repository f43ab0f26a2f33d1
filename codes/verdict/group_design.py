"""Gives the members of groups thicker studs, or designs them for greater loads, until their groups pass.

Every member works this out alike, so their results agree.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from ...geometry.shapes.plane import ROUNDING
from ..checks.case_binding import Connection, LoadCombination
from ..checks.run_checks import CheckResults
from ..packs.required_rules import EXTENT
from .decision import Effort, Outcome, Status, decide_alone
from .group_checks import Group, checked_with_rails, evaluation_with_rails, reach_of

_MOST_ATTEMPTS = 8
# Heavier rails are given up when this many attempts in a row have not eased the groups.
_PATIENCE = 3
# A member's design load grows by the group's utilisation, within these bounds.
_LEAST_RISE, _GREATEST_RISE = 1.05, 1.2
# A member that needs no studs of its own is first designed for this utilisation.
_JUST_FAILING = 1.02
_SCALED_INPUTS = ("V_Ed", "M_x", "M_y")

Checked = list[tuple[Group, CheckResults]]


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


def reinforced_together(groups: Sequence[Group], outcomes: dict[str, Outcome], effort: Effort) -> Checked:
    """Returns each group's checks, and leaves in `outcomes` the members' designs to which they refer."""
    factors: dict[str, float] = {}
    spent: set[str] = set()
    excesses: list[float] = []
    for attempt in range(_MOST_ATTEMPTS + 1):
        for group in groups if effort is not Effort.CHECK else ():
            outcomes |= _thickened(group, outcomes, effort)
        checked = [(group, found) for group in groups if (found := checked_with_rails(group, outcomes))]
        failing = [(g, found) for g, found in checked if found.failures and g.takes_studs and not g.beyond_studs]
        excesses.append(sum(_excess(found) for _, found in failing))
        stuck = len(excesses) > _PATIENCE and excesses[-1] >= excesses[-1 - _PATIENCE]
        given_up = effort is Effort.CHECK or attempt == _MOST_ATTEMPTS or stuck
        rises = [] if given_up else _rises(failing, outcomes, spent)
        if not rises:
            break
        for member, rise in rises:
            before = outcomes[member.name]
            least = _JUST_FAILING / before.unreinforced.strength_utilisation if before.unreinforced else 1.0
            factors[member.name] = max(factors.get(member.name, 1.0) * rise, least)
            # This load is only a guess at what the group needs, and is not worth a long search.
            heavier = member_outcome(_scaled(member, factors[member.name]), Effort.USUAL)
            proposal = heavier.proposal if heavier.status is Status.OK_REINFORCED else None
            if proposal and (again := decide_alone(member, effort, proposal)).status.passed:
                outcomes[member.name] = again
            else:
                spent.add(member.name)
    return checked


def _thickened(group: Group, outcomes: Mapping[str, Outcome], effort: Effort) -> dict[str, Outcome]:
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


def _rises(failing: Checked, outcomes: Mapping[str, Outcome], spent: set[str]) -> list[tuple[Connection, float]]:
    """Returns each member whose studs can still be made heavier, with the factor by which its design load grows.

    A close group needs rails at every member, so those with none come first. Any other gives them rails last.
    """
    found: dict[str, tuple[Connection, float]] = {}
    for group, checks in failing:
        bare = {member.name for member in group.members if not evaluation_with_rails(outcomes[member.name])}
        free = [
            member
            for member in group.members
            if member.reinforcement.kind == "studs" and not member.reinforcement.complete
            if outcomes[member.name].status.passed and member.name not in spent
        ]
        rise = min(max(1 + _excess(checks), _LEAST_RISE), _GREATEST_RISE)
        if group.close and bare:
            free, rise = [m for m in free if m.name in bare and bare <= {each.name for each in free}], 1.0
        else:
            free = [member for member in free if member.name not in bare] or free
            if group.close and all(EXTENT in each.check.tags for each in checks.failures):
                free = _with_shortest_rails(group, free, outcomes)
        for member in free:
            found[member.name] = member, max(rise, found.get(member.name, (member, 1.0))[1])
    return [found[name] for name in sorted(found)]


def _excess(checks: CheckResults) -> float:
    return max(each.verdict.utilisation for each in checks.failures) - 1


def _with_shortest_rails(group: Group, free: Sequence[Connection], outcomes: Mapping[str, Outcome]) -> list[Connection]:
    """Only these can lengthen the perimeter outside a close group's studs."""
    built = ((member.name, evaluation_with_rails(outcomes[member.name])) for member in group.members)
    reaches = {name: reach_of(each) for name, each in built if each}
    return [member for member in free if reaches[member.name] <= min(reaches.values()) + ROUNDING]


def _scaled(member: Connection, factor: float) -> Connection:
    def scaled(load: LoadCombination) -> LoadCombination:
        names = (name for name in _SCALED_INPUTS if isinstance(load.inputs.get(name), float))
        return replace(load, inputs=load.inputs | {name: load.inputs[name] * factor for name in names})

    return replace(member, loads=list(map(scaled, member.loads)))
