"""Says in words what has changed since a building's rails were issued."""

from collections import Counter
from collections.abc import Iterator, Mapping

from ...codes.result.building_result import Result
from ...codes.result.revision import Change, Make, RailSize
from ...kernel import UnitSystem
from . import wording

CHANGES = {
    Change.KEPT: "Kept",
    Change.REDESIGNED: "Redesigned",
    Change.ADDED: "Added",
    Change.OMITTED: "Omitted",
    Change.ON_HOLD: "On hold",
}


def revision_lines(result: Result) -> Iterator[tuple[str, str]]:
    """Yields a heading and a line: the tally, each connection that has changed, and the rails to order and to spare."""
    if not (revision := result.revision):
        return
    units, tally = result.units, Counter(each.change for each in revision.connections)
    counted = [f"{tally[change]} {word.lower()}" for change, word in CHANGES.items() if tally[change]]
    yield "Since the issue", f"{', '.join(counted) or 'no rails were issued, and none are needed'}."
    for each in revision.changed:
        was, now = (
            f"{word} {rails_in_words(rails, units)}." if rails else ""
            for word, rails in (("Issued:", each.issued), ("Now:", each.now if each.change is not Change.KEPT else {}))
        )
        yield (
            f"{CHANGES[each.change]}, {each.name}",
            " ".join(filter(None, (units.convert_message(each.reason), was, now))),
        )
    for heading, rails in (("Still to order", revision.to_order), ("No longer used", revision.spare)):
        if rails:
            yield heading, f"{rails_in_words(rails, units)}."


def rails_in_words(rails: Mapping[RailSize, int], units: UnitSystem) -> str:
    """Each make is named once, after its rails."""
    by_make: dict[Make, list[str]] = {}
    for size, count in sorted(rails.items()):
        by_make.setdefault(size.make, []).append(f"{count} No {designation(size, units)}")
    return "; ".join(f"{' and '.join(each)} [{units.convert_message(str(make))}]" for make, each in by_make.items())


def designation(size: RailSize, units: UnitSystem) -> str:
    """With its spacings, since two types may have one diameter, number of studs, height and length."""
    diameter, height, length = map(units.figure, (size.diameter, size.height, size.length))
    spacings = f" ({wording.runs(size.spacings, units)})" if size.spacings else ""
    return f"{diameter}-{len(size.spacings) + 1}-{height}-{length}{spacings}"
