"""Chooses one option for each user, so that few kinds are needed in all and the total cost is low."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

Kinds = frozenset[Hashable]


class Option(NamedTuple):
    kinds: Kinds
    cost: float


def choose(options: Sequence[Sequence[Option]], most: int) -> list[int]:
    """The index of each user's option. If no choice that is found keeps to `most` kinds, the one with the fewest.

    It is greedy: first the kinds that serve most users, then those that save most, each for the kinds that it adds.
    """
    choice = [min(range(len(own)), key=lambda index: own[index].cost) for own in options]
    if len(_used(options, choice)) <= most:
        return choice
    bundles = list(dict.fromkeys(option.kinds for own in options for option in own))
    stock = _cover(options, bundles)
    most = max(most, len(stock))
    while True:
        cost, offers = _cost(options, _cheapest(options, stock)), []
        for bundle in bundles:
            if not bundle <= stock:
                choice = _cheapest(options, stock | bundle)
                used, saving = _used(options, choice), cost - _cost(options, choice)
                if len(used) <= most and saving > 1e-9 * cost:
                    offers.append((saving / max(len(used) - len(stock), 0.5), used))
        if not offers:
            return _cheapest(options, stock)
        stock = max(offers, key=lambda offer: offer[0])[1]


def _cover(options: Sequence[Sequence[Option]], bundles: list[Kinds]) -> Kinds:
    stock: Kinds = frozenset()
    while waiting := _unserved(options, stock):
        worths = [(len(waiting) - len(_unserved(waiting, stock | b))) / max(len(b - stock), 1) for b in bundles]
        stock |= bundles[worths.index(max(worths))]
    # In the order of the bundles, so that the same input always gives the same choice.
    for bundle in bundles:
        if bundle <= stock and not _unserved(options, stock - bundle):
            stock -= bundle
    return _used(options, _cheapest(options, stock))


def _unserved(options: Sequence[Sequence[Option]], stock: Kinds) -> list[Sequence[Option]]:
    return [own for own in options if not any(option.kinds <= stock for option in own)]


def _cheapest(options: Sequence[Sequence[Option]], stock: Kinds) -> list[int]:
    return [
        min((option.cost, index) for index, option in enumerate(own) if option.kinds <= stock)[1] for own in options
    ]


def _used(options: Sequence[Sequence[Option]], choice: list[int]) -> Kinds:
    return frozenset().union(*(own[index].kinds for own, index in zip(options, choice, strict=True)))


def _cost(options: Sequence[Sequence[Option]], choice: list[int]) -> float:
    return sum(own[index].cost for own, index in zip(options, choice, strict=True))
