"""Where things lie on the plan."""

from collections.abc import Iterable

from urmcheck.building.floors import Diaphragm
from urmcheck.building.model import Building
from urmcheck.building.walls import Wall

Interval = tuple[float, float]
# The intervals on x and on y, each with its lesser end first.
Box = tuple[Interval, Interval]


def ordered(ends: Interval) -> Interval:
    return (ends[1], ends[0]) if ends[1] < ends[0] else ends


def box_round(walls: Iterable[Wall]) -> Box:
    """The least rectangle that holds the walls' centre lines; a point if there are none."""
    points = [point for wall in walls for point in (wall.start, wall.end)]
    xs, ys = zip(*points or [(0.0, 0.0)], strict=True)
    return (min(xs), max(xs)), (min(ys), max(ys))


def extent_within(diaphragm: Diaphragm, default: Box) -> Box:
    """The diaphragm's rectangle, taken from `default` on an axis where the file is silent."""
    return ordered(diaphragm.x or default[0]), ordered(diaphragm.y or default[1])


def diaphragm_extent(building: Building, diaphragm: Diaphragm) -> Box:
    """The diaphragm's rectangle: by default, the box round the walls of its storey."""
    if diaphragm.x and diaphragm.y:
        return ordered(diaphragm.x), ordered(diaphragm.y)
    walls = (wall for wall in building.walls if diaphragm.storey in wall.storeys)
    return extent_within(diaphragm, box_round(walls))
