import pytest
from sample_case import BARE, LAYOUT, SLAB, checked, designed, failures, faults, sample


@pytest.mark.parametrize(
    "held",
    [{"diameter": 16}, {"rails": 16}, {"per_rail": 5}, {"first": 100}, {"spacing": 133}, {"rails": 8, "diameter": 12}],
    ids=str,
)
def test_what_is_given_is_held_and_the_rest_is_designed(held):
    result = designed(sample(reinforcement=held))
    assert result.status == "ok_reinforced"
    assert held.items() <= result.layout.reinforcement.items()


def test_holding_a_part_never_finds_less_steel_than_the_free_search():
    def steel(held):
        return designed(sample(reinforcement=held)).evaluation["layout_steel"]

    assert steel({}) <= min(map(steel, ({"diameter": 12}, {"per_rail": 4}, {"spacing": 185}, {"rails": 8})))


def test_rails_counts_main_rails_and_secondary_ones_are_added_only_if_allowed():
    whole = LAYOUT | {"rails": 8}
    alone, filled = (designed(sample(reinforcement=whole | more)) for more in ({}, {"secondary": True}))
    assert [rail.role for rail in alone.layout.rails] == ["main"] * 8
    assert "tangential_spacing_outer" in failures(alone)
    assert filled.status == "ok_reinforced"
    assert [rail.role for rail in filled.layout.rails] == ["main"] * 8 + ["secondary"] * 8


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"spacing": 188}, "radial_spacing"),
        ({"first": 126}, "first_row_not_too_far"),
        ({"first": 74}, "first_row_not_too_near"),
        ({"per_rail": 2}, "outside_reinforcement"),
        ({"height": 200}, "stud_spans_slab"),
        ({"height": 255}, "stud_fits_slab"),
    ],
    ids=str,
)
def test_a_whole_layout_is_judged_as_it_stands(change, check):
    result = designed(sample(reinforcement=LAYOUT | change))
    assert (result.status, check in failures(result), result.nearest_layout) == ("fails", True, None)
    assert result.layout.stud_count == 12 * (LAYOUT | change)["per_rail"]


def test_spacings_exactly_at_their_limits_pass():
    assert (
        checked(sample(reinforcement=LAYOUT | {"rails": 16, "first": 125, "spacing": 187.5})).status == "ok_reinforced"
    )


def test_a_failed_search_gives_no_layout_but_its_nearest():
    result = designed(sample(reinforcement={"spacing": 200, "rails": 12}))
    assert (result.status, result.layout, failures(result)) == ("fails", None, {"radial_spacing"})
    assert result.nearest_layout.reinforcement["spacing"] == 200
    assert "The rows are too far apart." in result.reason


def test_a_slab_that_passes_bare_gets_no_studs_unless_a_whole_layout_is_given():
    assert designed(sample(500, reinforcement={"diameter": 12})).status == "ok_unreinforced"
    assert designed(sample(500, reinforcement=LAYOUT)).status == "ok_reinforced"
    spoilt = designed(sample(500, reinforcement=LAYOUT | {"spacing": 250}))
    assert spoilt.status == "fails"
    assert "passes without reinforcement" in spoilt.outcome.reason


@pytest.mark.parametrize(("run", "held"), [(checked, {}), (checked, {"diameter": 12}), (designed, BARE)])
def test_without_a_search_the_bare_slab_is_reported(run, held):
    result = run(sample(reinforcement=held))
    assert (result.status, failures(result), result.layout) == ("fails", {"without_reinforcement"}, None)


def test_a_slab_under_200_mm_may_be_checked_but_not_reinforced():
    thin = SLAB | {"h": 190, "d": 150}
    assert designed(sample(300, slab=thin)).status == "ok_unreinforced"
    assert failures(designed(sample(450, slab=thin))) == {"depth_for_reinforcement"}


def test_detailing_governs_only_where_it_fails():
    passing = checked(sample(reinforcement=LAYOUT))
    strength = [finding.verdict.utilisation for _, finding in passing.checks if "strength" in finding.check.tags]
    assert passing.utilisation == max(strength) < max(finding.verdict.utilisation for _, finding in passing.checks)
    failing = checked(sample(reinforcement=LAYOUT | {"spacing": 190}))
    assert (failing.governing.check.name, failing.utilisation) == ("radial_spacing", pytest.approx(190 / 187.5))


@pytest.mark.parametrize(
    ("held", "fault"),
    [
        (LAYOUT | {"spacing": 0.18}, ("spacing", "range")),
        ({"per_rail": 3.5}, ("per_rail", "type")),
        ({"pattern": "radail"}, ("pattern", "choice")),
        ({"kind": "links", "diameter": 10}, ("diameter", "unknown_key")),
    ],
    ids=str,
)
def test_reinforcement_that_makes_no_sense_is_refused(held, fault):
    assert faults(designed(sample(reinforcement=held))) == [(f"reinforcement.{fault[0]}", fault[1])]
