"""The words and figures that every output uses alike."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from importlib.metadata import version
from itertools import groupby

from ...codes.checks.run_checks import CheckResult, shown_utilisation
from ...codes.packs.required_rules import LINK_RULES, TIE_RULES
from ...codes.result.building_result import Rationalisation, Result
from ...codes.result.connection_result import ConnectionResult
from ...codes.verdict.decision import Status
from ...geometry.shapes.plane import skew
from ...geometry.sites.near_edges import NearEdge
from ...geometry.sites.site import Site
from ...kernel import Pack, Step, UnitSystem
from ...kernel.explaining.typeset_formula import printed_unit
from ...kernel.layering.stack import OVERRIDE

VERDICTS = {
    Status.OK_UNREINFORCED: "PASSES: no shear reinforcement required",
    Status.OK_REINFORCED: "PASSES with shear reinforcement",
    Status.FAILS: "FAILS",
    Status.INVALID: "NOT CHECKED: invalid input or out of scope",
}
SHORT_VERDICTS = dict.fromkeys(Status, "passes") | {Status.FAILS: "FAILS", Status.INVALID: "NOT CHECKED"}
LENGTHS = {UnitSystem.SI: "mm", UnitSystem.US: "inches"}

# Control characters, what XML or UTF-8 cannot hold, and the marks that would reverse the text round them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")

utilisation = shown_utilisation


def printable(text: str) -> str:
    return text if text.isprintable() else _UNPRINTABLE.sub(" ", text)


def signed(figure: str) -> str:
    return figure.replace("-", "\u2212")


def coordinates(point: tuple[float, float], units: UnitSystem) -> str:
    return signed(f"({units.figure(point[0])},\u00a0{units.figure(point[1])})")


def runs(lengths: Iterable[float], units: UnitSystem) -> str:
    """Writes lengths as a sum in which equal neighbours are grouped, as in 3 x 180 + 120."""
    groups = ((len(list(group)), text) for text, group in groupby(map(units.figure, lengths)))
    return " + ".join(text if count == 1 else f"{count} \u00d7 {text}" for count, text in groups)


def cautioned(result: ConnectionResult) -> str:
    """Summarises the cautions, as in '2 cautions, up to 1.61'. The text is empty if there are none."""
    if not result.cautions:
        return ""
    worst = utilisation(result.cautions[0].utilisation)
    return f"{counted(len(result.cautions), 'caution')}, {'up to' if result.cautions[1:] else 'at'} {worst}"


def verdict(result: ConnectionResult) -> str:
    return VERDICTS[result.status] + (f" ({words})" if (words := cautioned(result)) else "")


def heading(result: ConnectionResult, finding: CheckResult) -> str:
    """Returns a check's title or, if the check fails, what is wrong."""
    return result.in_units(finding.heading)


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def tally(statuses: Counter[Status], noun: str = "connection") -> str:
    passed = sum(count for status, count in statuses.items() if status.passed)
    counts = f"{passed} pass, {statuses[Status.FAILS]} fail, {statuses[Status.INVALID]} not checked"
    return f"{counted(statuses.total(), noun)}: {counts}"


def rationalised(outcome: Rationalisation) -> str:
    asked = f"at most {outcome.most_types} asked for" + ("" if outcome.met else ", which cannot be reached")
    change = f"{100 * abs(outcome.extra_steel):.1f} % {'less' if outcome.extra_steel < 0 else 'more'} steel"
    return (
        f"{counted(outcome.types, 'type')} of rail in place of {outcome.types_before} ({asked}): "
        f"{counted(len(outcome.changed), 'connection')} changed and checked again, for {change}."
    )


def location(result: ConnectionResult) -> str:
    return (result.location or "").replace("_", " ").replace("reentrant", "re-entrant")


def orientation(site: Site) -> str:
    if not site.axes.angle:
        return "North (y) is up, and east (x) to the right."
    turned = signed(f"{round(math.degrees(site.axes.angle), 2):g}")
    return f"Drawn in the support's axes, at {turned}\u00b0 to the plan's. Sides are named as if north were up."


def edge_position(edge: NearEdge, units: UnitSystem) -> str:
    """Words where a free edge lies, as in '300 mm from the west face, 12\u00b0 out of square'."""
    where = f"{units.distance(abs(edge.gap))} {'from' if edge.gap > -0.05 else 'inside'} the {edge.side} face"
    degrees = round(math.degrees(skew(edge.outward)), 1)
    return where + f", {degrees:g}\u00b0 out of square" * bool(degrees)


def method(result: ConnectionResult) -> str:
    """Returns the name of the design method, which is empty where the code is applied by its own rules alone."""
    return next((pack.header.method or pack.id for pack in result.packs if pack.header.applies_to), "")


def rules(result: ConnectionResult) -> str:
    codes = [pack.id for pack in result.packs if not pack.header.applies_to]
    return ", ".join(filter(None, (*codes[-1:], method(result))))


def remedies(result: ConnectionResult) -> str:
    if not result.remedies:
        return "No greater slab depth, support size or steel ratio that could be built makes it pass."
    return f"It would pass with {'; or '.join(remedy.text for remedy in result.remedies)}."


def packs(result: Result) -> list[Pack]:
    return list({pack.sha256: pack for found in result.connections for pack in found.packs}.values())


def program_and_version() -> str:
    return f"Punchgraph {version('punchgraph')}"


def overrides(result: ConnectionResult) -> list[Step]:
    evaluation = result.evaluation
    if not evaluation:
        return []
    return [result.step(evaluation, name) for name, rule in evaluation.stack.rules.items() if rule.pack == OVERRIDE]


def reinforcement(result: ConnectionResult) -> str:
    if layout := result.layout:
        studs = f"{counted(layout.stud_count, 'stud')} \u00d8{result.units.figure(layout.rails[0].diameter)}"
        return f"{counted(len(layout.rails), 'rail')}, {studs}"
    if result.status.passed and result.evaluation:
        return "closed ties" if ties(result) else str(result.evaluation["reinforcement"])
    return ""


def _least_area(area: float, units: UnitSystem) -> str:
    """The area is a minimum, and so is rounded up."""
    unit, finer = units.unit("mm2"), 10 ** (units.places - 1)
    return f"{math.ceil(area / unit.scale * finer - 1e-9) / finer:g} {printed_unit(unit.name)}"


def ties(result: ConnectionResult) -> str:
    """Returns the closed ties in enough words to detail them. The text is empty where the links are not such ties."""
    evaluation, units = result.evaluation, result.units
    if not evaluation or evaluation.get("reinforcement") != "links":
        return ""
    figures = [evaluation.get(name) for name in (*LINK_RULES, *map(evaluation.stack.shipped_name, TIE_RULES))]
    if None in figures:
        return ""
    count, area, first, spacing, _, size_x, size_y, strength = figures
    sides = units.distance(size_x)
    if sides != (other := units.distance(size_y)):
        sides += f" in the strips that run along y and {other} in those along x"
    stress = units.unit("MPa")
    return (
        f"{counted(round(count), 'closed tie')} from each face, or up to a free edge, the first at "
        f"{units.distance(first)} and then every {units.distance(spacing)}. Each is a bar of at least "
        f"{_least_area(area, units)} in one leg, of {strength / stress.scale:.0f} {printed_unit(stress.name)} steel, "
        f"and spans its strip between the covers, with a larger side of up to {sides}"
    )


def provision(result: ConnectionResult) -> str:
    """Returns the reinforcement in enough words to detail it, which for links is their area, number and spacing."""
    if words := ties(result):
        return words
    evaluation, units = result.evaluation, result.units
    if not evaluation or evaluation.get("reinforcement") != "links" or None in map(evaluation.get, LINK_RULES):
        return reinforcement(result)
    count, area, first, spacing, angle = map(evaluation.get, LINK_RULES)
    links = f"{count:g} perimeters of links at {math.degrees(angle):.4g}\u00b0, each of {_least_area(area, units)}"
    where = f"the first at {units.distance(first)} and then every {units.distance(spacing)}"
    if legs := result.legs:
        drawn = f"{counted(len(legs.points), 'leg')} \u00d8{units.figure(legs.diameter)} as drawn"
        each = "+".join(map(str, legs.perimeters))
        others = len(legs.points) - sum(legs.perimeters)
        each += f", and {others} more" * bool(others)
        return f"{drawn}, in {len(legs.perimeters)} perimeters ({each}), {where}. The least is {links}"
    return f"{links}, {where}"
