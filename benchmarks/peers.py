"""Times the peers, in their own environment. For each count that it reads, it prints the median seconds of so many."""

import random
import statistics
import sys
import time

RANDOM = random.Random(1)


def wthisj_demand(count: int) -> list[float]:
    """The ACI demand on one perimeter, in inches."""
    import wthisj

    rng, times = RANDOM, []
    for _ in range(count):
        start = time.process_time()
        sizes = rng.uniform(12, 24), rng.uniform(12, 24), rng.uniform(8, 12)
        section = wthisj.PunchingShearSection(*sizes, condition=rng.choice(["I", "W", "NW"]))
        section.solve(-rng.uniform(80, 200), rng.uniform(0, 900), rng.uniform(0, 900), verbose=False)
        times.append(time.process_time() - start)
    return times


def openfisca_chain(count: int, length: int = 100) -> list[float]:
    """A chain of rules, each worked from the one before, for one case with its trace on."""
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    sys.setrecursionlimit(10_000)
    case = build_entity("case", "cases", "A case", is_person=True)
    system = TaxBenefitSystem([case])

    def link(earlier: str) -> object:
        return lambda entity, period: entity(earlier, period) * 1.01 + 1

    for n in range(length + 1):
        body = {"value_type": float, "entity": case, "definition_period": DateUnit.YEAR}
        system.add_variable(type(f"x{n}", (Variable,), body | ({"formula": link(f"x{n - 1}")} if n else {})))
    times = []
    for n in range(count):
        start = time.process_time()
        simulation = SimulationBuilder().build_default_simulation(system)
        simulation.trace = True
        simulation.set_input("x0", "2026", [float(n)])
        simulation.calculate(f"x{length}", "2026")
        times.append(time.process_time() - start)
    return times


if __name__ == "__main__":
    work = {"wthisj": wthisj_demand, "openfisca": openfisca_chain}[sys.argv[1]]
    work(50)
    for line in sys.stdin:
        print(statistics.median(work(int(line))), flush=True)
