"""Walls and diaphragms placed in plan and elevation, with their weights.

Axis 0 is x and axis 1 is y. Level k is the top of storey k, and level -1 is the ground.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from urmcheck.building.floors import DIAPHRAGM_STRENGTHS, Diaphragm
from urmcheck.building.model import Building, Storey
from urmcheck.building.plan import diaphragm_extent
from urmcheck.building.walls import NO_PARAPET, UNREINFORCED, Masonry, Wall, WallStorey
from urmcheck.formula import Formula
from urmcheck.loadpath.intervals import Interval
from urmcheck.loadpath.openings import Void, areas_by_half, voids_of
from urmcheck.sources import BRUNEAU, STATICS
from urmcheck.units import AREA, FORCE, LENGTH, PRESSURE, SMALL_LENGTH, UNIT_WEIGHT, at_most

AXES = ("x", "y")
GROUND = -1
GREATEST_SKEW_DEGREES = 10

FACE_WEIGHT = Formula(
    "Weight per unit of face area", "w", "gamma * t", PRESSURE, STATICS,
    gamma=UNIT_WEIGHT, t=SMALL_LENGTH,
)  # fmt: skip
STRIP_WEIGHT = Formula(
    "Weight of a strip of wall", "W", "w * (h * L - A_o)", FORCE, BRUNEAU.at("Table 2"),
    w=PRESSURE, h=LENGTH, L=LENGTH, A_o=AREA,
)  # fmt: skip


class Floor:
    """A diaphragm. `extent` and each of `holes` are indexed by axis."""

    def __init__(self, building: Building, spec: Diaphragm, level: int) -> None:
        self.spec = spec
        self.name = spec.name
        self.level = level
        self.extent: tuple[Interval, Interval] = diaphragm_extent(building, spec)
        self.holes = [
            ((min(hole.x), max(hole.x)), (min(hole.y), max(hole.y))) for hole in spec.openings or ()
        ]
        self.shear_strength = spec.shear_strength or DIAPHRAGM_STRENGTHS[spec.construction]


class Strip(NamedTuple):
    """Half a storey of one wall, or its parapet: a weight that goes to one level."""

    wall: "PlacedWall"
    level: int
    label: str
    face_weight: float
    height: float
    opening_area: float
    weight: float
    is_parapet: bool = False
    # An unsurveyed parapet is taken as weightless, and unsurveyed openings as solid wall.
    surveyed: bool = True


class LineLoad(NamedTuple):
    """Gravity load per metre on top of a wall storey, over part of its length."""

    label: str
    extent: Interval
    intensity: float
    surveyed: bool = True
    is_floor: bool = False


class WallPart:
    """One storey of one wall."""

    def __init__(self, wall: "PlacedWall", level: int, storey: Storey, spec: WallStorey) -> None:
        self.wall = wall
        self.level = level
        self.storey = storey.name
        self.spec = spec
        self.height = storey.height
        self.thickness = spec.thickness
        self.face_weight = spec.weight or FACE_WEIGHT.compute(
            gamma=wall.masonry.unit_weight, t=spec.thickness
        )
        self.voids: list[Void] = voids_of(spec.openings or ())
        lower, upper = areas_by_half(spec, self.voids, storey.height)
        known = spec.openings is not None or spec.opening_area is not None
        self.lower = self._half(level - 1, "lower", lower, known)
        self.upper = self._half(level, "upper", upper, known)
        self.weight = self.lower.weight + self.upper.weight
        # Filled in once the walls above and below are known.
        self.carries: list[WallPart] = []
        self.unsupported_length = 0.0
        self.loads: list[LineLoad] = []

    def _half(self, level: int, half: str, opening_area: float, known: bool) -> Strip:
        height = self.height / 2
        weight = STRIP_WEIGHT.compute(
            w=self.face_weight, h=height, L=self.wall.length, A_o=opening_area
        )
        label = f"{self.storey}, {half} half"
        return Strip(
            self.wall, level, label, self.face_weight, height, opening_area, max(weight, 0.0),
            False, known,
        )  # fmt: skip


class PlacedWall:
    """A wall, taken to run along the nearer axis. `extent` is along it, `position` across."""

    def __init__(self, building: Building, spec: Wall) -> None:
        self.spec = spec
        self.name = spec.name
        self.is_masonry = spec.material == UNREINFORCED
        self.masonry = _own_masonry(building.masonry, spec.masonry)

        start, end = spec.start, spec.end
        runs = (abs(end[0] - start[0]), abs(end[1] - start[1]))
        self.axis = axis = 0 if runs[0] >= runs[1] else 1
        self.length = math.hypot(*runs)
        skew = math.degrees(math.atan2(runs[1 - axis], runs[axis]))
        self.skewed = not at_most(skew, GREATEST_SKEW_DEGREES)
        self.extent: Interval = (min(start[axis], end[axis]), max(start[axis], end[axis]))
        self.position = (start[1 - axis] + end[1 - axis]) / 2

        self.parts = {
            level: WallPart(self, level, storey, spec.storeys[storey.name])
            for level, storey in enumerate(building.storeys)
            if storey.name in spec.storeys
        }
        self.top = self.parts[max(self.parts)]
        self.thickness = max(part.thickness for part in self.parts.values())
        reach = runs[1 - axis] / 2 + self.thickness
        # A diaphragm whose edge lies in this band meets the wall.
        self.band: Interval = (self.position - reach, self.position + reach)

        parapet = spec.parapet or NO_PARAPET
        self.parapet_thickness = parapet.thickness or self.top.thickness
        self.parapet: Strip | None = self._parapet_strip()

    def _parapet_strip(self) -> Strip | None:
        parapet, top = self.spec.parapet, self.top
        if parapet is None:
            return Strip(self, top.level, "parapet", top.face_weight, 0.0, 0.0, 0.0, True, False)
        if not parapet.height:
            return None
        face_weight = parapet.weight or top.face_weight * self.parapet_thickness / top.thickness
        weight = STRIP_WEIGHT.compute(w=face_weight, h=parapet.height, L=self.length, A_o=0.0)
        return Strip(self, top.level, "parapet", face_weight, parapet.height, 0.0, weight, True)

    @property
    def strips(self) -> list[Strip]:
        halves = [half for part in self.parts.values() for half in (part.lower, part.upper)]
        return [*halves, self.parapet] if self.parapet else halves

    def on_axis(self, distance: float) -> float:
        """The coordinate, on the wall's axis, of a point measured from its `from` end."""
        start, end = self.spec.start[self.axis], self.spec.end[self.axis]
        return start + (end - start) * distance / self.length


def _own_masonry(common: Masonry, own: Masonry | None) -> Masonry:
    if own is None:
        return common
    # A strength and the tests for it are one fact, so either overrides both.
    tested = own if own.shear_strength or own.shear_tests else common
    return Masonry(
        unit_weight=own.unit_weight or common.unit_weight,
        shear_strength=tested.shear_strength,
        shear_tests=tested.shear_tests,
        bonded=common.bonded if own.bonded is None else own.bonded,
        repointed=tested.repointed if own.repointed is None else own.repointed,
    )


def unsurveyed_parapets(strips: Sequence[Strip]) -> set[str]:
    return {strip.wall.name for strip in strips if strip.is_parapet and not strip.surveyed}
