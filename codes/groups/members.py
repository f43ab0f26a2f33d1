"""Makes connections of a case's close neighbours, and of any group of them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...geometry.shapes.plane import Axes, Point, less, moved
from ...geometry.shapes.polygon import AnyOutline
from ...geometry.sites.site import Site
from ...geometry.sites.surroundings import hull_round, own_outline
from ...kernel import Kind
from ..case.draft import Draft
from ..case.model import DEFAULT_METHOD, SHARED_KEYS, Case, Load, Neighbour, Support
from ..case.plan_shapes import ORIGIN
from ..case.site_geometry import shape_on_floor
from ..checks.case_binding import Connection, bind_case


def position_of(connection: Connection) -> Point:
    return connection.case.at or ORIGIN


def frame_of(connection: Connection) -> Axes:
    """Returns the connection's own axes in the floor's coordinates."""
    assert connection.site
    axes = connection.site.axes
    return Axes(moved(position_of(connection), axes.origin, 1.0), axes.angle)


def shape_of(connection: Connection) -> AnyOutline:
    """Returns its support, or the head on it, in the floor's coordinates."""
    case = connection.case
    shape = case.floor and shape_on_floor(case.floor, case.support, position_of(connection), case.head)
    assert shape
    return shape


def neighbour_connection(own: Connection, neighbour: Neighbour) -> Connection:
    """Returns the neighbour as it sees the same part of the floor. Raises InputError if it has no rules."""
    case, floor = own.case, own.case.floor
    assert floor
    fields = _stated(case, (*SHARED_KEYS, "units"))
    fields |= _stated(neighbour, (*SHARED_KEYS, "name", "at", "support", "head", "loads", "beta", "reinforcement"))
    if fields.get("method") == DEFAULT_METHOD:
        del fields["method"]
    mine = Neighbour.model_construct(name=own.name, at=position_of(own), support=case.support, head=case.head)
    return _bound(own, fields, [mine, *(other for other in floor.neighbours if other.name != neighbour.name)])


def group_connection(members: Sequence[Connection], model: Connection, loads: Sequence[Load] = ()) -> Connection:
    """Returns the hull of the members as one support, in the slab and under the rules of the member `model`.

    With no `loads` it serves only to draw perimeters.
    """
    outline, names = hull_round(map(shape_of, members)), {member.name for member in members}
    points = tuple(less(corner, outline.centre) for corner in outline.corners)
    fields = _stated(model.case, (*SHARED_KEYS, "units")) | {
        "name": " + ".join(member.name for member in members),
        "at": outline.centre,
        "support": Support.model_construct(shape="polygon", points=points),
        "loads": tuple(loads or model.case.loads[:1]),
        "overrides": _general_overrides(model),
    }
    assert model.case.floor
    group = _bound(model, fields, [other for other in model.case.floor.neighbours if other.name not in names])
    if group.site:
        frame = frame_of(group)
        group.site = replace(group.site, members=tuple(own_outline(frame, shape_of(member)) for member in members))
        group.inputs |= {name: group.site for name, value in group.inputs.items() if isinstance(value, Site)}
    return group


def group_centre(members: Sequence[Connection]) -> Point:
    return hull_round(map(shape_of, members)).centre


def own_overrides(member: Connection) -> list[str]:
    """Returns the names of those that hold for the member alone, and not for its group."""
    general = _general_overrides(member)
    return [name for name in member.case.overrides or () if name not in general and name in member.stack.rules]


def without_own_overrides(member: Connection) -> Connection:
    case = member.case.model_copy(update={"overrides": _general_overrides(member)})
    return bind_case(Draft(member.name, case, member.locate), member.catalogue)


def _general_overrides(member: Connection) -> dict[str, Any]:
    """Returns those that do not stand for a value of the member's own geometry or loads."""
    case, catalogue = member.case, member.catalogue
    if not case.overrides:
        return {}
    plain = bind_case(Draft(member.name, case.model_copy(update={"overrides": {}}), member.locate), catalogue).stack
    own = plain.affected_by([name for name in ("site", *member.loads[0].inputs) if name in plain.rules])
    general = (name for name in case.overrides if name in plain.rules)
    return {
        name: case.overrides[name] for name in general if name not in own or plain.rules[name].kind is Kind.PARAMETER
    }


def _stated(section: Case | Neighbour, keys: Sequence[str]) -> dict[str, Any]:
    return {key: getattr(section, key) for key in section.stated(*keys)}


def _bound(own: Connection, fields: dict[str, Any], neighbours: list[Neighbour]) -> Connection:
    assert own.case.floor
    floor = own.case.floor.model_copy(update={"neighbours": tuple(sorted(neighbours, key=lambda each: each.name))})
    case = Case.model_construct(**fields, floor=floor)
    place = own.locate(("support",))
    return bind_case(Draft(fields["name"], case, lambda _: place), own.catalogue)
