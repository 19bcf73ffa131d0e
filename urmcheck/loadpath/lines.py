"""Walls that lie on one line, and which of them stands on which."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from urmcheck.loadpath.elements import Floor, PlacedWall, WallPart
from urmcheck.loadpath.intervals import SNAP, Interval, covered_length, merged, overlap


class Line:
    """Walls on one line that a diaphragm or their own masonry ties together."""

    def __init__(self, walls: list[PlacedWall], extent: Interval) -> None:
        self.walls = sorted(walls, key=lambda wall: wall.extent)
        self.extent = extent
        self.axis = walls[0].axis
        self.skewed = walls[0].skewed
        self.band = (min(wall.band[0] for wall in walls), max(wall.band[1] for wall in walls))

    def parts(self, level: int) -> list[WallPart]:
        return [wall.parts[level] for wall in self.walls if level in wall.parts]


def find_lines(walls: Sequence[PlacedWall], floors: Sequence[Floor]) -> list[Line]:
    lines = [Line([wall], wall.extent) for wall in walls if wall.skewed]
    for axis in (0, 1):
        aligned = [wall for wall in walls if wall.axis == axis and not wall.skewed]
        for row in _rows(aligned):
            lines += _tied_groups(row, floors)
    for line in lines:
        _stack(line)
    return lines


def _rows(walls: Sequence[PlacedWall]) -> Iterator[list[PlacedWall]]:
    """Group the walls whose thicknesses overlap when seen along the axis."""
    row: list[PlacedWall] = []
    face = 0.0
    for wall in sorted(walls, key=lambda wall: wall.position - wall.thickness / 2):
        if row and wall.position - wall.thickness / 2 >= face:
            yield row
            row = []
        far_face = wall.position + wall.thickness / 2
        face = max(face, far_face) if row else far_face
        row.append(wall)
    if row:
        yield row


def _tied_groups(row: list[PlacedWall], floors: Sequence[Floor]) -> list[Line]:
    """The ends of a U's two wings are in line, but nothing carries force across the court."""
    axis = row[0].axis
    band = (min(wall.band[0] for wall in row), max(wall.band[1] for wall in row))
    ties = [floor.extent[axis] for floor in floors if overlap(floor.extent[1 - axis], band) >= 0]
    extents = merged([*(wall.extent for wall in row), *ties], SNAP)
    starts = [low for low, _ in extents]
    groups: list[list[PlacedWall]] = [[] for _ in extents]
    for wall in row:
        groups[bisect_right(starts, wall.extent[0]) - 1].append(wall)
    return [Line(group, extent) for group, extent in zip(groups, extents, strict=True) if group]


def _stack(line: Line) -> None:
    """Set each wall storey on whatever stands under it, whether or not it has the same name."""
    for level in sorted({level for wall in line.walls for level in wall.parts} - {0}):
        below = line.parts(level - 1)
        ends = [part.wall.extent[1] for part in below]
        for part in line.parts(level):
            wall = part.wall
            if level - 1 in wall.parts:
                wall.parts[level - 1].carries.append(part)
                continue
            bearers = _under(wall, below, bisect_left(ends, wall.extent[0]))
            for bearer in bearers:
                bearer.carries.append(part)
            part.unsupported_length = _uncovered(wall, bearers)
    for wall in line.walls:
        top = wall.top
        if wall.spec.parapet is None and top.carries and not _uncovered(wall, top.carries):
            wall.parapet = None


def _under(wall: PlacedWall, below: Sequence[WallPart], first: int) -> list[WallPart]:
    bearers = []
    for index in range(first, len(below)):
        if below[index].wall.extent[0] >= wall.extent[1]:
            break
        if overlap(below[index].wall.extent, wall.extent) > 0:
            bearers.append(below[index])
    return bearers


def _uncovered(wall: PlacedWall, others: Sequence[WallPart]) -> float:
    low, high = wall.extent
    length = high - low - covered_length(wall.extent, (part.wall.extent for part in others))
    return length if length > SNAP or not others else 0.0
