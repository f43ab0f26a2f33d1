"""What the page shows of one connection, worded and rounded here so that it reads as the reports do."""

from collections import Counter
from dataclasses import replace
from typing import Any, Literal

from pydantic import BaseModel

from ....codes.case.rule_inputs import USUAL_PATHS, reinforcement_facts
from ....codes.checks.run_checks import CheckResult
from ....codes.packs.required_rules import STRENGTH
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Status
from ....kernel import Evaluation, Origin, Problem, Step
from ....kernel.explaining.mathml import mathml
from ....kernel.explaining.typeset_formula import symbol_box
from ....kernel.reading.yaml_and_json import field_name
from ....kernel.units.conversion import show_number
from ...reports import load_position, wording
from ...reports.drawings.plan import plan_of
from ...reports.drawings.section import section_of
from ...reports.drawings.svg import svg
from ...reports.rail_types import drawn_layout, marks_at, rails_with_types
from .case_data import as_typed

DrawingName = Literal["plan", "section"]


class Fault(BaseModel):
    """A fault in the input. `field` is written as in loads[0].V, and `text` is the whole message with its place."""

    field: str
    code: str
    message: str
    remedy: str
    text: str


class Number(BaseModel):
    """A value that can be traced by its `name`. `symbol` is MathML."""

    name: str
    symbol: str
    title: str
    shown: str
    origin: Origin


class CheckView(BaseModel):
    """A check under one load. `utilisation` is null where there is no capacity at all."""

    name: str
    title: str
    load: str
    utilisation: float | None
    shown: str
    passed: bool
    strength: bool


class CautionView(BaseModel):
    """A caution. `use` is the check that would fail, under a load by whose name it can be traced."""

    title: str
    text: str
    use: CheckView


class Summary(BaseModel):
    """A connection's verdict in brief. `pinned` names the values that the case overrides."""

    name: str
    status: Status
    verdict: str
    cautions: list[CautionView]
    governing: CheckView | None
    location: str
    rules: str
    reinforcement: str
    pinned: list[str]
    faults: list[Fault]


class LayoutView(BaseModel):
    """A layout of rails. A `nearest` layout is one that fails.

    `figures` and `rails` each give it as a case's `reinforcement`: by its pattern's figures, and rail by rail.
    """

    nearest: bool
    lines: list[str]
    figures: dict[str, Any]
    rails: dict[str, Any]


class Picture(BaseModel):
    """A drawing and its key, as SVG documents. In a `movable` one, the openings are numbered as in the case."""

    drawing: str
    key: str
    movable: bool


class View(Summary):
    """All that the Design view shows. `implied` gives the value that the rules took for each field left empty."""

    reason: str
    force: str
    checks: list[CheckView]
    loads: list[CheckView]
    values: list[Number]
    layout: LayoutView | None
    implied: dict[str, str]
    warnings: list[str]
    picture: Picture | None


def fault_of(problem: Problem) -> Fault:
    message = problem.message.rstrip(".") + "."
    return Fault(
        field=problem.place.field, code=problem.code, message=message, remedy=problem.remedy, text=str(problem)
    )


def number_of(found: Step) -> Number:
    symbol = f"<math>{mathml(symbol_box(found.symbol))}</math>"
    return Number(name=found.name, symbol=symbol, title=found.title, shown=found.shown, origin=found.origin)


def check_view_of(result: ConnectionResult, finding: CheckResult) -> CheckView:
    check, ratio = finding.check, finding.verdict.utilisation
    return CheckView(
        name=check.name,
        title=wording.heading(result, finding),
        load=finding.load.name,
        utilisation=ratio if ratio < float("inf") else None,
        shown=wording.utilisation(ratio),
        passed=finding.verdict.passed,
        strength=STRENGTH in check.tags,
    )


def summary_of(result: ConnectionResult) -> Summary:
    return Summary(
        name=result.name,
        status=result.status,
        verdict=wording.VERDICTS[result.status],
        cautions=[
            CautionView(title=c.title, text=str(c), use=check_view_of(result, c.finding)) for c in result.cautions
        ],
        governing=check_view_of(result, result.governing) if result.governing else None,
        location=wording.location(result),
        rules=wording.rules(result),
        reinforcement=wording.reinforcement(result),
        pinned=list(result.connection.case.overrides or ()) if result.connection else [],
        faults=list(map(fault_of, result.errors)),
    )


def view_of(result: ConnectionResult, drawing: DrawingName) -> View:
    """Returns the Design view of a result. Remedies are left out, since they take many designs to find."""
    judgement = result.outcome.judgement
    return View(
        **dict(summary_of(result)),
        reason=result.reason,
        force=load_position.describe_load_position(result.evaluation, result.units) if result.evaluation else "",
        checks=[check_view_of(result, finding) for _, finding in result.checks],
        loads=[check_view_of(result, finding) for finding in judgement.governing_by_load()] if judgement else [],
        values=_headline_values(result, result.evaluation) if result.evaluation else [],
        layout=_layout_view(result),
        implied=_implied_values(result),
        warnings=result.warnings,
        picture=_picture(result, drawing),
    )


def _headline_values(result: ConnectionResult, evaluation: Evaluation) -> list[Number]:
    """Returns the headline values.

    `result.headline` is not used: it traces every value to find these, which would take half the time of a view.
    """
    rules, written = evaluation.stack.rules, evaluation.stack.written
    names = (name for name, rule in rules.items() if rule.headline and evaluation.get(name) is not None)
    return [number_of(result.step(evaluation, name)) for name in sorted(names, key=written.__getitem__)]


def _layout_view(result: ConnectionResult) -> LayoutView | None:
    layout = drawn_layout(result)
    if not layout:
        return None
    rails = [{"studs": list(map(list, rail.studs)), "height": rail.height} for rail in layout.rails]
    listed = {"pattern": layout.pattern, "diameter": layout.rails[0].diameter, "rails": rails}
    marks = marks_at(result)
    counts = Counter((kind, rail.role) for rail, kind in rails_with_types(result))
    lines = [f"{marks[kind]}: {count} No {kind.designation}, {role}" for (kind, role), count in counts.items()]
    return LayoutView(
        nearest=not result.layout,
        lines=lines,
        figures=_as_fixed_reinforcement(result, layout.reinforcement),
        rails=_as_fixed_reinforcement(result, listed),
    )


def _as_fixed_reinforcement(result: ConnectionResult, reinforcement: dict[str, Any]) -> dict[str, Any]:
    return dict(as_typed({"reinforcement": reinforcement}, result.case_units)["reinforcement"])


def _implied_values(result: ConnectionResult) -> dict[str, str]:
    if not result.connection or not result.evaluation:
        return {}
    paths, fixed = dict(USUAL_PATHS), result.connection.case.reinforcement
    if result.status is not Status.OK_UNREINFORCED:
        # To find the rule input behind each key of the reinforcement, treat every key as stated.
        stated = fixed.model_copy(update=dict(fixed) | {"rails": None})
        paths |= {fact.name: fact.path for fact in reinforcement_facts(stated, None, None)}
    implied = {
        field_name(path): show_number(value / result.case_units.unit(result.evaluation.stack.unit(name)).scale)
        for name, path in paths.items()
        if isinstance(value := result.evaluation.get(name), float)
    }
    implied.pop("beta", None)
    layout = drawn_layout(result)
    for key, value in _as_fixed_reinforcement(result, layout.reinforcement).items() if layout else ():
        if not isinstance(value, list):
            implied[f"reinforcement.{key}"] = f"{value:g}" if isinstance(value, float) else str(value).lower()
    return implied


def _picture(result: ConnectionResult, name: DrawingName) -> Picture | None:
    drawing = plan_of(result) if name == "plan" else section_of(result)
    if not drawing or not result.connection:
        return None
    site, openings = result.connection.site, result.connection.case.openings or ()
    return Picture(
        drawing=svg(replace(drawing, legend=[])),
        key=svg(replace(drawing, name="key", title="Key", shapes=[])) if drawing.legend else "",
        movable=name == "plan" and site is not None and len(site.openings) == len(openings),
    )
