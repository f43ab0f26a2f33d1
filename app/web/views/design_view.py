"""What the page shows of one connection, worded and rounded here so that it reads as the reports do."""

from dataclasses import replace
from typing import Literal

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
from ...reports.drawings.plan import plan_builder
from ...reports.drawings.section import section_of
from ...reports.drawings.shapes import Drawing
from ...reports.drawings.svg import svg
from ...reports.rail_types import drawn_layout
from .frozen_layout import typed_reinforcement
from .layout_view import LayoutView, has_wrong_heights, layout_view_of
from .plan_overlay import EditableRails, Mark, editable_rails, failure_marks
from .traced_loads import load_name, shown_load_name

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


class ValueGroup(BaseModel):
    """The headline values of a zone or of a group of close supports, under the load that is worst there."""

    title: str
    load: str
    values: list[Number]


class CheckView(BaseModel):
    """A check under one load, whose name also says in which zone or group.

    `utilisation` is null where there is no capacity at all.
    """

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
    """A connection's verdict in brief. `pinned` names the values that the case overrides.

    `rules` has the ids of the code and the method, and `titles` has their titles.
    """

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
    titles: list[str] = []


class Picture(BaseModel):
    """A drawing and its key, as SVG documents. In a `movable` one, the openings are numbered as in the case."""

    drawing: str
    key: str
    movable: bool
    rails: EditableRails | None = None
    marks: list[Mark] = []


class View(Summary):
    """All that the Design view shows. `implied` gives the value that the rules took for each field left empty.

    `values` are under `load`, and those of zones and groups are `elsewhere`. With `wrong_heights`, the studs
    do not suit the depth in which they stand.
    """

    reason: str
    force: str
    checks: list[CheckView]
    loads: list[CheckView]
    load: str
    values: list[Number]
    elsewhere: list[ValueGroup]
    on_floor: bool
    wrong_heights: bool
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
        load=load_name(result, finding),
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
        titles=_titles_of_rules(result),
    )


def _titles_of_rules(result: ConnectionResult) -> list[str]:
    codes, methods = ([pack for pack in result.packs if bool(pack.header.applies_to) is kind] for kind in (False, True))
    return [pack.header.title or pack.id for pack in (*codes[-1:], *methods[-1:])]


def view_of(result: ConnectionResult, drawing: DrawingName) -> View:
    """Returns the Design view of a result. Remedies are left out, since they take many designs to find."""
    judgement = result.outcome.judgement
    return View(
        **dict(summary_of(result)),
        reason=result.reason,
        force=load_position.describe_load_position(result.evaluation, result.units) if result.evaluation else "",
        checks=[check_view_of(result, finding) for _, finding in result.checks],
        loads=[check_view_of(result, finding) for finding in judgement.governing_by_load()] if judgement else [],
        load=shown_load_name(result),
        values=_headline_values(result, result.evaluation) if result.evaluation else [],
        elsewhere=_values_elsewhere(result),
        on_floor=bool(result.connection and result.connection.case.stated("floor")),
        wrong_heights=has_wrong_heights(result),
        layout=layout_view_of(result),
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


def _values_elsewhere(result: ConnectionResult) -> list[ValueGroup]:
    titles = {zone.rule.name: zone.rule.title for zone in result.outcome.zones}
    worst: dict[str, CheckResult] = {}
    for _, finding in sorted(result.checks, key=lambda pair: -pair[1].verdict.utilisation):
        if finding.load.elsewhere and STRENGTH in finding.check.tags:
            worst.setdefault(titles.get(finding.load.zone) or f"of the group {finding.load.group}", finding)
    return [
        ValueGroup(title=title, load=load_name(result, finding), values=_headline_values(result, finding.evaluation))
        for title, finding in worst.items()
    ]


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
    figures = {key: value for key, value in layout.reinforcement.items() if type(value) is not list} if layout else {}
    for key, value in typed_reinforcement(figures, result.case_units).items():
        implied[f"reinforcement.{key}"] = f"{value:g}" if isinstance(value, float) else str(value).lower()
    return implied


def _picture(result: ConnectionResult, name: DrawingName) -> Picture | None:
    if name == "section":
        section = section_of(result)
        return _as_picture(section) if section else None
    builder = plan_builder(result)
    if not builder or not result.connection:
        return None
    site, openings = result.connection.site, result.connection.case.openings or ()
    rails = editable_rails(result, builder.site)
    picture = _as_picture(builder.for_editing(stud for rail in (rails.studs if rails else ()) for stud in rail))
    picture.movable = site is not None and len(site.openings) == len(openings)
    picture.rails, picture.marks = rails, failure_marks(result)
    return picture


def _as_picture(drawing: Drawing) -> Picture:
    key = svg(replace(drawing, name="key", title="Key", shapes=[])) if drawing.legend else ""
    return Picture(drawing=svg(replace(drawing, legend=[])), key=key, movable=False)
