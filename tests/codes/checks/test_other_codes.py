"""A case written for one code, tried under another."""

from pathlib import Path

import punchgraph
import pytest
from punchgraph.app import api
from sample_case import LAYOUT, designed, sample

EXAMPLES = sorted((Path(__file__).parents[3] / "examples").glob("*.yaml"))
COLUMNS = [path for path in EXAMPLES if all(d.case.support.shape in ("rectangle", "circle") for d in api.read(path))]
# The fields of examples that AS 3600 does not cover. The edition of 2009 has no integrity steel either.
UNCOVERED = {
    "drop-panel": {"head", "loads[0].pressure"},
    "pad": {"footing"},
    "post-tensioned": {"loads[0].pressure", "loads[0].V_pd"},
}
LINKS = {"kind": "links", "area": 5000, "perimeters": 8}


@pytest.mark.parametrize("code", ["as3600-2009", "as3600-2018"])
@pytest.mark.parametrize("path", COLUMNS, ids=lambda path: path.stem)
def test_every_example_with_a_column_runs_under_as_3600_or_is_refused_by_name(path, code):
    result = punchgraph.design(path, code=code, method="shearfix")
    if path.stem == "links":
        # Links are closed ties here, which cannot be inclined as the example's are.
        assert ["inclined_ties" in problem.message for problem in result.errors] == [True]
        return
    if refused := UNCOVERED.get(path.stem):
        if code == "as3600-2009" and path.stem != "pad":
            refused = refused | {"integrity.x", "integrity.y", "integrity.diameter"}
        assert {(e.place.field, e.code) for e in result.errors} == {(field, "out_of_scope") for field in refused}
        return
    assert result.errors == []
    assert all(found.packs[0].id == code and found.governing for found in result.connections)


@pytest.mark.parametrize(
    ("code", "held"), [("as3600-2018", {"pattern": "radial"}), ("aci318-19", {"kind": "links", "angle": 60})]
)
def test_foreign_reinforcement_is_reported_as_unused_and_studs_are_designed(code, held):
    result = designed(sample(1000, code=code, reinforcement=held))
    assert (result.status, result.layout.pattern) == ("ok_reinforced", "orthogonal")
    assert any(warning.startswith("reinforcement") and "is unused" in warning for warning in result.warnings)


@pytest.mark.parametrize(("code", "held"), [("as3600-2018", LAYOUT), ("aci318-19", LAYOUT), ("aci318-19", LINKS)])
def test_a_whole_foreign_layout_counts_for_nothing(held, code):
    result = designed(sample(1000, code=code, reinforcement=held))
    assert (result.status, result.layout, result.governing.check.name) == ("fails", None, "without_reinforcement")
    assert any("counts for nothing" in warning for warning in result.warnings)


def test_the_area_of_a_perimeter_of_links_is_not_taken_for_that_of_a_closed_tie():
    result = designed(sample(1000, code="as3600-2018", reinforcement=LINKS, options={"L_t": 6000}))
    assert (result.status, ["tie_bar_too_large" in problem.message for problem in result.errors]) == ("invalid", [True])


def test_an_override_of_another_family_is_unused_but_one_of_the_same_family_is_an_error():
    other = designed(sample(500, code="as3600-2018", overrides={"u_1": 3000}))
    assert other.status == "ok_unreinforced"
    assert any(warning.startswith("overrides.u_1 is unused") for warning in other.warnings)
    assert designed(sample(500, code="ec2-2004", overrides={"k_max": 1.2})).status == "invalid"
