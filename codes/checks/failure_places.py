"""Finds where on the plan a check fails, by following its two sides to the measures of the layout that they read."""

import ast
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ...geometry.measuring import places
from ...geometry.measuring.places import Place
from ...geometry.shapes.plane import Point
from ...kernel import Evaluation, Verdict
from ...kernel.explaining.trace import subexpression_value
from ...kernel.formulas.parser import called_name, operands
from .run_checks import CheckResult

Locator = Callable[..., Iterable[Place]]

# The primitives that give the greatest of a measure over a layout, or a count of its faults, each with the function
# that takes the same arguments and gives every place.
GREATEST: dict[str, Locator] = {
    "tangential_spacing": places.gaps_in_rows,
    "tangential_spacing_within": places.gaps_in_rows,
    "rail_spacing_to": places.gaps_to_level,
    "widest_rail_spacing": places.gaps_in_arms,
    "widest_corner_gap": places.gaps_between_arms,
    "radial_spacing": places.spacings_along_rails,
    "radial_spacing_to_row": places.spacings_to_row,
    "first_row_distance": places.first_row,
    "row_distance": places.main_studs_of_row,
    "stray_rails": places.stray_rails,
    "bare_sides": places.bare_sides,
    "rails_of_other_height": places.rails_of_other_height,
}
# The same, for those that give the least.
LEAST: dict[str, Locator] = {
    "least_stud_distance": places.pairs_of_studs,
    "least_rail_distance": places.pairs_of_rails,
    "least_spacing_in_row": places.pairs_in_rows,
    "least_rail_spacing": places.neighbours_in_arms,
    "least_face_distance": places.studs_from_face,
    "least_head_distance": places.studs_from_head,
    "least_edge_distance": places.rails_from_edges,
    "least_opening_distance": places.rails_from_openings,
    "least_neighbour_distance": places.rails_from_neighbours,
    "last_row_distance": places.last_row,
    "arm_reach": places.ends_of_arms,
}


class FailurePlace(NamedTuple):
    """A place whose `measure` alone would fail a check that has this `limit`. Points are in the check's own axes."""

    measure: float
    limit: float
    points: tuple[Point, ...]


def failure_places(finding: CheckResult) -> list[FailurePlace]:
    """Returns the places at which a check fails, the worst first.

    There are none for a check that passes, nor for one that weighs the layout as a whole, as a check of strength does.
    """
    check, verdict, evaluation = finding.check, finding.verdict, finding.evaluation
    if verdict.passed or not (check.demand and check.capacity):
        return []
    found = [
        FailurePlace(measure, verdict.capacity, points)
        for measure, points in _places(check.demand.tree, evaluation, GREATEST, "max")
        if not Verdict(measure, verdict.capacity).passed
    ]
    found += [
        FailurePlace(measure, verdict.demand, points)
        for measure, points in _places(check.capacity.tree, evaluation, LEAST, "min")
        if not Verdict(verdict.demand, measure).passed
    ]
    return sorted(dict.fromkeys(found), key=lambda place: -abs(place.measure - place.limit))


def _places(node: ast.expr, evaluation: Evaluation, locators: dict[str, Locator], worst: str) -> Iterator[Place]:
    """Yields the places of each measure that a formula passes on unchanged: by name, or as the `worst` of several.

    A value that is given or overridden has no formula of measures, and so no places.
    """
    if isinstance(node, ast.Name) and node.id in evaluation.stack.rules and node.id not in evaluation.inputs:
        branch = evaluation.stack.compiled_rules[node.id].branch_taken(evaluation.values)
        if branch and branch.formula and not branch.table:
            yield from _places(branch.formula.tree, evaluation, locators, worst)
    elif called_name(node) == worst:
        for operand in operands(node):
            yield from _places(operand, evaluation, locators, worst)
    elif locator := locators.get(called_name(node)):
        arguments = [subexpression_value(operand, evaluation) for operand in operands(node)]
        if all(argument is not None for argument in arguments):
            yield from locator(*arguments)
