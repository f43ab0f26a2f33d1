import json
import math
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from command_line import EXAMPLES, run
from installed_plugin import lay_out
from office_packs import design, write, write_case
from punchgraph.codes.packs import catalogue
from punchgraph.codes.packs.plugins import load_plugins


@pytest.mark.long
def test_the_example_is_found_through_its_metadata_and_gives_a_pack_a_primitive_and_a_pattern(tmp_path):
    source = shutil.copytree(EXAMPLES / "plugin", tmp_path / "source")
    build = "from setuptools import build_meta; build_meta.build_wheel('dist')"
    subprocess.run([sys.executable, "-c", build], cwd=source, check=True, capture_output=True)
    with zipfile.ZipFile(next(source.glob("dist/*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    circle = {"shape": "circle", "diameter": 400}
    case = write_case(tmp_path, code="ec2-2004-uk", method="spokes", support=circle, loads=[{"V": 850}])
    script = f"""
import json, punchgraph
from punchgraph.codes.packs import catalogue
from punchgraph.codes.pack_tools import overview, worked_examples as examples
installed = catalogue.catalogue_for()
spokes = installed.pack('spokes')
print(json.dumps([
    punchgraph.design({str(case)!r}).to_dict()["connections"][0],
    {{pack.id: pack.origin for pack in overview.list_packs(installed)}},
    [examples.example_differences(spokes, example, installed) for example in spokes.examples],
]))"""
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    result, origins, faults = json.loads(done.stdout)
    assert (result["status"], result["layout"]["pattern"]) == ("ok_reinforced", "spokes")
    assert result["values"]["sigma_bearing"]["value"] == pytest.approx(850e3 / (math.pi * 200**2))
    assert (origins["spokes"], faults) == ("plug-in punchgraph-spokes 1.0.0", [[], []])


@pytest.fixture
def install(tmp_path, monkeypatch):
    def installed(group, source):
        monkeypatch.syspath_prepend(lay_out(tmp_path, "rogue", "2.0", group, source))
        monkeypatch.setattr(catalogue, "load_plugins", load_plugins.__wrapped__)
        monkeypatch.setattr(catalogue, "_catalogue", catalogue._catalogue.__wrapped__)

    yield installed
    sys.modules.pop("rogue", None)


PRIMITIVE = "from punchgraph.kernel import *\nTHING = [Primitive(%r, lambda p: 1e9, (), number(), '')]"
PATTERN = "from punchgraph.codes.patterns import Pattern\nTHING = Pattern('radial', dict, {})"


@pytest.mark.parametrize(
    ("group", "source", "words"),
    [
        ("primitives", "import absent_module", "cannot be loaded: ModuleNotFoundError"),
        ("packs", "raise SystemExit(0)", "cannot be loaded: SystemExit"),
        ("patterns", "THING = 3", "it gives int where Pattern is wanted"),
        ("primitives", PRIMITIVE % "effective_length", "the primitive effective_length is already defined"),
        ("primitives", PRIMITIVE % "min", "the primitive min is already defined"),
        ("patterns", PATTERN, "the pattern radial is already defined"),
    ],
)
def test_a_faulty_plug_in_is_named_and_stops_what_might_need_it(tmp_path, install, group, source, words):
    install(group, source)
    write(tmp_path)
    for done in (run("rules", "list"), design(tmp_path)):
        assert done.exit_code == 2
        assert f"plug-in rogue 2.0: punchgraph.{group} thing: " in done.stderr and words in done.stderr


def test_a_plug_in_cannot_take_the_id_of_a_shipped_pack(tmp_path, install):
    write(tmp_path / "theirs", pack="ec2-2004-uk", version="9.0.0", link="extends: ec2-2004")
    install("packs", f"THING = {str(tmp_path / 'theirs')!r}")
    assert "the id ec2-2004-uk is taken" in run("rules", "list").stderr
    assert catalogue.catalogue_for().stack("ec2-2004-uk").packs[-1].version != "9.0.0"


def test_a_design_under_shipped_packs_loads_no_plug_in(tmp_path, install):
    install("primitives", "THING = []")
    assert run("design", write_case(tmp_path, code="ec2-2004-uk", method="linkstud")).exit_code == 0
    assert "rogue" not in sys.modules
    run("rules", "list")
    assert "rogue" in sys.modules
