"""Checks packs without a case: that they load under every method, are cited and used, and pass their examples."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ...kernel import InputError, Kind, Pack, Place, Problem, Rule, Stack, suggest
from ..checks.cancellation import checkpoint
from ..packs.catalogue import NO_METHOD, Catalogue, VersionPin
from ..packs.shipped import SHIPPED, is_shipped
from ..packs.stack_versions import IMPLIED_PIN
from ..result.waived_limits import undeclared_set_asides
from .coverage import reached_places, used_rules
from .errata_check import errata_faults, stray_errata
from .mutation import MutationTally, Mutator, Progress
from .worked_examples import NO_CITATION, run_example, why_provisional

GAPS = ("unreached", "no_examples", "survivor", "citation")
_UNREACHED = {
    Kind.CHECK: "this check applies in no example",
    Kind.LIMIT: "no example is refused by this limit",
    Kind.NOTE: "no example raises this note",
    Kind.CAUTION: "no example carries this caution",
    Kind.ZONE: "no example has this zone",
}


@dataclass(frozen=True)
class PackAudit:
    """The summary of the checks on one pack.

    `stacks` name the codes and methods with which the pack was resolved. `parts` counts rules and branches.
    """

    id: str
    version: str
    status: str
    stacks: tuple[str, ...]
    examples: int
    examples_held: int
    parts: int
    parts_reached: int


@dataclass(frozen=True)
class Audit:
    """The findings on a set of packs.

    A pack with `errors` cannot be used. `failures` are examples that do not pass and rules without a citation.
    """

    packs: tuple[PackAudit, ...]
    errors: tuple[Problem, ...]
    failures: tuple[Problem, ...]
    warnings: tuple[Problem, ...]
    mutation: tuple[MutationTally, ...] = ()

    def exit_status(self, *, strict: bool = False) -> int:
        return 2 if self.errors else int(bool(self.failures or (strict and self.warnings)))


def audit(
    folder: Path | None = None, rules: Sequence[Path] = (), *, mutate: bool = False, progress: Progress | None = None
) -> Audit:
    """Checks the packs in a folder, or else all that are installed. `rules` are further folders that they may need.

    With `mutate`, each change to a coefficient that no example catches is a further warning.
    """
    shipped = folder is None or folder.resolve().is_relative_to(SHIPPED.resolve())
    catalogue = Catalogue([*([] if shipped or not folder else [folder]), *rules], strict=False)
    try:
        packs = [
            pack
            for pack in catalogue.packs
            if not folder or Path(pack.document.file).absolute().parent.resolve().is_relative_to(folder.resolve())
        ]
    except InputError as error:
        return Audit((), error.problems, (), ())
    if not packs and not catalogue.faults:
        return Audit((), (Problem(Place(str(folder)), "file", "holds no pack", "Name a pack's folder."),), (), ())
    found = audit_packs(catalogue, packs)
    if folder:
        found = replace(found, warnings=_in_order([*found.warnings, *stray_errata(folder, packs)]))
    if not mutate or found.errors:
        return found
    mutation = Mutator(catalogue, packs).run(progress)
    return replace(found, warnings=_in_order([*found.warnings, *mutation.survivors]), mutation=mutation.tallies)


def audit_packs(catalogue: Catalogue, packs: list[Pack]) -> Audit:
    return _Auditor(catalogue, packs).audit()


class _Auditor:
    def __init__(self, catalogue: Catalogue, packs: list[Pack]) -> None:
        self.catalogue, self.packs = catalogue, packs
        self.errors: list[Problem] = list(catalogue.faults)
        self.failures: list[Problem] = []
        self.warnings: list[Problem] = []
        self.reached: set[Place] = set()

    def audit(self) -> Audit:
        stacks = {pack: self.stacks(pack) for pack in self.packs}
        # Another pack's example may reach a rule, and another pack's rule may use it, so all are run first.
        passed = {pack: self.examples(pack) if stacks[pack] else [] for pack in self.packs}
        used = {_usage_key(rule) for found in stacks.values() for stack in found.values() for rule in used_rules(stack)}
        audits = []
        for pack in self.packs:
            rules = {r.place: r for stack in stacks[pack].values() for r in stack.rules.values() if r.pack == pack.id}
            # The shipped packs test the shared parts, but a user's pack can still ignore an input that a part defines.
            own = [r for r in rules.values() if is_shipped(pack) or not (r.entry and r.entry.shared)]
            gaps = [gap for rule in own for gap in self.coverage_gaps(rule)]
            self.failures += _missing_citations(pack)
            self.warnings += (
                _unused_warning(r) for r in rules.values() if _usage_key(r) not in used and (r.takes_input or r in own)
            )
            self.warnings += filter(None, gaps)
            self.warnings += self.result_warnings(pack, stacks[pack].values())
            self.warnings += _changes_to_nothing(pack, list(stacks[pack].values()))
            self.errors += errata_faults(pack, list(stacks[pack].values()))
            counts = (len(passed[pack]), sum(passed[pack]), len(gaps), gaps.count(None))
            audits.append(PackAudit(pack.id, pack.version, pack.status, tuple(stacks[pack]), *counts))
        return Audit(tuple(audits), _in_order(self.errors), _in_order(self.failures), _in_order(self.warnings))

    def result_warnings(self, pack: Pack, stacks: Iterable[Stack]) -> Iterator[Problem]:
        """Yields the warnings that any result under the pack would carry, and that its author can mend."""
        if pack.header.status == "checked" and (why := why_provisional(pack, self.catalogue)):
            message = f"says that it is checked, but is provisional: {why}"
            yield Problem(pack.place("status"), "status", message, "Add a published example that holds.")
        for stack in stacks:
            yield from undeclared_set_asides(stack, pack.id)
            yield from (remark for remark in stack.remarks if remark.code != IMPLIED_PIN)

    def stacks(self, pack: Pack) -> dict[str, Stack]:
        """Returns a pack's stacks by label: a code alone and with each method, or a method over each code that it
        applies to.
        """
        pins = {pack.id: VersionPin(pack.version)}
        found: dict[str, Stack] = {}
        self.errors += pack.problems
        for code, method in self.code_method_pairs(pack):
            checkpoint()
            label = code if method in (None, NO_METHOD) else f"{code}+{method}"
            try:
                found[label] = self.catalogue.stack(code, method, pins=pins)
            except InputError as error:
                if method in (None, NO_METHOD) or (pack.header.applies_to and not found):
                    self.errors += error.problems
                    break
                # A clash between a pack and someone else's leaves it usable without that one.
                mine = {code, method} <= {other.id for other in self.packs}
                (self.errors if mine else self.warnings).extend(
                    Problem(p.place, p.code, f"under {label}: {p.message}", p.remedy) for p in error.problems
                )
        return found

    def code_method_pairs(self, pack: Pack) -> list[tuple[str, str | None]]:
        catalogue = self.catalogue
        if not pack.header.applies_to:
            lineage = self.lineage(pack)
            default = [None] * any(other.header.default_method for other in lineage)
            methods = [method.id for method in catalogue.methods(lineage)]
            return [(pack.id, method) for method in (NO_METHOD, *default, *methods)]
        first = catalogue.chain(pack)[0]
        base = first.header.applies_to or ""
        codes = {other.id: self.lineage(other) for other in catalogue.packs if not other.header.applies_to}
        if base not in codes:
            circular = bool(catalogue.versions(base))
            message = f"the methods form a cycle through {base}" if circular else f"there is no code {base!r}"
            code = "cycle" if circular else "unknown_name"
            self.errors.append(Problem(first.place("applies_to"), code, message, suggest(base, codes)))
        over = [code for code, lineage in codes.items() if any(other.id == base for other in lineage)]
        return [(code, pack.id) for code in sorted(over, key=lambda code: len(codes[code]))]

    def lineage(self, code: Pack) -> list[Pack]:
        """Returns a code and the packs that it extends.

        A broken lineage gives an empty list, and is reported when the code is stacked.
        """
        try:
            return self.catalogue.lineage(code.id, pins={code.id: VersionPin(code.version)})
        except InputError:
            return []

    def examples(self, pack: Pack) -> list[bool]:
        """Runs a pack's examples, and returns whether each passes.

        Only one that passes counts as covering the rules that it reaches.
        """
        try:
            examples = pack.examples
        except InputError as error:
            self.errors += error.problems
            return []
        if not examples:
            self.warnings.append(Problem(pack.place("pack"), "no_examples", "has no examples", "Add 'examples:'."))
        passed = []
        for example in examples:
            run = run_example(pack, example, self.catalogue)
            passed.append(not run.differences)
            self.reached |= reached_places(run) if passed[-1] else set()
            self.failures += (Problem(example.place, "example", f"{example.spec.title}: {d}") for d in run.differences)
            if NO_CITATION.fullmatch(example.spec.source):
                message, remedy = "does not say where its figures come from", "Write that under 'source'."
                self.warnings.append(Problem(example.place, "citation", message, remedy))
        return passed

    def coverage_gaps(self, rule: Rule) -> Iterator[Problem | None]:
        """Yields an item for a rule, or for each of its branches: None if an example reaches it, and otherwise a
        problem.
        """
        remedy = "Add an example."
        if len(rule.branches) < 2:
            place = rule.branches[0].place if rule.branches else rule.place
            gap = Problem(rule.place, "unreached", _UNREACHED.get(rule.kind, "no example reaches this rule"), remedy)
            yield None if {place, rule.place} <= self.reached else gap
            return
        for branch in rule.branches:
            case = f"the case {branch.when.text}" if branch.when else "the last case"
            gap = Problem(branch.place, "unreached", f"no example reaches {case}", remedy)
            yield None if branch.place in self.reached else gap


def _changes_to_nothing(pack: Pack, stacks: Sequence[Stack]) -> Iterator[Problem]:
    """Yields a problem for each change marked 'if_present' whose rule is in none of these stacks."""
    known = {name for stack in stacks for name in (*stack.rules, *stack.withdrawn)}
    for entry in pack.entries if stacks else ():
        if getattr(entry.spec, "if_present", None) and entry.name not in known:
            yield Problem(entry.place(), "unknown_name", "no installed code has this rule", suggest(entry.name, known))


def _missing_citations(pack: Pack) -> Iterator[Problem]:
    for entry in pack.entries:
        if NO_CITATION.fullmatch(getattr(entry.spec, "clause", "")):
            yield Problem(entry.place("clause"), "citation", "cites no clause", "Give the clause of the document.")


def _usage_key(rule: Rule) -> tuple[Place, str]:
    """Returns the key under which a rule counts as used.

    A shared rule is used if any code uses it, but each code must itself use every input that a case may give. A
    copy in a section must be used itself.
    """
    return rule.place, rule.name if rule.repeats else rule.pack if rule.takes_input else ""


def _unused_warning(rule: Rule) -> Problem:
    if rule.takes_input:
        message = f"a case may give it, but {rule.pack} takes no account of it"
        return Problem(rule.place, "unused", message, "Use it, or add a limit that refuses it.")
    remedy = "If it is meant to change a rule, put it under 'replace'; if it is only to be shown, mark it 'headline'."
    return Problem(rule.place, "unused", "no check, limit or note depends on it", remedy)


def _in_order(problems: Iterable[Problem]) -> tuple[Problem, ...]:
    """Sorts by place, but puts what could give a wrong result before gaps in coverage."""

    def order(problem: Problem) -> tuple[bool, str, int]:
        return problem.code in GAPS, problem.place.file, problem.place.line or 0

    return tuple(sorted(dict.fromkeys(problems), key=order))
