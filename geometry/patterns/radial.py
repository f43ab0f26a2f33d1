"""Rails that fan out from a pivot in each corner of the support, with square rails along its faces between."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from ..shapes.plane import QUARTER, TOUCH, heading, moved
from ..shapes.polygon import Polygon
from ..sites.rails import Rail, least_distance
from .arrangement import Arrangement, Studding
from .detailing import ZonedDetailing
from .faces import Frame, Ray
from .infill import complete

_MOST_EVEN_RAILS = 20
# A rail beside an edge stands this much further in than its clearance, in case the edge curves towards it.
_BEND_ALLOWED = 0.5


@dataclass(frozen=True)
class Radial(ZonedDetailing):
    """`rail_angles` are tried in turn between the rails of a fan."""

    pivot_depth: float
    rail_angles: tuple[float, ...]

    def arrangements(self, main_rails: int | None) -> Iterator[Arrangement]:
        frame = Frame(self, self.pivot_depth)
        seen: list[list[Ray]] = []

        def offer(name: str, rays: Callable[[], list[Ray]], *, fallback: bool) -> Arrangement:
            return Arrangement(name, partial(self._rails, frame, rays), fallback, partial(self._crowded, frame, rays))

        zone = self.stud_ground
        if isinstance(zone.site.support, Polygon) or (zone.open and not zone.route.square):
            yield from self._along_first_row(frame, main_rails)
            return
        usual = [max(1, round(QUARTER / angle)) for angle in self.rail_angles]
        if self.regular and self.angle_step:
            taped = (n for n in usual if abs(math.remainder(QUARTER / n, self.angle_step)) < 1e-9)
            usual = list(taped) or usual
        for segments in dict.fromkeys((*usual, 1, 2, 3, 4)):
            fan = _fanned(frame, segments)
            for at_face_ends in (False, True):
                if (rays := frame.end_rays(fan, at_face_ends=at_face_ends)) not in seen:
                    seen.append(rays)
                    name = f"rails at {90 / segments:g} degrees" + " and at the faces' ends" * at_face_ends
                    yield offer(name, rays.copy, fallback=segments not in usual)
        # Shadows take some rails away, so more may have to be set out than are to remain.
        counts = range(main_rails, main_rails + 1 + 3 * bool(self.stud_ground.regions)) if main_rails else ()
        fewest = math.ceil(self._girth(frame)[1] / self.s_t_max_inner)
        others = range(max(fewest - 2, 2), fewest + 3) if self.regular else range(1, _MOST_EVEN_RAILS + 1)
        # Round a small support at an edge, only one or two may have room in the first row.
        for count in dict.fromkeys((*counts, *others, *(() if frame.closed else (1, 2)))):
            yield offer(f"{count} evenly spaced rails", partial(self._even, frame, count), fallback=True)

    def _along_first_row(self, frame: Frame, main_rails: int | None) -> Iterator[Arrangement]:
        """Where the support has no four faces, or the rows do not follow them: rails square to the row, evenly spaced
        along it. The row is the first, or the edge of the inner zone, which brings more rails to the corners."""
        zone = self.stud_ground
        for level, where in ((self.inner_zone / 4, "first row"), (self.inner_zone, "inner zone")):
            row = zone.contour(level)
            inset = (self.edge_clearance + 1.0) * (1 + _BEND_ALLOWED) if zone.open and not zone.site.wall else 0.0
            stretches = [stretch for run in row.runs(0.0, row.total) for stretch in run] if zone.open else []
            start, end = (stretches[0][0] + inset, stretches[-1][1] - inset) if stretches else (0.0, row.total)
            if self.regular and not zone.open:
                start, end = start + row.mirror_station, end + row.mirror_station
            fewest = max(math.ceil((end - start) / self.s_t_max_inner), 2) + zone.open
            counts = (*range(fewest, fewest + 3), *(range(main_rails, main_rails + 4) if main_rails else ()))
            for count in dict.fromkeys((*counts, *range(2, 2 * _MOST_EVEN_RAILS))):
                places = (row.at(start + (end - start) * n / (count - zone.open)) for n in range(count))
                rays = [Ray(moved(point, way := self.taped(normal), -level), way) for point, normal in places]
                name, usual = f"{count} rails evenly along the {where}", fewest <= count < fewest + 3
                if count in counts or (fewest - 2 <= count <= fewest + 4 if self.regular else count <= fewest + 8):
                    yield Arrangement(
                        name,
                        partial(self._rails, frame, rays.copy),
                        not usual,
                        partial(self._crowded, frame, rays.copy),
                    )

    def _rails(self, frame: Frame, rays: Callable[[], list[Ray]], studding: Studding) -> tuple[Rail, ...]:
        return complete(frame.rails(rays(), studding), self, studding)

    def _crowded(self, frame: Frame, rays: Callable[[], list[Ray]], first: float) -> bool:
        """An opening or a shadow may yet take one of two close rails away."""
        ground = self.stud_ground
        if not self.s_t_min or ground.plan.shadows or ground.site.openings:
            return False
        starts = [stud for rail in frame.rails(rays(), Studding(first, 0.0, 1)) for stud in self.usable(rail)]
        return (least_distance(starts) or math.inf) < self.s_t_min - TOUCH

    def _girth(self, frame: Frame) -> tuple[float, float]:
        """Along the edge of the inner zone: the length of one fan, and of all the faces and fans."""
        fan = QUARTER * (self.inner_zone + (self.stud_ground.site.support.radius or self.pivot_depth))
        return fan, sum(face.high - face.low for face in frame.faces) + fan * len(frame.pivots)

    def _even(self, frame: Frame, count: int) -> list[Ray]:
        """Equally spaced where they cross the edge of the inner zone."""
        fan, total = self._girth(frame)
        if frame.closed:
            stations = [(frame.faces[0].high + total * n / count) % total for n in range(count)]
        else:
            stations = [total * n / (count - 1) for n in range(count)] if count > 1 else [total / 2]
        rays = []
        for station in sorted(stations):
            for index, face in enumerate(frame.faces):
                station -= face.high - face.low
                if station <= 1e-9 or index == len(frame.pivots):
                    rays.append(face.ray(face.high + min(station, 0.0)))
                    break
                if station < fan - 1e-9 or (math.isclose(station, fan) and index == 3):
                    rays.append(Ray(frame.pivots[index], self.taped(heading((face.side + station / fan) * QUARTER))))
                    break
                station -= fan
        return frame.end_rays(rays, at_face_ends=False)


def _fanned(frame: Frame, segments: int) -> list[Ray]:
    rays: list[Ray] = []
    for index, face in enumerate(frame.faces):
        rays += map(face.ray, frame.places(face))
        for pivot in frame.pivots[index : index + 1]:
            rays += (Ray(pivot, heading((face.side + n / segments) * QUARTER)) for n in range(1, segments))
    return rays
