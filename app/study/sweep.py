"""The cases of a study: every combination of its axes, each made from its number alone."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ...kernel import FieldPath
from ...kernel.reading.yaml_and_json import field_name
from .field_paths import with_value


def round_as_shown(number: float) -> float:
    """Rounds a number to the figures that a row shows, so that the case that is checked is the one that is written."""
    return float(f"{number:.10g}") + 0.0


@dataclass(frozen=True)
class EvenSteps:
    """Evenly spaced numbers, which are worked out on demand and not stored."""

    start: float
    step: float
    count: int

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, index: int) -> float:
        number = self.start + range(self.count)[index] * self.step
        return 0.0 if abs(number) < 1e-9 * abs(self.step) else round_as_shown(number)


@dataclass(frozen=True)
class VariedField:
    """A field that changes from row to row. `unit` is None where it takes no number."""

    path: FieldPath
    unit: str | None

    @property
    def name(self) -> str:
        return field_name(self.path)


@dataclass(frozen=True)
class Axis(VariedField):
    values: EvenSteps | tuple[Any, ...]

    @property
    def numeric(self) -> bool:
        return isinstance(self.values, EvenSteps) or all(isinstance(value, float) for value in self.values)


@dataclass(frozen=True)
class DependentField(VariedField):
    """A field that moves with the axis at index `leader`, as the effective depth does with the overall depth."""

    leader: int
    times: float
    plus: float


@dataclass(frozen=True)
class Sweep:
    """A base case and the fields that vary in it. From row to row, the last axis changes fastest."""

    base: Mapping[str, Any]
    axes: tuple[Axis, ...]
    followers: tuple[DependentField, ...] = ()

    @property
    def size(self) -> int:
        return math.prod(len(axis.values) for axis in self.axes)

    @property
    def varied(self) -> tuple[VariedField, ...]:
        return (*self.axes, *self.followers)

    @property
    def overridden(self) -> list[str]:
        """A sentence that names the overrides, if there are any."""
        varied = [field.path for field in self.varied if field.path[0] == "overrides"]
        sections = [self.base.get("overrides")]
        for axis in self.axes:
            sections += axis.values if axis.path == ("overrides",) and isinstance(axis.values, tuple) else ()
        names = [name for section in sections if isinstance(section, Mapping) for name in section]
        names += [str(path[1]) for path in varied if path[1:]]
        return [f"Overridden: {', '.join(dict.fromkeys(names))}."] * bool(names)

    def position(self, row: int) -> list[int]:
        """Returns a row's index along each axis."""
        indexes = []
        for axis in reversed(self.axes):
            row, index = divmod(row, len(axis.values))
            indexes.append(index)
        return indexes[::-1]

    def values(self, position: Sequence[int]) -> list[Any]:
        """Returns the value of each field in `varied` at a position."""
        axis_values = [axis.values[index] for axis, index in zip(self.axes, position, strict=True)]
        return [
            *axis_values,
            *(round_as_shown(axis_values[field.leader] * field.times + field.plus) for field in self.followers),
        ]

    def case(self, values: Sequence[Any]) -> dict[str, Any]:
        """Returns the base case with the varied fields set to `values`. A code may be written CODE+METHOD.

        Raises RuleError where one field's value leaves no path to another field.
        """
        data = dict(self.base)
        for index, path in self._outermost_first:
            data = with_value(data, path, values[index])
        if isinstance(code := data.get("code"), str) and "+" in code:
            data["code"], _, data["method"] = code.partition("+")
        return data

    @cached_property
    def _outermost_first(self) -> list[tuple[int, FieldPath]]:
        return sorted(enumerate(field.path for field in self.varied), key=lambda pair: len(pair[1]))
