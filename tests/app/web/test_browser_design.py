"""Uses the page as a person does, in the system's Chromium, against a server on loopback."""

import json
import math
import re

import ezdxf
import pytest
from browser_page import current, download, field, give, serious_findings, status, value
from browser_plan import enter, entered, hold, listed_rails, on_screen, press
from command_line import run
from floors import ROUND, WIDE, polar, turn
from playwright.sync_api import expect
from sample_case import COLUMN, SLAB, U_1, V_RD_C, sample

# Of the example on which the app opens: a column 400 mm square, and d = 250 mm.
WHOLE_U_1 = 1600 + 4 * math.pi * 250
# Twelve rails at 30 degrees round a circle of 400 mm, with studs at radii of 300, 450 and 600 mm.
SPOKES = {"pattern": "radial", "diameter": 12, "rails": 12, "per_rail": 3, "first": 100, "spacing": 150}
EAST = {"at": [300, 0], "direction": 0, "studs": 3, "spacing": 150}


def marks(page, check):
    current(page)
    return page.locator(f".failure[data-check={check}]").count()


def u_1_beside(x, y):
    """The example's, with its 300 x 200 opening at (x, y), where the shadow falls on the straight north side."""
    slopes = [(x + across) / (y + along) for across in (-150, 150) for along in (-100, 100)]
    assert max(map(abs, slopes)) * 700 <= 200
    return WHOLE_U_1 - 700 * (max(slopes) - min(slopes))


def test_a_connection_is_designed_fixed_mended_saved_and_drawn(page, tmp_path):
    assert status(page) == "ok_reinforced" and page.locator("#drawing .rail").count() > 0
    page.get_by_label("Remove opening 1").click()
    field(page, "support.shape").select_option("circle")
    field(page, "support.diameter").fill("0.5 m")
    assert value(page, "u_1") == pytest.approx(math.pi * 1500, abs=0.05)

    field(page, "reinforcement.diameter").fill("16")
    current(page)
    page.get_by_role("button", name="Fix all").click()
    assert status(page) == "ok_reinforced" and field(page, "reinforcement.height").input_value() == "250"
    field(page, "slab.h").fill("350")
    assert status(page) == "fails" and "The studs are too short" in page.inner_text("#results")
    page.get_by_role("button", name="Fit the heights").click()
    expect(field(page, "reinforcement.height")).to_have_value(str(350 - 2 * 25))
    assert status(page) == "ok_reinforced"
    page.get_by_role("button", name="Free all").click()
    field(page, "reinforcement.spacing").fill("400")
    assert status(page) == "fails"
    page.get_by_label("Free Spacing").click()
    assert status(page) == "ok_reinforced"

    drawing = download(page, "dxf")
    assert drawing.suggested_filename == "C12.dxf" and ezdxf.readfile(drawing.path()).modelspace()
    download(page, "case").save_as(tmp_path / "saved.yaml")
    (saved,) = json.loads(run("design", tmp_path / "saved.yaml", "--json").stdout)["connections"]
    assert f": {saved['layout']['designations'][0]}, main" in page.locator(".rails").first.inner_text()
    assert f"{saved['utilisation']:.2f}" == page.inner_text(".verdict .figure")

    field(page, "reinforcement.kind").select_option("none")
    assert status(page) == "fails"
    page.get_by_role("button", name="Apply").first.click()
    assert status(page) == "ok_unreinforced"


def test_an_opening_and_an_edge_are_moved_by_pointer_and_by_keys(page):
    field(page, "loads[0].V").fill("300")
    before = value(page, "u_1")
    opening, column = (page.locator(f"#drawing path.{part}").bounding_box() for part in ("opening", "support"))
    x, y = opening["x"] + opening["width"] / 2, opening["y"] + opening["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(column["x"] + column["width"] / 2, y, steps=4)
    page.mouse.up()
    assert [field(page, f"openings[0].at[{axis}]").input_value() for axis in (0, 1)] == ["0", "1100"]
    assert value(page, "u_1") == pytest.approx(u_1_beside(0, 1100), abs=0.05) != before
    for key in ("Shift+ArrowDown", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    assert value(page, "u_1") == pytest.approx(u_1_beside(20, 1000), abs=0.05)

    page.get_by_label("Remove opening 1").click()
    field(page, "edges.west").fill("150")
    current(page)
    page.keyboard.press("Alt+p")
    for _ in range(2):
        page.keyboard.press("Shift+ArrowRight")
    assert value(page, "u_1") == pytest.approx(1200 + 2 * math.pi * 250, abs=0.05)
    page.keyboard.press("Control+z")
    expect(field(page, "edges.west")).not_to_have_value("0")


def test_a_value_is_followed_to_its_clause_across_a_change_of_annex(page):
    assert value(page, "v_Rd_max") == 5.28
    field(page, "code").select_option("office-annex")
    assert value(page, "v_Rd_max") == pytest.approx(0.45 * 0.528 * 30 / 1.4, abs=1e-4)
    page.click("[data-value=v_Rd_max]")
    expect(page.locator("#step dl")).to_contain_text(re.compile(r"OR 6\.2.*office-annex.*Replaces.*ec2-2004-uk"))
    page.click("#step math a[data-name=f_cd] >> nth=0")
    expect(page.locator("#step .title code")).to_have_text("f_cd")
    page.get_by_label("Uses").locator("[data-key=gamma_c]").click()
    expect(page.locator("#step dl")).to_contain_text("OR 2.1")
    page.get_by_label("Used by").locator("[data-key=f_cd]").click()
    expect(page.locator("#step .title code")).to_have_text("f_cd")
    page.get_by_role("button", name="Override this value").click()
    field(page, "overrides.f_cd.value").fill("10")
    assert value(page, "v_Rd_max") == pytest.approx(0.45 * 0.528 * 10) and "f_cd" in page.inner_text(".verdict")


def test_a_comparison_leads_to_the_clause_under_the_other_code(page):
    field(page, "loads[0].V").fill("400")
    page.keyboard.press("Alt+3")
    page.check("#codes input[value=ec2-2004-ac]")
    expect(page.locator("#causes")).to_contain_text("ec2-2004-ac against ec2-2004-uk")
    page.get_by_role("link", name="4.224 MPa").click()
    expect(page.locator("#step .working")).to_contain_text("4.224")


def test_an_error_stands_at_its_field_and_what_was_typed_outlasts_a_reload(page):
    field(page, "slab.h").fill("deep")
    for _ in range(2):
        assert status(page) == "invalid" and page.locator("#design :is(.use, [data-value])").count() == 0
        expect(field(page, "slab.h")).to_have_value("deep")
        expect(field(page, "slab.h")).to_have_accessible_description(re.compile("Depth h: 'deep' is not"))
        page.reload()
    field(page, "slab.h").fill("300")
    assert status(page) == "ok_reinforced" and page.locator(".fault, [aria-invalid]").count() == 0
    field(page, "support.x").fill("")
    expect(page.locator("#outdated")).to_be_visible()
    expect(page.locator("#drawing")).to_have_css("opacity", "0.4")


def test_a_slow_reply_is_marked_stale_and_never_replaces_a_newer_one(page):
    held = []
    page.route("**/api/view", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/view"):
        field(page, "loads[0].V").fill("100")
    expect(page.locator("#verdict")).to_have_css("opacity", "0.4")
    expect(page.locator("#design .pending")).to_have_text("Updating…")
    with page.expect_event("requestfailed"):
        field(page, "loads[0].V").fill("3000")
    assert status(page) == "fails"
    held[0].continue_()
    page.get_by_role("button", name="Key").click()
    assert status(page) == "fails"


def test_a_burst_of_edits_sends_only_the_first_and_the_last(page):
    sent = []
    page.on("request", lambda request: request.url.endswith("/view") and sent.append(request.post_data_json))
    typing = "box => { for (let V = 100; V <= 140; V++) { box.value = V; box.dispatchEvent(new Event('input')); } }"
    field(page, "loads[0].V").evaluate(typing)
    current(page)
    assert [body["case"]["loads"][0]["V"] for body in sent] == [100, 140]


def test_a_result_is_not_current_while_the_server_does_not_answer(page):
    page.route("**/api/view", lambda route: route.abort(), times=1)
    field(page, "loads[0].V").fill("100")
    expect(page.locator("#design .pending")).to_have_text("Not current")
    page.get_by_role("button", name="Try again").click()
    assert status(page) == "ok_unreinforced" and "ERR_FAILED" in page.errors.pop()


def test_a_caution_stands_beside_the_verdict_and_links_to_its_working(page):
    case = sample(loads=[{"V": 800, "Mx": 0.5}])
    give(page, case_json=json.dumps(case).encode())
    use = 1.15 * 800e3 / (U_1 * 250 * V_RD_C)
    expect(page.locator(".verdict .caution")).to_contain_text(f"The utilisation would then be {use:.2f}.")
    assert status(page) == "ok_unreinforced"
    page.click(".verdict .caution a")
    current(page, "audit")
    assert "load 1 (no moment)" in page.inner_text("#audit .context")


def test_the_form_turns_to_us_units_and_moves_an_opening_in_them(page):
    verdict = page.inner_text("#verdict")
    page.select_option("#field-units", "us")
    expect(page.locator('[name="support.x"]')).to_have_value("400 mm")
    expect(page.locator('[data-field="loads[0].V"] .unit')).to_have_text("kip")
    current(page)
    assert page.inner_text("#verdict") == verdict
    page.click("text=+ Add opening")
    page.locator('.handle[data-opening="1"]').press("ArrowRight")
    expect(page.locator('[name="openings[1].at[0]"]')).to_have_value("0.5")


def test_a_position_bars_and_a_sum_are_typed_as_an_engineer_would(page):
    field(page, "loads[0].V").fill("1.35*100 + 1.5*")
    assert status(page) == "invalid"
    page.keyboard.type("20")
    expect(page.locator(".sum")).to_have_text("1.35*100 + 1.5*20 = 165 kN")
    page.get_by_label("Remove opening 1").click()
    expect(field(page, "loads[0].V")).to_have_value("165")
    page.get_by_label("Corner, south-west").check()
    assert value(page, "u_1") == pytest.approx(800 + math.pi * 250, abs=0.05)
    field(page, "edges.south").fill("")
    expect(page.get_by_label("Edge, west")).to_be_checked()

    field(page, "slab.steel").select_option("bars")
    field(page, "slab.bars[0].designation").fill("H20@150")
    expect(field(page, "slab.bars[0].diameter")).to_have_value("20")
    assert status(page) == "invalid" and entered(page)["slab"]["bars"][1] == {"along": "y"}
    field(page, "slab.bars[0].designation").fill("H20@150 EW")
    expect(field(page, "slab.bars[1].spacing")).to_have_value("150")
    assert value(page, "d") == 300 - 25 - 20 and entered(page)["loads"][0]["V"] == 165
    field(page, "slab.bars[0].spacing").fill("175")
    expect(field(page, "slab.bars[0].designation")).to_have_value("")
    field(page, "slab.bars[1].designation").fill("H20@15")
    expect(field(page, "slab.bars[1].designation")).to_have_accessible_description(re.compile("15 mm centres"))
    assert status(page) == "invalid"

    page.select_option("#field-units", "us")
    expect(field(page, "slab.bars[1].designation")).to_have_attribute("placeholder", "#5@12")
    field(page, "slab.bars[1].designation").fill("#5@12")
    expect(field(page, "slab.bars[1].diameter")).to_have_value("0.625")
    field(page, "loads[0].My").fill("-1.6*10")
    expect(page.locator("[data-moment=caption]")).to_contain_text("My = \u221216 kip-ft")


def test_only_a_whole_and_unambiguous_sum_becomes_a_number(site):
    address, page = site
    if not page.url.startswith(address):
        page.goto(address)
    sums = {"2*(3+4)": 14, "10-2-3": 5, "12/2/3": 2, "-2^2": -4, "0.1+0.2": 0.3, "1e3/4": 250, "5/8": 0.625}
    sums |= {"1.35*600 kN": "810 kN", "(1+2) kip-ft": "3 kip-ft", "2*0.6 %": "1.2 %"}
    left = ["600+", "(600", "600)", "2**3", "1/0", "1/(1/0)", "()^0", "1,070*2", "2 3", "1.2.3", "2*3e", "400x400"]
    left += ["7-5/8", "75/8", "7 5/8", "7 5/8 in", "65/8 in", "1'-8\"", "300 + 0.2 m", "0.3 m", "alert(1)", "-5 kN"]
    parse = """async (texts) => {
        const { parse } = await import("/static/design/form/controls.js");
        return texts.map((text) => parse(text, "number", "in"));
    }"""
    assert page.evaluate(parse, [*sums, *left]) == [*sums.values(), *left]


def test_audit_finds_a_symbol_and_a_clause_and_keeps_to_the_zone_that_was_clicked(page):
    enter(page, sample(V=500, head={"x": 2400, "y": 2400, "h": 450}))
    page.locator("section:has(> h2:text('Values inside the head')) a").first.click()
    expect(page.locator("#step .working")).to_contain_text(str(250 + 450 - 300))
    page.fill("#audit-filter", "vRd,c")
    page.keyboard.press("Enter")
    expect(page.locator("#step .title")).to_contain_text(re.compile("inside the head.*v_Rd_c"))
    page.fill("#audit-filter", "6.4.4")
    expect(page.locator("#entries [data-key=C_Rd_c]")).to_be_visible()
    assert serious_findings(page) == []


def test_compare_shows_seven_codes_whole_and_by_their_titles(page):
    field(page, "loads[0].V").fill("300")
    codes = ["ec2-2004", "ec2-2004-a1", "ec2-2004-ac", "ec2-2004-pl", "ec2-2004-se", "aci318-19"]
    choose = "async (codes) => { (await import('/static/shared/store.js')).state.compared = codes; }"
    page.evaluate(choose, dict.fromkeys(codes, ""))
    page.keyboard.press("Alt+3")
    current(page, "compare")
    expect(page.locator("#compared thead th").first).to_have_text("UK national annex to Eurocode 2ec2-2004-uk")
    assert set(page.locator("#compared thead .quiet").all_inner_texts()) == {"ec2-2004-uk", *codes}
    cut_off = "(parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length"
    assert page.eval_on_selector_all("html, #compared, #compared td, #compared th", cut_off) == 0
    assert serious_findings(page) == []


def test_rails_are_edited_by_keys_and_a_gap_is_marked_until_it_is_filled(page):
    case = sample(V=700, support=ROUND, reinforcement=SPOKES)
    enter(page, case)
    press(page, "Alt+p", "Delete")
    assert len(listed_rails(page)) == 11 and entered(page)["reinforcement"]["height"] == 250
    # The chord of 60 degrees is as long as the radius, and 1.5d is 375 mm.
    assert marks(page, "tangential_spacing_inner") == 2 and status(page) == "fails"
    expect(page.locator(".failures text").first).to_have_text("600 > 375 mm")
    assert serious_findings(page) == []
    press(page, "a")
    assert listed_rails(page)[-1] == EAST and status(page) == "ok_reinforced" and not page.locator(".failure").count()

    press(page, "+", "r", "r", "Shift+R", "Shift+ArrowLeft")
    assert listed_rails(page)[-1] == EAST | {"at": [200, 0], "direction": 5, "studs": 4}
    assert marks(page, "heads_clear_support") == 1
    press(page, "s", "-")
    assert listed_rails(page)[-1] == EAST | {"direction": 5}
    while entered(page) != case:
        press(page, "Control+z")
    assert status(page) == "ok_reinforced"


def test_a_rail_is_dragged_on_a_turned_support_on_a_floor(page):
    rails = [{"at": turn((325, y), 30), "direction": 30, "studs": 3, "spacing": 150} for y in (0, -150)]
    placed = {"at": [5000, 2000], "floor": {"outline": WIDE}, "reinforcement": {"diameter": 12, "rails": rails}}
    enter(page, sample(V=300, support=COLUMN | {"angle": 30}, **placed))
    expect(page.get_by_role("radiogroup", name="Position in the slab")).to_be_hidden()
    # The drawing is in the support's axes. The rail snaps to the grid, and to 125 mm from the face.
    hold(page, (475, 0), (482, -121))
    assert marks(page, "heads_apart") == 3 and listed_rails(page) == rails
    press(page, "Escape")
    page.mouse.up()
    assert marks(page, "heads_apart") == 0 and listed_rails(page) == rails
    hold(page, (475, 0), (482, 101))
    page.mouse.up()
    assert listed_rails(page)[0] == rails[0] | {"at": pytest.approx(turn((325, 100), 30))}

    current(page)
    grip = [float(page.get_attribute(".rail-handle .end", name)) for name in ("cx", "cy")]
    x, y = polar(460, 21)
    hold(page, grip, (grip[0] - 300 + x, grip[1] + y))
    page.mouse.up()
    assert [listed_rails(page)[0][key] for key in ("direction", "studs", "spacing")] == [50, 4, 150]
    press(page, "Control+z")
    assert listed_rails(page)[0]["studs"] == 3

    current(page)
    page.mouse.dblclick(*on_screen(page, (-48, 331)))
    assert listed_rails(page)[2] == rails[0] | {"at": pytest.approx(turn((-50, 325), 30)), "direction": 120}


def test_a_first_rail_is_added_in_inches_and_the_last_leaves_the_slab_unreinforced(page):
    slab = {"h": 10, "d": 8, "fck": 4000, "rho_x": 0.01, "rho_y": 0.01}
    enter(page, sample(V=50, code="aci318-19", units="us", slab=slab, support=COLUMN | {"x": 20, "y": 20}))
    page.get_by_role("button", name="Add rail").press("Enter")
    press(page, "ArrowUp", "ArrowRight")
    # The first stud is at d/2 from the face, and may be no further.
    assert listed_rails(page)[0]["at"] == [10 + 4 + 0.5, 0.5]
    expect(page.locator(".failures")).to_contain_text("4.5 > 4 in")
    page.get_by_label("Delete the rail").click()
    assert entered(page)["reinforcement"] == {"kind": "none"} and status(page) == "ok_unreinforced"


def test_a_tall_rail_that_is_moved_over_a_step_is_pointed_out_and_fitted(page):
    rails = [EAST | {"height": 350}, EAST | {"at": [50, 300], "direction": 90, "height": 350}]
    stepped = SLAB | {"step": {"side": "east", "h": 400, "face": "bottom"}}
    fixed = {"diameter": 12, "height": 250, "rails": rails}
    enter(page, sample(V=300, method="shearfix", slab=stepped, reinforcement=fixed))
    page.locator('[data-rail="1"]').press("Shift+ArrowLeft")
    assert status(page) == "invalid" and page.get_attribute(".faulty", "data-rail") == "1"
    page.get_by_role("button", name="Fit the heights").click()
    expect(field(page, "reinforcement.rails[1].height")).to_have_value("")
    assert [rail.get("height") for rail in listed_rails(page)] == [350, None]
