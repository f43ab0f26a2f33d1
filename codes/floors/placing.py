"""Gives each connection on a floor its own edges, openings, walls and neighbours."""

import heapq
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ...geometry.shapes.plane import Point
from ...geometry.shapes.polygon import AnyOutline, clearance, widths_of
from ...geometry.sites.surroundings import CLOSE_IN_DEPTHS, REACH_IN_DEPTHS, may_be_close, radius_of
from ...kernel import Problem
from ...kernel.problems import too_large
from ..case.contradictions import contradictions
from ..case.draft import Draft, SharedFloor
from ..case.model import DEFAULT_METHOD, MOST_FLOOR_ITEMS, SHARED_KEYS, Case, Floor, Neighbour
from ..case.plan_faults import bearing_faults, standing_faults
from ..case.plan_shapes import ORIGIN, head_as_support, point_text, support_shape
from ..case.site_geometry import greatest_depth, shape_on_floor

# A connection is given the loads of at most this many supports, itself included.
MOST_IN_GROUP = 12
_AT_ORIGIN = "Its place on the floor is not given, so it is taken to stand at (0, 0). Give 'at', or at_x and at_y."
# Level 1, L01 and 1 are one level.
_LEVEL_WORD = re.compile(r"^(level|lvl|lev|l)?[\W_]*0*(?=\d)|\s")


class _Placed(NamedTuple):
    """A connection whose position is known, with its index among all the drafts."""

    position: int
    draft: Draft
    case: Case
    at: Point
    shape: AnyOutline

    @property
    def depth(self) -> float:
        return greatest_depth(self.case)

    def may_be_close_to(self, other: "_Placed") -> bool:
        """A pad stands alone."""
        cases, slab = (self.case, other.case), self.case.slab
        if any(case.footing and case.footing.kind == "pad" for case in cases):
            return False
        return may_be_close(self.shape, other.shape, (slab and slab.h) or 0.0, heads=any(case.head for case in cases))


def place_on_floors(drafts: Sequence[Draft]) -> list[Draft]:
    """Returns the drafts, each placed on its floor among the others of its level. They may have been placed before."""
    found = [_unplaced(draft) if draft.placing_problems else draft for draft in drafts]
    levels: dict[tuple[SharedFloor | None, str], list[int]] = defaultdict(list)
    for index, draft in enumerate(found):
        if draft.case and (draft.floor or (draft.case.at and not draft.case.stated("floor"))):
            levels[draft.floor, level_key(draft.case.level)].append(index)
    for indexes in levels.values():
        shared = found[indexes[0]].floor
        if not shared or shared.plan:
            for index, draft in list(_Level(found, indexes, shared.plan if shared else None).placed()):
                found[index] = draft
    for index, problem in list(_parted_problems(found, levels)):
        found[index] = _with_problems(found[index], [*found[index].placing_problems, problem])
    return found


def level_key(level: str | None) -> str:
    return _LEVEL_WORD.sub("", (level or "").casefold())


def _parted_problems(
    drafts: Sequence[Draft], levels: Mapping[tuple[SharedFloor | None, str], list[int]]
) -> Iterator[tuple[int, Problem]]:
    """Yields a problem for each connection that may have been parted from its neighbours by mistake."""
    by_floor, by_outline = defaultdict(list), defaultdict(list)
    for (shared, level), indexes in levels.items():
        if shared and shared.plan:
            by_floor[shared].append((level, indexes))
            by_outline[shared.plan.outline, level].append(indexes)
    for own in by_floor.values():
        if own[1:] and not all(level for level, _ in own):
            unnamed, other = (
                drafts[next(i for level, i in own if bool(level) is named)[0]].name for named in (False, True)
            )
            message = f"is stated for {other} but not for {unnamed}, on the same floor, so they may be neighbours"
            for index in (index for _, indexes in own for index in indexes):
                yield index, Problem(drafts[index].locate(("level",)), "missing", message, "Give every one its level.")
    for alike in (alike for alike in by_outline.values() if alike[1:]):
        names = " and ".join(drafts[indexes[0]].name for indexes in alike[:2])
        message = f"has one outline for {names}, but other openings or walls, so they would not be neighbours"
        for index in (index for indexes in alike for index in indexes):
            yield (
                index,
                Problem(
                    drafts[index].locate(("floor",)), "conflict", message, "Give them one floor, or each its 'level'."
                ),
            )


def _unplaced(draft: Draft) -> Draft:
    problems = tuple(problem for problem in draft.problems if problem not in draft.placing_problems)
    return replace(draft, problems=problems, placing_problems=())


class _Level:
    """The connections of one level. `floor` is None for those that state their positions but no floor."""

    def __init__(self, drafts: Sequence[Draft], indexes: list[int], floor: Floor | None) -> None:
        from .floor_index import ShapeIndex

        self.floor, self.supports, self.lost = floor, list[_Placed](), list[tuple[int, Draft]]()
        for index in indexes:
            case = drafts[index].case
            assert case
            at = case.at if case.stated("at") else ORIGIN
            sound = at and case.support and not _has_faults_in(drafts[index], "support")
            support = (
                not _has_faults_in(drafts[index], "head") and head_as_support(case.support, case.head)
            ) or case.support
            shape = at and sound and (shape_on_floor(floor, support, at) if floor else support_shape(support, at))
            if at and shape:
                self.supports.append(_Placed(index, drafts[index], case, at, shape))
            else:
                self.lost.append((index, drafts[index]))
        self._index = ShapeIndex([each.shape for each in self.supports])
        self._close: list[dict[int, float]] = [{} for _ in self.supports]
        for number, each in enumerate(self.supports):
            size = widths_of(each.shape)[1]
            # Of two, the search from the larger finds the other.
            for other in self._index.near(each.shape.centre, CLOSE_IN_DEPTHS * each.depth + 3 * size):
                shape = self.supports[other].shape
                if other != number and each.may_be_close_to(self.supports[other]):
                    self._close[number][other] = self._close[other][number] = clearance(each.shape, shape)

    def placed(self) -> Iterator[tuple[int, Draft]]:
        if not self.floor:
            yield from self._refused_if_close()
            return
        from .floor_index import FloorIndex

        plan = FloorIndex(self.floor)
        for index, draft in self.lost:
            assert draft.case
            yield index, replace(draft, case=draft.case.model_copy(update={"floor": Floor(reach=1)}))
        unknown = [draft for _, draft in self.lost]
        for number, each in enumerate(self.supports):
            group = self._group_of(number)
            centre, radius = self._extent(group)
            reach = REACH_IN_DEPTHS * (max(self.supports[member].depth for member in group) or 1.0)
            fields = plan.around(centre, radius, reach)
            near = (other for other in self._index.near(centre, 2 * reach + radius) if other != number)
            if neighbours := tuple(self._neighbour(each, other, group) for other in near):
                fields["neighbours"] = neighbours
            case = each.case.model_copy(update={"floor": Floor.model_construct(**fields)})
            faults = list(bearing_faults(each.shape, plan.slab, each.at)) or list(standing_faults(case))
            problems = [fault.at(each.draft.locate(path)) for path, fault in faults]
            if len(neighbours) > MOST_FLOOR_ITEMS:
                problems += too_large(each.draft.locate(("at",)), MOST_FLOOR_ITEMS, "neighbours").problems
            problems += self._unknown_neighbour_problems(each, unknown)
            unplaced = self.supports[1:] and not case.stated("at") and _AT_ORIGIN not in each.draft.warnings
            warnings = (*each.draft.warnings, *[_AT_ORIGIN] * bool(unplaced))
            yield each.position, _with_problems(replace(each.draft, case=case, warnings=warnings), problems)

    def _unknown_neighbour_problems(self, each: _Placed, unknown: list[Draft]) -> Iterator[Problem]:
        """A support whose shape or position is at fault may be close to this one, which then cannot be passed."""
        for other in unknown[:MOST_IN_GROUP]:
            at = other.case.at if other.case and other.case.stated("at") else ORIGIN
            if at is None or each.shape.distance(at) <= REACH_IN_DEPTHS * each.depth:
                message = f"may be close to {other.name}, whose support or position has errors"
                yield Problem(each.draft.locate(("at",)), "neighbour", message, f"Correct {other.name}.")

    def _refused_if_close(self) -> Iterator[tuple[int, Draft]]:
        """Supports in one place are taken to be on different storeys."""
        for each, close in zip(self.supports, self._close, strict=True):
            if other := next((self.supports[number] for number, clear in close.items() if clear > 0), None):
                message = f"is {point_text(each.at)}, close to {other.draft.name} at {point_text(other.at)}"
                remedy = "Close supports are checked as a group, which needs a 'floor'. Or give each its 'level'."
                problem = Problem(each.draft.locate(("at",)), "out_of_scope", message, remedy)
                yield each.position, _with_problems(each.draft, [problem])

    def _group_of(self, first: int) -> list[int]:
        """Returns the supports that a chain of close ones joins to it, the nearest first, in the order of the file."""
        found, waiting = set[int](), [(0.0, first)]
        while waiting and len(found) < MOST_IN_GROUP:
            if (number := heapq.heappop(waiting)[1]) not in found:
                found.add(number)
                for other in self._close[number].keys() - found:
                    distance = math.dist(self.supports[first].at, self.supports[other].at)
                    heapq.heappush(waiting, (round(distance, 3), other))
        return sorted(found)

    def _extent(self, group: list[int]) -> tuple[Point, float]:
        shapes = [self.supports[number].shape for number in group]
        x, y = (math.fsum(shape.centre[axis] for shape in shapes) / len(shapes) for axis in (0, 1))
        return (x, y), max(radius_of(shape, (x, y)) for shape in shapes)

    def _neighbour(self, own: _Placed, number: int, group: list[int]) -> Neighbour:
        other = self.supports[number]
        fields: dict[str, Any] = {"name": other.draft.name, "at": other.at, "support": other.case.support}
        if other.case.head and not _has_faults_in(other.draft, "head"):
            fields["head"] = other.case.head
        if number in group and other.draft.problems:
            fields["faulty"] = True
        elif number in group:
            fields |= {key: getattr(other.case, key) for key in other.case.stated("loads", "beta", "reinforcement")}
            fields |= {
                key: getattr(other.case, key)
                for key in SHARED_KEYS
                if getattr(other.case, key) != getattr(own.case, key)
            }
            if "method" in fields:
                fields["method"] = fields["method"] or DEFAULT_METHOD
            if self._close[number].keys() - set(group):
                fields["more_beyond"] = True
        return Neighbour.model_construct(**fields)


def _has_faults_in(draft: Draft, section: str) -> bool:
    faults = contradictions(draft.case, floor_is_shared=True) if draft.problems and draft.case else ()
    return any(path[0] == section for path, _ in faults)


def _with_problems(draft: Draft, problems: list[Problem]) -> Draft:
    return replace(draft, problems=(*_unplaced(draft).problems, *problems), placing_problems=tuple(problems))
