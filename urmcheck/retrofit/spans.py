"""What the cures of a failing span share."""

from urmcheck.demands.span_chart import chart_limit
from urmcheck.demands.spans import SpanRating
from urmcheck.formula import Sheet
from urmcheck.loadpath.members import Span
from urmcheck.procedures._base import Credit, Procedure
from urmcheck.results import CheckResult, Status
from urmcheck.retrofit.trial import Trial
from urmcheck.units import at_most


def failing_spans(trial: Trial) -> dict[Span, CheckResult]:
    if not trial.failures("diaphragm-span"):
        return {}
    pairs = zip(trial.case.spans, trial.results("diaphragm-span"), strict=True)
    return {span: result for span, result in pairs if result.status is Status.FAIL}


def target_ratio(rating: SpanRating) -> float:
    """The DCR at which a span passes. One that is under review need only not come to fail."""
    limit = rating.limit or chart_limit(Sheet(), rating.chart_span)
    is_unsettled = rating.status is Status.REVIEW and not at_most(
        rating.ratio or 0, limit.passes or 0
    )
    return limit.fails if limit.passes is None or is_unsettled else limit.passes


def resistance(procedure: Procedure, span: Span, credit: Credit) -> float:
    """The divisor of the span's DCR, to which each procedure adds the crosswalls under it."""
    ratio = procedure.span_ratio(Sheet(), span, credit)
    stronger = procedure.span_ratio(Sheet(), span, credit._replace(under=credit.under + 1))
    return stronger / (ratio - stronger)
