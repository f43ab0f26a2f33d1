import json
import os
import shutil
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
from command_line import EXAMPLES, ROOT

FOLDERS = ("app", "codes", "geometry", "kernel", "rules")
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
SOURCE = {
    path.relative_to(ROOT)
    for folder in FOLDERS
    for path in (ROOT / folder).rglob("*")
    if path.is_file() and "__pycache__" not in path.parts and not path.name.startswith(".")
} | {Path("__init__.py"), Path("_released_modules.py"), Path("py.typed")}


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    """Built from a copy, so that the checkout gains no build folder and no stale one hides a missing file."""
    copy = tmp_path_factory.mktemp("source")
    for path in (*SOURCE, Path("pyproject.toml"), Path("README.md"), Path("LICENSE")):
        (copy / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / path, copy / path)
    command = [sys.executable, "-m", "build", "--wheel", "--no-isolation", str(copy)]
    built = subprocess.run(command, capture_output=True, text=True, cwd=copy.parent)
    assert built.returncode == 0, built.stdout + built.stderr
    with zipfile.ZipFile(next(copy.glob("dist/*.whl"))) as archive:
        yield archive


def test_the_package_list_is_the_tree():
    packages = {".".join(("punchgraph", *path.parent.parts)) for path in SOURCE if path.suffix == ".py"}
    assert set(PROJECT["tool"]["setuptools"]["packages"]) == packages


def test_the_wheel_holds_every_module_pack_and_template_and_nothing_else(wheel):
    packed = {name for name in wheel.namelist() if ".dist-info/" not in name}
    assert packed == {f"punchgraph/{path.as_posix()}" for path in SOURCE}


def test_the_wheel_designs_a_connection_outside_the_checkout(wheel, tmp_path):
    wheel.extractall(tmp_path / "site")
    shutil.copy(EXAMPLES / "internal.yaml", tmp_path)
    module, function = PROJECT["project"]["scripts"]["punchgraph"].split(":")
    script = f"import sys, {module} as entry; print(entry.__file__, file=sys.stderr); entry.{function}()"
    done = subprocess.run(
        [sys.executable, "-c", script, "design", "internal.yaml", "--json"],
        capture_output=True,
        text=True,
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path / "site"), "PYTHONIOENCODING": "utf-8"},
    )
    assert done.stderr.startswith(str(tmp_path / "site"))
    assert json.loads(done.stdout)["connections"][0]["status"] == "ok_reinforced"
