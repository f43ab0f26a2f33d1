"""Closed ties under AS 3600, across loads and cautions. Single loads are in the packs' examples."""

import math

import pytest
from sample_case import designed

editions = pytest.mark.parametrize("code", ["as3600-2009", "as3600-2018"])

# A column of 400 by 400 on d = 200, so that a = 600 and u = 2400.
PHI_V_UO = 0.7 * 2400 * 200 * 0.34 * math.sqrt(32) / 1000


def tied(code, *loads, **sections):
    return {
        "code": code,
        "slab": {"h": 250, "fck": 32, "d": 200},
        "support": {"shape": "rectangle", "x": 400, "y": 400},
        "options": {"L_t": 6000},
        "reinforcement": {"kind": "links"},
        "loads": list(loads),
    } | sections


def area_needed(force, eccentricity):
    with_least_ties = 1.2 * PHI_V_UO / (1 + 2400 * eccentricity / (2 * 600**2))
    return 0.2 * 600 * 250 / 500 * (force / with_least_ties) ** 2


@editions
def test_one_bar_serves_every_load(code):
    result = designed(tied(code, {"V": 640, "ex": 100}, {"V": 500, "ey": 400}, {"V": 600}))
    assert result.status == "ok_reinforced"
    assert result.values["link_area"].value == pytest.approx(area_needed(500, 400))


@editions
def test_a_load_with_no_moment_gains_nothing_from_the_ties_of_another(code):
    result = designed(tied(code, {"V": 800, "ex": 100}, {"name": "balanced", "V": 660}))
    assert (result.status, result.governing.load.name) == ("fails", "balanced")
    assert result.utilisation == pytest.approx(660 / PHI_V_UO)


@editions
def test_a_cautious_design_stops_at_the_strength_with_no_moment(code):
    options = {"L_t": 6000, "cautious": True}
    statuses = [designed(tied(code, {"V": force, "ex": 100}, options=options)).status for force in (640, 800)]
    assert statuses == ["ok_reinforced", "fails"]


@editions
def test_the_design_strip_is_never_assumed_but_is_needed_only_for_ties(code):
    light, heavy = (designed(tied(code, {"V": force, "ex": 100}, options={})) for force in (300, 640))
    assert (light.status, heavy.status) == ("ok_unreinforced", "invalid")
    assert ["L_t is missing" in problem.message for problem in heavy.errors] == [True]


@editions
def test_a_result_without_ties_says_nothing_of_them(code):
    result = designed(tied(code, {"V": 700, "ex": 100}, options={}, reinforcement={}))
    assert result.status == "ok_reinforced"
    assert [name for name in result.values if "tie" in name or "link" in name or name == "f_sy_f"] == []
    assert [warning for warning in result.warnings if " tie" in warning] == []
