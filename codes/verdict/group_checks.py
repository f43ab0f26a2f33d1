"""Checks a group of close supports, without reinforcement or with its members' rails."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...geometry.measuring.outer_perimeter import perimeter_round_all
from ...geometry.measuring.survey import Survey
from ...geometry.perimeters.perimeter import Perimeter
from ...geometry.shapes.pieces import Cause, Line
from ...geometry.shapes.plane import Point, bearing, heading, moved
from ...geometry.shapes.polygon import Polygon
from ...geometry.sites.rails import Rails
from ...kernel import Evaluation, Problem, Rule, Unknown
from ..case.model import SHARED_KEYS
from ..checks.case_binding import Connection
from ..checks.cautions import binding_cautions, run_checks_with_cautions
from ..checks.run_checks import CheckResults, evaluation_problems, out_of_scope_problems
from ..groups.closeness import Grouping
from ..groups.group_loads import summed_loads
from ..groups.members import frame_of, group_connection
from ..packs.drawn_perimeters import outer_perimeter_name
from ..packs.required_rules import AREA, EXTENT, STRENGTH, is_untagged_check_of_force
from .decision import Outcome


@dataclass(frozen=True)
class Group:
    """Some supports as one connection, in the slab of one of them.

    `combinations` gives the members' name for each of its loads. If it is not `close`, only the slab outside the studs
    is checked.
    """

    members: tuple[Connection, ...]
    close: bool
    connection: Connection
    combinations: Mapping[str, str]
    unreinforced: CheckResults | None = None
    problems: tuple[Problem, ...] = ()

    @property
    def names(self) -> list[str]:
        return [member.name for member in self.members]

    @property
    def needs_studs(self) -> bool:
        return bool(self.unreinforced and self.unreinforced.failures)

    @cached_property
    def beyond_studs(self) -> CheckResults | None:
        """Returns the checks that no studs could mend, if any fails."""
        found = self.with_studs({}) if self.close and self.needs_studs and self.takes_studs else None
        return found if found and found.failures else None

    @property
    def takes_studs(self) -> bool:
        return "rails" in self.connection.stack.rules

    def with_studs(self, values: Mapping[str, object]) -> CheckResults:
        """Returns the checks of strength and of area. The members' own checks see to the detailing of their rails."""
        assert self.unreinforced
        evaluation = self.unreinforced.evaluations[-1][1].supposing({"reinforcement": "studs", **values})
        found = run_checks_with_cautions(evaluation, self.connection.loads)
        return CheckResults(
            found.evaluations,
            tuple(each for each in found.findings if self._applies(each.check)),
            tuple(each for each in found.unchecked if self._applies(each[0])),
        )

    def _applies(self, check: Rule) -> bool:
        tags = set(check.tags)
        of_force = is_untagged_check_of_force(check, self.connection.stack)
        return of_force or bool(tags & {STRENGTH, AREA}) if self.close else tags >= {STRENGTH, EXTENT}


def groups_of(grouping: Grouping) -> Iterator[Group]:
    """Yields the group once for each slab or set of rules that its members state."""
    seen = []
    for model in grouping.members:
        if (stated := [getattr(model.case, key) for key in SHARED_KEYS]) not in seen:
            seen.append(stated)
            yield _group(grouping, model)


def _group(grouping: Grouping, model: Connection) -> Group:
    if any(load.options for member in grouping.members for load in member.case.loads):
        message, remedy = "a load has options of its own, which cannot be summed", "Describe the group as one support."
        problem = Problem(model.locate(("loads",)), "out_of_scope", message, remedy)
        return Group(*grouping, group_connection(grouping.members, model), {}, problems=(problem,))
    loads = list(summed_loads(grouping.members, model))
    connection = group_connection(grouping.members, model, [load for _, load in loads])
    group = Group(*grouping, connection, {load.name or "": name for name, load in loads})
    evaluation = connection.unreinforced()
    # A limit on the shape of a support does not bear on the slab far outside it.
    if problems := connection.problems or (grouping.close and out_of_scope_problems(connection, evaluation)):
        return replace(group, problems=tuple(problems))
    checked = run_checks_with_cautions(evaluation, connection.loads)
    return replace(group, unreinforced=checked, problems=tuple(evaluation_problems(connection, checked.unchecked)))


def checked_with_rails(group: Group, outcomes: Mapping[str, Outcome]) -> CheckResults | None:
    """Returns the group's checks: with its members' rails if it needs them, and they have them.

    It is None for supports that are not close, where no perimeter round them all is the shorter.
    """
    assert group.unreinforced
    if not group.needs_studs:
        return group.unreinforced if group.close else None
    layouts = [evaluation_with_rails(outcomes[member.name]) for member in group.members]
    built = [(member, each) for member, each in zip(group.members, layouts, strict=True) if each]
    if not built or not group.takes_studs or (group.close and None in layouts):
        return (group.beyond_studs or group.unreinforced) if group.close else None
    rails = tuple(
        tuple(_brought(s, member, group) for s in rail) for member, each in built for rail in each["rails"].rails
    )
    values = {"stud_diameter": min(each["stud_diameter"] for _, each in built), "rails": Rails(rails)}
    try:
        outer, apart = _outer_perimeter(group, layouts)
    except ValueError:
        return group.unreinforced
    if not group.close and (outer is None or outer.length >= apart):
        return None
    found = group.with_studs(values | ({outer_perimeter_name(group.connection.stack): outer} if outer else {}))
    return found if found.failures or found.passed else group.unreinforced


def evaluation_with_rails(outcome: Outcome) -> Evaluation | None:
    """Returns an evaluation that holds the rails which are to be built, if there are any."""
    evaluation = outcome.judgement.evaluations[0][1] if outcome.judgement and not outcome.proposed else None
    return evaluation if evaluation and evaluation.get("rails") and evaluation["reinforcement"] == "studs" else None


def reach_of(evaluation: Evaluation) -> float:
    """Returns the distance from a member's face to the last row that counts."""
    return float(max(evaluation["survey"].surrounding.levels, default=0.0))


def _rail_ends(survey: Survey, reach: float, excess: float) -> Iterator[Point]:
    """Those beyond the `reach` are drawn in towards it, by `excess` at most."""
    ground = survey.ground
    for end in survey.rail_ends():
        inward = min(max(ground.level(end) - reach, 0.0), excess)
        yield moved(end, heading(bearing(ground.drawn_out.offset_of(end))), -inward)


def _brought(point: Point, member: Connection, group: Group) -> Point:
    """Returns a point of a member's own axes in the group's."""
    return frame_of(group.connection).from_plan(frame_of(member).to_plan(point))


def _outer_perimeter(group: Group, layouts: Sequence[Evaluation | None]) -> tuple[Perimeter | None, float]:
    """Returns the perimeter round all the members' own outer ones, and their lengths together.

    A member with no rails has its control perimeter in place of an outer one. In a close group, as round one support,
    no rail counts further out than all reach. Raises ValueError beyond the known floor.
    """
    assert group.unreinforced
    own: list[Perimeter | None] = [each.get(outer_perimeter_name(each.stack)) if each else None for each in layouts]
    if not any(own) or not outer_perimeter_name(group.connection.stack):
        return None, 0.0
    offset, points, lost, apart = min(each.offset for each in own if each), list[Point](), list[Line](), 0.0
    common = min(reach_of(each) for each in layouts if each) if group.close else math.inf
    for member, evaluation, outer in zip(group.members, layouts, own, strict=True):
        excess = max(reach_of(evaluation) - common, 0.0) if evaluation and outer else 0.0
        perimeter: Perimeter = outer or member.unreinforced()["candidates"].shortest
        support = perimeter.plan.site.support
        if evaluation and outer:
            ends = [*_rail_ends(evaluation["survey"].surrounding, common, excess), *support.polygon]
        else:
            ends = list(Polygon(support.core, support.radius + max(perimeter.offset - offset, 0.0)).polygon)
        points += [_brought(point, member, group) for point in ends]
        bare = (
            p.shifted(moved((0.0, 0.0), p.normal(0), -excess))
            for p in perimeter.pieces
            if p.loss and p.loss.cause in (Cause.GAP, Cause.LONG_SIDE) and isinstance(p, Line)
        )
        lost += [Line(_brought(p.start, member, group), _brought(p.end, member, group), p.loss) for p in bare]
        apart += perimeter.length + perimeter.lost(Cause.NEIGHBOUR)
    stated = group.unreinforced.evaluations[0][1]
    others = (stated.supposed_by(rule.name) for rule in binding_cautions(stated))
    sites = (stated.supposing(values) for values in others if not isinstance(values, Unknown) and "site" in values)
    plans = (found.shortest.plan for each in (stated, *sites) if (found := each.get("candidates")))
    return min((perimeter_round_all(plan, points, offset, lost) for plan in plans), key=lambda each: each.length), apart
