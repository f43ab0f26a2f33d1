import math

import pytest
from given_layouts import arms
from office_packs import write
from punchgraph.codes.verdict import remedies as finding
from sample_case import BARE, LAYOUT, SLAB, U_1, V_RD_C, checked, designed, sample

BARS = {"h": 300, "fck": 30, "bars": [{"along": axis, "diameter": 16, "spacing": 150} for axis in "xy"]}
ALL = {"slab_depth", "support_size", "steel_ratio", "drop_panel"}
FAILING = {
    "beyond k_max": (sample(1600), ALL),
    "bare, with bars": (sample(700, slab=BARS, reinforcement=BARE), ALL),
    "links at an edge": (sample(750, edges={"west": 0}, reinforcement={"kind": "links"}), ALL),
    "crushed at the face": (sample(650, support={"shape": "circle", "diameter": 160}), ALL - {"steel_ratio"}),
    "a given layout": (sample(1300, reinforcement=LAYOUT), ALL - {"support_size"}),
}


def one_step_less(remedy):
    """Each change that falls just short of the remedy. A drop panel may be shallower, or smaller."""
    if head := remedy.change.get("head"):
        less = {"h": head["h"] - 25}, {"x": head["x"] - 100, "y": head["y"] - 100}
        return [remedy.change | {"head": head | each} for each in less]
    ((section, fields),) = remedy.change.items()
    keys, step = {
        "slab_depth": (("h", "d"), 5),
        "support_size": (("x", "y", "diameter"), 10),
        "steel_ratio": (("rho_x", "rho_y"), 0.0001),
    }[remedy.quantity]
    return [{section: fields | {key: fields[key] - step for key in keys if key in fields}}]


def seek_only(quantity, monkeypatch):
    """Each kind of remedy is sought apart from the others, and takes many searches for a layout."""
    ladders = finding._stepped_remedies
    monkeypatch.setattr(
        finding, "_stepped_remedies", lambda *given: (x for x in ladders(*given) if x[1](1).quantity == quantity)
    )


@pytest.mark.parametrize(("case", "quantities"), FAILING.values(), ids=FAILING)
@pytest.mark.sampled
def test_each_remedy_passes_and_one_step_less_does_not(case, quantities):
    remedies = designed(case).remedies
    assert {remedy.quantity for remedy in remedies} >= quantities
    for remedy in remedies:
        assert designed(case | remedy.change).status.passed, remedy.text
        if remedy.quantity != "layout":
            assert all(designed(case | less).status == "fails" for less in one_step_less(remedy)), remedy.text


def test_the_least_column_and_steel_ratio_are_those_of_the_closed_forms():
    found = {remedy.quantity: remedy.value for remedy in designed(sample(800, reinforcement=BARE)).remedies}
    u_needed = 1.15 * 800e3 / (V_RD_C * 250)
    assert found["support_size"] == 10 * math.ceil((u_needed - 1000 * math.pi) / 4 / 10)
    assert found["steel_ratio"] == pytest.approx(math.ceil(100 * (u_needed / (1600 + 1000 * math.pi)) ** 3) / 1e4)


def test_more_steel_is_not_offered_where_the_code_does_not_count_it():
    result = designed(sample(1000, slab=SLAB | {"rho_x": 0.02, "rho_y": 0.02}, reinforcement=BARE))
    assert {remedy.quantity for remedy in result.remedies} == ALL - {"steel_ratio"}


def test_a_connection_that_passes_needs_no_remedy():
    assert designed(sample(300)).remedies == []


HELD = {
    "whole layout": LAYOUT | {"per_rail": 2},
    "part of a layout": {"spacing": 250},
    "rail by rail": {"diameter": 12, "rails": arms([3, 3, 3, 0])},
    "links": {"kind": "links", "area": 100, "perimeters": 4},
}


@pytest.mark.parametrize("held", HELD.values(), ids=HELD)
def test_freeing_the_layout_is_a_remedy_that_passes_a_check(held, monkeypatch):
    seek_only("layout", monkeypatch)
    case = sample(reinforcement=held)
    (remedy,) = (remedy for remedy in designed(case).remedies if remedy.quantity == "layout")
    assert checked(case | remedy.change).status == "ok_reinforced"


def test_freeing_the_layout_is_not_offered_where_no_layout_can_pass():
    assert "layout" not in {remedy.quantity for remedy in designed(sample(1600, reinforcement=LAYOUT)).remedies}


@pytest.mark.parametrize("code", ["as3600-2009", "as3600-2018", "aci318-19"])
def test_no_remedy_has_studs_shorter_than_are_made(code):
    case = sample(
        75, code=code, slab={"h": 100, "fck": 20, "d": 65}, support={"shape": "rectangle", "x": 120, "y": 120}
    )
    remedies = designed(case).remedies
    layouts = [designed(case | remedy.change).layout for remedy in remedies]
    assert remedies and all(rail.height >= 90 for layout in filter(None, layouts) for rail in layout.rails)


def test_no_remedy_has_an_implausible_support_or_steel_ratio():
    # Without reinforcement these need a column of 3.6 m, and under the second-generation code 3 % of steel.
    assert "support_size" not in {remedy.quantity for remedy in checked(sample(2700, reinforcement=BARE)).remedies}
    case = sample(100, code="ec2-2023", reinforcement=BARE)
    case["loads"] = [{"V": 100 * 3 ** (1 / 3) / checked(case).utilisation}]
    assert {remedy.quantity for remedy in checked(case).remedies} & {"slab_depth", "steel_ratio"} == {"slab_depth"}


def test_a_failure_says_what_is_wrong_and_gives_the_utilisation_without_reinforcement():
    rails = arms([6] * 4, places=(-190, 0, 30, 190))
    result = checked(sample(900, reinforcement={"diameter": 12, "rails": rails}))
    bare = 1.15 * 900e3 / (U_1 * 250 * V_RD_C)
    assert "The heads overlap." in result.reason
    assert result.reason.endswith(f"Without reinforcement the utilisation is {bare:.2f}.")
    assert result.to_dict()["unreinforced_utilisation"] == pytest.approx(bare)


def test_a_check_with_no_wording_of_its_own_is_said_not_to_be_met(tmp_path):
    write(tmp_path, "checks:\n  deep: {title: The slab is deep, demand: 400 * mm, capacity: h, clause: OR 1}\n")
    assert "The check 'The slab is deep' is not met." in checked(sample(100, code="office"), rules=tmp_path).reason


@pytest.mark.long
def test_a_remedy_far_beyond_the_least_that_the_strength_allows_is_found(monkeypatch):
    monkeypatch.setattr("punchgraph.codes.search.cheapest.MOST_STUDS_TRIED", 2_000)
    seek_only("steel_ratio", monkeypatch)
    case = sample(1000, edges={"west": 1100, "east": 1100})
    assert designed(case | {"slab": SLAB | {"rho_x": 0.02, "rho_y": 0.02}}).status == "ok_reinforced"
    assert "steel_ratio" in [remedy.quantity for remedy in designed(case).remedies]
