"""Two 400 mm columns at 900 mm centres have a hull of 1300 by 400, and u_1 = 3400 + 4 pi d round it."""

import json
import math
from itertools import product

import punchgraph
import pytest
import yaml
from command_line import EXAMPLES
from every_stack import SPANS
from floors import ROUND, WIDE, by_name, column, floor, wall
from punchgraph.app.api import run_connection
from punchgraph.codes.packs.catalogue import catalogue_for
from punchgraph.codes.verdict.decision import Effort
from sample_case import BARE, SLAB, U_1, V_RD_C, numbers
from shapely import MultiPoint

U_PAIR = 3400 + 1000 * math.pi


def pair(V=700, other=None, apart=900, **defaults):
    return floor(column("A", 0, 0, V), column("B", apart, 0, V) | (other or {}), **defaults)


def group_of(result):
    (group,) = result.to_dict()["groups"]
    return group | {name: found["value"] for name, found in group["values"].items()}


def studs(result):
    x, y = result.inputs["case"]["at"]
    return [(x + a, y + b) for rail in result.layout.rails for a, b in rail.studs]


def test_two_columns_that_pass_alone_fail_together():
    for result in punchgraph.check(pair(reinforcement=BARE)).connections:
        checks = {check["id"]: check["utilisation"] for check in result.to_dict()["checks"]}
        assert checks["without_reinforcement"] == pytest.approx(0.96, abs=0.005)
        assert checks["group_without_reinforcement"] == pytest.approx(1.15 * 1400e3 / U_PAIR / 250 / V_RD_C)
        assert (result.status, round(result.utilisation, 2)) == ("fails", 1.39)
        assert (group_of(result)["members"], round(group_of(result)["u_1"])) == (["A", "B"], 6542)
        assert "A + B" in result.reason and numbers(result)["u_1"] == pytest.approx(U_1)


@pytest.mark.parametrize(("apart", "grouped"), [(400, True), (2360, True), (2380, False)])
def test_columns_are_a_group_while_the_perimeter_round_both_is_the_shorter(apart, grouped):
    """The two are equal at 2 c + 2 pi d = 2371 mm, so the utilisation does not jump."""
    result = punchgraph.check(pair(apart=apart)).connections[0]
    length = min(1600 + 2 * apart + 1000 * math.pi, 2 * U_1)
    assert bool(result.outcome.groups) == grouped
    assert result.utilisation == pytest.approx(1.15 * 1400e3 / length / 250 / V_RD_C)


def test_moments_are_summed_with_those_of_the_forces_about_the_hull():
    data = floor(column("A", loads=[{"V": 600, "My": 30}]), column("B", 900, loads=[{"V": 200, "Mx": 16}]))
    group = group_of(punchgraph.check(data).connections[0])
    assert (group["V_Ed"], group["e_x"], group["e_y"]) == pytest.approx((800, (-600 * 500 + 200 * 450) / 800, 20))


def test_unequal_forces_raise_the_recommended_beta():
    """(6.39) with e = 225 mm, k = 0.8 and W_1 by (6.41)."""
    W_1 = 1300**2 / 2 + 1300 * 400 + 4 * 400 * 250 + 16 * 250**2 + 2 * math.pi * 250 * 1300
    group = group_of(punchgraph.check(pair(600, {"loads": [{"V": 200}]})).connections[1])
    assert group["beta"] == pytest.approx(1.15 + 0.8 * 225 * U_PAIR / W_1)


def test_combinations_are_paired_by_name_and_a_missing_one_takes_the_greatest_force():
    def summed(names):
        first = [{"name": "left", "V": 500}, {"name": "right", "V": 100}]
        second = [{"name": name, "V": V} for name, V in zip(names, (450, 120), strict=True)]
        result = punchgraph.check(floor(column("A", loads=first), column("B", 900, loads=second))).connections[0]
        forces = {loaded["V_Ed"] / 1e3 for _, loaded in result.outcome.groups[0].checks.evaluations}
        return forces, any("greatest force" in warning for warning in result.warnings)

    assert summed(["right", "left"]) == ({620, 550}, False)
    assert summed(["one", "two"]) == ({950, 550, 620}, True)


def test_a_group_is_checked_in_the_weaker_members_slab_too():
    result = punchgraph.check(pair(other={"slab": SLAB | {"rho_x": 0.005, "rho_y": 0.005}})).connections[0]
    assert result.utilisation == pytest.approx(1.15 * 1400e3 / U_PAIR / 250 / V_RD_C * 2 ** (1 / 3))


def test_a_members_own_perimeter_is_not_overridden_for_the_group_but_its_partial_factor_is():
    result = punchgraph.check(pair(overrides={"u_1": 99999, "gamma_c": 1.2})).connections[0]
    assert result.utilisation == pytest.approx(1.15 * 1400e3 / U_PAIR / 250 / V_RD_C * 1.2 / 1.5)


def test_three_in_a_row_are_checked_in_pairs_and_all_together():
    found = by_name(punchgraph.check, floor(*(column(name, 1500 * n, 0, 500) for n, name in enumerate("ABC"))))
    assert [group.members for group in found["A"].outcome.groups] == [("A", "B"), ("A", "B", "C")]
    assert found["A"].utilisation == pytest.approx(1.15 * 1500e3 / (7600 + 1000 * math.pi) / 250 / V_RD_C)


@pytest.mark.parametrize(
    ("levels", "status"),
    [(("L1", "L2"), "ok_unreinforced"), (("Level 1", "l01"), "fails"), (("L1", None), "invalid")],
)
def test_supports_are_neighbours_unless_their_levels_plainly_differ(levels, status):
    data = floor(*(column(name, x, 0, 700, level=level) for name, x, level in zip("AB", (0, 900), levels, strict=True)))
    assert [result.status for result in punchgraph.check(data).connections] == [status] * 2


def test_a_second_copy_of_a_floor_does_not_part_two_neighbours():
    data = pair(other={"floor": {"outline": WIDE, "walls": [wall((9000, 0), (9000, 3000))]}})
    assert all("would not be neighbours" in str(result.errors[0]) for result in punchgraph.check(data).connections)


def test_four_columns_are_a_group_though_no_two_are():
    corners = product((0, 2380), repeat=2)
    result = punchgraph.check(floor(*(column(f"C{n}", x, y, 720) for n, (x, y) in enumerate(corners)))).connections[0]
    assert result.utilisation == pytest.approx(1.15 * 2880e3 / (4 * 2780 + 1000 * math.pi) / 250 / V_RD_C)


def test_the_slab_outside_the_studs_of_two_columns_that_are_not_close_is_checked_round_both():
    """Each passes alone. No perimeter round both is longer than that 1.5d outside the hull of their studs."""
    layout = {"pattern": "radial", "diameter": 12, "rails": 12, "per_rail": 4, "first": 120, "spacing": 180}
    results = punchgraph.check(pair(1130, apart=2400, reinforcement=layout)).connections
    hull = MultiPoint([stud for result in results for stud in studs(result)]).convex_hull
    assert results[0].utilisation == pytest.approx(1.15 * 2260e3 / (hull.length + 750 * math.pi) / 250 / V_RD_C, 0.01)
    assert [finding.id for finding in results[0].outcome.judgement.failures] == ["group_outside_reinforcement"]


def test_combinations_are_paired_whatever_their_letter_case():
    def utilisation(other):
        loads = ([{"name": name, "V": 480, "Mx": 190}, {"name": "dead", "V": 481, "Mx": 1}] for name in ("wind", other))
        data = floor(*(column(name, x, loads=each) for name, x, each in zip("AB", (0, 900), loads, strict=True)))
        return punchgraph.check(data).connections[0].utilisation

    assert utilisation("Wind") == utilisation("wind") == pytest.approx(utilisation("gust"))


def test_columns_on_either_side_of_a_movement_joint_are_no_group():
    joint = {"shape": "polygon", "points": [[200, -9000], [250, -9000], [250, 9000], [200, 9000]]}
    both, one = (
        punchgraph.check(floor(*each, openings=[joint])).connections[0]
        for each in (pair(250, apart=450)["connections"], [column(V=250)])
    )
    assert not both.outcome.groups and both.utilisation == pytest.approx(one.utilisation)


def test_two_wall_ends_across_a_doorway_share_one_perimeter():
    """Round both there are only two lines, across the doorway and along the 375 mm of each wall that is punched."""
    ends = [column(name, x, 0, 320, support={"shape": "wall_end"}) for name, x in (("W", 0), ("X", 1050))]
    data = floor(*ends, walls=[wall((0, 0), (-5000, 0)), wall((1050, 0), (6000, 0))], method="shearfix")
    for result in punchgraph.check(data).connections:
        assert f"perimeter of {2 * (1050 + 2 * 375)} mm round both" in str(result.errors[0])


STACKS = [{"code": code} for code in ("ec2-2004-uk", "ec2-2023", "aci318-19", "csa-a23.3-19", "as3600-2018")]
STACKS += [{"code": "ec2-2004", "method": "shearfix"}, {"code": "mc2010", "options": SPANS | {"level": "II"}}]


@pytest.mark.parametrize("stack", STACKS, ids=lambda stack: stack["code"])
@pytest.mark.sampled
def test_a_designed_group_passes_has_no_clash_and_passes_when_given_back(stack):
    apart = 900 if stack["code"].startswith("ec2-2004") else 700
    V = round(120 / punchgraph.check(pair(100, apart=apart, **stack)).connections[0].utilisation)
    data = pair(V, apart=apart, **stack)
    first, second = punchgraph.design(data).connections
    assert (first.status, second.status) == ("ok_reinforced",) * 2
    assert min(math.dist(*both) for both in product(studs(first), studs(second))) > first.layout.head_diameter
    for each, result in zip(data["connections"], (first, second), strict=True):
        each["reinforcement"] = {"rails": result.to_dict()["layout"]["rails"]}
    assert [r.utilisation for r in punchgraph.check(data).connections] == pytest.approx(
        [first.utilisation, second.utilisation]
    )
    del data["connections"][1]["reinforcement"]
    assert [r.status for r in punchgraph.check(data).connections] == ["fails"] * 2


@pytest.mark.parametrize("stack", STACKS, ids=lambda stack: stack["code"])
def test_a_few_millimetres_out_of_line_change_little(stack):
    square, askew = (punchgraph.check(pair(300, {"at": [700, y]}, **stack)).connections[0] for y in (0, 8))
    assert askew.utilisation == pytest.approx(square.utilisation, rel=0.01)


def test_a_stored_member_is_verified_with_its_neighbours_stored_rails():
    stored = json.loads(json.dumps(punchgraph.design(pair()).to_dict()))
    stored["connections"].pop()
    (found,) = punchgraph.verify(stored).connections
    assert (found.changes, found.as_built.passes) == ((), True)
    for rail in stored["connections"][0]["neighbour_layouts"]["B"]["rails"]:
        del rail["studs"][2:]
    assert punchgraph.verify(stored).connections[0].as_built.passes is False


def test_a_given_layout_that_crosses_the_halfway_line_fails():
    layout = {"diameter": 12, "rails": [{"at": [320, 0], "direction": 0, "studs": 8, "spacing": 180}]}
    result = punchgraph.check(floor(column("A", reinforcement=layout), column("B", 3000))).connections[0]
    assert "heads_clear_neighbours" in [finding.id for finding in result.outcome.judgement.failures]


def test_a_deeper_slab_is_a_remedy_for_the_whole_group():
    result = punchgraph.check(pair(reinforcement=BARE)).connections[0]
    (deeper,) = (remedy for remedy in result.remedies if remedy.quantity == "slab_depth")
    assert punchgraph.check(pair(reinforcement=BARE) | deeper.change).exit_status == 0


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (pair(reinforcement={"kind": "links"}), "links are not covered"),
        (pair(100, apart=600, code="as3600-2018", support=ROUND), "support_not_covered"),
        (pair(100, {"loads": [{"V": -5}]}), "while that has errors"),
        (pair(100, {"at": ["here", 0]}), "may be close to B"),
        (floor(*(column(f"C{n}", 900 * n, 0, 500) for n in range(14))), "too long to design together"),
        (
            floor(
                column("A", -1250, 0, 720),
                column("W", V=320, support={"shape": "wall_end"}),
                walls=[wall((0, 0), (5000, 0))],
                method="shearfix",
            ),
            "a wall in a group",
        ),
        ({key: value for key, value in pair().items() if key != "floor"}, "needs a 'floor'"),
    ],
    ids=["links", "round under AS", "bad load", "bad position", "long row", "wall", "no floor"],
)
def test_a_group_that_cannot_be_checked_is_refused_by_name(data, said):
    result = run_connection(punchgraph.read(data)[0], catalogue_for(), Effort.CHECK)
    assert result.status == "invalid" and said in str(result.errors[0])


def test_a_distant_connections_error_stops_no_other():
    assert punchgraph.check(pair(100, {"loads": [{"V": -5}]}, apart=6000)).connections[0].status == "ok_unreinforced"


def test_an_opening_beyond_the_next_column_does_not_weaken_a_group():
    """It lies on the way from the group to the core, which is far longer than the way round the group."""
    data = yaml.safe_load((EXAMPLES / "irregular-floor.yaml").read_text())
    data["connections"] = [each for each in data["connections"] if each["name"] in ("C3", "C3a", "C4")]
    before = punchgraph.design(data).connections[0]
    data["floor"]["openings"].append({"shape": "rectangle", "x": 600, "y": 600, "at": [17400, 12000]})
    after = punchgraph.design(data).connections[0]
    assert after.status == "ok_reinforced" and after.utilisation == pytest.approx(before.utilisation)


@pytest.mark.parametrize(("gap", "counted"), [(0, 750), (50, 750 + 3 * 50), (400, 1800)])
def test_beside_a_narrow_gap_a_long_side_counts_little_more_than_a_solid_supports(gap, counted):
    """Of a side, 1.5d counts from each outer end; then the gap, and on each side of it as much again."""
    support = {"support": {"shape": "rectangle", "x": 700, "y": 700}}
    columns = (column("A", 0, 0, 550) | support, column("B", 700 + gap, 0, 550) | support)
    result = punchgraph.check(floor(*columns, method="shearfix", reinforcement=BARE)).connections[0]
    assert group_of(result)["u_1"] == pytest.approx(2 * counted + 2 * 700 + 1000 * math.pi, abs=0.1)


def test_a_pair_that_lacks_area_gets_thicker_studs_which_pass_when_given_back():
    columns = [column("A", 0, 0, 1000), column("B", 1500, 0, 300)]
    designed = punchgraph.design(floor(*columns, code="ec2-2004-uk")).connections
    assert [each.status for each in designed] == ["ok_reinforced"] * 2
    given = (
        each | {"reinforcement": found.layout.reinforcement} for each, found in zip(columns, designed, strict=True)
    )
    assert punchgraph.check(floor(*given, code="ec2-2004-uk")).exit_status == 0


def test_long_rails_at_one_member_do_not_pay_for_short_ones_at_the_other():
    def outer_length(*counts):
        rails = ({"diameter": 12, "rails": 12, "per_rail": count, "first": 120, "spacing": 150} for count in counts)
        columns = (
            column(*place, 0, 700, reinforcement=each)
            for place, each in zip((("A", 0), ("B", 1500)), rails, strict=True)
        )
        result = punchgraph.check(floor(*columns)).connections[0]
        return next(found.verdict.capacity for _, found in result.checks if found.id == "group_outside_reinforcement")

    # Round the hull of 1900 by 400, at 1.5d outside the third stud; the studs' own hull lies within that curve.
    most = 4600 + 2 * math.pi * (420 + 375)
    assert 0.95 * most < outer_length(6, 3) <= most


@pytest.mark.parametrize(("code", "V"), [("csa-a23.3-19", 1120), ("aci318-19", 1160)])
def test_rows_are_spaced_for_the_groups_stress(code, V):
    """On b_o = 4400 mm the group is over 0.56 phi_c and 0.5 phi times the root of f'c, and each column is under."""
    rails = {"diameter": 16, "rails": 12, "per_rail": 8, "first": 100, "spacing": 175}
    result = punchgraph.check(pair(V, code=code, reinforcement=rails)).connections[0]
    uses = {found.id: found.verdict.utilisation for _, found in result.checks}
    assert (uses["row_spacing"], uses["group_row_spacing"]) == pytest.approx((175 / 187.5, 175 / 125))


def test_an_override_that_weakens_a_member_and_cannot_hold_for_its_group_is_refused():
    for result in punchgraph.check(pair(400, {"overrides": {"beta": 1.5}})).connections:
        assert "cannot take the overrides of beta that weaken B" in str(result.errors[0])
    result = punchgraph.check(pair(400, {"overrides": {"beta": 1.05}})).connections[0]
    assert result.status.passed and any("leaves out the overrides of beta" in each for each in result.warnings)


def test_a_packs_check_of_stress_with_no_tag_holds_for_a_group_with_studs(tmp_path):
    cap = "{when: reinforcement == 'studs', demand: v_Ed_1, capacity: 1.1 * v_Rd_c, clause: A}"
    (tmp_path / "p.yaml").write_text(f"pack: p\nversion: 1.0.0\ntitle: P\nextends: ec2-2004\nchecks:\n  cap: {cap}\n")
    result = punchgraph.design(pair(code="p"), rules=tmp_path).connections[0]
    assert (result.status, result.governing.id) == ("fails", "group_cap")


@pytest.mark.parametrize(
    ("code", "columns"),
    [("csa-a23.3-19", [(0, 0, 1120), (900, 0, 1120)]), ("ec2-2004-uk", [(0, 0, 900), (900, 0, 350)])],
    ids=["closer rows", "longer rails"],
)
def test_members_get_the_rows_that_their_group_needs(code, columns):
    placed = (column(name, *each) for name, each in zip("AB", columns, strict=True))
    assert [each.status for each in punchgraph.design(floor(*placed, code=code)).connections] == ["ok_reinforced"] * 2
