"""Where each span lies on the span chart."""

from collections.abc import Sequence
from typing import NamedTuple

from urmcheck.demands.doubts import parapet_doubt
from urmcheck.demands.span_chart import chart_limit, region
from urmcheck.formula import Formula, Sheet, Step
from urmcheck.loadpath.elements import unsurveyed_parapets
from urmcheck.loadpath.members import Span
from urmcheck.procedures._base import Credit, Limit, Procedure
from urmcheck.results import Status
from urmcheck.sources import ABK
from urmcheck.units import FORCE, LENGTH

EQUIVALENT_SPAN = Formula(
    "Equivalent span behind an open front", "L_1", "2 * L * (W_w / W_d + 1)", LENGTH, ABK.at("8.6"),
    L=LENGTH, W_w=FORCE, W_d=FORCE,
)  # fmt: skip


class SpanRating(NamedTuple):
    """`limit` is None for a span that crosswalls make unlimited, and for one with no ratio."""

    status: Status
    chart_span: float
    ratio: float | None
    limit: Limit | None
    region: int | None
    doubt: str
    working: Sequence[Step]
    is_damped: bool = False
    # What the survey left out could move it to another region of the chart.
    is_uncertain: bool = False


def rate_span(
    span: Span, credit: Credit, procedure: Procedure, *, is_single_storey: bool
) -> SpanRating:
    sheet = Sheet(span.weighing)
    if span.shear_strength is None or not span.edges:
        return SpanRating(
            Status.REVIEW, span.length, None, None, None, _unrated(span), sheet.steps,
            is_uncertain=span.floor.spec.construction != "concrete",
        )  # fmt: skip
    if span.depth <= 0 or span.weight <= 0:
        doubt = "Openings leave it no depth at one place; find how its shear reaches the walls."
        return SpanRating(Status.REVIEW, span.length, None, None, None, doubt, sheet.steps)

    length = span.length
    if span.is_cantilever:
        length = sheet.evaluate(EQUIVALENT_SPAN, L=length, W_w=span.front_weight, W_d=span.weight)
    ratio = procedure.span_ratio(sheet, span, credit)
    unsurveyed = [strip for each in (span, *credit.tied) for strip in each.unsurveyed]
    doubt = _irregularity(span) or parapet_doubt(unsurveyed_parapets(unsurveyed))

    limit = None
    if procedure.span_is_unlimited(sheet, span, credit):
        status = Status.REVIEW if doubt else Status.PASS
    else:
        read_off = getattr(span.floor.spec.max_dcr, span.direction, None)
        limit = chart_limit(sheet, length, read_off)
        status = limit.judge(ratio, in_doubt=bool(doubt))
    if span.free_ends and not (is_single_storey and span.is_cantilever):
        status = Status.REVIEW

    zone = region(length, ratio)
    is_damped = status is Status.PASS and (zone == 2 or (zone == 1 and credit.in_all_storeys))
    return SpanRating(
        status, length, ratio, limit, zone, doubt, sheet.steps, is_damped, bool(unsurveyed)
    )


def _unrated(span: Span) -> str:
    if not span.edges:
        return "No shear wall holds this span; describe the walls that do."
    if span.floor.spec.construction == "concrete":
        return "The span chart does not cover concrete floors; assess this one by other means."
    return "Give the diaphragm's `shear_strength`: ABK (1984) Table 9-1 has no figure for it."


def _irregularity(span: Span) -> str:
    if span.free_ends and not span.front_shares:
        return (
            "An end of this span has no wall under it, which the procedure covers only as a "
            "single-storey open front; describe the wall there, or assess it by other means."
        )
    if any(edge.wall.line.skewed for edge in span.edges):
        return "It ends at a skewed wall, which the procedure does not cover; confirm its span."
    return ""
