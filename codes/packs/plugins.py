"""Takes packs, primitives and patterns from other installed packages, by their entry points."""

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from ...kernel import Place, Primitive, Problem, Stack
from ...kernel.formulas.functions import FUNCTIONS, GIVEN
from .archive import first_release
from .patterns import PATTERNS, Pattern
from .shipped import is_shipped

SHIPPED_PATTERNS = frozenset(PATTERNS)
_GROUPS = {"punchgraph.packs": Path, "punchgraph.primitives": Primitive, "punchgraph.patterns": Pattern}


@dataclass(frozen=True)
class Plugins:
    """What the plug-ins supply, without anything of Punchgraph's own.

    `folders` gives the package that supplies each folder of packs.
    """

    folders: Mapping[Path, str]
    primitives: Mapping[str, Primitive]
    patterns: Mapping[str, Pattern]
    problems: tuple[Problem, ...]


@cache
def load_plugins() -> Plugins:
    """Loads every plug-in, and adds to PATTERNS each of their patterns whose name is free.

    It is never called for work that needs only the packs of the first release.
    """
    from importlib.metadata import entry_points

    installed, release = entry_points(), first_release()
    reserved = {Primitive: {*release.primitives, *FUNCTIONS, GIVEN}, Pattern: set(release.patterns)}
    folders: dict[Path, str] = {}
    named: dict[type, dict[str, Any]] = {Primitive: {}, Pattern: {}}
    owners: dict[tuple[type, str], str] = {}
    problems = []
    for group, kind in _GROUPS.items():
        for point in sorted(installed.select(group=group), key=lambda point: point.value):
            package = f"{point.dist.name} {point.dist.version}" if point.dist else point.module
            place = Place(f"plug-in {package}", field=f"{group} {point.name}")
            try:
                items = list(_entry_point_items(point.load(), kind))
            except (Exception, SystemExit) as error:
                message = f"cannot be loaded: {type(error).__name__}: {error}"
                problems.append(Problem(place, "plugin", message, "Repair or uninstall that package."))
                continue
            for item in items:
                if kind is Path:
                    folders[item] = package
                elif owner := "Punchgraph" if item.name in reserved[kind] else owners.get((kind, item.name)):
                    message = f"the {kind.__name__.lower()} {item.name} is already defined by {owner}"
                    problems.append(Problem(place, "conflict", message, "Rename it, or uninstall that package."))
                else:
                    named[kind][item.name], owners[kind, item.name] = item, package
    PATTERNS.update({name: pattern for name, pattern in named[Pattern].items() if name not in SHIPPED_PATTERNS})
    return Plugins(folders, named[Primitive], named[Pattern], tuple(problems))


def pattern_in(stack: Stack, name: str) -> Pattern:
    """Returns the pattern that a name means in a stack.

    A plug-in's pattern replaces a shipped one of the same name unless the rule 'patterns' is a shipped rule.
    """
    patterns_rule = stack.rules["patterns"]
    shared = patterns_rule.entry is not None and patterns_rule.entry.shared
    from_user = not shared and any(pack.id == patterns_rule.pack and not is_shipped(pack) for pack in stack.packs)
    return load_plugins().patterns.get(name, PATTERNS[name]) if from_user else PATTERNS[name]


def _entry_point_items(loaded: object, kind: type) -> Iterator[Any]:
    for item in loaded if isinstance(loaded, Iterable) and not isinstance(loaded, str) else [loaded]:
        if kind is Path and isinstance(item, str | os.PathLike):
            yield Path(item)
        elif isinstance(item, kind):
            yield item
        else:
            raise TypeError(f"it gives {type(item).__name__} where {kind.__name__} is wanted")
