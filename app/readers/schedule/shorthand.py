"""Spells out a cell that says several things at once, such as 400x400 or H16@150 EW, as the columns it stands for."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ....codes.case.field_types import word
from ....kernel import Problem, UnitSystem
from ..table_connections import INVALID_CELL
from ..tables.table import CellPlace
from .settings import ScheduleSettings
from .stated_cells import StatedCell, number_in_unit, values_differ
from .terms.designations import Bars, Size
from .terms.headings import BAR_SHORTHANDS, column_named

_OTHER_WAY = {"x": "y", "y": "x"}
_SHAPES_WITH_SIDES = ("rectangle", "oval")


@dataclass
class ShorthandExpander:
    """Expands one connection's shorthand. `stated` starts as its cells, and ends with no shorthand among them."""

    stated: dict[str, StatedCell]
    settings: ScheduleSettings
    system: UnitSystem
    shape_asked: bool
    """Whether the schedule has a column for the shape, in which an empty cell is an omission."""
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def spell_out(self) -> None:
        if cover := self.stated.pop("cover", None):
            self._set_columns(cover.place, cover_top=cover.value, cover_bottom=cover.value)
        self._expand_support()
        self._expand_bars()

    def _set_columns(self, place: CellPlace, **values: object) -> None:
        """Gives columns these values. Where the sheet gives one of them itself, a different value is a problem."""
        for name, value in values.items():
            column, earlier = column_named(name), self.stated.get(name)
            assert column
            if not earlier:
                self.stated[name] = StatedCell(column, value, place)
            elif values_differ(column, value, earlier.value, self.system):
                remedy = "Make them agree, or keep one." + " Plan coordinates are not read." * (name in "xy")
                self._report(place, "conflict", f"gives another {name} than column {earlier.place.field}", remedy)

    def _report(self, place: CellPlace, code: str, message: str, remedy: str) -> None:
        if all(problem.place != place for problem in self.problems):
            self.problems.append(Problem(place, code, message, remedy))

    def _expand_support(self) -> None:
        size, shape = self.stated.pop("size", None), self.stated.get("shape")
        default = word(self.settings.default("support", "shape"))
        if size:
            self._expand_size(size, shape.value if shape else "", default)
        elif not self.shape_asked and not default:
            side, circle = self.stated.get("x") or self.stated.get("y"), self.stated.get("diameter")
            if (given := side or circle) and not (side and circle):
                taken = "rectangle" if side else "circle"
                self._set_columns(given.place, shape=taken)
                self.warnings.append(f"No shape is given, so the support is taken as a {taken}.")
        if shape and shape.value == "square":
            self.stated["shape"] = shape._replace(value="rectangle")
            sides = [self.stated[name] for name in "xy" if name in self.stated]
            if sides and values_differ(sides[0].column, sides[0].value, sides[-1].value, self.system):
                self._report(shape.place, "conflict", "is square, but the sides differ", "Correct one of them.")
            elif sides:
                self._set_columns(sides[0].place, x=sides[0].value, y=sides[0].value)

    def _expand_size(self, cell: StatedCell, shape: object, default: object) -> None:
        size: Size = cell.value
        if cell.value is not INVALID_CELL and shape is not INVALID_CELL:
            found = size.shape or shape or default
            if found == "circle" and shape in ("", "circle"):
                return self._set_columns(cell.place, shape="circle", diameter=size.lengths[0])
            if (size.shape or found == "square") and found != "circle" and shape in ("", "square", *_SHAPES_WITH_SIDES):
                if not shape:
                    self._set_columns(
                        cell.place,
                        shape=default if default in _SHAPES_WITH_SIDES and found != "square" else "rectangle",
                    )
                return self._set_columns(cell.place, x=size.lengths[0], y=size.lengths[-1])
            message = f"{size.text!r} " + (f"is no size of a {shape}" if shape else "may be a side or a diameter")
            self._report(cell.place, "conflict", message, "Write it as in 400x600, 400 sq or Ø450.")
        if "shape" in self.stated:
            self.stated["shape"] = self.stated["shape"]._replace(value=INVALID_CELL, place=cell.place)
        return self._set_columns(cell.place, shape=INVALID_CELL)

    def _expand_bars(self) -> None:
        cells = {name: self.stated.pop(name) for name in BAR_SHORTHANDS if name in self.stated}
        if not cells:
            return
        place = next(iter(cells.values())).place
        invalid_at = next((cell.place for cell in cells.values() if cell.value is INVALID_CELL), None)
        layers = [] if invalid_at else list(self._bar_layers(cells))
        if not layers:
            faulted = {problem.place for problem in self.problems}
            invalid_at = invalid_at or next(cell.place for cell in cells.values() if cell.place in faulted)
            for name in [name for name in self.stated if name.startswith("bar")]:
                del self.stated[name]
            for number in (1, 2):
                self._set_columns(
                    invalid_at, **{f"bar{number}_{key}": INVALID_CELL for key in ("along", "diameter", "spacing")}
                )
            return
        for number, along, bars, cell in layers:
            values = {"diameter": bars.diameter, "spacing": bars.spacing} | ({"along": along} if along else {})
            self._set_columns(cell, **{f"bar{number}_{key}": value for key, value in values.items()})
        self._set_bar_directions(place)

    def _bar_layers(self, cells: Mapping[str, StatedCell]) -> Iterator[tuple[int, str, Bars, CellPlace]]:
        """Yields each layer of bars: its number from the outside, its direction if given, its bars and its cell.

        Yields nothing, and reports a problem, where the cells do not make up the layers.
        """
        first, last = next(iter(cells.values())), [*cells.values()][-1]
        each_way = "bars_each_way" in cells or any(cell.value.each_way for cell in cells.values())
        if each_way and list(cells) in (["bar1"], ["bars_each_way"]):
            self.warnings.append(f"Column {first.place.field}: the bars are taken to run each way, in two layers.")
            yield from ((number, "", first.value, first.place) for number in (1, 2))
        elif each_way or (cells.keys() & {"bar1", "bar2"} and cells.keys() & {"bars_x", "bars_y"}):
            message = "gives bars that do not go with " + (
                "its heading" if first is last else f"column {first.place.field}"
            )
            remedy = "Give one column for both ways, or a column for each layer. EW means each way, not east to west."
            self._report(last.place, "conflict", message, remedy)
        elif cells.keys() == {"bars_x", "bars_y"}:
            # The larger bars are put outermost, which gives the lesser mean effective depth.
            order = sorted(
                cells, key=lambda name: -(number_in_unit("mm", cells[name].value.diameter, self.system) or 0)
            )
            self.warnings.append(f"The bars along {order[0][-1]} are taken as the outer layer.")
            yield from ((n, name[-1], cells[name].value, cells[name].place) for n, name in enumerate(order, 1))
        elif cells.keys() & {"bars_x", "bars_y"}:
            self._report(first.place, "missing", "gives bars one way only", "Give those that run the other way too.")
        elif len(cells) == 2 or f"bar{1 if 'bar2' in cells else 2}_diameter" in self.stated:
            yield from ((int(name[-1]), "", cell.value, cell.place) for name, cell in cells.items())
        elif "bar1" in cells and (second := self._second_layer_from_defaults(first.value)):
            self.warnings.append(f"Column {first.place.field} gives the outer bars, and the project the second layer.")
            self._set_columns(first.place, **{f"bar2_{key}": value for key, value in second.items()})
            yield 1, "", first.value, first.place
        else:
            text = first.value.text
            remedy = (
                f"If they run each way, write '{text} EW', or 'headings: {{{first.place.field}: bars_each_way}}' in a "
                "project file. Otherwise give the layers in two columns, T1 and T2."
            )
            self._report(first.place, "missing", f"{text!r} is one layer of bars, and the other is not given", remedy)

    def _second_layer_from_defaults(self, outer: Bars) -> Mapping[str, Any] | None:
        """Returns the project's default layer of bars that completes a row's `outer` layer, or None.

        If the project gives one layer, that is it. If it gives two, the row may mean its own bars to run each way, so
        the project's second layer is taken only where it has no more steel than the row's.
        """
        bars = self.settings.default("slab", "bars")
        layer = bars[-1] if isinstance(bars, list | tuple) and 1 <= len(bars) <= 2 else None
        if not isinstance(layer, Mapping) or layer.keys() != {"along", "diameter", "spacing"}:
            return None
        lighter = (
            0
            < self._relative_area(layer["diameter"], layer["spacing"])
            <= self._relative_area(outer.diameter, outer.spacing)
        )
        return layer if len(bars) == 1 or lighter else None

    def _relative_area(self, diameter: object, spacing: object) -> float:
        """Returns a number in proportion to a layer's area of steel, or 0 where that cannot be told."""
        size, gap = (number_in_unit("mm", length, self.system) for length in (diameter, spacing))
        return round(size * size / gap, 6) if size and gap else 0.0

    def _set_bar_directions(self, place: CellPlace) -> None:
        """Fills in the directions of the two outer layers, which cross. If neither is given, the outer runs along x."""
        first, second = (self.stated.get(f"bar{number}_along") for number in (1, 2))
        if given := first or second:
            other = _OTHER_WAY.get(str(word(given.value)), INVALID_CELL)
            if not (first and second):
                self._set_columns(given.place, **{"bar2_along" if first else "bar1_along": other})
        else:
            self._set_columns(place, bar1_along="x", bar2_along="y")
            self.warnings.append("The outer bars are taken to run along x. A column bar1_along can say otherwise.")
