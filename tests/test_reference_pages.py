"""Runs the samples in the reference pages, and holds the pages against the keys that the program takes."""

import re

import punchgraph
import pytest
from command_line import ROOT
from punchgraph.codes.case import model as case
from punchgraph.codes.case.field_types import Section
from punchgraph.codes.pack_tools.worked_examples import example_differences
from punchgraph.codes.packs.catalogue import catalogue_for
from punchgraph.kernel import parse_document
from punchgraph.kernel.formulas.functions import CONSTANTS, FUNCTIONS, GIVEN
from punchgraph.kernel.reading import pack_schema as schema
from punchgraph.kernel.units.conversion import UNITS_BY_NAME
from sample_case import LAYOUT, checked, sample


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


def samples(name, language="yaml"):
    return re.findall(rf"^```{language}\n(.*?)^```", page(name), re.DOTALL | re.MULTILINE)


def quoted(text):
    return set(re.findall(r"`([^`\n]+)`", text))


def keys_of(module, base):
    models = (found for found in vars(module).values() if isinstance(found, type) and issubclass(found, base))
    return {key for model in models for key in model.model_fields}


@pytest.mark.parametrize("text", samples("case-file"), ids=lambda text: text.split(":")[0])
@pytest.mark.sampled
def test_each_sample_case_passes(text):
    result = punchgraph.design(parse_document(samples("case-file")[0]).data | parse_document(text).data)
    assert result.exit_status == 0, [(found, found.errors) for found in result.connections]


def test_the_sample_refusal_is_the_programs():
    (problem,) = checked(sample(slab=sample()["slab"] | {"rho_x": 1.2})).errors
    assert samples("case-file", "text") == [f"error: c12.yaml:7: {problem}\n"]


@pytest.mark.parametrize("text", samples("rule-language"), ids=lambda text: text.split()[1])
def test_each_sample_pack_judges_a_case_and_meets_its_examples(tmp_path, text):
    (tmp_path / "sample.yaml").write_text(text, encoding="utf-8")
    catalogue = catalogue_for(tmp_path)
    pack = catalogue.pack(text.split()[1])
    result = checked(sample(500), rules=tmp_path, **{"method" if pack.header.applies_to else "code": pack.id})
    assert (result.status, result.packs[-1].id) == ("ok_unreinforced", pack.id)
    assert not [line for example in pack.examples for line in example_differences(pack, example, catalogue)]


def test_the_python_sample_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    (source,) = samples("results", "python")
    exec(source, {})
    assert " No " in capsys.readouterr().out


def test_every_key_of_a_case_is_on_its_page():
    # A wall's `start` and `end` are written as from and to.
    assert (keys_of(case, Section) - {"start", "end"} | {"from", "to"}) - quoted(page("case-file")) == set()


def test_every_key_function_and_unit_of_a_pack_is_on_its_page():
    names = {*keys_of(schema, schema.StrictModel), *FUNCTIONS, GIVEN, *CONSTANTS, *UNITS_BY_NAME}
    assert names - quoted(page("rule-language")) == set()


def test_every_limit_that_the_page_names_exists():
    rows = re.findall(r"^\| (`.*?) \|", page("case-file").split("| Limit |")[1], re.MULTILINE)
    limits = {entry.name for pack in catalogue_for().packs for entry in pack.entries if entry.group == "limits"}
    assert set() < quoted(" ".join(rows)) <= limits


def test_every_key_of_a_result_is_on_its_page():
    def keys(data):
        inner = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
        return set(data if isinstance(data, dict) else ()).union(*map(keys, inner))

    opening = {"shape": "circle", "diameter": 100, "at": [0, 5000]}
    results = [checked(sample(V, reinforcement=LAYOUT, openings=[opening])).to_dict() for V in (0, 1300)]
    results[1]["values"] = list(results[1]["values"].values())
    results[1]["inputs"]["case"] = results[1]["layout"]["reinforcement"] = results[1]["remedies"][0]["change"] = None
    del results[1]["remedies"][1:]
    assert keys(results) - quoted(page("results")) == set()
