"""Reads a study from a case file's `study` section and the command line, and refuses faults common to every row."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...codes.case.draft import draft_case
from ...codes.case.field_types import word
from ...codes.case.model import unit_system_of
from ...codes.checks.case_binding import bind_case
from ...codes.packs.catalogue import Catalogue
from ...codes.verdict.decision import Effort
from ...kernel import Document, FieldPath, InputError, Pack, Place, Problem, RuleError, parse_document, suggest
from ..readers.sources import MULTI_CONNECTION_KEYS, STUDY, read_case_file, split_title_block
from ..readers.tables.files import is_table
from ..readers.tables.table import input_error
from .charts import Chart, read_charts
from .field_paths import parse_path
from .output_fields import Column, study_column
from .rows import Study
from .sweep import Sweep
from .varied_fields import PlacedValue, errors_at, read_sweep, require_known_keys

_TASKS = {"design": Effort.BEST, "check": Effort.CHECK}
_USUAL_COLUMNS = {
    Effort.BEST: ("utilisation", "governing_check", "steel"),
    Effort.CHECK: ("utilisation", "governing_check"),
}
_IN_EVERY_ROW = ("row", "status", "message")
# Faults that another value of some other field may cure.
_CURABLE_FAULTS = ("range", "out_of_scope")
_VARY_REMEDY = "Write FIELD=FROM:TO:STEP or FIELD=A,B,C, as in slab.h=200:400:25."


@dataclass(frozen=True)
class StudyOptions:
    """What the command line says. A field's values, and any other option, replace the file's."""

    vary: Sequence[str] = ()
    codes: Sequence[str] = ()
    methods: Sequence[str] = ()
    columns: Sequence[str] = ()
    charts: Sequence[str] = ()
    task: str | None = None


@dataclass(frozen=True)
class StudyPlan:
    study: Study
    charts: tuple[Chart, ...]
    packs: tuple[Pack, ...]
    warnings: tuple[str, ...]


def read_plan(path: Path, options: StudyOptions, catalogue: Catalogue) -> StudyPlan:
    """Reads a study, with its charts, packs and warnings, from a case file and options. Raises InputError."""
    document = _read_single_case(path)
    base = {key: value for key, value in document.data.items() if key != STUDY}
    place = document.place((STUDY,))
    with errors_at(place):
        section = require_known_keys(document.data.get(STUDY) or {}, ("task", "vary", "columns", "charts"))

    def listed(key: str, given: Sequence[str], option: str) -> list[PlacedValue]:
        if given:
            return [PlacedValue(name.strip(), Place(field=option)) for names in given for name in names.split(",")]
        items = section.get(key) or []
        items = items if isinstance(items, list) else [items]
        return [PlacedValue(item, document.place((STUDY, key, index))) for index, item in enumerate(items)]

    task = PlacedValue(section.get("task", "design"), document.place((STUDY, "task")))
    effort = _effort_for_task(task if options.task is None else PlacedValue(options.task, Place(field="--task")))
    vary = _varied_in_file(document, section.get("vary") or {}) | dict(_varied_on_command_line(options))
    if not vary:
        raise input_error(place, "missing", "varies nothing", "List fields under 'study: vary:', or give --vary.")
    sweep, stacks = read_sweep(base, place, vary, catalogue)

    columns: dict[str, Column] = {}

    def wanted(name: object) -> Column:
        return columns.setdefault(str(name), study_column(str(name), stacks, unit_system_of(base)))

    usual = [PlacedValue(name, place) for name in _USUAL_COLUMNS[effort]]
    for name, where in listed("columns", options.columns, "--column") or usual:
        with errors_at(where):
            if name not in _IN_EVERY_ROW:
                wanted(name)
    charts = read_charts(listed("charts", options.charts, "--chart"), sweep, wanted)
    packs = tuple(dict.fromkeys(pack for stack in stacks for pack in stack.packs))
    warnings = [f"The pack {pack.id} is provisional." for pack in packs if pack.status == "provisional"]
    warnings += sweep.overridden + _check_sample_rows(sweep, document, vary, catalogue)
    return StudyPlan(Study(sweep, effort, tuple(columns.values())), charts, packs, tuple(warnings))


def _read_single_case(path: Path) -> Document:
    document = None if is_table(path.name) else read_case_file(path)
    if (
        not document
        or not isinstance(document.data, Mapping)
        or any(key in document.data for key in MULTI_CONNECTION_KEYS)
    ):
        raise input_error(Place(str(path)), "type", "is not a single case", "Give a case file with one connection.")
    if document.problems:
        raise InputError(document.problems)
    return split_title_block(document, path)[0]


def _effort_for_task(task: PlacedValue) -> Effort:
    if (name := str(word(task.value))) not in _TASKS:
        raise input_error(task.place, "choice", f"cannot be {task.value!r}", suggest(task.value, _TASKS))
    return _TASKS[name]


def _varied_in_file(document: Document, written: object) -> dict[FieldPath, PlacedValue]:
    if not isinstance(written, Mapping):
        remedy = "Give each field a line, as in 'slab.h: [250, 300]'."
        raise input_error(document.place((STUDY, "vary")), "type", "is not a mapping of fields", remedy)
    vary: dict[FieldPath, PlacedValue] = {}
    for name, value in written.items():
        with errors_at(place := document.place((STUDY, "vary", name))):
            _add_varied_field(vary, name, PlacedValue(value, place))
    return vary


def _varied_on_command_line(options: StudyOptions) -> dict[FieldPath, PlacedValue]:
    vary: dict[FieldPath, PlacedValue] = {}
    for name, given in (("code", options.codes), ("method", options.methods)):
        if given:
            vary[name,] = PlacedValue(list(dict.fromkeys(given)), Place(field=f"--{name}"))
    for text in options.vary:
        name, _, values = (part.strip() for part in text.partition("="))
        with errors_at(place := Place(field=f"--vary {name}")):
            _add_varied_field(vary, name, PlacedValue(_parse_vary_values(values), place))
    return vary


def _add_varied_field(vary: dict[FieldPath, PlacedValue], name: str, written: PlacedValue) -> None:
    if (path := parse_path(name)) in vary:
        raise RuleError("repeated_key", "is varied twice", "Keep one.")
    vary[path] = written


def _parse_vary_values(text: str) -> Any:
    """Parses the values of a --vary option: a range, a list, or in brackets whatever the file could hold."""
    bracketed = text.startswith(("[", "{"))
    if not text or (not bracketed and text.count(":") not in (0, 2)):
        raise RuleError("syntax", "has no list or range", _VARY_REMEDY)
    if not bracketed and re.search(",0[0-9]", text):
        message = f"{text!r} has a comma that could mark decimals or thousands"
        raise RuleError("ambiguous_number", message, "Use a decimal point, and no thousands separator.")
    if not bracketed and ":" in text:
        return dict(zip(("from", "to", "step"), text.split(":"), strict=True))
    try:
        return parse_document(text if bracketed else f"[{text}]").data
    except InputError:
        raise RuleError("syntax", f"{text!r} cannot be read", _VARY_REMEDY) from None


def _check_sample_rows(
    sweep: Sweep, document: Document, vary: Mapping[FieldPath, PlacedValue], catalogue: Catalogue
) -> list[str]:
    """Tries a few rows and returns their warnings. A fault that they all have is the case's own, and is raised."""

    def locate(path: FieldPath) -> Place:
        outer = next((path[:size] for size in range(len(path), 0, -1) if path[:size] in vary), None)
        return replace(vary[outer].place, field=Document(None).place(path).field) if outer else document.place(path)

    faults: list[list[Problem]] = []
    warnings: list[str] = []
    for position in _sample_positions(sweep):
        try:
            with errors_at(document.place((STUDY,))):
                connection = bind_case(draft_case(sweep.case(sweep.values(position)), locate), catalogue)
        except InputError as error:
            faults.append(list(error.problems))
        else:
            faults.append(connection.problems)
            warnings += connection.warnings
    if shared_faults := [p for p in faults[0] if p.code not in _CURABLE_FAULTS and all(p in found for found in faults)]:
        raise InputError(shared_faults)
    return list(dict.fromkeys(warnings))


def _sample_positions(sweep: Sweep) -> Iterator[list[int]]:
    """Yields the positions of the last row, and of the first with each axis in turn taken through a few values."""
    yield sweep.position(sweep.size - 1)
    for moved, axis in enumerate(sweep.axes):
        for index in range(min(len(axis.values), 2 if axis.numeric else 20)):
            yield [index * (other == moved) for other in range(len(sweep.axes))]
