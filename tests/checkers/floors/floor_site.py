"""What one connection of a case sees of its floor, and the effective length of a perimeter there."""

import math

import numpy as np
import shapely
from floor_paths import shortest_path
from floor_shapes import grown, shadow_of, shape_of, slab_of, wall_of


class Site:
    def __init__(self, case, index=0):
        floor, section = case["floor"], case["slab"]
        self.connection = case["connections"][index]
        self.code, self.method = case["code"], case.get("method")
        self.d, self.h, self.fck = section["d"], section["h"], section["fck"]
        self.rho = math.sqrt(section["rho_x"] * section["rho_y"])
        self.at = np.array(self.connection["at"])
        self.slab = slab_of(floor)
        self.support = shape_of(self.connection["support"], self.at)
        self.hull = self.support.convex_hull
        self.openings = [shape_of(given) for given in floor.get("openings", [])]
        self.walls = [wall_of(given) for given in floor.get("walls", [])]
        self.others = [shape_of(c["support"], c["at"]) for c in case["connections"] if c is not self.connection]
        self.solid = shapely.union_all([*self.walls, *self.others])

    def shadows(self, reach):
        """Of the openings within `reach` of the face. Choice: none is widened, the least that any code asks."""
        return shapely.union_all([shadow_of(o, self.at) for o in self.openings if o.distance(self.hull) <= reach])

    def widened_shadows(self):
        """Figure 6.14 of EC2 2004 widens a long opening to sqrt(l_1 l_2) at its near end."""
        shadows = []
        for opening in self.openings:
            towards = np.array(opening.centroid.coords[0]) - self.at
            towards /= np.hypot(*towards)
            across = towards[::-1] * [1, -1]
            points = shapely.get_coordinates(opening) - self.at
            half = math.sqrt(np.ptp(points @ towards) * np.ptp(points @ across)) / 2
            near = self.at + towards * (points @ towards).min()
            shadows.append(shadow_of(shapely.LineString([near - half * across, near + half * across]), self.at))
        return shapely.union_all(shadows)

    def virtual_shadows(self):
        """Shearfix takes a free edge within 6 d as an opening that is as wide as the support."""
        shadows = []
        for line in shapely.get_parts(shapely.line_merge(self.slab.boundary & self.hull.buffer(6 * self.d))):
            points = shapely.get_coordinates(shapely.segmentize(line, 20))
            distances = np.hypot(*(points - self.at).T)
            for point in points[1:-1][(distances[1:-1] <= distances[:-2]) & (distances[1:-1] <= distances[2:])]:
                across = (point - self.at)[::-1] * [1, -1] / math.dist(point, self.at)
                half = np.ptp(shapely.get_coordinates(self.hull) @ across) / 2
                shadows.append(shadow_of(shapely.LineString([point - half * across, point + half * across]), self.at))
        return shapely.union_all(shadows)

    def perimeter(self, shape, offset, square=False):
        """The shortest curve round a shape."""
        return shortest_path(self.slab, grown(shape, offset, square), self.support).curve

    def effective(self, curve, opening_reach):
        """Choice: a curve is chosen before shadows, openings, walls and other supports are cut out of it."""
        for cut in (self.shadows(opening_reach), self.solid, *self.openings):
            curve = curve if cut.is_empty else curve - cut
        return curve
