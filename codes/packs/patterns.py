"""The rail patterns that packs may allow, each with the values that it takes from them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Protocol

from ...geometry.patterns.arrangement import Arrangement
from ...geometry.patterns.cruciform import Cruciform
from ...geometry.patterns.orthogonal import Orthogonal
from ...geometry.patterns.radial import Radial
from ...kernel import FLAG, Type, text
from ...kernel.units.conversion import PURE
from .primitives import GROUND, MM


class Arranger(Protocol):
    def arrangements(self, main_rails: int | None) -> Iterable[Arrangement]:
        """Returns the arrangements to try.

        `main_rails` is a hint: if the case fixes it, arrangements with that many must be among them.
        """


@dataclass(frozen=True)
class Pattern:
    """A way of setting rails out.

    `make` is called with the pack's values of the names in `parameters`, in base units.
    """

    name: str
    make: Callable[..., Arranger]
    parameters: Mapping[str, Type]


_DETAILING = {
    "stud_ground": GROUND,
    **dict.fromkeys(("s_0_min", "s_t_min", "s_t_max_inner"), MM),
    **dict.fromkeys(("edge_clearance", "opening_clearance", "stud_clearance"), MM),
    "rails_at_openings": text("cut", "demote"),
    "distribution_rails": FLAG,
}
_ZONED = _DETAILING | {"s_t_max_outer": MM, "inner_zone": MM}

PATTERNS = {
    pattern.name: pattern
    for pattern in (
        Pattern("radial", Radial, _ZONED | {"pivot_depth": MM, "rail_angles": Type("numbers", PURE)}),
        Pattern(
            "cruciform",
            Cruciform,
            _ZONED | {"cruciform_corners": text("diagonal", "paired"), "corner_rail_offset": MM},
        ),
        Pattern("orthogonal", Orthogonal, _DETAILING),
    )
}
