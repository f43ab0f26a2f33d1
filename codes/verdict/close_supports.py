"""Decides a connection together with the supports that stand close to it.

Each member has its own rails, in its own part of the slab. Where a group fails with them, its members are designed
again for greater loads, until it passes. Every member works this out alike, so their results agree.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...kernel import Problem
from ..checks.case_binding import Connection, LoadCombination
from ..checks.run_checks import CheckResult, CheckResults
from ..groups.closeness import Cluster, cluster_of, has_close_neighbours
from ..groups.group_loads import unpaired_loads
from ..search import Proposal
from .built_layout import layout_of
from .decision import Effort, GroupOutcome, Outcome, Status, decide_alone
from .group_checks import Group, checked_with_rails, evaluation_with_rails, groups_of

_MOST_ATTEMPTS = 14
# A member's design load grows by the group's utilisation, within these bounds.
_LEAST_RISE, _GREATEST_RISE = 1.06, 1.25
# A member that needs no studs of its own is first designed for this utilisation.
_JUST_FAILING = 1.02
_SCALED_INPUTS = ("V_Ed", "M_x", "M_y")

_Checked = list[tuple[Group, CheckResults]]


def decide(connection: Connection, effort: Effort, known: Proposal | None = None) -> Outcome:
    """Checks a connection, alone and in each group that it is part of, and designs as far as `effort` asks.

    `known` is a layout that an earlier search found for it, which may be checked in place of a new search.
    """
    if connection.problems or not has_close_neighbours(connection):
        return decide_alone(connection, effort, known)
    alone, cluster = decide_alone(connection, effort), cluster_of(connection)
    if alone.status is Status.INVALID or not (cluster.groups or cluster.problems):
        return alone
    groups = [] if cluster.problems else [group for members in cluster.groups for group in groups_of(members)]
    own = [group for group in groups if connection.name in group.names]
    if problems := cluster.problems or list(_group_problems(connection, cluster, own)):
        return Outcome(Status.INVALID, problems=problems)
    if effort is Effort.SCREEN:
        hopeless = any(group.needs_studs and group.with_studs({}).failures for group in own)
        return Outcome(Status.FAILS) if hopeless else alone
    groups = [group for group in groups if not group.problems]
    outcomes = {connection.name: alone}
    for member in (member for group in groups if group.needs_studs for member in group.members):
        outcomes[member.name] = outcomes.get(member.name) or decide_alone(member, effort)
    checked = _reinforced_together(groups, outcomes, effort)
    return _joined(connection, cluster, outcomes, [pair for pair in checked if connection.name in pair[0].names])


def _group_problems(connection: Connection, cluster: Cluster, groups: Sequence[Group]) -> Iterator[Problem]:
    place = connection.locate(("at",))
    for group in groups:
        named = f"is checked with its close neighbours as the group {group.connection.name}"
        for problem in group.problems[:1]:
            yield Problem(place, "out_of_scope", f"{named}, where {problem.message}", problem.remedy)
        if group.needs_studs and any(member.reinforcement.kind == "links" for member in group.members):
            remedy = "Use studs, or describe the group as one polygon support with the sum of the loads."
            yield Problem(place, "out_of_scope", f"{named}, for which links are not covered", remedy)
    if cluster.runs_on and any(group.needs_studs for group in groups):
        message = "is one of a row of close supports that needs shear reinforcement, and is too long to design together"
        yield Problem(place, "out_of_scope", message, "Check the row as a line support, for beam shear.")


def _reinforced_together(groups: Sequence[Group], outcomes: dict[str, Outcome], effort: Effort) -> _Checked:
    """Returns each group's checks, and leaves in `outcomes` the members' designs to which they refer."""
    factors: dict[str, float] = {}
    for attempt in range(_MOST_ATTEMPTS + 1):
        checked = [(group, checked_with_rails(group, outcomes)) for group in groups]
        failing = [pair for pair in checked if pair[1].failures and "rails" in pair[0].connection.stack.rules]
        failing = [pair for pair in failing if not pair[0].with_studs({}).failures]
        if effort is Effort.CHECK or not failing or attempt == _MOST_ATTEMPTS:
            break
        for member, rise in _rises(failing, outcomes):
            before = outcomes[member.name]
            least = _JUST_FAILING / before.unreinforced.strength_utilisation if before.unreinforced else 1.0
            factors[member.name] = max(factors.get(member.name, 1.0) * rise, least)
            heavier = decide_alone(_scaled(member, factors[member.name]), effort)
            if heavier.status is Status.OK_REINFORCED and heavier.proposal:
                again = decide_alone(member, effort, heavier.proposal)
                outcomes[member.name] = again if again.status.passed else before
    return checked


def _rises(failing: _Checked, outcomes: Mapping[str, Outcome]) -> list[tuple[Connection, float]]:
    """Returns each member whose studs are still to be designed, with the factor by which its design load grows."""
    found: dict[str, tuple[Connection, float]] = {}
    for group, checks in failing:
        bare = [member for member in group.members if not evaluation_with_rails(outcomes[member.name])]
        free = [m for m in group.members if m.reinforcement.kind == "studs" and not m.reinforcement.complete]
        rise = 1.0 if bare else min(max(checks.strength_utilisation, _LEAST_RISE), _GREATEST_RISE)
        for member in free if all(any(m is each for each in free) for m in bare) else ():
            if outcomes[member.name].status.passed and (not bare or any(member is each for each in bare)):
                found[member.name] = member, max(rise, found.get(member.name, (member, 1.0))[1])
    return [found[name] for name in sorted(found)]


def _scaled(member: Connection, factor: float) -> Connection:
    def scaled(load: LoadCombination) -> LoadCombination:
        names = (name for name in _SCALED_INPUTS if isinstance(load.inputs.get(name), float))
        return replace(load, inputs=load.inputs | {name: load.inputs[name] * factor for name in names})

    return replace(member, loads=list(map(scaled, member.loads)))


def _joined(connection: Connection, cluster: Cluster, outcomes: Mapping[str, Outcome], checked: _Checked) -> Outcome:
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
    name, by_name = group.connection.name, {load.name: load for load in connection.loads}
    greatest = max(connection.loads, key=lambda load: load.inputs.get("V_Ed") or 0.0)
    loads: dict[int, LoadCombination] = {}
    for found in checks.findings:
        load, check = found.load, found.check
        stated = by_name.get(group.combinations[(load.stated or load).name], greatest)
        renamed = loads.setdefault(
            id(load), replace(load, name=f"{load.name} (group {name})", stated=stated, group=name)
        )
        failure = f"In the group {name}: {found.failure[:1].lower()}{found.failure[1:]}".replace("{", "(")
        titled = replace(check, title=f"{check.title or check.name}, for the group", failure=failure)
        yield found._replace(check=titled, load=renamed)


def _remarks(cluster: Cluster, checked: _Checked, relied_on: Sequence[str]) -> Iterator[str]:
    names = dict.fromkeys(group.connection.name for group, _ in checked)
    yield (
        f"It is also checked with its close neighbours, as {' and as '.join(names)}: the hull of the supports, under "
        "the sum of their forces and moments. No code has a clause for this; it is our interpretation."
    )
    if relied_on:
        yield f"That check counts the rails of {' and '.join(relied_on)} too. Check it again if those change."
    if unpaired := unpaired_loads(cluster.members):
        yield (
            f"Not every member of the group has {', '.join(unpaired[:5])}. A member's greatest force stands in for a "
            "combination that it lacks; give the same names to combinations that act together."
        )
    if cluster.runs_on:
        yield "The row of close supports runs on beyond that group. Check it as a line support too, for beam shear."
