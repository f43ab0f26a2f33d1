"""Twelve rails round a circular column, given one by one, so that every measure has a closed form."""

import math

import pytest
from sample_case import SLAB, checked, failures, faults, numbers, sample

RADII = (320, 500, 680, 860)
STUD = math.pi * 12**2 / 4


def rail(degrees, radii=RADII):
    return {"studs": [[r * math.cos(math.radians(degrees)), r * math.sin(math.radians(degrees))] for r in radii]}


STAR = [rail(degrees) for degrees in range(0, 360, 30)]


def judged(rails, V=850, **sections):
    given = {"diameter": 12, "rails": rails}
    return checked(sample(V, support={"shape": "circle", "diameter": 400}, reinforcement=given, **sections))


def hole(x, y, diameter=100):
    return [{"shape": "circle", "diameter": diameter, "at": [x, y]}]


def test_a_layout_is_measured_from_its_coordinates():
    result = judged(STAR)
    chord = 2 * math.sin(math.radians(15))
    expected = {"s_0": 120, "s_r": 180, "rows": 4, "A_sw": 12 * STUD, "s_t_inner": 680 * chord, "s_t": 860 * chord}
    expected["u_out_ef"] = 12 * 860 * chord + math.tau * 1.5 * 250
    assert result.status == "ok_reinforced"
    assert {name: numbers(result)[name] for name in expected} == pytest.approx(expected)


def test_a_rail_may_be_written_as_a_start_and_a_direction_or_from_its_outer_end():
    by_direction = [{"at": r["studs"][0], "direction": 30 * n, "spacing": 180, "studs": 4} for n, r in enumerate(STAR)]
    backwards = [{"studs": r["studs"][::-1]} for r in STAR[::-1]]
    for rails in (by_direction, backwards):
        assert numbers(judged(rails)) == pytest.approx(numbers(judged(STAR)))


def test_a_rail_in_a_shadow_gives_no_area_whatever_role_it_claims():
    result = judged([r | {"role": "main"} for r in STAR], openings=hole(1300, 0))
    assert numbers(result)["A_sw"] == pytest.approx(11 * STUD)
    assert [r.studs[0] for r in result.layout.rails if r.role == "distribution"] == [(320, 0)]


def test_a_rail_in_a_shadow_does_not_stretch_the_outer_perimeter():
    short, long = ([rail(0, radii), *STAR[1:]] for radii in (RADII[:2], (*RADII, 1040, 1220)))
    lengths = [numbers(judged(rails, openings=hole(1600, 0, 200)))["u_out_ef"] for rails in (short, long)]
    assert lengths[0] == pytest.approx(lengths[1])


def test_a_rail_that_starts_further_out_gives_no_area():
    result = judged([*STAR, rail(15, RADII[2:])])
    assert (numbers(result)["A_sw"], result.layout.rails[-1].role) == (pytest.approx(12 * STUD), "secondary")


def test_the_row_with_fewest_studs_gives_the_area():
    assert numbers(judged([rail(0, RADII[:2]), *STAR[1:]]))["A_sw"] == pytest.approx(11 * STUD)


UNBUILDABLE = {
    "outside the slab": (STAR, {"edges": {"west": 600}}, "heads_clear_edges"),
    "no cover at an edge": (STAR, {"edges": {"west": 700}}, "heads_clear_edges"),
    "in a notch": (STAR, {"notch": {"corner": "north_east", "x": 400, "y": 100}}, "heads_clear_edges"),
    "in an opening": (STAR, {"openings": hole(680, 0)}, "heads_clear_openings"),
    "bridging an opening": (STAR, {"openings": hole(590, 0, 60)}, "heads_clear_openings"),
    "no cover at an opening": (STAR, {"openings": hole(680, 90)}, "heads_clear_openings"),
    "heads clash": ([*STAR, rail(2, RADII[2:])], {}, "heads_apart"),
    "one rail twice": ([*STAR, STAR[0]], {}, "heads_apart"),
    "rails cross": ([*STAR, {"studs": [[590, -80], [590, 80]]}], {}, "rails_apart"),
    "a mistyped coordinate": ([rail(0, (320, 5000)), rail(90, RADII[:3])], {}, "radial_spacing"),
    "in the column": ([rail(0, (140, *RADII)), *STAR[1:]], {}, "heads_clear_support"),
    "a rail left out": (STAR[1:], {}, "tangential_spacing_inner"),
    "one rail": (STAR[:1], {}, "tangential_spacing_inner"),
    "one wide spacing": ([rail(0, (320, 500, 700, 860)), *STAR[1:]], {}, "radial_spacing"),
    "one row": ([rail(degrees, RADII[:1]) for degrees in range(0, 360, 30)], {}, "two_rows"),
}


@pytest.mark.parametrize(("rails", "sections", "check"), UNBUILDABLE.values(), ids=UNBUILDABLE)
def test_a_stud_or_a_gap_that_cannot_be_fails_even_under_a_light_load(rails, sections, check):
    result = judged(rails, 200, **sections)
    assert (result.status, check in failures(result)) == ("fails", True)


@pytest.mark.parametrize(
    ("first", "fault"),
    [
        ({"studs": [[320, 0], [500, 30], [680, 0]]}, ("rails[0].studs", "range")),
        ({"studs": [[320, 0], [320, 0]]}, ("rails[0].studs", "repeated_key")),
        ({"studs": 4, "at": [320, 0], "spacing": 180}, ("rails[0].direction", "missing")),
        (STAR[0] | {"spacing": 180}, ("rails[0].spacing", "conflict")),
        (STAR[0] | {"diameter": 16}, ("rails", "conflict")),
    ],
    ids=["bent", "a stud twice", "no direction", "two forms", "two diameters"],
)
def test_a_rail_that_is_not_well_described_is_refused(first, fault):
    assert faults(judged([first, *STAR[1:]])) == [(f"reinforcement.{fault[0]}", fault[1])]


def test_tall_studs_cannot_stand_in_the_thinner_part_of_a_stepped_slab():
    slab = SLAB | {"step": {"side": "east", "h": 400, "face": "top"}}
    rails = [r | {"height": 350 if r["studs"][0][0] > 1 else 250} for r in STAR]
    assert judged(rails, slab=slab, method="shearfix").status != "invalid"
    rails[6]["height"] = 350
    assert faults(judged(rails, slab=slab, method="shearfix")) == [("reinforcement.rails[6].height", "conflict")]


@pytest.mark.parametrize(("height", "right"), [(350, True), (250, False)])
def test_rails_that_all_stand_in_the_thicker_part_need_the_tall_studs(height, right):
    slab = SLAB | {"step": {"side": "east", "at": -150, "h": 400, "face": "top"}}
    rails = [rail(degrees) | {"height": height} for degrees in range(-90, 91, 30)]
    result = judged(rails, slab=slab, method="shearfix", edges={"west": 0})
    heights = {name for name in failures(result) if "height" in name or name.endswith("_slab")}
    assert (result.errors, heights) == ([], set() if right else {"tall_stud_spans_slab"})
