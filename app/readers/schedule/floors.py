"""Keeps the floors of a schedule apart, by making a floor part of each connection's name."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

from ..tables.cells import cell_text
from .settings import SHARED, ScheduleSettings
from .sheet import ScheduleSheet
from .terms.vocabulary import regex_for_any, vocabulary

_LONGEST_SUPPORT_MARK = 3


class Floors:
    """Tells which floor each row of a schedule is on.

    A row's floor is its level, or else its sheet's floor: as the project file says, or as the sheet is named. The name
    of a sheet alters no connection's name unless some name stands on two floors.
    """

    def __init__(self, sheets: Sequence[ScheduleSheet], settings: ScheduleSettings) -> None:
        names = [sheet.header.table.sheet for sheet in sheets]
        roles = {name: settings.role_of(name) for name in names}
        self.shared = {name for name, role in roles.items() if role == SHARED}
        self._floor_of_sheet = {
            name: roles[name] or _floor_in_sheet_name(name) for name in names if name not in self.shared
        }
        self.sheets_with_levels = {name for name, sheet in zip(names, sheets, strict=True) if _has_levels(sheet)}
        self._labels: dict[str, str] = {}
        self._floors_by_name: dict[str, dict[str, None]] = {}
        for name, sheet in zip(names, sheets, strict=True):
            if len(sheets) > 1 and (name in self.sheets_with_levels or self._floor_of_sheet.get(name)):
                for _, cells in sheet.rows():
                    if floor := self._floor_label(name, sheet.text("level", cells)):
                        self._floors_by_name.setdefault(sheet.text("name", cells).casefold(), {})[floor] = None
        self._floors_by_name.pop("", None)
        stated = self.sheets_with_levels or set(roles.values()) - {"", SHARED}
        self._prefixes_names = bool(stated) or any(len(floors) > 1 for floors in self._floors_by_name.values())

    def names(self, sheet: str, name: str, level: str) -> list[str]:
        """Returns the names of the connections that a row applies to. One without a floor applies on every floor."""
        if not self._prefixes_names:
            return [name]
        floor = self._floor_label(sheet, level)
        floors = [floor] if floor else self._floors_by_name.get(name.casefold(), {})
        return [_prefix_with_floor(each, name) for each in floors] or [name]

    def level_of(self, sheet: str, name: str, level: str, connection: str) -> str:
        """Returns the floor of `connection`, one of the `names` of a row, or '' if the schedule does not say."""
        if floor := self._floor_label(sheet, level):
            return floor
        floors = self._floors_by_name.get(name.casefold(), {})
        return next((each for each in floors if _prefix_with_floor(each, name) == connection), "")

    def prefix_of(self, sheet: str) -> str:
        """Returns the floor that the sheet puts into its connections' names, or '' if it puts none."""
        return self._floor_label(sheet, "") if self._prefixes_names and sheet not in self.sheets_with_levels else ""

    def _floor_label(self, sheet: str, level: str) -> str:
        """Returns a row's floor, in the spelling in which that floor was first met."""
        floor = level or self._floor_of_sheet.get(sheet, "")
        return floor and self._labels.setdefault(_floor_key(floor), floor)


def _has_levels(sheet: ScheduleSheet) -> bool:
    return "level" in sheet.slots and any(sheet.text("level", cells) for _, cells in sheet.rows())


def _prefix_with_floor(floor: str, name: str) -> str:
    repeats = floor[0].isalpha() and name.casefold().startswith(tuple(floor.casefold() + mark for mark in "-_/ ."))
    return name if repeats else f"{floor}-{name}"


@lru_cache(maxsize=512)
def _floor_key(floor: str) -> str:
    return re.sub(rf"^(?:{regex_for_any(vocabulary()['level_words'])} ?)?0*(?=[0-9])", "", floor.casefold())


def is_floor(name: str) -> bool:
    """Whether a name is that of a floor. It must be so in words, since B2 may as well be a support."""
    return (
        len(name) > _LONGEST_SUPPORT_MARK
        and _floor_pattern().fullmatch(name.rstrip(":")) is not None
        and name[1].isalpha()
    )


def _floor_in_sheet_name(sheet: str) -> str:
    """Returns every part of a sheet's name that names a floor, so that Roof L1 and Roof L2 differ."""
    return " ".join(found[0].strip() for found in _floor_pattern().finditer(cell_text(sheet).replace("_", " ")))


@cache
def _floor_pattern() -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{'|'.join(vocabulary()['floors'])})(?!\w)", re.IGNORECASE)
