"""Which diaphragms hold each wall against its face, and how much of its weight each takes."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from urmcheck.loadpath.elements import GROUND, Floor, PlacedWall, Strip, WallPart
from urmcheck.loadpath.intervals import SLIVER, SNAP, Interval, common, merged, overlap
from urmcheck.sources import Reading

MEETING = Reading(
    "Parts that meet",
    "A diaphragm meets a wall when its edge is within the wall's thickness of the centre line. "
    "Gaps of up to 0.5 m along a wall are ignored.",
)
PAST_A_LEVEL = Reading(
    "Walls that pass a level",
    "Where no diaphragm reaches a wall at some level, that length of wall spans between the levels "
    "that do, and its weight is shared between them by the lever rule.",
)


class Contact(NamedTuple):
    floor: Floor
    extent: Interval


class Stretch(NamedTuple):
    """A length of wall that the same diaphragms hold throughout, by level."""

    extent: Interval
    floors: Mapping[int, Sequence[Floor]]


class Panel(NamedTuple):
    """Storeys of a stretch that bend as one: `above` is empty for a free top.

    `below` is empty on the ground, and for an upper wall that nothing holds at its foot.
    """

    wall: PlacedWall
    extent: Interval
    parts: Sequence[WallPart]
    below: Sequence[Floor]
    above: Sequence[Floor]


class HeldWall:
    """A wall with the diaphragms that reach it."""

    def __init__(self, wall: PlacedWall, floors: Sequence[Sequence[Floor]]) -> None:
        self.wall = wall
        levels = sorted({level for top in wall.parts for level in (top - 1, top)} - {GROUND})
        self.contacts = {level: _contacts(wall, floors[level]) for level in levels}
        self.stretches = self._stretches()

    def _stretches(self) -> list[Stretch]:
        ends = {end for each in self.contacts.values() for one in each for end in one.extent}
        stretches = []
        for low, high in pairwise(sorted({*self.wall.extent, *ends})):
            middle = (low + high) / 2
            holding = {
                level: [one.floor for one in each if one.extent[0] <= middle <= one.extent[1]]
                for level, each in self.contacts.items()
            }
            stretches.append(
                Stretch((low, high), {level: each for level, each in holding.items() if each})
            )
        return stretches

    @property
    def main_stretches(self) -> list[Stretch]:
        """Without the slivers left where diaphragms end at nearly the same place."""
        wide = [each for each in self.stretches if each.extent[1] - each.extent[0] > SNAP]
        return wide or self.stretches

    def shares(
        self, stretch: Stretch, strip: Strip, elevations: Sequence[float]
    ) -> Sequence[tuple[int, float]]:
        """The levels that take a strip's weight, and the fraction of it that each takes."""
        level = strip.level
        if level == GROUND or level in stretch.floors:
            return ((level, 1.0),)
        above, below = self._next_held(stretch, level, +1), self._next_held(stretch, level, -1)
        if above is None or below is None:
            return ((next(each for each in (above, below, GROUND) if each is not None), 1.0),)
        base = 0.0 if below == GROUND else elevations[below]
        upward = (elevations[level] - base) / (elevations[above] - base)
        return (above, upward), (below, 1 - upward)

    def _next_held(self, stretch: Stretch, level: int, step: int) -> int | None:
        while max(level, level + step) in self.wall.parts:
            level += step
            if level == GROUND or level in stretch.floors:
                return level
        return None

    def panels(self) -> Iterator[Panel]:
        for stretch in self.main_stretches:
            parts: list[WallPart] = []
            for level, part in self.wall.parts.items():
                parts.append(part)
                if level in stretch.floors or level + 1 not in self.wall.parts:
                    below = stretch.floors.get(parts[0].level - 1, ())
                    above = stretch.floors.get(level, ())
                    yield Panel(self.wall, stretch.extent, parts, below, above)
                    parts = []


def _contacts(wall: PlacedWall, floors: Sequence[Floor]) -> list[Contact]:
    axis, whole = wall.axis, wall.extent
    least = min(SNAP, (whole[1] - whole[0]) / 2)
    contacts = [
        Contact(floor, common(whole, floor.extent[axis]))
        for floor in floors
        if overlap(wall.band, floor.extent[1 - axis]) >= -SLIVER
        and overlap(whole, floor.extent[axis]) > least
    ]
    if all(contact.extent == whole for contact in contacts):
        return contacts
    return _close_gaps(contacts, whole)


def _close_gaps(contacts: Sequence[Contact], whole: Interval) -> list[Contact]:
    runs = merged(contact.extent for contact in contacts)
    moved: dict[float, float] = {}
    if runs[0][0] - whole[0] <= SNAP:
        moved[runs[0][0]] = whole[0]
    if whole[1] - runs[-1][1] <= SNAP:
        moved[runs[-1][1]] = whole[1]
    for (_, end), (start, _) in pairwise(runs):
        if start - end <= SNAP:
            moved[end] = moved[start] = (start + end) / 2
    return [
        Contact(floor, (moved.get(low, low), moved.get(high, high)))
        for floor, (low, high) in contacts
    ]
