"""Keeps each module that a release's docs or examples import importable by that name, though it has since moved."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_MOVED = {
    "app.reports.document": "app.reports.calculation.document",
    "app.reports.outputs": "app.reports.files.outputs",
    "app.reports.parts": "app.reports.rail_types",
    "codes.patterns": "codes.packs.patterns",
    "codes.primitives": "codes.packs.primitives",
    "codes.upkeep.audit": "codes.pack_tools.pack_check",
    "codes.upkeep.comparison": "codes.auditing.comparison",
    "codes.upkeep.ledger": "codes.pack_tools.version_ledger",
    "codes.upkeep.overview": "codes.pack_tools.overview",
    "codes.upkeep.starter": "codes.pack_tools.new_annex",
    "codes.upkeep.stored": "codes.auditing.stored_result",
    "codes.upkeep.verification": "codes.auditing.verification",
    "geometry.rails": "geometry.sites.rails",
    "geometry.site": "geometry.sites.site",
}
# Packages that are gone, and are imported as empty ones so that the modules above can be found within them.
_GONE = ("codes.upkeep",)
_PREFIX = "punchgraph."


class _MovedModules:
    """A finder and loader for the import system. An old name gives the very module that the new name gives."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        within = name.removeprefix(_PREFIX)
        if within == name or not (within in _MOVED or within in _GONE):
            return None
        return ModuleSpec(name, self, is_package=within in _GONE)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        if moved := _MOVED.get(module.__name__.removeprefix(_PREFIX)):
            sys.modules[module.__name__] = import_module(_PREFIX + moved)


def install() -> None:
    """Ahead of the usual finders, which would take a folder of leftover bytecode for a package."""
    sys.meta_path.insert(0, _MovedModules())
