"""Names each evaluation of a result, so that a number can be traced under the very load and section that gave it."""

from typing import NamedTuple

from pydantic import BaseModel

from ....codes.checks.case_binding import LoadCombination
from ....codes.checks.run_checks import CheckResult
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import ZoneOutcome
from ....kernel import Evaluation


class Working(BaseModel):
    """Where a figure is worked out: the `name` and the `load` by which to trace it."""

    name: str
    load: str


class TracedLoad(NamedTuple):
    """A load with its evaluation, which is of the `zone` if there is one."""

    load: LoadCombination
    evaluation: Evaluation
    zone: ZoneOutcome | None = None


def traced_loads(result: ConnectionResult) -> dict[str, TracedLoad]:
    """Returns the loads as stated, then those of zones, groups and cautions, each by the name that traces it."""
    judgement = result.outcome.judgement
    if not judgement:
        return {}
    stated = {load.name: TracedLoad(load, evaluation) for load, evaluation in judgement.evaluations}
    findings = (*judgement.findings, *(caution.finding for caution in result.cautions))
    derived = {id(finding.evaluation): finding for finding in findings if finding.load.stated}
    return stated | {
        load_name(result, finding): TracedLoad(finding.load, finding.evaluation, _zone_of(result, finding))
        for finding in derived.values()
    }


def load_name(result: ConnectionResult, finding: CheckResult) -> str:
    """Returns the name of a finding's load, with more words where another evaluation has a load of that name.

    A caution inside a zone is named like one outside it, and a group is checked once in each of its members' slabs.
    """
    load = finding.load
    if not load.zone and (zone := _zone_of(result, finding)):
        return f"{load.name} ({zone.rule.title})"
    alike = [group for group in result.outcome.groups if group.connection.name == load.group]
    for number, group in enumerate(alike[1:], 2):
        if any(each.evaluation is finding.evaluation for each in group.checks.findings):
            return f"{load.name}, in slab {number}"
    return load.name


def shown_load_name(result: ConnectionResult) -> str:
    """Returns the name that traces the result's own `evaluation`."""
    governing = result.governing
    return (
        load_name(result, governing) if governing and governing.evaluation is result.evaluation else result.shown_load
    )


def _zone_of(result: ConnectionResult, finding: CheckResult) -> ZoneOutcome | None:
    for zone in result.outcome.zones:
        cautions = result.zones[zone.rule.title].cautions if finding.load.caution and result.status.passed else ()
        if finding.load.zone == zone.rule.name or any(caution.finding is finding for caution in cautions):
            return zone
    return None
