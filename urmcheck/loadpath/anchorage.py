"""The anchors between each wall and each diaphragm, and the wall that they hold."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from urmcheck.building.floors import Anchors
from urmcheck.loadpath.elements import Floor, PlacedWall, Strip, WallPart
from urmcheck.loadpath.holds import HeldWall, Stretch

# A strip, and the fraction of it that is held.
Held = tuple[Strip, float]


class Anchorage(NamedTuple):
    """`spec` is None where the survey is silent. `part` is the masonry that the anchors sit in."""

    wall: PlacedWall
    floor: Floor
    part: WallPart
    spec: Anchors | None
    length: float
    held: Sequence[Held]


class AnchorSchedule:
    """Finds the last entry that covers a wall and a diaphragm."""

    def __init__(self, entries: Sequence[Anchors] | None) -> None:
        self._entries = entries or ()
        self._latest: dict[tuple[str | None, str | None], int] = {}
        for index, entry in enumerate(self._entries):
            for wall in _names(entry.walls):
                for floor in _names(entry.diaphragms):
                    self._latest[wall, floor] = index

    def find(self, wall: str, floor: str) -> Anchors | None:
        keys = ((wall, floor), (wall, None), (None, floor), (None, None))
        index = max(self._latest.get(key, -1) for key in keys)
        return self._entries[index] if index >= 0 else None


def _names(names: str | Sequence[str]) -> Sequence[str | None]:
    return (None,) if isinstance(names, str) else names


def anchorages(
    held: HeldWall, schedule: AnchorSchedule, elevations: Sequence[float]
) -> Iterator[Anchorage]:
    wall = held.wall
    scale = wall.length / (wall.extent[1] - wall.extent[0])
    by_stretch = [(each, _held_by_level(held, each, elevations)) for each in held.main_stretches]
    for level, contacts in held.contacts.items():
        part = wall.parts.get(level) or wall.parts[level + 1]
        if part.level > level and not part.unsupported_length:
            continue  # The wall under it has the anchors.
        for floor, (low, high) in contacts:
            choices = [
                strips[level]
                for stretch, strips in by_stretch
                if floor in stretch.floors.get(level, ())
            ] or [[(strip, 1.0) for strip in wall.strips if strip.level == level]]
            strips = max(choices, key=_line_weight)
            if part.level == level:
                strips = _with_walls_above(strips, part)
            spec = schedule.find(wall.name, floor.name)
            yield Anchorage(wall, floor, part, spec, (high - low) * scale, strips)


def _held_by_level(
    held: HeldWall, stretch: Stretch, elevations: Sequence[float]
) -> dict[int, list[Held]]:
    by_level: dict[int, list[Held]] = {}
    for strip in held.wall.strips:
        for level, fraction in held.shares(stretch, strip, elevations):
            by_level.setdefault(level, []).append((strip, fraction))
    return by_level


def _line_weight(strips: Sequence[Held]) -> float:
    return sum(strip.face_weight * strip.height * fraction for strip, fraction in strips)


def _with_walls_above(strips: list[Held], part: WallPart) -> list[Held]:
    """Where a wall of another name stands on this one, it takes the place of the parapet."""
    others = [above.lower for above in part.carries if above.wall is not part.wall]
    if not others:
        return strips
    body = [each for each in strips if not each[0].is_parapet or not each[0].surveyed]
    return max([strips, *([*body, (other, 1.0)] for other in others)], key=_line_weight)
