"""A schedule as people and spreadsheets save it reads as the clean one does, or the cause is named."""

import codecs
import csv
import re

import punchgraph
import pytest
from punchgraph.app.api import Upload
from schedules import COLUMN, cases, csv_text, faults, grid, refusal

ROWS = grid(
    {"name": "Stütze 1", **COLUMN, "load": "U1", "V": 1070, "Mx": -30.25, "beta": 1.125, "notes": "café, west"},
    {"name": "Stütze 1", "load": "U2", "V": 1250.5, "Mx": 45, "beta": 1.2},
    {"name": "C2", **COLUMN, "x": 1200, "load": "U1", "V": 480, "Mx": 0, "beta": "recommended"},
)
HEADER, BODY = ROWS[0], ROWS[1:]
CLEAN = csv_text(ROWS)
UNITS = {"x": "mm", "y": "mm", "h": "mm", "fck": "MPa", "d": "mm", "V": "kN", "Mx": "kNm"}


def file(content, name="s.csv"):
    return Upload(name, content.encode() if isinstance(content, str) else content)


def numbers(spell, delimiter):
    return csv_text([[spell(c) if isinstance(c, int | float) else c for c in row] for row in ROWS], delimiter)


def headed(spell):
    return csv_text([list(map(spell, HEADER)), *BODY])


def in_units(**units):
    """Each is a unit, and how many of it make the usual one."""
    header = [f"{name} [{units[name][0]}]" if name in units else name for name in HEADER]
    scaled = [
        [f"{c * units[n][1]:.10g}" if n in units and c != "" else c for n, c in zip(HEADER, row, strict=True)]
        for row in BODY
    ]
    return csv_text([header, *scaled])


def swapped(text):
    return text.translate(str.maketrans(",.", ".,"))


SAME = {
    "UTF-8 with a mark": CLEAN.encode("utf-8-sig"),
    "two marks": codecs.BOM_UTF8 + CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": csv_text(ROWS, "\t").encode("utf-16"),
    "UTF-16 big-endian": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "UTF-32": CLEAN.encode("utf-32"),
    "Windows 1252": CLEAN.encode("cp1252"),
    "Windows line ends": CLEAN.replace("\n", "\r\n") + "\x1a",
    "doubled line ends": CLEAN.replace("\n", "\r\r\n"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "an accent as a character of its own": CLEAN.replace("ü", "u\u0308", 1),
    "semicolons": csv_text(ROWS, ";"),
    "bars": csv_text(ROWS, "|"),
    "declared separator": "sep=;\n" + csv_text(ROWS, ";"),
    "everything quoted": csv_text(ROWS, quoting=csv.QUOTE_ALL),
    "a note of two lines": CLEAN.replace("café, west", "café,\nwest"),
    "decimal commas": numbers(lambda n: swapped(str(n)), ";"),
    "thousands commas": numbers(lambda n: f"{n:,}", ","),
    "thousands points": numbers(lambda n: swapped(f"{n:,}"), ";"),
    "thousands spaces": numbers(lambda n: swapped(f"{n:,}".replace(",", "\u202f")), "\t"),
    "thousands apostrophes": numbers(lambda n: f"{n:,}".replace(",", "\u2019"), ";"),
    "exponents": numbers(lambda n: f"{n:E}", ","),
    "signs": numbers(lambda n: f"{n:+}".replace("-", "\u2212"), ","),
    "full-width digits": CLEAN.replace("1070", "\uff11\uff10\uff17\uff10"),
    "titles": "Job 1234; Block A, level 1\nName,J. Doe,Code,EC2\n\n" + CLEAN,
    "a row of totals": CLEAN + csv_text([["Total", *[""] * 10, 2800.5]]),
    "comments": "# revision B\n" + CLEAN + "# end\n",
    "empty rows": CLEAN.replace("\n", "\n\n" + "," * (len(HEADER) - 1) + "\n \n"),
    "empty columns": csv_text([["", *row, "", ""] for row in ROWS]),
    "short rows": re.sub(",+\n", "\n", CLEAN),
    "the header again": csv_text([HEADER, BODY[0], HEADER, *BODY[1:]]),
    "columns in another order": csv_text([row[::-1] for row in ROWS]),
    "a row of units": csv_text([HEADER, [f"[{UNITS.get(name, '-')}]" for name in HEADER], *BODY]),
    "units in brackets": headed(lambda name: f"{name} ({UNITS[name]})" if name in UNITS else name),
    "full-width brackets": CLEAN.replace(",V,", ",V\uff08kN\uff09,"),
    "units after a comma": headed(lambda name: f"{name}, {UNITS[name]}" if name in UNITS else name),
    "units joined on, in capitals": headed(lambda name: f"{name}_{UNITS[name]}".upper() if name in UNITS else name),
    "other units": in_units(
        x=("m", 1e-3), d=("cm", 0.1), V=("N", 1e3), Mx=("kN·m", 1), rho_x=("%", 100), fck=("N/mm²", 1)
    ),
    "units in cells": CLEAN.replace("1070", "1.07 MN").replace("0.01", "1%"),
    "headings as words": headed(lambda name: name.replace("_", " ").title()),
    "words in capitals": CLEAN.replace("rectangle", "RECTANGLE").replace("ec2-2004-uk", "EC2-2004-UK"),
    "stray spaces": csv_text([[f"\u00a0{cell} \u200b" if cell != "" else " " for cell in row] for row in ROWS]),
}


@pytest.mark.parametrize("form", SAME)
def test_the_form_changes_nothing(form):
    assert cases(file(SAME[form])) == cases(file(CLEAN))


def test_the_clean_form_reads_as_written():
    loads = [(load.V, load.Mx, load.beta) for case in cases(file(CLEAN)) for load in case.loads]
    assert loads == [(1070, -30.25, 1.125), (1250.5, 45, 1.2), (480, 0, "recommended")]


def test_text_that_is_called_a_workbook_is_read_as_text():
    assert cases(file(csv_text(ROWS, "\t"), "s.xls")) == cases(file(CLEAN))


@pytest.mark.parametrize(
    ("name", "code_page"), [("Poteau façade", "cp1252"), ("Słup wewnętrzny", "cp1250"), ("Колонна крайняя", "cp1251")]
)
def test_a_code_page_is_inferred_and_the_name_that_rests_on_it_gets_a_warning(name, code_page):
    text = CLEAN.replace("Stütze", name).replace("café", "cafe")
    foreign, plain = punchgraph.check(file(text.encode(code_page))).connections
    assert foreign.name == f"{name} 1"
    assert [any(code_page in warning for warning in c.warnings) for c in (foreign, plain)] == [True, False]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ('name,V\nA,"1,070"', "1,070"),
        ("name;V\nA;1,070", "1,070"),
        ("name;V\nA;1.070", "1.070"),
        ("name;V;Mx;My\nA;1,070;0.5;0,5", "1,070"),
        ('name,V,Mx\nA,"1,070","0,5"', "1,070"),
    ],
)
def test_a_number_that_the_table_does_not_settle_is_refused_with_both_readings(text, value):
    assert f"s.csv, row 2, column V: '{value}' could be 1070 or 1.07" in faults(file(text))["A"][0]


@pytest.mark.parametrize(
    "cell", ["NaN", "inf", "1e999", "n/a", "#DIV/0!", "about 9", "(8)", "8-", "1,07,0", "1 2", "TRUE"]
)
def test_what_is_not_plainly_a_number_is_refused_in_its_cell(cell):
    assert (
        f"row 3, column V: '{cell}' is not a"
        in faults(file(csv_text(ROWS, ";").replace("1250.5", cell)))["Stütze 1"][0]
    )


@pytest.mark.parametrize("text", [CLEAN, SAME["short rows"].replace("45,1.2", "")])
def test_an_unquoted_comma_in_a_number_does_not_shift_the_row_in_silence(text):
    found = faults(file(text.replace("1250.5,\n", "1250.5\n").replace("1250.5", "1,250.5")))
    assert "cells, and the header has 15" in found["Stütze 1"][0] and found["C2"] == []


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (csv_text([HEADER]), "has no rows below its header"),
        (csv_text(BODY), "has no header row"),
        (CLEAN.replace("name", "nom"), "column name: is missing"),
        (CLEAN.replace('west"', "west"), "row 2: opens a quotation mark that takes in the rows after it"),
        (CLEAN.replace("C2", "C\0"), "holds a NUL character"),
        (CLEAN.encode().replace(b"C2", b"C\xe92"), "s.csv:4: is not valid UTF-8"),
        (CLEAN.encode("utf-16")[:-1], "is not valid UTF-16"),
        (csv_text([["name", "V (kN)"], ["", "N"], ["A", 1]]), "column V: is in both kN and N"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "old XLS format, or is protected by a password"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(content, cause):
    assert cause in refusal(file(content))
