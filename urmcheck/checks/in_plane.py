"""The `in-plane` check: each line of wall resists its storey shear, by rocking or in shear."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from urmcheck.checks.pier_survey import pier_tables, survey_piers
from urmcheck.demands import Case
from urmcheck.demands.doubts import HAZARD_DOUBT, parapet_doubt, sentences
from urmcheck.demands.piers import RatedPier, rocking_capacity, shear_capacity
from urmcheck.demands.shears import NEVER_LESS, is_tall_on_soft_soil, redistributed
from urmcheck.exhibits import OnDemand
from urmcheck.formula import Formula, Sheet
from urmcheck.loadpath.members import ShearWall
from urmcheck.loadpath.piers import PIERS_FROM_OPENINGS
from urmcheck.loadpath.system import CARRIED_DOWN
from urmcheck.procedures._base import Forces
from urmcheck.results import CheckResult, Status, compare
from urmcheck.sources import ABK, Reading
from urmcheck.units import FORCE, Amount, Phrase

CHECK = "in-plane"

ADDED_STRENGTH = Reading(
    "Added in-plane strength",
    "Added strength adds to that of rocking piers. Piers that fail in shear lose their strength "
    "when they crack, so there either the masonry or the addition must resist the whole shear.",
)
WITH_ROCKING = Formula(
    "With the added strength", "V_cap", "V_cap + V_add", FORCE, ABK.at("8.7"),
    V_cap=FORCE, V_add=FORCE,
)  # fmt: skip
WITH_SHEAR = Formula(
    "The masonry or the addition, whichever is stronger", "V_cap", "max(V_cap, V_add)", FORCE,
    ABK.at("8.7"), V_cap=FORCE, V_add=FORCE,
)  # fmt: skip


class _Rating(NamedTuple):
    demand: float
    capacity: float | None
    finding: str
    mode: str | None = None
    # The strength to add, over any that is already added.
    shortfall: float = 0.0
    left_out: Sequence[RatedPier] = ()


def run(case: Case) -> Iterator[CheckResult]:
    systems, procedure = case.path.systems, case.procedure
    walls = [
        wall
        for wall in case.path.shear_walls
        if not wall.is_open and procedure.checks_in_plane(systems[wall.axis], wall.level)
    ]
    if not walls:
        yield CheckResult(
            check=CHECK,
            status=Status.NOT_REQUIRED,
            source=procedure.sources[CHECK],
            finding="This zone asks for it only where one wall alone resists an axis.",
        )
    for wall in walls:
        yield from _check(case, wall)


def _rocking(
    sheet: Sheet, case: Case, forces: Forces, piers: Sequence[RatedPier], added: float
) -> _Rating:
    capacity = rocking_capacity(sheet, piers)
    if added:
        capacity = sheet.evaluate(WITH_ROCKING, V_cap=capacity, V_add=added)
    demand = case.procedure.rocking_demand(sheet, forces)
    finding = "Every pier rocks before it shears." if piers else "The openings leave no piers."
    return _Rating(demand, capacity, finding, "rocking", demand - capacity)


def _shear(
    sheet: Sheet, case: Case, forces: Forces, piers: Sequence[RatedPier], added: float
) -> _Rating:
    capacity, left_out = shear_capacity(sheet, piers, case.procedure)
    if added:
        capacity = sheet.evaluate(WITH_SHEAR, V_cap=capacity, V_add=added)
    finding = "A pier shears before it rocks, so the piers share the shear as D / H."
    if left_out:
        finding += f" Left out, as they rock: {'; '.join(each.label for each in left_out)}."
    rating = _Rating(forces.shear, capacity, finding, "shear", forces.shear - added, left_out)
    if forces.restoring is None:
        return rating
    restoring = _rocking(sheet, case, forces, piers, added)
    if restoring.demand * capacity <= forces.shear * (restoring.capacity or 0.0):
        return rating
    is_weak_in_shear = compare(forces.shear, capacity) is Status.FAIL
    return restoring._replace(
        finding="A pier shears before it rocks, but the restoring check governs.",
        mode="shear",
        shortfall=rating.shortfall if is_weak_in_shear else restoring.shortfall,
    )


def _rate(
    sheet: Sheet, case: Case, wall: ShearWall, forces: Forces, piers: Sequence[RatedPier] | None
) -> _Rating:
    parts = [part for part in wall.parts if not part.spec.open_front]
    added = sum(part.spec.added_strength or 0.0 for part in parts)
    if not any(part.wall.is_masonry for part in parts):
        if not all(part.spec.added_strength for part in parts):
            return _Rating(forces.shear, None, "Give the designed wall's `added_strength`.")
        return _Rating(forces.shear, added, "A designed shear wall.", None, forces.shear - added)
    if piers is None or any(each.shear is None for each in piers):
        if piers and any(part.wall.masonry.repointed for part in parts):
            # New mortar cannot lift a failure in rocking, however it tests.
            rating = _rocking(sheet, case, forces, piers, added)
            if compare(rating.demand, rating.capacity) is Status.FAIL:
                return rating._replace(finding="Even if every pier rocks, they are too weak.")
        return _Rating(forces.shear, None, "")
    if not all(each.rocks for each in piers):
        return _shear(sheet, case, forces, piers, added)
    if piers:
        max(piers, key=lambda each: each.rocking / (each.shear or 1)).show_working(sheet)
    return _rocking(sheet, case, forces, piers, added)


def _check(case: Case, wall: ShearWall) -> Iterator[CheckResult]:
    shear = case.shears[wall]
    parts = [part for part in wall.parts if not part.spec.open_front]
    piers, doubt = survey_piers(case, parts)
    doubt = sentences(doubt, parapet_doubt(shear.unsurveyed))
    if wall.line.skewed:
        doubt = sentences(doubt, "The procedure does not cover a skewed wall; confirm its share.")

    sheet = Sheet(shear.working)
    forces = shear.forces
    is_tall = is_tall_on_soft_soil(wall, case.path)
    if is_tall:
        forces = redistributed(sheet, wall, case.shears, case.path)
    rating = _rate(sheet, case, wall, forces, piers)
    if is_tall is None and compare(rating.demand, rating.capacity) is Status.PASS:
        if_tall = redistributed(Sheet(), wall, case.shears, case.path)
        worse = _rate(Sheet(), case, wall, if_tall, piers)
        if compare(worse.demand, worse.capacity) is not Status.PASS:
            doubt = sentences(doubt, "This tall wall would fail on soft soil.", HAZARD_DOUBT)
    status = compare(rating.demand, rating.capacity, in_doubt=bool(doubt))
    if wall.line.skewed:
        status = Status.REVIEW

    cure: Phrase = ""
    if status is Status.FAIL and rating.capacity is not None:
        is_brittle = rating.mode == "shear" and rating.shortfall > rating.demand - rating.capacity
        reason = ", as piers that shear cannot share the load." if is_brittle else " in this line."
        cure = ("Add ", Amount(rating.shortfall, FORCE), " of in-plane strength", reason)
    is_only_in_doubt = status is Status.REVIEW and rating.capacity is not None
    together = "The walls in this line act as one." if len(wall.parts) > 1 else ""
    values: dict[str, Any] = {
        "W_wx": wall.weight.value,
        "F_wx": shear.level_force,
        "V_wx": forces.shear,
        "mode": rating.mode,
        "piers": [each.to_dict() for each in piers or ()],
        "shortfall": rating.shortfall if status is Status.FAIL else None,
    }
    relied_on = {
        PIERS_FROM_OPENINGS: any(part.spec.openings is not None for part in parts),
        ADDED_STRENGTH: any(part.spec.added_strength for part in parts),
        CARRIED_DOWN: wall.carried,
        NEVER_LESS: is_tall,
    }
    for part in parts:
        yield CheckResult(
            check=CHECK,
            status=status,
            element=part.wall.name,
            storey=wall.storey,
            direction=wall.direction,
            demand=rating.demand,
            capacity=rating.capacity,
            kind=FORCE,
            values=values,
            source=case.procedure.sources[CHECK],
            finding=sentences(together, "" if is_only_in_doubt else rating.finding, doubt),
            cure=cure,
            working=sheet.steps,
            exhibits=OnDemand(pier_tables, piers or (), rating.left_out),
            readings=[reading for reading, applies in relied_on.items() if applies],
        )
