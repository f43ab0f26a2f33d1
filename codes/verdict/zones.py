"""Decides the zones of a connection, such as the inside of a head, and joins them to the rest."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from ...kernel import Absence, Evaluation, InputError, Kind, Problem, Rule, Unknown
from ...kernel.layering.stack import OVERRIDE
from ..case.model import Reinforcement
from ..checks.case_binding import Connection, LoadCombination
from ..checks.run_checks import CheckResult, CheckResults, evaluation_problems
from ..packs.required_rules import STRENGTH
from .decision import Effort, Outcome, Status, ZoneOutcome, decide_alone
from .group_checks import evaluation_with_rails

_UNLIKE = "The layouts inside and outside the head cannot share one pattern and one diameter of stud."


def has_zones(connection: Connection) -> bool:
    zones = connection.stack.by_kind[Kind.ZONE]
    if connection.problems or not zones or not (connection.site and connection.site.column):
        return False
    evaluation = connection.unreinforced()
    return any(evaluation[zone.name] is not False for zone in zones)


def decide_with_zones(connection: Connection, effort: Effort, decide_rest: Callable[[Connection], Outcome]) -> Outcome:
    evaluation = connection.unreinforced()
    try:
        (rule, *others) = (zone for zone in connection.stack.by_kind[Kind.ZONE] if evaluation[zone.name] is not False)
        if others:
            raise _refusal(connection, f"lies in two zones, {rule.name} and {others[0].name}", "Let only one apply.")
        inner = _zone_connection(connection, rule, evaluation)
    except InputError as error:
        return Outcome(Status.INVALID, problems=decide_rest(connection).problems or list(error.problems))
    own = decide_alone(inner, effort)
    if own.status is Status.FAILS and effort not in (Effort.CHECK, Effort.BEST):
        # Only the status is wanted.
        return own
    rest = decide_rest(connection)
    if rest.status is Status.INVALID:
        return rest
    if own.status is Status.INVALID and _has_nothing_to_check(own):
        return rest
    if (
        own.status is Status.FAILS
        and connection.reinforcement.kind == "links"
        and not connection.reinforcement.complete
    ):
        problem = f"needs shear reinforcement {rule.title}, where links are not covered"
        return Outcome(
            Status.INVALID, problems=list(_refusal(connection, problem, "Use studs, or deepen it.").problems)
        )
    if own.status is Status.INVALID:
        return replace(own, problems=[replace(p, message=f"{rule.title}, {p.message}") for p in own.problems])
    mine, theirs = _make_of(rest), _make_of(own)
    if mine and theirs and mine != theirs:
        # One layout has one pattern and one diameter. The larger stud is tried first in the other place.
        trials: list[Callable[[], tuple[Outcome, Outcome]]] = [
            lambda: (rest, decide_alone(_fixing(inner, mine), effort))
        ]
        trials += [] if rest.groups else [lambda: (decide_rest(_fixing(connection, theirs)), own)]
        pairs = (trial() for trial in (trials if mine["diameter"] >= theirs["diameter"] else trials[::-1]))
        alike = next((pair for pair in pairs if all(each.status.passed for each in pair)), None)
        rest, own = alike or (
            rest,
            Outcome(Status.FAILS, own.unreinforced, reason=_UNLIKE, unreinforced=own.unreinforced),
        )
    return _joined(connection, rest, ZoneOutcome(rule, inner, own))


def _refusal(connection: Connection, message: str, remedy: str) -> InputError:
    return InputError([Problem(connection.locate(("head",)), "out_of_scope", message, remedy)])


def _zone_connection(connection: Connection, zone: Rule, evaluation: Evaluation) -> Connection:
    """Raises InputError. A value that neither the zone nor the rest has is left out."""
    supposed, unknown = {}, [evaluation[zone.name]]
    for each in zone.suppositions:
        assert each.formula
        value = evaluation[each.formula.text]
        if not isinstance(value, Unknown):
            supposed[each.name] = value
        elif value.kind is Absence.ERROR or evaluation.get(each.name) is not None:
            unknown.append(value)
    entries = [(zone, each, connection.loads[0]) for each in unknown if isinstance(each, Unknown)]
    if entries:
        raise InputError(list(evaluation_problems(connection, entries)))
    if pinned := next(_overrides_of_one_place(connection, set(supposed)), None):
        message = f"overrides {pinned.name}, which is another figure {zone.title}"
        raise InputError([Problem(pinned.place, "out_of_scope", message, "Override it by a formula, or not at all.")])
    inner = replace(connection, site=supposed.get("site", connection.site), supposed=supposed, warnings=[])
    return inner.holding(connection.within_head or Reinforcement(kind="none"))


def _overrides_of_one_place(connection: Connection, differing: set[str]) -> Iterator[Rule]:
    """Yields the overrides that put one figure where the zone and the rest would each have their own."""
    stack = connection.stack
    affected = stack.affected_by(differing) | differing
    for rule in (rule for rule in stack.rules.values() if rule.pack == OVERRIDE and rule.replaces):
        assert rule.replaces
        # A value that a case may state, such as beta, holds in both.
        varies = rule.kind is Kind.VALUE and not rule.input and not affected.isdisjoint(rule.replaces.uses)
        if rule.name in differing or (varies and affected.isdisjoint(rule.uses)):
            yield rule


def _has_nothing_to_check(outcome: Outcome) -> bool:
    plain = outcome.unreinforced
    return bool(plain and not plain.unchecked and not any(STRENGTH in each.check.tags for each in plain.findings))


def _make_of(outcome: Outcome) -> dict[str, Any] | None:
    evaluation = evaluation_with_rails(outcome) if outcome.status.passed else None
    return {"pattern": evaluation["pattern"], "diameter": evaluation["stud_diameter"]} if evaluation else None


def _fixing(connection: Connection, make: dict[str, Any]) -> Connection:
    return connection.holding(connection.reinforcement.model_copy(update=make))


def _joined(connection: Connection, rest: Outcome, zone: ZoneOutcome) -> Outcome:
    own, statuses = zone.outcome, (rest.status, zone.outcome.status)
    status = next(each for each in (Status.FAILS, Status.OK_REINFORCED, Status.OK_UNREINFORCED) if each in statuses)

    def with_zones(checks: CheckResults | None, more: CheckResults | None) -> CheckResults | None:
        added = tuple(_as_own(connection, zone, more)) if more else ()
        return checks and replace(checks, findings=(*checks.findings, *added))

    reason = own.reason and f"{zone.rule.title.capitalize()}: {own.reason[:1].lower()}{own.reason[1:]}"
    return replace(
        rest,
        status=status,
        judgement=with_zones(rest.judgement, own.judgement),
        unreinforced=with_zones(rest.unreinforced, own.unreinforced),
        reason=" ".join(filter(None, (rest.reason, reason))),
        zones=(zone,),
    )


def _as_own(connection: Connection, zone: ZoneOutcome, checks: CheckResults) -> Iterator[CheckResult]:
    """Yields a zone's findings, named for it, except those that are the same as the rest's."""
    title, by_name = zone.rule.title, {load.name: load for load in connection.loads}
    affected = connection.stack.affected_by([*zone.connection.supposed, "reinforcement", *zone.connection.held])
    loads: dict[int, LoadCombination] = {}
    for found in (found for found in checks.findings if found.check.name in affected):
        load, check = found.load, found.check
        renamed = replace(
            load, name=f"{load.name} ({title})", stated=by_name[(load.stated or load).name], zone=zone.rule.name
        )
        failure = f"{title.capitalize()}: {found.failure[:1].lower()}{found.failure[1:]}".replace("{", "(")
        titled = replace(check, title=f"{check.title or check.name}, {title}", failure=failure)
        yield found._replace(check=titled, load=loads.setdefault(id(load), renamed))
