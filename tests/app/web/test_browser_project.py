"""Works on a project in the browser."""

import json
import math
import re

import pytest
import yaml
from browser_page import current, download, field, give, go, names, press, serious_findings, status
from command_line import EXAMPLES, run
from logos import png
from playwright.sync_api import expect
from sample_case import U_1, V_RD_C, sample
from web_app import SCHEDULE


def test_a_schedule_is_sorted_filtered_and_edited_and_outlasts_the_servers_memory(page):
    give(page, floor_csv=SCHEDULE)
    expect(page.locator("#count")).to_have_text("4 of 4 shown")
    page.locator("#headings").get_by_text("Utilisation").click()
    expect(names(page)).to_have_text(["A3", "A2", "A1", "A4"])
    page.fill("#least", "1.01")
    expect(names(page)).to_have_text(["A3"])
    page.fill("#least", "")
    page.get_by_role("button", name="Not checked 1").click()
    page.get_by_role("button", name="A4", exact=True).click()
    expect(field(page, "edges.west")).to_have_value("?")
    field(page, "edges.west").fill("0")
    assert status(page) == "invalid"
    page.get_by_role("button", name="Check the form as it stands").click()
    assert status(page) == "ok_unreinforced"
    page.get_by_role("link", name="Project").click()
    page.get_by_role("button", name="None required 2").click()
    expect(page.locator("[data-name=A4]")).to_contain_text(re.compile("No shear reinforcement required.*edited.*edge"))

    page.evaluate("fetch(`/api/buildings/${JSON.parse(sessionStorage['punchgraph-2']).server.id}`, {method: 'DELETE'})")
    page.reload()
    expect(names(page)).to_have_text(["A1", "A4"])
    assert "404" in page.errors.pop()
    assert re.search(r"A4.*edges: \{west: 0\}", download(page, "case").path().read_text(), re.DOTALL)
    page.get_by_label("Revert A4").click()
    expect(names(page)).to_have_text(["A1"])
    page.locator("#notice").get_by_role("button", name="Undo").click()
    expect(names(page)).to_have_text(["A1", "A4"])


def test_a_dropped_project_waits_for_its_export_and_a_lone_case_opens_in_the_form(page):
    dropping = """([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
    }"""
    project, export = (EXAMPLES / "project" / name for name in ("project.yaml", "column-forces.csv"))
    page.evaluate(dropping, [project.name, project.read_text()])
    expect(page.locator("#file-faults")).to_contain_text("column-forces.csv")
    page.evaluate(dropping, [export.name, export.read_text()])
    expect(names(page)).to_have_text(["C1", "C2", "C3", "C4"])
    page.set_input_files("#files", EXAMPLES / "rail-by-rail.yaml")
    press(page, "Add to this project")
    expect(field(page, "reinforcement.rails[1].direction")).to_have_value("25")
    assert status(page) == "ok_reinforced"
    go(page, "building")
    expect(names(page)).to_have_count(5)


def test_the_title_block_is_saved_with_the_case_and_comes_back_with_it(page):
    page.click("#download")
    page.get_by_label("Revision").fill("P02")
    page.set_input_files("#logo input", {"name": "logo.png", "mimeType": "image/png", "buffer": b"no image"})
    expect(page.locator("#download-state")).to_have_text("logo.png is not a PNG or JPEG image.")
    page.set_input_files("#logo input", {"name": "logo.png", "mimeType": "image/png", "buffer": png(200, 50)})
    expect(page.get_by_label("The logo", exact=True)).to_be_visible()
    page.get_by_label("Length of the calculation").select_option("full")
    with page.expect_download() as started, page.expect_request("**/files/case") as sent:
        page.click("[data-kind=case]")
    assert sent.value.post_data_json["report"] == "full"

    page.get_by_label("Revision").fill("")
    page.get_by_label("Remove the logo").click()
    page.keyboard.press("Escape")
    give(page, saved_yaml=started.value.path().read_bytes())
    press(page, "Open as a new project")
    expect(page.locator("#subject")).to_contain_text("in saved")
    page.click("#download")
    expect(page.get_by_label("Revision")).to_have_value("P02")
    expect(page.get_by_label("The logo", exact=True)).to_be_visible()


def unreinforced(force):
    """Of the schedule's internal columns, by hand."""
    return f"{1.15 * force * 1e3 / (U_1 * 250 * V_RD_C):.2f}"


def row(page, name):
    return page.locator(f'#rows [data-name="{name}"]')


def plain_use(page, name):
    return row(page, name).locator("[data-column=unreinforced]")


def type_in(page, name, place, text):
    go(page, "building")
    press(page, name)
    current(page)
    field(page, place).fill(text)
    current(page)


@pytest.fixture
def schedule(page):
    give(page, floor_csv=SCHEDULE.replace(b"3000", b"300").replace(b"flush", b"0"))
    expect(page.locator("#count")).to_have_text("4 of 4 shown")
    return page


def revise(page, *changes):
    content = SCHEDULE.replace(b"3000", b"300").replace(b"flush", b"0")
    for old, new in changes:
        content = content.replace(old, new)
    give(page, revised_csv=content)
    press(page, "Revise this project")
    expect(page.locator("#notice")).to_contain_text("Connections in revised.csv")


def test_two_tabs_keep_each_others_edits_and_never_show_a_stale_pass(schedule):
    first = schedule
    with first.context.new_page() as second:
        second.on("pageerror", lambda error: first.errors.append(str(error)))
        second.goto(first.url)
        type_in(second, "A3", "slab.fck", "35")
        type_in(first, "A1", "loads[0].V", "3000")
        for tab in (second, first):
            go(tab, "building")
            expect(row(tab, "A1")).to_contain_text(re.compile("FAILS.*edited"))
            expect(row(tab, "A3")).to_contain_text("edited")

        # One connection, open in both.
        press(second, "A3")
        type_in(first, "A3", "loads[0].V", "3000")
        expect(field(second, "loads[0].V")).to_have_value("3000")
        assert status(second) == "fails"
        expect(field(first, "slab.fck")).to_have_value("35")

        # A connection that is brought back after the other tab's revision is itself again.
        go(first, "building")
        first.get_by_label("Select A2").check()
        press(first, "Delete")
        revise(second, (SCHEDULE.splitlines(keepends=True)[2], b""))
        first.click("#undo")
        expect(plain_use(first, "A2")).to_have_text(unreinforced(900))
        for tab in (first, second):
            go(tab, "building")
            press(tab, "A3")

        # A tab that has missed a change cannot overwrite it.
        first.evaluate(
            "window.post = BroadcastChannel.prototype.postMessage; BroadcastChannel.prototype.postMessage = () => {}; 0"
        )
        field(first, "loads[0].V").fill("3100")
        current(first)
        field(second, "loads[0].name").fill("ULS")
        expect(second.locator("#notice")).to_contain_text("Another tab had changed the same thing")
        expect(field(second, "loads[0].V")).to_have_value("3100")
        first.evaluate("BroadcastChannel.prototype.postMessage = post; 0")


def test_a_revised_schedule_keeps_the_edits_and_stops_where_it_changes_one(schedule):
    page = schedule
    type_in(page, "A1", "name", "Mine")
    type_in(page, "A3", "loads[0].V", "350")
    revise(page, (b",500", b",600"), (b",,300", b",,450"), (b"A4", b"A5"))
    expect(page.locator("#notice")).to_contain_text("2 changed, 1 new, 1 gone, 1 to decide")
    expect(names(page)).to_have_text(["Mine", "A2", "A3", "A5"])
    expect(plain_use(page, "Mine")).to_have_text(unreinforced(600))
    expect(row(page, "A3")).to_contain_text(re.compile("Not checked.*450.*you have.*350"))
    press(page, "A3")
    assert status(page) == "invalid"
    page.locator("#obstacles").get_by_role("button", name="Keep mine").click()
    assert status(page) == "ok_unreinforced"
    page.click("#undo")
    go(page, "building")
    row(page, "A3").get_by_role("button", name="Take the file's").click()
    expect(plain_use(page, "A3")).to_have_text(unreinforced(450))
    for _ in range(2):
        page.keyboard.press("Control+z")
    expect(names(page)).to_have_text(["Mine", "A2", "A3", "A4"])
    expect(plain_use(page, "Mine")).to_have_text(unreinforced(500))


def test_a_revision_in_si_is_not_merged_with_an_edit_in_us_units(schedule):
    press(schedule, "A1")
    schedule.select_option("#field-units", "us")
    expect(field(schedule, "support.x")).to_have_value("400 mm")
    revise(schedule, (b",,500", b",100,500"))
    expect(row(schedule, "A1")).to_contain_text(re.compile("Not checked.*in other units"))


def test_connections_are_added_duplicated_edited_together_and_deleted(schedule):
    page = schedule
    for name in ("A1", "A3"):
        page.get_by_label(f"Select {name}").check()
    press(page, "Edit…")
    page.locator("dialog[open]").get_by_label("Field").select_option("loads")
    page.locator("dialog[open] input").fill("0.4 MN")
    assert serious_findings(page) == []
    press(page, "Set")
    for name in ("A1", "A3"):
        expect(plain_use(page, name)).to_have_text(unreinforced(400))
    press(page, "Duplicate")
    expect(names(page)).to_have_text(["A1", "A1 (2)", "A2", "A3", "A3 (2)", "A4"])
    page.fill("#find", "A1")
    press(page, "Delete")
    page.fill("#find", "")
    expect(names(page)).to_have_text(["A1 (2)", "A2", "A3", "A3 (2)", "A4"])
    press(page, "Add connection")
    assert status(page) == "invalid"
    for place, text in {"support.x": "400", "support.y": "400", "loads[0].V": "200"}.items():
        field(page, place).fill(text)
    go(page, "building")
    expect(plain_use(page, "C1")).to_have_text(unreinforced(200))
    page.locator("#headings").get_by_text("Unreinforced").click()
    expect(names(page).first).to_have_text("A2")
    expect(names(page).last).to_have_text("C1")
    assert serious_findings(page) == []


def test_the_table_is_filtered_by_caution(page):
    cases = [sample(name="slight", loads=[{"V": 800, "Mx": 0.5}]), sample(100, name="plain")]
    give(page, two_json=json.dumps({"connections": cases}).encode())
    press(page, "Caution 1")
    expect(names(page)).to_have_text(["slight"])


def test_issued_rails_are_checked_as_they_stand_and_the_project_is_saved_whole(schedule, tmp_path):
    page = schedule
    rails = row(page, "A2").locator("[data-column=reinforcement]").inner_text()
    press(page, "Mark as issued…")
    page.locator("dialog[open]").get_by_label("Revision").fill("C01")
    press(page, "Mark as issued")
    expect(page.get_by_role("button", name="Changed since issue 0")).to_be_visible()
    expect(row(page, "A2")).to_contain_text(rails)
    revise(page, (b",900", b",1150"), (b",500", b",900"), (b"A4", b"A5"))
    page.fill("#project-name", "Harbour Street")
    with page.expect_download() as started:
        page.click("#save")
    started.value.save_as(saved := tmp_path / started.value.suggested_filename)
    assert saved.name == "Harbour Street.punchgraph"

    page.click("#new")
    expect(field(page, "name")).to_have_value("C12")
    give(page, cut_punchgraph=saved.read_bytes()[:-20])
    expect(page.locator("#notice")).to_contain_text("cut.punchgraph is cut short")
    page.set_input_files("#files", saved)
    press(page, "Changed since issue 3")
    expect(names(page)).to_have_text(["A1", "A2", "A5"])
    expect(row(page, "A1")).to_contain_text(f"rails were: none; loads; unreinforced was {unreinforced(500)}")
    expect(row(page, "A2")).to_contain_text(re.compile(f"FAILS.*no longer passes; loads.*{re.escape(rails)}"))
    expect(page.locator("#project-notes")).to_have_text("Deleted since the issue: A4.")
    download(page, "case").save_as(tmp_path / "case.yaml")
    assert yaml.safe_load((tmp_path / "case.yaml").read_text())["title_block"]["revision"] == "C01"
    assert run("design", tmp_path / "case.yaml").exit_code == 1
    page.get_by_label("Select A2").check()
    press(page, "Free rails")
    expect(row(page, "A2")).to_contain_text(re.compile("Passes reinforced.*rails were"))


def test_a_project_that_is_left_stays_under_recent(schedule):
    type_in(schedule, "A1", "name", "Mine")
    schedule.click("#new")
    go(schedule, "building")
    expect(names(schedule)).to_have_text(["C12"])
    schedule.select_option("#recent", index=1)
    expect(names(schedule)).to_have_text(["Mine", "A2", "A3", "A4"])


def test_the_work_that_the_first_release_kept_in_the_browser_is_taken_over(page):
    keeping = """async ([text, old]) => {
        const opening = indexedDB.open("punchgraph", 1);
        opening.onupgradeneeded = () => opening.result.createObjectStore("files", {autoIncrement: true});
        await new Promise((done) => (opening.onsuccess = done));
        const adding = opening.result.transaction("files", "readwrite").objectStore("files")
            .add([{name: "floor.csv", bytes: new TextEncoder().encode(text).buffer}]);
        await new Promise((done) => (adding.transaction.oncomplete = done));
        localStorage.clear();
        sessionStorage.clear();
        old.building.files = adding.result;
        localStorage["punchgraph-1"] = JSON.stringify(old);
    }"""
    old = {"own": sample(name="Own"), "building": {"file": "floor.csv"}, "edits": {"2": sample(400, name="A3")}}
    page.evaluate(keeping, [SCHEDULE.decode(), old])
    page.reload()
    go(page, "building")
    expect(plain_use(page, "A3")).to_have_text(unreinforced(400))
    page.select_option("#recent", index=1)
    expect(names(page)).to_have_text(["Own"])


def test_a_revised_table_of_another_name_keeps_its_project_files_defaults(page):
    table = b"name,code,shape,x,y,h,fck,d,rho_x,rho_y,V\nP,ec2-2004-uk,rectangle,400,400,300,30,250,0.01,0.01,300\n"
    give(page, project_yaml=b"schedule: columns.csv\nedges: {west: 0}\nbeta: 1.4", columns_csv=table)
    expect(row(page, "P")).to_contain_text("edge")
    give(page, later_csv=table.replace(b",300\n", b",200\n"))
    press(page, "Revise this project")
    press(page, "In place of columns.csv")
    expect(plain_use(page, "P")).to_have_text(f"{1.4 * 200e3 / ((1200 + 500 * math.pi) * 250 * V_RD_C):.2f}")


def test_a_beta_for_every_load_replaces_a_loads_own_and_no_moment_is_dropped(page):
    cases = [sample(name="own", loads=[{"V": 500, "beta": 1.0}]), sample(name="bent", loads=[{"V": 300, "Mx": 20}])]
    give(page, two_json=json.dumps({"connections": cases}).encode())
    page.get_by_label("Select own").check()
    press(page, "Edit…")
    page.locator("dialog[open]").get_by_label("Field").select_option("beta")
    page.locator("dialog[open] input").fill("1.15")
    press(page, "Set")
    expect(plain_use(page, "own")).to_have_text(unreinforced(500))
    press(page, "bent")
    field(page, "loads[0].by").select_option("offsets")
    assert status(page) == "invalid"
    field(page, "loads[0].by").select_option("moments")
    expect(field(page, "loads[0].Mx")).to_have_value("20")
    assert status(page) == "ok_unreinforced"


def test_issued_rails_stay_fixed_until_they_are_freed(schedule):
    page = schedule

    def issue():
        press(page, "Mark as issued…")
        press(page, "Mark as issued")
        expect(page.locator("dialog[open]")).to_have_count(0)

    def choose(name, place, **option):
        go(page, "building")
        press(page, name)
        current(page)
        field(page, place).select_option(**option)
        current(page)

    issue()
    choose("A2", "units", label="US")
    go(page, "building")
    revise(page, (b",900", b",1150"))
    row(page, "A2").get_by_role("button", name="Take the file's").click()
    expect(row(page, "A2")).to_contain_text("FAILS")
    expect(page.locator("#notice").get_by_role("button", name="Undo")).to_have_count(0)

    issue()
    expect(row(page, "A2")).to_contain_text("was on hold")
    expect(page.get_by_label("Revert A2")).to_have_count(0)

    choose("A2", "reinforcement.kind", value="none")
    page.reload()
    choose("A2", "reinforcement.kind", value="studs")
    assert status(page) == "fails"


def test_rails_that_are_set_aside_wait_while_another_connection_is_open(schedule):
    page = schedule
    type_in(page, "A2", "loads[0].V", "900")
    press(page, "Fix all")
    type_in(page, "A2", "loads[0].V", "1150")
    field(page, "reinforcement.kind").select_option("none")
    type_in(page, "A1", "loads[0].V", "510")
    type_in(page, "A2", "name", "A2")
    field(page, "reinforcement.kind").select_option("studs")
    assert status(page) == "fails"
