"""Whether the crosswalls under a span qualify, and for which spans they then count."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from urmcheck.building.floors import CROSSWALL_STRENGTHS, Crosswall
from urmcheck.formula import Formula, Sheet, Step
from urmcheck.loadpath.intervals import SLIVER, Interval
from urmcheck.loadpath.members import Span
from urmcheck.procedures._base import Credit, Procedure
from urmcheck.sources import ABK
from urmcheck.units import FORCE, LENGTH, LINE_FORCE, PLF, Amount, Phrase, at_most

# ABK (1984) Table 9-2.
STRONGEST_EXISTING = 1300 * PLF

CROSSWALL_STRENGTH = Formula(
    "Strength of a crosswall", "V_c", "v_c * l", FORCE, ABK.at("Table 9-2"),
    v_c=LINE_FORCE, l=LENGTH,
)  # fmt: skip
ALL_CROSSWALLS = Formula(
    "All the crosswalls in the span", "V_cb", "sum(V_c)", FORCE, ABK.at("8.6"), V_c=FORCE
)
WEAKEST_WINDOW = Formula(
    "The crosswalls in the weakest stretch", "V_w", "sum(V_c)", FORCE, "Bruneau (1994) section 5",
    V_c=FORCE,
)  # fmt: skip


class Qualification(NamedTuple):
    """`provided` is set against `needed`. `flaw` is empty when the crosswalls qualify."""

    total: float
    needed: float | None
    provided: float
    widest_gap: float
    flaw: Phrase
    working: Sequence[Step]


def strength_per_length(crosswall: Crosswall) -> float:
    """Plywood has no tabulated strength, and adds nothing unless the file gives one."""
    layers = crosswall.construction or ()
    strength = crosswall.shear_strength or sum(CROSSWALL_STRENGTHS[each] or 0.0 for each in layers)
    return strength if crosswall.new else min(strength, STRONGEST_EXISTING)


def qualify(span: Span, procedure: Procedure) -> Qualification:
    sheet = Sheet()
    walls = sorted(span.crosswalls, key=lambda wall: wall.at)
    strengths = [
        sheet.evaluate(
            CROSSWALL_STRENGTH, f"crosswall {number}", v_c=strength_per_length(wall), l=wall.length
        )
        for number, wall in enumerate(walls, 1)
    ]
    total = provided = sheet.evaluate(ALL_CROSSWALLS, V_c=strengths)
    window = procedure.crosswall_window
    if window and not at_most(span.length, window):
        weakest = _weakest_window([wall.at for wall in walls], strengths, span.extent, window)
        provided = sheet.evaluate(WEAKEST_WINDOW, V_c=weakest or [0.0])
    needed = procedure.crosswall_need(sheet, span)
    positions = [wall.at for wall, strength in zip(walls, strengths, strict=True) if strength]
    gap = max(high - low for low, high in pairwise([span.extent[0], *positions, span.extent[1]]))

    flaw: Phrase = ""
    if needed is None:
        flaw = "the procedure credits none under a diaphragm this stiff, or of unknown strength."
    elif not total:
        flaw = "their strength is unknown; give `shear_strength` for plywood."
    elif not at_most(gap, procedure.crosswall_spacing):
        limit = Amount(procedure.crosswall_spacing, LENGTH)
        flaw = ("a gap of ", Amount(gap, LENGTH), " exceeds ", limit, ".")
    elif not at_most(needed, provided):
        flaw = (
            "they give ",
            Amount(provided, FORCE),
            " of the ",
            Amount(needed, FORCE),
            " needed.",
        )
    return Qualification(total, needed, provided, gap, flaw, sheet.steps)


def _weakest_window(
    positions: Sequence[float], strengths: Sequence[float], extent: Interval, window: float
) -> Sequence[float]:
    """A sliding window is at its weakest where it starts, or just as a crosswall leaves it."""
    choices = [strengths[: bisect_right(positions, extent[0] + window + SLIVER)]]
    for position in positions:
        if position + window < extent[1] - SLIVER:
            first = bisect_right(positions, position + SLIVER)
            choices.append(strengths[first : bisect_right(positions, position + window + SLIVER)])
    return min(choices, key=sum)


def credit_crosswalls(
    spans: Sequence[Span], crosswalls: Mapping[Span, Qualification], procedure: Procedure
) -> dict[Span, Credit]:
    """They count in all storeys of a span or, where the procedure allows, in the top one alone."""
    credits = dict.fromkeys(spans, Credit())
    qualified = {span: each.total for span, each in crosswalls.items() if not each.flaw}
    for top in qualified:
        if top.is_covered:
            continue
        stack = [top]
        while stack[-1].below and not top.free_ends:
            stack.append(stack[-1].below)
        if stack[-1].level == 0 and all(span in qualified for span in stack):
            for index, span in enumerate(stack):
                above = qualified[stack[index - 1]] if index else 0.0
                credits[span] = Credit(qualified[span], above, stack[:index][::-1], True)
        elif procedure.credits_top_storey_alone and len(stack) > 1:
            credits[top] = Credit(under=qualified[top])
            credits[stack[1]] = Credit(above=qualified[top], tied=(top,))
    return credits
