import pytest
from command_line import EXAMPLES, run


def test_a_value_is_explained_down_to_the_inputs():
    done = run("explain", EXAMPLES / "internal.yaml", "v_Rd_max")
    assert done.exit_code == 0
    position = 0
    for words in (
        *("v_Rd_max = 5.28 MPa", "= 0.5 * nu * f_cd", "= 0.5 * 0.528 * 20 MPa", "clause NA 6.4.5(3)"),
        *("supplied by ec2-2004-uk", "replaces 0.4 * nu * f_cd from ec2-2004-ac", "nu = 0.528", "f_ck = 30 MPa"),
        *("[input]", "gamma_c = 1.5", "[input, default]"),
    ):
        position = done.stdout.index(words, position)


def test_a_check_can_be_explained_for_one_connection_under_one_load():
    printed = run("explain", EXAMPLES / "floor.yaml", "column_face", "--connection", "B2", "--load", "wind").stdout
    assert printed.startswith("B2, under wind")
    assert ("V_Ed = 690 kN" in printed, "[passes]" in printed, "A2, under" in printed) == (True, True, False)


@pytest.mark.parametrize(
    ("arguments", "meant"),
    [(["v_Rd_mx"], "v_Rd_max"), (["d", "--load", "uls"], "ULS"), (["d", "--connection", "link"], "links")],
)
def test_a_misspelt_name_gets_a_suggestion(arguments, meant):
    done = run("explain", EXAMPLES / "links.yaml", *arguments)
    assert (done.exit_code, done.stdout, f"Did you mean '{meant}'" in done.stderr) == (2, "", True)


@pytest.mark.parametrize(("typed", "name"), [("vRd,c", "v_Rd_c"), ("\u03c1l", "rho_l"), ("VEd", "V_Ed"), ("β", "beta")])
def test_a_value_is_found_by_its_printed_symbol(typed, name):
    by_symbol, by_name = (run("explain", EXAMPLES / "links.yaml", each).stdout for each in (typed, name))
    assert by_symbol == by_name != ""


def test_a_clause_lists_what_it_gave():
    printed = run("explain", EXAMPLES / "links.yaml", "6.4.4").stdout
    assert all(f"{name} = " in printed for name in ("v_Rd_c", "rho_l", "k")) and "v_Rd_max =" not in printed


def test_by_default_an_explanation_fits_two_screens_and_depth_sets_its_length():
    asked = ("explain", EXAMPLES / "internal.yaml", "with_reinforcement")
    default, one, whole = (run(*asked, *more).stdout.count("\n") for more in ((), ("--depth", 1), ("--depth", 0)))
    assert one <= default <= 100 < whole
