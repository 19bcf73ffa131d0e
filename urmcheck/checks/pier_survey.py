"""What the checks of a wall's piers share: their ratings, their tables, and gaps in the survey."""

from collections.abc import Sequence

from urmcheck.demands import Case
from urmcheck.demands.doubts import listed, sentences
from urmcheck.demands.piers import RatedPier, rate_pier
from urmcheck.exhibits import Column, Exhibit, Table
from urmcheck.loadpath.elements import WallPart
from urmcheck.loadpath.piers import PIER_LOAD
from urmcheck.units import FORCE, LENGTH, LINE_FORCE, NUMBER


def survey_piers(case: Case, parts: Sequence[WallPart]) -> tuple[list[RatedPier] | None, str]:
    """The piers of those wall storeys, or None if any are unknown; and what is left in doubt."""
    path = case.path
    if unknown := {part.wall.name for part in parts if path.piers[part] is None}:
        return None, f"Measure the `openings` or `piers` of {listed(unknown)} in this storey."
    rated: list[RatedPier] = []
    doubts: dict[str, None] = {}
    for part in parts:
        piers = path.piers[part]
        if not piers:
            continue
        rated += [rate_pier(pier, path, case.procedure, name_wall=len(parts) > 1) for pier in piers]
        doubts[path.mortar[part.wall.name].doubt] = None
        if part.spec.piers is None and (
            unweighed := {load.label for load in part.loads if not load.surveyed}
        ):
            doubts[f"The piers' loads need the survey above them: {listed(unweighed)}."] = None
    return rated, sentences(*doubts)


def pier_tables(piers: Sequence[RatedPier], left_out: Sequence[RatedPier] = ()) -> list[Exhibit]:
    def mode(each: RatedPier) -> str | None:
        if each.shear is None:
            return None
        return "rocks; left out" if each in left_out else "rocks" if each.rocks else "shears"

    columns = (
        Column("Pier"),
        Column("D", LENGTH, symbol=True),
        Column("H", LENGTH, symbol=True),
        Column("k", NUMBER, symbol=True),
        *(Column(symbol, FORCE, symbol=True) for symbol in ("P", "V_R", "V_A")),
        Column("Mode"),
    )
    rows = [
        (each.label, each.pier.width, each.pier.height, each.aspect, each.pier.load, each.rocking,
         each.shear, mode(each))
        for each in piers
    ]  # fmt: skip
    tables: list[Exhibit] = [Table("Piers", columns, rows)] if rows else []
    derived = dict.fromkeys(each.pier.part for each in piers if each.pier.start is not None)
    tributaries = [
        (each.label, pier.part.face_weight, pier.spandrel_area, pier.line_load,
         pier.tributary_width, pier.load)
        for each in piers
        if (pier := each.pier).start is not None
    ]  # fmt: skip
    if tributaries:
        kinds = {**PIER_LOAD.inputs, PIER_LOAD.symbol: PIER_LOAD.kind}
        symbols = (Column(symbol, kind, symbol=True) for symbol, kind in kinds.items())
        tables.append(Table("Loads on the piers", (Column("Pier"), *symbols), tributaries))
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
