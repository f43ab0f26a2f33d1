"""Writes the schedule template: a workbook with a sheet to fill in, which holds an example, and a sheet of help.

Its wording and the order of its columns come from schedule_template.yaml, and its drop-down lists from the case's model
and the packs.
"""

from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from textwrap import wrap
from typing import Any, Literal, NamedTuple, get_args, get_origin

import xlsxwriter
from pydantic import BaseModel
from xlsxwriter.utility import xl_range_abs

from ...codes.case.model import Case, Load
from ...codes.packs.catalogue import NO_METHOD, Catalogue
from ...kernel import Place, read_document
from ..reports.files.folder import write_atomically
from .schedule.read_schedule import HELP_SHEET
from .schedule.terms.headings import CellForm, Column, column_named
from .schedule.terms.vocabulary import vocabulary
from .tables.table import input_error

_WORDING_FILE = Path(__file__).parent / "schedule_template.yaml"
_GROUP_ROW, _HEADER_ROW, _UNIT_ROW, _FIRST_ROW, _LAST_ROW = 0, 1, 2, 3, 4999
_TINTS = ("#DCE6F1", "#EBF1DE")
_HELP_WIDTHS = (20, 7, 80, 50)
# The drop-down lists stand on the help sheet, since a list within a validation rule is limited to 255 characters.
_FIRST_LIST_COLUMN = len(_HELP_WIDTHS) + 1


class _TemplateColumn(NamedTuple):
    column: Column
    meaning: str
    choices: list[str]


def write_template(path: Path, catalogue: Catalogue) -> None:
    """Writes the template to `path`, whole or not at all, and never over an existing file. Raises InputError."""
    place = Place(str(path))
    if path.suffix.lower() != ".xlsx":
        raise input_error(place, "file", "does not end in .xlsx", "The template is a workbook: name it so.")
    content = template_bytes(catalogue)
    try:
        # Claiming the name first fails if it is taken, on file systems without hard links too.
        path.touch(exist_ok=False)
        try:
            write_atomically(path, content)
        except BaseException:
            path.unlink()
            raise
    except FileExistsError:
        raise input_error(place, "file", "exists already", "Choose another name, or delete it first.") from None
    except OSError as error:
        raise input_error(place, "file", f"cannot be written: {error.strerror}", "Check the folder.") from None


def template_bytes(catalogue: Catalogue) -> bytes:
    words = read_document(_WORDING_FILE).data
    groups = {
        title: [_template_column(name, meaning, catalogue) for name, meaning in meanings.items()]
        for title, meanings in words["groups"].items()
    }
    output = BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True, "strings_to_formulas": False}) as book:
        sheet, help_sheet = book.add_worksheet("Schedule"), book.add_worksheet(HELP_SHEET)
        _write_schedule(book, sheet, help_sheet, groups, words["example"])
        _write_help(book, help_sheet, groups, words["rules"])
    return output.getvalue()


def _template_column(name: str, meaning: str, catalogue: Catalogue) -> _TemplateColumn:
    column = column_named(name)
    assert column
    return _TemplateColumn(column, meaning, choices_for(column, catalogue))


def choices_for(column: Column, catalogue: Catalogue) -> list[str]:
    """Returns the words of a column's drop-down list, which is empty where the column has none."""
    packs = catalogue.packs
    if column.name == "code":
        return [pack.id for pack in packs if not pack.header.applies_to]
    if column.name == "method":
        return [*sorted({pack.header.method or pack.id for pack in packs if pack.header.applies_to}), NO_METHOD]
    if column.form is CellForm.FLAG:
        return ["yes", "no"]
    if column.form is CellForm.POSITION:
        return [phrases[0] for phrases in vocabulary()["positions"].values()]
    if column.form is CellForm.NUMBER or not column.path:
        return []
    annotation: Any = Load if column.of_load else Case
    for key in filter(lambda key: isinstance(key, str), column.path):
        model = next(
            part for part in _nested_types(annotation) if isinstance(part, type) and issubclass(part, BaseModel)
        )
        annotation = model.model_fields[str(key)].annotation
    words = [word for part in _nested_types(annotation) if get_origin(part) is Literal for word in get_args(part)]
    # A polygon's points have no column.
    words = [word for word in words if word != "polygon"]
    specs = (entry.spec for pack in packs for entry in pack.entries if entry.name == column.name)
    return words or list(dict.fromkeys(word for spec in specs for word in getattr(spec, "choices", None) or ()))


def _nested_types(annotation: Any) -> Iterator[Any]:
    yield annotation
    for inner in get_args(annotation):
        yield from _nested_types(inner)


def _write_schedule(
    book: Any, sheet: Any, help_sheet: Any, groups: dict[str, list[_TemplateColumn]], example: list[dict[str, object]]
) -> None:
    # Text columns are formatted as text, so that a name such as 1-2 does not become a date.
    as_text = book.add_format({"num_format": "@", "align": "center"})
    centred = book.add_format({"align": "center"})
    index = 0
    for number, (title, members) in enumerate(groups.items()):
        tint = {"bg_color": _TINTS[number % 2], "align": "center"}
        banner = book.add_format(tint | {"italic": True, "align": "left"})
        heading, unit = book.add_format(tint | {"bold": True}), book.add_format(tint | {"bottom": 1})
        for column, meaning, choices in members:
            style = {CellForm.TEXT: as_text, CellForm.NOTE: None}.get(column.form, centred)
            width = 30 if column.form is CellForm.NOTE else max(8, *(len(text) + 3 for text in (column.name, *choices)))
            sheet.set_column(index, index, width, style)
            sheet.write(_GROUP_ROW, index, title if column is members[0].column else "", banner)
            sheet.write(_HEADER_ROW, index, column.name, heading)
            sheet.write(_UNIT_ROW, index, column.unit, unit)
            for row, values in enumerate(example, _FIRST_ROW):
                sheet.write(row, index, values.get(column.name), style)
            rule: dict[str, object] = {"validate": "any", "input_title": column.name, "input_message": meaning}
            if choices:
                help_sheet.write_column(0, _FIRST_LIST_COLUMN + index, choices)
                cells = xl_range_abs(0, _FIRST_LIST_COLUMN + index, len(choices) - 1, _FIRST_LIST_COLUMN + index)
                # Only yes/no lists are enforced: a user's own packs add words, and beta may be a number.
                rule |= {
                    "validate": "list",
                    "source": f"={HELP_SHEET}!{cells}",
                    "show_error": column.form is CellForm.FLAG,
                }
            sheet.data_validation(_FIRST_ROW, index, _LAST_ROW, index, rule)
            index += 1
    help_sheet.set_column(_FIRST_LIST_COLUMN, _FIRST_LIST_COLUMN + index, None, None, {"hidden": True})
    sheet.freeze_panes(_FIRST_ROW, 1)
    sheet.set_landscape()
    sheet.repeat_columns(0)
    sheet.repeat_rows(_GROUP_ROW, _UNIT_ROW)


def _write_help(book: Any, sheet: Any, groups: dict[str, list[_TemplateColumn]], rules: list[str]) -> None:
    wrapped = book.add_format({"text_wrap": True, "valign": "top"})
    band = book.add_format({"bold": True, "bg_color": _TINTS[0]})
    last = len(_HELP_WIDTHS) - 1
    for index, width in enumerate(_HELP_WIDTHS):
        sheet.set_column(index, index, width)
    sheet.write(0, 0, "How to fill in a Punchgraph schedule", book.add_format({"bold": True, "font_size": 14}))
    for row, rule in enumerate(rules, 1):
        sheet.merge_range(row, 0, row, last, rule, wrapped)
        sheet.set_row(row, _row_height(rule, sum(_HELP_WIDTHS)))
    row = len(rules) + 2
    sheet.write_row(row, 0, ("Column", "Unit", "Meaning", "Choices"), book.add_format({"bold": True, "bottom": 1}))
    for title, members in groups.items():
        row += 1
        sheet.merge_range(row, 0, row, last, title, band)
        for column, meaning, choices in members:
            row += 1
            texts = (column.name, column.unit, meaning, ", ".join(choices))
            sheet.write_row(row, 0, texts, wrapped)
            sheet.set_row(row, max(map(_row_height, texts, _HELP_WIDTHS)))
    sheet.hide_gridlines(2)
    sheet.fit_to_pages(1, 0)


def _row_height(text: str, width: int) -> int:
    """Returns the height in points that wrapped text needs. Not every program makes a row grow to fit its text."""
    return 15 * len(wrap(text, width))
