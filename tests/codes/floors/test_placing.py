"""A connection finds what stands round it, keeps no more than that, and names what is impossible."""

import json
import math

import punchgraph
import pytest
from floors import WIDE, alone, by_name, column, floor, polar, transformed, wall
from punchgraph import Upload
from sample_case import SLAB, U_1, checked, numbers, sample

BOW_TIE = [[0, 0], [8000, 6000], [8000, 0], [0, 6000]]
HOLE = {"shape": "rectangle", "x": 2000, "y": 2000, "at": [5000, 4000]}
CORNER_WALLS = [wall((0, 0), (5000, 0)), wall((0, 0), (0, 4000))]


def at_wall(shape, x=0, y=0, **more):
    return column("W", x, y, 300, support={"shape": shape} | more, method="shearfix")


@pytest.mark.parametrize(
    ("data", "field", "said"),
    [
        (floor(column(), outline=BOW_TIE), "floor.outline", "crosses itself at (4000 mm, 3000 mm)"),
        (floor(column(), outline=[[0, 0], [5000, 0], [9000, 0]]), "floor.outline", "encloses nothing"),
        (floor(column(), outline=[[0, 0], [30, 0], [30, 12]]), "floor.outline", "only 30 mm across"),
        (floor(column(), outline=[[0, 0, 3200], *WIDE[1:]]), "floor.outline[0]", "bulge of 3200"),
        (floor(column(), outline=[polar(9000, n / 20) for n in range(5001)]), "floor.outline", "more than 5,000"),
        (floor(column(), outline=None), "floor.outline", "is missing"),
        (
            floor(column(), openings=[HOLE | {"at": [90000, 0]}]),
            "floor.openings[0]",
            "outside the slab, at (90000 mm, 0 mm)",
        ),
        (
            floor(column(), openings=[{"shape": "polygon", "points": BOW_TIE}]),
            "floor.openings[0].points",
            "crosses itself",
        ),
        (floor(column(), openings=[{"shape": "circle", "diameter": 300}]), "floor.openings[0].at", "is missing"),
        (floor(column(), walls=[wall((10, 20), (10, 20))]), "floor.walls[0]", "no length, at (10 mm, 20 mm)"),
        (floor(column(), walls=[{"form": [0, 0], "to": [0, 900], "thickness": 200}]), "floor.walls[0].form", "from"),
        (floor(column("A", 31000, 500)), "connections[0].at", "off the slab, at (31000 mm, 500 mm)"),
        (floor(column("A", 30190, 0)), "connections[0].at", "all but off the slab"),
        (
            floor(column("A", 5100, 4000), openings=[HOLE]),
            "connections[0].at",
            "inside opening 1, at (5100 mm, 4000 mm)",
        ),
        (
            floor(column(), openings=[{"shape": "circle", "diameter": 80, "at": [100, 0]}]),
            "connections[0].at",
            "round opening 1",
        ),
        (floor(column("A", 70, 90), column("B", 70, 90)), "connections[0].at", "overlaps B at (70 mm, 90 mm)"),
        (
            floor(column("A", 70, 90, edges={"west": 0})),
            "connections[0].edges",
            "as well as floor, for the support at (70 mm, 90 mm)",
        ),
        (floor(column(openings=[HOLE])), "connections[0].openings", "as well as floor"),
        (
            floor(column(support={"shape": "polygon", "points": BOW_TIE})),
            "connections[0].support.points",
            "crosses itself",
        ),
        (
            floor(column(support={"shape": "polygon", "points": [[900, 0], [1400, 0], [900, 500]]})),
            "connections[0].support.points",
            "must lie round (0, 0)",
        ),
        (floor(at_wall("wall_end")), "connections[0].support", "no wall ends at (0 mm, 0 mm)"),
        (floor(at_wall("wall_end"), walls=CORNER_WALLS), "connections[0].support", "two walls meet at (0 mm, 0 mm)"),
        (
            floor(at_wall("wall_end"), walls=[wall((0, 0), (5000, 0)), wall((0, -3000), (0, 3000))]),
            "connections[0].support",
            "junction",
        ),
        (
            floor(at_wall("wall_corner"), walls=[wall((0, 0), (5000, 0)), wall((0, 0), (2000, 4000))]),
            "connections[0].support",
            "right angle",
        ),
        (floor(at_wall("wall_end", thickness=300), walls=CORNER_WALLS[:1]), "connections[0].support", "has 250 mm"),
        (floor(at_wall("wall_end"), walls=[wall((0, 0), (600, 0))]), "connections[0].support", "600 mm long"),
        (floor(column(), walls=[wall((0, 900), (0, 5000))], packs={"ec2-2004": "1.0.0"}), "support", "leaves out"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_is_named_with_its_place(data, field, said):
    result = punchgraph.design(data).connections[0]
    assert result.status == "invalid"
    assert [error for error in result.errors if error.place.field == field and said in str(error)], result.errors


def test_one_case_can_hold_its_own_floor():
    outline = [[800, -30000], [30000, -30000], [30000, 30000], [800, 30000]]
    for points in (outline, outline[::-1], [*outline, outline[0]]):
        assert numbers(checked(sample(at=[1000, 0], floor={"outline": points})))["u_1"] == pytest.approx(
            1200 + 500 * math.pi
        )


def test_a_column_on_the_line_of_a_shaft_stands_past_its_edge():
    shaft = {"shape": "rectangle", "x": 6000, "y": 8000, "at": [-3000, 0]}
    edge = alone(floor(column(), outline=[[0, -30000], [30000, -30000], [30000, 30000], [0, 30000]]))
    assert alone(floor(column(), openings=[shaft])).utilisation >= edge.utilisation - 1e-9


@pytest.mark.parametrize("degrees", [0, 90, 200])
def test_a_walls_end_and_corner_are_as_they_are_without_a_floor(degrees):
    data = transformed(
        floor(at_wall("wall_corner"), at_wall("wall_end", 5000) | {"name": "E"}, walls=CORNER_WALLS), degrees
    )
    found = by_name(punchgraph.check, data)
    for name, shape, towards in (("W", "wall_corner", "north_east"), ("E", "wall_end", "west")):
        expected = checked(
            sample(300, method="shearfix", support={"shape": shape, "thickness": 250, "towards": towards})
        )
        assert (found[name].location, found[name].utilisation) == (shape, pytest.approx(expected.utilisation))


def test_the_studs_at_a_walls_end_are_about_the_point_that_was_given():
    result = alone(floor(at_wall("wall_end") | {"loads": [{"V": 420}]}, walls=CORNER_WALLS[:1]), punchgraph.design)
    firsts = [rail.studs[0] for rail in result.layout.rails if rail.role == "main"]
    assert -125 <= min(x for x, _ in firsts) <= -75


def test_a_result_holds_only_the_part_of_the_floor_that_it_sees():
    outline = [polar(100000, n) for n in range(360)]
    far = [HOLE | {"at": [-50000, 3000 * n]} for n in range(10)]
    columns = [column("A", 99700), column("B", 94000), *(column(f"F{n}", 6000 * n) for n in range(10))]
    result = punchgraph.design(floor(*columns, outline=outline, openings=far))
    seen = result.connections[0].inputs["case"]["floor"]
    assert set(seen) == {"reach", "free_edges", "neighbours"} and len(seen["free_edges"][0]["points"]) < 20
    assert [set(each) for each in seen["neighbours"]] == [{"name", "at", "support"}]
    assert not any(
        each.changes or each.errors for each in punchgraph.verify(json.loads(json.dumps(result.to_dict()))).connections
    )


def test_a_perimeter_beyond_what_is_known_of_the_floor_is_no_pass():
    case = alone(floor(column())).inputs["case"]
    result = checked(case | {"slab": SLAB | {"h": 2000, "d": 1900}})
    assert result.status == "invalid" and "the floor is known for 3600 mm" in result.errors[0].message


def test_in_us_units_a_bulge_has_no_unit():
    def u_1(scale, **units):
        outline = [[6000 / scale, 0, 1], [-6000 / scale, 0, 1]]
        sizes = {"slab": {"h": "300 mm", "fck": "30 MPa", "d": "250 mm", "rho_x": 0.01, "rho_y": 0.01}}
        support = {"shape": "circle", "diameter": 400 / scale}
        walls = [wall((0, 0), (2000 / scale, 0), 250 / scale)]
        result = punchgraph.check(
            floor(column("A", 5700 / scale), outline=outline, walls=walls, support=support, **sizes, **units)
        )
        assert not punchgraph.verify(result).connections[0].changes
        return result.to_dict()["connections"][0]["values"]["u_1"]["value"]

    assert u_1(25.4, units="us") == pytest.approx(u_1(1))


SCHEDULE = b"""name,level,at_x,at_y (m),x,y,angle,position,V
A,L1,200,5,400,400,,edge,100
B,L1,8000,5,400,400,30,,100
A,L2,8000,5,400,400,,,100
C,L2,8000,,400,400,,,100
"""
PROJECT = {"schedule": "columns.csv", "code": "ec2-2004-uk", "slab": SLAB, "support": {"shape": "rectangle"},
           "floor": {"outline": [[0, 0], [30000, 0], [30000, 30000], [0, 30000]]}}  # fmt: skip


def test_a_schedule_places_its_connections_on_the_projects_floor():
    edge, turned, beside, lost = punchgraph.check(
        Upload("project.json", json.dumps(PROJECT).encode(), {"columns.csv": SCHEDULE})
    ).connections
    assert numbers(edge)["u_1"] == pytest.approx(1200 + 500 * math.pi)
    assert (numbers(turned)["u_1"], numbers(turned)["axes_angle"]) == pytest.approx((U_1, 30))
    assert "row 5, column at_y" in str(lost.errors[0]) and "may be close to" in str(beside.errors[0])


def test_the_work_of_placing_grows_with_the_number_of_supports(monkeypatch):
    """Counted in distances measured between supports, since no test is timed."""
    from punchgraph.geometry.shapes.outline import Outline

    def work(side):
        calls, distance = [], Outline.distance
        with monkeypatch.context() as patch:
            patch.setattr(Outline, "distance", lambda *arguments: calls.append(1) or distance(*arguments))
            columns = [column(f"C{x}-{y}", 5000 * x, 5000 * y) for x in range(side) for y in range(side)]
            punchgraph.read(floor(*columns, outline=[[-200, -200], [1e5, -200], [1e5, 1e5], [-200, 1e5]]))
        return len(calls)

    assert work(12) < 6 * work(6)
