"""What the checks of a wall's piers share: their ratings, their tables, and gaps in the survey."""

import math
from collections.abc import Sequence

from urmcheck.demands import Case
from urmcheck.demands.doubts import listed, sentences
from urmcheck.demands.piers import RatedPier, rate_pier
from urmcheck.exhibits import Column, Exhibit, Table
from urmcheck.loadpath.elements import WallPart
from urmcheck.loadpath.piers import PIER_LOAD, Pier
from urmcheck.units import FORCE, LENGTH, LINE_FORCE, NUMBER, at_most

# Of the tallest opening's height. A lower one would make a tall pier beside it seem squat.
_SMALLEST_OPENING = 0.2


def survey_piers(case: Case, parts: Sequence[WallPart]) -> tuple[list[RatedPier] | None, str]:
    """The piers of those wall storeys, or None if any are unknown; and what is left in doubt."""
    path = case.path
    if unknown := {part.wall.name for part in parts if path.piers[part] is None}:
        walls = listed(unknown) if len(parts) > 1 else "the wall"
        are_fronts = all(part.spec.open_front for part in parts)
        otherwise = ", or write `piers: none`" if are_fronts else ""
        return None, f"Measure the `openings` or `piers` of {walls} in this storey{otherwise}."
    rated: list[RatedPier] = []
    doubts: dict[str, None] = {}
    for part in parts:
        piers = path.piers[part]
        if not piers:
            continue
        rated += [rate_pier(pier, path, case.procedure, name_wall=len(parts) > 1) for pier in piers]
        doubts[_mortar_doubt(case, part)] = None
        is_derived = part.spec.piers is None
        doubts[_opening_doubt(part) if is_derived else _load_doubt(case, part, piers)] = None
    return rated, sentences(*doubts)


def _mortar_doubt(case: Case, part: WallPart) -> str:
    """Weak mortar is a failure of its own, except in the zones that do not check it."""
    mortar, procedure = case.path.mortar[part.wall.name], case.procedure
    if mortar.doubt or not procedure.tests_only_eroded_mortar:
        return mortar.doubt
    if at_most(procedure.least_mortar_strength, mortar.strength or 0.0):
        return ""
    return "The mortar is too weak to be counted on in a shear wall; repoint and retest it."


def _opening_doubt(part: WallPart) -> str:
    # An unsurveyed parapet already puts the storey shear in doubt.
    if any(not load.surveyed and load.label != "parapet" for load in part.loads):
        return "The piers' loads need the openings of the storeys above."
    heights = [void.head - void.sill for void in part.voids]
    if heights and min(heights) < _SMALLEST_OPENING * max(heights):
        return "A small opening sets a pier's height; leave vents out, or give `piers`."
    return ""


def _load_doubt(case: Case, part: WallPart, piers: Sequence[Pier]) -> str:
    """A load helps a pier, so one that was mistyped too high would pass it."""
    walls = sum(
        load.intensity * (load.extent[1] - load.extent[0])
        for load in part.loads
        if not load.is_floor
    )
    floors = sum(
        floor.spec.dead_load * math.prod(high - low for low, high in floor.extent)
        for level in case.path.floors[part.level :]
        for floor in level
    )
    if at_most(sum(pier.load for pier in piers), part.weight + walls + floors):
        return ""
    return "The piers' loads add up to more than the wall and all the floors above; check them."


def pier_tables(piers: Sequence[RatedPier], left_out: Sequence[RatedPier] = ()) -> list[Exhibit]:
    def mode(each: RatedPier) -> str | None:
        if each.shear is None:
            return None
        return "rocks; left out" if each in left_out else "rocks" if each.rocks else "shears"

    derived = dict.fromkeys(each.pier.part for each in piers if each.pier.start is not None)

    def tributary(pier: Pier) -> Sequence[float | None]:
        if pier.start is None:
            return [None] * len(load_inputs)
        return pier.part.face_weight, pier.spandrel_area, pier.line_load, pier.tributary_width

    load_inputs = PIER_LOAD.inputs if derived else {}
    kinds = {"D": LENGTH, "H": LENGTH, "k": NUMBER, **load_inputs}
    kinds |= dict.fromkeys(("P", "V_R", "V_A"), FORCE)
    symbols = (Column(symbol, kind, symbol=True) for symbol, kind in kinds.items())
    rows = [
        (each.label, each.pier.width, each.pier.height, each.aspect, *tributary(each.pier),
         each.pier.load, each.rocking, each.shear, mode(each))
        for each in piers
    ]  # fmt: skip
    columns = (Column("Pier"), *symbols, Column("Mode"))
    tables: list[Exhibit] = [Table("Piers", columns, rows)] if rows else []
    loads = [
        (part.wall.name, load.label, *load.extent, load.intensity)
        for part in derived
        for load in part.loads
    ]
    if loads:
        headings = (
            Column("On"), Column("Load"), Column("From", LENGTH), Column("To", LENGTH),
            Column("q", LINE_FORCE, symbol=True),
        )  # fmt: skip
        tables.append(Table("Dead loads on top of the storey", headings, loads))
    return tables
