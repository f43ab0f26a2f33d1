"""Punching-shear design of concrete flat slabs, in which a design code is data."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from . import _released_modules

if TYPE_CHECKING:
    from .app.api import Upload, WorkError, check, compare, design, explain, rationalise, read, verify, write_outputs
    from .app.importing.plans import import_plan
    from .app.reports.files import outputs
    from .app.reports.rail_types import marks_of
    from .app.reports.title_block import TitleBlock
    from .codes.case.model import Case
    from .codes.packs.patterns import Pattern
    from .codes.packs.primitives import MM, SITE
    from .codes.result.building_result import Result
    from .codes.result.connection_result import ConnectionResult
    from .codes.verdict.decision import Status
    from .geometry.patterns.arrangement import Arrangement, Studding
    from .geometry.sites.rails import Rail
    from .geometry.sites.site import Shape, Site
    from .kernel import InputError, Primitive, number

__all__ = [
    "MM",
    "SITE",
    "Arrangement",
    "Case",
    "ConnectionResult",
    "InputError",
    "Pattern",
    "Primitive",
    "Rail",
    "Result",
    "Shape",
    "Site",
    "Status",
    "Studding",
    "TitleBlock",
    "Upload",
    "WorkError",
    "check",
    "compare",
    "design",
    "explain",
    "import_plan",
    "marks_of",
    "number",
    "outputs",
    "rationalise",
    "read",
    "verify",
    "write_outputs",
]

# Each is imported on first use, so that the kernel or the geometry can be loaded without the rest.
_NAMES_BY_MODULE = {
    ".app.api": (
        "design",
        "check",
        "read",
        "rationalise",
        "compare",
        "verify",
        "explain",
        "write_outputs",
        "Upload",
        "WorkError",
    ),
    ".app.importing.plans": ("import_plan",),
    ".app.reports.title_block": ("TitleBlock",),
    ".app.reports.rail_types": ("marks_of",),
    ".codes.case.model": ("Case",),
    ".codes.verdict.decision": ("Status",),
    ".codes.result.connection_result": ("ConnectionResult",),
    ".codes.result.building_result": ("Result",),
    ".codes.packs.patterns": ("Pattern",),
    ".codes.packs.primitives": ("MM", "SITE"),
    ".geometry.patterns.arrangement": ("Arrangement", "Studding"),
    ".geometry.rails": ("Rail",),
    ".geometry.site": ("Shape", "Site"),
    ".kernel": ("InputError", "Primitive", "number"),
}

_released_modules.install()


def __getattr__(name: str) -> Any:
    if name == "outputs":
        return import_module(".app.reports.files.outputs", __name__)
    for module, names in _NAMES_BY_MODULE.items():
        if name in names:
            globals()[name] = getattr(import_module(module, __name__), name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
