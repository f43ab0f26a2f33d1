"""Reads rules, enters an annex and sees its effect, in the browser."""

import json

import pytest
from browser_page import current, download, field, give, go, press, serious_findings, status, value
from floors import column, floor
from office_packs import CASE, GAMMA, printed, v_rd_c, write_case
from playwright.sync_api import expect
from sample_case import U_1

HEAD = "pack: office\nversion: 1.0.0\ntitle: Office rules\nextends: ec2-2004-uk\n"


def pane(page, name):
    page.click(f"[data-pane={name}]")
    page.wait_for_selector(f"#rules[data-state=current] [data-pane={name}][aria-current=page]")


def rule(page, name):
    return page.locator(f"#rules [data-rule={name}]:visible")


def saved(page, button):
    with page.expect_download() as started:
        press(page, button)
    return started.value


def drop_pack(page, text):
    before = page.url
    give(page, office_yaml=text.encode())
    page.wait_for_function("before => location.href !== before", arg=before)
    current(page, "rules")


def test_a_stack_is_searched_narrowed_and_followed_from_name_to_name(page):
    page.evaluate("location.hash = '#rules/sheet?pack=ec2-2004-uk&find=vRd,max'")
    expect(page.locator(".sought")).to_have_attribute("data-rule", "v_Rd_max")
    for said in ("NA 6.4.5(3)", "UK national annex to Eurocode 2", "Replaces 0.4 * nu * f_cd", "MPa"):
        expect(rule(page, "v_Rd_max")).to_contain_text(said)
    rule(page, "v_Rd_max").locator("a[title=nu]").press("Enter")
    expect(rule(page, "nu")).to_be_focused()
    expect(rule(page, "nu")).to_be_in_viewport()
    page.go_back()
    expect(page.locator("#rule-find")).to_have_value("vRd,max")
    page.fill("#rule-find", "6.4.5(4)")
    page.get_by_label("Rules of").select_option(label="Only: UK national annex to Eurocode 2")
    expect(page.locator("#rule-count")).to_contain_text("3 of ")
    expect(rule(page, "least_reach")).to_contain_text("Interpretation.")
    assert serious_findings(page) == []
    page.locator("#rules").get_by_label("Method").select_option("shearfix")
    expect(page.locator(".stack li").last).to_contain_text("Shearfix method for Eurocode 2 1.5.0 provisional")
    pane(page, "text")
    assert page.input_value("#pack-text").startswith("pack: ec2-2004-uk")
    expect(page.locator("#pack-text")).not_to_be_editable()


def test_an_annex_is_entered_in_the_form_tried_on_a_floor_and_saved_for_the_command_line(page, tmp_path):
    # Without reinforcement the column carries 728 kN at a gamma_c of 1.5, and 607 kN at 1.8.
    columns = column("A", V=650), column("B", 8000, V=300), column("C", 16000, code="ec2-2023")
    give(page, floor_json=json.dumps(floor(*columns, reinforcement={"kind": "none"})).encode())
    current(page, "floor")
    page.evaluate("location.hash = '#rules/changes?pack=ec2-2004-uk'")
    current(page, "rules")
    press(page, "Extend…")
    page.keyboard.type("Office")
    page.keyboard.press("Enter")
    page.get_by_label("New gamma_c, case 2").fill("1.8")
    expect(page.locator("#annex-form .fault")).to_have_text("A changed parameter must have a clause.")
    assert serious_findings(page) == []
    page.click("#pack-errors button")
    page.keyboard.insert_text("OR 2.1")
    expect(page.locator("#pack-standing")).to_contain_text("No errors")
    pane(page, "changes")
    expect(page.locator("#rule-changes tbody tr")).to_have_count(1)
    expect(rule(page, "gamma_c").locator("td")).to_contain_text(["1.5 otherwise", "1.8 otherwise"])

    held = []
    page.route("**/rules/effect", lambda route: held.append(route))
    with page.expect_request("**/rules/effect"):
        pane(page, "effect")
    expect(page.locator("#effect-state")).to_have_text("Working it out: 0 of 3")
    with page.expect_event("requestfailed"):
        press(page, "Stop")
    expect(page.locator("#effect-state")).to_contain_text("Stopped")
    page.unroute_all(behavior="ignoreErrors")
    press(page, "Go on")
    tally = ["1 Would fail", "1 Other figures only", "1 Under a code that it does not build on"]
    expect(page.locator("#effect-tally li")).to_have_text(tally)
    before, after = (1.15 * 650e3 / (U_1 * 250 * v_rd_c(gamma_c)) for gamma_c in (1.5, 1.8))
    expect(page.locator("#effect-rows [data-name=A] .figures").first).to_have_text(f"{before:.2f} → {after:.2f}")
    assert serious_findings(page) == []
    press(page, "Put 2 connections under it")
    file = saved(page, "Save as file")
    file.save_as(tmp_path / file.suggested_filename)
    (result,) = printed("design", write_case(tmp_path), "--rules", tmp_path)["connections"]
    assert result["values"]["v_Rd_c"]["value"] == pytest.approx(v_rd_c(1.8))
    go(page, "design")
    assert status(page) == "fails" and value(page, "v_Rd_c") == pytest.approx(v_rd_c(1.8), rel=1e-4)
    page.click("#undo")
    expect(field(page, "code")).to_have_value("ec2-2004-uk")
    assert status(page) == "ok_unreinforced"


def test_a_draft_with_errors_is_kept_and_results_are_said_to_be_under_its_earlier_text(page):
    drop_pack(page, HEAD + GAMMA)
    give(page, case_json=json.dumps(CASE).encode())
    expect(field(page, "code")).to_have_value("office")
    page.evaluate("location.hash = '#rules/text?file=office.yaml'")
    faulty = HEAD + "# Our own.\n" + GAMMA.replace("1.4", "1.3") + "  k_mx: {value: 1.8, clause: OR 6}\n"
    page.fill("#pack-text", faulty)
    expect(page.locator(".mark-line[data-line='8']")).to_contain_text("Did you mean 'k_max'?")
    assert serious_findings(page) == []
    pane(page, "effect")
    expect(page.locator("#pack-obstacle")).to_contain_text("There is nothing to show until it loads")
    assert json.loads(saved(page, "Save").path().read_text())["records"]["drafts"] == {"office.yaml": faulty}
    go(page, "design")
    page.reload()
    assert value(page, "v_Rd_c") == pytest.approx(v_rd_c(1.4), rel=1e-4)
    expect(page.locator("#draft-notice")).to_contain_text("Results are under an earlier text")

    page.click("#draft-notice a")
    page.click("#pack-errors button")
    page.keyboard.press("Delete")
    page.keyboard.type("[")
    pane(page, "form")
    expect(page.locator("#annex-form")).to_contain_text("The form cannot hold this text")
    pane(page, "text")
    expect(page.locator("#pack-text")).to_have_value(faulty.replace("k_mx", "[_mx"))
    page.fill("#pack-text", faulty.replace("k_mx", "k_max"))
    pane(page, "form")
    expect(page.get_by_label("New k_max")).to_have_value("1.8")
    page.get_by_label("New gamma_c, case 2").fill("1.6")
    (downloaded,) = json.loads(download(page, "result").path().read_text())["connections"]
    assert downloaded["values"]["gamma_c"]["value"] == 1.6
    page.keyboard.press("Escape")
    go(page, "design")
    expect(page.locator("[data-value=v_Rd_c] b")).to_contain_text(f"{v_rd_c(1.6):.4f}"[:5])
    expect(page.locator("#draft-notice")).to_be_empty()
    go(page, "rules")
    pane(page, "text")
    assert "# Our own.\n" in page.input_value("#pack-text")


def test_dropping_and_removing_a_pack_can_each_be_undone(page):
    drop_pack(page, HEAD + GAMMA)
    drop_pack(page, HEAD + "replace: [")
    expect(page.locator("#pack-errors")).to_contain_text("is not valid YAML")
    page.locator("#notice").get_by_role("button", name="Undo").click()
    expect(page.locator("#pack-text")).to_have_value(HEAD + GAMMA)
    expect(page.locator("#pack-standing")).to_contain_text("No errors")
    press(page, "Remove")
    expect(page.locator("#pack-list")).to_contain_text("No pack yet")
    page.click("#undo")
    expect(page.locator("#pack-text")).to_have_value(HEAD + GAMMA)
