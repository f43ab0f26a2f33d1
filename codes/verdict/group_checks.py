"""Checks a group of close supports, without reinforcement or with its members' rails."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...geometry.shapes.plane import less, moved
from ...geometry.sites.rails import Rail, Rails, span
from ...kernel import Evaluation, Problem
from ..case.model import SHARED_KEYS
from ..checks.case_binding import Connection
from ..checks.cautions import run_checks_with_cautions
from ..checks.run_checks import CheckResults, evaluation_problems, out_of_scope_problems
from ..groups.group_loads import summed_loads
from ..groups.members import group_connection, position_of
from ..packs.required_rules import AREA, EXTENT, STRENGTH
from .decision import Outcome

_TAGS = {STRENGTH, AREA, EXTENT}
# A rail of this share of its member's longest is of full length.
_FULL_LENGTH = 0.95


@dataclass(frozen=True)
class Group:
    """Some close supports as one connection, in the slab of one of them.

    `combinations` gives the members' name for each of its loads.
    """

    members: tuple[Connection, ...]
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

    def with_studs(self, inputs: Mapping[str, object]) -> CheckResults:
        """Returns the checks of strength. The members' own checks see to the detailing of their rails."""
        assert self.unreinforced
        evaluation = self.unreinforced.evaluations[-1][1].changed({"reinforcement": "studs", **inputs})
        found = run_checks_with_cautions(evaluation, self.connection.loads)
        return CheckResults(
            found.evaluations,
            tuple(each for each in found.findings if _TAGS.intersection(each.check.tags)),
            tuple(each for each in found.unchecked if _TAGS.intersection(each[0].tags)),
        )


def groups_of(members: Sequence[Connection]) -> Iterator[Group]:
    """Yields the group once for each slab or set of rules that its members state."""
    seen = []
    for model in members:
        if (stated := [getattr(model.case, key) for key in SHARED_KEYS]) not in seen:
            seen.append(stated)
            yield _group(members, model)


def _group(members: Sequence[Connection], model: Connection) -> Group:
    loads = list(summed_loads(members, model))
    connection = group_connection(members, model, [load for _, load in loads])
    group = Group(tuple(members), connection, {load.name or "": name for name, load in loads})
    evaluation = connection.unreinforced()
    if problems := connection.problems or out_of_scope_problems(connection, evaluation):
        return replace(group, problems=tuple(problems))
    checked = run_checks_with_cautions(evaluation, connection.loads)
    return replace(group, unreinforced=checked, problems=tuple(evaluation_problems(connection, checked.unchecked)))


def checked_with_rails(group: Group, outcomes: Mapping[str, Outcome]) -> CheckResults:
    """Returns the group's checks: with its members' rails if it needs them, and every member has some."""
    assert group.unreinforced
    if not group.needs_studs:
        return group.unreinforced
    layouts = [evaluation_with_rails(outcomes[member.name]) for member in group.members]
    if None in layouts:
        # What no studs could mend is the better reason to give.
        return (
            limits
            if "rails" in group.connection.stack.rules and (limits := group.with_studs({})).failures
            else group.unreinforced
        )
    evaluations = list(filter(None, layouts))
    given = {"stud_diameter": min(each["stud_diameter"] for each in evaluations)}
    own = [_rails_about(group, member, each) for member, each in zip(group.members, evaluations, strict=True)]
    # Short rails between the members would hold back the outer perimeter, and it is always safe to leave rails out.
    whole = [[rail for rail in rails if span(rail) > _FULL_LENGTH * max(map(span, rails))] for rails in own]
    tried = [
        group.with_studs(given | {"rails": Rails(tuple(rail for rails in choice for rail in rails))})
        for choice in ([own] if whole == own or not all(whole) else [own, whole])
    ]
    best = min(tried, key=lambda found: (bool(found.unchecked), not found.passed, round(found.strength_utilisation, 9)))
    return best if best.failures or best.passed else group.unreinforced


def evaluation_with_rails(outcome: Outcome) -> Evaluation | None:
    """Returns an evaluation that holds the rails which are to be built, if there are any."""
    evaluation = outcome.judgement.evaluations[0][1] if outcome.judgement and not outcome.proposed else None
    return evaluation if evaluation and evaluation.get("rails") and evaluation["reinforcement"] == "studs" else None


def _rails_about(group: Group, member: Connection, evaluation: Evaluation) -> list[Rail]:
    """Returns a member's rails in the group's own axes."""
    assert member.site and group.connection.site
    shift = less(position_of(member), position_of(group.connection))
    to_plan, from_plan = member.site.axes.to_plan, group.connection.site.axes.from_plan
    return [tuple(from_plan(moved(to_plan(stud), shift, 1.0)) for stud in rail) for rail in evaluation["rails"].rails]
