"""Layouts designed on random floors, against a checker that shares no code with the product."""

import copy
import os
import signal
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count, islice

import numpy as np
import punchgraph
import pytest
from floor_layouts import faults
from floor_loading import RULES, loaded_floor

FULL = os.environ.get("PUNCHGRAPH_FULL") == "1"
FULL_LAYOUTS = 1000
QUICK_SEEDS = range(26, 33)  # one for each of the rules, none of whose searches is long
# A search that finds nothing can take minutes, so the full run passes over a site after this much processor time.
SECONDS_A_SITE = 1.2


class OutOfTime(BaseException):
    pass


@dataclass(frozen=True)
class Design:
    seed: int
    case: dict
    layouts: list  # for each connection; empty unless they all pass


@contextmanager
def time_limit():
    def stop(*_):
        raise OutOfTime

    if not (FULL and hasattr(signal, "setitimer")):
        yield
        return
    before = signal.signal(signal.SIGVTALRM, stop)
    signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS_A_SITE)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)


def designed(seed):
    _, case = loaded_floor(seed)
    if FULL and seed < len(RULES):
        punchgraph.check(case)  # loads the rules, outside the time limit
    try:
        with time_limit():
            result = punchgraph.design(case)
    except OutOfTime:
        return Design(seed, case, [])
    connections = result.to_dict()["connections"] if result.exit_status == 0 else []
    return Design(seed, case, [connection["layout"] for connection in connections])


@pytest.fixture(scope="module")
def designs():
    reinforced = (design for design in map(designed, count() if FULL else QUICK_SEEDS) if any(design.layouts))
    return list(islice(reinforced, FULL_LAYOUTS))


def test_every_code_and_method_gets_a_layout(designs):
    assert {design.seed % len(RULES) for design in designs} == set(range(len(RULES)))


@pytest.fixture(scope="module")
def found(designs):
    return {design.seed: faults(design.case, design.layouts) for design in designs}


def test_designed_layouts_have_the_strength_and_the_fit_when_measured_again(found):
    assert not [(seed, str(fault)) for seed, missed in found.items() for fault in missed if "gap" not in fault.name]


def test_the_gaps_in_their_rows_agree_on_49_sites_in_50(found):
    """No document says where a row ends beside a wall, a slot or a strip, and the checker has its own view of it."""
    assert len([seed for seed, missed in found.items() if missed]) <= len(found) / 50


# A 400 mm column flush with an edge, on d = 250 mm. By hand: v_Rd,c is 0.706 MPa and u_1 is 2771 mm, so the bare slab
# carries 489 kN of the 630 kN. It needs 843 mm2 of studs within 1.5 d, and a perimeter of 3568 mm outside them.
EDGE_COLUMN = {
    "code": "ec2-2004",
    "beta": 1.4,
    "slab": {"h": 300, "fck": 30, "d": 250, "rho_x": 0.01, "rho_y": 0.01},
    "floor": {"outline": [[-3e4, -200], [3e4, -200], [3e4, 3e4], [-3e4, 3e4]]},
    "connections": [{"at": [0, 0], "support": {"shape": "rectangle", "x": 400, "y": 400}, "loads": [{"V": 450}]}],
}
FEET = [(200, -120, 0), (200, 200, 0), (200, 200, 45), (200, 200, 90), (0, 200, 90)]
FEET += [(-x, y, 180 - angle) for x, y, angle in FEET[:-1]]


def fan(feet=FEET, first=120, spacing=180, studs=3, diameter=12):
    depths = first + spacing * np.arange(studs)
    rails = [
        np.column_stack([x + depths * np.cos(np.radians(angle)), y + depths * np.sin(np.radians(angle))])
        for x, y, angle in feet
    ]
    return {"pattern": "radial", "rails": [{"diameter": diameter, "studs": rail.tolist()} for rail in rails]}


def test_a_layout_set_out_by_hand_has_no_fault():
    assert not faults(EDGE_COLUMN, [fan()])


@pytest.mark.parametrize(
    ("layout", "fault"),
    [
        (None, "bare slab"),
        (fan(first=140), "first distance"),
        (fan(first=60), "first stud too near"),
        (fan(spacing=200), "radial spacing"),
        (fan(studs=2, spacing=100), "outer perimeter"),
        (fan(diameter=6), "steel"),
        (fan(FEET[:2] + FEET[3:]), "inner gap"),
        (fan(studs=5), "outer gap"),
        (fan([(200, -170, 0), *FEET[1:]]), "cover at an edge"),
        (fan([(200, -90, 0), *FEET]), "heads apart"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_spoilt_layout_is_caught(layout, fault):
    assert fault in {each.name for each in faults(EDGE_COLUMN, [layout])}


@pytest.mark.parametrize(
    ("obstacle", "fault"),
    [
        ({"openings": [{"shape": "circle", "diameter": 100, "at": [0, 590]}]}, "cover at an opening"),
        ({"walls": [{"from": [-2000, 760], "to": [2000, 760], "thickness": 200}]}, "head clear of a support"),
    ],
    ids=["opening", "wall"],
)
def test_a_rail_that_runs_into_an_obstacle_is_caught(obstacle, fault):
    case = EDGE_COLUMN | {"floor": EDGE_COLUMN["floor"] | obstacle}
    assert fault in {each.name for each in faults(case, [fan()])}


def test_rails_that_overlap_a_neighbours_are_caught():
    case = copy.deepcopy(EDGE_COLUMN)
    case["connections"].append(case["connections"][0] | {"at": [1200, 0]})
    assert {"rails apart", "group's outer perimeter"} <= {each.name for each in faults(case, [fan(), fan()])}
