"""Tells whether a layout is one that a detailer would issue, apart from whether it passes."""

from collections.abc import Sequence
from dataclasses import replace

from ...geometry.measuring.stud_zone import StudZone
from ...geometry.patterns.arrangement import Arrangement
from ...geometry.sites.rails import Rail, is_kept_by
from ...geometry.sites.site import Site
from .trials import Bench

_MOST_TYPES = 2
# The rest of a floor does not count against a site's symmetry if it is this many of the widest spacings away.
_CLEAR_SPACINGS = 8


class Regularity:
    """A regular layout has two rails or more of two studs or more, and the symmetry of its site.

    If nothing hinders, it has two types at most.
    """

    def __init__(self, bench: Bench, site: Site, ground: StudZone | None, widest_spacing: float) -> None:
        self._pattern_asked_for = bench.held.pattern not in (None, "auto")
        if site.on_floor and ground and not (ground.open or ground.contour(_CLEAR_SPACINGS * widest_spacing).broken):
            site = replace(
                site, voids=(), obstacles=(), borders=(), openings=site.openings if ground.plan.shadows else ()
            )
        self._symmetries = site.symmetries
        self._hindered = bool(site.voids or site.openings or site.step or site.wall or site.obstacles or site.borders)

    def shortfall(self, rails: Sequence[Rail], arrangement: Arrangement) -> str:
        """Returns how the rails fall short of it, or nothing if they do not."""
        if len(rails) == 1:
            return "has a single rail"
        if any(len(rail) == 1 for rail in rails):
            return "has a rail of one stud"
        if not self._hindered and len(set(map(len, rails))) > _MOST_TYPES:
            return f"has more than {_MOST_TYPES} types of rail"
        return "" if self.is_symmetric(rails, arrangement) else "lacks the symmetry of its site"

    def is_too_handed(self, arrangement: Arrangement) -> bool:
        return arrangement.handed and not self._pattern_asked_for and any(each.swap for each in self._symmetries)

    def is_symmetric(self, rails: Sequence[Rail], arrangement: Arrangement) -> bool:
        """A pattern that is handed by design may be so where it is asked for."""
        handed = arrangement.handed and self._pattern_asked_for
        return all(is_kept_by(symmetry, rails) for symmetry in self._symmetries if not (handed and symmetry.swap))
