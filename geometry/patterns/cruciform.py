"""Arms of parallel rails, square to the faces of a rectangular support."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import product

from ..shapes.plane import Point, Side, dot, moved
from ..shapes.polygon import Polygon
from ..sites.rails import Rail
from .arrangement import Arrangement, Studding
from .detailing import ZonedDetailing
from .faces import Face, Frame, Ray, studded
from .infill import complete

_MOST_OUTRIGGERS = 3
# Between the rails that widen an arm, as shares of the greatest spacing.
_PITCHES = {"close": 2 / 3, "wide": 1.0}


@dataclass(frozen=True)
class Cruciform(ZonedDetailing):
    """`cruciform_corners` says what stands at the support's corners.

    'diagonal': a rail at each end of each face, and short rails in the corners of the inner zone. Further rails
    beside the support may widen the arms.
    'paired': from a point on each corner's diagonal, a main rail one way and a secondary rail the other; and a second
    one `corner_rail_offset` beside it if the corner is still too open.
    """

    cruciform_corners: str
    corner_rail_offset: float

    def arrangements(self, main_rails: int | None) -> Iterator[Arrangement]:
        site = self.stud_ground.site
        if site.support.radius or isinstance(site.support, Polygon):
            return
        # Where the site looks the same along both axes, so do the two ways of pairing.
        alike = any(symmetry.swap for symmetry in site.symmetries)
        for extra in range(3 if main_rails is None else 3 + main_rails // 4):
            more = f", {extra} more on each face" if extra else ""
            if self.cruciform_corners == "paired":
                for axis in (0,) if alike else (0, 1):
                    name = f"paired corner rails{', turned' * axis}{more}"
                    yield Arrangement(name, partial(self._paired, axis, extra), extra > 1, handed=True)
                continue
            yield Arrangement(f"arms as wide as the support{more}", partial(self._arms, extra, 0, 0), extra > 1)
            for count, (word, share) in product(range(1, _MOST_OUTRIGGERS + 1), _PITCHES.items()):
                rails = partial(self._arms, extra, count, share * self.s_t_max_inner)
                yield Arrangement(f"arms widened by {count} {word} rails a side{more}", rails, extra > 0)

    def _arms(self, extra: int, outriggers: int, pitch: float, studding: Studding) -> tuple[Rail, ...]:
        frame = Frame(self, self.corner_inset)
        rays = [face.ray(place) for face in frame.faces for place in self._both_ends(frame, face, extra)]
        rails = frame.rails(frame.end_rays(rays, at_face_ends=False), studding)
        last = studding.reach + studding.spacing / 2
        for corner, outward, across in self._corners(frame) if studding.secondary else ():
            for aside in (pitch * (n + 1) - self.corner_inset for n in range(outriggers)):
                whole = studded(
                    moved(moved(corner, across.normal, aside), outward.normal, studding.first), outward.normal, studding
                )
                # It starts beyond the corner's diagonal, clear of the next arm's, and stops at the last row.
                clear = dot(corner, outward.normal) + aside + self.least_pitch
                rail = tuple(s for s in whole if dot(s, outward.normal) >= clear and self.stud_ground.level(s) < last)
                rails += [rail] if len(rail) > self.regular else []
        return complete(rails, self, studding, self.inner_zone)

    def _both_ends(self, frame: Frame, face: Face, extra: int) -> list[float]:
        places = frame.places(face, extra)
        return [face.low, face.high] if len(places) == 1 and face.high - face.low >= self.least_pitch else places

    def _paired(self, axis: int, extra: int, studding: Studding) -> tuple[Rail, ...]:
        out = studding.first / math.sqrt(2)
        frame = Frame(self, -out)
        rays: list[Ray] = []
        for index, face in enumerate(frame.faces):
            # Where a face ends at a corner, the rail there is one of that corner's pair.
            starts_free, ends_free = not frame.closed and index == 0, index == len(frame.pivots)
            half = self.stud_ground.site.support.half(1 - face.side.axis)
            low, high = (
                max(face.low, -half) if starts_free else face.low,
                min(face.high, half) if ends_free else face.high,
            )
            places = self._both_ends(frame, Face(face.side, low, high), extra)
            if len(places) > 1:
                rays += map(face.ray, places[(0 if starts_free else 1) : (None if ends_free else -1)])
        rails = frame.rails(frame.end_rays(rays, at_face_ends=False), studding)
        last = studding.reach
        too_open = (last - studding.first) * math.sqrt(2) > self.widest_gap(
            math.hypot(last - studding.first + out, out)
        )
        for corner, outward, across in self._corners(frame):
            point = moved(moved(corner, outward.normal, out), across.normal, out)
            rail = studded(point, outward.normal, studding)
            if outward.axis == axis:
                rails.append(rail)
            elif len(rail) > 1:
                rails.append(rail[1:])
                if too_open and studding.secondary:
                    rails.append(self._further_rail(rail, outward, across))
        return complete(
            rails, self, studding._replace(secondary=studding.secondary and not self._as_set_out), self.inner_zone
        )

    @property
    def _as_set_out(self) -> bool:
        """Whether paired rails need no others in their gaps, since nothing has taken any of them away."""
        ground = self.stud_ground
        return self.regular and ground.plain and not ground.site.openings

    def _further_rail(self, rail: Rail, outward: Side, across: Side) -> Rail:
        """Beside the secondary rail that is `rail` less its first stud. It keeps as far from the main rail."""
        offset = self.corner_rail_offset
        if not self.regular:
            return (moved(rail[-1], across.normal, offset),)
        further = max(offset - math.dist(*rail[:2]), 0.0)
        return tuple(moved(moved(stud, across.normal, offset), outward.normal, further) for stud in rail[1:])

    def _corners(self, frame: Frame) -> Iterator[tuple[Point, Side, Side]]:
        """Each corner that the perimeter passes, twice: as the end of either arm."""
        support = self.stud_ground.site.support
        for face in frame.faces[: len(frame.pivots)]:
            first, second = face.side, face.side.turned(1)
            corner = moved(
                moved((0.0, 0.0), first.normal, support.extent(first)), second.normal, support.extent(second)
            )
            yield corner, first, second
            yield corner, second, first
