"""Files beyond the stated limits are refused by name, and no damage brings out any error but our own."""

import json
import random
import re
import zipfile
from io import BytesIO
from pathlib import Path

import punchgraph
import pytest
import yaml
from damage import ODD_TEXT, damaged
from punchgraph.app.api import Upload, read
from punchgraph.app.readers.schedule.terms.headings import COLUMNS, SHORTHANDS
from punchgraph.app.readers.tables import table as tables
from punchgraph.codes.case.model import MOST_LOADS
from schedules import COLUMN, as_csv, csv_text, grid, refusal, rewritten, workbook

A = {"name": "A", **COLUMN, "load": "U1", "V": 300}
BOOK = workbook({"S": grid(A, A | {"load": "U2"})})
PROJECT = Path(__file__).parents[4] / "examples" / "project"


def with_row(xml):
    return rewritten(BOOK, "sheet1.xml", lambda part: part.replace(b"</sheetData>", xml + b"</sheetData>"))


def claiming(size):
    """A workbook whose directory gives this as the size of its sheet."""
    output = BytesIO()
    with zipfile.ZipFile(BytesIO(BOOK.content)) as old, zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, old.read(name))
        new.getinfo("xl/worksheets/sheet1.xml").file_size = size
    return Upload("s.xlsx", output.getvalue())


BEYOND = {
    "50 MB": lambda: Upload("s.csv", bytes(tables.MOST_BYTES + 1)),
    "500,000 rows": lambda: Upload("s.csv", b"name,V\n" + b"A,1\n" * tables.MOST_ROWS),
    "500 columns": lambda: Upload("s.csv", b"name,V" + b"," * tables.MOST_COLUMNS),
    "15,000,000 cells": lambda: Upload("s.csv", b"name,V" + b"," * 400 + b"\nA,1" * 40_000),
    "2,000 loads on A": lambda: Upload("s.csv", b"name,V\n" + b"A,1\n" * (MOST_LOADS + 1)),
    "20,000 connections": lambda: Upload("s.csv", b"name,V\n" + b"".join(b"%d,1\n" % n for n in range(20_001))),
    "300 MB once unpacked": lambda: claiming(tables.MOST_UNPACKED_BYTES),
}


@pytest.mark.parametrize("limit", BEYOND)
def test_a_limit_is_named(limit):
    assert f"has more than {limit}" in refusal(BEYOND[limit]())


@pytest.mark.parametrize(
    ("xml", "limit"),
    [
        (b'<row r="1048576"><c r="A1048576"><v>1</v></c></row>', "500,000 rows"),
        (b'<row r="1048576"><c><v>1</v></c></row>', "500,000 rows"),
        (b'<row r="9"><c r="XFD9"><v>1</v></c></row>', "500 columns"),
        (b'<row r="9">' + b"<c><v>1</v></c>" * 501 + b"</row>", "500 columns"),
        (b'<row r="400000"><c r="RZ400000"><v>1</v></c></row>', "15,000,000 cells"),
    ],
    ids=range(5),
)
def test_a_far_cell_is_refused_before_memory_is_taken_for_it(xml, limit):
    assert f"sheet 'S': has more than {limit}" in refusal(with_row(xml))


@pytest.mark.parametrize("place", [b"A0", b"A99999999999", b"A9B9", b"AAAAAAAAAAAA9", b"A&#57;"])
def test_a_cell_with_an_impossible_place_is_refused(place):
    assert "is a damaged workbook" in refusal(with_row(b'<row r="9"><c r="%s"><v>1</v></c></row>' % place))


def test_a_far_cell_that_is_only_formatted_does_no_harm():
    assert len(read(with_row(b'<row r="1048576"><c r="XFD1048576" s="0"/></row>'))) == 1


def test_a_workbook_that_understates_its_size_is_refused():
    assert "is a damaged workbook" in refusal(claiming(100))


def odd_cells(chance):
    names = [column.name for column in (*COLUMNS, *SHORTHANDS)]
    names += ["opening2_at_y", "bar3_along", "option_situation", "reason_d"]
    return as_csv(*(A | {name: chance.choice(ODD_TEXT) for name in chance.sample(names, 3)} for _ in range(2)))


def odd_bytes(chance):
    text = csv_text(grid(A, A | {"name": "Bü"}), chance.choice(",;\t"))
    return Upload("s.csv", damaged(text.encode(chance.choice(["utf-8", "utf-16", "cp1252"])), chance))


def odd_archive(chance):
    return Upload("s.xlsx", damaged(BOOK.content, chance))


def odd_xml(chance):
    part = chance.choice(["sheet1.xml"] * 3 + ["workbook.xml", "workbook.xml.rels", "styles.xml", "Strings.xml"])
    return rewritten(BOOK, part, lambda content: damaged(content, chance))


def odd_project(chance):
    data = yaml.safe_load((PROJECT / "project.yaml").read_text())
    export = re.sub(rb".*,(Modal|Dead|C[34]),.*\n", b"", (PROJECT / "column-forces.csv").read_bytes())
    if chance.random() < 0.5:
        export = damaged(export, chance)
    else:
        section = chance.choice([data, data["loads_from"], data["loads_from"], data["connections"][0]])
        key = chance.choice([*section, "loads", "schedule", "names", "units", "combinations", "sheet", "prefix"])
        section[key] = chance.choice([*ODD_TEXT, None, 3, True, [], [[]], [3], {}, {"name": 1}, [{"V": 1}]])
    return Upload("p.json", json.dumps(data).encode(), {"column-forces.csv": export})


@pytest.mark.parametrize("make", [odd_cells, odd_bytes, odd_archive, odd_xml, odd_project])
@pytest.mark.sampled
def test_only_our_own_errors_come_out(make):
    chance, faulted = random.Random(6), 0
    for _ in range(50):
        file = make(chance)
        faulted += bool(punchgraph.check(file).errors)
    assert faulted > 12
