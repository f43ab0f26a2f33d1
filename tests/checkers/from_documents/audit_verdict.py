"""Gives the audit's verdict on a case: the worst check of the worst load, under the most favourable reading."""

from dataclasses import dataclass

import audit_aci318
import audit_as3600
import audit_ec2_2004
import audit_ec2_2023
from audit_site import Site, loads_of

TOLERANCE = 1.01  # perimeters are drawn in short straight pieces

CODES = dict.fromkeys(audit_ec2_2004.ANNEXES, audit_ec2_2004.readings) | {
    "ec2-2023": audit_ec2_2023.readings,
    "as3600-2009": audit_as3600.readings,
    "as3600-2018": audit_as3600.readings,
    "aci318-19": audit_aci318.readings,
}


@dataclass(frozen=True)
class Verdict:
    checks: dict  # utilisations by name; a name that starts with "limit" is a detailing rule, any other a strength
    needs_reinforcement: bool

    @property
    def failures(self):
        return [name for name, value in self.checks.items() if value > TOLERANCE]

    @property
    def passed(self):
        return not self.failures

    @property
    def strength(self):
        return max((value for name, value in self.checks.items() if not name.startswith("limit")), default=0)


def audit(case):
    """Judges a case whose reinforcement is `kind: none`, whole links, or rails with a list of studs each.

    As in a case file, reinforcement that is given is judged even where the bare slab would do.
    """
    site = Site(case)
    verdicts = []
    for load in loads_of(case):
        readings = sorted(CODES[case["code"]](case, site, load), key=_worst)
        bare = next(checks for checks in readings if "bare slab" in checks)
        judged = next((checks for checks in readings if "bare slab" not in checks), bare)
        verdicts.append(Verdict(judged, judged is not bare and _worst(bare) > TOLERANCE))
    return max(verdicts, key=lambda verdict: (not verdict.passed, verdict.strength))


def _worst(checks):
    return max(checks.values())
