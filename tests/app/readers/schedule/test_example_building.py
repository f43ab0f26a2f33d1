from pathlib import Path

import punchgraph
import pytest
from punchgraph.app.readers.schedule.terms.headings import COLUMNS, SHORTHANDS
from schedules import cases

EXAMPLES = Path(__file__).parents[4] / "examples"


def test_the_workbook_and_the_text_file_hold_the_same_building():
    building = cases(EXAMPLES / "building.csv")
    assert len(building) == 60
    assert cases(EXAMPLES / "building.xlsx") == building


def test_the_building_has_every_kind_of_connection():
    building = cases(EXAMPLES / "building.csv")
    assert {case.support.shape for case in building} == {"rectangle", "circle", "oval", "wall_end", "wall_corner"}
    assert {len(case.openings) for case in building} == {0, 1, 2}
    assert {len(case.loads) for case in building} == {2, 3}
    assert any(case.slab.step for case in building)
    assert any(case.reinforcement.pattern == "cruciform" for case in building)


@pytest.mark.long
def test_every_connection_of_the_building_passes():
    connections = punchgraph.design(EXAMPLES / "building.xlsx").connections
    assert {str(c.status) for c in connections} == {"ok_reinforced", "ok_unreinforced"}
    assert {c.location for c in connections} == {"internal", "edge", "corner", "reentrant", "wall_end", "wall_corner"}


def test_the_manual_names_every_column():
    page = (EXAMPLES.parent / "docs" / "schedules.md").read_text(encoding="utf-8")
    assert [column.name for column in (*COLUMNS, *SHORTHANDS) if f"`{column.name}`" not in page] == []


def test_the_project_passes_with_its_exported_loads():
    result = punchgraph.design(EXAMPLES / "project" / "project.yaml")
    assert (result.exit_status, len(result.connections)) == (0, 4)
