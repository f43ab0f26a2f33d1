"""docs/limits.md states the limits that the program has, and each lies exactly where it is stated."""

import re

import pytest
from command_line import ROOT
from oversized import SIZED, errors, parsed, with_text
from punchgraph.app.importing import dxf_entities, ifc_elements, ifc_records
from punchgraph.app.readers import case_file
from punchgraph.app.readers import project_file as project
from punchgraph.app.readers import title_block_section as title_block
from punchgraph.app.readers.tables import table as tables
from punchgraph.codes.auditing import stored_result as stored
from punchgraph.codes.case import contradictions as consistency
from punchgraph.codes.case import field_types as fields
from punchgraph.codes.case import model as case
from punchgraph.codes.packs import user_folders as folders
from punchgraph.kernel.formulas import parser as formula
from punchgraph.kernel.reading import pack_files as packs
from punchgraph.kernel.reading import text_files as decoding
from punchgraph.kernel.reading import yaml_and_json as documents
from sample_case import checked, faults, sample

CONSTANTS = {
    "A case or project file": decoding.MAX_BYTES,
    "Lines, commas and opening brackets": documents.MAX_SEPARATORS,
    "Levels of nesting, those within aliases too": documents.MAX_DEPTH,
    "Items in one list or mapping": documents.MAX_ITEMS,
    "Characters in one text": documents.MAX_TEXT,
    "Values that aliases stand for": documents.MAX_ALIASED_NODES,
    "Characters in a field": title_block.MOST_CHARACTERS,
    "Loads": case.MOST_LOADS,
    "Openings": case.MOST_OPENINGS,
    "Rails": case.MOST_RAILS,
    "Studs on a rail, or perimeters of links": case.MOST_STUDS,
    "Overrides, options or pinned packs": case.MOST_SETTINGS,
    "Items in the list of an override or an option": packs.MAX_LISTED,
    "A side or diameter of a support": consistency.LARGEST_SUPPORT,
    "Any number, in its field's unit": fields.LARGEST,
    "Points in its outline": case.MOST_FLOOR_POINTS,
    "Its openings, its walls, or the neighbours that one connection sees": case.MOST_FLOOR_ITEMS,
    "Points of a polygon opening": case.MOST_OPENING_POINTS,
    "Points of a polygon support": case.MOST_SUPPORT_POINTS,
    "Characters in a formula": formula.MAX_LENGTH,
    "Levels of nesting in a formula": formula.MAX_DEPTH,
    "A file of a pack": packs.MAX_BYTES,
    "Values in a file, outside its examples' cases": packs.MAX_VALUES,
    "Items in one list": packs.MAX_LISTED,
    "Parts and included files": packs.MAX_FILES,
    "Rules in a pack": packs.MAX_RULES,
    "Examples in a pack": packs.MAX_EXAMPLES,
    "YAML files in a folder of packs": folders.MOST_FILES,
    "A CSV file or a workbook": tables.MOST_BYTES,
    "A workbook unpacked, with each text counted in every cell that holds it": tables.MOST_UNPACKED_BYTES,
    "A workbook's styles, its names, or its different texts": tables.MOST_PARSED_BYTES,
    "Sheets": tables.MOST_SHEETS,
    "Rows": tables.MOST_ROWS,
    "Columns": tables.MOST_COLUMNS,
    "Cells in the rectangle that they span, a workbook's sheets together": tables.MOST_CELLS,
    "Rows above the header that are not empty": tables.MOST_TITLE_ROWS,
    "Connections": case.MOST_CONNECTIONS,
    "Loads, openings and rails in all, a default counted for each connection that takes it": case_file.MOST_ITEMS,
    "A connection's rows, or an export's combinations": case.MOST_LOADS,
    "Exports in a project": project.MOST_EXPORTS,
    "A result for `verify`": stored.MOST_BYTES,
}
# The tests of importing take a file beyond each of these.
OF_PLANS = {
    "A DXF file": dxf_entities.MOST_BYTES,
    "Its entities, those of a block counted each time it is inserted": dxf_entities.MOST_ENTITIES,
    "Levels of blocks within blocks": dxf_entities.MOST_NESTING,
    "Points on its lines and curves": dxf_entities.MOST_POINTS,
    "An IFC file": ifc_elements.MOST_BYTES,
    "Its slabs, columns, walls and beams": ifc_elements.MOST_ELEMENTS,
    "Depth of references between its records": ifc_records.MOST_DEPTH,
    "Mapped items in one element": ifc_records.MOST_COPIES,
}
TOO_LARGE = re.compile(r"more than [0-9]|at most [0-9]|(longer|deeper) than [0-9]|beyond any real")
# Too slow or too large to take to the limit itself on every run.
HEAVY = ("A result for `verify`", "Examples in a pack")


def test_the_page_states_each_limit_as_the_program_has_it():
    rows = re.findall(r"(?m)^\| (.*) \| ([0-9,]+)( MB| mm|) \|$", (ROOT / "docs/limits.md").read_text(encoding="utf-8"))
    assert {
        of: int(n.replace(",", "")) * (10**6 if unit == " MB" else 1) for of, n, unit in rows
    } == CONSTANTS | OF_PLANS


@pytest.mark.parametrize("limit", SIZED)
@pytest.mark.sampled
def test_one_more_than_a_limit_is_refused_and_the_limit_itself_is_not(limit, tmp_path):
    most = int(CONSTANTS[limit])
    assert limit in HEAVY or not TOO_LARGE.search(SIZED[limit](most, tmp_path))
    assert TOO_LARGE.search(SIZED[limit](most + 1, tmp_path))


@pytest.mark.parametrize(
    "cell", [b'<c r="B%d" t="s"><v>0</v></c>', b"<c t = 's' r='B%d'><v>&#48;</v></c>"], ids=["plain", "odd"]
)
def test_a_long_text_counts_in_every_cell_that_shares_it(cell):
    assert "has more than 300 MB once unpacked" in with_text(1_000_000, 301, cell)


def test_one_long_note_does_not_count_against_the_other_cells():
    assert with_text(1_000_000, 400, b'<c r="B%d" t="s"><v>1</v></c>') == ""


def test_aliases_cannot_multiply_a_long_text_or_deepen_the_nesting():
    assert "aliases expand" in parsed(f"- &a {'x' * 10_000}\n" + "- *a\n" * 10_000)
    assert "nests deeper" in parsed("- &a0 1\n" + "".join(f"- &a{n + 1} [*a{n}]\n" for n in range(40)))


def test_a_text_from_a_table_or_from_python_has_the_same_limit():
    assert "name: has more than 10,000 characters" in errors(sample(name="x" * 10_001))


@pytest.mark.parametrize("value", [float("nan"), [[1]], {"a": 1}, object(), 10**400])
def test_an_option_that_the_code_does_not_use_must_still_fit_in_a_result(value):
    assert [field for field, _ in faults(checked(sample(options={"large_columns": value})))] == [
        "options.large_columns"
    ]
