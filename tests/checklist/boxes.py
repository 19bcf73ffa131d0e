"""A box in round numbers, on which every expected value can be worked out on paper.

It is 10 m along x and 20 m along y, with solid walls of 5 kPa and no parapets, storeys of 4 m, and
diaphragms of 1 kPa that yield at 5 kN/m. Half a storey of wall weighs 10 kN/m. In one storey:

    shaking   L    D    W_d                 v_u D   W_wx
    x         20   10   200 + 400 = 600     50      100 (south, north)
    y         10   20   200 + 200 = 400     100     200 (west, east)
"""

from urmcheck.building.reader import from_data
from urmcheck.pipeline import analyse

LINES = {
    "south": ([0, 0], [10, 0]),
    "north": ([0, 20], [10, 20]),
    "west": ([0, 0], [0, 20]),
    "east": ([10, 0], [10, 20]),
}


def wall(name, start, end, storeys, **more):
    part = {"thickness": "400 mm", "weight": "5 kPa", "openings": "none"}
    parts = {storey: dict(part) for storey in storeys}
    ends = {"from": list(start), "to": list(end)}
    return {"name": name, **ends, "parapet": "none", "storeys": parts, **more}


def diaphragm(name, storey, **more):
    sheathing = {"construction": "straight-sheathing", "shear_strength": "5 kN/m"}
    return {"name": name, "storey": storey, **sheathing, "dead_load": "1 kPa", **more}


def box(storeys=1, *, zone=6, velocity=0.4, epa=None, **more):
    """Storeys are named s1, s2..., and their diaphragms d1, d2... An `epa` selects ABK."""
    names = [f"s{number}" for number in range(1, storeys + 1)]
    site = {"epa": epa} if epa else {"effective_velocity": velocity, "effective_zone": zone}
    return {
        "format": 1,
        "name": "Box",
        "procedure": "abk" if epa else "cgseeb",
        "seismic": site,
        "masonry": {"shear_strength": "0.4 MPa", "bonded": True},
        "storeys": [{"name": name, "height": 4} for name in names],
        "diaphragms": [diaphragm(name.replace("s", "d"), name) for name in names],
        "walls": [wall(name, *ends, names) for name, ends in LINES.items()],
        "anchors": [anchors()],
        "hazards": "none",
        **more,
    }


def anchors(**changes):
    """A value of None leaves the key out."""
    entry = {"walls": "all", "diaphragms": "all", "spacing": "1 m"}
    entry |= {"tension": "30 kN", "shear": "12 kN", **changes}
    return {key: value for key, value in entry.items() if value is not None}


def crosswalls(storey, *positions, length=4, strength=5, **more):
    """Along x; 20 kN each unless told otherwise."""
    sizes = {"length": length, "shear_strength": f"{strength} kN/m"}
    return [{"storey": storey, "along": "x", "at": at, **sizes, **more} for at in positions]


def wall_of(data, name):
    return next(each for each in data["walls"] if each["name"] == name)


def change(data, name, storey="s1", **changes):
    """Change one storey of one wall. A value of None takes the key out."""
    parts = wall_of(data, name)["storeys"]
    merged = parts[storey] | changes
    parts[storey] = {key: value for key, value in merged.items() if value is not None}
    return data


def with_piers(data, name, *piers, storey="s1"):
    """Each pier is (D, H, P). The wall keeps its solid weight."""
    listed = [{"width": f"{d} m", "height": f"{h} m", "load": f"{p} kN"} for d, h, p in piers]
    area = {"lower": "0 m2", "upper": "0 m2"}
    return change(data, name, storey, openings=None, opening_area=area, piers=listed or "none")


def assess(data):
    return analyse(from_data(data)).assessment


def found(data, check, element=None, storey=None, direction=None):
    wanted = {"check": check, "element": element, "storey": storey, "direction": direction}
    checks = (assess(data) if isinstance(data, dict) else data).checks
    return [
        result
        for result in checks
        if all(value is None or getattr(result, key) == value for key, value in wanted.items())
    ]


def one(data, check, element=None, storey=None, direction=None):
    (result,) = found(data, check, element, storey, direction)
    return result


def figures(result):
    return result.status, result.demand, result.capacity
