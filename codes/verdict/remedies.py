"""Finds what lets a failing connection pass: more depth, a larger support, more steel, a drop panel or a layout."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice, starmap
from typing import Any

from ...kernel import SI, US, Evaluation, InputError, UnitSystem
from ..case.draft import draft_case
from ..case.model import for_unit_system
from ..case.plan_shapes import PLAIN_SHAPES
from ..checks.case_binding import Connection, bind_case
from ..packs.catalogue import Catalogue
from ..packs.required_rules import USUAL_RHO_MAX, USUAL_SUPPORT_MAX
from .built_layout import whole_layout_of
from .close_supports import decide
from .decision import Effort, Status

Change = dict[str, Any]

# The resolution and the range of each search. A pack's usual sizes narrow the range.
_DEPTH_STEP, _DEPTH_STEPS = {SI: 5.0, US: 25.4 / 4}, 400
_SIZE_STEP, _SIZE_STEPS = {SI: 10.0, US: 25.4 / 2}, 300
# A drop panel is at most twice as deep as the slab, and this many depths wider than its column.
_DROP_STEP, _PANEL_STEP, _WIDEST_PANEL = {SI: 25.0, US: 25.4}, {SI: 100.0, US: 25.4 * 4}, 14
_RATIO_STEP, _MAX_RATIO = 0.0001, 0.04
# The numbers of steps at which to look for a layout, counted from the least step that passes on strength.
_LAYOUT_STRIDES = (0, 1, 2, 4, 8, 16, 32, 64, 256)


@dataclass(frozen=True)
class Remedy:
    """A change that makes a failing case pass, where one step less would still fail.

    `change` holds the sections of the case to replace, in SI.
    """

    quantity: str
    value: float
    unit: str
    change: Change
    text: str


def find_remedies(
    connection: Connection, evaluation: Evaluation, catalogue: Catalogue, effort: Effort, *, in_group: bool
) -> list[Remedy]:
    data, system = connection.case.si_data(), connection.case.unit_system

    def changed(change: Change) -> Connection:
        return bind_case(draft_case(for_unit_system(data | change, system) | {"units": system.value}), catalogue)

    def passes(remedy: Remedy, level: Effort) -> bool:
        try:
            return decide(changed(remedy.change), level).status.passed
        except InputError:
            return False

    def least(steps: int, remedy: Callable[[int], Remedy]) -> Remedy | None:
        """Returns the smallest remedy of one kind that passes, or None.

        Each search is slower than the one before, and starts from its answer.
        """

        def by(level: Effort) -> Callable[[int], bool]:
            return lambda step: passes(remedy(step), level)

        if effort is Effort.CHECK and not connection.reinforcement.complete:
            found = _first_passing_step(by(Effort.CHECK), 1, steps, _doubling_strides(steps))
        elif floor := _first_passing_step(by(Effort.SCREEN), 1, steps, _doubling_strides(steps)):
            found = _first_passing_step(by(Effort.USUAL), floor, steps, _LAYOUT_STRIDES)
            if found is None:
                found = _first_passing_step(by(Effort.QUICK), floor, floor, (0,))
            elif found > floor and by(Effort.QUICK)(found - 1):
                found = _first_passing_step(by(Effort.QUICK), floor, found - 1, _LAYOUT_STRIDES)
        else:
            found = None
        return remedy(found) if found else None

    # Each step designs a whole group again, so its members are offered only the first, a deeper slab.
    stepped = starmap(least, islice(_stepped_remedies(data, evaluation, system), 1 if in_group else None))
    return list(
        filter(None, (*stepped, _drop_panel_remedy(connection, data, changed), _redesign_remedy(data, changed)))
    )


def _drop_panel_remedy(connection: Connection, data: Change, changed: Callable[[Change], Connection]) -> Remedy | None:
    """Returns a drop panel, in place of any head, that passes with no shear reinforcement; or None.

    One step less of its depth, or of its size, would fail.
    """
    support, slab, system = data["support"], data["slab"], connection.case.unit_system
    covered = connection.stack.shipped_name("h_head") in connection.stack.rules
    if not covered or support["shape"] not in PLAIN_SHAPES or "footing" in data or "step" in slab:
        return None

    def panel(size: int, depth: int) -> Change:
        x, y = (support.get(key, support.get("diameter")) + size * _PANEL_STEP[system] for key in "xy")
        head = {"x": round(x, 9), "y": round(y, 9), "h": round(slab["h"] + depth * _DROP_STEP[system], 9)}
        return {"head": head, "reinforcement": {"kind": "none"}}

    def passes(size: int, depth: int) -> bool:
        return decide(changed(panel(size, depth)), Effort.CHECK).status.passed

    def least(passing: Callable[[int], bool], most: int) -> int | None:
        return _first_passing_step(passing, 1, most, _doubling_strides(most))

    deepest, widest = math.ceil(slab["h"] / _DROP_STEP[system]), int(_WIDEST_PANEL * slab["h"] / _PANEL_STEP[system])
    size = least(lambda size: passes(size, deepest), widest) or 0
    if not (depth := size and least(lambda depth: passes(size, depth), deepest)):
        return None
    # A shallower panel counts as a wide one sooner, and may then be smaller.
    size = least(lambda size: passes(size, depth), size) or size
    change = panel(size, depth)
    x, y, h = change["head"].values()
    text = f"a drop panel {x:g} x {y:g} mm and {h:g} mm deep in all, with no shear reinforcement"
    return Remedy("drop_panel", h, "mm", change, text)


def _redesign_remedy(data: Change, changed: Callable[[Change], Connection]) -> Remedy | None:
    """Returns the remedy of designing the layout afresh, or None if that does not help.

    Only the kind of reinforcement and the angle of links stay fixed.
    """
    fixed = data.get("reinforcement", {})
    free = {key: fixed[key] for key in ("kind", "angle") if key in fixed}
    if free == fixed:
        return None
    outcome = decide(changed({"reinforcement": free}), Effort.BEST)
    if not outcome.status.passed or not outcome.judgement:
        return None
    layout = whole_layout_of(outcome.judgement.evaluations[0][1], outcome)
    if layout:
        found = f"{len(layout.rails)} rails with {layout.stud_count} studs of {layout.rails[0].diameter:g} mm"
        change = {"reinforcement": layout.reinforcement}
        return Remedy(
            "layout", float(layout.stud_count), "studs", change, f"the layout left to be designed, which gives {found}"
        )
    found = "no reinforcement" if outcome.status is Status.OK_UNREINFORCED else "links sized for the load"
    return Remedy(
        "layout", 0.0, "studs", {"reinforcement": free}, f"the layout left to be designed, which gives {found}"
    )


def _doubling_strides(steps: int) -> list[int]:
    return [2**power - 1 for power in range(steps.bit_length() + 1)]


def _first_passing_step(passes: Callable[[int], bool], start: int, end: int, strides: Iterable[int]) -> int | None:
    """Returns the first step that passes, or None.

    It tries each stride from `start` until one passes, and then bisects back.
    """
    low = start
    for step in dict.fromkeys(min(start + stride, end) for stride in strides):
        if passes(step):
            return bisect_left(range(step), True, low, key=passes)
        low = step + 1
    return None


def _stepped_remedies(
    data: Change, evaluation: Evaluation, system: UnitSystem
) -> Iterator[tuple[int, Callable[[int], Remedy]]]:
    slab, support = data["slab"], data["support"]
    depth_step, size_step = _DEPTH_STEP[system], _SIZE_STEP[system]

    def deeper(steps: int) -> Remedy:
        """Deepens the slab. The covers and the bars, or the steel ratios, stay as they are."""
        h = round((math.floor(slab["h"] / depth_step + 1e-9) + steps) * depth_step, 9)
        changed = slab | {key: slab[key] + h - slab["h"] for key in ("h", "d", "dx", "dy") if key in slab}
        if "step" in slab:
            changed["step"] = slab["step"] | {"h": slab["step"]["h"] + h - slab["h"]}
        head = {"head": data["head"] | {"h": data["head"]["h"] + h - slab["h"]}} if "head" in data else {}
        named = "footing" if "footing" in data else "slab"
        return Remedy("slab_depth", h, "mm", {"slab": changed} | head, f"a {named} {h:g} mm deep")

    def larger(steps: int) -> Remedy:
        """Enlarges every dimension of the support equally. The clear distances to the edges stay the same."""
        sizes = {key: support[key] + steps * size_step for key in ("x", "y", "diameter", "thickness") if key in support}
        words = " x ".join(f"{size:g}" for size in sizes.values()) + " mm"
        words += " in diameter" if "diameter" in sizes else " thick" if "thickness" in sizes else ""
        return Remedy("support_size", min(sizes.values()), "mm", {"support": support | sizes}, f"a support {words}")

    yield _DEPTH_STEPS, deeper
    largest = max(support.get(key, 0.0) for key in ("x", "y", "diameter", "thickness"))
    room = ((evaluation.setting(USUAL_SUPPORT_MAX) or math.inf) - largest) / size_step
    if room >= 1 and largest and "head" not in data:
        yield math.floor(min(room, _SIZE_STEPS)), larger

    ratios, depth = [evaluation.get(name) for name in ("rho_x", "rho_y")], evaluation.get("d")
    if None not in ratios and depth:
        start = math.floor(min(ratios) / _RATIO_STEP + 1e-9)

        def more_steel(steps: int) -> Remedy:
            """Raises the steel ratio in each direction to at least a new value, at the same effective depth."""
            ratio = round((start + steps) * _RATIO_STEP, 9)
            changed = {key: value for key, value in slab.items() if key != "bars"}
            changed |= {"rho_x": max(ratio, ratios[0]), "rho_y": max(ratio, ratios[1])} | (
                {"d": depth} if "bars" in slab else {}
            )
            return Remedy("steel_ratio", ratio, "", {"slab": changed}, f"a steel ratio of {100 * ratio:.2f} % each way")

        most = round((evaluation.setting(USUAL_RHO_MAX) or _MAX_RATIO) / _RATIO_STEP)
        if start < most:
            yield most - start, more_steel
