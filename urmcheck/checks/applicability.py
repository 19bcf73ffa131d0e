"""The `applicability` check: the building is of the kind that the procedure was made for."""

from collections.abc import Iterator

from urmcheck.demands import Case
from urmcheck.demands.doubts import listed, sentences
from urmcheck.loadpath import LoadPath
from urmcheck.loadpath.elements import GREATEST_SKEW_DEGREES
from urmcheck.results import CheckResult, Status

CHECK = "applicability"

# Bruneau (1994) 3.1; ABK (1984) 1.5.
MOST_STOREYS = 6
FEWEST_LINES = 2
RIGID_DIAPHRAGMS = ("concrete", "concrete-deck")


def run(case: Case) -> Iterator[CheckResult]:
    reasons = [reason for reason in (*_kind(case), *_layout(case.path)) if reason]
    yield CheckResult(
        check=CHECK,
        status=Status.REVIEW if reasons else Status.PASS,
        source=case.procedure.sources[CHECK],
        finding=sentences(*reasons, "Decide whether the procedure may still be used.")
        if reasons
        else "Bearing walls, at most six storeys, and enough lines of wall on each axis.",
    )


def _kind(case: Case) -> Iterator[str]:
    building = case.path.building
    yield case.procedure.out_of_range
    if building.wall_system == "infill":
        yield "The walls fill a frame, and the procedure is for bearing walls."
    if len(building.storeys) > MOST_STOREYS:
        yield f"The building has more than {MOST_STOREYS} storeys."
    rigid = {each.name for each in building.diaphragms if each.construction in RIGID_DIAPHRAGMS}
    if rigid and case.procedure.needs_flexible_diaphragms:
        yield f"The procedure is for flexible diaphragms, unlike {listed(rigid)}."


def _layout(path: LoadPath) -> Iterator[str]:
    storeys = [storey.name for storey in path.building.storeys]
    if skewed := {wall.name for wall in path.walls if wall.skewed}:
        yield f"Walls lie over {GREATEST_SKEW_DEGREES} degrees off the axes: {listed(skewed)}."
    if bare := {name for name, floors in zip(storeys, path.floors, strict=True) if not floors}:
        yield f"No diaphragm covers {listed(bare)}."
    fronts = [wall for wall in path.shear_walls if wall.is_open and not wall.has_frame]
    allowed = fronts if path.is_single_storey and len(fronts) == 1 else []
    if fronts and not allowed:
        yield "Only one open front without a frame is allowed, and only in a one-storey building."
    for system in path.systems:
        lines = [sum(not wall.line.skewed for wall in walls) for walls in system.walls]
        is_short = [
            count < FEWEST_LINES or all(wall in fronts for wall in walls)
            for count, walls in zip(lines, system.walls, strict=True)
        ]
        if short := {name for name, lacks in zip(storeys, is_short, strict=True) if lacks}:
            yield f"Fewer than two lines of wall run along {system.direction} in {listed(short)}."
    if loose := {s.floor.name for s in path.spans if s.free_ends and not s.front_shares}:
        yield f"An edge of {listed(loose)} has no wall under it."
