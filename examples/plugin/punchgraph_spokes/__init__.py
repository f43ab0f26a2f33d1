"""An example plug-in: a method that sets rails out like spokes round a circular column."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from punchgraph import MM, SITE, Arrangement, Pattern, Primitive, Rail, Shape, Site, Studding, number


def circle_area(site: Site) -> float | None:
    """None tells the rules that it does not apply."""
    return math.pi * site.support.radius**2 if site.shape is Shape.CIRCLE else None


@dataclass(frozen=True)
class Spokes:
    """It only proposes rails. The code's own checks accept or reject them."""

    c_x: float
    most_spokes: float

    def arrangements(self, main_rails: int | None) -> Iterator[Arrangement]:
        for count in [main_rails] if main_rails else range(3, int(self.most_spokes) + 1):
            yield Arrangement(f"{count} spokes", partial(self._rails, count))

    def _rails(self, count: int, studding: Studding) -> tuple[Rail, ...]:
        radii = [self.c_x / 2 + studding.first + row * studding.spacing for row in range(studding.per_rail)]
        angles = [math.tau * spoke / count for spoke in range(count)]
        return tuple(tuple((r * math.cos(angle), r * math.sin(angle)) for r in radii) for angle in angles)


PACKS = Path(__file__).parent / "rules"
CIRCLE_AREA = Primitive("circle_area", circle_area, (SITE,), number("mm2"), "The area of a circular support")
SPOKES = Pattern("spokes", Spokes, {"c_x": MM, "most_spokes": number()})
