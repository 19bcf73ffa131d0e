"""The piers of a wall storey, and the gravity load on each."""

from collections.abc import Sequence
from typing import NamedTuple

from urmcheck.formula import Formula
from urmcheck.loadpath.elements import LineLoad, WallPart
from urmcheck.loadpath.holds import Contact
from urmcheck.loadpath.intervals import SLIVER, common, overlap, uncovered
from urmcheck.loadpath.openings import Void
from urmcheck.sources import STATICS, Reading
from urmcheck.units import AREA, FORCE, LENGTH, LINE_FORCE, PRESSURE

PIERS_FROM_OPENINGS = Reading(
    "Piers from openings",
    "A pier is the masonry between two openings, or an opening and the wall's end; stacked or "
    "overlapping openings act as one. Its height is the least of the openings beside it, and its "
    "top is their lower head. Over a width that runs to the middle of each, it carries the masonry "
    "above its top, the storeys and parapet above spread evenly along the wall, and only those "
    "diaphragms that are stated to bear on the wall.",
)
PIER_LOAD = Formula(
    "Load on a pier", "P", "w * A_s + q * b", FORCE, STATICS,
    w=PRESSURE, A_s=AREA, q=LINE_FORCE, b=LENGTH,
)  # fmt: skip


class Pier(NamedTuple):
    """`start` is from the wall's `from` end; it and the fields after it are for derived piers.

    `own_weight` is given only for a wall without openings, which is a single pier.
    """

    part: WallPart
    number: int
    width: float
    height: float
    load: float
    live_load: float | None = None
    start: float | None = None
    top: float = 0.0
    tributary_width: float = 0.0
    spandrel_area: float = 0.0
    line_load: float = 0.0
    own_weight: float | None = None


def loads_on(part: WallPart, contacts: Sequence[Contact]) -> list[LineLoad]:
    """The loads on top of a wall storey, given those on the wall storeys that it carries."""
    wall = part.wall
    loads: list[LineLoad] = []
    if part is wall.top and wall.parapet:
        parapet = wall.parapet
        # Where a wall of another name stands on this one, it takes the place of the parapet.
        loads += (
            LineLoad("parapet", extent, parapet.weight / wall.length, parapet.surveyed)
            for extent in uncovered(wall.extent, (above.wall.extent for above in part.carries))
        )
    for floor, extent in contacts:
        width = (floor.spec.bears_on or {}).get(wall.name)
        if width:
            loads.append(LineLoad(floor.name, extent, floor.spec.dead_load * width, is_floor=True))
    for above in part.carries:
        upper = above.wall
        label = f"{upper.name}, {above.storey}"
        own = LineLoad(label, upper.extent, above.weight / upper.length, above.upper.surveyed)
        if upper is wall:
            loads += (own, *above.loads)
            continue
        loads += (
            load._replace(extent=common(load.extent, wall.extent))
            for load in (own, *above.loads)
            if overlap(load.extent, wall.extent) > 0
        )
    return loads


def piers_of(part: WallPart) -> list[Pier] | None:
    """None where the survey does not show them."""
    spec = part.spec
    if spec.piers is not None:
        return [
            Pier(part, number, pier.width, pier.height, pier.load, pier.live_load)
            for number, pier in enumerate(spec.piers, 1)
        ]
    if spec.openings is None:
        return None
    return _between_openings(part) if part.voids else [_solid(part)]


def mean_load(part: WallPart, near: float, far: float) -> float:
    """The load per metre on top, between two distances from the wall's `from` end."""
    wall = part.wall
    first, second = wall.on_axis(near), wall.on_axis(far)
    extent = (min(first, second), max(first, second))
    total = sum(load.intensity * max(0.0, overlap(load.extent, extent)) for load in part.loads)
    return total / (extent[1] - extent[0])


def _solid(part: WallPart) -> Pier:
    length = part.wall.length
    line_load = mean_load(part, 0.0, length)
    load = PIER_LOAD.compute(w=part.face_weight, A_s=0.0, q=line_load, b=length)
    return Pier(
        part, 1, length, part.height, load, None, 0.0, part.height, length, 0.0, line_load,
        part.weight,
    )  # fmt: skip


def _between_openings(part: WallPart) -> list[Pier]:
    wall = part.wall
    is_even = all(load.extent == wall.extent for load in part.loads)
    line_load = mean_load(part, 0.0, wall.length)
    sides: list[Void | None] = [None, *part.voids, None]
    piers: list[Pier] = []
    for index in range(len(sides) - 1):
        left, right = sides[index], sides[index + 1]
        start, end = left.far if left else 0.0, right.near if right else wall.length
        if end - start <= SLIVER:
            continue
        near = (left.near + left.far) / 2 if left else 0.0
        far = (right.near + right.far) / 2 if right else wall.length
        height = top = part.height
        beside = [void for void in (left, right) if void]
        for void in beside:
            height, top = min(height, void.head - void.sill), min(top, void.head)
        area = (far - near) * (part.height - top)
        for void in beside:
            if void.head > top:
                area -= void.area(near, far, top, part.height)
        if not is_even:
            line_load = mean_load(part, near, far)
        load = PIER_LOAD.compute(w=part.face_weight, A_s=area, q=line_load, b=far - near)
        piers.append(
            Pier(
                part, len(piers) + 1, end - start, height, load, None, start, top, far - near,
                area, line_load,
            )
        )  # fmt: skip
    return piers
