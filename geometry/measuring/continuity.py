"""Finds the rails that start beyond a bare stretch of slab, so that no reinforcement joins them to the support."""

import math

from ..shapes.plane import ROUNDING, TOUCH, Point, bearing, heading, moved, turn
from .survey import Gap, Role, Stud, Survey

# In spacings. Rows are never quite even, since a slanting rail lags and a stud in a corner leads.
_LEAP, _LEAP_BESIDE_RAIL = 1.25, 1.5


def without_detached(survey: Survey, widest_gap: float) -> Survey:
    """A secondary rail counts only if, in every row inside its first stud, the straight way back to the support
    passes through a gap of `widest_gap` at most, or within half of that of a stud that counts."""
    secondary = [index for index, role in enumerate(survey.roles) if role is Role.SECONDARY]
    first_rows = {index: min(survey.seated(index), default=len(survey.levels)) for index in secondary}
    # From the inside outwards, since a rail that does not count widens the gaps in the rows that it stands in.
    for row in sorted(set(first_rows.values())):
        starting = (index for index, first in first_rows.items() if first == row)
        if detached := [index for index in starting if not _joined(survey, index, row, widest_gap)]:
            survey = Survey(survey.rails, survey.ground, detached={*survey.detached, *detached})
    return survey


def _joined(survey: Survey, index: int, first_row: int, widest_gap: float) -> bool:
    stud = survey.seated(index).get(first_row)
    if stud is None or (first_row and _leaps(survey, stud, first_row - 1, widest_gap / 2)):
        return False
    return not any(
        _width(gap) > widest_gap + TOUCH and _crosses_bare(survey, stud, row, gap, widest_gap / 2)
        for row in range(first_row)
        for gap in survey.gaps(row)
    )


def _leaps(survey: Survey, stud: Stud, row: int, reach: float) -> bool:
    """Whether it stands so far beyond the studs behind it, in that row, that a row is in effect missing between.

    It may stand further out of line where a rail from that row runs on beside it.
    """
    inner = survey.row(row)
    rails = {other.rail for other in inner}
    beside = (math.dist(other.point, stud.point) for other in survey.row(row + 1) if other.rail in rails)
    spacings = _LEAP_BESIDE_RAIL if min(beside, default=math.inf) <= reach + ROUNDING else _LEAP
    step = spacings * (survey.spacing or 0.0) + TOUCH
    behind = [other for other in inner if math.dist(other.point, stud.point) <= math.hypot(reach, step)]
    return bool(behind) and all(stud.level - other.level > step for other in behind)


def _width(gap: Gap) -> float:
    """With any shadow in it: that excuses a row from having studs there, but joins nothing to the support."""
    return max(gap.size, math.dist(gap.before.point, gap.after.point)) if gap.before and gap.after else gap.size


def _crosses_bare(survey: Survey, stud: Stud, row: int, gap: Gap, reach: float) -> bool:
    outward = heading(bearing(survey.ground.drawn_out.offset_of(stud.point)))
    crossing: Point = moved(stud.point, outward, survey.levels[row] - stud.level)
    start = gap.before.position if gap.before else 0.0
    end = gap.after.position if gap.after else math.tau
    sweep = math.tau if gap.before is gap.after else turn(start, end)
    within = turn(start, survey.ground.position(crossing)) <= sweep
    return within and all(math.dist(crossing, side.point) > reach + TOUCH for side in (gap.before, gap.after) if side)
