"""Adjusts the rails of the members of groups, or designs them for greater loads, until their groups pass.

Every member works this out alike, so their results agree.
"""

from collections.abc import Mapping, Sequence

from ..checks.case_binding import Connection
from ..checks.run_checks import CheckResults
from .decision import Effort, Outcome
from .group_checks import Group, checked_with_rails, evaluation_with_rails
from .member_design import designed_as, just_failing, refitted, scaled, thickened

_MOST_ATTEMPTS = 8
# Heavier rails are given up when this many attempts in a row have not eased the groups.
_PATIENCE = 3
# A member's design load grows by the group's utilisation, within these bounds.
_LEAST_RISE, _GREATEST_RISE = 1.05, 1.2

Checked = list[tuple[Group, CheckResults]]


def reinforced_together(groups: Sequence[Group], outcomes: dict[str, Outcome], effort: Effort) -> Checked:
    """Returns each group's checks, and leaves in `outcomes` the members' designs to which they refer."""
    factors: dict[str, float] = {}
    spent: set[str] = set()
    excesses: list[float] = []
    for attempt in range(_MOST_ATTEMPTS + 1):
        for group in groups if effort is not Effort.CHECK else ():
            outcomes |= refitted(group, outcomes, effort)
            outcomes |= thickened(group, outcomes, effort)
        checked = [(group, found) for group in groups if (found := checked_with_rails(group, outcomes))]
        failing = [(g, found) for g, found in checked if found.failures and g.takes_studs and not g.beyond_studs]
        excesses.append(sum(_excess(found) for _, found in failing))
        stuck = len(excesses) > _PATIENCE and excesses[-1] >= excesses[-1 - _PATIENCE]
        given_up = effort is Effort.CHECK or attempt == _MOST_ATTEMPTS or stuck
        rises = [] if given_up else _rises(failing, outcomes, spent)
        if not rises:
            break
        for member, rise in rises:
            factors[member.name] = max(factors.get(member.name, 1.0) * rise, just_failing(outcomes[member.name]))
            if again := designed_as(scaled(member, factors[member.name]), member, effort):
                outcomes[member.name] = again
            else:
                spent.add(member.name)
    return checked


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
        for member in free:
            found[member.name] = member, max(rise, found.get(member.name, (member, 1.0))[1])
    return [found[name] for name in sorted(found)]


def _excess(checks: CheckResults) -> float:
    return max(each.verdict.utilisation for each in checks.failures) - 1
