"""No damage to a formula, a unit, a pack, a case or a stored result brings out any error but our own, or a NaN."""

import json
import math
import os
import random
from functools import cache

import punchgraph
import pytest
from command_line import EXAMPLES
from damage import EXTREMES, ODD_TEXT, SYNTAX, damaged, misshapen, stretched
from every_stack import STACKS, stacked
from punchgraph.app.api import Upload
from punchgraph.codes.auditing.stored_result import parse_stored
from punchgraph.codes.auditing.verification import verify
from punchgraph.codes.pack_tools.pack_check import audit
from punchgraph.codes.packs.catalogue import catalogue_for
from punchgraph.kernel import InputError, RuleError, read_document
from punchgraph.kernel.formulas.functions import CONSTANTS, FUNCTIONS
from punchgraph.kernel.units.conversion import UNITS_BY_NAME, parse_unit, quantity_in
from sample_case import LAYOUT, sample

SCALE = 60 if os.environ.get("PUNCHGRAPH_FULL") == "1" else 1
FILES = sorted(EXAMPLES.glob("*.yaml"))
CASES = [
    *(case for path in FILES if "connections" not in (case := read_document(path).data)),
    sample(reinforcement=LAYOUT, beta=1.2),
    sample(
        700, loads=[{"V": 700, "ex": 90, "ey": -40}], overrides={"d": 240}, options={"large_columns": "best_practice"}
    ),
    sample(packs={"ec2-2004": "1.0.0"}, overrides={"spacing_step": 10, "stud_diameters": [12], "s_r_min": 50}),
    sample(500, support={"shape": "oval", "x": 900, "y": 300}, edges={"west": 100, "north": 300}),
    sample(300, support={"shape": "wall_corner", "thickness": 200, "towards": "south_west", "length": 300}),
]
PACK = {
    **{"pack": "office", "version": "1.0.0", "title": "T", "applies_to": "ec2-2004", "method": "ours"},
    "inputs": {"wear": {"unit": "mm", "default": 5, "min": 0, "max": 50, "option": True}},
    "values": {
        "size": {"table": {"of": "h - wear", "rows": {"200 mm": 1.2, "400 mm": 1}, "outside": "hold"}, "clause": "1"},
        "margin": {"cases": [{"when": "location == 'edge'", "value": 1.1}, {"formula": "size"}], "clause": "2"},
    },
    "checks": {"extra": {"demand": "margin * v_Ed_0", "capacity": "v_Rd_max", "tags": ["strength"], "clause": "3"}},
    "limits": {"thin": {"when": "h < 90 * mm", "message": "{h} is thin", "about": "h", "clause": "4"}},
    "notes": {"worn": {"when": "wear > 0", "message": "{wear} is worn", "clause": "5"}},
    "replace": {"stud_diameters": {"value": [10, 12], "clause": "6"}, "head_ratio": {"value": 3, "clause": "6"}},
    "withdraw": {"wall_like": {"clause": "7"}},
    "examples": [{"title": "E", "source": "S", "case": sample(400), "expect": {"size": 1.105}, "passes": ["extra"]}],
}


def refused(result):
    """Whatever it holds, a result is strict JSON, and one that passes rests on checks that all do."""
    for found in json.loads(json.dumps(result.to_dict(), allow_nan=False))["connections"]:
        assert bool(found["errors"]) == (found["status"] == "invalid")
        if found["status"].startswith("ok"):
            assert found["checks"] and all(0 <= check["utilisation"] < 1 + 1e-6 for check in found["checks"])
    return bool(result.errors)


def term(chance, stack, depth):
    names = [*chance.sample(list(stack.rules), 3), "d", "h", "f_cd", "location", "site", "stud_diameters"]
    if depth == 0 or chance.random() < 0.2:
        return str(chance.choice([*names, *chance.sample([*CONSTANTS, *EXTREMES, "'x'", "true", "()"], 6)]))
    inner = [term(chance, stack, depth - 1) for _ in range(3)]
    if chance.random() < 0.4:
        function = chance.choice([*FUNCTIONS, "given", "-", "not ", "", *chance.sample(list(stack.primitives), 6)])
        return f"{function}({', '.join(inner[: chance.choice([0, 1, 1, 1, 2, 2, 3])])})"
    return f"({inner[0]} {chance.choice([*'+-**//<', '**', '**', '==', 'in', 'and', 'or'])} {inner[1]})"


def odd_formula(chance, _):
    text = term(chance, catalogue_for().stack("ec2-2004"), chance.randint(1, 3))
    if chance.random() < 0.15:
        text = damaged(text.encode(), chance).decode(errors="replace")
    return refused(punchgraph.check(sample(300, overrides={chance.choice(["k", "v_min", "beta"]): {"formula": text}})))


def odd_quantity(chance, _):
    signs = [*"/*-.^ 0129²", "1/", "e9", *chance.sample(ODD_TEXT, 2), *chance.sample(list(UNITS_BY_NAME), 12)]
    unit = "".join(chance.choices(signs, k=chance.randint(0, 5)))
    try:
        wanted = parse_unit(chance.choice([unit, "mm", ""]))
        assert 0 < wanted.scale < math.inf
        assert math.isfinite(quantity_in(f"{chance.choice(EXTREMES)} {unit}", wanted))
    except RuleError:
        return True
    return False


def odd_pack(chance, folder):
    way = chance.choice([misshapen, misshapen, stretched, None])
    text = json.dumps(way(PACK, chance) if way else PACK, indent=1).encode()
    (folder / "office.yaml").write_bytes(text if way else damaged(text, chance, SYNTAX))
    if chance.random() < 0.1:
        audit(folder)
    return refused(punchgraph.check(sample(code="ec2-2004", method="ours", reinforcement=LAYOUT), rules=folder))


def odd_case_text(chance, _):
    text = damaged(chance.choice(FILES).read_bytes(), chance, ODD_TEXT + SYNTAX)
    return refused(punchgraph.check(Upload("case.yaml", text)))


def odd_case(chance, _):
    case = chance.choice([chance.choice(CASES), {"connections": [chance.choice(CASES), {"name": "B"}], **sample()}])
    return refused(punchgraph.check(misshapen(case, chance)))


def extreme_case(chance):
    """Under a code and method that cover the case as it was."""
    while punchgraph.check(case := stacked(chance.choice(CASES), chance.choice(STACKS))).errors:
        pass
    return stretched(case, chance)


def extreme_check(chance, _):
    return refused(punchgraph.check(extreme_case(chance)))


def extreme_design(chance, _):
    return refused(punchgraph.design(extreme_case(chance)))


def pinned_case(chance):
    case = sample(**chance.choice(STACKS), reinforcement=chance.choice([LAYOUT, {}]))
    stack = catalogue_for().stack(case["code"], case["method"])
    numbers = [name for name, kind in stack.types.items() if kind.name == "number" and stack.rules[name].branches]
    return case | {"overrides": {chance.choice(numbers): chance.choice(EXTREMES)}}


def extreme_override(chance, _):
    return refused(punchgraph.design(pinned_case(chance)))


@cache
def stored():
    data = punchgraph.check(sample(reinforcement=LAYOUT)).to_dict()
    (found,) = data["connections"]
    found |= {"values": {"d": found["values"]["d"]}, "checks": found["checks"][:1], "perimeters": []}
    found["layout"]["rails"] = found["layout"]["rails"][:1]
    return json.loads(json.dumps(data))


def odd_result(chance, _):
    text = json.dumps(misshapen(stored(), chance)).encode()
    try:
        result = parse_stored(damaged(text, chance) if chance.random() < 0.2 else text)
        return verify(result, None, pinned=chance.random() < 0.5).exit_status == 2
    except InputError:
        return True


RUNS = {
    **{odd_formula: 40, odd_quantity: 500, odd_pack: 16, odd_case_text: 30, odd_case: 30},
    **{extreme_check: 20, extreme_design: 20, extreme_override: 5, odd_result: 50},
}


@pytest.mark.parametrize("trial", RUNS)
@pytest.mark.sampled
def test_only_our_own_errors_come_out_and_some_damage_is_harmless(trial, tmp_path, monkeypatch):
    if SCALE == 1:
        # Where an extreme value leaves no layout, the search for each remedy runs on until it gives up.
        monkeypatch.setattr("punchgraph.codes.search.cheapest.MOST_STUDS_TRIED", 2_000)
    assert {trial(random.Random(seed), tmp_path) for seed in range(SCALE * RUNS[trial])} == {True, False}
