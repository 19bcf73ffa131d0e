"""A stronger diaphragm: a plywood overlay on timber, or better fastenings on a deck."""

from collections.abc import Iterator, Sequence

from urmcheck.building.floors import DIAPHRAGM_STRENGTHS, Diaphragm
from urmcheck.formula import Formula, Sheet
from urmcheck.loadpath.members import Span
from urmcheck.results import CheckResult
from urmcheck.retrofit import works
from urmcheck.retrofit.cures import Cure, Force
from urmcheck.retrofit.edits import Edit, edited
from urmcheck.retrofit.spans import failing_spans, resistance, target_ratio
from urmcheck.retrofit.trial import Trial
from urmcheck.sources import ABK, Reading
from urmcheck.units import (
    AREA,
    FORCE,
    LENGTH,
    LINE_FORCE,
    NUMBER,
    PRESSURE,
    Amount,
    Phrase,
    at_most,
)

# Bruneau (1994) section 5: all the sheathing of a roof of plywood on boards.
OVERLAY_WEIGHT = 0.14

ADDED_WEIGHT = Reading(
    "Weight of an overlay",
    "Unless the file gives it, a plywood overlay adds 0.14 kPa, which Bruneau (1994) section 5 "
    "gives for all the sheathing of a roof. The weight of other new work is not counted.",
)
STRENGTH_NEEDED = Formula(
    "Yield shear that brings the ratio to its limit, with n ends held", "v_req",
    "v_u + V_y * (DCR / DCR_max - 1) / (n * D)", LINE_FORCE, ABK.at("8.6"),
    v_u=LINE_FORCE, V_y=FORCE, DCR=NUMBER, DCR_max=NUMBER, n=NUMBER, D=LENGTH,
)  # fmt: skip

# By what is there: the stronger construction that ABK (1984) Table 9-1 rates, if any.
_TABULATED = {
    "straight-sheathing": "straight-sheathing-with-plywood",
    "metal-deck": "metal-deck-designed",
}
_DECKS = {
    "metal-deck": "metal-deck-designed",
    "metal-deck-designed": "metal-deck-designed",
    "concrete-deck": "concrete-deck",
    "concrete": "concrete",
}
_WORDS = {
    "straight-sheathing-with-plywood": "Overlay {} with plywood, for a yield shear of ",
    "blocked-plywood": "Overlay {} with blocked plywood, designed for a yield shear of ",
}
_STRONGEST_TABULATED = {False: "double-board", True: "metal-deck-designed"}


def size_overlays(trial: Trial) -> Iterator[Cure]:
    """For the highest diaphragms that fail, as those under them may depend on them."""
    failing = failing_spans(trial)
    highest = max((span.level for span in failing), default=0)
    for name in dict.fromkeys(span.floor.name for span in failing if span.level == highest):
        results = [result for span, result in failing.items() if span.floor.name == name]
        yield _cure(trial, trial.diaphragm_index(name), results)


def _needed(trial: Trial, span: Span) -> tuple[float, Sheet]:
    sheet, credit = Sheet(), trial.case.credits[span]
    ratio = trial.procedure.span_ratio(sheet, span, credit)
    needed = sheet.evaluate(
        STRENGTH_NEEDED, f"shaking in {span.direction}",
        v_u=span.shear_strength or 0.0, V_y=resistance(trial.procedure, span, credit), DCR=ratio,
        DCR_max=target_ratio(trial.case.spans[span]), n=len(span.edges), D=span.depth,
    )  # fmt: skip
    return needed, sheet


def _construction(trial: Trial, found: Diaphragm, needed: float) -> tuple[str, Amount]:
    tabulated = _TABULATED.get(found.construction)
    strength = DIAPHRAGM_STRENGTHS[tabulated] if tabulated else None
    if tabulated and strength:
        rated = trial.rounding.rated(strength, LINE_FORCE)
        if at_most(needed, rated.value):
            return tabulated, rated
    return _DECKS.get(found.construction, "blocked-plywood"), trial.rounding.up(needed, LINE_FORCE)


def _cure(trial: Trial, index: int, deficiencies: Sequence[CheckResult]) -> Cure:
    found, path = trial.found.diaphragms[index], ("diaphragms", index)
    is_deck = found.construction in _DECKS
    given = trial.choices.overlay_weight
    weight = 0.0 if is_deck else OVERLAY_WEIGHT if given is None else given
    size = PRESSURE.unit(trial.found.units).size
    heavier = Amount(round((found.dead_load + weight) / size, 2) * size, PRESSURE)
    weighing = [Edit((*path, "dead_load"), heavier)] if weight else []

    # Its own weight adds to the demand, so it is sized on a diaphragm that has that already.
    weighed = trial.of(edited(trial.building, weighing))
    spans = [span for span in failing_spans(weighed) if span.floor.name == found.name]
    needed, sheet = max((_needed(weighed, span) for span in spans), key=lambda pair: pair[0])
    construction, strength = _construction(trial, found, needed)
    floor = spans[0].floor
    pieces = (piece for span in weighed.path.systems[0].spans[floor.level] for piece in span.pieces)
    area = sum(piece.area for piece in pieces if piece.floor is floor)

    notes: list[Phrase] = [("Its dead load becomes ", heavier, ".")] if weight else []
    if not at_most(strength.value, DIAPHRAGM_STRENGTHS[_STRONGEST_TABULATED[is_deck]] or 0.0):
        notes.append(
            "That is more than ABK (1984) Table 9-1 gives any diaphragm of its kind. If it cannot "
            "be built, shorten the span with a new shear wall."
        )
    words = _WORDS.get(construction, "Strengthen the deck of {} to a yield shear of ")
    return Cure(
        work=works.OVERLAYS,
        element=found.name,
        storey=found.storey,
        description=(words.format(found.name), strength, "."),
        edits=[
            Edit((*path, "construction"), construction),
            Edit((*path, "shear_strength"), strength),
            *weighing,
        ],
        deficiencies=deficiencies,
        values={
            "construction": construction,
            "needed": Amount(needed, LINE_FORCE),
            "shear_strength": strength,
            "added_weight": Amount(weight, PRESSURE),
            "area": Amount(area, AREA),
        },
        quantities={works.OVERLAY: area},
        forces=[Force("the plywood", strength)] if construction == "blocked-plywood" else (),
        notes=notes,
        working=sheet.steps,
        readings=(ADDED_WEIGHT,) if weight and given is None else (),
    )
