import json

import pytest
import yaml
from command_line import EXAMPLES, ROOT, run
from jsonschema import Draft202012Validator
from office_packs import CASE


def published(subject):
    return json.loads((ROOT / "rules" / f"{subject}.schema.json").read_text(encoding="utf-8"))


def faults(subject, data):
    return [
        f"{error.json_path}: {error.message}" for error in Draft202012Validator(published(subject)).iter_errors(data)
    ]


def as_an_editor_reads(path):
    return json.loads(
        json.dumps(yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
    )


@pytest.mark.parametrize("subject", ["pack", "case", "errata"])
def test_a_published_schema_is_current(subject):
    Draft202012Validator.check_schema(published(subject))
    remedy = f"Run: python run rules schema {subject} --out rules/{subject}.schema.json"
    assert published(subject) == json.loads(run("rules", "schema", subject).stdout), remedy


def test_every_shipped_file_of_rules_and_every_example_is_valid():
    files = {path: as_an_editor_reads(path) for folder in (ROOT / "rules", EXAMPLES) for path in folder.rglob("*.yaml")}
    subjects = {
        path: "pack" if "pack" in data or EXAMPLES not in path.parents else "case" for path, data in files.items()
    }
    subjects |= {path: "errata" for path in files if path.name == "errata.yaml"}
    assert set(subjects.values()) == {"pack", "case", "errata"}
    assert [(path.name, fault) for path, data in files.items() for fault in faults(subjects[path], data)] == []


@pytest.mark.parametrize(
    ("subject", "data"),
    [
        ("pack", {"replace": {"k": {"value": 1}}}),
        ("pack", {"values": {"k": {"formla": "1", "clause": 6.4}}}),
        ("case", CASE | {"slab": {"fck": 30}}),
        ("case", CASE | {"slab": {"h": -300}}),
        ("case", CASE | {"loads": [{"V": 1, "Mz": 2}]}),
        ("case", {"connections": [{"suport": {}}]}),
    ],
)
def test_a_schema_finds_a_mistake(subject, data):
    assert faults("case", CASE) == []
    assert len(faults(subject, data)) == 1
