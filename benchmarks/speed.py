"""Times Punchgraph beside its peers, and prints each ratio against its target.

    python run python benchmarks/speed.py [--peers DIR] [WORK ...]

The peers are installed from PyPI into an environment of their own. Times are CPU times unless they are said to be on
the clock, and every case is distinct.
"""

import argparse
import compileall
import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
import venv
from collections.abc import Callable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import punchgraph
from punchgraph.app import api
from punchgraph.kernel import Evaluation, read_pack, resolve

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parent / "examples"
PEERS = ("wthisj==0.3.0", "openfisca-core==46.1.1")
ROUNDS = 7
PROGRAM = [sys.executable, "-c", "from punchgraph.app.cli.main import main; main()"]


class Line(NamedTuple):
    work: str
    ours: str
    ratio: float
    target: float


class Run(NamedTuple):
    seconds: float
    megabytes: float
    on_the_clock: float


class Peers:
    def __init__(self, folder: Path) -> None:
        self.python = str(folder / ("Scripts" if os.name == "nt" else "bin") / "python")
        self._running: dict[str, subprocess.Popen] = {}
        if not folder.exists():
            venv.create(folder, with_pip=True)
            subprocess.run([self.python, "-m", "pip", "install", "--quiet", *PEERS], check=True)

    def seconds(self, work: str, count: int = 200) -> float:
        """The median of so many pieces of work. Its process stays, so that it can take short turns with ours."""
        if work not in self._running:
            command, pipe = [self.python, str(HERE / "peers.py"), work], subprocess.PIPE
            self._running[work] = subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True)
        process = self._running[work]
        print(count, file=process.stdin, flush=True)
        return float(process.stdout.readline())

    def mean(self, work: str) -> float:
        return statistics.mean(self.seconds(work) for _ in range(3))

    def usual(self, work: str) -> float:
        return statistics.median(self.seconds(work) for _ in range(ROUNDS))


def beside(
    peers: Peers, peer: str, work: Callable[[Any], object], cases: list[Any], turn: int = 100
) -> tuple[float, float]:
    """Our median time, and its ratio to the peer's. A machine's speed drifts, so the two take turns."""
    rounds = []
    for start in range(0, len(cases), turn):
        times = []
        for case in cases[start : start + turn]:
            before = time.process_time()
            work(case)
            times.append(time.process_time() - before)
        ours = statistics.median(times)
        rounds.append((ours, ours / peers.seconds(peer, 40)))
    return statistics.median(ours for ours, _ in rounds), statistics.median(ratio for _, ratio in rounds)


def run(command: list[str]) -> Run:
    """A whole process. `os.wait4` makes this part of the benchmark need Linux or macOS."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    # The memory is that of the largest process, among the command's own and those that it waited for.
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Run(usage.ru_utime + usage.ru_stime, megabytes, time.perf_counter() - start)


def chain(peers: Peers, folder: Path) -> Iterator[Line]:
    links = "".join(f"  x{n}: {{formula: x{n - 1} * 1.01 + 1, clause: '{n}'}}\n" for n in range(1, 101))
    path = folder / "chain.yaml"
    path.write_text(f"pack: chain\nversion: 1.0.0\ntitle: Chain\ninputs:\n  x0: {{title: Start}}\nvalues:\n{links}")
    stack = resolve([read_pack(path)])
    ours, ratio = beside(
        peers, "openfisca", lambda n: Evaluation(stack, {"x0": float(n)})["x100"], list(range(20_000)), 1000
    )
    yield Line("100-rule chain, in OpenFisca's times", f"{ours * 1e6:.0f} us", ratio, 1 / 30)


def random_check(rng: random.Random) -> dict[str, Any]:
    """Like the peer's cases: internal, edge or corner, with two moments."""
    d = rng.uniform(200, 300)
    return {
        "code": "ec2-2004-uk",
        "slab": {"h": d + 45, "fck": 30, "d": d, "rho_x": rng.uniform(0.005, 0.01), "rho_y": rng.uniform(0.005, 0.01)},
        "support": {"shape": "rectangle", "x": rng.uniform(300, 600), "y": rng.uniform(300, 600)},
        "edges": rng.choice([{}, {"west": 0}, {"west": 0, "north": 0}]),
        "loads": [{"V": rng.uniform(350, 900), "Mx": rng.uniform(0, 100), "My": rng.uniform(0, 100)}],
    }


def check(peers: Peers, folder: Path) -> Iterator[Line]:
    rng = random.Random(1)
    ours, ratio = beside(peers, "wthisj", punchgraph.check, [random_check(rng) for _ in range(500 * ROUNDS)])
    yield Line("check, in W", f"{ours * 1e3:.2f} ms", ratio, 0.5)


def design(peers: Peers, folder: Path) -> Iterator[Line]:
    cases = [draft.case for draft in api.read(EXAMPLES / "building.csv")]
    cases = [case.model_dump(exclude_unset=True) for case in cases if punchgraph.design(case).connections[0].layout]
    rng = random.Random(1)
    varied = [
        case | {"loads": [load | {"V": load["V"] * rng.uniform(0.99, 1)} for load in case["loads"]]}
        for case in cases * ROUNDS
    ]
    ours, ratio = beside(peers, "wthisj", punchgraph.design, varied, len(cases))
    yield Line("design with a search, in W", f"{ours * 1e3:.1f} ms", ratio, 6)


def write_tower(path: Path, connections: int, combinations: int) -> None:
    """The example building over and over, each connection a little larger and each load a little less."""
    with (EXAMPLES / "building.csv").open(encoding="utf-8-sig", newline="") as file:
        reader = csv.DictReader(file)
        firsts = list({row["name"]: row for row in reversed(list(reader))}.values())
    rng = random.Random(1)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, reader.fieldnames or ())
        writer.writeheader()
        for n in range(connections):
            row = firsts[n % len(firsts)] | {"name": f"C{n}"}
            row["fck"] = row["fck"] and f"{float(row['fck']) + rng.uniform(0, 2):.3f}"
            for k in range(combinations):
                share = rng.uniform(0.7, 1) if k else 1
                forces = {key: row[key] and f"{float(row[key]) * share:.2f}" for key in ("V", "Mx", "My")}
                writer.writerow(row | forces | {"load": f"L{k}"})


def tower_run(folder: Path, connections: int, combinations: int) -> Run:
    path = folder / "tower.csv"
    write_tower(path, connections, combinations)
    return run([*PROGRAM, "design", str(path), "--json"])


def tower(peers: Peers, folder: Path) -> Iterator[Line]:
    before = peers.usual("wthisj")
    whole, fewer, lighter = (tower_run(folder, *size) for size in ((2000, 50), (200, 50), (2000, 5)))
    # These runs are too long to take turns, so the peer is given its quicker time.
    budget = 100_000 * min(before, peers.usual("wthisj"))
    yield Line("2,000 x 50, in 100,000 W", f"{whole.seconds:.0f} s", whole.seconds / budget, 1 / 6)
    yield Line("2,000 x 50, in GB", f"{whole.megabytes:.0f} MB", whole.megabytes / 1000, 1)
    for what, tenth in (("connections", fewer), ("combinations", lighter)):
        yield Line(f"10 x the {what}, time", f"from {tenth.seconds:.1f} s", whole.seconds / tenth.seconds, 11)
        yield Line(f"10 x the {what}, memory", f"from {tenth.megabytes:.0f} MB", whole.megabytes / tenth.megabytes, 11)


def outputs(peers: Peers, folder: Path) -> Iterator[Line]:
    """The README's command, on the example building and on ten of it. These times are on the clock."""

    def written(file: Path) -> Run:
        return run([*PROGRAM, "design", str(file), "--out", str(folder / "out")])

    # A run is long and the peer's turn short, so each run is set against the peer's mean time before and after it.
    turns, runs = [peers.mean("wthisj")], []
    for _ in range(5):
        runs.append(written(EXAMPLES / "building.xlsx"))
        turns.append(peers.mean("wthisj"))
    ratios = [one.on_the_clock / statistics.mean(pair) for one, pair in zip(runs, pairwise(turns), strict=True)]
    seconds, megabytes = statistics.median(one.on_the_clock for one in runs), max(one.megabytes for one in runs)
    label = f"every output, in W ({min(ratios):.0f} to {max(ratios):.0f})"
    yield Line(label, f"{seconds:.1f} s", statistics.median(ratios), 4000)
    yield Line("every output, largest process in MB", "", megabytes, 500)
    write_copies(folder / "ten.csv", 10)
    tenfold = written(folder / "ten.csv")
    yield Line("10 x the building, time", f"{tenfold.on_the_clock:.0f} s", tenfold.on_the_clock / seconds, 11)
    yield Line("10 x the building, largest process in MB", "", tenfold.megabytes, 700)


def write_copies(path: Path, copies: int) -> None:
    """The example building several times over, each copy with slightly smaller loads and stronger concrete."""
    with (EXAMPLES / "building.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        for copy in range(copies):
            for row in rows:
                forces = {key: row[key] and f"{float(row[key]) * (1 - copy / 1000):.2f}" for key in ("V", "Mx", "My")}
                concrete = row["fck"] and f"{float(row['fck']) + copy / 100:g}"
                writer.writerow(row | forces | {"name": f"{copy}-{row['name']}", "fck": concrete})


def cold(peers: Peers, folder: Path) -> Iterator[Line]:
    # The peer's bytecode was written when it was installed; a checkout's may not have been.
    for package in ("app", "codes", "geometry", "kernel"):
        compileall.compile_dir(HERE.parent / package, quiet=1)
    commands = [*PROGRAM, "design", str(EXAMPLES / "internal.yaml")], [peers.python, "-c", "import wthisj"]
    runs = [[run(command).seconds for command in commands] for _ in range(ROUNDS)]
    ours, theirs = map(statistics.median, zip(*runs, strict=True))
    yield Line("cold design, in imports of wthisj", f"{ours:.2f} s", ours / theirs, 1)


def main() -> None:
    works = {work.__name__: work for work in (chain, check, design, cold, outputs, tower)}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--peers", type=Path, default=HERE / ".peers", help="the peers' environment")
    parser.add_argument("work", nargs="*", help=f"of {', '.join(works)}; by default all")
    arguments = parser.parse_args()
    peers = Peers(arguments.peers)
    print(f"W = {peers.usual('wthisj') * 1e3:.2f} ms")
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.work or works:
            for work, ours, ratio, target in works[name](peers, Path(folder)):
                print(
                    f"{work:40}{ours:>14}{ratio:10.3f}   target {target:.3g}: {'met' if ratio <= target else 'MISSED'}"
                )


if __name__ == "__main__":
    main()
