"""Finds the rows that make up a support's action on the slab: a reaction, or the ends of the columns at a joint."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

from ....kernel import InputError, Problem
from ..tables.table import CellPlace, abridged_list, input_error
from .rows import ForceRow, Member, SortedRows
from .settings import Export
from .storeys import LENGTH_TOLERANCE, Storey
from .table import ExportTable, name_key
from .table_formats import NONE

# A station further than this share of a column's length from its joint is no end: the end's row is missing.
_LONGEST_OFFSET_SHARE = 0.4
_MM_PER_M = 1000.0

# The rows at one end of a member, by combination.
EndRows = dict[str, ForceRow]


@dataclass(frozen=True)
class ActionTerm:
    """One term of a support's action on the slab, which is the sum of `factor` times `values`, by combination."""

    factor: float
    values: dict[str, dict[str, float]]


@dataclass
class SupportAction:
    """A support's action on the slab, as a sum of `terms`. `rows` has the support's own row for each combination."""

    rows: dict[str, int]
    terms: list[ActionTerm]
    warnings: list[str] = field(default_factory=list)


class SupportActions:
    """Works out each support's action on the slab from the rows of one export."""

    def __init__(self, table: ExportTable, export: Export, rows: SortedRows, storey: Storey) -> None:
        self.table, self.export, self.rows, self.storey = table, export, rows, storey
        self.place = table.table.at()

    def action_of(self, support: Member) -> SupportAction:
        """Returns the support's action on the slab. Raises InputError where its rows are missing or in conflict."""
        self._refuse_incomplete(support)
        if self.export.layout.station:
            return self._action_from_stations(support)
        if self.export.layout.joint:
            return self._action_from_joint_forces(support)
        return _action_of_end(self._rows_at_end(support, lambda _: True, "reaction"))

    def _action_from_stations(self, below: Member) -> SupportAction:
        """Returns the forces at the top of the column below, less those at the foot of the column above.

        The moments of each are extrapolated over its end offset to the joint.
        """
        stations = _stations(below)
        if stations[-1] <= 0:
            raise self._missing_end_error(below.all_readings()[0], below, "top")
        top = self._rows_at_end(below, lambda reading: reading.station == stations[-1], "top")
        action = _action_of_end(top)
        self._extrapolate_moments(action, 1.0, below, top, self._top_offset(below, top))
        if others := [name for name in self.storey.columns_on(below.name) if name_key(name) != name_key(below.name)]:
            message = (
                f"has {abridged_list(others)} standing on {below}, and its local axes may differ from that column's"
            )
            raise input_error(self.place, "conflict", message, "Export the joint forces, which need no axes.")
        if not self.storey.above:
            return action
        above = self.rows.members[name_key(self.storey.above)].get(name_key(below.name))
        if not above:
            action.warnings.append(self._no_column_above_warning(below))
            return action
        self._refuse_incomplete(above)
        lower_ends, upper_ends = (self.storey.ends_of(column.level, column.name) for column in (below, above))
        if lower_ends.top_joint and upper_ends.foot_joint not in ("", lower_ends.top_joint):
            message = f"has {above} standing on joint {upper_ends.foot_joint}, which is not the top of {below}"
            raise input_error(self.place, "conflict", message, "Export the joint forces, which need no common label.")
        upper = _stations(above)
        first, last = upper[0], upper[-1]
        foot = self._rows_at_end(above, lambda reading: reading.station == first, "foot")
        if first > _LONGEST_OFFSET_SHARE * last:
            raise self._missing_end_error(_first_row(foot), above, "foot")
        action.terms.append(ActionTerm(-1.0, _forces(foot)))
        offset = max(first, upper_ends.foot_offset or 0.0)
        self._extrapolate_moments(
            action, -1.0, above, foot, -offset if self.table.stations_in_mm or not offset else None
        )
        return action

    def _top_offset(self, column: Member, top: EndRows) -> float | None:
        """Returns the distance from the column's last station up to the joint, in mm, or None if it is unknown."""
        if not self.table.stations_in_mm:
            if self.export.height:
                place = self.table.table.at(self.table.header.row, self.export.layout.station or "")
                raise input_error(place, "unit", "states no unit, which 'height' needs", "Give 'units: {length: ...}'.")
            return None
        ends, stations = self.storey.ends_of(column.level, column.name), _stations(column)
        # Stations that start at 0 in spite of an offset at the foot are counted from the end of that offset.
        last = stations[-1] + max((ends.foot_offset or 0.0) - stations[0], 0.0)
        by_offset = None if ends.top_offset is None else last + ends.top_offset
        if not (length := ends.length or by_offset or self.storey.height):
            return None
        if ends.length and by_offset and by_offset > ends.length + LENGTH_TOLERANCE:
            message = f"is the top of {column}, at {by_offset:g} mm with its offset, in a length of {ends.length:g} mm"
            raise input_error(self._place_of(_first_row(top)), "conflict", message, "Check the tables.")
        # An offset alone cannot show that the last station is missing, so the other columns stand in for the height.
        height = self.storey.height or self._highest_station
        if last < (1 - _LONGEST_OFFSET_SHARE) * (ends.length or max(length, height)):
            raise self._missing_end_error(
                _first_row(top), column, "top", ", and check the storey's height and its tables"
            )
        if not ends.length and self.storey.height and length + LENGTH_TOLERANCE < height:
            message = f"is the top of {column}, at {length:g} mm with its offset, in a storey of {height:g} mm"
            raise input_error(
                self._place_of(_first_row(top)), "conflict", message, "Export every station, and check the tables."
            )
        if last <= length + LENGTH_TOLERANCE:
            return max(length - last, 0.0)
        if not (ends.length or self.export.height):
            return None
        message = f"is {last:g} mm up {column}, which is said to be only {length:g} mm long"
        raise input_error(
            self._place_of(_first_row(top)), "conflict", message, "Check the height, and the unit of the stations."
        )

    @cached_property
    def _highest_station(self) -> float:
        members = (member for level in self.rows.members.values() for member in level.values())
        return max(reading.station for member in members for reading in member.all_readings())

    def _extrapolate_moments(
        self, action: SupportAction, sign: float, column: Member, end: EndRows, reach: float | None
    ) -> None:
        """Adds to the action the change in the moments over `reach`, which is in mm up the column from the `end`.

        Where `reach` is unknown, it adds a warning instead.
        """
        slopes = {name: reading.slopes for name, reading in end.items()}
        has_shears = any(slopes.values())
        readings = column.all_readings()
        changes = slopes.values() if has_shears else map(_moments, readings)
        if reach == 0 or not any(any(values.values()) for values in changes):
            return
        station = _first_row(end).station
        others = [each for each in _stations(column) if each != station]
        if reach is None:
            action.warnings.append(self._offset_warning(column, _first_row(end), at_top=sign > 0))
        elif has_shears:
            action.terms.append(ActionTerm(sign * reach / _MM_PER_M, slopes))
        elif others:
            # Without shears, the moments follow the straight line through the two nearest stations.
            nearest = min(others, key=lambda each: abs(each - station))
            inner = self._rows_at_end(column, lambda reading: reading.station == nearest, "next station")
            for factor, rows in ((sign, end), (-sign, inner)):
                moments = {name: _moments(reading) for name, reading in rows.items()}
                action.terms.append(ActionTerm(factor * reach / (station - nearest), moments))
        else:
            message = f"is {abs(reach):g} mm short of the joint, and is the only station of {column}"
            raise input_error(
                self._place_of(_first_row(end)), "missing", message, "Export the shears, or every station."
            )

    def _offset_warning(self, column: Member, reading: ForceRow, at_top: bool) -> str:
        remedy = "give the unit of the stations as 'units: {length: ...}'"
        if self.table.stations_in_mm and (columns := self.export.layout.columns) and self.storey.height:
            remedy = f"export the table {columns.sheet[0]!r} too, since the column is longer than its storey"
        elif self.table.stations_in_mm:
            remedy = "give the storey's height from floor to floor under 'loads_from', as in 'height: 3.2 m'"
            if storeys := self.export.layout.storeys:
                remedy += f", or export the table {storeys.sheet[0]!r} too"
        return (
            f"{self.place}: the moments of {column} are those at its {'last' if at_top else 'first'} station"
            f" ({self._station_of(reading)}). If an end offset lies between there and the joint, they may be too small:"
            f" {remedy}."
        )

    def _action_from_joint_forces(self, below: Member) -> SupportAction:
        """Returns the sum of the forces of every column or brace that ends at the top joint of the column below."""
        joint = self._top_joint(below)
        action = _action_of_end(self._rows_at_end(below, lambda reading: reading.joint == joint, "top"))
        others = [member for member in self._members_by_joint[joint] if member is not below]
        for member in others:
            self._refuse_incomplete(member)
            action.terms.append(
                ActionTerm(1.0, _forces(self._rows_at_end(member, lambda reading: reading.joint == joint, "end")))
            )
        standing = [member for member in others if name_key(member.level) != name_key(below.level)]
        roof = name_key(self.export.above or "") == NONE
        if standing and roof:
            message = f"has {abridged_list(standing)} on top of {below}, but the project says 'above: none'"
            raise input_error(self.place, "conflict", message, "Remove 'above'.")
        same_name_above = self.rows.members[name_key(self.storey.above or "")].get(name_key(below.name))
        if same_name_above and not standing:
            message = f"has no row for {same_name_above} at joint {joint}, which is the top of {below}"
            raise input_error(self.place, "missing", message, "Export both ends of every column.")
        if not standing and not roof:
            action.warnings.append(self._no_column_above_warning(below))
        if len(others) > min(len(standing), 1):
            action.warnings.append(
                f"{self.place}: the forces of {abridged_list(others)} are added to those of {below}."
            )
        return action

    @cached_property
    def _members_by_joint(self) -> dict[str, list[Member]]:
        found: dict[str, list[Member]] = {}
        for members in self.rows.members.values():
            for member in members.values():
                for joint in member.joints:
                    found.setdefault(joint, []).append(member)
        return found

    def _top_joint(self, column: Member) -> str:
        """Returns the joint at the top of a column.

        Without a table of columns, two indications must agree: the top is listed last, and the column pushes it up.
        """
        if listed := self.storey.ends_of(column.level, column.name).top_joint:
            return listed
        *lower, top = column.joints
        pushes = dict.fromkeys(column.joints, 0.0)
        for reading in column.all_readings():
            pushes[reading.joint] += reading.forces["V"]
        if lower and pushes[top] > 0 > pushes[lower[0]]:
            return top
        columns = self.export.layout.columns
        remedy = "Export both its ends, unsorted" + (f", or the table {columns.sheet[0]!r} too." if columns else ".")
        message = f"does not show which joint is the top of {column}, or else shows it in tension"
        raise input_error(self.place, "missing", message, remedy)

    def _no_column_above_warning(self, below: Member) -> str:
        where = f"at {self.storey.above}" if self.storey.above else "above it in the table"
        return (
            f"{self.place}: {below.name} has no column {where}, so its forces stand in full."
            " A column there under another label could add to the moments."
        )

    def _refuse_incomplete(self, member: Member) -> None:
        if member.problems:
            raise InputError(member.problems)
        if absent := [name for name in self.rows.combinations if name not in member.readings]:
            remedy = "Export every combination for every support, or choose some as 'combinations:'."
            raise input_error(self.place, "missing", f"has no row for {member} under {abridged_list(absent)}", remedy)

    def _rows_at_end(self, member: Member, is_there: Callable[[ForceRow], bool], end: str) -> EndRows:
        found: EndRows = {}
        problems: list[Problem] = []
        for name, readings in member.readings.items():
            there = list(filter(is_there, readings))
            if not there:
                problems += self._missing_end_error(readings[-1], member, end).problems
                continue
            first = found[name] = there[0]
            if other := next((reading for reading in there if reading[1:] != first[1:]), None):
                message = f"gives {member.name} under {name} again, with other forces than row {first.row}"
                unnamed = self.export.layout.level and not self.export.level
                remedy = "Name the storey as 'level:'." if unnamed else "Keep one of the rows."
                problems.append(Problem(self._place_of(other), "conflict", message, remedy))
        if problems:
            raise InputError(problems)
        return found

    def _missing_end_error(self, reading: ForceRow, member: Member, end: str, further: str = "") -> InputError:
        kind, at = ("joint", reading.joint) if reading.joint else ("station", self._station_of(reading))
        message = f"is at {kind} {at}, and no row gives the {end} of {member.name}"
        return input_error(self._place_of(reading), "missing", message, f"Export every {kind}{further}.")

    def _station_of(self, reading: ForceRow) -> str:
        return f"{reading.station:g}" + " mm" * self.table.stations_in_mm

    def _place_of(self, reading: ForceRow) -> CellPlace:
        return replace(self.place, line=reading.row)


def _action_of_end(end: EndRows) -> SupportAction:
    return SupportAction({name: reading.row for name, reading in end.items()}, [ActionTerm(1.0, _forces(end))])


def _forces(end: EndRows) -> dict[str, dict[str, float]]:
    return {name: reading.forces for name, reading in end.items()}


def _moments(reading: ForceRow) -> dict[str, float]:
    return {key: value for key, value in reading.forces.items() if key != "V"}


def _stations(column: Member) -> list[float]:
    return sorted({reading.station for reading in column.all_readings()})


def _first_row(end: EndRows) -> ForceRow:
    return next(iter(end.values()))
