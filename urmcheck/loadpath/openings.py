"""The holes that windows and doors make in a wall storey."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from urmcheck.building.walls import Opening, WallStorey
from urmcheck.loadpath.intervals import SLIVER, covered_length


class Void(NamedTuple):
    """Openings that are stacked, overlap or touch, and so act as one."""

    near: float
    far: float
    sill: float
    head: float
    openings: tuple[Opening, ...]

    def area(self, near: float, far: float, low: float, high: float) -> float:
        """The open area within a rectangle of the elevation, counting overlaps once."""
        near, far = max(near, self.near), min(far, self.far)
        if len(self.openings) == 1:
            return max(0.0, far - near) * max(0.0, min(high, self.head) - max(low, self.sill))
        jambs = {jamb for each in self.openings for jamb in (each.at, each.at + each.width)}
        cuts = sorted({near, far, *(jamb for jamb in jambs if near < jamb < far)})
        return sum(
            (right - left) * covered_length((low, high), self._open_at((left + right) / 2))
            for left, right in pairwise(cuts)
        )

    def _open_at(self, distance: float) -> list[tuple[float, float]]:
        return [
            (each.sill, each.sill + each.height)
            for each in self.openings
            if each.at < distance < each.at + each.width
        ]


def voids_of(openings: Iterable[Opening]) -> list[Void]:
    """In order from the wall's `from` end."""
    voids: list[Void] = []
    for opening in sorted(openings, key=lambda opening: opening.at):
        near, sill = opening.at, opening.sill
        far, head = near + opening.width, sill + opening.height
        if voids and near <= voids[-1].far + SLIVER:
            last = voids[-1]
            voids[-1] = Void(
                last.near,
                max(far, last.far),
                min(sill, last.sill),
                max(head, last.head),
                (*last.openings, opening),
            )
        else:
            voids.append(Void(near, far, sill, head, (opening,)))
    return voids


def areas_by_half(spec: WallStorey, voids: Sequence[Void], height: float) -> tuple[float, float]:
    """The open area below and above mid-height."""
    if spec.opening_area is not None:
        return spec.opening_area.lower or 0.0, spec.opening_area.upper or 0.0
    middle = height / 2
    lower = upper = 0.0
    for void in voids:
        lower += void.area(void.near, void.far, 0.0, middle)
        upper += void.area(void.near, void.far, middle, height)
    return lower, upper
