"""Chooses one option for each user, so that few kinds are needed in all and the total cost is low."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

Kinds = frozenset[Hashable]


class Option(NamedTuple):
    kinds: Kinds
    cost: float


def choose_options(options: Sequence[Sequence[Option]], most: int) -> list[int]:
    """Returns the index of each user's option.

    If no choice that is found keeps to `most` kinds, it returns the one with the fewest. It is greedy: first the kinds
    that serve most users, then those that save most, each for the kinds that it adds.
    """
    choice = [min(range(len(own)), key=lambda index: own[index].cost) for own in options]
    if len(_kinds_used(options, choice)) <= most:
        return choice
    bundles = list(dict.fromkeys(option.kinds for own in options for option in own))
    stock = _greedy_cover(options, bundles)
    most = max(most, len(stock))
    while True:
        cost, offers = _total_cost(options, _cheapest_options(options, stock)), []
        for bundle in bundles:
            if not bundle <= stock:
                choice = _cheapest_options(options, stock | bundle)
                used, saving = _kinds_used(options, choice), cost - _total_cost(options, choice)
                if len(used) <= most and saving > 1e-9 * cost:
                    offers.append((saving / max(len(used) - len(stock), 0.5), used))
        if not offers:
            return _cheapest_options(options, stock)
        stock = max(offers, key=lambda offer: offer[0])[1]


def _greedy_cover(options: Sequence[Sequence[Option]], bundles: list[Kinds]) -> Kinds:
    stock: Kinds = frozenset()
    while waiting := _unserved_users(options, stock):
        worths = [(len(waiting) - len(_unserved_users(waiting, stock | b))) / max(len(b - stock), 1) for b in bundles]
        stock |= bundles[worths.index(max(worths))]
    # Drop the bundles that are not needed, in a fixed order so that the same input always gives the same choice.
    for bundle in bundles:
        if bundle <= stock and not _unserved_users(options, stock - bundle):
            stock -= bundle
    return _kinds_used(options, _cheapest_options(options, stock))


def _unserved_users(options: Sequence[Sequence[Option]], stock: Kinds) -> list[Sequence[Option]]:
    return [own for own in options if not any(option.kinds <= stock for option in own)]


def _cheapest_options(options: Sequence[Sequence[Option]], stock: Kinds) -> list[int]:
    return [
        min((option.cost, index) for index, option in enumerate(own) if option.kinds <= stock)[1] for own in options
    ]


def _kinds_used(options: Sequence[Sequence[Option]], choice: list[int]) -> Kinds:
    return frozenset().union(*(own[index].kinds for own, index in zip(options, choice, strict=True)))


def _total_cost(options: Sequence[Sequence[Option]], choice: list[int]) -> float:
    return sum(own[index].cost for own, index in zip(options, choice, strict=True))
