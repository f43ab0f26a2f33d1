"""Hunts for false passes: spoilt layouts that Punchgraph passes and an independent checker rejects.

    python benchmarks/false_passes.py FOLDER [--layouts 5000] [--seed 1] [--code ID ...]

It prints a table by code and by kind of spoiling, writes each disagreement into FOLDER as a case file, and exits with 1
if there is any. The checker and the hunt are in tests/checkers.
"""

import argparse
import json
import sys
import time
from collections import Counter
from pathlib import Path

import punchgraph

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests/checkers/from_documents"))
sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests/checkers/hunt"))

from audit_verdict import CODES
from hunt_trials import KINDS, hunt

COLUMNS = {
    "Layouts": lambda trial: True,
    "Passed": lambda trial: trial.verdict is not None,
    "Need steel": lambda trial: trial.verdict is not None and trial.verdict.needs_reinforcement,
    "Within 5 %": lambda trial: trial.verdict is not None and trial.verdict.passed and trial.verdict.strength > 0.95,
    "False": lambda trial: trial.false_pass,
}
KEY = """Passed: Punchgraph passes the layout under some load. The other columns are at the greatest such load.
Need steel: the checker finds that the slab does not pass bare, so that the reinforcement is what it judges.
Within 5 %: the checker passes it, with a strength over 0.95 used.
False: the checker rejects it."""


def print_totals(heading, groups):
    print(f"\n{heading:<22}" + "".join(f"{column:>12}" for column in COLUMNS))
    for name, trials in groups.items():
        print(f"{name:<22}" + "".join(f"{sum(map(counts, trials)):>12}" for counts in COLUMNS.values()))


def print_grid(trials, codes):
    print("\nFalse passes / layouts passed")
    print(" " * 22 + "".join(f"{code.removeprefix('ec2-2004-').replace('3600', ''):>10}" for code in codes))
    passed = Counter((trial.kind, trial.case["code"]) for trial in trials if trial.verdict)
    false = Counter((trial.kind, trial.case["code"]) for trial in trials if trial.false_pass)
    for kind in KINDS:
        print(f"{kind:<22}" + "".join(f"{false[kind, code]}/{passed[kind, code]}".rjust(10) for code in codes))


def write_case(folder, trial):
    figures = ", ".join(f"{name} {trial.verdict.checks[name]:.3f}" for name in trial.verdict.failures)
    lines = [f"# Punchgraph passes this. The checker finds: {figures}."]
    lines += [f"{key}: {json.dumps(value)}" for key, value in trial.case.items()]
    (folder / f"{trial.name}.yaml").write_text("\n".join(lines) + "\n", encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, help="where to write the disagreements")
    parser.add_argument("--layouts", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--code", action="append", choices=list(CODES), help="only this code; may be repeated")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    codes, trials, started = arguments.code or list(CODES), [], time.process_time()
    for trial in hunt(punchgraph, arguments.layouts, arguments.seed, codes):
        trials.append(trial)
        if trial.false_pass:
            write_case(arguments.folder, trial)
    print_totals("Code", {code: [trial for trial in trials if trial.case["code"] == code] for code in codes})
    print_totals("Kind", {kind: [trial for trial in trials if trial.kind == kind] for kind in KINDS} | {"All": trials})
    print_grid(trials, codes)
    print(f"\n{KEY}\n\nSeed {arguments.seed}; {time.process_time() - started:.0f} s of processor time.")
    return int(any(trial.false_pass for trial in trials))


if __name__ == "__main__":
    sys.exit(main())
