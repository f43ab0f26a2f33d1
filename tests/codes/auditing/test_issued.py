"""Loads and slabs change after the rails are ordered."""

import copy
import io
import json
import lzma
from collections import Counter
from pathlib import Path

import punchgraph
import pytest
from command_line import run
from floors import column, floor
from punchgraph.app.reports.files.outputs import files_of
from python_calamine import CalamineWorkbook
from sample_case import COLUMN, SLAB


def building(sections=None, **forces):
    connections = [{"name": name, "loads": [{"V": V}]} | (sections or {}).get(name, {}) for name, V in forces.items()]
    return {"code": "ec2-2004-uk", "slab": SLAB, "support": COLUMN, "connections": connections}


@pytest.fixture(scope="module")
def issued():
    return json.loads(json.dumps(punchgraph.design(building(A=1100, B=800, C=800, D=500, E=900, F=900)).to_dict()))


def studs(connection):
    return sorted((rail["diameter"], rail["height"], rail["studs"]) for rail in connection["layout"]["rails"])


def changes(result):
    return {each.name: str(each.change) for each in result.revision.connections}


@pytest.fixture(scope="module")
def revised(issued):
    return punchgraph.design(building(A=400, B=810, C=1080, D=790, E=3000), issued=issued)


def test_each_connection_is_kept_redesigned_added_omitted_or_on_hold(revised):
    expected = {"A": "kept", "B": "kept", "C": "redesigned", "D": "added", "E": "on_hold", "F": "omitted"}
    assert changes(revised) == expected
    assert (revised.exit_status, revised.connections[4].layout) == (1, None)


def test_a_kept_layout_is_the_same_stud_for_stud_and_is_judged_under_todays_load(issued, revised):
    was, now = issued["connections"][1], revised.to_dict()["connections"][1]
    assert studs(now) == studs(was)
    assert now["values"]["V_Ed"]["value"] == 810 and now["utilisation"] > was["utilisation"]


def test_the_rails_to_order_are_those_needed_less_those_issued(issued, revised):
    def counted(connections):
        rails = (
            rail for each in connections if each["name"] != "E" and each["layout"] for rail in each["layout"]["rails"]
        )
        return Counter(len(rail["studs"]) for rail in rails)

    data, net = revised.to_dict(), Counter()
    for key, sign in (("to_order", 1), ("spare", -1)):
        for size in data["revision"][key]:
            net[len(size["spacings"]) + 1] += sign * size["count"]
    before, after = counted(issued["connections"]), counted(data["connections"])
    assert +net == after - before and -net == before - after and net


def test_a_new_layout_is_made_from_issued_types_though_another_would_be_cheaper():
    heavy = {"A": {"reinforcement": {"diameter": 14}}}
    first = punchgraph.design(building(heavy, A=800, B=500))
    fresh, again = (punchgraph.design(building(A=800, B=790), **more) for more in ({}, {"issued": first}))
    assert {rail.diameter for rail in fresh.connections[1].layout.rails} == {10}
    assert again.connections[1].layout.schedule == first.connections[0].layout.schedule
    assert punchgraph.verify(again).exit_status == 0


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"slab": SLAB | {"h": 290, "d": 250}}, "do not fit between the covers"),
        ({"slab": SLAB | {"h": 320}}, "too short for the slab"),
        ({"support": COLUMN | {"x": 350}}, "too far from the support"),
        ({"openings": [{"shape": "circle", "diameter": 100, "at": [500, 0]}]}, "issued layout"),
        ({"reinforcement": {"diameter": 16}}, "reinforcement.diameter"),
    ],
    ids=["thinner", "thicker", "smaller support", "opening", "held"],
)
def test_a_layout_is_not_kept_where_its_site_or_its_case_has_changed(issued, change, said):
    result = punchgraph.design(building({"B": change}, B=800, C=800), issued=issued)
    first, second, *_ = result.revision.connections
    assert (first.change, second.change, result.exit_status) == ("redesigned", "kept", 0)
    assert said in first.reason


def test_a_layout_that_failed_was_never_issued():
    spoilt = {"A": {"reinforcement": {"diameter": 10, "rails": 8, "per_rail": 2, "first": 125, "spacing": 175}}}
    first = punchgraph.design(building(spoilt, A=900, B=500))
    assert changes(punchgraph.design(building(A=500, B=500), issued=first)) == {}


def test_a_members_rails_are_not_kept_if_its_group_fails_with_them():
    def pair(V):
        return floor(column("A", 0, 0, 600), column("B", 900, 0, V))

    first = punchgraph.design(pair(600))
    assert changes(punchgraph.design(pair(590), issued=first)) == {"A": "kept", "B": "kept"}
    heavier = punchgraph.design(pair(800), issued=first)
    assert (heavier.exit_status, changes(heavier)["B"]) == (0, "redesigned")
    given = pair(800)
    for each, found in zip(given["connections"], heavier.to_dict()["connections"], strict=True):
        each["reinforcement"] = {"rails": found["layout"]["rails"]}
    assert punchgraph.check(given).exit_status == 0


def test_the_report_and_the_parts_list_say_what_changed(revised):
    files = files_of(revised)
    for name in ("report.html", "parts.csv"):
        assert all(words in files[name]().decode() for words in ("Redesigned, C", "On hold, E", "Still to order"))
    book = CalamineWorkbook.from_filelike(io.BytesIO(files["parts.xlsx"]()))
    assert ("F", "Omitted") in {tuple(row[:2]) for row in book.get_sheet_by_name("Revision").to_python()}
    assert json.loads(files["result.json"]()) == json.loads(json.dumps(revised.to_dict()))


def test_the_command_lists_the_changes_and_will_not_write_over_what_was_issued(tmp_path):
    case, out = tmp_path / "case.json", tmp_path / "out"
    case.write_text(json.dumps(building(A=800)))
    out.mkdir()
    (out / "result.json").write_text(run("design", case, "--json").stdout)
    case.write_text(json.dumps(building(A=1100)))
    done = run("design", case, "--issued", out / "result.json")
    assert (done.exit_code, "Since the issue: 1 redesigned." in done.stdout) == (0, True)
    done = run("design", case, "--issued", out / "result.json", "--out", out)
    assert (done.exit_code, "would be replaced" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ({"options": {"f_ywk": 400}}, {}),
        ({"method": "shearfix"}, {"method": "shearfix", "options": {"rail_placing": "top_down"}}),
        ({"method": "linkstud"}, {}),
    ],
    ids=["steel", "placing", "method"],
)
def test_rails_of_another_make_are_neither_kept_nor_set_against_the_order(before, after):
    result = punchgraph.design(building(A=800) | after, issued=punchgraph.design(building(A=800) | before))
    assert changes(result) == {"A": "redesigned"} and "another make" in result.revision.connections[0].reason
    assert result.revision.to_order.total() == len(result.connections[0].layout.rails)


def test_a_layout_that_was_on_hold_is_taken_up_by_the_next_revision(issued):
    mistyped = punchgraph.design(building({"A": {"slab": SLAB | {"rho_x": 3}}}, A=1100, B=800), issued=issued)
    mended = punchgraph.design(building(A=1100, B=800), issued=json.loads(json.dumps(mistyped.to_dict())))
    assert (changes(mistyped)["A"], changes(mended), mended.revision.to_order) == (
        "on_hold",
        {"A": "kept", "B": "kept"},
        {},
    )


def test_kept_rails_whose_strips_must_be_cut_are_not_ordered_again(issued):
    result = punchgraph.design(building({"B": {"support": COLUMN | {"x": 410}}}, B=800, C=800), issued=issued)
    first = result.revision.connections[0]
    assert (first.change, "cut any that is longer" in first.reason, result.revision.to_order) == ("kept", True, {})


def test_a_kept_layout_with_no_rails_towards_the_edge_is_warned_of_once_the_slab_there_is_overstressed():
    def near_edge(gap):
        return building(A=900) | {"edges": {"west": gap}, "beta": 1.15}

    result = punchgraph.design(near_edge(510), issued=punchgraph.design(near_edge(490)))
    (change,) = result.revision.changed
    assert change.change == "kept" and "towards the edge has no rails" in change.reason
    assert change.reason.endswith(tuple(result.connections[0].warnings))


@pytest.mark.parametrize("name", ["schedule", "as3600", "edge-opening"])
def test_the_first_releases_layouts_are_kept_with_nothing_to_order(name):
    released = Path(__file__).parents[2] / "released"
    stored = json.loads(lzma.decompress((released / "results" / f"{name}.json.xz").read_bytes()))
    cases = [each["inputs"]["case"] for each in stored["connections"]]
    revision = punchgraph.design({"connections": cases}, issued=stored).revision
    assert {each.change for each in revision.connections} == {"kept"} and not revision.to_order


def spoil(data, path, value):
    data = copy.deepcopy(data)
    *within, last = path
    part = data
    for key in within:
        part = part[key]
    part[last] = value
    return data


@pytest.mark.parametrize(
    ("path", "value", "said"),
    [
        (("format",), 2, "format"),
        (("connections", 1, "name"), "A", "names an earlier one"),
        (("connections", 0, "layout", "rail_lengths"), [], "lacks the length"),
        (("connections", 0, "layout", "rails", 0, "diameter"), -1, "no sound layout"),
    ],
    ids=["format", "name", "lengths", "diameter"],
)
def test_a_damaged_result_is_refused(issued, tmp_path, path, value, said):
    (tmp_path / "was.json").write_text(json.dumps(spoil(issued, path, value)))
    (tmp_path / "case.json").write_text(json.dumps(building(A=800, B=800)))
    done = run("design", tmp_path / "case.json", "--issued", tmp_path / "was.json")
    assert (done.exit_code, said in done.stderr, done.stdout) == (2, True, "")


def test_the_result_of_another_building_is_refused(issued):
    with pytest.raises(punchgraph.InputError, match="no connection of the same name"):
        punchgraph.design(building(X=800, Y=800), issued=issued)
