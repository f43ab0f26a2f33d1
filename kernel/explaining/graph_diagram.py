"""Picks the rules and links of a stack that a picture of its graph shows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import fmean

import networkx as nx

from ..layering.dependency_graph import without_loops
from ..layering.stack import Stack
from .rule_description import RuleDescription, rule_description_of


@dataclass(frozen=True)
class Diagram:
    """The rules and edges to draw.

    `rules` are in dependency order, and an edge runs from a rule to one that uses it.
    """

    title: str
    packs: tuple[str, ...]
    focus: str | None
    rules: tuple[RuleDescription, ...]
    edges: tuple[tuple[str, str], ...]


def diagram(stack: Stack, title: str, focus: str | None = None, depth: int | None = None) -> Diagram:
    """Returns the diagram of the whole stack, or of what `focus` uses and what uses it, up to `depth` steps away."""
    graph, shown = without_loops(stack.graph, stack.rules), set(stack.rules)
    if focus:
        sides = (graph, graph.reverse(copy=False))
        shown = {name for side in sides for name in nx.single_source_shortest_path_length(side, focus, depth)}
    names = [name for name in stack.rules if name in shown]
    edges = tuple(
        (used, name)
        for name in names
        for used in stack.rules[name].uses
        if used in shown and graph.has_edge(used, name)
    )
    packs = tuple(pack.id for pack in stack.packs)
    return Diagram(title, packs, focus, tuple(rule_description_of(stack, name) for name in names), edges)


# A name and a column. The slot is the node itself in its own column, and in later ones the line that carries its edges.
Slot = tuple[str, int]

_SWEEPS = 12


@dataclass(frozen=True)
class DiagramLayout:
    """The layout of a diagram. `levels` gives the centre of each slot, measured down from the top."""

    columns: Mapping[str, int]
    levels: Mapping[Slot, float]
    links: tuple[tuple[Slot, Slot], ...]


def lay_out_diagram(
    names: Sequence[str], edges: Sequence[tuple[str, str]], node_pitch: float, line_pitch: float
) -> DiagramLayout:
    """Lays a graph out in columns, given its `names` in dependency order.

    The edges of a node share one line until they reach their ends.
    """
    column = _assign_columns(names, edges)
    links: dict[tuple[Slot, Slot], None] = {}
    for start, end in edges:
        slots = [*((start, index) for index in range(column[start], column[end])), (end, column[end])]
        links |= dict.fromkeys(pairwise(slots))
    left: dict[Slot, list[Slot]] = {(name, column[name]): [] for name in names}
    right: dict[Slot, list[Slot]] = {}
    for start_slot, end_slot in links:
        left.setdefault(end_slot, []).append(start_slot)
        right.setdefault(start_slot, []).append(end_slot)
    slots_by_column = [[slot for slot in left if slot[1] == index] for index in range(max(column.values()) + 1)]
    pitch = {slot: node_pitch if column[slot[0]] == slot[1] else line_pitch for slot in left}

    levels: dict[Slot, float] = {}
    for slots in slots_by_column:
        levels |= _remove_overlaps(dict.fromkeys(slots, 0.0), pitch)
    for sweep in range(2 * _SWEEPS):
        sides = (left, right) if sweep >= _SWEEPS else (right,) if sweep % 2 else (left,)
        for slots in slots_by_column[::-1] if sweep % 2 else slots_by_column:
            wanted = {s: fmean([levels[n] for side in sides for n in side.get(s, ())] or [levels[s]]) for s in slots}
            levels |= _remove_overlaps(wanted, pitch)
    top = min(levels.values())
    return DiagramLayout(column, {slot: level - top for slot, level in levels.items()}, tuple(links))


def _assign_columns(names: Sequence[str], edges: Sequence[tuple[str, str]]) -> dict[str, int]:
    """Assigns each node a column.

    Each goes as far left as it can, and then moves right to just before its first user, to shorten its line.
    """
    column = dict.fromkeys(names, 0)
    users: dict[str, list[str]] = {name: [] for name in names}
    for start, end in edges:
        users[start].append(end)
    for name in names:
        for user in users[name]:
            column[user] = max(column[user], column[name] + 1)
    for name in reversed(names):
        column[name] = min((column[user] - 1 for user in users[name]), default=column[name])
    return column


def _remove_overlaps(wanted: Mapping[Slot, float], pitch: Mapping[Slot, float]) -> dict[Slot, float]:
    """Returns the levels nearest to those wanted at which no two slots overlap.

    A crowded run of slots moves as one, about its mean.
    """
    slots = sorted(wanted, key=wanted.__getitem__)
    offsets = [end - pitch[slot] / 2 for slot, end in zip(slots, accumulate(pitch[s] for s in slots), strict=True)]
    runs: list[list[float]] = []
    for slot, offset in zip(slots, offsets, strict=True):
        runs.append([wanted[slot] - offset])
        while len(runs) > 1 and fmean(runs[-2]) > fmean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    shifts = [shift for run in runs for shift in [fmean(run)] * len(run)]
    return {slot: shift + offset for slot, shift, offset in zip(slots, shifts, offsets, strict=True)}
