"""Runs a pack's worked examples through the same path as any case."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...kernel import Evaluation, FieldPath, InputError, Pack, Place
from ...kernel.evaluating.expected_values import unmet_expectations
from ...kernel.reading.pack_files import Example
from ...kernel.reading.pack_schema import ExampleSpec
from ..case.draft import draft_case
from ..design.one_connection import run_connection
from ..packs.catalogue import Catalogue, method_name
from ..result.connection_result import ConnectionResult
from ..verdict.decision import Effort

NO_CITATION = re.compile(r"\W*|\W*(todo|tbd|tbc|fixme|xxx)\b.*|none|n/a", re.IGNORECASE | re.DOTALL)


@dataclass(frozen=True)
class ExampleRun:
    """One run of a worked example.

    `differences` is empty if it passes. `evaluation` is the one that was compared with its expectations.
    """

    result: ConnectionResult
    evaluation: Evaluation | None
    differences: tuple[str, ...]


def run_example(pack: Pack, example: Example, catalogue: Catalogue) -> ExampleRun:
    """Runs an example under this version of its own pack, unless its case names another code."""
    spec = example.spec
    own: dict[str, object] = {"code": pack.id}
    if pack.header.applies_to:
        own = {"code": catalogue.chain(pack)[0].header.applies_to, "method": method_name(pack)}
    if catalogue.pack(pack.id) != pack:
        own["packs"] = {pack.id: pack.version}

    def locate(path: FieldPath) -> Place:
        return example.document.place((*example.path, "case", *path))

    result = run_connection(draft_case(own | spec.case, locate), catalogue, Effort.BEST)
    connection = result.connection
    if not connection or (result.errors and not spec.refused_by and spec.status != "invalid"):
        return ExampleRun(result, None, (str(InputError(result.errors)),))
    evaluation = result.evaluation or connection.unreinforced().changed(connection.held)
    # With a status, an example that names only a zone's rules still expects something.
    rest = _of_zone(spec, "").model_copy(update={"status": result.status} if _named(spec) else {})
    found = list(unmet_expectations(rest, evaluation))
    for name in {name.partition(".")[0] for name in _named(spec) if "." in name}:
        inner = next((z.outcome.judgement for z in result.outcome.zones if z.rule.name == name), None)
        if inner and inner.governing:
            unmet = unmet_expectations(_of_zone(spec, f"{name}."), inner.governing.evaluation)
            found += (f"{name}: {each}" for each in unmet)
        else:
            found.append(f"it has no zone {name}")
    if spec.status and spec.status != result.status:
        found.append(f"its status is {result.status}, expected {spec.status}")
    return ExampleRun(result, evaluation, (*found, *_caution_differences(spec, result)))


def _named(spec: ExampleSpec) -> list[str]:
    return [*spec.expect, *spec.passes, *spec.fails, *spec.notes]


def _of_zone(spec: ExampleSpec, prefix: str) -> ExampleSpec:
    """Returns what an example expects of one zone, as in `head.u_1`, or with no prefix of the rest."""
    own = {name: name[len(prefix) :] for name in _named(spec) if name.rpartition(".")[0] == prefix.rstrip(".")}
    lists = {key: [own[name] for name in getattr(spec, key) if name in own] for key in ("passes", "fails", "notes")}
    expect = {own[name]: value for name, value in spec.expect.items() if name in own}
    return spec.model_copy(update={**lists, "expect": expect})


def _caution_differences(spec: ExampleSpec, result: ConnectionResult) -> Iterator[str]:
    if spec.cautions is None:
        return
    carried = {caution.rule.name: caution.finding.verdict.utilisation for caution in result.cautions}
    for name in {**spec.cautions, **carried}:
        expected, found = spec.cautions.get(name), carried.get(name)
        if expected is None or found is None:
            yield f"the caution {name} is {'not ' * (found is None)}raised"
        elif not math.isclose(found, expected, rel_tol=spec.tolerance):
            yield f"the caution {name} is at {found:.4g}, expected {expected}"


def why_provisional(pack: Pack, catalogue: Catalogue) -> str:
    """Returns why a pack is provisional, or empty text if one of its published examples passes under that pack."""
    try:
        examples = pack.examples
    except InputError:
        return "its examples cannot be read"
    published = [each for each in examples if each.spec.published and not NO_CITATION.fullmatch(each.spec.source)]
    if not published:
        return "none of its examples is a published one with a source" if examples else "it has no example"
    runs = (run_example(pack, example, catalogue) for example in published)
    if any(not found.differences and pack in found.result.packs for found in runs):
        return ""
    return "none of its published examples holds under its own rules"


def example_differences(pack: Pack, example: Example, catalogue: Catalogue) -> list[str]:
    """Returns the expectations of an example that are not met."""
    return list(run_example(pack, example, catalogue).differences)
