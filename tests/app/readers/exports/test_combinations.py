"""Envelopes, and rows that might be combinations. A difference's bounds are Max less Min and Min less Max."""

from itertools import product

import pytest
from export_projects import loads, project, table, warnings, with_cell
from schedules import faults

COLUMNS = table("""Story|Column|Output Case|Case Type|Step Type|Station|P|V2|V3|M2|M3
|||||m|kN|kN|kN|kN-m|kN-m
L2|C1|E|Combination|Max|0|-300|40|0|0|70
L2|C1|E|Combination|Max|2.5|-300|40|0|0|50
L2|C1|E|Combination|Min|0|-340|-30|0|0|-60
L2|C1|E|Combination|Min|2.5|-340|-30|0|0|-50
L1|C1|E|Combination|Max|0|-800|60|0|0|90
L1|C1|E|Combination|Max|2.5|-800|60|0|0|110
L1|C1|E|Combination|Min|0|-860|-50|0|0|-90
L1|C1|E|Combination|Min|2.5|-860|-50|0|0|-80""")
REACTIONS = table("""Label|Output Case|Case Type|Step Type|FZ|MX|MY
||||kN|kN-m|kN-m
1|E|Combination|Max|500|30|10
1|E|Combination|Min|200|-20|-40""")
BY_COLUMNS = {"layout": "etabs-column-forces", "level": "L1", "above": "L2", "angle": 0}
BY_REACTIONS = {"layout": "etabs-joint-reactions"}
MAPPING = {"name": "Node", "combination": "Case", "V": "+R", "Mx": "+Mx", "My": "none"}
MAPPED = ["Node", "Case", "R (kN)", "Mx (kNm)", "Type"]
ROBOT = ["Node/Case", "FZ (kN)", "MX (kNm)", "MY (kNm)"]


def forces(rows, settings, name="1"):
    return {load[1:] for load in loads(project(rows, settings, [name]))[name]}


def test_the_bounds_of_a_reaction_are_paired_in_every_way():
    source = project(REACTIONS, BY_REACTIONS, ["1"])
    assert forces(REACTIONS, BY_REACTIONS) == set(product((500, 200), (30, -20), (10, -40)))
    assert ("E (max V, max Mx, min My)", 500, 30, -40) in loads(source)["1"]
    assert "E: an envelope's Max and Min are bounds" in warnings(source)


def test_max_is_never_taken_from_max():
    assert forces(COLUMNS, BY_COLUMNS, "C1") == set(product((860 - 300, 800 - 340), [0], (-110 - 60, 80 + 70)))


def test_bounds_are_carried_to_the_joint_by_the_worse_shear():
    found = forces(COLUMNS, BY_COLUMNS | {"height": "3 m"}, "C1")
    assert {My for *_, My in found} == {-(110 + 50 * 0.5) - 60, (80 + 60 * 0.5) + 70}


def test_bounds_are_paired_before_they_are_turned():
    found = forces(REACTIONS, BY_REACTIONS | {"angle": 45})
    assert max(Mx for _, Mx, _ in found) == pytest.approx((30 + 40) / 2**0.5)
    assert min(My for *_, My in found) == pytest.approx((-20 - 40) / 2**0.5)


def test_bounds_of_joint_forces_add_up():
    rows = table("""Story|Frame|Joint|Output Case|Case Type|Step Type|F3 (kN)|M1 (kNm)|M2 (kNm)
L2|C1|2|E|Combination|Max|340|70|0
L2|C1|2|E|Combination|Min|300|-60|0
L1|C1|1|E|Combination|Max|860|0|0
L1|C1|2|E|Combination|Max|-800|110|0
L1|C1|1|E|Combination|Min|800|0|0
L1|C1|2|E|Combination|Min|-860|-80|0""")
    found = forces(rows, {"layout": "etabs-joint-forces", "level": "L1"}, "C1")
    assert found == set(product((860 - 300, 800 - 340), (80 + 60, -110 - 70), [0]))


@pytest.mark.parametrize(
    ("upper", "lower", "keys"),
    [
        ("ENV Max", "ENV Min", {}),
        ("Max ENV", "Min ENV", {}),
        ("env_max", "env_min", {}),
        ("ULS+", "ULS-", {"envelope": {"Case": ["ULS+", "ULS-"]}}),
    ],
)
@pytest.mark.parametrize("named", [False, True], ids=["all", "one bound named"])
def test_bounds_are_found_by_their_names(upper, lower, keys, named):
    rows = [MAPPED, [1, upper, 500, 5], [1, lower, 200, -40]]
    settings = {"layout": MAPPING | keys, "combinations": [upper] * named}
    assert forces(rows, settings) == set(product((500, 200), (5, -40), [None]))


@pytest.mark.parametrize("names", [("Wind max", "Gravity"), ("EX+", "EX-"), ("Maxwell", "Minor")])
def test_names_that_only_resemble_bounds_are_combinations(names):
    rows = [MAPPED, [1, names[0], 500, 5], [1, names[1], 200, -40]]
    assert forces(rows, {"layout": MAPPING}) == {(500, 5, None), (200, -40, None)}


@pytest.mark.parametrize(
    ("rows", "settings", "name", "message"),
    [
        (REACTIONS[:3], BY_REACTIONS, "1", "row 3: is the only bound of E"),
        ([row for row in COLUMNS if row[4] != "Min"], BY_COLUMNS, "C1", "is the only bound of E"),
        (with_cell(REACTIONS, 4, 4, -5), BY_REACTIONS, "1", "row 4, column FZ: gives 1 a V of -5 kN under E Min"),
        (with_cell(COLUMNS, 5, 6, -810), BY_COLUMNS, "C1", "let V at C1 fall to -10 kN; uplift is not covered"),
    ],
    ids=["reaction alone", "column alone", "uplift", "possible uplift"],
)
def test_an_envelope_that_does_not_bound_a_downward_load_gives_none(rows, settings, name, message):
    (fault,) = faults(project(rows, settings, [name]))[name]
    assert message in fault


def test_the_greatest_reaction_alone_serves_a_support_without_moments():
    rows = [*REACTIONS[:2], [1, "E", "Combination", "Max", 500, 0, 0]]
    assert forces(rows, BY_REACTIONS) == {(500, 0, 0)}
    assert "E Max: the envelope's other bound is not in the table" in warnings(project(rows, BY_REACTIONS, ["1"]))
    assert "is the only bound" in faults(project(with_cell(rows, 3, 3, "Min"), BY_REACTIONS, ["1"]))["1"][0]


def test_pairings_count_towards_the_limit_on_loads():
    rows = [*REACTIONS[:2], *([1, f"E{n}", *row[2:]] for n in range(251) for row in REACTIONS[2:])]
    (fault,) = faults(project(rows, BY_REACTIONS, ["1"]))["1"]
    assert "more than 2,000 loads once the envelopes' bounds are paired" in fault


def test_of_robots_rows_only_a_bare_number_is_a_load_case():
    cases = {"1": 250, "5 (C)": 400, "ULS/1": 690, "ULS+": 700, "ULS-": 260, "ELU/2": 390}
    rows = [ROBOT, *([f" 1/ {case}", V, 0, 0] for case, V in cases.items())]
    assert {V for V, *_ in forces(rows, {"layout": "robot-reactions"})} == {400, 690, 700, 260, 390}


@pytest.mark.parametrize(
    ("case", "kind", "V", "is_read"),
    [
        ("Cracked", "NonStatic", 100, True),
        ("Untyped", "", 100, True),
        ("All", "LinStatic", 450, True),
        ("1.2D+1.6L", "LinStatic", 350, True),
        ("ULS 2", "LinStatic", 350, True),
        ("Dead", "LinStatic", 350, False),
        ("ULS wind", "LinStatic", -20, False),
        ("RSX", "LinRespSpec", 50, False),
    ],
)
def test_a_row_that_might_be_a_combination_is_designed_for_and_named(case, kind, V, is_read):
    rows = [*REACTIONS[:2], [1, "C", "Combination", "", 400, 0, 0], [1, case, kind, "", V, 0, 0]]
    assert ((V, 0, 0) in forces(rows, BY_REACTIONS)) == is_read
    assert (f"since they might be: {case}." in warnings(project(rows, BY_REACTIONS, ["1"]))) == is_read


def test_a_mapping_does_not_drop_what_outweighs_its_combinations_or_has_no_type():
    cases = [("A", 400, "combo"), ("B", 700, "auto"), ("C", 300, ""), ("D", 250, "case")]
    rows = [MAPPED, *([1, case, V, 0, kind] for case, V, kind in cases)]
    assert {V for V, *_ in forces(rows, {"layout": MAPPING | {"factored": {"Type": "combo"}}})} == {400, 700, 300}
