"""The search against one that sets out and checks every layout of the family, with no estimate and no giving up."""

import math
import os

import punchgraph
import pytest
from punchgraph.codes.checks.cautions import run_checks_with_cautions
from punchgraph.codes.search.family import counts, tiers
from punchgraph.codes.search.proposals import set_out, studding_of
from punchgraph.codes.search.regularity import Regularity
from punchgraph.codes.search.trials import Bench
from punchgraph.kernel import Kind
from search_cases import search_case, write_user_packs

SEEDS = range(500) if os.environ.get("PUNCHGRAPH_FULL") else (51, 54, 55, 56, 57, 58, 60)
# Where the search finds nothing, there is no cost at which to stop.
MOST_STUDS_IF_NONE = 8


def cheapest_of_all(result):
    """The least cost in the first tier that has a regular layout which passes; failing that, of an irregular one."""
    connection, worst = result.connection, result.outcome.unreinforced.governing.load
    evaluation = connection.unreinforced().changed(connection.held).changed(worst.inputs)
    bench = Bench(connection.reinforcement, evaluation, [worst])
    regularity = Regularity(bench, evaluation["site"], evaluation["stud_ground"], evaluation["s_r_max"])
    ceiling = result.evaluation["layout_cost"] * (1 + 1e-6) if result.layout else math.inf
    irregular = []
    for tier in tiers(bench, evaluation):
        least = {False: math.inf, True: math.inf}
        for setting, spacing in tier:
            for count in counts(bench, setting.base):
                studding = studding_of(setting.base, setting.first, spacing, count, secondary=True)
                trial = set_out(bench, setting.base, setting.arrangement, studding)
                cost = trial.evaluation.get("layout_cost")
                if (
                    cost is None
                    or cost > 1.1 * min(ceiling, least[False])
                    or (not result.layout and count > MOST_STUDS_IF_NONE)
                ):
                    break
                odd = bool(regularity.shortfall(trial.evaluation["rails"].rails, setting.arrangement))
                for diameter in bench.diameters:
                    trial = trial.sized(diameter)
                    if (cost := trial.evaluation["layout_cost"]) > min(ceiling, least[odd]):
                        break
                    judgement = run_checks_with_cautions(trial.evaluation, connection.loads)
                    if judgement.passed and not trial.evaluation.raised(Kind.LIMIT):
                        least[odd] = cost
                    if any(failure.check.name not in bench.sized for failure in judgement.failures):
                        break
        if least[False] < math.inf:
            return least[False]
        irregular.append(least[True])
    return next((cost for cost in irregular if cost < math.inf), math.inf)


def compared(seed, rules):
    """The cost that the search found and the least of all; or None, if no search was needed or could help."""
    (result,) = punchgraph.design(search_case(seed), rules=rules).connections
    if not (result.layout or result.nearest_layout):
        return None
    return result.evaluation["layout_cost"] if result.layout else math.inf, cheapest_of_all(result)


@pytest.fixture(scope="module")
def costs(tmp_path_factory):
    rules = write_user_packs(tmp_path_factory.mktemp("rules"))
    return {seed: found for seed in SEEDS if (found := compared(seed, rules))}


def test_most_cases_have_a_layout(costs):
    assert sum(found < math.inf for found, _ in costs.values()) >= len(SEEDS) / 2


def test_no_layout_is_missed(costs):
    assert not [seed for seed, (found, least) in costs.items() if least < found == math.inf]


def test_none_is_over_2_percent_dearer_than_the_cheapest(costs):
    assert not {seed: found / least for seed, (found, least) in costs.items() if math.inf > found > 1.02 * least}
