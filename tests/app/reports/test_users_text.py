import csv
import io
import re
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import ezdxf
import pytest
from punchgraph import Result
from punchgraph.app.reports.calculation.document import TitleBlock
from punchgraph.app.reports.files.file_names import file_stems
from punchgraph.app.reports.files.outputs import (
    drawing_dxf,
    parts_csv,
    parts_xlsx,
    plan_svg,
    report_html,
    report_pdf,
    summary_xlsx,
)
from pypdf import PdfReader
from python_calamine import CalamineWorkbook
from sample_case import BARE, LAYOUT, checked, sample

NAMES = ["=1+1", "@SUM(A1)", "{=A1}", "<b>&amp;", "<r><t>x</r>", '#import "x"', "$a$ ] *b* \\", "../x", "Ж-1", "柱 C1"]
TEXT = '#import "x" <b> =1+1 $ \\'


@pytest.fixture(scope="module")
def passing():
    pin = {"k_max": {"value": 1.9, "reason": TEXT}}
    return checked(sample(name=TEXT, loads=[{"name": TEXT, "V": 950}], reinforcement=LAYOUT, overrides=pin))


@pytest.fixture(scope="module")
def named(passing):
    return Result((passing, *(replace(checked(sample(0)), name=name) for name in NAMES)))


def test_a_name_is_text_in_a_workbook(named):
    content = summary_xlsx(named, TitleBlock("=2+2"))
    rows = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_name("Summary").to_python()
    assert [row[0].rstrip() for row in rows[1:]] == [TEXT, *NAMES]
    for workbook in map(zipfile.ZipFile, map(io.BytesIO, (content, parts_xlsx(named)))):
        for part in filter(lambda name: name.endswith(".xml"), workbook.namelist()):
            assert not ElementTree.fromstring(workbook.read(part)).findall(".//{*}f")


def test_no_cell_of_a_csv_starts_a_formula(named):
    cells = [cell for row in csv.reader(io.StringIO(parts_csv(named).decode("utf-8-sig"))) for cell in row]
    assert not [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))]
    assert {"'=1+1: it was not checked", "柱 C1: it was not checked"} <= set(cells)


def test_a_name_is_text_in_html(named):
    source = report_html(named, TitleBlock("</title><script>"))
    assert not [markup for markup in ("<b>", "<r>", "<script>") if markup in source]
    assert "&lt;b&gt;&amp;amp;" in source and "柱 C1" in source


def test_a_name_is_text_in_the_pdf(named):
    reader = PdfReader(io.BytesIO(report_pdf(named, TitleBlock(TEXT))))
    assert [entry.title for entry in reader.outline if not isinstance(entry, list)][1:-1] == [TEXT, *NAMES]
    assert '#import "x"' in reader.pages[0].extract_text()


OWN_PACK = r"""
pack: own
version: 1.0.0
title: '#panic() <i>'
source: '#panic()'
extends: ec2-2004-uk
section: '#panic() <i>'
values:
  quoted: {symbol: 'a_") #panic() ("<i>\', formula: "hypot(-c_x, d) / mm", clause: '#panic()'}
  hashed: {symbol: '#', title: '$ u_1 <i>', formula: -quoted ** -0.5, clause: '1', reading: '] #panic() <i>'}
  eastern: {symbol: 柱_1, formula: "(d > 1 * mm or not h < d) and shape not in ('circle', 'oval')", clause: '1'}
checks:
  own_check:
    {when: eastern and hashed != 0, demand: abs(hashed), capacity: ln(exp(quoted / 100)), clause: '1', sheet: working}
"""


@pytest.mark.parametrize("full", [False, True])
def test_a_packs_words_and_symbols_are_text_in_any_formula(tmp_path, full):
    (tmp_path / "own.yaml").write_text(OWN_PACK, encoding="utf-8")
    result = checked(sample(300, code="own"), rules=tmp_path)
    assert {"quoted", "hashed", "eastern"} <= result.basis.keys(), result.errors
    page = report_html(Result((result,)), full=full)
    assert "#panic() &lt;i&gt;" in page and not re.search(r'(panic\(\)|\("|u_1) ?<i>', page)
    pages = PdfReader(io.BytesIO(report_pdf(Result((result,)), full=full))).pages
    assert "#panic() <i>" in pages[-1].extract_text()


@pytest.mark.parametrize("name", ["<b>&amp;", "柱 Ж", "a\x00b\nc", "%%c ^J \\P"])
def test_a_name_is_text_in_svg_and_dxf(name):
    result, shown = replace(checked(sample(300, reinforcement=BARE)), name=name), name.translate({0: " ", 10: " "})
    assert shown in [text.text for text in ElementTree.fromstring(plan_svg(result)).findall(".//{*}text")]
    document = ezdxf.read(io.StringIO(drawing_dxf(result).decode()))
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    assert shown.replace("%", "%%%").replace("^", "^ ") in [text.dxf.text for text in document.query("TEXT")]


@pytest.mark.parametrize(
    ("names", "stems"),
    [
        (
            ["../x", "/etc/y", "C:\\z", "..", " ", "a.", "-rf"],
            ["x", "etc_y", "C_z", "connection", "connection~2", "a", "rf"],
        ),
        (["CON", "nul.txt", "com1", "LPT²", "console"], ["_CON", "_nul.txt", "_com1", "_LPT²", "console"]),
        (["c1", "C1", "C/1", "C_1"], ["c1", "C1~2", "C_1~2", "C_1"]),
        (["柱 1", "Ж-1", "e\u0301", "\u00e9", "स्तंभ"], ["柱_1", "Ж-1", "\u00e9~2", "\u00e9", "स्तंभ"]),
        (["柱" * 200, "柱" * 201], ["柱" * 33, "柱" * 33 + "~2"]),
    ],
)
def test_file_names_are_safe_and_distinct_everywhere(names, stems):
    assert file_stems(names) == stems
