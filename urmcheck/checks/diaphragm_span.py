"""The `diaphragm-span` check: each span is stiff enough to keep its walls upright."""

from collections.abc import Iterator

from urmcheck.demands import Case
from urmcheck.demands.doubts import sentences
from urmcheck.demands.spans import SpanRating
from urmcheck.loadpath.members import Span
from urmcheck.loadpath.spans import JOINED_DIAPHRAGMS, REDUCED_DEPTH
from urmcheck.loadpath.system import EVEN_SPREAD
from urmcheck.results import CheckResult, Status
from urmcheck.sources import Reading

CHECK = "diaphragm-span"

OPEN_END = Reading(
    "Spans behind an open front",
    "Both procedures use the equivalent span of ABK (1984) 8.6, which rests on damage surveys. "
    "Bruneau (1994) 3.4 does not print the CGSEEB's own equation, and found no convincing evidence "
    "for the idea. Crosswalls never make such a span unlimited.",
)


def run(case: Case) -> Iterator[CheckResult]:
    for span, rating in case.spans.items():
        is_short = rating.status is Status.FAIL
        yield CheckResult(
            check=CHECK,
            status=rating.status,
            element=span.floor.name,
            storey=span.storey,
            direction=span.direction,
            part=span.part,
            demand=rating.ratio,
            capacity=rating.limit.passes if rating.limit else None,
            fails_above=rating.limit.fails if rating.limit else None,
            values={
                "W_d": span.weight,
                "span": span.length,
                "depth": span.depth,
                "from": span.extent[0],
                "region": rating.region,
                "chart_span": rating.chart_span,
            },
            source=case.procedure.sources[CHECK],
            finding=_finding(case, span, rating),
            cure="Add crosswalls under it, a plywood overlay, or a shear wall." if is_short else "",
            working=rating.working,
            readings=_readings(span, rating),
        )


def _finding(case: Case, span: Span, rating: SpanRating) -> str:
    if rating.ratio is None:
        return rating.doubt
    notes = [f"In region {rating.region} of the span chart."]
    if rating.limit is None:
        notes = ["The crosswalls under it are strong enough for any span."]
    elif rating.limit.judge(rating.ratio) is Status.REVIEW:
        notes = ["It lies where we lack the chart's boundary; read `max_dcr` off the chart."]
    elif rating.limit.reading is None:
        notes.append("The limit is `max_dcr`, but never over a known point of the boundary.")
    if span.crosswalls and not case.credits[span].under:
        notes.append("Its crosswalls do not count.")
    if any(not strip.is_parapet for strip in span.unsurveyed):
        notes.append("Walls whose openings are not given are weighed as solid.")
    return sentences(*notes, rating.doubt)


def _readings(span: Span, rating: SpanRating) -> list[Reading]:
    readings = [rating.limit.reading] if rating.limit and rating.limit.reading else []
    if len(span.pieces) > 1:
        readings.append(JOINED_DIAPHRAGMS)
    if any(piece.floor.holes for piece in span.pieces):
        readings.append(REDUCED_DEPTH)
    if span.is_cantilever:
        readings.append(OPEN_END)
    if span.part:
        readings.append(EVEN_SPREAD)
    return readings
