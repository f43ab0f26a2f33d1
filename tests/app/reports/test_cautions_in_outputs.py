"""Every output shows a caution beside the verdict."""

import json

import punchgraph
import pytest
from command_line import EXAMPLES, run
from pypdf import PdfReader
from python_calamine import CalamineWorkbook
from sample_case import BARE, U_1, V_RD_C, sample

CASE = sample(loads=[{"V": 800, "Mx": 0.5}], reinforcement=BARE)
USE = f"{1.15 * 800e3 / (U_1 * 250 * V_RD_C):.2f}"
SAID = f"The utilisation would then be {USE}."


def saved(folder, case):
    (folder / "case.json").write_text(json.dumps(case))
    return folder / "case.json"


def flat(text):
    return " ".join(text.split())


@pytest.fixture(params=[CASE, CASE | {"connections": [{"name": "C1"}, {"name": "C2"}]}], ids=["one", "several"])
def file(request, tmp_path):
    return saved(tmp_path, request.param)


def test_the_terminal(file):
    done = run("design", file)
    assert done.exit_code == 0 and SAID in flat(done.stdout)
    assert "caution" in next(line for line in done.stdout.splitlines() if "PASSES" in line).lower()
    assert "CAUTION" in run("compare", file, "--code", "ec2-2004-uk", "--code", "ec2-2023").stdout


def test_a_caution_can_be_explained(tmp_path):
    shown = run("explain", saved(tmp_path, CASE), "beta", "--load", "load 1 (no moment)").stdout
    assert SAID in flat(shown) and "beta = 1.15" in shown


@pytest.mark.parametrize("options", [{}, {"cautious": True}], ids=["by the code", "cautious"])
def test_the_reports_the_plan_and_the_workbook(tmp_path, options):
    out = tmp_path / "out"
    done = run("design", saved(tmp_path, CASE | {"options": options}), "--out", out)
    assert done.exit_code == bool(options)
    assert SAID in (out / "report.html").read_text(encoding="utf-8")
    assert SAID in flat(PdfReader(out / "report.pdf").pages[0].extract_text())
    plans = [path for path in out.rglob("*") if path.suffix in (".svg", ".dxf") and "section" not in path.name]
    assert plans and all(f"CAUTION {USE}" in path.read_text(encoding="utf-8") for path in plans)
    summary = CalamineWorkbook.from_path(out / "summary.xlsx")
    assert f"1 caution, at {USE}" in str(summary.get_sheet_by_name("Summary").to_python())
    assert SAID in str(summary.get_sheet_by_name("Messages").to_python())


def test_a_notebook():
    assert SAID in punchgraph.check(CASE)._repr_html_()


def test_a_cautious_case_can_be_compared(tmp_path):
    file = saved(tmp_path, CASE | {"options": {"cautious": True}})
    done = run("compare", file, "--code", "ec2-2004-uk", "--code", "ec2-2004-pl")
    assert done.exit_code == 1 and "load 1 (no moment)" in done.stdout


@pytest.mark.long
def test_fewer_than_a_fifth_of_the_example_building_carry_one():
    connections = punchgraph.design(EXAMPLES / "building.csv").connections
    assert 0 < sum(bool(found.cautions) for found in connections) < len(connections) / 5
