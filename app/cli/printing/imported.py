"""Prints what an import found, left out and changed."""

from collections import defaultdict
from statistics import median

from ...importing.floor_files import Written
from ...importing.found import Data
from ...importing.linework import least_width
from ...importing.plans import ImportedPlan
from ...readers.tables.table import abridged_list
from .console import open_console, table


def print_import(plan: ImportedPlan, written: Written | None, *, with_layers: bool) -> None:
    reading = plan.reading
    with open_console() as console:
        if with_layers and reading.layers:
            layers = table("Layer", "Holds", "Proposed role")
            for layer in reading.layers:
                layers.add_row(layer.name, ", ".join(f"{n} {kind}" for kind, n in layer.holds.items()), layer.proposed)
            console.print(layers)
        if plan.floors:
            floors = table("Floor", "Area (m2)", "Depth (mm)", "Supports", "Openings", "Walls")
            for floor, case in zip(reading.floors, plan.floors, strict=True):
                counts = len(floor.supports), len(case["floor"].get("openings", ())), len(floor.walls)
                depth = f"{floor.depth:g}" if floor.depth else "not given"
                floors.add_row(floor.name, f"{floor.slab.area / 1e6:.0f}", depth, *map(str, counts))
            widths = [least_width(each.column.shape) for floor in reading.floors for each in floor.supports]
            sizes = f", which makes the middle column {median(widths):.0f} mm wide" if widths else ""
            console.print(floors, f"Read in {reading.units}{sizes}.", *reading.notes, sep="\n")
        groups: dict[tuple[str, str], list[Data]] = defaultdict(list)
        for each in plan.left_out:
            groups[each["kind"], each["reason"]].append(each)
        if groups:
            left = table("Left out", "Reason", "At (mm)")
            for (kind, reason), own in groups.items():
                places = ["({:.0f}, {:.0f})".format(*each["at"]) if each["at"] else each["place"] for each in own]
                left.add_row(f"{len(own)} {kind}{'s' * bool(own[1:])}", reason, abridged_list(places, 3))
            console.print("", left, sep="\n")
        for each_floor in written.floors if written else ():
            console.print(
                f"\nWrote {each_floor.file}. Look at its picture, {each_floor.file.with_suffix('.svg').name}."
            )
            if each_floor.changes is not None:
                console.print(*(f"  {change}" for change in each_floor.changes or ["Nothing has changed."]), sep="\n")
        if written:
            console.print(
                "\nFill in what is missing of the code, the steel and the loads. Then 'design' a floor's file."
            )
