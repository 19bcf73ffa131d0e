"""Changes to a generated building: some that must not matter, and some that lose information."""

import copy
import math
import random
import re

from tests.generated_buildings import generate

FOOT = 0.3048
POUND = 0.45359237 * 9.80665 / 1000
IN_US_UNITS = {
    "m": ("ft", FOOT),
    "mm": ("in", 25.4),
    "kN": ("lb", POUND),
    "kN/m": ("plf", POUND / FOOT),
    "kPa": ("psf", POUND / FOOT**2),
    "MPa": ("psi", POUND / 0.0254**2 / 1000),
    "kN/m3": ("pcf", POUND / FOOT**3),
}
OTHER_AXIS = {"x": "y", "y": "x"}


def irregular(seed):
    """A generated building, with one of the things that complicate a load path."""
    data, dice = generate(seed), random.Random(-seed)
    names = [storey["name"] for storey in data["storeys"]]
    walls = {wall["name"]: wall for wall in data["walls"]}
    if "inner" in walls and len(names) > 1:
        del walls["inner"]["storeys"][dice.choice((names[0], names[-1]))]
    elif "inner" in walls:
        walls["inner"]["to"][0] *= 0.6
        walls["inner"]["storeys"][names[0]]["openings"] = "none"
    elif "wing east" in walls and len(names) > 1:
        for name in ("wing east", "wing north"):
            del walls[name]["storeys"][names[-1]]
        data["diaphragms"].pop()
    else:
        corner = [dice.uniform(0, 3), dice.uniform(0, 7)]
        hole = {axis: [low, low + 2.5] for axis, low in zip("xy", corner, strict=True)}
        data["diaphragms"][0]["openings"] = [hole]
    return data


def metres(length):
    return float(str(length).removesuffix(" m"))


def in_us_units(data):
    def convert(value):
        if isinstance(value, dict):
            return {key: convert(item) for key, item in value.items()}
        if isinstance(value, list):
            return [convert(item) for item in value]
        match = re.fullmatch(r"(-?[\d.]+) (\S+)", value) if isinstance(value, str) else None
        if match and match[2] in IN_US_UNITS:
            unit, size = IN_US_UNITS[match[2]]
            return f"{float(match[1]) / size!r} {unit}"
        return value

    data = moved(convert(data), lambda x, y: (x / FOOT, y / FOOT), crosswalls=False)
    for storey in data["storeys"]:
        storey["height"] /= FOOT
    return {**data, "units": "US"}


def shuffled(data):
    data, dice = copy.deepcopy(data), random.Random(0)
    for key in ("walls", "diaphragms", "crosswalls", "hazards"):
        if isinstance(data.get(key), list):
            dice.shuffle(data[key])
    for wall in data["walls"]:
        wall["storeys"] = dict(reversed(wall["storeys"].items()))
        for part in wall["storeys"].values():
            if part["openings"] != "none":
                dice.shuffle(part["openings"])
    return data


def moved(data, move, *, crosswalls=True):
    """Apply a map of the plan that keeps lines parallel to the axes."""
    data = copy.deepcopy(data)
    for wall in data["walls"]:
        wall["from"], wall["to"] = list(move(*wall["from"])), list(move(*wall["to"]))
    rectangles = [
        rectangle
        for diaphragm in data["diaphragms"]
        for rectangle in (diaphragm, *diaphragm.get("openings", ()))
        if "x" in rectangle
    ]
    for rectangle in rectangles:
        xs, ys = zip(*map(move, rectangle["x"], rectangle["y"]), strict=True)
        rectangle.update(x=sorted(xs), y=sorted(ys))
    for crosswall in data.get("crosswalls", ()) if crosswalls else ():
        near, far = (move(x, metres(crosswall["at"])) for x in (0, 1))
        along_x = near[1] == far[1]
        crosswall.update(along="x" if along_x else "y", at=near[1] if along_x else near[0])
    return data


def drawn_backwards(data):
    data = copy.deepcopy(data)
    for wall in data["walls"]:
        wall["from"], wall["to"] = wall["to"], wall["from"]
        length = math.dist(wall["from"], wall["to"])
        for part in wall["storeys"].values():
            for opening in part["openings"] if part["openings"] != "none" else ():
                opening["at"] = max(length - metres(opening["at"]) - metres(opening["width"]), 0)
    return data


def key_paths(value, path=()):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            if isinstance(key, str):
                yield (*path, key)
            yield from key_paths(value[key], (*path, key))


def without(data, path, *, renamed=None):
    data = parent = copy.deepcopy(data)
    for key in path[:-1]:
        parent = parent[key]
    value = parent.pop(path[-1])
    if renamed:
        parent[renamed] = value
    return data
