"""The `wall-slenderness` check: an anchored wall stays stable between its diaphragms."""

from collections.abc import Iterator

from urmcheck.checks.bracing import braced, governing
from urmcheck.demands import Case
from urmcheck.demands.braces import SLENDERNESS, acting_thickness, panel_height, wall_brace_criteria
from urmcheck.demands.doubts import sentences
from urmcheck.demands.spans import SpanRating
from urmcheck.formula import Sheet
from urmcheck.loadpath.elements import WallPart
from urmcheck.loadpath.holds import PAST_A_LEVEL, Panel
from urmcheck.loadpath.intervals import SNAP
from urmcheck.procedures._base import Limit, Position
from urmcheck.results import CheckResult, Status
from urmcheck.sources import Reading
from urmcheck.units import PRESSURE, Amount, at_most

CHECK = "wall-slenderness"
LOW_WALLS = Reading(
    "One-storey walls of a taller building",
    "A wall with no wall above it takes the limit for top storeys, even where it stands on the "
    "ground. The limit for single storeys is kept for buildings of one storey.",
)
_UNCERTAIN_DAMPING = (
    "It passes only if the diaphragms damp it; complete the survey of their spans to find out."
)


def run(case: Case) -> Iterator[CheckResult]:
    by_part: dict[WallPart, list[CheckResult]] = {}
    for panel in case.path.panels:
        if panel.above:
            for part in panel.parts:
                by_part.setdefault(part, []).append(_check(case, panel, part))
    for results in by_part.values():
        yield governing(results)


def turning_point(case: Case) -> float | None:
    """The factor on the hazard up to which spans damp the unbraced walls that depend on them."""
    factors = []
    for panel in case.path.panels:
        if not panel.above or all(part.spec.braced for part in panel.parts):
            continue
        position = _position(case, panel)
        plain, damped = (
            case.procedure.slenderness_limit(position, damped=each).fails for each in (False, True)
        )
        slenderness = SLENDERNESS.compute(h=panel_height(panel), t=acting_thickness(panel.parts)[0])
        if not at_most(slenderness, damped):
            return None
        if not at_most(slenderness, plain):
            factors += [
                span.limit.passes / span.ratio
                for span in _holding_spans(case, panel)
                if span.ratio and span.limit and span.limit.passes
            ]
    return min(factors, default=None)


def _position(case: Case, panel: Panel) -> Position:
    if case.path.is_single_storey:
        return "single storey"
    top = panel.parts[-1]
    if top is top.wall.top and (top.wall.parapet or top.wall.spec.parapet):
        return "top storey"
    return "other storey" if top.level else "first storey"


def _holding_spans(case: Case, panel: Panel) -> list[SpanRating]:
    system = case.path.systems[1 - panel.wall.axis]
    least = min(SNAP, (panel.extent[1] - panel.extent[0]) / 4)
    return [
        case.spans[piece.span]
        for floor in (*panel.below, *panel.above)
        for piece, length in system.pieces_along(floor, panel.extent)
        if length >= least
    ]


def _limit(
    case: Case, panel: Panel, position: Position, slenderness: float
) -> tuple[Limit, bool | None, str]:
    """The limit, whether the wall is damped (None where that is all one), and any doubt."""
    plain = case.procedure.slenderness_limit(position, damped=False)
    damped = case.procedure.slenderness_limit(position, damped=True)
    if damped == plain:
        return plain, None, ""
    spans = _holding_spans(case, panel)
    is_damped = bool(spans) and all(span.is_damped for span in spans)
    may_be_damped = all(
        span.is_damped or (span.is_uncertain and span.status is Status.REVIEW) for span in spans
    )
    depends_on_it = not at_most(slenderness, plain.fails) and at_most(slenderness, damped.fails)
    if depends_on_it and may_be_damped and any(span.is_uncertain for span in spans):
        return Limit(plain.passes, damped.fails), False, _UNCERTAIN_DAMPING
    return damped if is_damped else plain, is_damped, ""


def _check(case: Case, panel: Panel, part: WallPart) -> CheckResult:
    procedure, parts = case.procedure, panel.parts
    sheet = Sheet()
    height = panel_height(panel)
    thickness, doubt = acting_thickness(parts)
    if parts[0].level and not panel.below:
        doubt = sentences(doubt, "No diaphragm holds the wall's foot; find what does.")
    if panel.wall.skewed:
        doubt = sentences(doubt, "The wall is skewed; confirm which spans shake it.")
    slenderness = sheet.evaluate(SLENDERNESS, h=height, t=thickness)
    position = _position(case, panel)
    limit, is_damped, damping_doubt = _limit(case, panel, position, slenderness)
    status = limit.judge(slenderness, in_doubt=bool(doubt))
    if status is Status.REVIEW and not doubt and not damping_doubt:
        damping_doubt = "The source does not settle a wall this slender; brace or analyse it."

    damping = {None: "", True: ", damped by its diaphragms", False: ", not damped"}[is_damped]
    readings = [limit.reading] if limit.reading else []
    if len(parts) > 1:
        readings.append(PAST_A_LEVEL)
    if position == "top storey" and parts[-1].level == 0:
        readings.append(LOW_WALLS)
    pressure = Amount(procedure.brace_coefficient * part.face_weight, PRESSURE)
    cure = ("Brace the wall for ", pressure, ", fixed to the floors apart from the wall anchors.")
    result = CheckResult(
        check=CHECK,
        status=status,
        element=panel.wall.name,
        storey=part.storey,
        demand=slenderness,
        capacity=limit.passes,
        values={
            "height": height, "thickness": thickness, "slenderness": slenderness,
            "position": position, "damped": is_damped,
        },
        source=procedure.sources[CHECK],
        finding=sentences(f"Limit: {position}{damping}.", doubt, damping_doubt),
        cure=cure if status is Status.FAIL else "",
        working=sheet.steps,
        readings=readings,
    )  # fmt: skip
    if status is Status.PASS or not all(each.spec.braced for each in parts):
        return result
    criteria = wall_brace_criteria(sheet, parts, height, procedure.brace_coefficient)
    return braced(result, criteria, doubt)
