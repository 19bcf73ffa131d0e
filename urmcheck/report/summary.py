"""The first page of a calculation, for the building's owner."""

from collections.abc import Callable, Sequence

from urmcheck.report.document import Block, Items, Link, Paragraph, Section, Verdict
from urmcheck.report.title_block import LIMITS
from urmcheck.report.wording import Parts, grouped, pattern, places, spanning, with_keys
from urmcheck.results import CHECK_TITLES, Assessment, CheckResult, Status
from urmcheck.units import Phrase, System, show_ratio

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
    if failures := assessment.deficiencies:
        remedies = _by_check(failures, lambda result: result.cure or result.finding, system)
        title = "Deficiencies and remedies, in order of life-safety priority"
        blocks.append(Section(title, [Items(remedies, numbered=True)], "deficiencies"))
    if doubts := assessment.under_review:
        gaps = _by_check(doubts, lambda result: result.finding, system)
        blocks.append(Section("Still to be measured or decided", [Items(gaps)], "to-measure"))
    if count := len(assessment.warnings):
        link = Link(f"{count} warning{'s' * (count > 1)}", "warnings")
        blocks.append(Paragraph(("Read the ", link, " before relying on this report.")))
    return [*blocks, LIMITS]


def _verdict(assessment: Assessment) -> Verdict:
    verdict, statuses = assessment.verdict, [result.status for result in assessment.checks]
    failed, open_, passed = map(statuses.count, (Status.FAIL, Status.REVIEW, Status.PASS))
    counts = f" Checks: {failed} failed, {open_} under review, {passed} passed."
    return Verdict(verdict, _MEANINGS[verdict] + ("" if verdict is Status.NOT_REQUIRED else counts))


def _by_check(
    results: Sequence[CheckResult], wording: Callable[[CheckResult], Phrase], system: System
) -> list[Parts]:
    items = []
    for check, group in grouped(results, lambda result: result.check).items():
        item: Parts = (Link(CHECK_TITLES[check], check), _worst_ratio(group), ".")
        alike = list(grouped(group, lambda result: pattern(wording(result))).values())
        for each in alike[:_MOST_WORDINGS]:
            where = places(each, system, _MOST_PLACES)
            item += (" " if where == "building" else f" At {where}: ",)
            item += with_keys(spanning([wording(result) for result in each], system))
        if others := sum(map(len, alike[_MOST_WORDINGS:])):
            item += (" The ", Link("calculation", check), f" has {others} more.")
        items.append(item)
    return items


def _worst_ratio(group: Sequence[CheckResult]) -> str:
    """The group is ranked, so its first is its worst."""
    worst = group[0]
    if worst.status is not Status.FAIL or worst.ratio is None or worst.ratio <= 1:
        return ""
    return f", {'up to ' * (len(group) > 1)}{show_ratio(worst.ratio)} times the limit"
