"""Prints a verification for a person: what changed in brief, and last what its owner must act on."""

from collections.abc import Sequence
from typing import Any

from rich.console import Console
from rich.padding import Padding

from ....codes.auditing.verification import AsBuiltVerdict, Rerun, ResultChange, Verification
from ....codes.verdict.errata import Effect, ErratumNotice
from .console import open_console, table

_MOST_ROWS = 8
_EFFECTS = {Effect.AFFECTED: "Affected", Effect.POSSIBLE: "May be affected"}


def print_verification(found: Verification, *, everything: bool = False) -> None:
    with open_console() as console:
        _print_packs(console, found.connections)
        for rerun in found.connections:
            _print_changes(console, rerun, everything)
        _print_errata(console, found.connections)
        _print_as_built_verdicts(console, found)
        ran = [rerun for rerun in found.connections if rerun.run]
        changed = sum(bool(rerun.changes or rerun.errors) for rerun in ran)
        verdict = "Nothing has changed" if found.unchanged else f"Connections changed: {changed}"
        packs = f", with the packs in {', '.join(found.rules)}" if found.rules else ""
        console.print(f"{verdict}; {len(ran)} of {len(found.connections)} run again{packs}.", style="bold")
        if to_review := [rerun.name for rerun in found.connections if rerun.in_doubt]:
            console.print(f"TO BE REVIEWED ({len(to_review)}): {', '.join(to_review)}", style="bold")


def _print_packs(console: Console, reruns: Sequence[Rerun]) -> None:
    """Prints each changed pack once, since the connections of a result mostly share their packs."""
    rows = {
        (drift.name, *_was_and_now(drift)): None for rerun in reruns for drift in rerun.changes if drift.kind == "pack"
    }
    if rows:
        packs = table("Pack", "Was", "Now")
        for row in rows:
            packs.add_row(*row)
        console.print(packs, "")


def _print_changes(console: Console, rerun: Rerun, everything: bool) -> None:
    """Prints what has changed at one connection.

    A value that only one of the two runs has comes from a change of rules and says nothing about the connection, so it
    is listed only with `everything`.
    """
    if not rerun.run and not rerun.errors:
        console.print(f"{rerun.name}: not run, as it was refused for its input")
    if not rerun.changes and not rerun.errors:
        return
    others = [drift for drift in rerun.changes if drift.kind != "pack"]
    moved = [drift for drift in others if everything or drift.kind != "value" or None not in (drift.was, drift.now)]
    if not moved and not rerun.errors:
        console.print(f"{rerun.name}: CHANGED in its rules alone; every stored figure that they still have is the same")
        return
    console.print(f"{rerun.name}: {'CANNOT BE CHECKED' if rerun.errors else 'CHANGED'}", style="bold")
    rules, figures = ([d for d in moved if (d.kind in ("clause", "formula")) is wanted] for wanted in (True, False))
    shown, changes = (
        moved if everything else figures[:_MOST_ROWS] + rules[: _MOST_ROWS // 2],
        table("", "", "Was", "Now"),
    )
    for drift in shown:
        changes.add_row(drift.kind, drift.name, *_was_and_now(drift))
    if shown:
        console.print(Padding(changes, (0, 0, 0, 2), expand=False))
    if len(shown) < len(others):
        console.print(f"  and {len(others) - len(shown)} more, which --all lists")
    console.print()


def _print_errata(console: Console, reruns: Sequence[Rerun]) -> None:
    touched: dict[tuple[str, str, str], list[tuple[str, ErratumNotice]]] = {}
    for rerun in reruns:
        for notice in rerun.errata:
            touched.setdefault((notice.pack, notice.version, notice.id), []).append((rerun.name, notice))
    for (pack, version, name), found in touched.items():
        notice = found[0][1]
        console.print(f"\nERRATUM {name}, of {pack} {version}: {notice.title}", style="bold")
        lines = [notice.fault]
        for effect, words in _EFFECTS.items():
            names = [connection for connection, each in found if each.effect is effect]
            lines += [f"{words}: {', '.join(names)}"] * bool(names)
        console.print(Padding("\n".join([*lines, notice.action]), (0, 0, 0, 2), expand=False))


def _print_as_built_verdicts(console: Console, found: Verification) -> None:
    """Prints whether the stored designs pass under the newest rules, unless all are unchanged and still pass."""
    rechecked = [(rerun, rerun.as_built) for rerun in found.connections if rerun.as_built]
    listed = [(rerun, standing) for rerun, standing in rechecked if rerun.errata or not standing.passes]
    if not rechecked or (found.unchanged and not listed):
        return
    passing = sum(bool(standing.passes) for _, standing in rechecked)
    count = f"{passing} of {len(rechecked)} that passed still pass"
    console.print(f"\nAs stored, under the newest rules: {count}.", style="bold")
    rows = table("", "", "")
    for rerun, standing in listed:
        rows.add_row(rerun.name, _verdict(standing), ", ".join(notice.id for notice in rerun.errata))
    console.print(Padding(rows, (0, 0, 1, 2), expand=False) if listed else "")


def _verdict(standing: AsBuiltVerdict) -> str:
    if standing.passes is None:
        return f"NO VERDICT: {standing.reason}"
    at = "" if standing.utilisation is None else f" at {standing.utilisation:.3f}"
    return f"still passes{at}" if standing.passes else f"FAILS{at}: {', '.join(standing.failed)}"


def _was_and_now(drift: ResultChange) -> tuple[str, str]:
    """Formats the old and the new value, with as many significant figures as it takes to tell them apart."""
    for figures in (5, 8, 12):
        was, now = _format_value(drift.was, figures), _format_value(drift.now, figures)
        if was != now:
            break
    if drift.kind == "pack" and drift.was and drift.now and drift.was["version"] == drift.now["version"]:
        now += " (only its shared parts differ)" if drift.parts_only else " (other content under the same version)"
    return was, f"{now}, with studs that differ" if was == now and drift.kind == "layout" else now


def _format_value(side: Any, figures: int) -> str:
    def number(value: Any) -> str:
        return _format_value(value, figures)

    match side:
        case None:
            return "none"
        case float():
            return f"{side:.{figures}g}"
        case list():
            return ", ".join(map(number, side))
        case {"version": version, "sha256": digest}:
            return f"{version}, hash {digest[: 2 * figures + 2]}"
        case {"pattern": pattern, "designations": designations}:
            return f"{pattern}: {number(designations)}"
        case {"demand": demand, "capacity": capacity, "unit": unit, "passed": passed}:
            return f"{number(demand)} against {number(capacity)} {unit}".strip() + (", ok" if passed else ", FAIL")
        case {"utilisation": utilisation, "passed": passed}:
            return f"{number(utilisation)}, {'ok' if passed else 'FAIL'}"
        case {"value": value, "unit": unit}:
            return f"{number(value)} {unit}".strip()
    return str(side)
