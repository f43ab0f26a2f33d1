"""Sums the loads of close supports, combination by combination, about the centre of their group."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ...geometry.shapes.plane import Point, less
from ...kernel import InputError
from ..case.model import Load
from ..case.rule_inputs import states_moments
from ..checks.case_binding import Connection, evaluate_each_load
from .members import group_centre, group_connection, position_of

_MM_PER_M = 1000.0
# Unequal forces that move their resultant by less than this, in mm, add nothing to beta.
_CONCENTRIC = 0.5


def unpaired_loads(members: Sequence[Connection]) -> list[str]:
    """Returns the names of the combinations that some member lacks."""
    names = [{load.name.casefold() for load in member.loads} for member in members]
    return sorted(set[str]().union(*names) - set.intersection(*names))


def summed_loads(members: Sequence[Connection], model: Connection) -> Iterator[tuple[str, Load]]:
    """Yields the group's loads, each with the name of the combination that it comes from."""
    centre = group_centre(members)
    for name, label, loads in _combinations(members):
        force = math.fsum(load.V for load in loads)
        arms = [less(position_of(member), centre) for member in members]
        by_position = _resultant(loads, arms)
        by_moments = _resultant(loads, list(map(_eccentricity, loads)))
        common: dict[str, Any] = {"V": force}
        if len(situations := {load.situation for load in loads}) == 1 and None not in situations:
            common["situation"] = loads[0].situation
        betas = {_beta_of(member, load) for member, load in zip(members, loads, strict=True)}
        found: list[dict[str, Any]] = []
        if betas & {"calculated"} or "beta_method" not in model.stack.rules:
            e_x, e_y = (by_position[axis] + by_moments[axis] for axis in (0, 1))
            found.append(
                {"ex": e_x, "ey": e_y} | ({"beta": "calculated"} if "beta_method" in model.stack.rules else {})
            )
        if "beta_method" in model.stack.rules and betas != {"calculated"}:
            found.append({"beta": _constant_beta(members, model, common, betas, by_position)})
        for fields in found:
            yield (
                name,
                Load.model_construct(
                    name=label if fields is found[0] else f"{label}, constant beta", **common, **fields
                ),
            )


def _combinations(members: Sequence[Connection]) -> Iterator[tuple[str, str, list[Load]]]:
    """Yields a name, a label and a load of each member. They are paired by name, whatever its letter case.

    A member that lacks a combination gives, in turn, its loads of greatest force and of greatest moment.
    """
    by_name: list[dict[str, list[Load]]] = [{} for _ in members]
    names: dict[str, str] = {}
    for own, member in zip(by_name, members, strict=True):
        for each, load in zip(member.loads, member.case.loads, strict=True):
            own.setdefault(each.name.casefold(), []).append(load)
            names.setdefault(each.name.casefold(), each.name)
    for key, name in names.items():
        choices = [own.get(key) or _extremes(m.case.loads) for own, m in zip(by_name, members, strict=True)]
        paired = dict.fromkeys(tuple(loads[n % len(loads)] for loads in choices) for n in range(max(map(len, choices))))
        for number, loads in enumerate(paired, 1):
            yield name, name if number == 1 else f"{name}, pairing {number}", list(loads)


def _extremes(loads: Sequence[Load]) -> list[Load]:
    def moment(axis: int, sign: int) -> Load:
        return max(loads, key=lambda load: (sign * load.V * _eccentricity(load)[axis], load.V))

    return [max(loads, key=lambda load: load.V), *(moment(axis, sign) for axis in (0, 1) for sign in (1, -1))]


def _eccentricity(load: Load) -> Point:
    if load.ex or load.ey:
        return load.ex or 0.0, load.ey or 0.0
    return -(load.My or 0.0) / load.V * _MM_PER_M, (load.Mx or 0.0) / load.V * _MM_PER_M


def _resultant(loads: Sequence[Load], points: Sequence[Point]) -> Point:
    force = math.fsum(load.V for load in loads)
    x, y = (
        math.fsum(load.V * point[axis] for load, point in zip(loads, points, strict=True)) / force for axis in (0, 1)
    )
    return round(x, 6) + 0.0, round(y, 6) + 0.0


def _beta_of(member: Connection, load: Load) -> float | str:
    return load.beta or member.case.beta or ("calculated" if states_moments(load) else "recommended")


def _constant_beta(
    members: Sequence[Connection], model: Connection, common: dict[str, Any], betas: set[float | str], offset: Point
) -> float | str:
    """Returns the greatest of the members' constant betas, raised by as much as their unequal forces raise the
    calculated one. A constant beta allows for moments that are not known, and this eccentricity is known."""
    concentric = math.hypot(*offset) < _CONCENTRIC
    if concentric and betas <= {"recommended", "calculated"}:
        return "recommended"
    stated: list[dict[str, Any]] = [{"beta": "recommended"}]
    stated += ({"ex": x, "ey": y, "beta": "calculated"} for x, y in (offset, (0.0, 0.0)))
    try:
        group = group_connection(members, model, [Load.model_construct(**common, **fields) for fields in stated])
        recommended, moved, central = (e.get("beta") for _, e in evaluate_each_load(group.unreinforced(), group.loads))
    except InputError:
        recommended = moved = central = None
    constants = [recommended if beta == "recommended" else beta for beta in betas - {"calculated"}]
    numbers = [beta for beta in constants if isinstance(beta, float)]
    if len(numbers) < len(constants) or moved is None or central is None:
        # The rules will say why they have no beta for it.
        return "recommended" if len(numbers) < len(constants) else "calculated"
    return max(numbers) + (0.0 if concentric else max(float(moved - central), 0.0))
