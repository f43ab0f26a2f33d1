"""Parallel rails square to each side of the support, from one end of the side to the other."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from itertools import groupby, product

from ..shapes.plane import Side, moved
from ..shapes.polygon import Polygon
from ..sites.rails import Rail
from .arrangement import Arrangement, Studding
from .detailing import Detailing
from .faces import Face, Frame, Ray

_MOST_EXTRA_RAILS = 7
# Where an opening or an edge is in the way, a side is searched for room at this many places.
_SAMPLES = 24
# In quarters of the distance to the first stud.
_FURTHEST = 128

Samples = list[tuple[float, float]]
Clear = Callable[[Face, float], Samples]


@dataclass(frozen=True)
class Orthogonal(Detailing):
    """A round support's sides are those of the square inside it."""

    def arrangements(self, main_rails: int | None) -> Iterator[Arrangement]:
        frame = Frame(self, self.corner_inset)
        faces = [self._widened(frame, face) for face in frame.faces]
        room = [max((self._room(f.high - f.low) for f in faces if f.side.axis == axis), default=0) for axis in (0, 1)]
        steps = range(_MOST_EXTRA_RAILS + 1)
        extras = [(min(x, room[0]), min(y, room[1])) for n in steps for x, y in ((0, n), (n, 0), (n, n))]
        hindered = bool(self.stud_ground.plan.shadows or self.stud_ground.site.openings)
        clear = cache(partial(self._clear_lengths, frame))
        for extra, whole in product(dict.fromkeys(extras), (True, False) if hindered else (True,)):
            name = f"{extra[0]} more rails one way and {extra[1]} the other{'' if whole else ', some cut short'}"
            yield Arrangement(name, partial(self._rails, frame, faces, clear, extra, whole), max(extra) > 1)

    def _widened(self, frame: Frame, face: Face) -> Face:
        """Room for two rails. Beside a round support at a free edge, they keep to the half that faces the slab."""
        support = self.stud_ground.site.support
        if isinstance(support, Polygon):
            return Face(face.side, -support.extent(face.side.turned(-1)), support.extent(face.side.turned(1)))
        half = max(support.radius / math.sqrt(2) - self.corner_inset, 0.0)
        starts, ends = (not frame.closed and face is frame.faces[end] for end in (0, -1))
        low, high = face.low - half * (not starts), face.high + half * (not ends)
        short = max(self.least_pitch - (high - low), 0.0) / max(2 - starts - ends, 1)
        return Face(face.side, low - short * (not starts), high + short * (not ends))

    def _gaps(self, length: float) -> int:
        return math.ceil(length / self.s_t_max_inner - 1e-9)

    def _room(self, length: float) -> int:
        """For how many more rails than the widest spacing asks for."""
        return max(math.floor(length / self.least_pitch + 1e-9) - self._gaps(length), 0)

    def _rails(
        self, frame: Frame, faces: list[Face], clear: Clear, extra: tuple[int, int], whole: bool, studding: Studding
    ) -> tuple[Rail, ...]:
        """If `whole`, rails stand only where they are as long as they can be anywhere on their side."""
        rays: list[Ray] = []
        for face in faces:
            stretches = [(face.low, face.high, extra[face.side.axis])]
            if self._hindered(face.side):
                samples = clear(face, studding.first)
                longest = min(max(length for _, length in samples), studding.along(studding.per_rail - 1))
                least = max(longest - studding.spacing / 2 if whole else 0.0, studding.spacing)
                stretches = [(*stretch, extra[face.side.axis]) for stretch in _stretches(samples, least)]
                for overhang in self._overhangs(frame, face, self._places(stretches)):
                    stretches += [(*s, 0) for s in _stretches(clear(overhang, studding.first), studding.spacing)]
            rays += map(face.ray, self._places(stretches))
        return tuple(self.sort(frame.rails(frame.end_rays(rays, at_face_ends=False), studding))[0])

    def _places(self, stretches: list[tuple[float, float, int]]) -> list[float]:
        """Evenly along each stretch, with so many more rails than its length asks for."""
        places: list[float] = []
        for low, high, extra in stretches:
            gaps = self._gaps(high - low) + min(extra, self._room(high - low))
            start, pitch = low, (high - low) / max(gaps, 1)
            if gaps > 1 and pitch < self.least_pitch - 1e-9:
                # Too long for one gap fewer and too short for these, so the rails stop short of its ends.
                gaps, pitch = gaps - 1, self.s_t_max_inner
                start = (low + high - gaps * pitch) / 2
            for place in (start + pitch * n for n in range(gaps + 1)):
                if all(abs(place - other) >= self.least_pitch - 1e-9 for other in places):
                    places.append(place)
        return sorted(places)

    def _overhangs(self, frame: Frame, face: Face, places: list[float]) -> Iterator[Face]:
        """Among shadows, the slab between a side and a free edge, if the side's rails leave too wide a gap."""
        ground = self.stud_ground
        for end, sign in ((0, -1), (1, 1)) if ground.plan.shadows and not frame.closed else ():
            beyond = max(sign * face.low, sign * face.high) + self.least_pitch
            gap = frame.to_edge(end) - max((sign * place for place in places), default=-math.inf)
            if face.side is frame.faces[-end].side and frame.room(end) > beyond and gap > self.s_t_max_inner:
                yield Face(face.side, *sorted((sign * beyond, sign * frame.room(end))))

    def _clear_lengths(self, frame: Frame, face: Face, first: float) -> Samples:
        """How long a rail could be, at each of some places along a face."""

        def clear(ray: Ray) -> float:
            start = frame.start(ray, first)
            if not start:
                return 0.0

            def blocked(steps: int) -> bool:
                rail = (start, moved(start, ray.direction, steps * first / 4))
                return self.usable(rail) != rail

            steps = bisect_left(range(_FURTHEST), True, 1, key=blocked) - 1 if blocked(_FURTHEST) else math.inf
            return steps * first / 4

        places = (face.low + (face.high - face.low) * n / _SAMPLES for n in range(_SAMPLES + 1))
        return [(place, clear(face.ray(place))) for place in places]

    def _hindered(self, side: Side) -> bool:
        ground = self.stud_ground
        site, met = ground.site, {end.side for end in ground.route.ends}
        others = [e for e in site.edges if e.side not in met and e.side.axis != side.axis and e.gap <= site.reach]
        irregular = not ground.perimeter.route.square or site.obstacles
        return bool(ground.plan.shadows or site.openings or site.notch or others or irregular)


def _stretches(samples: Samples, least: float) -> list[tuple[float, float]]:
    runs = groupby(samples, key=lambda sample: sample[1] >= least)
    return [(run[0][0], run[-1][0]) for clear, group in runs if clear and (run := list(group))]
