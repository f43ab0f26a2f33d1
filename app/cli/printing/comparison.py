"""Prints a connection under several codes side by side, and why they differ."""

from collections.abc import Container, Iterator, Sequence

from rich.console import Console

from ....codes.auditing.comparison import LAYOUT, STATUS, Comparison, Contrast, layout_in_words
from ....codes.packs.required_rules import STRENGTH
from ....codes.result.connection_result import ConnectionResult
from ....codes.verdict.decision import Status
from .console import open_console, table
from .rules import abridged_list, print_change, print_like_things

_VERDICTS = {
    Status.OK_UNREINFORCED: "PASSES unreinforced",
    Status.OK_REINFORCED: "PASSES with reinforcement",
    Status.FAILS: "FAILS",
    Status.INVALID: "NOT CHECKED",
}


def print_comparison(found: Comparison) -> None:
    results = [column.result for column in found.columns]
    causes: dict[str, dict[str, None]] = {}
    for difference in (difference for contrast in found.contrasts for difference in contrast.differences):
        causes.setdefault(difference.name, {}).update(dict.fromkeys(difference.causes))
    sides = table(found.name, *(column.code for column in found.columns), "Differs because of")
    for name, cells in _rows(results, causes):
        if any(cells):
            alone = None in cells and list(causes.get(name, ())) == [name]
            why = "not a rule of every code" if alone else abridged_list(causes.get(name, ()))
            sides.add_row(name, *(cell or "-" for cell in cells), why)
        elif not name:
            sides.add_row()
    with open_console() as console:
        caption = f"{found.name}. All but the steel are without shear reinforcement."
        print_like_things(console, found.like_things, [column.code for column in found.columns], caption)
        console.print(sides, "")
        for column in found.columns:
            for remark in (*filter(None, [column.result.reason]), *(f"CAUTION. {c}" for c in column.result.cautions)):
                console.print(f"{column.code}: {remark}")
        for message in dict.fromkeys(message for column in found.columns for message in column.messages):
            console.print(f"{', '.join(c.code for c in found.columns if message in c.messages)}: {message}")
        for contrast in found.contrasts:
            _print_contrast(console, contrast)
        console.print()


def print_verdicts(found: Sequence[Comparison]) -> None:
    verdicts = table("Connection", *(column.code for column in found[0].columns), "Verdict differs because of")
    for compared in found:
        results = [column.result for column in compared.columns]
        causes = {
            c: None for each in compared.contrasts for d in each.differences if d.kind == STATUS for c in d.causes
        }
        verdicts.add_row(
            compared.name, *(f"{_verdict(r)} {_utilisation_text(r)}" for r in results), abridged_list(causes)
        )
    with open_console() as console:
        console.print(verdicts)


def _rows(results: Sequence[ConnectionResult], differing: Container[str]) -> Iterator[tuple[str, list[str | None]]]:
    """Yields the name and cells of each row. Detailing checks are left out unless they differ or fail."""
    yield STATUS, list(map(_verdict, results))
    yield "governs", [f"{r.governing.check.name} {_utilisation_text(r)}" if r.governing else None for r in results]
    yield "under", [result.governing.load.name if result.governing else None for result in results]
    yield "location", [result.location for result in results]
    yield LAYOUT, list(map(layout_in_words, results))
    headline = dict.fromkeys(found.name for result in results for found in result.headline)
    values = [{name: result.values[name].shown for name in headline if name in result.values} for result in results]
    listed_checks = {
        f.id
        for result in results
        for s, f in result.checks
        if STRENGTH in f.check.tags or not f.verdict.passed or s.name in differing
    }
    checks = [
        {
            f.id: f"{f.verdict.utilisation:.2f}{'' if f.verdict.passed else ' FAIL'}"
            for _, f in result.checks
            if f.id in listed_checks
        }
        for result in results
    ]
    for cells in (values, checks):
        yield "", []
        yield from ((name, [own.get(name) for own in cells]) for name in {n: None for own in cells for n in own})


def _verdict(result: ConnectionResult) -> str:
    return _VERDICTS[result.status] + ", CAUTION" * bool(result.cautions)


def _utilisation_text(result: ConnectionResult) -> str:
    return "" if result.utilisation is None else f"{result.utilisation:.2f}"


def _print_contrast(console: Console, contrast: Contrast) -> None:
    heading = f"\n{contrast.second} against {contrast.first}: "
    kinds = {found.kind: found for found in contrast.differences}
    if not kinds:
        heading += "no figure differs."
    elif decided := kinds.get(STATUS) or kinds.get(LAYOUT):
        heading += f"the {decided.kind} differs" + (
            f" because of {abridged_list(decided.causes)}." if decided.causes else "."
        )
    else:
        heading += "the status and the layout are the same."
    console.print(heading, style="bold")
    unshared_rules: dict[str, list[str]] = {}
    for cause in contrast.causes:
        moved = [d.name for d in contrast.differences if cause.name in d.causes and d.name != cause.name]
        if moved or cause.withdrawn or (cause.first and cause.second):
            console.print()
            print_change(console, cause, (contrast.first, contrast.second), ("It moves", moved))
        elif rule := cause.first or cause.second:
            code = contrast.first if cause.first else contrast.second
            unshared_rules.setdefault(code, []).append(f"{rule.name} [{rule.clause}]")
    for code, rules in unshared_rules.items():
        console.print(f"\nAlso, only in {code}: {', '.join(rules)}.")
