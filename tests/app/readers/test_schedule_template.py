import os
import re
import zipfile

import punchgraph
import pytest
import typer
from punchgraph.app.cli.commands.template import template
from punchgraph.app.readers.schedule.terms.headings import COLUMNS
from python_calamine import CalamineWorkbook
from typer.testing import CliRunner


def run(path):
    app = typer.Typer()
    app.command()(template)
    return CliRunner().invoke(app, [str(path)])


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "new.xlsx"
    assert run(path).exit_code == 0
    return path


def sheet(path, name):
    return CalamineWorkbook.from_path(path).get_sheet_by_name(name).to_python()


def test_the_example_designs_as_it_stands(written):
    result = punchgraph.design(written)
    assert [(c.name, c.status.passed) for c in result.connections] == [("C1", True), ("C2", True), ("C3", True)]
    assert not any(written.name in warning for c in result.connections for warning in c.warnings)


def test_every_column_stands_over_its_unit_and_is_explained(written):
    _, header, units, *_ = sheet(written, "Schedule")
    assert {(column.name, column.unit) for column in COLUMNS} <= set(zip(header, units, strict=True))
    assert set(header) <= {row[0] for row in sheet(written, "Help") if row[2]}


def test_the_drop_down_lists_offer_the_shipped_codes_and_the_shapes(written):
    xml = zipfile.ZipFile(written).read("xl/worksheets/sheet1.xml").decode()
    help_rows = sheet(written, "Help")
    lists = {
        name: [row[ord(letter) - ord("A")] for row in help_rows[: int(last)]]
        for name, letter, last in re.findall(r'promptTitle="(\w+)"[^>]*><formula1>Help!\$(\w)\$1:\$\w\$(\d+)', xml)
    }
    assert {"ec2-2004", "ec2-2004-uk"} <= set(lists["code"]) and "shearfix" not in lists["code"]
    assert {"shearfix", "none"} <= set(lists["method"])
    assert lists["shape"] == ["rectangle", "circle", "oval", "wall_end", "wall_corner"]
    assert lists["units"] == ["si", "us"] and lists["position"][:3] == ["internal", "edge", "corner"]


def test_an_existing_file_is_left_as_it_is(tmp_path):
    path = tmp_path / "mine.xlsx"
    path.write_bytes(b"a week of work")
    outcome = run(path)
    assert (outcome.exit_code, path.read_bytes(), list(tmp_path.iterdir())) == (2, b"a week of work", [path])
    assert "exists already" in outcome.output


@pytest.mark.parametrize(("name", "cause"), [("a.csv", ".xlsx"), ("absent/a.xlsx", "cannot be written")])
def test_a_path_that_cannot_take_a_workbook_is_bad_input(tmp_path, name, cause):
    outcome = run(tmp_path / name)
    assert outcome.exit_code == 2 and cause in outcome.output


@pytest.mark.parametrize("step", ["fsync", "replace"])
def test_a_failed_write_leaves_nothing_behind(tmp_path, monkeypatch, step):
    def fail(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, step, fail)
    assert (run(tmp_path / "a.xlsx").exit_code, list(tmp_path.iterdir())) == (2, [])
