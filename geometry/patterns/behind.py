"""Rails on the faces that look towards a free edge, which the rows of an edge or a corner layout leave bare."""

import math

from ..shapes.plane import QUARTER, heading, moved, opposite
from ..sites.rails import Rail
from .arrangement import Studding
from .detailing import Detailing
from .faces import studded


def with_rails_behind(detailing: Detailing, rails: tuple[Rail, ...], studding: Studding) -> tuple[Rail, ...]:
    """They run towards each edge, evenly across the support's width, wherever two studs or more have room."""
    ground, found = detailing.stud_ground, list(rails)
    support, (run,) = ground.site.support, ground.route.runs
    halfway = abs(run.high - run.low - math.pi) < QUARTER / 2
    for angle in [(run.low + run.high) / 2 + math.pi] if halfway else [end.along for end in ground.route.ends]:
        way, across = heading(angle), heading(angle + QUARTER)
        low, high = -support.reach(opposite(across)), support.reach(across)
        count = max(math.ceil((high - low) / detailing.s_t_max_inner), 1 + (high - low >= 2 * detailing.least_pitch))
        for number in range(count):
            origin = moved((0.0, 0.0), across, low + (high - low) * (number + 0.5) / count)
            start = moved(origin, way, support.exit(origin, way, studding.first) or 0.0)
            rail = detailing.in_slab(studded(start, way, studding))
            while rail and not (detailing.clears_openings(rail) and all(detailing.apart(s, found) for s in rail)):
                rail = rail[:-1]
            found += [rail] if rail[1:] else []
    return tuple(found)
