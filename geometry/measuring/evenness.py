"""Measures how evenly the rails stand round the support, so that one side's studs cannot pay for the other's."""

from bisect import bisect_right

from .row_line import run_length
from .survey import Role, Survey


def share_credited(survey: Survey, least_share: float) -> float:
    """Of the main rails. It is under 1 where some half of the first row has less than `least_share` of half of them:
    they then count only for as many as would give that half its share."""
    return min(1.0, 2 * _share_of_weaker_half(survey) / least_share) if survey.levels and least_share else 1.0


def _share_of_weaker_half(survey: Survey) -> float:
    """By effective length, with each stud spread over half the gap to each side. An open row is taken from its first
    stud to its last, and closed with a gap of the mean size: the way on to the edges has limits of its own."""
    contour = survey.ground.contour(survey.levels[0])

    def effective(station: float) -> float:
        return sum(map(run_length, contour.runs(0.0, station)))

    places = sorted(effective(contour.station(stud.point)) for stud in survey.row(0, (Role.MAIN,)))
    if len(places) < 2:
        return 0.5
    whole = effective(contour.total) if contour.closed else (places[-1] - places[0]) * len(places) / (len(places) - 1)
    laps = [place + lap * whole for lap in (-1, 0, 1, 2) for place in places]

    def studs_up_to(place: float) -> float:
        after = bisect_right(laps, place)
        return after + (place - laps[after - 1]) / (laps[after] - laps[after - 1])

    starts = (place + shift for place in places for shift in (0.0, -whole / 2) if whole)
    return min((studs_up_to(at + whole / 2) - studs_up_to(at) for at in starts), default=len(places) / 2) / len(places)
