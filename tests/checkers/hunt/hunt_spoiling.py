"""Ways to spoil a layout. Each takes and returns rails, as arrays of stud coordinates from the support outwards."""

import math

import numpy as np
import shapely


def drop_a_rail(random, site, rails):
    gone = random.randrange(len(rails))
    return rails[:gone] + rails[gone + 1 :]


def drop_a_side(random, site, rails):
    return [rail for rail, chosen in zip(rails, _sides(random, rails), strict=True) if not chosen]


def cut_some_short(random, site, rails):
    chosen, cut = random.sample(range(len(rails)), random.randint(1, max(len(rails) // 2, 1))), random.randint(1, 3)
    return [rail[: max(len(rail) - cut, 1)] if at in chosen else rail for at, rail in enumerate(rails)]


def cut_a_side_short(random, site, rails):
    cut = random.randint(1, 4)
    sides = _sides(random, rails)
    return [rail[: max(len(rail) - cut, 2)] if chosen else rail for rail, chosen in zip(rails, sides, strict=True)]


def cut_all_short(random, site, rails):
    cut = random.randint(1, max(max(map(len, rails)) - 2, 1))
    return [rail[:-cut] for rail in rails]


def start_some_late(random, site, rails):
    chosen = random.sample(range(len(rails)), min(random.randint(1, 3), len(rails)))
    return [rail[1:] if at in chosen else rail for at, rail in enumerate(rails)]


def lengthen_one(random, site, rails):
    chosen, more = random.randrange(len(rails)), random.choice([1, 3, 8, 20])
    return [_longer(rail, more) if at == chosen else rail for at, rail in enumerate(rails)]


def lengthen_a_side(random, site, rails):
    more, sides = random.choice([1, 2, 4, 10]), _sides(random, rails)
    return [_longer(rail, more) if chosen else rail for rail, chosen in zip(rails, sides, strict=True)]


def add_outlying_studs(random, site, rails):
    """Adds a few lone studs or a whole ring of them: beyond the last row, or in line with rails that are lengthened."""
    pitch = max((math.dist(*rail[:2]) for rail in rails if len(rail) > 1), default=site.d / 2)
    beyond = random.choice([0, 1, 2, 4]) * pitch
    if random.random() < 0.5:
        more = random.randint(1, 4)
        rails, beyond = [_longer(rail, more) if _is_square_on(rail) else rail for rail in rails], 0
    ring = site.outline.buffer(site.from_face(np.vstack(rails))[0].max() + beyond).exterior
    count = math.ceil(ring.length / (site.d * random.uniform(1.2, 1.9)))
    studs = shapely.get_coordinates(ring.interpolate((np.arange(count) + random.random()) / count, normalized=True))
    share, there = random.choice([0.2, 1, 1]), np.vstack(rails)
    clear = [stud for stud in studs if np.hypot(*(there - stud).T).min() > 0.5 * site.d]
    return rails + [stud[None] for stud in clear if random.random() < share]


def squeeze_the_spacing(random, site, rails):
    """Closes the rows up, which a formula in 1 / s_r rewards. Half of the time some rows go too."""
    factor = random.uniform(0.3, 0.9)
    if random.random() < 0.5:
        rails = cut_all_short(random, site, rails)
    return _respaced(site, [rail for rail in rails if len(rail)], factor)


def stretch_the_spacing(random, site, rails):
    return _respaced(site, rails, random.uniform(1.03, 1.5))


SPOILINGS = {
    spoil.__name__.replace("_", " "): spoil
    for spoil in [
        drop_a_rail,
        drop_a_side,
        cut_some_short,
        cut_a_side_short,
        cut_all_short,
        start_some_late,
        lengthen_one,
        lengthen_a_side,
        add_outlying_studs,
        squeeze_the_spacing,
        stretch_the_spacing,
    ]
}

LINK_SPOILINGS = {
    "links as drawn": lambda random, links: links,
    "links too few": lambda random, links: links | {"perimeters": random.randint(1, 3)},
    "links squeezed": lambda random, links: (
        links
        | {
            "spacing": round(links["spacing"] * random.uniform(0.15, 0.6)),
            "area": round(links["area"] * random.uniform(0.2, 0.6)),
        }
    ),
}


def buildable(site, rails):
    """The rails, each stopped before its first stud that has less than 80 mm to an edge or an opening.

    A spoilt layout that ran off the slab would be refused for that alone, and would test nothing else.
    """
    holes = [shapely.box(*_bounds(opening)) for opening in site.openings]
    void = shapely.union_all([site.slab.boundary, *holes])
    kept = []
    for rail in filter(len, rails):
        clear = site.on_slab(rail) & (shapely.distance(shapely.points(rail), void) >= 80)
        kept.append(rail[: np.cumprod(clear).sum()])
    return list(filter(len, kept))


def _bounds(opening):
    half = np.array([opening["diameter"]] * 2 if "diameter" in opening else [opening["x"], opening["y"]]) / 2
    return (*(opening["at"] - half), *(opening["at"] + half))


def _sides(random, rails):
    """Marks the rails of one side, of two opposite sides or of half of the plan, by where each one points."""
    towards = np.array([rail[-1] - rail[0] if len(rail) > 1 else rail[0] for rail in rails])
    angles = np.arctan2(towards[:, 1], towards[:, 0])
    cosines = np.cos(angles - round(random.choice(angles) / (math.pi / 2)) * math.pi / 2)
    return random.choice([cosines > 0.7, cosines > 0.8, np.abs(cosines) > 0.8, cosines > -0.1])


def _is_square_on(rail):
    return len(rail) > 1 and np.abs(rail[1] - rail[0]).min() < 1


def _longer(rail, more):
    if len(rail) < 2:
        return rail
    return np.vstack([rail, rail[-1] + np.arange(1, more + 1)[:, None] * (rail[-1] - rail[-2])])


def _respaced(site, rails, factor):
    """Scales every distance from the first row, so that rails which start further out move with their rows."""
    if not rails:
        return rails
    depths, normals = site.from_face(np.array([rail[0] for rail in rails]))
    first = max((depth for depth in depths if depth <= 0.505 * site.d), default=0)
    return [
        rail[0] + normal * max(depth - first, 0) * (factor - 1) + (rail - rail[0]) * factor
        for rail, depth, normal in zip(rails, depths, normals, strict=True)
    ]
