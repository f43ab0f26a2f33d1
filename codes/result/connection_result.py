"""One connection's result, from which every output is drawn."""

import math
from collections.abc import Callable
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from ...kernel import SI, Evaluation, Origin, Pack, Problem, Step, UnitSystem, Unknown, step
from ...kernel.layering.rules import QUANTITY_KINDS
from ..case.model import Floor, for_unit_system
from ..checks.case_binding import Connection
from ..checks.cautions import Caution, cautions_of, governing_caution, stated_evaluation
from ..checks.run_checks import CheckResult, run_checks, shown_utilisation
from ..packs.required_rules import STRENGTH
from ..verdict.built_layout import Layout, whole_layout_of
from ..verdict.decision import Effort, Outcome, Status
from ..verdict.link_legs import Legs, set_out_legs
from ..verdict.remedies import Remedy
from .json_entries import caution_entry, check_entry, finite_or_none, group_entry, load_entry, value_entry, zone_entry
from .perimeter_summary import OpeningSummary, PerimeterSummary, summarise_openings, summarise_perimeters
from .warnings import warnings_of


@dataclass(frozen=True, repr=False)
class ConnectionResult:
    """The result for one connection. Everything beyond the verdict is worked out when first asked for."""

    name: str
    outcome: Outcome
    connection: Connection | None = None
    find_remedies: Callable[[Evaluation], list[Remedy]] | None = field(default=None, compare=False)
    effort: Effort = Effort.BEST
    folders: tuple[Path, ...] = ()
    asked_units: UnitSystem | None = None
    floor: Floor | None = field(default=None, compare=False)
    """The whole floor on which it stands. Its case holds only the part that it sees."""

    @property
    def case_units(self) -> UnitSystem:
        return self.connection.case.unit_system if self.connection else SI

    @property
    def units(self) -> UnitSystem:
        """Returns the units of the steps, the messages and the rails' designations.

        Lengths and coordinates are always in mm.
        """
        return self.asked_units or self.case_units

    def shown_in(self, units: UnitSystem | str | None) -> "ConnectionResult":
        """Returns the same verdict and layout, shown in 'si' or 'us' units. None leaves it as it is."""
        if units is None or UnitSystem(units) is self.units:
            return self
        return replace(self, asked_units=UnitSystem(units), find_remedies=lambda _: self._remedies)

    def in_units(self, message: str) -> str:
        return self.units.convert_message(self.case_units.name_bare_units(message))

    def step(self, evaluation: Evaluation, name: str) -> Step:
        return step(evaluation, name, self.units)

    @property
    def status(self) -> Status:
        return self.outcome.status

    @property
    def errors(self) -> list[Problem]:
        found = sorted(dict.fromkeys(self.outcome.problems), key=lambda p: (p.place.file, p.place.line or 0))
        return [replace(p, message=self.in_units(p.message), remedy=self.in_units(p.remedy)) for p in found]

    @property
    def packs(self) -> tuple[Pack, ...]:
        return self.connection.stack.packs if self.connection else ()

    @property
    def governing(self) -> CheckResult | None:
        return self.outcome.judgement.governing if self.outcome.judgement else None

    @property
    def evaluation(self) -> Evaluation | None:
        """Returns the connection's own evaluation under the governing load, without what a mere caution supposes."""
        governing = self.governing
        return governing.evaluation if governing and governing_caution(governing) else self._stated_evaluation

    @property
    def shown_load(self) -> str:
        """Returns the name of the load that `evaluation` and `values` are under."""
        if not (governing := self.governing):
            return ""
        return (governing.load if governing_caution(governing) else governing.load.stated or governing.load).name

    @property
    def _stated_evaluation(self) -> Evaluation | None:
        judgement = self.outcome.judgement
        return stated_evaluation(judgement, judgement.governing) if judgement and judgement.governing else None

    @property
    def evaluations(self) -> dict[str, Evaluation]:
        """Returns the evaluations by the name of the load.

        They cover each load as stated, each of a group, and each under a caution that was raised or that counted.
        """
        judgement = self.outcome.judgement
        if not judgement:
            return {}
        findings = (*judgement.findings, *(caution.finding for caution in self.cautions))
        stated = {load.name: loaded for load, loaded in judgement.evaluations}
        return stated | {finding.load.name: finding.evaluation for finding in findings if finding.load.stated}

    @property
    def utilisation(self) -> float | None:
        """Returns the governing utilisation, or None if there is no verdict or a failed check has no capacity."""
        return finite_or_none(self.governing.verdict.utilisation) if self.governing else None

    @property
    def unreinforced_utilisation(self) -> float | None:
        """Returns the strength utilisation without shear reinforcement, or None with no verdict or no capacity."""
        unreinforced = self.outcome.unreinforced
        return (
            finite_or_none(unreinforced.strength_utilisation)
            if unreinforced and self.governing and not unreinforced.unchecked
            else None
        )

    @property
    def reason(self) -> str:
        """Returns why it fails: what is wrong, the worst first, and the utilisation without reinforcement."""
        if self.status is not Status.FAILS or not self.outcome.judgement:
            return ""
        worst: dict[str, str] = {}
        for finding in sorted(self.outcome.judgement.failures, key=lambda finding: -finding.verdict.utilisation):
            worst.setdefault(finding.id, finding.failure)
        use = self.unreinforced_utilisation
        unreinforced_note = (
            f"Without reinforcement the utilisation is {shown_utilisation(use)}." if use is not None else ""
        )
        return self.in_units(
            " ".join(filter(None, (self.outcome.reason, *dict.fromkeys(worst.values()), unreinforced_note)))
        )

    @property
    def location(self) -> str | None:
        return self.evaluation.get("location") if self.evaluation else None

    @cached_property
    def values(self) -> dict[str, Step]:
        """Returns every value that can be worked out under the governing load, each after those that it uses."""
        evaluation = self.evaluation
        if not evaluation:
            return {}
        names = (name for name, rule in evaluation.stack.rules.items() if rule.kind in QUANTITY_KINDS)
        return {name: self.step(evaluation, name) for name in names if not isinstance(evaluation[name], Unknown)}

    @cached_property
    def checks(self) -> list[tuple[Step, CheckResult]]:
        """Returns each check under the load that is worst for it, those of strength first. Others' come apart."""
        worst: dict[str, CheckResult] = {}
        governing, judgement = self.governing, self.outcome.judgement
        if not governing or not judgement:
            return []
        own = () if governing.load.stated else run_checks(governing.evaluation, [governing.load]).findings
        for finding in (*own, *judgement.findings):
            earlier = worst.setdefault(key := finding.id, finding)
            if finding.verdict.utilisation > earlier.verdict.utilisation:
                worst[key] = finding
        ordered = sorted(
            worst.values(),
            key=lambda f: (STRENGTH not in f.check.tags, f.load.elsewhere, self._written_position(f.check.name)),
        )
        steps = ((self.step(finding.evaluation, finding.check.name), finding) for finding in ordered)
        return [(replace(found, title=f.check.title) if f.load.elsewhere else found, f) for found, f in steps]

    @cached_property
    def basis(self) -> dict[str, Step]:
        """Returns the `values` on which a check or a headline value depends, in the branches that were taken."""
        needed = {name for found, finding in self.checks if not finding.load.elsewhere for name in found.uses} | {
            found.name for found in self.headline
        }
        pending = [self.values[name] for name in needed if name in self.values]
        for found in pending:
            fresh = {*found.uses, *found.at_answer} - needed
            pending += (self.values[name] for name in fresh if name in self.values)
            needed |= fresh
        return {name: found for name, found in self.values.items() if name in needed}

    @property
    def defaults(self) -> list[Step]:
        return [found for found in self.basis.values() if found.origin is Origin.DEFAULT]

    def _written_position(self, name: str) -> int:
        return self.connection.stack.written.get(name, 0) if self.connection else 0

    @cached_property
    def layout(self) -> Layout | None:
        return None if self._proposed else self._layout

    @property
    def nearest_layout(self) -> Layout | None:
        """Returns the failing layout to which the checks refer, if the search found none that passes."""
        return self._layout if self._proposed else None

    @property
    def _proposed(self) -> bool:
        return self.outcome.proposed or any(zone.outcome.proposed for zone in self.outcome.zones)

    @property
    def _layout(self) -> Layout | None:
        evaluation = self._stated_evaluation
        return whole_layout_of(evaluation, self.outcome, self.units) if evaluation else None

    @cached_property
    def zones(self) -> dict[str, "ConnectionResult"]:
        """Returns the result of each zone alone, such as the inside of a head, by its title."""
        return {
            zone.rule.title: ConnectionResult(self.name, zone.outcome, zone.connection, asked_units=self.asked_units)
            for zone in self.outcome.zones
        }

    @cached_property
    def legs(self) -> Legs | None:
        """Returns the legs of links that pass, if they can be set out."""
        links, plain = self._stated_evaluation, self.outcome.unreinforced
        if not (self.connection and links and plain and plain.governing and links.get("reinforcement") == "links"):
            return None
        return set_out_legs(self.connection, links, plain.governing.load) if self.status.passed else None

    @property
    def perimeters(self) -> list[PerimeterSummary]:
        found = summarise_perimeters(self.evaluation["candidates"]) if self.evaluation else []
        return [replace(account, reason=self.in_units(account.reason)) for account in found]

    @property
    def openings(self) -> list[OpeningSummary]:
        return summarise_openings(self.evaluation["candidates"]) if self.evaluation else []

    @property
    def headline(self) -> list[Step]:
        rules = self.evaluation.stack.rules if self.evaluation else {}
        return [self.values[name] for name in sorted(self.values, key=self._written_position) if rules[name].headline]

    @cached_property
    def remedies(self) -> list[Remedy]:
        return [replace(remedy, text=self.in_units(remedy.text)) for remedy in self._remedies]

    @cached_property
    def _remedies(self) -> list[Remedy]:
        if self.status is Status.FAILS and self.evaluation and self.find_remedies:
            return self.find_remedies(self.evaluation)
        return []

    @cached_property
    def _cautions_and_warnings(self) -> tuple[list[Caution], list[str]]:
        cautions, warnings = cautions_of(self.outcome.judgement) if self.outcome.judgement else ([], [])
        for title, zone in self.zones.items() if self.status.passed else ():
            cautions += (
                replace(each, message=_said_of(title, each.message)) for each in zone._cautions_and_warnings[0]
            )
        return sorted(cautions, key=lambda caution: -caution.utilisation), warnings

    @property
    def cautions(self) -> list[Caution]:
        """Returns slight changes and other fair interpretations under which a connection that passes would fail."""
        return [replace(caution, message=self.in_units(caution.message)) for caution in self._cautions_and_warnings[0]]

    @cached_property
    def warnings(self) -> list[str]:
        if not self.connection or not self.evaluation or not self.outcome.judgement:
            found = self.connection.warnings if self.connection else []
        else:
            found = warnings_of(
                self.connection, self.outcome, self.evaluation, self._cautions_and_warnings[1], has_legs=bool(self.legs)
            )
        found = list(map(self.in_units, found))
        of_zones = [_said_of(title, w) for title, zone in self.zones.items() for w in zone.warnings if w not in found]
        # What is not checked stays last.
        return [*found[:-1], *of_zones, *found[-1:]]

    @property
    def inputs(self) -> dict[str, Any] | None:
        """Returns all that is needed to run the connection again, or None if the case itself is invalid."""
        if not self.connection or self.connection.problems:
            return None
        case = self.connection.case.model_dump(mode="json", exclude_unset=True, exclude_none=True)
        return {
            "task": "check" if self.effort is Effort.CHECK else "design",
            "rules": [folder.as_posix() for folder in self.folders],
            "case": {"name": self.name} | case,
        }

    def to_dict(self) -> dict[str, Any]:
        """Returns the result as data for JSON, always in SI."""
        if self.units is not SI:
            return self.shown_in(SI).to_dict()
        governing, judgement = self.governing, self.outcome.judgement
        site = self.connection.site if self.connection and governing else None
        return {
            "name": self.name,
            "status": str(self.status),
            "utilisation": self.utilisation,
            "governing_check": governing and governing.id,
            "governing_load": governing and governing.load.name,
            "reason": self.reason or None,
            "unreinforced_utilisation": self.unreinforced_utilisation,
            "cautions": list(map(caution_entry, self.cautions)),
            "location": self.location,
            "packs": [{"id": p.id, "version": p.version, "sha256": p.sha256, "status": p.status} for p in self.packs],
            "inputs": self.inputs,
            "values": {name: value_entry(found) for name, found in self.values.items()},
            "checks": [check_entry(found, finding) for found, finding in self.checks],
            "loads": [load_entry(finding) for finding in judgement.governing_by_load()] if judgement else [],
            "perimeters": list(map(asdict, self.perimeters)),
            "openings": list(map(asdict, self.openings)),
            "layout": self._layout_entry(self.layout),
            "nearest_layout": self._layout_entry(self.nearest_layout),
            "legs": self.legs and self.legs.to_dict(),
            "axes": {"origin": list(site.axes.origin), "angle": math.degrees(site.axes.angle)} if site else None,
            "groups": list(map(group_entry, self.outcome.groups)),
            "zones": [zone_entry(zone, self.zones[zone.rule.title].basis) for zone in self.outcome.zones],
            "neighbour_layouts": dict(self.outcome.neighbour_layouts),
            "remedies": [asdict(r) | {"change": for_unit_system(r.change, self.case_units)} for r in self.remedies],
            "warnings": self.warnings,
            "errors": list(map(str, self.errors)),
            "problems": [
                asdict(p.place) | {"code": p.code, "message": p.message, "remedy": p.remedy} for p in self.errors
            ],
        }

    def _layout_entry(self, layout: Layout | None) -> dict[str, Any] | None:
        return (
            layout.to_dict() | for_unit_system({"reinforcement": layout.reinforcement}, self.case_units)
            if layout
            else None
        )

    def __repr__(self) -> str:
        governed = f", {self.governing.id} {self.governing.verdict.utilisation:.3f}" if self.governing else ""
        return f"<{self.name}: {self.status}{governed}>"


def _said_of(zone: str, message: str) -> str:
    return f"{zone.capitalize()}: {message}"
