"""Draws the connections, and the layouts of links, on which the hunt for false passes is run."""

import math

from audit_site import CORNERS, SIDES

SITES = ["internal", "internal", "edge", "overhanging edge", "corner", "overhanging corner", "notch"]


def draw_case(random, code):
    """A connection with one load of a plausible size, and no reinforcement yet."""
    h = random.choice([200, 225, 250, 300, 350, 400, 500, 650, 800, 1000])
    d = h - random.choice([40, 45, 55])
    size = max(250, _rounded(d * random.uniform(0.8, 3.5 if h < 500 else 1.8)))
    if random.random() < 0.3:
        support = {"shape": "circle", "diameter": size}
    else:
        sides = [size, max(250, _rounded(size * random.choice([1, 1, 0.8, 0.55])))]
        support = dict(zip("xy", random.sample(sides, 2), strict=True), shape="rectangle")
    rho = random.choice([0.004, 0.007, 0.01, 0.015])
    slab = {"h": h, "d": d, "fck": random.choice([25, 30, 40, 50, 60]), "rho_x": rho, "rho_y": round(rho * 1.2, 4)}
    case = {"code": code, "slab": slab, "support": support}
    if code.startswith("ec2-2004") and random.random() < (0.65 if code.endswith("uk") else 0.25):
        case["method"] = random.choice(["linkstud", "shearfix"])
        slab["fck"] = min(slab["fck"], 50)
    if code == "ec2-2023":
        case["options"] = {"D_lower": random.choice([8, 16, 22])}
    if code == "aci318-19" and random.random() < 0.6:
        del slab["rho_x"], slab["rho_y"]
    inwards = _add_site(random, case, d)
    if random.random() < 0.3:
        case["openings"] = [_opening(random, size, d, inwards)]
    case["loads"] = [_load(random, size, d, inwards)]
    if "notch" in case and case.get("method") == "shearfix":
        case["beta"] = 1.3  # the method recommends none at a notch
    return case


def draw_pattern(random, case):
    if not case["code"].startswith("ec2"):
        return "orthogonal"
    crossed = case["support"]["shape"] == "rectangle" and case["code"] != "ec2-2023" and random.random() < 0.4
    return "cruciform" if crossed else "radial"


def draw_links(random, case, bare_load):
    """Links within the spacing limits, with steel for about 0.5 to 1.5 times what the bare slab carries, in kN."""
    d = case["slab"]["d"]
    return {
        "kind": "links",
        "angle": random.choice([90, 90, 60, 45]),
        "first": math.floor(d * random.uniform(0.32, 0.5)),
        "spacing": math.floor(d * random.uniform(0.55, 0.75)),
        "perimeters": random.randint(3, 7),
        "area": round(bare_load * 1e3 * random.uniform(0.5, 1.5) / (2 * (250 + d / 4))),
    }


def _rounded(length):
    return 10 * round(length / 10)


def _add_site(random, case, d):
    """Adds edges or a notch, and returns the signs of x and y towards the interior: 0 where there is no edge."""
    site, corner = random.choice(SITES), random.choice(list(CORNERS))
    if site == "internal":
        return (0, 0)
    if site == "notch":
        x, y = random.choice([(0, 0), (0, 0), (_rounded(0.3 * d), 0), (_rounded(0.2 * d), _rounded(0.4 * d))])
        case["notch"] = {"corner": corner, "x": x, "y": y}
        return tuple(-sign for sign in CORNERS[corner])
    sides = corner.split("_") if "corner" in site else [random.choice(list(SIDES))]
    most = random.choice([1, 2, 5]) * d if "overhanging" in site else 0
    case["edges"] = {side: _rounded(random.uniform(0, most)) for side in sides}
    return tuple(-sum(SIDES[side][axis] for side in sides) for axis in (0, 1))


def _opening(random, size, d, inwards):
    x, y = (_rounded(d * random.uniform(0.5, 1.6)) for _ in "xy")
    away = size / 2 + max(x, y) / 2 + d * random.uniform(0.3, 4)
    along = random.choice([(1, 0), (0, 1), (1, 0.4), (0.4, 1), (1, 1)])
    at = [_rounded(away * part * (sign or random.choice([-1, 1]))) for part, sign in zip(along, inwards, strict=True)]
    if random.random() < 0.3:
        return {"shape": "circle", "diameter": x, "at": at}
    return {"shape": "rectangle", "x": x, "y": y, "at": at}


def _load(random, size, d, inwards):
    V = round((2 * size + 6 * d) * d / 2000)
    if random.random() < 0.4:
        return {"V": V}
    # A force exactly on the support's centre line along an edge falls between two formulas, and so tests neither.
    axes = [on or abs(sign) for on, sign in zip(random.choice([(1, 0), (0, 1), (1, 1)]), inwards, strict=True)]
    ex, ey = (
        on
        * size
        * random.choice([0.02, 0.2, 0.5, 1])
        * random.uniform(0.5, 1)
        * random.choice([sign or 1] * 3 + [-1, 1])
        for on, sign in zip(axes, inwards, strict=True)
    )
    return {"V": V, "Mx": V * ey / 1e3, "My": -V * ex / 1e3}
