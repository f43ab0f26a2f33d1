"""Joins the kernel and the geometry into punching-shear design.

A connection passes through the stages in this order: case, packs, checks, search, verdict, result. `design` runs them,
and `auditing` and `pack_tools` build on that.
"""

from importlib import import_module
from types import ModuleType


def __getattr__(name: str) -> ModuleType:
    """Gives two modules that have moved to `packs` by the names that released plug-ins use."""
    if name not in ("patterns", "primitives"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return import_module(f".packs.{name}", __name__)
