"""The common jobs, done from `punchgraph` itself."""

import importlib
import json

import punchgraph
import pytest
from command_line import run
from sample_case import LAYOUT, sample


@pytest.mark.parametrize("name", punchgraph.__all__)
def test_every_name_that_is_offered_can_be_imported(name):
    assert getattr(punchgraph, name) is not None


def test_a_released_module_name_gives_the_module_that_has_moved():
    from punchgraph.app.reports import outputs
    from punchgraph.codes.upkeep import overview

    assert outputs is punchgraph.outputs
    assert overview is importlib.import_module("punchgraph.codes.pack_tools.overview")
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("punchgraph.codes.upkeep.nothing")


def test_outputs_are_written_to_a_folder_and_their_result_verifies(tmp_path):
    result = punchgraph.check(sample(name="C1", reinforcement=LAYOUT))
    written = punchgraph.write_outputs(result, tmp_path / "out", punchgraph.TitleBlock(project="Quay"))
    assert {"report.pdf", "C1.dxf", "parts.csv"} <= {path.name for path in written if path.is_file()}
    assert "Quay" in (tmp_path / "out/report.html").read_text(encoding="utf-8")
    stored = tmp_path / "out/result.json"
    assert punchgraph.verify(result).exit_status == punchgraph.verify(stored).exit_status == 0
    data = json.loads(stored.read_text())
    data["connections"][0]["utilisation"] /= 2
    stored.write_text(json.dumps(data))
    assert punchgraph.verify(str(stored)).exit_status == 1


def test_explain_gives_what_the_command_prints(tmp_path):
    (tmp_path / "c.json").write_text(json.dumps(sample(300)))
    result = punchgraph.design(tmp_path / "c.json")
    assert punchgraph.explain(result, "v_Rd_c") == run("explain", tmp_path / "c.json", "v_Rd_c").stdout
    with pytest.raises(punchgraph.InputError, match="no value or check"):
        punchgraph.explain(result, "v_Rd_x")
    with pytest.raises(punchgraph.InputError, match="uplift"):
        punchgraph.explain(punchgraph.design(sample(0)), "v_Rd_c")


def test_compare_names_the_rule_at_which_two_codes_part():
    (found,) = punchgraph.compare(sample(300), ["ec2-2004-a1", "ec2-2004-uk"])
    assert "v_Rd_max" in {cause.name for cause in found.contrasts[0].causes}
    with pytest.raises(punchgraph.InputError, match="only one code"):
        punchgraph.compare(sample(300), "ec2-2004")


@pytest.mark.parametrize(
    ("call", "field"),
    [
        (lambda: punchgraph.design(sample(), units="imperial"), "units"),
        (lambda: punchgraph.compare(sample(), ["ec2-2004", "ec2-2004-uk"], units="imperial"), "units"),
        (lambda: punchgraph.compare(sample(), "ec2-2004,ec2-2004-uk"), "codes"),
    ],
)
def test_a_bad_argument_is_named_as_python_spells_it(call, field):
    with pytest.raises(punchgraph.InputError) as raised:
        call()
    assert [problem.place.field for problem in raised.value.problems] == [field]


def test_one_connection_can_be_explained_and_a_dictionary_verified():
    result = punchgraph.check(sample(reinforcement=LAYOUT))
    assert punchgraph.explain(result.connections[0], "v_Rd_c") == punchgraph.explain(result, "v_Rd_c")
    assert punchgraph.verify(result.to_dict()).unchanged


def test_a_released_module_is_an_attribute_of_its_package(monkeypatch):
    for name in ("patterns", "primitives"):
        monkeypatch.delitem(vars(punchgraph.codes), name, raising=False)
    assert (punchgraph.codes.patterns.Pattern, punchgraph.codes.primitives.MM) == (punchgraph.Pattern, punchgraph.MM)
