import json

import pytest
from command_line import run
from office_packs import CASE, GAMMA, design, printed, write
from sizes import crossed

ERRATA = """\
errata:
  low_factor:
    title: The factor was too low in thin slabs
    versions: [1.0.0]
    fault: Under 280 mm, gamma_c must be 1.5.
    affected: {}
    action: Check the slab again.
"""
THIN = CASE["slab"] | {"h": 270, "d": 230}
BOTH = [{"name": "thin", "slab": THIN, "loads": [{"V": 660}]}, {"name": "thick"}]
MENDED = "replace:\n  gamma_c: {cases: [{when: h < 280 * mm, value: 1.5}, {value: 1.4}], clause: OR 2.1}\n"


@pytest.fixture(scope="module")
def first_made(tmp_path_factory):
    """The name of a folder, and the text of a result that was made in it."""
    folder = tmp_path_factory.mktemp("first_made")
    write(folder)
    return folder.name, design(folder, connections=BOTH).stdout


@pytest.fixture
def result(tmp_path, first_made):
    """Made under 1.0.0, which 1.1.0 has since superseded."""
    write(tmp_path)
    name, text = first_made
    (tmp_path / "result.json").write_text(text.replace(name, tmp_path.name))
    write(tmp_path, MENDED, version="1.1.0", file="newer/pack.yaml")
    return tmp_path / "result.json"


def tell(result, affected="h < 280 * mm", text=ERRATA, encoding="utf-8"):
    (result.parent / "newer" / "errata.yaml").write_text(text.format(affected), encoding=encoding)


def effects(result, *flags):
    found = printed("verify", result, *flags)["connections"]
    return {each["name"]: [notice["effect"] for notice in each["errata"]] for each in found}


FORMULAS = [
    "h < 280 * mm",
    "gamma_c > was_gamma_c",
    "was_V_Ed > 650 * kN",
    "without_reinforcement > 1.001 * was_without_reinforcement",
    "utilisation > 1.001 * was_utilisation",
]


@pytest.mark.parametrize(("affected", "flags"), crossed(FORMULAS, [(), ("--pinned",)]), ids=str)
@pytest.mark.sampled
def test_a_users_erratum_touches_the_connections_for_which_its_formula_holds(result, affected, flags):
    tell(result, affected)
    assert effects(result, *flags) == {"thin": ["affected"], "thick": []}


def test_a_sound_erratum_passes_rules_check_and_sets_the_exit_status(result):
    tell(result, "gamma_c > was_gamma_c and utilisation > 1.001 * was_utilisation")
    assert run("verify", result, "--pinned").exit_code == 1
    assert printed("rules", "check", result.parent)["errors"] == []


def test_with_no_erratum_a_pinned_result_exits_with_0_but_says_that_it_would_now_fail(result):
    """v_Ed = 1.15 x 660 kN / (4490 x 230) = 0.735 MPa, and v_Rd,c = 0.12 x 1.9325 x 30^(1/3) = 0.7206 MPa."""
    done = run("verify", result, "--pinned")
    assert (done.exit_code, "thin  FAILS at 1.020: without_reinforcement" in done.stdout) == (0, True)


@pytest.mark.parametrize(
    "affected", ["h < 280 * mm and phi_x1 > 0", "h < 280 * mm and absent", "h < 280 * mm and h / 0 > 1"]
)
def test_what_cannot_be_told_may_be_affected(result, affected):
    tell(result, affected)
    assert effects(result, "--pinned") == {"thin": ["may_be_affected"], "thick": []}
    done = run("verify", result, "--pinned")
    assert (done.exit_code, "May be affected: thin" in done.stdout) == (1, True)


def test_any_load_may_be_the_one_that_is_touched(result):
    loads = [{"name": "great", "V": 600}, {"name": "small", "V": 100}]
    result.write_text(design(result.parent, packs={"office": "1.0.0"}, loads=loads).stdout)
    tell(result, "V_Ed < 200 * kN")
    assert effects(result) == {"C1": ["affected"]}


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.sampled
def test_a_pinned_result_warns_of_the_errata_of_its_version(result, jobs):
    tell(result)
    done = design(result.parent, "--jobs", jobs, packs={"office": "1.0.0"}, connections=BOTH)
    thin, thick = (each["warnings"][0] for each in json.loads(done.stdout)["connections"])
    assert thin.startswith("This connection is affected by an erratum of office 1.0.0 (low_factor): Under 280 mm")
    assert thick.startswith("office 1.0.0 has errata that do not affect this connection: The factor was too low")
    assert "errat" not in design(result.parent, connections=BOTH).stdout.replace(result.parent.name, "")


def test_a_pack_in_one_file_keeps_its_errata_under_that_files_name(result):
    (result.parent / "office.errata.yaml").write_text(ERRATA.format("h < 280 * mm"), encoding="utf-16")
    assert effects(result) == {"thin": ["affected"], "thick": []}


@pytest.mark.parametrize(
    ("affected", "text", "words"),
    [
        ("gama_c > 1", ERRATA, "errata.yaml:6: errata.low_factor.affected: uses the unknown name gama_c. Did you mean"),
        ("h < 280", ERRATA, "units do not match"),
        ("h", ERRATA, "where flag is needed"),
        ("h ^ 2 > 0", ERRATA, "Write **"),
        ("h > 0", ERRATA.replace("1.0.0", "2.0.0"), "not an earlier version of office"),
        ("h > 0", ERRATA.replace("1.0.0", "1.0"), "errata.yaml:4: errata.low_factor.versions[0]"),
        ("h > 0", ERRATA.replace("action", "acton"), "Did you mean 'action'"),
        ("h > 0", "- a list\n", "errata.yaml:1: has the wrong form"),
    ],
)
@pytest.mark.sampled
def test_a_faulty_erratum_is_an_error_of_rules_check_and_stops_no_design(result, affected, text, words):
    tell(result, affected, text)
    done = run("rules", "check", result.parent / "newer")
    assert (done.exit_code, words in done.stderr) == (2, True), done.stderr
    assert design(result.parent).exit_code == 0


def test_errata_that_cannot_be_read_are_not_taken_for_none(result):
    tell(result, text=ERRATA.replace("action", "acton"))
    assert "The errata of office in errata.yaml cannot all be read" in design(result.parent).stdout
    done = run("verify", result, "--pinned")
    assert (done.exit_code, "errata.yaml:7" in done.stderr) == (2, True)


def test_errata_that_belong_to_no_pack_are_reported(result):
    (result.parent / "errata.yaml").write_text(ERRATA.format("h > 0"))
    assert "errata.yaml: belongs to no pack" in run("rules", "check", result.parent).stdout


def test_a_file_of_rules_may_still_be_called_errata(tmp_path):
    write(tmp_path, "include: [errata.yaml]\n", file="pack.yaml")
    (tmp_path / "errata.yaml").write_text(GAMMA)
    assert printed("rules", "check", tmp_path)["errors"] == []
