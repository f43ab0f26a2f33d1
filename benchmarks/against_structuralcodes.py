"""Compares the pack mc2010 with fib's library structuralcodes on seeded random cases, and exits with 1 if they differ.

    python run python benchmarks/against_structuralcodes.py [--cases N] [--seed N] [--environment DIR]

The library is installed from PyPI into an environment of its own, in which this file runs again to work out that side.
The library has no geometry and no flexural strength, so those are worked out here in closed form, and the studs are
counted from their coordinates. Only the length and k_e of the perimeter outside the studs are taken from Punchgraph.
"""

import argparse
import json
import math
import os
import random
import subprocess
import sys
import venv
import warnings
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

HERE = Path(__file__).resolve().parent
LIBRARY = "structuralcodes==0.7.2"
TOLERANCE = 1e-6
E_S, F_BD, GAMMA_C, GAMMA_S, COVER, UPRIGHT = 200_000.0, 3.0, 1.5, 1.15, 25.0, 90.0
LEVELS = ("I", "II", "III")
EDGES = {"internal": [()], "edge": [("west",), ("south",)], "corner": [("west", "south")]}
APPROXIMATE_K_E = {"internal": 0.9, "edge": 0.7, "corner": 0.65}

Json = dict[str, Any]
Point = tuple[float, float]


class Perimeter(NamedTuple):
    length: float
    centroid: Point
    area: float


def random_case(rng: random.Random, level: str, location: str) -> Json:
    """Its force is nominal. Its sides may be longer than those that count."""
    d, span = rng.uniform(180, 400), rng.uniform(5000, 9000)
    edges = {side: rng.choice([0.0, rng.uniform(0, 0.4 * d)]) for side in rng.choice(EDGES[location])}
    support: Json = {"shape": "rectangle"} | {axis: rng.uniform(1.2, 2.2 if edges else 3.5) * d for axis in "xy"}
    if not edges and rng.random() < 0.3:
        support = {"shape": "circle", "diameter": support["x"]}
    load: Json = {"V": 100.0}
    if rng.random() < 0.75:
        load |= {"ex": rng.uniform(-100, 500), "ey": rng.uniform(-100, 500)}
    options: Json = {"level": level, "d_g": rng.choice([0, 8, 16, 22, 32]), "f_yk": rng.choice([420, 500, 550])}
    if level == "III":
        load["options"] = {f"r_s_{axis}": rng.uniform(750, 2200) for axis in "xy"}
        load["options"] |= {f"m_Ed_{axis}": rng.uniform(0.1, 0.25 * (1 + len(edges))) * load["V"] for axis in "xy"}
    else:
        options |= {"L_x": span, "L_y": span * rng.uniform(0.7, 1.4)}
    slab = {"h": d + 45, "fck": rng.uniform(25, 70), "dx": d + 8, "dy": d - 8}
    slab |= {f"rho_{axis}": rng.uniform(0.004, 0.016) for axis in "xy"}
    case = {"code": "mc2010", "slab": slab, "support": support, "edges": edges, "loads": [load], "options": options}
    return case | {"reinforcement": {"kind": "none"}}


def under(case: Json, force: float) -> Json:
    """The same case under another force, with its moments in proportion."""
    load = case["loads"][0] | {"V": force}
    if "options" in load:
        factor = force / case["loads"][0]["V"]
        load["options"] = {key: value * (factor if "m_Ed" in key else 1) for key, value in load["options"].items()}
    return case | {"loads": [load]}


def control_perimeter(case: Json, d: float, longest_side: float) -> Perimeter:
    """At d/2. A side counts up to `longest_side`, and one that runs to a free edge up to half of that."""
    support, r = case["support"], d / 2
    if support["shape"] == "circle":
        return Perimeter(math.pi * (support["diameter"] + d), (0.0, 0.0), math.pi * (support["diameter"] + d) ** 2 / 4)
    sizes, gaps = (support["x"], support["y"]), (case["edges"].get("west"), case["edges"].get("south"))
    signs = [(1, -1) if gap is None else (1,) for gap in gaps]
    arc = [size / 2 + 2 * r / math.pi for size in sizes]
    pieces = [(math.pi * r / 2, (i * arc[0], j * arc[1])) for i in signs[0] for j in signs[1]]
    area = math.prod(size + r + (r if gap is None else gap) for size, gap in zip(sizes, gaps, strict=True))
    area -= len(pieces) * (1 - math.pi / 4) * r**2
    for axis, (size, gap) in enumerate(zip(sizes, gaps, strict=True)):
        length = min(size, longest_side) if gap is None else min(size + gap, longest_side / 2)
        along = 0.0 if gap is None else (size - length) / 2
        for across in (sign * (sizes[1 - axis] / 2 + r) for sign in signs[1 - axis]):
            pieces.append((length, (across, along) if axis else (along, across)))
    total = sum(length for length, _ in pieces)
    x, y = (sum(length * middle[axis] for length, middle in pieces) / total for axis in (0, 1))
    return Perimeter(total, (x, y), area)


def distance_from_face(support: Json, point: Point) -> float:
    if support["shape"] == "circle":
        return math.hypot(*point) - float(support["diameter"]) / 2
    return math.hypot(*(max(abs(at) - support[axis] / 2, 0) for at, axis in zip(point, "xy", strict=True)))


def studs_that_count(support: Json, rails: list[list[Point]], d: float) -> float:
    """Those from 0.35d to d, up to a third more than there are in the rows that lie wholly within d."""
    levels = [[distance_from_face(support, point) for point in rail] for rail in rails]
    within = sum(0.35 * d - 0.01 <= level <= d + 0.01 for rail in levels for level in rail)
    whole_rows = min(sum(level <= d + 1 for level in rail[:3]) for rail in levels)
    return min(within, whole_rows * len(rails) * 4 / 3)


def first_crossing(resistance: Callable[[float], float]) -> float:
    """The least force that equals its own resistance: raised by 1 % at a time, and then bisected."""
    low = high = 1000.0
    while resistance(high) > high:
        low, high = high, 1.01 * high
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if resistance(middle) > middle else (low, middle)
    return low


def rotation(mc: Any, case: Json, d: float, eccentricities: list[float]) -> Callable[[float], float]:
    """Returns psi as a function of the force, in N."""
    slab, options, load, edges = case["slab"], case["options"], case["loads"][0], case["edges"]
    f_yd, f_cd = options["f_yk"] / GAMMA_S, slab["fck"] / GAMMA_C
    if options["level"] == "I":
        return lambda _: mc.psi_punching_level_one(options["L_x"], options["L_y"], f_yd, d, E_S)

    def along(axis: str, e_u: float, force: float) -> float:
        rho = min(slab[f"rho_{axis}"], 0.5 * f_cd / f_yd)
        m_rd = rho * f_yd * slab[f"d{axis}"] ** 2 * (1 - rho * f_yd / (2 * f_cd))
        across = {"x": "west", "y": "south"}[axis] in edges
        if options["level"] == "II":
            spans = options["L_x"], options["L_y"]
            place = not edges, len(edges) == 1 and not across, len(edges) == 1 and across, len(edges) == 2
            m_ed = mc.m_ed(force, e_u, mc.b_s(*spans), *place)
            return float(mc.psi_punching_level_two(mc.r_s(*spans, axis == "x"), f_yd, d, E_S, m_ed, m_rd))
        # The library takes r_s as 0.22 of a span, so it is given the spans that stand for the analysis.
        spans = load["options"]["r_s_x"] / 0.22, load["options"]["r_s_y"] / 0.22
        r_s = mc.r_s(*spans, axis == "x", True, bool(edges), strip_at_edge(case, mc.b_s(*spans), across))
        m_ed = load["options"][f"m_Ed_{axis}"] / load["V"] * force
        return float(mc.psi_punching_level_three(mc.psi_punching_level_two(r_s, f_yd, d, E_S, m_ed, m_rd), True, True))

    return lambda force: max(along(axis, e_u, force) for axis, e_u in zip("xy", eccentricities, strict=True))


def strip_at_edge(case: Json, b_s: float, across: bool) -> float | None:
    """The pack's b_sr. The library's own is the lesser span, which no strip at an edge could be."""
    support, edges = case["support"], case["edges"]
    if len(edges) != 1:
        return support["x"] + support["y"] + sum(edges.values()) if edges else None
    depth, width = (support[axis] for axis in ("xy" if "west" in edges else "yx"))
    gap = sum(edges.values())
    return float(width + 2 * (depth + gap) if across else (b_s + depth) / 2 + gap)


def by_library(mc: Any, case: Json, studs: Json | None) -> Json:
    """Returns the pack's values under its names, in kN, and whether the code's own check at the force passes."""
    slab, load = case["slab"], case["loads"][0]
    d, f_ck, v_ed = (slab["dx"] + slab["dy"]) / 2, slab["fck"], 1000 * load["V"]
    counted, whole = control_perimeter(case, d, 3 * d), control_perimeter(case, d, math.inf)
    at = load.get("ex", 0.0), load.get("ey", 0.0)
    eccentricities = [max(abs(at[axis] - each.centroid[axis]) for each in (counted, whole)) for axis in (0, 1)]
    b_u = math.sqrt(4 * whole.area / math.pi)
    k_e = (
        1 / (1 + math.hypot(*eccentricities) / b_u) if "ex" in load else [*APPROXIMATE_K_E.values()][len(case["edges"])]
    )
    b_0, psi = k_e * counted.length, rotation(mc, case, d, eccentricities)

    def k_psi(force: float) -> float:
        return float(mc.k_psi(mc.k_dg(case["options"]["d_g"]), d, psi(force)))

    def concrete(force: float) -> float:
        return float(mc.v_rdc_punching(k_psi(force), b_0, d, f_ck, GAMMA_C))

    def crushing(force: float) -> float:
        return float(mc.v_rd_max_punching(d, f_ck, True, False, b_0, k_psi(force), GAMMA_C))

    bare = first_crossing(concrete)
    found = {"b_0": b_0, "psi": psi(bare), "k_psi": k_psi(bare), "V_Rd_c": bare / 1000}
    if not studs:
        return {"values": found, "passes": v_ed <= concrete(v_ed)}
    area = studs_that_count(case["support"], studs["rails"], d) * math.pi * studs["diameter"] ** 2 / 4
    f_ywd, d_out = 500 / GAMMA_S, d - (slab["h"] - COVER - studs["height"])

    def steel(force: float) -> float:
        stress = mc.sigma_swd(E_S, psi(force), UPRIGHT, F_BD, d, f_ywd, studs["diameter"])
        return float(mc.v_rds_punching(f_ywd, (1 / k_e - 1) * b_u, b_u, UPRIGHT, stress, area, force))

    def outside(force: float) -> float:
        return float(mc.v_rdc_punching(k_psi(force), studs["b_0_out"], d_out, f_ck, GAMMA_C))

    found |= {"A_sw": area, "V_Rd_cs": first_crossing(lambda force: concrete(force) + steel(force)) / 1000}
    found |= {"V_Rd_max": first_crossing(crushing) / 1000, "V_Rd_out": first_crossing(outside) / 1000}
    within = mc.v_rd_punching(concrete(v_ed), steel(v_ed), crushing(v_ed))
    return {"values": found, "passes": v_ed <= min(within, outside(v_ed), 2 * area * k_e * f_ywd)}


def answer_as_library() -> None:
    from structuralcodes.codes import mc2010

    # The library warns of too little steel at every force that a bisection tries.
    warnings.simplefilter("ignore", UserWarning)
    json.dump([by_library(mc2010, case, studs) for case, studs in json.load(sys.stdin)], sys.stdout)


def by_punchgraph(rng: random.Random, number: int) -> tuple[Json, Json | None, Json]:
    """Returns a case, its studs and its result. Every other case has studs, designed for a load near its own."""
    import punchgraph

    case = random_case(rng, LEVELS[number % 3], [*EDGES][number // 3 % 3])
    bare = punchgraph.check(case).connections[0].evaluation
    force = bare["V_Rd_c"] / 1000
    if number % 2:
        force *= rng.uniform(1.05, 1.35)
        designed = punchgraph.design(under(case, force) | {"reinforcement": {"kind": "studs"}}).connections[0]
        if designed.status.passed:
            case |= {"reinforcement": designed.layout.reinforcement}
    case = under(case, force * rng.uniform(0.85, 1.15))
    result = punchgraph.check(case).connections[0]
    found, studs = result.evaluation, None
    if result.layout:
        rails = [rail for rail in result.layout.rails if rail.role == "main"]
        studs = {"rails": [rail.studs for rail in rails], "diameter": rails[0].diameter}
        studs |= {"height": rails[0].height, "b_0_out": found["k_e_out"] * found["b_1_out"]}
    names = ("b_0", "psi", "k_psi", "V_Rd_c", *(("A_sw", "V_Rd_cs", "V_Rd_max", "V_Rd_out") if studs else ()))
    values = {name: found[name] / (1000 if name.startswith("V_") else 1) for name in names}
    return case, studs, {"values": values, "passes": result.status.passed}


def library_python(folder: Path) -> str:
    python = str(folder / ("Scripts" if os.name == "nt" else "bin") / "python")
    if not folder.exists():
        venv.create(folder, with_pip=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", LIBRARY], check=True)
    return python


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--cases", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--environment", type=Path, default=HERE / ".structuralcodes", help="the library's")
    parser.add_argument("--as-library", action="store_true", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.as_library:
        answer_as_library()
        return 0
    if arguments.cases < 1:
        parser.error("--cases must be 1 or more")
    command, rng = [library_python(arguments.environment), __file__, "--as-library"], random.Random(arguments.seed)
    runs = [by_punchgraph(rng, number) for number in range(arguments.cases)]
    asked = json.dumps([(case, studs) for case, studs, _ in runs])
    answers = json.loads(subprocess.run(command, input=asked, stdout=subprocess.PIPE, text=True, check=True).stdout)
    counts, worst, faults = Counter[str](), dict[str, float](), 0
    for number, ((case, _, ours), theirs) in enumerate(zip(runs, answers, strict=True)):
        differences = {name: abs(ours["values"][name] / value - 1) for name, value in theirs["values"].items()}
        counts.update([*differences, "passes" if ours["passes"] else "fails"])
        worst |= {name: max(difference, worst.get(name, 0.0)) for name, difference in differences.items()}
        if ours["passes"] != theirs["passes"] or not all(each <= TOLERANCE for each in differences.values()):
            faults += 1
            print(f"Case {number} differs: {json.dumps(case)}\n  ours   {ours}\n  theirs {theirs}")
    for name, difference in worst.items():
        print(f"{name:10}{counts[name]:5} cases   greatest relative difference {difference:.1e}")
    print(f"{counts['passes']} pass and {counts['fails']} fail. {faults} of {len(runs)} differ from {LIBRARY}.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
