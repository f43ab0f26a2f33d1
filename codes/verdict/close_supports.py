"""Decides a connection together with the supports that stand close to it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...kernel import Problem
from ..checks.case_binding import Connection, LoadCombination
from ..checks.run_checks import CheckResult, CheckResults, shown_utilisation
from ..groups.closeness import Cluster, cluster_of, has_close_neighbours
from ..groups.group_loads import unpaired_loads
from ..groups.members import own_overrides, without_own_overrides
from ..groups.wall_pairs import pair_lengths
from ..search import Proposal
from .built_layout import layout_of
from .decision import Effort, GroupOutcome, Outcome, Status, decide_alone
from .group_checks import Group, evaluation_with_rails, groups_of
from .group_design import Checked, reinforced_together
from .member_design import member_outcome
from .zones import decide_with_zones, has_zones


def decide(connection: Connection, effort: Effort, known: Proposal | None = None) -> Outcome:
    """Checks a connection, alone and in each group that it is part of, and designs as far as `effort` asks.

    `known` is a layout that an earlier search found for it, which may be checked in place of a new search.
    """
    if has_zones(connection):
        return decide_with_zones(connection, effort, lambda rest: _decide_among_neighbours(rest, effort, None))
    return _decide_among_neighbours(connection, effort, known)


def _decide_among_neighbours(connection: Connection, effort: Effort, known: Proposal | None) -> Outcome:
    if connection.problems or not has_close_neighbours(connection):
        return decide_alone(connection, effort, known)
    alone = member_outcome(connection, effort)
    if alone.status is Status.INVALID:
        return alone
    cluster = cluster_of(connection)
    # A group of others matters only to a design, in which it can change the rails of this connection's partners.
    designing = effort not in (Effort.CHECK, Effort.SCREEN)
    groupings = (each for each in cluster.groupings if designing or any(m is connection for m in each.members))
    groups = [group for grouping in groupings for group in groups_of(grouping)]
    own = [group for group in groups if connection.name in group.names]
    if problems := [*_neighbour_problems(connection, cluster), *_group_problems(connection, cluster, own)]:
        return Outcome(Status.INVALID, problems=problems)
    if effort is Effort.SCREEN:
        return Outcome(Status.FAILS) if any(group.beyond_studs for group in own) else alone
    groups = [group for group in groups if not group.problems]
    outcomes = {connection.name: alone}
    for member in (member for group in groups if group.needs_studs for member in group.members):
        outcomes[member.name] = outcomes.get(member.name) or member_outcome(member, effort)
    checked = [pair for pair in reinforced_together(groups, outcomes, effort) if connection.name in pair[0].names]
    outcome = _joined(connection, cluster, outcomes, checked) if checked else outcomes[connection.name]
    return replace(outcome, remarks=(*outcome.remarks, *_nearly_close_remarks(alone, own)))


def _nearly_close_remarks(alone: Outcome, groups: Sequence[Group]) -> Iterator[str]:
    """Warns where a code gives a pair less strength than its length of perimeter suggests, so that the two would be
    worse as a group though they are not close."""
    own = alone.unreinforced.strength_utilisation if alone.unreinforced else math.inf
    for group in (group for group in groups if not (group.close or group.problems or group.members[2:])):
        together = group.unreinforced.strength_utilisation if group.unreinforced else 0.0
        if together > max(1.0, own) and together > max(map(_plain_utilisation, group.members)):
            yield (
                f"The perimeter round {group.connection.name} is longer than their own together, so they are checked "
                f"apart. As one support without reinforcement they would be at {shown_utilisation(together)}: check "
                "whether they act together."
            )


def _neighbour_problems(connection: Connection, cluster: Cluster) -> Iterator[Problem]:
    place = connection.locate(("at",))
    for name in cluster.faulty:
        message = f"is close to {name}, and cannot be checked in a group with it while that has errors"
        yield Problem(place, "neighbour", message, f"Correct {name}.")
    for other in (other for other in cluster.at_walls if other.name not in cluster.faulty):
        lengths = pair_lengths(connection, other)
        if not lengths or lengths[2] >= lengths[0] + lengths[1]:
            continue
        # Each needs its own share of its perimeter, and both shares must fit in the one round them.
        uses = [_plain_utilisation(each) for each in (connection, other)]
        if (together := (uses[0] * lengths[0] + uses[1] * lengths[1]) / max(lengths[2], 1.0)) > 1:
            message = (
                f"is close to {other.name}: on the perimeter of {lengths[2]:.0f} mm round both, their utilisation is "
                f"{shown_utilisation(together)}, and reinforcement for a wall in a group is not covered"
            )
            yield Problem(place, "out_of_scope", message, "Check the two by other means, as for beam shear.")


def _plain_utilisation(connection: Connection) -> float:
    checks = decide_alone(connection, Effort.CHECK).unreinforced
    return checks.strength_utilisation if checks else math.inf


def _is_weakened_by_own_overrides(member: Connection) -> bool:
    return bool(own_overrides(member)) and (
        _plain_utilisation(member) > (1 + 1e-9) * _plain_utilisation(without_own_overrides(member))
    )


def _group_problems(connection: Connection, cluster: Cluster, groups: Sequence[Group]) -> Iterator[Problem]:
    place = connection.locate(("at",))
    for group in groups:
        named = f"is checked with its close neighbours as the group {group.connection.name}"
        if group.close and any(member.site and member.site.column for member in group.members):
            remedy = "Describe the group as one support, under one head and the sum of the loads."
            yield Problem(place, "out_of_scope", f"{named}, for which heads are not covered", remedy)
            return
        reinforced = (
            [m for m in group.members if group.close or _plain_utilisation(m) > 1]
            if group.problems or group.needs_studs
            else []
        )
        for problem in group.problems[:1] if reinforced else ():
            yield Problem(place, "out_of_scope", f"{named}, where {problem.message}", problem.remedy)
        for member in filter(_is_weakened_by_own_overrides, group.members if group.close else ()):
            names = ", ".join(own_overrides(member))
            message = f"{named}, which cannot take the overrides of {names} that weaken {member.name}"
            yield Problem(
                place, "out_of_scope", message, "Give them as inputs, such as 'beta', or override a parameter."
            )
        if group.needs_studs and any(member.reinforcement.kind == "links" for member in reinforced):
            remedy = "Use studs, or describe the group as one polygon support with the sum of the loads."
            yield Problem(place, "out_of_scope", f"{named}, for which links are not covered", remedy)
    if cluster.runs_on and any(group.needs_studs for group in groups):
        message = "is one of a row of close supports that needs shear reinforcement, and is too long to design together"
        yield Problem(place, "out_of_scope", message, "Check the row as a line support, for beam shear.")


def _joined(connection: Connection, cluster: Cluster, outcomes: Mapping[str, Outcome], checked: Checked) -> Outcome:
    """Returns the connection's outcome, with the checks of its groups among its own."""
    own = outcomes[connection.name]
    assert own.judgement and own.unreinforced
    findings = [found for group, checks in checked for found in _as_own(connection, group, checks)]
    plain = [
        found for group, _ in checked if group.unreinforced for found in _as_own(connection, group, group.unreinforced)
    ]
    failed = [group.connection.name for group, checks in checked if not checks.passed]
    relied_on = {name for group, _ in checked if group.needs_studs for name in group.names} - {connection.name}
    evaluations = {name: evaluation_with_rails(outcomes[name]) for name in sorted(relied_on)}
    layouts = {name: layout for name, found in evaluations.items() if found and (layout := layout_of(found, None))}
    return replace(
        own,
        status=Status.FAILS if failed else own.status,
        judgement=replace(own.judgement, findings=(*own.judgement.findings, *findings)),
        unreinforced=replace(own.unreinforced, findings=(*own.unreinforced.findings, *plain)),
        reason=own.reason or (f"It fails together with its close neighbours, as {failed[0]}." if failed else ""),
        groups=tuple(GroupOutcome(tuple(group.names), group.connection, checks) for group, checks in checked),
        neighbour_layouts={name: layout.reinforcement for name, layout in layouts.items()},
        remarks=tuple(_remarks(cluster, checked, list(layouts))),
    )


def _as_own(connection: Connection, group: Group, checks: CheckResults) -> Iterator[CheckResult]:
    """Yields a group's findings, named for the group, and each tied to the connection's load that it includes."""
    name, by_name = group.connection.name, {load.name.casefold(): load for load in connection.loads}
    greatest = max(connection.loads, key=lambda load: load.inputs.get("V_Ed") or 0.0)
    loads: dict[int, LoadCombination] = {}
    for found in checks.findings:
        load, check = found.load, found.check
        stated = by_name.get(group.combinations[(load.stated or load).name].casefold(), greatest)
        renamed = loads.setdefault(
            id(load), replace(load, name=f"{load.name} (group {name})", stated=stated, group=name)
        )
        failure = f"In the group {name}: {found.failure[:1].lower()}{found.failure[1:]}".replace("{", "(")
        titled = replace(check, title=f"{check.title or check.name}, for the group", failure=failure)
        yield found._replace(check=titled, load=renamed)


def _remarks(cluster: Cluster, checked: Checked, relied_on: Sequence[str]) -> Iterator[str]:
    names = dict.fromkeys(group.connection.name for group, _ in checked)
    yield (
        f"It is also checked with its close neighbours, as {' and as '.join(names)}: the hull of the supports, under "
        "the sum of their forces and moments. No code has a clause for this; it is our interpretation."
    )
    if relied_on:
        yield f"That check counts the rails of {' and '.join(relied_on)} too. Check it again if those change."
    members = (member for group, _ in checked for member in group.members)
    if dropped := dict.fromkeys(name for member in members for name in own_overrides(member)):
        yield f"That check leaves out the overrides of {', '.join(dropped)}, which hold for one support alone."
    if unpaired := unpaired_loads(cluster.members):
        yield (
            f"Not every member of the group has {', '.join(unpaired[:5])}. A member's greatest force and moments "
            "stand in for a combination that it lacks; give the same names to combinations that act together."
        )
    if cluster.runs_on:
        yield "The row of close supports runs on beyond that group. Check it as a line support too, for beam shear."
