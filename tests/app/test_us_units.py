"""A case in US units is the same connection as its twin in SI, and every output shows it in the units asked for."""

import csv
import io
import json
import math
import re

import ezdxf
import punchgraph
import pytest
from command_line import EXAMPLES, run
from punchgraph.app.reports.files import outputs
from punchgraph.codes.case.model import Load
from punchgraph.kernel import US, RuleError
from punchgraph.kernel.units.conversion import parse_unit, quantity_in
from sample_case import sample
from studies import numbers_under, rows_in, studied, written
from web_app import client_of

INCH, KIP = 25.4, 4.4482216152605
KIP_FT, PSI = KIP * 0.3048, KIP / INCH**2
SLAB = {"h": 8, "d": 6.625, "fck": 4000, "cover_top": 0.75, "cover_bottom": 0.75, "rho_x": 0.015, "rho_y": 0.015}
RAILS = {"diameter": 0.5, "rails": 12, "per_rail": 9, "first": 3.25, "spacing": 3.25}
SI_UNIT = re.compile(r"\d[ \u00a0]?(mm|kN|MPa|kg)\b(?!/m3)|\((mm|kg)\)|[Ii]n mm\b")


def column(V=170, **more):
    support = {"shape": "rectangle", "x": 20, "y": 20}
    return {"code": "aci318-19", "units": "us", "slab": SLAB, "support": support, "loads": [{"V": V}]} | more


def only(result):
    (connection,) = result.connections
    return connection


def saved(tmp_path, case):
    (tmp_path / "case.json").write_text(json.dumps(case))
    return tmp_path / "case.json"


def text_of(html):
    return re.sub(r"\s+", " ", re.sub(r"<style.*?</style>|<[^>]+>", " ", html, flags=re.DOTALL))


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *((text, "in", 20) for text in ("1'-8\"", "1' 8\"", "1'8''", "1 ft 8 in", "1\u2032-8\u2033", '20"')),
        *((text, "in", 6.625) for text in ("6 5/8 in", '6-5/8"', "6\u215d\u201d", "0'-6 5/8\"")),
        ("-1'-8\"", "in", -20),
        *((text, "kN", 180 * KIP) for text in ("180 kips", "180k", "180000 lb")),
        *((text, "kNm", 30 * KIP_FT) for text in ("30 k-ft", "30 ft-kips", "360 kip-in", "30000 lb-ft")),
        *((text, "kN", 882.5985) for text in ("90 tonf", "90000 kgf", "88259.85 daN")),
        ("4 tonf-m", "kNm", 39.2266),
        ("300 kgf/cm2", "MPa", 29.41995),
    ],
)
def test_a_quantity_is_read_as_engineers_write_it(text, unit, expected):
    assert quantity_in(text, parse_unit(unit)) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("text", ["65/8 in", "1'-80\"", "6 5/8", "6 5/9 in", "1'8", "1'070", "8' - \""])
def test_a_length_that_has_lost_a_mark_is_refused(text):
    with pytest.raises(RuleError):
        quantity_in(text, parse_unit("mm"))


@pytest.mark.parametrize("text", ["90 ton", "90 t", "90 kg", "90 kp"])
def test_an_unknown_force_is_not_guessed_at(text):
    with pytest.raises(RuleError) as refusal:
        quantity_in(text, parse_unit("kN"))
    assert "Did you mean" not in refusal.value.remedy


def test_every_bare_number_of_a_case_is_converted():
    def case(length, force, moment, stress, line):
        bars = [{"along": axis, "diameter": 0.625 * length, "spacing": 6 * length} for axis in "xy"]
        step = {"side": "east", "at": 2 * length, "h": 14 * length, "face": "top"}
        rails = [
            {"studs": 3, "at": [12 * length, 0], "direction": 30, "spacing": 4 * length},
            {"studs": [[0, 12 * length], [0, 16 * length]], "height": 8 * length},
        ]
        return {
            "code": "ec2-2004",
            "slab": {"h": 10 * length, "fck": 4000 * stress, "bars": bars, "nx": 5 * line, "ny": 0, "step": step},
            "support": {"shape": "circle", "diameter": 18 * length},
            "edges": {"west": 4 * length},
            "notch": {"corner": "north_east", "x": 30 * length, "y": -2 * length},
            "openings": [{"shape": "circle", "diameter": 6 * length, "at": [0, -40 * length]}],
            "loads": [{"V": 90 * force, "Mx": 20 * moment, "beta": 1.3}, {"V": 80 * force, "ex": 3 * length}],
            "reinforcement": {"rails": rails, "diameter": 0.5 * length, "area": 2 * length**2, "perimeters": 3},
        }

    def leaves(data):
        inner = data.values() if isinstance(data, dict) else data if isinstance(data, list) else None
        if inner is None:
            return [] if isinstance(data, str) else [data]
        return [leaf for item in inner for leaf in leaves(item)]

    us = punchgraph.Case(**case(1, 1, 1, 1, 1), units="US")
    si = punchgraph.Case(**case(INCH, KIP, KIP_FT, PSI, KIP / 0.3048))
    assert leaves(us.si_data()) == pytest.approx(leaves(si.si_data()), rel=1e-12)
    assert punchgraph.Case(**us.model_dump(exclude_unset=True)) == us


def test_options_and_overrides_are_in_the_case_s_units():
    settings = {"options": {"f_yt": 50000}, "overrides": {"b_o": 100, "phi": 0.7, "d": "160 mm"}}
    values = only(punchgraph.check(column(reinforcement=RAILS, **settings))).to_dict()["values"]
    found = [values[name]["value"] for name in ("f_yt", "b_o", "phi", "d")]
    assert found == pytest.approx([50000 * PSI, 2540, 0.7, 160])


def test_a_part_built_on_its_own_is_not_taken_for_us_units():
    with pytest.raises(ValueError, match="built on its own"):
        punchgraph.Case(**column(loads=[Load(V=170)]))


def test_kips_left_bare_among_inches_are_warned_of():
    slab = {"h": "8 in", "fck": "4000 psi", "d": "6.625 in"}
    case = column(180, slab=slab, support={"shape": "rectangle", "x": '20"', "y": '20"'})
    unsaid, as_si, as_us = (only(punchgraph.check(case | {"units": units})) for units in (None, "si", "us"))
    assert any("loads[0].V as '180 kN'" in warning for warning in unsaid.warnings)
    assert not any("mixes" in warning for warning in (*as_si.warnings, *as_us.warnings))
    assert as_us.to_dict()["values"]["V_Ed"]["value"] == pytest.approx(180 * KIP)
    assert (unsaid.status, as_us.status) == ("ok_unreinforced", "fails")


@pytest.mark.parametrize(("file", "own"), [("us", "si"), (None, "us")])
def test_a_default_is_never_read_in_other_units_than_the_file_s(file, own):
    case = column(units=file, connections=[{"name": "A", "units": own}])
    assert "connections[0].units: differs from the file's" in str(only(punchgraph.check(case)).errors[0])


def test_the_published_edge_column_is_reported_in_psi_and_kips():
    """StructurePoint's flat plate, 5.2a, second-hand: v_u is 137.20 psi and J_c 14,109 in4."""
    slab = {"h": 7, "d": 5.75, "fck": 4000}
    support = {"shape": "rectangle", "x": 16, "y": 16}
    result = punchgraph.design(column(slab=slab, support=support, edges={"west": 0}, loads=[{"V": 21.7, "My": -46.65}]))
    report = text_of(outputs.report_html(result))
    assert all(figure in report for figure in ("137.2 psi", "14109 in\u2074", "21.7 kip", "46.65 kip-ft", "59.5 in"))


def test_astm_studs_are_designed_on_quarter_inches_and_can_be_given_back():
    found = only(punchgraph.design(EXAMPLES / "us-units.yaml")).to_dict()
    (rail, *_), held = found["layout"]["rails"], found["layout"]["reinforcement"]
    lengths = [rail["height"], math.dist(*rail["studs"][:2]), found["values"]["s_0"]["value"]]
    assert [4 * length / INCH for length in lengths] == pytest.approx([round(4 * n / INCH) for n in lengths])
    assert round(rail["diameter"] / INCH, 9) in (3 / 8, 1 / 2, 5 / 8, 3 / 4)
    assert found["values"]["f_yt"]["value"] == pytest.approx(51000 * PSI)
    again = only(punchgraph.check(found["inputs"]["case"] | {"reinforcement": held})).to_dict()
    assert (again["layout"]["rails"], again["utilisation"]) == (found["layout"]["rails"], found["utilisation"])


def test_a_remedy_is_on_a_quarter_inch_and_passes_when_it_is_given_back():
    """phi v_c = 0.75 x 0.33 sqrt(27.579) MPa = 188.51 psi carries 170 kip from d = 8.04 in, so h rises by 1.5 in."""
    case = column(reinforcement={"kind": "none"})
    failed = only(punchgraph.check(case))
    assert failed.remedies[0].text == "a slab 9.5 in deep"
    for remedy in failed.to_dict()["remedies"]:
        again = only(punchgraph.design(case | remedy["change"]))
        assert again.status.passed and again.utilisation > 0.9


def test_a_stored_result_in_us_units_verifies(tmp_path):
    pinned = column(100, packs={"aci318-19": "1.0.0"}, name="old")
    stored = run("design", saved(tmp_path, {"units": "us", "connections": [column(name="new"), pinned]}), "--json")
    (tmp_path / "result.json").write_text(stored.stdout)
    assert (stored.exit_code, run("verify", tmp_path / "result.json").exit_code) == (0, 0)


@pytest.mark.long
def test_the_json_is_si_whatever_is_shown(tmp_path):
    file = saved(tmp_path, column(400, reinforcement=RAILS))
    plain, *shown = (run("design", file, "--json", *flag).stdout for flag in ((), ("--units", "us"), ("--units", "si")))
    assert shown == [plain, plain]
    assert not re.search(r"\d (psi|kip|in)\b", json.dumps(json.loads(plain)["connections"][0]["remedies"]))


@pytest.mark.parametrize("example", ["us-units", "edge-opening", "step", "wall-end", "reentrant", "links", "as3600"])
@pytest.mark.sampled
def test_nothing_is_left_in_si_where_us_units_are_asked_for(example):
    file = EXAMPLES / f"{example}.yaml"
    result = punchgraph.design(file, units="us")
    connection = only(result)
    # A pack's titles and interpretations are its own words.
    steps = [*connection.values.values(), *(found for found, _ in connection.checks)]
    own_words = {
        words for found in steps for words in (found.title, found.reading, found.branch) if SI_UNIT.search(words)
    }
    shown = [outputs.parts_csv(result).decode(), outputs.plan_svg(connection), outputs.section_svg(connection)]
    shown += [*connection.warnings, *map(str, connection.cautions), *(found.shown for found in steps)]
    assert SI_UNIT.findall(" ".join(shown)) == []
    terminal = run("design", file, "--units", "US").stdout
    assert [
        line for line in terminal.splitlines() if SI_UNIT.search(line) and not any(w in line for w in own_words)
    ] == []


def test_explain_and_compare_show_the_units_asked_for(tmp_path):
    file = saved(tmp_path, column(100))
    assert "100 kip / (106.5 in * 6.625 in)" in run("explain", file, "v_direct").stdout
    assert "444.82 kN / (2705.1 mm * 168.28 mm)" in run("explain", file, "v_direct", "--units", "si").stdout
    assert "sqrt(27.579), 8.3), in N, mm and MPa" in run("explain", file, "root_f_c").stdout
    codes = ("--code", "aci318-19", "--code", "ec2-2004")
    assert "106.5 in" in run("compare", file, *codes).stdout
    assert "2705.1 mm" in run("compare", file, *codes, "--units", "si").stdout


def test_the_parts_list_and_the_dxf_are_in_inches():
    result = punchgraph.check(column(reinforcement=RAILS))
    part = next(csv.DictReader(io.StringIO(outputs.parts_csv(result).decode("utf-8-sig"))))
    assert (part["Designation"], part["Along the rail, outwards (in)"]) == (
        "0.5-9-6.5-32.5",
        "3.25 + 8 \u00d7 3.25 + 3.25",
    )
    # Each head has ten times the shank's area, and is a quarter of an inch thick.
    cubic_inches = 9 * math.pi / 16 * (6 + 10 * 0.5) + 32.5 * 120 / INCH**2
    assert float(part["Mass each (lb)"]) == pytest.approx(cubic_inches * 0.2836, abs=0.006)
    assert part["Steel grade"] == "ASTM A1044, fy 51000 psi"
    drawing = ezdxf.read(io.StringIO(outputs.drawing_dxf(only(result)).decode()))
    support = drawing.modelspace().query("LWPOLYLINE[layer=='SUPPORT']").first
    heads = drawing.blocks[f"{part['Mark']}_0.5-9-6.5-32.5"].query("CIRCLE")
    assert drawing.units == ezdxf.units.IN
    assert max(x for x, *_ in support.get_points()) == pytest.approx(10)
    assert [head.dxf.center.x for head in heads] == pytest.approx([3.25 * n for n in range(1, 10)])
    assert {20, 3.25, 6.5} <= {round(found.get_measurement(), 6) for found in drawing.modelspace().query("DIMENSION")}


def test_a_message_is_converted_but_not_the_user_s_own_text():
    message = "a support 508 x 406.4 mm under 444.82 kN, -40.675 kNm and 27.579 MPa; '30 kN' in C-30 mm2/s"
    assert (
        US.convert_message(message)
        == "a support 20 x 16 in under 100 kip, -30 kip-ft and 4000 psi; '30 kN' in C-30 mm2/s"
    )
    (error,) = only(punchgraph.check(column(slab=SLAB | {"cover_top": 0.1}))).errors
    assert "Bare numbers are in." in error.remedy


def test_the_web_app_converts_a_case_and_offers_what_it_can_take_back():
    with client_of() as client:
        case = column(options={"f_yt": 50000}, overrides={"b_o": {"value": 100, "reason": "12"}})
        si = client.post("/api/units", json={"case": case, "units": "si"}).json()
        assert (si["slab"]["h"], si["overrides"]["b_o"]) == (203.2, {"value": 2540, "reason": "12"})
        assert (si["loads"][0]["V"], si["options"]["f_yt"]) == ("170 kip", "50000 psi")
        assert client.post("/api/units", json={"case": si, "units": "us"}).json() == case

        view = client.post("/api/view", json={"case": column(reinforcement=RAILS)}).json()
        assert view["layout"]["figures"].items() >= RAILS.items() and view["implied"]["slab.d"] == "6.625"
        by_rail = client.post("/api/view", json={"case": column(reinforcement=view["layout"]["rails"])}).json()
        assert by_rail["governing"]["utilisation"] == pytest.approx(view["governing"]["utilisation"])
        assert client.post("/api/trace", json={"case": column(100), "name": "b_o"}).json()["step"]["pin"] == 106.5
        remedies = client.post("/api/remedies", json={"case": column(reinforcement={"kind": "none"})}).json()
        assert remedies[0]["change"]["slab"] == SLAB | {"h": 9.5, "d": 8.125}
        fields = {field["id"]: field for field in client.get("/api/form?code=aci318-19&units=us").json()["fields"]}
        assert [field["unit"] for field in fields["loads"]["fields"] if field["id"] in ("V", "Mx")] == ["kip", "kip-ft"]

        key = client.post("/api/buildings", files={"files": ("c.json", json.dumps(column(100)))}).json()["id"]
        assert client.get(f"/api/buildings/{key}/connections/0").json() == column(100, name="c")


def test_a_study_of_a_case_in_us_units_is_in_them_throughout(tmp_path):
    """The capacity is 0.75 x 0.33 sqrt(f'c) b_o d, with f'c in MPa."""
    file = written(tmp_path, {"support.x": [20, "508 mm", "2'-6\""]}, column(100), columns=["b_o", "capacity"])
    rows = rows_in(studied(file).stdout)
    assert numbers_under(rows, "support.x (in)") == [20, 20, 30]
    assert numbers_under(rows, "b_o (in)") == pytest.approx([106.5, 106.5, 126.5])
    kips = 0.75 * 0.33 * math.sqrt(4000 * PSI) / PSI * 106.5 * 6.625 / 1000
    assert numbers_under(rows, "capacity (kip)")[0] == pytest.approx(kips, abs=0.1 / KIP)
    assert studied(file, "--vary", "units=si,us").exit_code == 2


def test_a_metric_layout_can_be_held_in_a_form_in_us_units():
    with client_of() as client:
        case = client.post("/api/units", json={"case": sample(900), "units": "us"}).json()
        designed = client.post("/api/view", json={"case": case}).json()
        for held in (designed["layout"]["figures"], designed["layout"]["rails"]):
            again = client.post("/api/view", json={"case": case | {"reinforcement": held}}).json()
            # Fixed rails are written to ten decimals of an inch.
            use = pytest.approx(designed["governing"]["utilisation"], rel=1e-9)
            assert again["governing"] == designed["governing"] | {"utilisation": use}


def test_no_hint_sends_a_case_in_us_units_to_bare_millimetres():
    errors = only(punchgraph.check(column(edges={"west": "four"}, slab=SLAB | {"fck": 4}))).errors
    assert [error.remedy for error in errors] == [
        "Write a number and its unit, as in '10 mm'.",
        "Strengths from 2466 to 14500 psi are covered.",
    ]
    assert only(punchgraph.check(column(code="ec2-2023", options={"D_lower": 16}))).status == "invalid"
