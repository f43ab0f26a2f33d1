"""What the server gives the Design, Audit and Compare views."""

import math
import re

import pytest
from floors import ROUND, polar, turn
from punchgraph.app.web.views.frozen_layout import frozen_reinforcement
from sample_case import COLUMN, LAYOUT, SLAB, designed, sample

STEPPED = sample(method="shearfix", slab=SLAB | {"step": {"side": "east", "h": 400, "face": "bottom"}})
PANEL = {"x": 2600, "y": 2600, "h": 420}
DROPPED = sample(V=1900, slab={"h": 250, "fck": 32, "d": 205, "rho_x": 0.012, "rho_y": 0.012}, head=PANEL)
DROPPED["support"] = COLUMN | {"x": 450, "y": 450}
TURNED = sample(support=COLUMN | {"angle": 30}, reinforcement=LAYOUT)
IN_INCHES = sample(V=165, code="aci318-19", units="us", support=COLUMN | {"x": 20, "y": 20})
IN_INCHES["slab"] = {"h": 9, "d": 7.625, "fck": 4000, "cover_top": 0.75, "cover_bottom": 0.75}


def beside(V, **own):
    neighbour = {"name": "C2", "at": [1100, 0], "support": COLUMN, "loads": [{"V": V}]} | own
    return sample(V=V, at=[0, 0], floor={"reach": 6000, "neighbours": [neighbour]})


GROUPED = beside(700)


def post(client, path, case, **more):
    response = client.post(f"/api/{path}", json={"case": case, **more})
    assert response.status_code == 200, response.text
    return response.json()


def studs_of(view):
    return [part for rail in view["picture"]["rails"]["studs"] for stud in rail for part in stud]


def failing(view):
    return {check["name"] for check in view["checks"] if not check["passed"]}


def test_a_frozen_layout_is_checked_and_never_designed_again(client):
    first = post(client, "view", sample())
    frozen = sample(reinforcement=first["layout"]["rails"])
    assert (frozen["reinforcement"]["height"], first["layout"]["frozen"]) == (300 - 2 * 25, False)
    opening = {"shape": "circle", "diameter": 150, "at": first["picture"]["rails"]["studs"][0][1]}
    for change, failure in [
        ({"slab": SLAB | {"h": 350, "d": 300}}, "stud_spans_slab"),
        ({"slab": SLAB | {"cover_bottom": 40}}, "stud_fits_slab"),
        ({"loads": [{"V": 1200}]}, "outside_reinforcement"),
        ({"openings": [opening]}, "heads_clear_openings"),
        ({"method": "shearfix", "slab": STEPPED["slab"]}, "stated_heights"),
        ({"head": PANEL}, "stud_spans_slab"),
        ({"code": "aci318-19"}, "rails_square"),
    ]:
        view = post(client, "view", frozen | change)
        assert failure in failing(view) and studs_of(view) == pytest.approx(studs_of(first)), change
        assert view["wrong_heights"] == failure.startswith(("stud_", "stated_"))
        assert view["layout"]["frozen"] and view["layout"]["rails"]["height"] == 250


@pytest.mark.parametrize(
    ("case", "heights", "deeper"),
    [
        (STEPPED, {250, 350}, {"slab": SLAB | {"step": STEPPED["slab"]["step"] | {"h": 450}}}),
        (DROPPED, {200, 370}, {"head": PANEL | {"h": 470}}),
        (TURNED, {250}, {"slab": SLAB | {"h": 320}}),
        (IN_INCHES, {7.5}, {"slab": IN_INCHES["slab"] | {"h": 10}}),
        (GROUPED, {250}, {"slab": SLAB | {"h": 320}}),
    ],
    ids=["step", "drop panel", "turned", "inches", "group"],
)
def test_freezing_changes_no_check_and_keeps_each_height(client, case, heights, deeper):
    first = post(client, "view", case)
    rails = first["layout"]["rails"]
    assert {rail.get("height", rails["height"]) for rail in rails["rails"]} == heights
    again = post(client, "view", case | {"reinforcement": rails})
    assert again["status"] == "ok_reinforced" and again["layout"]["lines"] == first["layout"]["lines"]
    assert [c["utilisation"] for c in again["checks"]] == pytest.approx([c["utilisation"] for c in first["checks"]])
    assert again["layout"]["designed_neighbours"] == ["C2"] * (case is GROUPED)
    if case is not GROUPED:
        changed = post(client, "view", case | {"reinforcement": rails} | deeper)
        assert changed["status"] == "fails" and changed["wrong_heights"]


def test_frozen_links_keep_every_figure():
    links = sample(reinforcement={"kind": "links"})
    frozen = frozen_reinforcement(designed(links))
    # 0.3d and 0.75d are the least distance to the first perimeter, and the greatest spacing.
    assert (frozen["kind"], frozen["first"], frozen["spacing"], frozen["angle"]) == ("links", 75, 187.5, 90)
    statuses = [str(designed(sample(V=V, reinforcement=frozen)).status) for V in (950, 1000)]
    assert statuses == ["ok_reinforced", "fails"] and frozen_reinforcement(designed(sample(V=300))) is None


def test_rails_and_marks_are_in_the_axes_of_the_drawing(client):
    spokes = [{"studs": [turn(polar(r, 30 * n), 20) for r in (400, 550)]} for n in range(12)]
    spokes[0]["studs"][0] = turn((210, 0), 20)
    case = sample(support=COLUMN | {"angle": 20}, reinforcement={"diameter": 12, "rails": spokes})
    picture = post(client, "view", case)["picture"]
    assert picture["rails"]["angle"] == pytest.approx(20) and picture["rails"]["studs"][0][1] == pytest.approx([550, 0])
    (mark,) = (mark for mark in picture["marks"] if mark["name"] == "heads_clear_support")
    assert (mark["figures"], *mark["points"]) == ("10 < 18 mm", pytest.approx([210, 0]))


def test_rails_stay_on_the_plan_while_one_of_them_is_at_fault(client):
    rails = [{"studs": [[300, 0], [450, 0]]}, {"studs": 2}, {"studs": [[0, 450], [0, 300]]}]
    found = post(client, "view", sample(reinforcement={"diameter": 12, "rails": rails}))["picture"]["rails"]
    assert (found["studs"], found["faulty"]) == ([[[300, 0], [450, 0]], [], [[0, 300], [0, 450]]], [1])


@pytest.mark.parametrize(
    "case",
    [DROPPED, GROUPED, beside(400, slab=SLAB | {"fck": 25}), sample(V=900, footing={"x": 2400, "y": 2400})],
    ids=["drop panel", "group", "group of two slabs", "pad"],
)
def test_each_number_opens_its_own_working(client, case):
    view, traces = post(client, "view", case), {}
    numbers = [value | {"load": own["load"]} for own in (view, *view["elsewhere"]) for value in own["values"]]
    for number in (*numbers, *view["checks"], *view["loads"]):
        load = number["load"]
        traces[load] = traces.get(load) or post(client, "trace", case, load=load)["entries"]
        assert [entry["shown"] for entry in traces[load] if entry["name"] == number["name"]] == [number["shown"]]
    assert len({(check["name"], check["load"]) for check in view["loads"]}) == len(view["loads"])
    assert view["on_floor"] == ("floor" in case)


def test_a_value_inside_a_head_leads_to_the_rule_that_gave_it(client):
    view = post(client, "view", DROPPED)
    ((inside,), (_, inner_rails)) = view["elsewhere"], view["layout"]["workings"]
    assert view["governing"]["load"] == inside["load"] == inner_rails["load"] != view["load"]
    assert post(client, "trace", DROPPED, name="d")["step"]["shown"] == "205 mm"
    step = post(client, "trace", DROPPED, name="d", load=inside["load"])["step"]
    assert (step["shown"], step["where"], step["pin"]) == (f"{205 + 420 - 250} mm", "inside the head", None)
    source = post(client, "trace", DROPPED, **step["taken_from"])["step"]
    assert source["shown"] == step["shown"] and source["formula"]


def test_a_group_lists_no_check_that_is_left_to_its_members(client):
    (group,) = post(client, "view", GROUPED)["elsewhere"]
    trace = post(client, "trace", GROUPED, name="V_Ed", load=group["load"])
    checks = {entry["name"]: entry["passed"] for entry in trace["entries"] if entry["passed"] is not None}
    assert all(checks.values()) and "with_reinforcement" in checks and "heads_apart" not in checks
    assert trace["step"]["shown"] == "1400 kN" and "group" in trace["step"]["put_in_by"]


@pytest.mark.parametrize(
    ("text", "way", "name"),
    [
        *((typed, "by_symbol", "v_Rd_c") for typed in ("vRd,c", "v_Rd,c", "vrdc", "V RD C")),
        *((typed, "by_symbol", "gamma_c") for typed in ("\u03b3c", "gamma c", "GAMMA_C")),
        *((typed, "by_clause", "v_Rd_c") for typed in ("6.4.4", "6.4.", "(6.47)")),
        ("vRd,m", "by_words", "v_Rd_max"),
        ("size fac", "by_words", "k"),
    ],
)
def test_a_value_is_found_by_its_symbol_its_clause_or_its_words(client, text, way, name):
    assert name in post(client, "find", sample(V=300), text=text)[way]


@pytest.mark.parametrize("text", ["6.4.44", ",", " "])
def test_what_names_nothing_finds_nothing(client, text):
    assert not any(post(client, "find", sample(V=300), text=text).values())


@pytest.mark.parametrize(
    ("text", "units", "layer"),
    [
        ("H16@150", "si", (16, 150, False)),
        (" t20 - 175 ew", "si", (20, 175, True)),
        ("#5@12", "us", (5 / 8, 12, False)),
        ("#5@12", "si", (15.875, 304.8, False)),
        ("H16@150", "us", ("16 mm", "150 mm", False)),
        *((typed, "si", (None, None, False)) for typed in ("H16", "H16@15", "H17@150", "#10@300 mm", "16@1,50")),
    ],
)
def test_bars_are_read_in_the_units_of_the_case_or_refused(client, text, units, layer):
    read = client.post("/api/bars", json={"text": text, "units": units}).json()
    assert (read["diameter"], read["spacing"], read["each_way"]) == layer
    assert bool(read["fault"]) == (layer[0] is None) and "column" not in read["fault"]


# An upward force to the north of the centre has r x F along +x, and one to the east has it along -y.
@pytest.mark.parametrize(
    ("load", "angle", "bearings", "caption"),
    [
        ({"Mx": 30, "My": -20}, 0, {"Mx": 0, "My": -90}, "Mx = 30 kNm, My = \u221220 kNm"),
        ({"ex": 100, "ey": -200}, 0, {"Mx": 180, "My": -90}, "Mx = \u221260 kNm, My = \u221230 kNm"),
        ({"My": 20}, 30, {"My": 60}, "My = 20 kNm"),
        ({}, 0, {}, ""),
    ],
)
def test_a_moment_is_drawn_by_the_right_hand_rule(client, load, angle, bearings, caption):
    case = sample(loads=[{"V": 100}, {"V": 300} | load], support=COLUMN | {"angle": angle})
    drawing = post(client, "view", case)["picture"]["drawing"]
    shafts = re.findall(r'data-moment="(M.)"><path class="moment" d="M0.00 0.00L(\S+) ([^"]+)"', drawing)
    drawn = {name: math.degrees(math.atan2(float(y) + 0.0, float(x))) for name, x, y in shafts}
    assert drawn == pytest.approx(bearings, abs=0.1) and caption in drawing


def test_a_first_rail_is_offered_by_the_rules_where_there_is_none(client):
    rails = post(client, "view", sample(V=300, support=ROUND))["picture"]["rails"]
    # 0.5d, and 0.75d rounded down to 5 mm.
    assert (rails["studs"], rails["first_rail"]["first"], rails["first_rail"]["spacing"]) == ([], 125, 185)
    assert rails["faces"] == [{"core": [[0, 0]], "radius": 200}]


def test_codes_and_methods_go_by_their_titles(client):
    fields = {field["key"]: field for field in client.get("/api/form?code=ec2-2004-uk").json()["fields"]}
    labels = [choice["label"] for key in ("code", "method") for choice in fields[key]["choices"]]
    assert {"UK national annex to Eurocode 2 (ec2-2004-uk)", "Shearfix method for Eurocode 2 (shearfix)"} <= set(labels)
    (column,) = post(client, "compare", sample(V=300), codes=["ec2-2004-uk+shearfix"])["columns"]
    assert column["titles"] == ["UK national annex to Eurocode 2", "Shearfix method for Eurocode 2"]
