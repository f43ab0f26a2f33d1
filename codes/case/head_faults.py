"""Finds what is impossible in a column's head or in a footing. Any field of a salvaged case may be None."""

from collections.abc import Iterator

from ...geometry.shapes.plane import TOUCH, Side
from ...geometry.sites.heads import inside_head, projections
from ...kernel import RuleError
from .model import Case, Footing, Head
from .plan_faults import Fault
from .plan_shapes import PLAIN_SHAPES
from .site_geometry import own_base, own_head, site_of

LARGEST_HEAD, LARGEST_PAD = 10_000, 50_000
_IN_MM = "Check its unit: bare numbers are mm."


def head_and_footing_faults(case: Case) -> Iterator[Fault]:
    """The support's own shape must be valid."""
    faults = [
        *(_head_keys(case, case.head) if case.head else ()),
        *(_pad_keys(case, case.footing) if case.footing else ()),
    ]
    yield from faults
    if faults or not (case.head or case.footing) or not (site := site_of(case.model_copy(update={"floor": None}))):
        return
    column = (inside_head(site) or site).support
    if (head := own_head(case, site.axes)) and (least := min(projections(head, column))) < -TOUCH:
        message = f"is smaller than its column, which stands {-least:.0f} mm beyond it"
        yield ("head",), RuleError("range", message, f"Give the head's overall size, not its projection. {_IN_MM}")
    if (base := own_base(case, site.axes)) and min(base.extent(side) - column.extent(side) for side in Side) < -TOUCH:
        remedy = f"'at' is the pad's centre, from the support's centre. {_IN_MM}"
        yield ("footing",), RuleError("range", "does not lie under the whole of its column", remedy)


def _head_keys(case: Case, head: Head) -> Iterator[Fault]:
    if set(head.stated("x", "y", "diameter")) not in ({"x", "y"}, {"diameter"}):
        yield ("head",), RuleError("missing", "needs x and y, or a diameter", "Give one of the two.")
    yield from _too_large(head, "head", LARGEST_HEAD)
    if head.h and case.slab and case.slab.h and head.h < case.slab.h:
        message = f"is shallower than the slab: {head.h:g} mm against {case.slab.h:g} mm"
        yield ("head", "h"), RuleError("range", message, "Give the whole depth at the head, slab included.")
    others = {"a footing": case.footing, "a step": case.slab and case.slab.step}
    for other in (name for name, given in others.items() if given):
        yield ("head",), RuleError("out_of_scope", f"is not covered together with {other}", "Leave the head out.")
    yield from _plain_support(case, "head")


def _pad_keys(case: Case, footing: Footing) -> Iterator[Fault]:
    if footing.kind == "raft":
        for key in footing.stated("x", "y", "at"):
            remedy = "A raft ends at the case's edges or floor, and each load gives its pressure."
            yield ("footing", key), RuleError("unknown_key", "has no meaning for a raft", remedy)
        return
    for key in (key for key in "xy" if footing.kind and not footing.stated(key)):
        yield ("footing", key), RuleError("missing", "is missing", "Pad footings take x and y. Or say 'kind: raft'.")
    yield from _too_large(footing, "footing", LARGEST_PAD)
    for key in case.stated("edges", "notch"):
        yield (key,), RuleError("conflict", "is given as well as a pad", "Place the pad's own edges with footing.at.")
    yield from _plain_support(case, "footing")


def _too_large(section: Head | Footing, name: str, most: float) -> Iterator[Fault]:
    for key in ("x", "y", "diameter", "h"):
        if (getattr(section, key, None) or 0) > most:
            yield (name, key), RuleError("range", f"is more than {most:,} mm", _IN_MM)


def _plain_support(case: Case, name: str) -> Iterator[Fault]:
    if case.support and case.support.shape and case.support.shape not in PLAIN_SHAPES:
        remedy = "Describe a rectangle, a circle or an oval that fits inside the support."
        yield (name,), RuleError("out_of_scope", f"is not covered for a {case.support.shape}", remedy)
