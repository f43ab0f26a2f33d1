import math
import random
from dataclasses import replace
from itertools import combinations

import drawn_perimeters as drawn
import pytest
from punchgraph.geometry.perimeters.control import control_perimeters
from punchgraph.geometry.perimeters.plan import cast_shadows
from punchgraph.geometry.perimeters.shadows import Widening
from punchgraph.geometry.shapes.outline import Outline
from punchgraph.geometry.shapes.pieces import HalfPlane
from punchgraph.geometry.shapes.plane import SYMMETRIES, Side
from punchgraph.geometry.shapes.polygon import clearance
from punchgraph.geometry.sites.boundary import Void
from punchgraph.geometry.sites.site import Shape, Site, Wall

COLUMNS = ("rectangle", "circle", "oval")
SETTINGS = [(shape, place) for shape in COLUMNS for place in ("internal", "edge", "corner", "reentrant")]
SETTINGS += [("wall_end", "wall_end"), ("wall_corner", "wall_corner")]
each_setting = pytest.mark.parametrize(("shape", "place"), SETTINGS)


def random_site(rng, shape, place, offset):
    x, y = rng.uniform(200, 1200), rng.uniform(200, 1200)
    support = {"circle": Outline.oval(x, x), "oval": Outline.oval(x, y)}.get(shape, Outline(x / 2, y / 2))
    first = rng.choice(list(Side))
    sides = sorted([first] if place in ("edge", "wall_end") else [first, first.turned(1)])
    site = Site(Shape(shape), support)

    def beyond(side, gap):
        return HalfPlane(*side.normal, support.extent(side) + gap)

    if place in ("edge", "corner"):
        return replace(
            site, voids=tuple(Void.beyond(beyond(s, rng.choice([0, rng.uniform(0, 3 * offset)]))) for s in sides)
        )
    if place == "reentrant":
        gaps = [rng.choice([0, rng.uniform(0, offset)]), rng.uniform(-90, offset)]
        return replace(site, voids=(Void.beyond(*map(beyond, (first, first.turned(1)), rng.sample(gaps, 2))),))
    return replace(site, wall=Wall(min(x, y), tuple(sides))) if place.startswith("wall") else site


def with_opening(rng, site):
    while True:
        x, y, at = rng.uniform(50, 600), rng.uniform(50, 600), (rng.uniform(-1600, 1600), rng.uniform(-1600, 1600))
        opening = rng.choice([Outline(x / 2, y / 2, 0, at), Outline.oval(x, x, at)])
        if clearance(site.support, opening) > 0:
            return replace(site, openings=(*site.openings, opening))


def random_sites(shape, place, count):
    rng = random.Random(shape + place)
    for index in range(count):
        offset = rng.uniform(250, 800)
        site = random_site(rng, shape, place, offset)
        for _ in range(index % 4):
            site = with_opening(rng, site)
        yield site, offset


def candidates(site, offset, widening=Widening.NEVER):
    return control_perimeters(cast_shadows(site, math.inf, widening), offset)


@each_setting
def test_section_properties_agree_with_numerical_integration(shape, place):
    for site, offset in random_sites(shape, place, 8):
        exact = next(p for p in candidates(site, offset).perimeters if p.route.location == place)
        area = drawn.enclosed(site, offset, [str(side) for side, _ in drawn.ends(site)], notched=place == "reentrant")
        length, centroid, moduli, moments = drawn.integrals(drawn.effective(site, area))
        assert exact.length == pytest.approx(length, rel=2e-5)
        assert exact.centroid == pytest.approx(centroid, abs=0.02)
        assert [exact.plastic_modulus(0), exact.plastic_modulus(1)] == pytest.approx(moduli, rel=1e-4)
        found = [exact.second_moment(*axes) for axes in ((0, 0), (1, 1), (0, 1))]
        assert found == pytest.approx(moments, abs=5e-5 * max(moments))


@pytest.mark.parametrize("shape", COLUMNS)
@pytest.mark.parametrize("place", ["edge", "corner"])
def test_the_shortest_of_all_the_ways_to_the_edges_governs(shape, place):
    for site, offset in random_sites(shape, place, 12):
        sides = [str(edge.side) for edge in site.edges]
        ways = [way for count in range(3) for way in combinations(sides, count)]
        least = min(drawn.effective(site, drawn.enclosed(site, offset, way)).length for way in ways)
        assert candidates(site, offset).shortest.length == pytest.approx(least, rel=2e-5)


@each_setting
@pytest.mark.parametrize("widening", Widening)
def test_an_opening_never_lengthens_a_perimeter(shape, place, widening):
    rng = random.Random(0)
    for site, offset in random_sites(shape, place, 12):
        before, after = (candidates(s, offset, widening) for s in (site, with_opening(rng, site)))
        assert all(a.length <= b.length + 1e-6 for a, b in zip(after.perimeters, before.perimeters, strict=True))


@each_setting
def test_all_eight_mirror_images_and_turns_have_the_same_perimeter(shape, place):
    for site, offset in random_sites(shape, place, 4):
        own = candidates(site, offset, Widening.ALWAYS).shortest
        for symmetry in SYMMETRIES:
            image = candidates(site.transformed(symmetry), offset, Widening.ALWAYS).shortest
            assert (image.length, image.route.location) == (pytest.approx(own.length), own.route.location)
            assert image.centroid == pytest.approx(symmetry.point(own.centroid), abs=1e-6)
            assert image.plastic_modulus(int(symmetry.swap)) == pytest.approx(own.plastic_modulus(0))
