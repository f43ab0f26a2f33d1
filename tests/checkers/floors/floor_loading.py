"""Gives a random floor a code, and loads that its slab cannot carry without studs."""

import random

from floor_codes import code_of
from floor_generator import FEATURES, SUPPORTS, random_floor
from floor_site import Site

RULES = (
    {"code": "ec2-2004"},
    {"code": "ec2-2004-uk"},
    {"code": "ec2-2004-uk", "method": "linkstud"},
    {"code": "ec2-2004-uk", "method": "shearfix"},
    {"code": "ec2-2023", "options": {"D_lower": 16}},
    {"code": "aci318-19"},
    {"code": "as3600-2018"},
)


def loaded_floor(seed):
    """The name of the boundary, and a whole case."""
    rng = random.Random(f"loads {seed}")
    rules = RULES[seed % len(RULES)]
    eurocode = rules["code"].startswith("ec2")
    supports = ("rectangle", *SUPPORTS)
    if not eurocode:
        # Parallel rails seldom fit round a polygon, and AS 3600 refuses one.
        supports = ("rectangle",) * 12 + ("circle",) * 4 + (("L", "triangle") if rules["code"] == "aci318-19" else ())
    kind, case = random_floor(seed, supports, rng.choice([(), (), (), *((feature,) for feature in FEATURES)]))
    case |= rules
    if eurocode:
        case["beta"] = rng.choice([1.15, 1.4, 1.5])
    if rules["code"].startswith("ec2-2004"):
        # With less tension steel, studs are needed well before the face crushes.
        case["slab"] |= {"rho_x": 0.006, "rho_y": 0.006}
    least, most = 1.03, 1.6 if rules["code"].startswith("ec2-2004") else 1.25
    if len(case["connections"]) > 1:
        # Close supports share a perimeter, and need studs under less load.
        least, most = 0.7 * least, 0.8 * most
    for index, connection in enumerate(case["connections"]):
        code = code_of(Site(case, index))
        force = code.bare_resistance() * rng.uniform(least, most)
        load = {"V": force / case.get("beta", 1) / 1000}
        if not eurocode:
            # A force at the perimeter's centroid gives it no moment.
            load["ex"], load["ey"] = (code.basic.centroid.coords[0] - code.site.at).tolist()
        connection["loads"] = [load]
    return kind, case
