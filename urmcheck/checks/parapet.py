"""The `parapet` check: masonry that stands free above its top anchors."""

from collections.abc import Iterator

from urmcheck.building.walls import NO_PARAPET
from urmcheck.checks.bracing import braced, governing
from urmcheck.demands import Case
from urmcheck.demands.braces import (
    BRACE_FORCE,
    SLENDERNESS,
    Criterion,
    acting_thickness,
    brace_coefficient,
    panel_height,
    wall_brace_criteria,
)
from urmcheck.demands.doubts import parapet_doubt, sentences
from urmcheck.formula import Sheet
from urmcheck.loadpath.elements import PlacedWall, Strip
from urmcheck.loadpath.holds import Panel
from urmcheck.results import CheckResult, Status, compare
from urmcheck.units import FORCE, LINE_FORCE, SMALL_LENGTH, Amount, Phrase

CHECK = "parapet"


def run(case: Case) -> Iterator[CheckResult]:
    free: dict[PlacedWall, list[Panel]] = {}
    for panel in case.path.panels:
        if not panel.above:
            free.setdefault(panel.wall, []).append(panel)
    heights: dict[PlacedWall, float] = {}
    for wall, floor, _, spec, _, _ in case.path.anchorages:
        if spec and spec.below_top and floor.level == wall.top.level:
            heights[wall] = max(spec.below_top, heights.get(wall, 0.0))

    for wall in case.path.walls:
        if not wall.is_masonry:
            continue
        results = [_free_top(case, panel) for panel in free.get(wall, ())]
        if wall.parapet:
            results.append(_parapet(case, wall.parapet, heights.get(wall, 0.0)))
        elif wall in heights and not wall.top.carries:
            # With no parapet, what stands over the top anchors is still free to overturn.
            crest = wall.top.upper._replace(height=0.0, surveyed=True)
            results.append(_parapet(case, crest, heights[wall]))
        elif wall.spec.parapet:
            results.append(_result(case, wall, Status.PASS, 0.0, "The wall has no parapet."))
        if results:
            yield governing(results)


def _result(
    case: Case, wall: PlacedWall, status: Status, demand: float | None, finding: str, **more: object
) -> CheckResult:
    return CheckResult(
        check=CHECK,
        status=status,
        element=wall.name,
        demand=demand,
        capacity=case.procedure.parapet_limit,
        source=case.procedure.sources[CHECK],
        finding=finding,
        **more,  # type: ignore[arg-type]
    )


def _parapet(case: Case, strip: Strip, over_anchors: float) -> CheckResult:
    wall, procedure = strip.wall, case.procedure
    if not strip.surveyed:
        return _result(case, wall, Status.REVIEW, None, parapet_doubt([wall.name]))
    sheet = Sheet()
    thickness, doubt = acting_thickness([wall.top])
    if wall.masonry.bonded is not False or wall.parapet_thickness < thickness or doubt:
        thickness = wall.parapet_thickness
    height = max(strip.height, over_anchors)
    slenderness = sheet.evaluate(SLENDERNESS, h=height, t=thickness)
    status = compare(slenderness, procedure.parapet_limit, in_doubt=bool(doubt))
    cure: Phrase = ""
    coefficient = 0.0
    if status is not Status.PASS:
        coefficient = procedure.anchor_coefficient(sheet)
    if status is Status.FAIL:
        cure = (
            "Brace the parapet to the roof for ",
            Amount(
                BRACE_FORCE.compute(C=coefficient, w=strip.face_weight, h=height, s=1), LINE_FORCE
            ),
            ", or lower it to ",
            Amount(procedure.parapet_limit * thickness, SMALL_LENGTH),
            ".",
        )
    values = {"height": height, "thickness": thickness, "slenderness": slenderness}
    result = _result(
        case, wall, status, slenderness, doubt, values=values, cure=cure, working=sheet.steps
    )
    braces = (wall.spec.parapet or NO_PARAPET).braced
    if status is Status.PASS or not braces:
        return result
    if isinstance(braces, bool):
        return braced(result, (), "")
    force = sheet.evaluate(
        BRACE_FORCE, C=coefficient, w=strip.face_weight, h=height, s=braces.spacing
    )
    return braced(result, [Criterion("strength", force, braces.strength, FORCE)], "")


def _free_top(case: Case, panel: Panel) -> CheckResult:
    wall, parts = panel.wall, panel.parts
    parapet = wall.parapet if parts[-1] is wall.top else None
    sheet = Sheet()
    thickness, doubt = acting_thickness(parts)
    if parapet and not parapet.surveyed:
        doubt = sentences(doubt, parapet_doubt([wall.name]))
    height = panel_height(panel)
    slenderness = sheet.evaluate(SLENDERNESS, h=height, t=thickness)
    status = compare(slenderness, case.procedure.parapet_limit, in_doubt=bool(doubt))
    storeys = [part.storey for part in parts]
    finding = f"No diaphragm holds the wall's top in {storeys[-1]}, so it stands as a parapet."
    cure = "Brace the wall over its free height, or extend a diaphragm to its top."
    result = _result(
        case, wall, status, slenderness, sentences(finding, doubt),
        values={
            "height": height, "thickness": thickness, "slenderness": slenderness,
            "free_storeys": storeys,
        },
        cure=cure if status is Status.FAIL else "",
        working=sheet.steps,
    )  # fmt: skip
    if status is Status.PASS or not all(part.spec.braced for part in parts):
        return result
    coefficient = brace_coefficient(sheet, panel, case.procedure)
    return braced(result, wall_brace_criteria(sheet, parts, height, coefficient), doubt)
