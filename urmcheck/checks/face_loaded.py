"""The `face-loaded` and `face-loaded-parapet` checks: cracked walls, by response spectrum."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from urmcheck.building.face_loading import FaceLoading
from urmcheck.building.model import Building
from urmcheck.checks.bracing import governing
from urmcheck.formula import Formula, Sheet
from urmcheck.loadpath import LoadPath
from urmcheck.loadpath.face_elements import FaceElement, face_elements
from urmcheck.mechanics.amplification import amplification
from urmcheck.mechanics.face_loading import CHARTED_OVERBURDEN, Element, Rating, rate
from urmcheck.motion.spectra import PeriodOutOfRange, Spectrum
from urmcheck.results import CheckResult, Status, compare
from urmcheck.sources import BLAIKIE, Reading
from urmcheck.units import NUMBER, Amount, Phrase, join_phrases

DEMAND = Formula(
    "Demand, amplified by Table B1", "I_required", "A * I_demand", NUMBER, BLAIKIE.eq("B3"),
    A=NUMBER, I_demand=NUMBER,
)  # fmt: skip

BESIDE_THE_CHECKLIST = Reading(
    "Ratings by response spectrum",
    "An intensity I is a factor on the spectrum. The ratings stand beside the checklist's, and "
    "lift none of its failures. Blaikie gives no density, so the elastic period uses the wall's "
    "own, with his E of 1 GPa.",
)
BRACED = Reading(
    "Braced walls and parapets",
    "Blaikie's method is for masonry that rocks freely, so it does not rate a braced element or "
    "its braces. Those are for the checklist, or for their designer.",
)

_NEAR_FAULT_PERIOD = 1.0
_NEAR_FAULT = "The method is unsafe for near-fault pulses"


def run(load_path: LoadPath, spectrum: Spectrum) -> list[CheckResult]:
    """One result for each wall storey and parapet: that of its weakest length."""
    section = load_path.building.face_loading
    if section is None:
        return []
    return weakest_lengths(_check(each, section, spectrum) for each in face_elements(load_path))


def weakest_lengths(found: Iterable[CheckResult]) -> list[CheckResult]:
    lengths: dict[tuple[str, str, str | None], list[CheckResult]] = {}
    for result in found:
        lengths.setdefault((result.check, result.element, result.storey), []).append(result)
    return [governing(results) for results in lengths.values()]


def warnings(building: Building, spectrum: Spectrum) -> list[str]:
    """What concerns every rating alike."""
    section = building.face_loading
    found = [f"Spectrum {spectrum.name}: {note}" for note in spectrum.notes]
    if section is None or section.near_fault is False:
        return found
    periods = (section.building_period or 0) + (section.diaphragm_period or 0)
    here = f" Here they come to {periods:.3g} s." if periods > _NEAR_FAULT_PERIOD else ""
    advice = (
        "Use time histories of near-fault records."
        if section.near_fault
        else "If the site can feel them, use time histories; if not, set `near_fault: false`."
    )
    return [
        *found,
        "Ratings by response spectrum are unsafe for near-fault pulses, most of all where the "
        f"building's and the diaphragms' periods add up to more than 1 s.{here} {advice}",
    ]


def braced_result(unrated: CheckResult, face: FaceElement) -> CheckResult:
    if face.anchored:
        finding = "It is braced, so it does not rock; this method does not rate the braces."
        return replace(unrated, status=Status.NOT_REQUIRED, finding=finding, readings=(BRACED,))
    finding = "It is braced, but braces work only where the wall is anchored: give its anchors."
    return replace(unrated, finding=finding, readings=(BRACED,))


def _check(face: FaceElement, section: FaceLoading, spectrum: Spectrum) -> CheckResult:
    unrated = CheckResult(
        check="face-loaded-parapet" if face.is_parapet else "face-loaded",
        status=Status.REVIEW,
        element=face.wall,
        storey=face.storey,
        values=dict.fromkeys(("I_sp", "I_cr", "period", "amplification")),
        source=BLAIKIE.at("5.2, Appendix B"),
    )
    if face.braced:
        return braced_result(unrated, face)

    sheet = Sheet(face.working)
    doubts = [*face.doubts, *spectrum.doubts]
    rating = None
    if face.element:
        try:
            rating = rate(face.element, spectrum, sheet)
        except PeriodOutOfRange as error:
            doubts.append(str(error))
    factor = amplification(sheet, face.place, section.building_period)
    demand = sheet.evaluate(DEMAND, A=factor, I_demand=section.demand)
    unrated = replace(
        unrated,
        demand=demand,
        values={**unrated.values, "amplification": factor},
        working=sheet.steps,
        readings=(BESIDE_THE_CHECKLIST, *face.readings),
    )
    if face.element is None or rating is None:
        return replace(unrated, finding=join_phrases(*face.remarks, *doubts))

    remarks = list(face.remarks)
    if section.building_period is None and face.place.needs_period:
        remarks.append("Without `building_period`, the largest amplification is taken.")
    if section.near_fault:
        doubts.append(f"{_NEAR_FAULT}, which this site can feel: confirm it by time history.")
    status = compare(demand, rating.i_capacity, in_doubt=bool(doubts))
    return replace(
        unrated,
        status=status,
        capacity=rating.i_capacity,
        values={**unrated.values, **_values(face.element, rating)},
        finding=join_phrases(
            *remarks, *doubts, *_remarks(face.element, rating, section, spectrum, status)
        ),
        cure=cure_of(face, face.element) if status is Status.FAIL else "",
    )


def _values(element: Element, rating: Rating) -> dict[str, Any]:
    return {
        "I_sp": rating.i_sp,
        "I_cr": rating.i_cr,
        "period": rating.wall.rocking_period,
        "elastic_period": rating.wall.elastic_period,
        "I_collapse": rating.i_collapse,
        "F_fixity": rating.fixity_factor,
        "I_median": rating.i_median,
        "support": element.support,
        "height": element.height,
        "thickness": element.thickness,
        "overburden": element.overburden,
    }


def _remarks(
    element: Element, rating: Rating, section: FaceLoading, spectrum: Spectrum, status: Status
) -> Iterator[Phrase]:
    if rating.i_capacity <= 0:
        yield "With this fixity, nothing rights it once it leans."
    else:
        yield (
            "It survives ",
            Amount(rating.i_capacity, NUMBER),
            f" times {spectrum.name}; the median capacity is ",
            Amount(rating.i_median, NUMBER),
            ".",
        )
    if element.overburden > CHARTED_OVERBURDEN[element.support]:
        yield f"O/W = {element.overburden:.3g} is beyond Blaikie's charts, so rests on eq. 20."
    if section.near_fault is None and status is not Status.FAIL:
        yield f"{_NEAR_FAULT}."


def cure_of(face: FaceElement, element: Element) -> str:
    if face.is_parapet:
        return "Brace the parapet back to the roof, or lower it."
    if element.support == "cantilever":
        return "Anchor the wall to the diaphragm at its top, and rate it again."
    return "Brace the wall with vertical members that span between its anchored diaphragms."
