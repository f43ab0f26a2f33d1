"""The bounded search against one that tries every layout of its first stage."""

import os
from itertools import product

import punchgraph
import pytest
from punchgraph.codes.checks.run_checks import run_checks
from punchgraph.codes.search.stages import stages
from punchgraph.codes.search.trials import Bench
from punchgraph.geometry.patterns.arrangement import Studding
from punchgraph.geometry.sites.rails import Rails
from random_cases import loaded, random_ec2_case

SEEDS = range(120 if os.environ.get("PUNCHGRAPH_FULL") else 10)


def least_of_all(result):
    """The steel of the lightest layout that passes, among those with at most two more studs a rail."""
    connection, found = result.connection, result.outcome.studding
    evaluation = connection.unreinforced().changed(connection.held)
    bench = Bench(connection.reinforcement, evaluation, connection.loads)
    least = result.evaluation["layout_steel"]
    for branch in next(stages(bench, evaluation)):
        for count, spacing in product(range(2, min(found.per_rail + 2, branch.counts[-1]) + 1), branch.spacings):
            rails = branch.arrangement.rails(Studding(branch.first, spacing, count))
            rails = Rails(tuple(tuple(map(bench.view.inverse.point, rail)) for rail in rails))
            for diameter in bench.diameters:
                trial = branch.base.changed({"rails": rails, "stud_diameter": diameter})
                if not rails.rails or trial["layout_steel"] >= least:
                    break
                judgement = run_checks(trial, connection.loads)
                least = trial["layout_steel"] if judgement.passed else least
                if any(failure.check.name in bench.geometric for failure in judgement.failures):
                    break
    return least


@pytest.fixture(scope="module")
def excesses():
    found = {}
    for seed in SEEDS:
        case = random_ec2_case(seed) | {"overrides": {"spacing_step": 15}}
        (result,) = punchgraph.design(loaded(case, punchgraph.check, seed, most=1.5)).connections
        if result.layout:
            found[seed] = result.evaluation["layout_steel"] / least_of_all(result) - 1
    return found


def test_the_search_finds_the_least_steel_in_nine_cases_of_ten(excesses):
    assert len(excesses) >= len(SEEDS) / 2
    assert sum(excess < 1e-9 for excess in excesses.values()) >= 0.9 * len(excesses)


def test_the_search_is_never_a_tenth_heavier_than_the_least(excesses):
    assert max(excesses.values()) < 0.1
