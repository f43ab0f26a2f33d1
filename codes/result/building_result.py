"""The result of a whole run: every connection, and the exit status that they give together."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from ...kernel import SI, Problem, UnitSystem
from ..verdict.decision import Status, exit_status
from .connection_result import ConnectionResult
from .notebook import result_html
from .revision import Revision

FORMAT = 1


@dataclass(frozen=True)
class Rationalisation:
    """What it took to keep a building to few types of rail. Steel is in mm3."""

    most_types: int
    types_before: int
    types: int
    steel_before: float
    steel: float
    changed: tuple[str, ...]

    @property
    def met(self) -> bool:
        return self.types <= self.most_types

    @property
    def extra_steel(self) -> float:
        """Returns the added steel as a share of the steel before."""
        return self.steel / self.steel_before - 1 if self.steel_before else 0.0

    def to_dict(self) -> dict[str, Any]:
        return asdict(self) | {"changed": list(self.changed), "extra_steel": self.extra_steel}


@dataclass(frozen=True)
class Result:
    connections: tuple[ConnectionResult, ...]
    rationalisation: Rationalisation | None = None
    title_block: Mapping[str, str] = field(default_factory=dict, hash=False, repr=False)
    """The fields of the file's title block that are filled in. The logo is a data URI."""
    revision: Revision | None = None

    @property
    def units(self) -> UnitSystem:
        """Returns the units for lists of the whole building: those of its connections, or SI if they differ."""
        systems = {connection.units for connection in self.connections if connection.evaluation}
        return systems.pop() if len(systems) == 1 else SI

    def shown_in(self, units: UnitSystem | str | None) -> "Result":
        """Returns the same verdicts and layouts, shown in 'si' or 'us' units. None leaves each connection as it is."""
        return replace(self, connections=tuple(connection.shown_in(units) for connection in self.connections))

    @property
    def exit_status(self) -> int:
        """Returns 2 if any is invalid or there are more types of rail than asked for, 1 if any fails, or else 0."""
        return 2 if self.rationalisation and not self.rationalisation.met else exit_status(self.statuses)

    @property
    def statuses(self) -> Counter[Status]:
        return Counter(connection.status for connection in self.connections)

    @property
    def errors(self) -> list[Problem]:
        return list(dict.fromkeys(problem for connection in self.connections for problem in connection.errors))

    def to_dict(self) -> dict[str, Any]:
        found = {"format": FORMAT, "connections": [connection.to_dict() for connection in self.connections]}
        return found | self.building_entries()

    def building_entries(self) -> dict[str, Any]:
        """Returns the keys of the JSON that follow the connections."""
        parts = {"rationalisation": self.rationalisation, "revision": self.revision}
        return {key: part.to_dict() for key, part in parts.items() if part}

    def _repr_html_(self) -> str:
        return "".join(map(result_html, self.connections))
