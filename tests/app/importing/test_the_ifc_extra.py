"""When the `run` script installs what reads IFC. Nothing is installed here."""

import runpy
import sys
import tomllib

import pytest
from command_line import ROOT


@pytest.mark.parametrize(
    ("arguments", "wanted"),
    [(["test"], True), (["test-lowest"], True), (["import", "Model.IFC"], True), (["import", "plan.dxf"], False)],
)
def test_the_tests_and_the_import_of_a_model_install_ifcopenshell(arguments, wanted, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    script, steps = runpy.run_path(str(ROOT / "run"))["main"].__globals__, []
    script |= {"USUAL": tmp_path, "LOWEST": tmp_path, "install_step": steps.append, "hand_over": lambda command: 0}
    monkeypatch.setattr("signal.pthread_sigmask", lambda *_: None, raising=False)
    monkeypatch.chdir(tmp_path)
    script["main"](arguments)
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["optional-dependencies"]
    extra = steps[-1][steps[-1].index("-e") + 1].strip(".[]")
    assert (set(extras["ifc"]) <= set(extras.get(extra, ()))) == wanted
