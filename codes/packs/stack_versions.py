"""Resolves packs into a stack, using the versions of an earlier release where the newest do not load."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...kernel import InputError, Pack, Place, Problem, Stack, resolve
from .archive import Release, is_archived, release_of, releases
from .name_clashes import resolve_with_user_packs
from .patterns import PATTERNS
from .plugins import SHIPPED_PATTERNS, load_plugins, pattern_in
from .primitives import PRIMITIVES
from .required_rules import required_rule_problems
from .shipped import is_shipped

# The codes of the remarks that a stack gains here.
IMPLIED_PIN, HELD_BACK = "brought", "held_back"


class VersionPin(NamedTuple):
    """The version of a pack that is asked for, and the place that asks for it."""

    version: str
    place: Place = Place()


Pins = Mapping[str, VersionPin]
PackChooser = Callable[[Pins], list[Pack]]


def resolve_with_fallback(choose: PackChooser, pins: Pins) -> Stack:
    """Resolves the packs that `choose` returns for a set of pinned versions.

    Raises InputError with the faults of the first choice. A pack may use any name of the packs beneath it, so those
    above an archived version are taken from its release. Those beneath it stay at their newest, and so keep their
    corrections, unless the stack will not load that way.
    """
    packs, earlier, implied = choose(pins), releases()[::-1], pins
    for index, pack in enumerate(packs):
        if is_archived(pack) and (release := release_of(pack.id, pack.version)):
            implied = _pin_to_release(release, packs[index:], pins)
            packs, earlier = choose(implied), (release,)
            packs[index:] = _with_release_parts(release, packs[index:])
            break
    try:
        return _add_version_remarks(_resolve_and_validate(packs), pins)
    except InputError as error:
        for other in _fallback_packs(choose, packs, implied, earlier):
            try:
                return _add_version_remarks(
                    _resolve_and_validate(other), pins, _held_back_remark(packs, other, error.problems[0])
                )
            except InputError:
                continue
        raise InputError([*error.problems, *_mixed_release_problems(packs, pins)]) from None


def _resolve_and_validate(packs: Sequence[Pack]) -> Stack:
    if all(map(is_shipped, packs)):
        stack = _resolve_shipped(tuple(packs))
    else:
        stack = resolve_with_user_packs(packs, PRIMITIVES, load_plugins().primitives)
        stack = replace(stack, remarks=(*stack.remarks, *_displaced_patterns(stack)))
    if problems := list(required_rule_problems(stack)):
        raise InputError(problems)
    return stack


@lru_cache(maxsize=128)
def _resolve_shipped(packs: tuple[Pack, ...]) -> Stack:
    """Resolves shipped packs alone.

    The cache is shared by every catalogue, since a new catalogue is made whenever a user's file changes.
    """
    return resolve(packs, PRIMITIVES)


def _displaced_patterns(stack: Stack) -> Iterator[Problem]:
    for name in sorted(SHIPPED_PATTERNS & load_plugins().patterns.keys()) if "patterns" in stack.rules else ():
        if pattern_in(stack, name) is not PATTERNS[name]:
            message = f"A plug-in defines the pattern {name}, and so does Punchgraph now"
            yield Problem(stack.rules["patterns"].place, "namesake", message, "The plug-in's is used here.")


def _pin_to_release(release: Release, packs: Sequence[Pack], pins: Pins) -> Pins:
    shipped = (pack.id for pack in packs if is_shipped(pack) and pack.id in release.versions)
    return {**{pack_id: VersionPin(release.versions[pack_id]) for pack_id in shipped}, **pins}


def _with_release_parts(release: Release, packs: Sequence[Pack]) -> list[Pack]:
    return [pack if is_shipped(pack) else pack.with_parts(release.parts) for pack in packs]


def _fallback_packs(
    choose: PackChooser, packs: list[Pack], pins: Pins, earlier: Sequence[Release]
) -> Iterator[list[Pack]]:
    """Yields older sets of packs to try.

    For each release, the user's packs first get its shared parts, and then its shipped packs too.
    """
    if any(pack.problems for pack in packs) or all(is_shipped(pack) and not is_archived(pack) for pack in packs):
        return
    tried = [[pack.sha256 for pack in packs]]
    for release in earlier:
        for chosen in (pins, _pin_to_release(release, packs, pins)):
            other = _with_release_parts(release, choose(chosen))
            if (hashes := [pack.sha256 for pack in other]) not in tried:
                tried.append(hashes)
                yield other


def _held_back_remark(newest: Sequence[Pack], used: Sequence[Pack], cause: Problem) -> Problem | None:
    """Returns the remark that earlier rules are used because of a user's pack.

    Returns None if no pack is the user's, since the pins are then the only cause.
    """
    user_packs = [pack for pack in used if not is_shipped(pack)]
    if not user_packs:
        return None
    hashes = {pack.sha256 for pack in newest}
    older = [f"{p.id} {p.version}" if is_shipped(p) else f"the parts of {p.id}" for p in used if p.sha256 not in hashes]
    names = ", ".join(pack.id for pack in user_packs)
    message = (
        f"Earlier rules are used ({', '.join(older)}), without the corrections made since, because the newest do not"
        f" load with {names}: {cause.place.field}: {cause.message}"
    )
    return Problem(user_packs[-1].place("pack"), HELD_BACK, message, f"Bring {names} up to date.")


def _add_version_remarks(stack: Stack, pins: Pins, held_back: Problem | None = None) -> Stack:
    archived = [pack for pack in stack.packs if is_archived(pack)]
    pinned, brought = ([f"{p.id} {p.version}" for p in archived if (p.id in pins) is asked] for asked in (True, False))
    if held_back:
        return replace(stack, remarks=(held_back, *stack.remarks))
    if brought:
        message = f"The pin on {', '.join(pinned)} brings {', '.join(brought)}, of the same release"
        return replace(stack, remarks=(Problem(Place(), IMPLIED_PIN, message), *stack.remarks))
    return stack


def _mixed_release_problems(packs: Sequence[Pack], pins: Pins) -> Iterator[Problem]:
    """Names the likely cause where a current pack is left on top of an archived one."""
    for index, old in enumerate(packs):
        release = release_of(old.id, old.version) if is_archived(old) else None
        for new in packs[index:] if release else ():
            if release and is_shipped(new) and release.versions.get(new.id) != new.version:
                message = f"{new.id} {new.version} was written for a later {old.id} than {old.version}"
                place = pins[old.id].place if old.id in pins else Place()
                yield Problem(place, "version", message, "Pin versions that were released together.")
                return
