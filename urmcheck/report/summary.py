"""The first page of a calculation, for the building's owner."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count

from urmcheck.exhibits import Cell, Column, Table
from urmcheck.report.document import Block, Link, Mixed, Paragraph, Section, Verdict
from urmcheck.report.margin import margin_summary
from urmcheck.report.wording import (
    as_cell,
    grouped,
    pattern,
    places,
    ratio_text,
    spanning,
    with_keys,
)
from urmcheck.results import CHECK_TITLES, Assessment, CheckResult, Status
from urmcheck.units import NUMBER, Phrase, System

_MEANINGS = {
    Status.FAIL: "The building does not meet the procedure's criteria for life safety.",
    Status.REVIEW: "No check fails, but the building cannot pass until the points below are "
    "settled.",
    Status.PASS: "The building meets every criterion that was checked.",
    Status.NOT_REQUIRED: "At this level of hazard the procedure asks for no checks, which does "
    "not show that the building is safe.",
}
# The calculation of each check has them all.
_MOST_PLACES = 8
_MOST_WORDINGS = 3


def summary(assessment: Assessment, system: System) -> list[Block]:
    blocks: list[Block] = [_verdict(assessment)]
    if margin := assessment.margin:
        table = Link("By check", "margin")
        blocks.append(Paragraph((margin_summary(margin, system), " ", table, "."), "Margin."))
    if failures := assessment.deficiencies:
        title = "Deficiencies, in order of life-safety priority"
        blocks.append(Section(title, [_deficiencies(failures, system)], "deficiencies"))
    if doubts := assessment.under_review:
        title = "Still to be measured or decided"
        blocks.append(Section(title, [_gaps(doubts, system)], "to-measure"))
    if warnings := assessment.warnings:
        link = Link(f"{len(warnings)} warnings" if warnings[1:] else "warning", "warnings")
        blocks.append(Paragraph(("Read the ", link, " before relying on this report.")))
    return blocks


def _verdict(assessment: Assessment) -> Verdict:
    verdict, statuses = assessment.verdict, [result.status for result in assessment.checks]
    failed, open_, passed = map(statuses.count, (Status.FAIL, Status.REVIEW, Status.PASS))
    counts = f" Checks: {failed} failed, {open_} under review, {passed} passed."
    return Verdict(verdict, _MEANINGS[verdict] + ("" if verdict is Status.NOT_REQUIRED else counts))


def _rows(
    results: Sequence[CheckResult], wording: Callable[[CheckResult], Phrase], system: System
) -> Iterator[tuple[CheckResult | None, list[Cell]]]:
    """The check, the places and the words. A check's first row comes with its worst result."""
    for check, group in grouped(results, lambda result: result.check).items():
        alike = list(grouped(group, lambda result: pattern(wording(result))).values())
        for number, each in enumerate(alike[:_MOST_WORDINGS]):
            words = with_keys(spanning([wording(result) for result in each], system))
            title = "" if number else Link(CHECK_TITLES[check], check)
            where = places(each, system, _MOST_PLACES)
            yield None if number else group[0], [title, where, as_cell(words, system)]
        if others := [result for each in alike[_MOST_WORDINGS:] for result in each]:
            see = Mixed("See the ", Link("calculation", check), ".")
            yield None, ["", places(others, system, _MOST_PLACES), see]


def _deficiencies(failures: Sequence[CheckResult], system: System) -> Table:
    ranks = count(1)
    rows = [
        [next(ranks), *cells, ratio_text(worst)] if worst else ["", *cells, ""]
        for worst, cells in _rows(failures, lambda result: result.cure or result.finding, system)
    ]
    columns = (
        *(Column("No.", NUMBER), Column("Deficiency"), Column("Where"), Column("Remedy")),
        Column("Worst ratio", NUMBER),
    )
    return Table("", columns, rows)


def _gaps(doubts: Sequence[CheckResult], system: System) -> Table:
    rows = [cells for _, cells in _rows(doubts, lambda result: result.finding, system)]
    return Table("", (Column("Check"), Column("Where"), Column("What is needed")), rows)
