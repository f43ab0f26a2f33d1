"""A value, a check, a caution and a load as entries of the JSON result."""

import math
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from ...kernel import Origin, Step, Unknown, Verdict, step
from ..checks.cautions import Caution
from ..checks.run_checks import CheckResult
from ..verdict.decision import GroupOutcome, ZoneOutcome

_GROUP_LOADS = ("V_Ed", "e_x", "e_y")


def finite_or_none(number: float) -> float | None:
    return number if math.isfinite(number) else None


def _trace_keys(found: Step) -> dict[str, Any]:
    """Returns the JSON keys that trace a step: those that every entry has, and the optional ones that are not empty."""
    optional = {
        "title": found.title,
        "symbol": found.symbol if found.symbol != found.name else "",
        "substituted": found.substituted,
        "equation": found.equation,
        "source": found.source,
        "branch": found.branch,
        "condition": found.condition,
        "governs": list(found.governs),
        "reason" if found.origin is Origin.OVERRIDE else "reading": found.reading,
        "replaced": list(map(asdict, found.replaced)),
        "at_answer": list(found.at_answer),
        "check_cited": found.check_cited and asdict(found.check_cited),
        "yielded": found.yielded,
        "default": found.origin is Origin.DEFAULT,
    }
    always = {"unit": found.unit, "clause": found.clause, "pack": found.pack, "formula": found.formula}
    return always | {"uses": list(found.uses), "origin": str(found.origin)} | {k: v for k, v in optional.items() if v}


def value_entry(found: Step) -> dict[str, Any]:
    plain = isinstance(found.value, bool | float | str)
    return {
        "value": found.value if plain else list(found.value) if type(found.value) is tuple else found.shown
    } | _trace_keys(found)


def step_entry(found: Step) -> dict[str, Any]:
    """Returns the entry of any step: a value, a check, or one that is unknown."""
    value = found.value
    if isinstance(value, Verdict):
        use = finite_or_none(value.utilisation)
        sides = {"demand": value.demand, "capacity": value.capacity, "utilisation": use, "passed": value.passed}
        return sides | _trace_keys(found)
    if isinstance(value, Unknown):
        return {"value": None, "unknown": f"{value.origin}: {value.reason}"} | _trace_keys(found)
    return value_entry(found)


def check_entry(found: Step, finding: CheckResult) -> dict[str, Any]:
    verdict: Verdict = found.value
    return (
        {
            "id": finding.id,
            "demand": verdict.demand,
            "capacity": verdict.capacity,
            "utilisation": finite_or_none(finding.verdict.utilisation),
            "passed": finding.verdict.passed,
            "load": finding.load.name,
            "tags": list(finding.check.tags),
        }
        | _trace_keys(found)
        | ({"group": finding.load.group} if finding.load.group else {})
        | ({"zone": finding.load.zone} if finding.load.zone else {})
    )


def group_entry(group: GroupOutcome) -> dict[str, Any]:
    governing, case = group.checks.governing, group.connection.case
    assert governing
    evaluation = governing.evaluation
    known = (name for name, rule in evaluation.stack.rules.items() if rule.headline or name in _GROUP_LOADS)
    return {
        "name": group.connection.name,
        "members": list(group.members),
        "at": list(case.at or ()),
        "points": list(map(list, case.support.points or ())),
        "passed": group.checks.passed,
        "utilisation": finite_or_none(governing.verdict.utilisation),
        "governing_check": governing.check.name,
        "governing_load": governing.load.name,
        "location": evaluation.get("location"),
        "values": {name: value_entry(step(evaluation, name)) for name in known if evaluation.get(name) is not None},
    }


def zone_entry(zone: ZoneOutcome, values: Mapping[str, Step]) -> dict[str, Any]:
    governing = zone.outcome.judgement and zone.outcome.judgement.governing
    assert governing
    return {
        "name": zone.rule.name,
        "title": zone.rule.title,
        "status": str(zone.outcome.status),
        "utilisation": finite_or_none(governing.verdict.utilisation),
        "governing_check": governing.id,
        "governing_load": governing.load.name,
        "location": governing.evaluation.get("location"),
        "values": {name: value_entry(found) for name, found in values.items()},
    }


def caution_entry(caution: Caution) -> dict[str, Any]:
    rule, finding = caution.rule, caution.finding
    return {
        "id": rule.name,
        "message": caution.message,
        "utilisation": finite_or_none(caution.utilisation),
        "check": finding.id,
        "load": finding.load.name,
        "pack": rule.pack,
        "clause": rule.clause,
    }


def load_entry(finding: CheckResult) -> dict[str, Any]:
    return {
        "name": finding.load.name,
        "utilisation": finite_or_none(finding.verdict.utilisation),
        "governing_check": finding.id,
        "passed": finding.verdict.passed,
    }
